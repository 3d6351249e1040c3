import { quietly } from "../../core/changes";
import * as input from "../../scene/input";
import { keyNamed, setCommandKeyboard } from "../../scene/input/key-names";
import { Vector2 } from "../../variant";

setCommandKeyboard(/Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? ""));

/** `MOUSE_BUTTON_*` by the page's button number. */
const BUTTONS = [1, 3, 2, 8, 9];
/** The page's names of keys, where Godot's differ by more than case and the `Key`, `Digit` or `Arrow` before them. */
const RENAMED: Record<string, string> = {
  Control: "Ctrl",
  Quote: "Apostrophe",
  Backquote: "QuoteLeft",
  ContextMenu: "Menu",
  PrintScreen: "Print",
  NumpadDecimal: "Kp Period",
};
/** The pixels that one notch of a wheel scrolls by, and the lines where the page counts in those. */
const NOTCH = { pixels: 100, lines: 3 };
const DOUBLE_CLICK = { time: 400, distance: 5 };

/** The page's key events that stand for an action. Scripts have heard what caused them, and do not get these too. */
export const standInKeys = new WeakSet<Event>();

let lastPress: { button: number; time: number; at: Vector2 } | undefined;
const doubleClicks = new WeakMap<Event, boolean>();

/**
 * A key, pointer, mouse or wheel event of the page as Godot's, or null for any other. Positions are from the top
 * left corner of `element`. A turn of the wheel gives its press.
 */
export function toInputEvent(event: Event, element: Element): input.InputEvent | null {
  return quietly(() => {
    if (event instanceof KeyboardEvent) return Object.assign(keyEventOf(event), modifiersOf(event));
    const made = event instanceof MouseEvent && mouseEventOf(event);
    if (!made) return null;
    const { left, top } = element.getBoundingClientRect();
    const position = new Vector2(event.clientX - left, event.clientY - top);
    const buttonMask = (event.buttons & 7) | ((event.buttons & 24) << 4);
    return Object.assign(made, modifiersOf(event), { position, globalPosition: position, buttonMask });
  });
}

function modifiersOf({ shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent | MouseEvent) {
  return { shiftPressed: shiftKey, ctrlPressed: ctrlKey, altPressed: altKey, metaPressed: metaKey };
}

function keyEventOf({ type, key, code, repeat, shiftKey, altKey }: KeyboardEvent): input.InputEventKey {
  const physicalKeycode = codeNamed(code.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, "$1"));
  const isTyped = [...key].length === 1;
  const meant = isTyped ? key.toUpperCase().codePointAt(0)! : codeNamed(key);
  // A key's code is what it types by itself, which the page does not tell while Shift or Alt changes that.
  const isChanged = isTyped && (shiftKey || altKey) && !/[a-z]/i.test(key);
  const goesByPlace = isChanged || (code.startsWith("Numpad") && (isTyped || key === "Enter"));
  return Object.assign(new input.InputEventKey(), {
    pressed: type === "keydown",
    echo: repeat,
    keycode: (goesByPlace && physicalKeycode) || meant || input.KEY_UNKNOWN,
    physicalKeycode,
    unicode: isTyped && type === "keydown" ? key.codePointAt(0) : 0,
  });
}

function codeNamed(name: string): number {
  return keyNamed(RENAMED[name] ?? name.replace(/^(Key|Digit|Arrow)/, "").replace("Numpad", "Kp ")) ?? 0;
}

function mouseEventOf(event: MouseEvent): input.InputEventMouse | null {
  if (event instanceof WheelEvent) {
    const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const delta = isSideways ? event.deltaX : event.deltaY;
    const first = isSideways ? input.MOUSE_BUTTON_WHEEL_LEFT : input.MOUSE_BUTTON_WHEEL_UP;
    const factor = Math.abs(delta) / (event.deltaMode ? NOTCH.lines : NOTCH.pixels);
    const buttonIndex = first + Number(delta > 0);
    return delta
      ? Object.assign(new input.InputEventMouseButton(), { buttonIndex, factor, pressed: true })
      : null;
  }
  if (!/^(pointer|mouse)(down|up|move|cancel)$/.test(event.type)) return null;
  // While one button is down, the page reports the others as moves.
  const isChord = event.type === "pointermove" && event.button >= 0 && event.isTrusted;
  if (event.type.endsWith("move") && !isChord) {
    const relative = new Vector2(event.movementX, event.movementY);
    const pressure = event instanceof PointerEvent ? event.pressure : 0;
    return Object.assign(new input.InputEventMouseMotion(), { relative, screenRelative: relative, pressure });
  }
  const pressed = isChord ? !!(event.buttons & [1, 4, 2, 8, 16][event.button]) : event.type.endsWith("down");
  return Object.assign(new input.InputEventMouseButton(), {
    buttonIndex: BUTTONS[event.button] ?? input.MOUSE_BUTTON_LEFT,
    pressed,
    canceled: event.type === "pointercancel",
    doubleClick: pressed && isDoubleClick(event),
  });
}

/** Pointer events do not count clicks, as mouse events do. */
function isDoubleClick(event: MouseEvent): boolean {
  if (!(event instanceof PointerEvent)) return event.detail === 2;
  const known = doubleClicks.get(event);
  if (known !== undefined) return known;
  const press = {
    button: event.button,
    time: event.timeStamp,
    at: new Vector2(event.clientX, event.clientY),
  };
  const isDouble =
    lastPress?.button === press.button &&
    press.time - lastPress.time < DOUBLE_CLICK.time &&
    press.at.distanceTo(lastPress.at) < DOUBLE_CLICK.distance;
  lastPress = isDouble ? undefined : press;
  doubleClicks.set(event, isDouble);
  return isDouble;
}
