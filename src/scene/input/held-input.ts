import { quietly } from "../../core/changes";
import { Engine, FRAME_COUNTS } from "../../core/engine";
import type { Vector2 } from "../../variant";
import { InputEventAction } from "./action-event";
import { actionNamed, ACTIONS, type ActionStatus, STATUS_FOR, strongestOf, switchStatus } from "./actions";
import { isSendingEvent } from "./handled";
import { type InputEvent, InputEventKey } from "./input-event";
import { InputEventJoypadButton, InputEventJoypadMotion } from "./joypad-events";
import { InputEventMouse, InputEventMouseButton } from "./mouse-events";

/** The first frame and physics step that can see a change of an action, and whether its modifiers were exact. */
interface Moment {
  frame: number;
  step: number;
  isExact: boolean;
}

/**
 * The last event of each key, button and axis that is not at rest, with the actions that a script has released
 * since. Actions are worked out from these when asked for, so that changing the input map leaves none stuck.
 */
const held = new Map<string, { event: InputEvent; released: Set<string> }>();
const moments = { pressed: new Map<string, Moment>(), released: new Map<string, Moment>() };
const AT_REST = switchStatus(false);
let pointer: Vector2 | undefined;

/** Takes note of what an event presses, releases or moves. */
export function noteEvent(event: InputEvent): void {
  if (event instanceof InputEventMouse && !Engine.isEditorHint()) pointer = event.position;
  const source = sourceOf(event);
  if (!source || (event.isEcho() && held.has(source))) return;
  const isActive = event instanceof InputEventJoypadMotion ? event.axisValue !== 0 : event.isPressed();
  changing(() => {
    // A script may go on to change its event and send it again.
    if (isActive) held.set(source, { event: quietly(() => event.duplicate()), released: new Set() });
    else held.delete(source);
  });
}

/** Turns an action off, even while its key stays down. */
export function releaseAction(action: string): void {
  changing(() => {
    held.delete(`action ${action}`);
    for (const { released } of held.values()) released.add(action);
  });
}

/** The events that pressed what is down now, of one class. */
export function heldEvents<Kind>(kind: abstract new () => Kind): Kind[] {
  return [...held.values()].flatMap(({ event }) => (event instanceof kind ? [event] : []));
}

/** What all that is down does to an action. Throws if there is no such action. */
export function statusOf(action: string, exactMatch = false): ActionStatus {
  actionNamed(action);
  let status = AT_REST;
  for (const { event, released } of held.values())
    if (!released.has(action)) status = strongestOf(status, event[STATUS_FOR](action, exactMatch))!;
  return status;
}

/** Whether an action changed since the last physics step, if one is running, or else since the last frame. */
export function hasJust(change: keyof typeof moments, action: string, exactMatch: boolean): boolean {
  actionNamed(action);
  const moment = moments[change].get(action);
  if (!moment || (exactMatch && !moment.isExact)) return false;
  if (isSendingEvent()) return moment.frame === FRAME_COUNTS.process + 1;
  return FRAME_COUNTS.isInPhysics
    ? moment.step === FRAME_COUNTS.physics
    : moment.frame === FRAME_COUNTS.process;
}

/** Where the mouse last was in a game's root viewport. Undefined in the editor, and until the mouse has moved. */
export function gamePointer(): Vector2 | undefined {
  return pointer;
}

/** Forgets all that was pressed, and where the mouse was. */
export function forgetInput(): void {
  for (const map of [held, moments.pressed, moments.released]) map.clear();
  pointer = undefined;
}

function changing(change: () => void): void {
  const pressedNow = (): Map<string, boolean> =>
    new Map(
      [...ACTIONS.keys()]
        .filter((action) => statusOf(action).pressed)
        .map((action) => [action, statusOf(action, true).pressed]),
    );
  const before = pressedNow();
  change();
  const after = pressedNow();
  const next = { frame: FRAME_COUNTS.process + 1, step: FRAME_COUNTS.physics + 1 };
  for (const [action, isExact] of after)
    if (!before.has(action)) moments.pressed.set(action, { ...next, isExact });
  for (const [action, isExact] of before)
    if (!after.has(action)) moments.released.set(action, { ...next, isExact });
}

function sourceOf(event: InputEvent): string | undefined {
  if (event instanceof InputEventKey) return `key ${event.physicalKeycode || event.keycode}`;
  if (event instanceof InputEventMouseButton) return `mouse ${event.buttonIndex}`;
  if (event instanceof InputEventJoypadButton) return `button ${event.device} ${event.buttonIndex}`;
  if (event instanceof InputEventJoypadMotion) return `axis ${event.device} ${event.axis}`;
  return event instanceof InputEventAction ? `action ${event.action}` : undefined;
}
