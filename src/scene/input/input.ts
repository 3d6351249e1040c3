import { quietly } from "../../core/changes";
import { engineClass } from "../../core/declare";
import { Engine } from "../../core/engine";
import { GodotObject } from "../../core/godot-object";
import { Listeners } from "../../core/listeners";
import { Signal } from "../../core/signal";
import { type float, type int, type StringName, Vector2 } from "../../variant";
import { InputEventAction } from "./action-event";
import { actionNamed, ACTIONS } from "./actions";
import { builtInActions } from "./built-in-actions";
import { EMULATION } from "./emulation";
import { hasJust, heldEvents, noteEvent, releaseAction, statusOf } from "./held-input";
import { InputEvent, InputEventKey } from "./input-event";
import { InputEventJoypadButton, InputEventJoypadMotion } from "./joypad-events";
import { InputEventMouseButton } from "./mouse-events";
import { sendInput } from "./send-input";

/** Tells the back end that `Input.mouseMode` was set. */
export const mouseModeChanges = new Listeners();

/** Asks the back end to shake a joypad. Magnitudes of 0 stop it. */
export const vibrations = new Listeners<[device: int, weak: float, strong: float, seconds: float]>();

/** The names of the joypads that are connected, by device. The back end keeps it. */
export const JOYPADS = new Map<int, string>();

let mouseMode = 0;

/** What the player is pressing now. */
@engineClass({ abstract: true, name: "Input" })
class InputObject extends GodotObject {
  /** A `mouseMode`: the pointer shows. */
  readonly MOUSE_MODE_VISIBLE = 0;
  /** A `mouseMode`: the pointer is hidden while it is over the game. */
  readonly MOUSE_MODE_HIDDEN = 1;
  /** A `mouseMode`: the pointer is hidden and locked, and only its `relative` movement is told. */
  readonly MOUSE_MODE_CAPTURED = 2;

  /** A `MOUSE_MODE_*`. Where the browser refuses a capture or Escape ends it, it starts at the next click. */
  get mouseMode(): int {
    return mouseMode;
  }

  set mouseMode(mode: int) {
    if (![0, 1, 2].includes(mode))
      throw new RangeError(`A mouse mode is Input.MOUSE_MODE_VISIBLE, _HIDDEN or _CAPTURED, not ${mode}.`);
    if (Engine.isEditorHint())
      throw new Error("The editor's mouse mode cannot be set. Guard this with Engine.isEditorHint().");
    mouseMode = mode;
    mouseModeChanges.notify();
  }

  /** Whether the first finger on the screen also sends mouse events. On by default. */
  get emulateMouseFromTouch(): boolean {
    return EMULATION.mouseFromTouch;
  }

  set emulateMouseFromTouch(enabled: boolean) {
    EMULATION.mouseFromTouch = enabled;
  }

  /** Whether the left mouse button also sends touch events. Off by default. */
  get emulateTouchFromMouse(): boolean {
    return EMULATION.touchFromMouse;
  }

  set emulateTouchFromMouse(enabled: boolean) {
    EMULATION.touchFromMouse = enabled;
  }

  /** Emitted when a joypad comes or goes. A browser tells of one only after a button of it is pressed. */
  get joyConnectionChanged(): Signal<[device: int, connected: boolean]> {
    return new Signal(this, "joy_connection_changed");
  }

  /** Sets `mouseMode`. */
  setMouseMode(mode: int): void {
    this.mouseMode = mode;
  }

  /** The `mouseMode`. */
  getMouseMode(): int {
    return mouseMode;
  }

  /** Whether an action is on. With `exactMatch`, further modifiers must not be held. */
  isActionPressed(action: StringName, exactMatch = false): boolean {
    return statusOf(action, exactMatch).pressed;
  }

  /** True for one frame and for one physics step after an action goes on, however soon it goes off again. */
  isActionJustPressed(action: StringName, exactMatch = false): boolean {
    return hasJust("pressed", action, exactMatch);
  }

  /** True for one frame and for one physics step after an action goes off. */
  isActionJustReleased(action: StringName, exactMatch = false): boolean {
    return hasJust("released", action, exactMatch);
  }

  /** How hard an action is pressed: 0 up to its deadzone, and 1 for a key or at the end of an axis. */
  getActionStrength(action: StringName, exactMatch = false): float {
    return statusOf(action, exactMatch).strength;
  }

  /** As `getActionStrength`, with no deadzone. */
  getActionRawStrength(action: StringName, exactMatch = false): float {
    return statusOf(action, exactMatch).rawStrength;
  }

