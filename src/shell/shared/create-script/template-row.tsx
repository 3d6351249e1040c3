import type { ReactElement } from "react";
import type { Editor } from "../../../editor/editor";
import type { TemplateHint } from "../../../editor/templates/find-templates";
import type { ScriptTemplate } from "../../../editor/templates/template-file";
import { Banner, FormRow, Select } from "../../../ui";

interface TemplateRowProps {
  editor: Editor;
  offered: readonly ScriptTemplate[];
  /** Without one, the field is disabled. */
  template: ScriptTemplate | undefined;
  onChange(path: string): void;
}

/** The choice of a template, with its origin and description. */
export function TemplateRow({ editor, offered, template, onChange }: TemplateRowProps): ReactElement {
  const plain = (it: ScriptTemplate): string => `${it.type}: ${it.name} (${originOf(editor, it)})`;
  const options = offered.map((it) => {
    const hasTwin = offered.some((other) => other !== it && plain(other) === plain(it));
    return { value: it.path, label: hasTwin ? `${plain(it)}, ${it.path.split("/").at(-1)}` : plain(it) };
  });
  return (
    <FormRow label="Template" hint={template ? template.description || "It has no description." : "\u00a0"}>
      <Select value={template?.path} options={options} onChange={onChange} disabled={!template} />
    </FormRow>
  );
}

/** What is wrong with files that seem meant as templates. */
export function TemplateHints({ hints }: { hints: readonly TemplateHint[] }): ReactElement | null {
  if (!hints.length) return null;
  return (
    <Banner kind="warning">
      <ul className="pz-template-hints" aria-label="Template hints" tabIndex={0}>
        {hints.map(({ path, message }) => (
          <li key={path + message}>
            <strong>{path.replace("config://", "Settings folder › ")}</strong>: {message}
          </li>
        ))}
      </ul>
    </Banner>
  );
}

function originOf({ plugins }: Editor, { origin, path }: ScriptTemplate): string {
  if (origin === "plugin") return `plugin ${plugins.containing(path)?.name ?? ""}`.trim();
  return origin === "editor" ? "your settings folder" : origin;
}
