import { quietly } from "../../core/changes";
import { InlineObject } from "../../format/value-types";
import { eventFrom, type StoredAction, storedActions } from "../../project/input-actions";
import type { Settings } from "../../project/settings";
import type { InputEvent } from "../../scene/input";
import { builtInActions } from "../../scene/input/built-in-actions";
import { TYPE_FLOAT } from "../../variant";

const MODIFIERS = "window_id alt_pressed shift_pressed ctrl_pressed meta_pressed";

/** What Godot 4 writes of each kind of event, in its order. */
const FIELDS: Record<string, string> = {
  InputEventKey: `${MODIFIERS} pressed keycode physical_keycode key_label unicode location echo`,
  InputEventMouseButton: `${MODIFIERS} button_mask position global_position factor button_index canceled pressed double_click`,
  InputEventJoypadButton: "button_index pressure pressed",
  InputEventJoypadMotion: "axis axis_value",
};
const FLOATS = ["factor", "pressure", "axis_value"];

/** An event as Godot writes it in project.godot. */
export function storedEvent(event: InputEvent): InlineObject {
  let fields = FIELDS[event.getClass()];
  if (event.get("command_or_control_autoremap"))
    fields = fields.replace(MODIFIERS, "window_id command_or_control_autoremap alt_pressed shift_pressed");
  const properties = new Map<string, unknown>([
    ["resource_local_to_scene", false],
    ["resource_name", ""],
    ...["device", ...fields.split(" ")].map((name) => [name, event.get(name) ?? 0] as const),
    ["script", null],
  ]);
  return new InlineObject(event.getClass(), properties, FLOATS);
}

/** The event that a stored one describes, or undefined if it cannot be read. */
export function readableEvent(stored: unknown): InputEvent | undefined {
  try {
    return eventFrom(stored);
  } catch {
    return undefined;
  }
}

/** A new event with some of its properties set. */
export function eventWith<Kind extends InputEvent>(kind: new () => Kind, values: Partial<Kind>): Kind {
  return quietly(() => Object.assign(new kind(), values));
}

/** The built-in actions, as they would be stored. */
export const BUILT_IN: ReadonlyMap<string, StoredAction> = new Map(
  [...builtInActions()].map(([name, { deadzone, events }]) => [
    name,
    { deadzone, events: events.map(storedEvent) },
  ]),
);

/** The built-in actions, with the project's changes, and then the project's own. */
export function allActions(settings: Settings): Map<string, StoredAction> {
  return new Map([...BUILT_IN, ...storedActions(settings)]);
}

/** Writes one action's lines. Null removes them, which takes a built-in action back to its default. */
export function writeAction(settings: Settings, name: string, action: StoredAction | null): Promise<void> {
  const before = settings.get(`input/${name}`);
  const value = action && new Map([...(before instanceof Map ? before : []), ...Object.entries(action)]);
  return settings.set(`input/${name}`, value, { entryTypes: new Map([["deadzone", TYPE_FLOAT]]) });
}

/** Why a text cannot name a new action, if it cannot. */
export function problemWithName(settings: Settings, name: string): string | undefined {
  if (!name) return "An action needs a name.";
  if (/[/:=\\"]/.test(name)) return `An action's name cannot contain / : = \\ or ".`;
  return allActions(settings).has(name) ? `There is already an action named "${name}".` : undefined;
}
