import { hasBlockingWindow } from "../backends/dom/windows/window-layer";
import { shortcutOf, spellShortcut } from "../backends/input/shortcut-text";
import { findCommand } from "../editor/commands";
import type { Editor } from "../editor/editor";
import type { Command } from "../editor/extension-points";
import { commandsWithKey, commandWithKey } from "../editor/shortcuts/key-claims";
import { hasOpenDialog, hasPendingText } from "../ui";
import { runCommand } from "./run-command";
import { useListeners } from "./shared/use-changes";

export const IS_MAC = /Mac|iPad/.test(navigator.userAgent);

/** The `panel` of the commands that edit text. Their keys must not be ones that type. */
export const TEXT_PANEL = "the script editor";

/** A shortcut as this system's menus show it. */
export function shortcutLabel(shortcut: string | undefined): string | undefined {
  return shortcut && spellShortcut(shortcut, IS_MAC);
}

/** The label of a command's first key, for a menu that is opening. */
export function shortcutFor(editor: Editor, id: string): string | undefined {
  const command = findCommand(editor, id);
  return command && shortcutLabel(editor.settings.keymap.of(command)[0]);
}

/** `shortcutFor`, for what stays on screen: it renders again when keys change. */
export function useShortcuts(editor: Editor): (id: string) => string | undefined {
  useListeners(editor.settings.keymap.changed);
  useListeners(editor.points.commands.changed);
  return (id) => shortcutFor(editor, id);
}

/** The ids of the commands that have a pressed key, for a panel that listens by itself. */
export function commandIdsFor(editor: Editor, event: KeyboardEvent): string[] {
  const shortcut = shortcutOf(event);
  return shortcut ? commandsWithKey(editor, shortcut).map(({ id }) => id) : [];
}

/** Whether a key belongs to the text field that has the focus. */
function isTyping(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof HTMLElement) || !(target.matches("input, textarea") || target.isContentEditable))
    return false;
  // On a Mac, Option types signs.
  if (!event.ctrlKey && !event.metaKey)
    return !/^F\d+$/.test(key) && !(event.altKey && !IS_MAC && /^([a-z]|Page.*)$/i.test(key));
  if (/^[zy]$/i.test(key)) return hasPendingText(target) || !target.closest("[aria-label='Inspector']");
  if (/^x$/i.test(key)) return !event.shiftKey;
  return /^([acv]|Arrow.*|Home|End|Backspace|Delete)$/i.test(key);
}

/** The command that a key is the shortcut of, outside the panels that have keys of their own. */
export function commandForKey(editor: Editor, event: KeyboardEvent): Command | undefined {
  const shortcut = shortcutOf(event);
  return shortcut ? commandWithKey(editor, shortcut) : undefined;
}

/** Runs each command when its shortcut is pressed and no control has taken the key. */
export function listenForShortcuts(editor: Editor): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isTyping(event) || event.getModifierState("AltGraph")) return;
    const command = commandForKey(editor, event);
    const isBlocked = hasOpenDialog() || hasBlockingWindow();
    // Left to the browser, F5 would reload the page, and F1 would open its own help.
    if (!command || (isBlocked && !event.ctrlKey && !event.metaKey && !/^F\d+$/.test(event.key))) return;
    event.preventDefault();
    if (isBlocked) return;
    const { target } = event;
    if (target instanceof HTMLElement && hasPendingText(target)) {
      // Leaving the field commits what was typed, so that Ctrl+S saves it.
      target.blur();
      target.focus();
    }
    void runCommand(editor, command.id);
  });
}
