import { type InputEvent, InputEventKey } from "../../scene/input";
import { ACTIONS } from "../../scene/input/actions";
import { sendEarly, sendInput, sendUnhandled } from "../../scene/input/send-input";
import { standInKeys, toInputEvent } from "../dom/input-events";
import { controlOf, isInTextField, listenAroundControls, releasesOf } from "./page-route";
import { useKeyAsAction } from "./ui-actions";

/** Gives a game the page's keys, until `signal` aborts. */
export function listenToKeys(signal: AbortSignal): void {
  listenAroundControls(["keydown", "keyup"], signal, beforeControls, afterControls);
}

function beforeControls(event: KeyboardEvent): InputEvent[] {
  if (event.isComposing || standInKeys.has(event)) return [];
  const unhandled = sendEarly(toInputEvent(event, document.documentElement)!);
  // macOS tells of no key that comes up while Command is down.
  if (event.type === "keyup" && event.key === "Meta") releasesOf(InputEventKey).forEach(sendInput);
  if (unhandled.length === 0 && !isBrowsers(event)) {
    event.preventDefault();
    event.stopPropagation();
  }
  return unhandled;
}

function afterControls(event: KeyboardEvent, [key]: InputEvent[]): void {
  if (!key || event.defaultPrevented || isControls(event)) return;
  const isHandled = useKeyAsAction(key, event.key) || sendUnhandled(key);
  // Tab is how a keyboard leaves the game, unless the game has a use for it.
  const movesFocus =
    event.key === "Tab" &&
    !isHandled &&
    ![...ACTIONS.keys()].some((action) => !action.startsWith("ui_") && key.isAction(action));
  if (!movesFocus && !isBrowsers(event)) event.preventDefault();
}

/** The game hears these too, but cannot keep them from the browser. */
function isBrowsers({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || /^F([5-9]|1[0-2])$/.test(key);
}

/** Whether the browser is about to use the key for the control that has the focus. */
function isControls(event: KeyboardEvent): boolean {
  if (isInTextField(event)) {
    const leaves = event.target instanceof HTMLInputElement && /^Arrow(Up|Down)$/.test(event.key);
    return !leaves && !/^(Escape|F\d+)$/.test(event.key);
  }
  const isOnButton = !!controlOf(event) && (event.target as Element).matches("button, input");
  return isOnButton && (event.key === " " || event.key === "Enter");
}
