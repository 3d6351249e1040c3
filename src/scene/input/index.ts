export * from "./buttons-and-masks";
export { InputEvent, InputEventKey, InputEventWithModifiers } from "./input-event";
export * from "./keys";
export { InputEventMouse, InputEventMouseButton, InputEventMouseMotion } from "./mouse-events";
export { Shortcut } from "./shortcut";