  /** One action's strength less another's, from -1 to 1. */
  getAxis(negativeAction: StringName, positiveAction: StringName): float {
    return statusOf(positiveAction).strength - statusOf(negativeAction).strength;
  }

  /** A direction from four actions, no longer than 1. The deadzone is round, and by default the mean of theirs. */
  getVector(
    negativeX: StringName,
    positiveX: StringName,
    negativeY: StringName,
    positiveY: StringName,
    deadzone: float = -1,
  ): Vector2 {
    const actions = [negativeX, positiveX, negativeY, positiveY];
    const [left, right, up, down] = actions.map((action) => statusOf(action).rawStrength);
    if (deadzone < 0) deadzone = actions.reduce((sum, action) => sum + actionNamed(action).deadzone, 0) / 4;
    const vector = new Vector2(right - left, down - up);
    const length = vector.length();
    if (length <= deadzone) return Vector2.ZERO;
    return vector.mul((length >= 1 ? 1 : (length - deadzone) / (1 - deadzone)) / length);
  }

  /** Turns an action on until `actionRelease`. No node gets an event: `parseInputEvent` is for that. */
  actionPress(action: StringName, strength: float = 1): void {
    actionNamed(action);
    noteEvent(quietly(() => Object.assign(new InputEventAction(), { action, strength, pressed: true })));
  }

  /** Turns an action off, even while its key stays down. */
  actionRelease(action: StringName): void {
    actionNamed(action);
    releaseAction(action);
  }

  /** Takes an event as if the player had made it, and sends it to the nodes at once. Controls do not react to it. */
  parseInputEvent(event: InputEvent): void {
    if (!(event instanceof InputEvent))
      throw new TypeError(`parseInputEvent takes an InputEvent, not ${String(event)}.`);
    sendInput(event);
  }

  /** Whether any key, button or action is down. */
  isAnythingPressed(): boolean {
    const isButton = (event: InputEvent): boolean => !(event instanceof InputEventJoypadMotion);
    return (
      heldEvents(InputEvent).some(isButton) || [...ACTIONS.keys()].some((name) => statusOf(name).pressed)
    );
  }

  /** Whether the key that is a `KEY_*` in the player's layout is down. */
  isKeyPressed(keycode: int): boolean {
    return heldEvents(InputEventKey).some((event) => event.keycode === keycode);
  }

  /** Whether the key in the place of a `KEY_*` on a US keyboard is down. */
  isPhysicalKeyPressed(keycode: int): boolean {
    return heldEvents(InputEventKey).some((event) => event.physicalKeycode === keycode);
  }

  /** Whether a `MOUSE_BUTTON_*` is down. */
  isMouseButtonPressed(button: int): boolean {
    return heldEvents(InputEventMouseButton).some((event) => event.buttonIndex === button);
  }

  /** The `MOUSE_BUTTON_MASK_*` bits of the buttons that are down. */
  getMouseButtonMask(): int {
    return heldEvents(InputEventMouseButton).reduce(
      (mask, event) => mask | (1 << (event.buttonIndex - 1)),
      0,
    );
  }

  /** Whether a `JOY_BUTTON_*` of a joypad is down. */
  isJoyButtonPressed(device: int, button: int): boolean {
    return heldEvents(InputEventJoypadButton).some((it) => it.device === device && it.buttonIndex === button);
  }

  /** Where a `JOY_AXIS_*` of a joypad is, with no deadzone. */
  getJoyAxis(device: int, axis: int): float {
    return (
      heldEvents(InputEventJoypadMotion).find((it) => it.device === device && it.axis === axis)?.axisValue ??
      0
    );
  }

  /** The devices of the joypads that are connected. */
  getConnectedJoypads(): int[] {
    return [...JOYPADS.keys()].sort((a, b) => a - b);
  }

  /** What the browser calls a joypad, or nothing. */
  getJoyName(device: int): string {
    return JOYPADS.get(device) ?? "";
  }

  /** Shakes a joypad, where the browser can. Magnitudes go from 0 to 1. 0 seconds is as long as it allows. */
  startJoyVibration(device: int, weakMagnitude: float, strongMagnitude: float, duration: float = 0): void {
    vibrations.notify(device, weakMagnitude, strongMagnitude, duration);
  }

  /** Ends a joypad's shaking. */
  stopJoyVibration(device: int): void {
    vibrations.notify(device, 0, 0, 0);
  }
}

/** What the player is pressing now. */
export const Input = new InputObject();

for (const [name, action] of builtInActions()) ACTIONS.set(name, action);
