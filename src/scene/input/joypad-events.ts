import { engineClass, property } from "../../core/declare";
import type { float, int } from "../../variant";
import { type ActionStatus, ALL_DEVICES, AS_BINDING, switchStatus } from "./actions";
import { InputEvent } from "./input-event";

/** By `JOY_BUTTON_*`. */
export const JOY_BUTTON_NAMES = [
  ...["Bottom Action, A", "Right Action, B", "Left Action, X", "Top Action, Y", "Back", "Guide", "Start"],
  ...["Left Stick", "Right Stick", "Left Shoulder", "Right Shoulder"],
  ...["Up", "Down", "Left", "Right"].map((way) => `D-pad ${way}`),
];

/** By `JOY_AXIS_*`: the names of its negative and positive ends. A trigger has no negative one. */
export const JOY_AXIS_NAMES = [
  ...["Left", "Right"].flatMap((side) => [
    [`${side} Stick Left`, `${side} Stick Right`],
    [`${side} Stick Up`, `${side} Stick Down`],
  ]),
  ["", "Left Trigger"],
  ["", "Right Trigger"],
];

/** A joypad's button going down or coming up. */
@engineClass()
export class InputEventJoypadButton extends InputEvent {
  /** Which `JOY_BUTTON_*` it is. */
  @property()
  accessor buttonIndex: int = 0;

  /** Whether the button went down. */
  @property()
  accessor pressed: boolean = false;

  /** Whether the button went down. */
  isPressed(): boolean {
    return this.pressed;
  }

  /** Whether both are about the same button. */
  isMatch(event: InputEvent | null, _exactMatch = true): boolean {
    return event instanceof InputEventJoypadButton && event.buttonIndex === this.buttonIndex;
  }

  /** The button as text, such as `Joypad Button 6 (Start)`. */
  asText(): string {
    return named(`Joypad Button ${this.buttonIndex}`, JOY_BUTTON_NAMES[this.buttonIndex]);
  }

  [AS_BINDING](event: InputEvent): ActionStatus | undefined {
    return this.isMatch(event) && hears(this, event) ? switchStatus(event.isPressed()) : undefined;
  }
}

/** A move of a joypad's stick or trigger. */
@engineClass()
export class InputEventJoypadMotion extends InputEvent {
  /** Which `JOY_AXIS_*` it is. */
  @property()
  accessor axis: int = 0;

  /** Where the axis is, from -1 to 1. */
  @property()
  accessor axisValue: float = 0;

  /** Whether the axis is at least halfway to an end. */
  isPressed(): boolean {
    return Math.abs(this.axisValue) >= 0.5;
  }

  /** Whether both are about the same axis and, with `exactMatch`, the same end of it. */
  isMatch(event: InputEvent | null, exactMatch = true): boolean {
    if (!(event instanceof InputEventJoypadMotion) || event.axis !== this.axis) return false;
    return !exactMatch || event.axisValue < 0 === this.axisValue < 0;
  }

  /** The axis and its end as text, such as `Joypad Axis 0 - (Left Stick Left)`. */
  asText(): string {
    const end = Number(this.axisValue >= 0);
    return named(`Joypad Axis ${this.axis} ${"-+"[end]}`, JOY_AXIS_NAMES[this.axis]?.[end]);
  }

  [AS_BINDING](event: InputEvent, exactMatch: boolean, deadzone: number): ActionStatus | undefined {
    if (!this.isMatch(event, exactMatch) || !hears(this, event)) return undefined;
    const rawStrength = Math.max(0, (event as this).axisValue * (this.axisValue < 0 ? -1 : 1));
    const pressed = rawStrength > 0 && rawStrength >= deadzone;
    const beyond = deadzone < 1 ? Math.min(1, (rawStrength - deadzone) / (1 - deadzone)) : 1;
    return { pressed, strength: pressed ? beyond : 0, rawStrength };
  }
}

function hears(binding: InputEvent, event: InputEvent): boolean {
  return binding.device === ALL_DEVICES || binding.device === event.device;
}

function named(text: string, name: string | undefined): string {
  return name ? `${text} (${name})` : text;
}
