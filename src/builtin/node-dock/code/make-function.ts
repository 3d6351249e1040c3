import { looseName } from "../../../core/names";
import type { Node } from "../../../core/node";
import { SCRIPT_CLASS, STATE } from "../../../core/object-state";
import { classesOf, signalsOf } from "../../../core/signal-info";
import { findMember } from "../../../core/user-code";
import type { Editor } from "../../../editor/editor";
import { refuse } from "../../../editor/scenes/refusals";
import { codeStyleOf } from "../../../editor/scripts/code-style";
import { extensionOf, fileNameOf } from "../../../project/paths";
import type { Draft } from "../signals/connection-edits";
import { insertMethod } from "./insert-method";
import { methodHeading, parametersFor } from "./method-heading";
import { outlineOf } from "./outline-of";
import { hasForeignScript, hasReceiver } from "./script-methods";
import { TypeImports } from "./type-imports";

/** Against writing any method into a node's script. */
export function whyNotWritable({ project }: Editor, node: Node): string | undefined {
  const { script } = node;
  if (!script)
    return `"${node.name}" has no script. Attach one in the Scene dock, or pick one of its methods.`;
  if (script.isBuiltIn()) return "Pozzo cannot write into a script that is built into the scene.";
  const file = fileNameOf(script.resourcePath);
  const entry = project.files.entry(script.resourcePath);
  if (!entry) return `${script.resourcePath} is missing, so no method can be written into it.`;
  if (hasForeignScript(node)) return `Pozzo writes only TypeScript. Add the method to ${file} yourself.`;
  return entry.editorWide ? `${file} is part of a plugin that every project shares.` : undefined;
}

/** The signal of a draft, with the path of the script that declares it, if one does. */
export function declarationOf({ source, signal }: Pick<Draft, "source" | "signal">) {
  const declared = classesOf(source).flatMap((info) =>
    signalsOf(info).map((it) => ({ ...it, path: info.owner?.path })),
  );
  return declared.find(({ name }) => looseName(name) === looseName(signal));
}

/** Writes a draft's method into its target's script, unless it is there. Throws the reason if it cannot. */
export async function makeFunction(editor: Editor, draft: Draft): Promise<void> {
  const { target, method, unbinds, binds } = draft;
  if (hasReceiver(editor, target, method)) return;
  refuse(whyNotWritable(editor, target));
  const path = target.script!.resourcePath;
  const signal = declarationOf(draft);
  const home = signal?.path ? await outlineOf(editor, signal.path) : undefined;
  const script = await outlineOf(editor, path);
  const { error, outline } = script;
  const file = fileNameOf(path);
  refuse(
    error &&
      `${file} has an error on line ${error.line}, so no method can be written into it: ${error.message}`,
    !outline.mainClass && `${file} exports no class by default, so the method has no place to go.`,
  );
  const member = outline.mainClass!.members.find(({ name }) => looseName(name) === looseName(method));
  if (member?.parameters !== undefined) return;
  // It may inherit the method, which an empty one would then hide.
  const cause = target.script?.[STATE].missing ?? "";
  refuse(!target[SCRIPT_CLASS] && `${file} is not loaded, so no method is written into it. ${cause}`.trim());
  const taken = member?.name ?? findMember(target, method);
  refuse(taken && `"${target.name}" already has ${taken}, which is not a method. Choose another name.`);

  const style = codeStyleOf(editor);
  const hasTypes = style.hasTypeHints && extensionOf(path) !== "js";
  const { emitted, bound } = parametersFor(signal?.args ?? [], unbinds, binds);
  const imports = new TypeImports(editor.project.files, script);
  const parameters = [
    ...emitted.map((it) => imports.adopt(it, home)),
    ...bound.map((it) => imports.adopt(it)),
  ];
  const heading = methodHeading(method, parameters, hasTypes);
  await editor.documents.rewrite(
    path,
    insertMethod(script, heading, hasTypes ? imports.needed : [], style.indent),
  );
}
