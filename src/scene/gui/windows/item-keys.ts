import type { Resource } from "../../../core/resource";
import type { int } from "../../../variant";

/** What a menu needs of an input event. */
export type InputEvent = Resource & { getKeycodeWithModifiers?(): int };
/** What a menu needs of a shortcut. */
export type Shortcut = Resource & { getAsText(): string; matchesEvent(event: InputEvent): boolean };

interface ItemKeys {
  accelerator: int;
  shortcut: Shortcut | null;
}

/** An item's keys as a menu shows them, or nothing. */
export function keysTextOf({ shortcut }: ItemKeys): string {
  return shortcut?.getAsText() ?? "";
}

/** Whether an event is an item's accelerator or shortcut. */
export function keysMatch({ accelerator, shortcut }: ItemKeys, event: InputEvent): boolean {
  return !!shortcut?.matchesEvent(event) || accelerator === event.getKeycodeWithModifiers?.();
}
