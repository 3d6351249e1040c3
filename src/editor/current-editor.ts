import type { Editor } from "./editor";

let current: Editor | undefined;

/** The editor of this page or process. */
export function currentEditor(): Editor {
  if (!current) throw new Error("The editor is not running. Guard editor code with Engine.isEditorHint().");
  return current;
}

/** Makes an editor the current one. */
export function setCurrentEditor(editor: Editor | undefined): void {
  current = editor;
}
