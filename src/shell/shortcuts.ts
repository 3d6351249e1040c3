import { hasBlockingWindow } from "../backends/dom/windows/window-layer";
import type { Editor } from "../editor/editor";
import type { Command } from "../editor/extension-points";
import { hasOpenDialog, hasPendingText } from "../ui";
import { runCommand } from "./run-command";

const IS_MAC = /Mac|iPad/.test(navigator.userAgent);

/** A shortcut as this system's menus show it. */
export function shortcutLabel(shortcut: string | undefined): string | undefined {
  return IS_MAC ? shortcut?.replace("Ctrl", "Cmd").replace("Alt", "Option") : shortcut;
}

function isPressed(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?=.)/);
  // With Alt, or on a layout that is not Latin, `key` is not the letter that is printed on the key.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "");
  return (
    parts.at(-1) === (key === " " ? "space" : key.toLowerCase()) &&
    parts.includes("ctrl") === (event.ctrlKey || event.metaKey) &&
    parts.includes("shift") === event.shiftKey &&
    parts.includes("alt") === event.altKey
  );
}

/** Whether a key belongs to the text field that has the focus. */
function isTyping(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof HTMLElement) || !(target.matches("input, textarea") || target.isContentEditable))
    return false;
  if (!event.ctrlKey && !event.metaKey) return !/^F\d+$/.test(key);
  if (/^[zy]$/i.test(key)) return hasPendingText(target) || !target.closest("[aria-label='Inspector']");
  if (/^x$/i.test(key)) return !event.shiftKey;
  return /^([acv]|Arrow.*|Home|End|Backspace|Delete)$/i.test(key);
}

/** The command that a key is the shortcut of. */
export function commandForKey(editor: Editor, event: KeyboardEvent): Command | undefined {
  const bound = editor.points.commands.items.filter(({ shortcuts }) =>
    shortcuts?.some((it) => isPressed(it, event)),
  );
  // Screens share keys, such as F, and each enables its command while it is shown.
  return bound.findLast((it) => it.isEnabled?.() ?? true) ?? bound.at(-1);
}

/** Runs each command when its shortcut is pressed and no control has taken the key. */
export function listenForShortcuts(editor: Editor): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isTyping(event) || event.getModifierState("AltGraph")) return;
    const command = commandForKey(editor, event);
    const isBlocked = hasOpenDialog() || hasBlockingWindow();
    // Left to the browser, F5 would reload the page.
    if (!command || (isBlocked && !event.ctrlKey && !event.metaKey && event.key !== "F5")) return;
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
