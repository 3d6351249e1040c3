let editorHint = false;

/** Facts about where code is running. */
export const Engine = {
  /** True in the editor and under `pozzo run`; false in a game. */
  isEditorHint: (): boolean => editorHint,
};

/** Says whether this page or process is an editor. */
export function setEditorHint(isEditor: boolean): void {
  editorHint = isEditor;
}
