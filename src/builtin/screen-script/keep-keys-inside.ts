import type { Editor } from "../../editor/editor";
import { commandForKey } from "../../shell/shortcuts";

/**
 * Keeps keys that are pressed in an element from the shortcuts of docks and views, and from the scene's undo.
 * Those of the menu bar, and of this screen, go through.
 */
export function keepKeysInside(editor: Editor, element: HTMLElement): void {
  element.addEventListener("keydown", (event) => {
    const command = commandForKey(editor, event);
    if (!command) return;
    const isChord = event.ctrlKey || event.metaKey || /^F\d+$/.test(event.key);
    const applies = command.id.startsWith("script.") || (command.menu && !command.id.startsWith("edit."));
    if (!isChord || !applies) event.stopPropagation();
  });
}
