import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import { InputEvent } from "./input-event";

/** The key presses that set off one action. */
@engineClass()
export class Shortcut extends Resource {
  /** The `InputEvent`s, any one of which sets it off. */
  @property()
  accessor events: unknown[] = [];

  /** Whether there is any event. */
  hasValidEvent(): boolean {
    return eventsOf(this).length > 0;
  }

  /** Whether an event has the key and modifiers of one of its own. */
  matchesEvent(event: InputEvent | null): boolean {
    return eventsOf(this).some((own) => own.isMatch(event));
  }

  /** Its first event as text, such as `Ctrl+S`, or `None`. */
  getAsText(): string {
    return eventsOf(this)[0]?.asText() ?? "None";
  }
}

function eventsOf(shortcut: Shortcut): InputEvent[] {
  return shortcut.events.filter((event) => event instanceof InputEvent);
}
