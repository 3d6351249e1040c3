import { quietly } from "../../core/changes";
import { MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MASK_LEFT } from "./buttons-and-masks";
import { InputEvent } from "./input-event";
import { InputEventMouseButton, InputEventMouseMotion } from "./mouse-events";
import { InputEventScreenDrag, InputEventScreenTouch } from "./touch-events";

/** Which kind of pointer stands in for which. */
export const EMULATION = { mouseFromTouch: true, touchFromMouse: false };

const device = InputEvent.DEVICE_ID_EMULATION;
/** The finger that is the mouse: the first to touch. */
let mouseFinger: number | undefined;

/** An event, after the one that is emulated from it if there is one. */
export function withEmulated(event: InputEvent): InputEvent[] {
  const emulated = quietly(
    () =>
      event.device !== device &&
      ((EMULATION.mouseFromTouch && mouseFrom(event)) || (EMULATION.touchFromMouse && touchFrom(event))),
  );
  return emulated ? [emulated, event] : [event];
}

function mouseFrom(event: InputEvent): InputEvent | undefined {
  if (!(event instanceof InputEventScreenTouch || event instanceof InputEventScreenDrag)) return undefined;
  if (event.isPressed()) mouseFinger ??= event.index;
  if (event.index !== mouseFinger) return undefined;
  const { position } = event;
  const shared = { device, position, globalPosition: position, buttonMask: MOUSE_BUTTON_MASK_LEFT };
  if (event instanceof InputEventScreenDrag) {
    const { relative, screenRelative } = event;
    return Object.assign(new InputEventMouseMotion(), shared, { relative, screenRelative });
  }
  const { pressed, canceled, doubleTap } = event;
  if (!pressed) mouseFinger = undefined;
  return Object.assign(new InputEventMouseButton(), shared, {
    buttonIndex: MOUSE_BUTTON_LEFT,
    buttonMask: pressed ? MOUSE_BUTTON_MASK_LEFT : 0,
    pressed,
    canceled,
    doubleClick: doubleTap,
  });
}

function touchFrom(event: InputEvent): InputEvent | undefined {
  if (event instanceof InputEventMouseButton && event.buttonIndex === MOUSE_BUTTON_LEFT) {
    const { position, pressed, canceled, doubleClick: doubleTap } = event;
    return Object.assign(new InputEventScreenTouch(), { device, position, pressed, canceled, doubleTap });
  }
  if (!(event instanceof InputEventMouseMotion && event.buttonMask & MOUSE_BUTTON_MASK_LEFT))
    return undefined;
  const { position, relative, screenRelative } = event;
  return Object.assign(new InputEventScreenDrag(), { device, position, relative, screenRelative });
}
