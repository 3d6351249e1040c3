import { looseName } from "../../../core/names";
import type { Node } from "../../../core/node";
import type { Editor } from "../../../editor/editor";
import type { TextPlace } from "../../../editor/scripts/text-documents";
import { problemAt } from "../../../format/problem";
import { fileNameOf, isScriptPath } from "../../../project/paths";
import { PLACEHOLDER } from "./insert-method";
import { outlineOf } from "./outline-of";
import { findScriptMethod, gdScriptMethods, hasReceiver, shownName, whyMissing } from "./script-methods";

/** Opens the script that declares a node's method, at that method. Gives the reason if there is none to open. */
export async function goToMethod(editor: Editor, node: Node, name: string): Promise<string | undefined> {
  const method = findScriptMethod(editor, node, name);
  const path = method?.path ?? node.script?.resourcePath ?? "";
  const place = editor.project.files.has(path) ? await placeIn(editor, path, name) : undefined;
  if (method || place) return void (await editor.documents.show(path, place));
  const shown = shownName(node, name);
  if (node.script && !hasReceiver(editor, node, name))
    return whyMissing(editor, node, name) ?? `${shown} was not found in ${fileNameOf(path) || "the script"}.`;
  return (
    whyMissing(editor, node, name) ?? `${shown} is built into ${node.getClass()}, so it is in no script.`
  );
}

/** Opens a method that has just been written, with its placeholder selected so that typing fills in the body. */
export async function goToNewMethod(editor: Editor, node: Node, name: string): Promise<void> {
  if (await goToMethod(editor, node, name)) return;
  const opened = editor.documents.current!;
  const start = opened.text.indexOf(PLACEHOLDER, opened.selection.head);
  if (start >= 0) opened.select(start, start + PLACEHOLDER.length);
}

async function placeIn(editor: Editor, path: string, name: string): Promise<TextPlace | undefined> {
  const members = isScriptPath(path)
    ? (await outlineOf(editor, path)).outline.mainClass?.members
    : gdScriptMethods(editor.documents.textOf(path), path);
  const offset = members?.find((it) => looseName(it.name) === looseName(name))?.offset;
  if (offset === undefined) return undefined;
  const { line, column } = problemAt({ path, text: editor.documents.textOf(path) }, offset, "");
  return { line, column };
}
