import { currentEditor } from "../current-editor";
import { findBase } from "./base-classes";
import { findTemplates, templatesFor } from "./find-templates";
import { renderTemplate } from "./render-template";
import type { ScriptTemplate } from "./template-file";

/** What a template is filled in with. */
export interface ScriptTemplateValues {
  /** Takes the place of `_CLASS_`, as it is. */
  readonly className: string;
  /** The class to extend: a built-in or global class, a custom type, or a script's `res://` path. */
  readonly baseType: string;
  /** Where the script will be saved. With it, a base script is imported by a relative path. */
  readonly path?: string;
}

/** The templates that the Create Script dialog offers. Pozzo's own addition. */
export const ScriptTemplates = {
  /** The templates of a class and of its ancestors, nearest first, read afresh. A name that is no class has none. */
  list(baseType: string): ScriptTemplate[] {
    if (typeof baseType !== "string")
      throw new TypeError('list takes the name of a class, such as "Node3D".');
    const editor = currentEditor();
    const base = findBase(editor, baseType);
    return base ? templatesFor(findTemplates(editor), base) : [];
  },

  /** The code of a new script, indented and typed as the editor settings say. It writes no file. */
  render(template: ScriptTemplate, values: ScriptTemplateValues): string {
    if (typeof template?.text !== "string")
      throw new TypeError("render takes one of the templates that ScriptTemplates.list gives.");
    if (typeof values?.className !== "string" || typeof values.baseType !== "string")
      throw new TypeError('render needs values such as { className: "Player", baseType: "Node3D" }.');
    const editor = currentEditor();
    const base = findBase(editor, values.baseType);
    if (!base) throw new Error(`"${values.baseType}" is neither a class nor a script that can be extended.`);
    return renderTemplate(editor, template.text, { ...values, base });
  },
};
