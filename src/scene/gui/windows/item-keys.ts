import { type InputEvent, InputEventKey, KEY_MASK_CMD_OR_CTRL } from "../../input";
import { commandMask, keycodeText } from "../../input/key-names";
import type { MenuItem } from "./menu-items";

/** An item's keys as a menu shows them, or nothing. */
export function keysTextOf({ accelerator, shortcut }: MenuItem): string {
  if (shortcut?.hasValidEvent()) return shortcut.getAsText();
  return accelerator ? keycodeText(accelerator) : "";
}

/** Whether an event is an item's accelerator or shortcut. */
export function keysMatch({ accelerator, shortcut }: MenuItem, event: InputEvent): boolean {
  if (shortcut?.matchesEvent(event)) return true;
  const keys =
    accelerator & KEY_MASK_CMD_OR_CTRL ? (accelerator ^ KEY_MASK_CMD_OR_CTRL) | commandMask() : accelerator;
  return keys !== 0 && event instanceof InputEventKey && event.getKeycodeWithModifiers() === keys;
}
