import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { type float, type int, type Transform2D, Vector2 } from "../../variant";
import { type ActionStatus, AS_BINDING } from "./actions";
import { type InputEvent, InputEventWithModifiers, statusWithModifiers } from "./input-event";

const BUTTON_NAMES = [
  ...["Left", "Right", "Middle"].map((side) => `${side} Mouse Button`),
  ...["Up", "Down", "Left", "Right"].map((way) => `Mouse Wheel ${way}`),
  ...[1, 2].map((number) => `Mouse Thumb Button ${number}`),
];

/** Something that the user did with the mouse. */
@engineClass({ abstract: true })
export class InputEventMouse extends InputEventWithModifiers {
  /** The `MOUSE_BUTTON_MASK_*` bits of the buttons that are down. */
  @property({ flags: "Left:1,Right:2,Middle:4" })
  accessor buttonMask: int = 0;

  /** Where the pointer is, from the top left corner of the control or viewport that gets the event. */
  @property()
  accessor position: Vector2 = Vector2.ZERO;

  /** Where the pointer is, in the space of a control's `globalPosition`. */
  @property()
  accessor globalPosition: Vector2 = Vector2.ZERO;

  /** A copy whose position is moved by an offset, and then by a transform. */
  xformedBy(transform: Transform2D, localOffset = Vector2.ZERO): this {
    const position = transform.mul(this.position.add(localOffset));
    return quietly(() => Object.assign(this.duplicate(), { position }));
  }
}

/** A mouse button going down or coming up. A turn of the wheel is one of each. */
@engineClass()
export class InputEventMouseButton extends InputEventMouse {
  /** How far the wheel turned, where one notch is 1. */
  @property()
  accessor factor: float = 1;

  /** Which `MOUSE_BUTTON_*` it is. */
  @property()
  accessor buttonIndex: int = 0;

  /** Whether the system took the pointer away while the button was down. */
  @property()
  accessor canceled: boolean = false;

  /** Whether the button went down. */
  @property()
  accessor pressed: boolean = false;

  /** Whether it is the second press of a double click. */
  @property()
  accessor doubleClick: boolean = false;

  /** Whether the button went down. */
  isPressed(): boolean {
    return this.pressed;
  }

  /** Whether both are about the same button and, with `exactMatch`, the same modifiers. */
  isMatch(event: InputEvent | null, exactMatch = true): boolean {
    if (!(event instanceof InputEventMouseButton) || event.buttonIndex !== this.buttonIndex) return false;
    return !exactMatch || event.getModifiersMask() === this.getModifiersMask();
  }

  /** The button and modifiers as text, such as `Ctrl+Left Mouse Button`. */
  asText(): string {
    const name = BUTTON_NAMES[this.buttonIndex - 1] ?? `Button #${this.buttonIndex}`;
    return [super.asText(), name].filter(Boolean).join("+") + (this.doubleClick ? " (Double Click)" : "");
  }

  [AS_BINDING](event: InputEvent, exactMatch: boolean): ActionStatus | undefined {
    return statusWithModifiers(this, event, exactMatch);
  }
}

/** A move of the mouse or pen. */
@engineClass()
export class InputEventMouseMotion extends InputEventMouse {
  /** How hard a pen is pressed, from 0 to 1. */
  @property()
  accessor pressure: float = 0;

  /** How far it moved since the last event, in the space of `position`. */
  @property()
  accessor relative: Vector2 = Vector2.ZERO;

  /** How far it moved since the last event, in the screen's pixels. */
  @property()
  accessor screenRelative: Vector2 = Vector2.ZERO;

  /** A copy whose position and movement are changed by a transform. */
  xformedBy(transform: Transform2D, localOffset = Vector2.ZERO): this {
    const relative = transform.basisXform(this.relative);
    return quietly(() => Object.assign(super.xformedBy(transform, localOffset), { relative }));
  }

  /** Where it moved to, as text. */
  asText(): string {
    return `Mouse motion at position (${this.position})`;
  }
}
