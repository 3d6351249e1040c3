import { quietly } from "../core/changes";
import { ENGINE_CLASSES } from "../core/declare";
import { pushWarning } from "../core/log";
import { declarationOf } from "../core/property-access";
import { messageOf } from "../format/problem";
import { InlineObject } from "../format/value-types";
import { InputEvent } from "../scene/input";
import { ACTIONS, DEFAULT_DEADZONE } from "../scene/input/actions";
import { builtInActions } from "../scene/input/built-in-actions";
import type { Settings } from "./settings";

/** The part of the settings that the input map is read from. */
export type ActionSettings = Pick<Settings, "get" | "keysIn">;

/** An action as project.godot has it, with its events as they are written there. */
export interface StoredAction {
  readonly deadzone: number;
  readonly events: readonly unknown[];
}

/** The actions in `[input]`, in the file's order. */
export function storedActions(settings: ActionSettings): Map<string, StoredAction> {
  return new Map(
    settings.keysIn("input").map((name) => {
      const value = settings.get(`input/${name}`);
      const { deadzone, events } = value instanceof Map ? Object.fromEntries(value) : Object(value);
      return [
        name,
        {
          deadzone: typeof deadzone === "number" ? deadzone : DEFAULT_DEADZONE,
          events: Array.isArray(events) ? events.filter((event) => event !== null) : [],
        },
      ];
    }),
  );
}

/** The event that a stored one describes. Throws if it describes none. */
export function eventFrom(stored: unknown): InputEvent {
  const info = stored instanceof InlineObject ? ENGINE_CLASSES.get(stored.className) : undefined;
  if (!(info?.construct.prototype instanceof InputEvent) || info.isAbstract)
    throw new TypeError(
      `${stored instanceof InlineObject ? stored.className : String(stored)} is no known input event.`,
    );
  return quietly(() => {
    const event = new info.construct() as InputEvent;
    for (const [name, value] of (stored as InlineObject).properties)
      if (name !== "script" && declarationOf(event, name)) event.set(name, value);
    return event;
  });
}

/** Makes the input map the built-in actions and the project's. An event that cannot be read is left out, with a warning. */
export function loadActions(settings: ActionSettings): void {
  ACTIONS.clear();
  for (const [name, action] of builtInActions()) ACTIONS.set(name, action);
  for (const [name, { deadzone, events }] of storedActions(settings)) {
    const read = (stored: unknown): InputEvent[] => {
      try {
        return [eventFrom(stored)];
      } catch (error) {
        pushWarning(`project.godot: an event of the action "${name}" is left out. ${messageOf(error)}`);
        return [];
      }
    };
    ACTIONS.set(name, { deadzone, events: events.flatMap(read) });
  }
}
