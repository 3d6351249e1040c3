import { isChord, shortcutOf } from "../../backends/input/shortcut-text";
import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { commandForKey } from "../../shell/shortcuts";

/** Whether a command's key works in the text: those of the menu bar, this screen and the window's layout do. */
export function worksInText({ id, menu }: Command, shortcut: string): boolean {
  const applies = /^(script\.|screen:|dock:|docks\.focus)/.test(id) || (!!menu && !id.startsWith("edit."));
  return applies && isChord(shortcut);
}

/** Keeps keys that are pressed in an element from the shortcuts of docks and views, and from the scene's undo. */
export function keepKeysInside(editor: Editor, element: HTMLElement): void {
  element.addEventListener("keydown", (event) => {
    const command = commandForKey(editor, event);
    if (command && !worksInText(command, shortcutOf(event)!)) event.stopPropagation();
  });
}
