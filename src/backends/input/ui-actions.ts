import { focusedControl } from "../../scene/gui/focus";
import { sendGuiInput } from "../../scene/gui/gui-input";
import { Input, type InputEvent } from "../../scene/input";
import { ACTIONS } from "../../scene/input/actions";
import { sendEarly, sendUnhandled } from "../../scene/input/send-input";
import { standInKeys } from "../dom/input-events";

/** The key that the page's controls know each action by. The first four are in the order of `SIDE_*`. */
const KEYS = new Map([
  ["ui_left", "ArrowLeft"],
  ["ui_up", "ArrowUp"],
  ["ui_right", "ArrowRight"],
  ["ui_down", "ArrowDown"],
  ["ui_accept", "Enter"],
  ["ui_cancel", "Escape"],
]);

/** The actions that a joypad holds. A stick sends many events on its way, which are one press. */
const held = new Set<string>();

/** Has a key that no control took work the controls, as the `ui_*` action that it is bound to. True if it did. */
export function useKeyAsAction(event: InputEvent, pageKey: string): boolean {
  const action = actionsOf(event).find((it) => event.isActionPressed(it, true, true));
  return !!action && perform(action, KEYS.get(action) === pageKey);
}

/** The whole way of a joypad's event, past the control that has the focus. */
export function sendJoypadInput(event: InputEvent): void {
  const isUnhandled = sendEarly(event).length > 0;
  const pressed = actionsOf(event).find((action) => !held.has(action) && Input.isActionPressed(action));
  for (const action of KEYS.keys())
    held[ACTIONS.has(action) && Input.isActionPressed(action) ? "add" : "delete"](action);
  if (!isUnhandled) return;
  const control = focusedControl();
  if (control?.canProcess() && sendGuiInput(control, event)) return;
  if (!pressed || !perform(pressed, false)) sendUnhandled(event);
}

function actionsOf(event: InputEvent): string[] {
  return [...KEYS.keys()].filter((action) => ACTIONS.has(action) && event.isAction(action));
}

function perform(action: string, hasPageHadKey: boolean): boolean {
  const target = document.activeElement;
  if (!(target instanceof HTMLElement) || !target.closest(".pz-control, .pz-window")) return false;
  if (!hasPageHadKey) {
    const standIn = new KeyboardEvent("keydown", { key: KEYS.get(action), bubbles: true, cancelable: true });
    standInKeys.add(standIn);
    if (!target.dispatchEvent(standIn)) return true;
    if (action === "ui_accept" && target instanceof HTMLButtonElement) return (target.click(), true);
  }
  const side = [...KEYS.keys()].indexOf(action);
  const next = side < 4 && focusedControl()?.findValidFocusNeighbor(side);
  if (next) next.grabFocus();
  return !!next;
}
