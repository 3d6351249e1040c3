import { quietly } from "../../core/changes";
import { type Action, ALL_DEVICES } from "./actions";
import { type InputEvent, InputEventKey } from "./input-event";
import * as joy from "./joypad-codes";
import { InputEventJoypadButton, InputEventJoypadMotion } from "./joypad-events";
import * as keys from "./keys";

const key = (keycode: number, modifiers: Partial<InputEventKey> = {}): InputEvent =>
  Object.assign(new InputEventKey(), { keycode }, modifiers);
const command = (keycode: number, shiftPressed = false): InputEvent =>
  key(keycode, { commandOrControlAutoremap: true, shiftPressed });
const button = (buttonIndex: number): InputEvent =>
  Object.assign(new InputEventJoypadButton(), { device: ALL_DEVICES, buttonIndex });
const stick = (axis: number, axisValue: number): InputEvent =>
  Object.assign(new InputEventJoypadMotion(), { device: ALL_DEVICES, axis, axisValue });

/** New copies of the `ui_*` actions that every project has, with Godot's bindings. */
export function builtInActions(): Map<string, Action> {
  const bindings = quietly(() => ({
    ui_accept: [key(keys.KEY_ENTER), key(keys.KEY_KP_ENTER), key(keys.KEY_SPACE)],
    ui_select: [button(joy.JOY_BUTTON_Y), key(keys.KEY_SPACE)],
    ui_cancel: [key(keys.KEY_ESCAPE)],
    ui_focus_next: [key(keys.KEY_TAB)],
    ui_focus_prev: [key(keys.KEY_TAB, { shiftPressed: true })],
    ui_left: [key(keys.KEY_LEFT), button(joy.JOY_BUTTON_DPAD_LEFT), stick(joy.JOY_AXIS_LEFT_X, -1)],
    ui_right: [key(keys.KEY_RIGHT), button(joy.JOY_BUTTON_DPAD_RIGHT), stick(joy.JOY_AXIS_LEFT_X, 1)],
    ui_up: [key(keys.KEY_UP), button(joy.JOY_BUTTON_DPAD_UP), stick(joy.JOY_AXIS_LEFT_Y, -1)],
    ui_down: [key(keys.KEY_DOWN), button(joy.JOY_BUTTON_DPAD_DOWN), stick(joy.JOY_AXIS_LEFT_Y, 1)],
    ui_page_up: [key(keys.KEY_PAGEUP)],
    ui_page_down: [key(keys.KEY_PAGEDOWN)],
    ui_home: [key(keys.KEY_HOME)],
    ui_end: [key(keys.KEY_END)],
    ui_menu: [key(keys.KEY_MENU)],
    ui_cut: [command(keys.KEY_X), key(keys.KEY_DELETE, { shiftPressed: true })],
    ui_copy: [command(keys.KEY_C), command(keys.KEY_INSERT)],
    ui_paste: [command(keys.KEY_V), key(keys.KEY_INSERT, { shiftPressed: true })],
    ui_undo: [command(keys.KEY_Z)],
    ui_redo: [command(keys.KEY_Z, true), command(keys.KEY_Y)],
    ui_text_submit: [key(keys.KEY_ENTER), key(keys.KEY_KP_ENTER)],
    ui_text_backspace: [key(keys.KEY_BACKSPACE), key(keys.KEY_BACKSPACE, { shiftPressed: true })],
    ui_text_delete: [key(keys.KEY_DELETE)],
  }));
  return new Map(Object.entries(bindings).map(([name, events]) => [name, { deadzone: 0.5, events }]));
}
