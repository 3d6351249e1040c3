import { looseName } from "../../core/names";
import type { InputEvent } from "./input-event";

/** What an action is bound to. */
export interface Action {
  deadzone: number;
  events: InputEvent[];
}

/** What an event does to an action. `rawStrength` leaves the deadzone out of account. */
export interface ActionStatus {
  readonly pressed: boolean;
  readonly strength: number;
  readonly rawStrength: number;
}

/** On an `InputEvent` that an action is bound to: what another event does to that action, if it concerns it. */
export const AS_BINDING = Symbol("as binding");

/** On an `InputEvent`: what it does to an action, if it concerns it. */
export const STATUS_FOR = Symbol("status for");

/** The `device` of a binding that any joypad sets off. */
export const ALL_DEVICES = -1;

/** The deadzone of a new action. */
export const DEFAULT_DEADZONE = 0.2;

/** The input map, by the actions' names. */
export const ACTIONS = new Map<string, Action>();

/** The action of a name. Throws if there is none. */
export function actionNamed(name: string): Action {
  const action = ACTIONS.get(name);
  if (action) return action;
  const meant = [...ACTIONS.keys()].find((known) => looseName(known) === looseName(String(name)));
  const advice = meant ? `Did you mean "${meant}"?` : "Add it in Project Settings, under Input Map.";
  throw new Error(`There is no input action "${name}". ${advice}`);
}

/** The status that something gives which is either down or up. */
export function switchStatus(pressed: boolean, strength = 1): ActionStatus {
  return { pressed, strength: pressed ? strength : 0, rawStrength: pressed ? strength : 0 };
}

/** What several inputs do to one action together: the strongest counts. */
export function strongestOf(
  a: ActionStatus | undefined,
  b: ActionStatus | undefined,
): ActionStatus | undefined {
  if (!a || !b) return a ?? b;
  return {
    pressed: a.pressed || b.pressed,
    strength: Math.max(a.strength, b.strength),
    rawStrength: Math.max(a.rawStrength, b.rawStrength),
  };
}
