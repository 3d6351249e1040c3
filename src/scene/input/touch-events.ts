import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { type int, type Transform2D, Vector2 } from "../../variant";
import { InputEvent } from "./input-event";

/** A finger touching the screen or leaving it. */
@engineClass()
export class InputEventScreenTouch extends InputEvent {
  /** Which finger it is: the lowest number that was free when it touched. */
  @property()
  accessor index: int = 0;

  /** Where the finger is, in the viewport. */
  @property()
  accessor position: Vector2 = Vector2.ZERO;

  /** Whether the system took the touch away. */
  @property()
  accessor canceled: boolean = false;

  /** Whether the finger came down. */
  @property()
  accessor pressed: boolean = false;

  /** Whether it is the second touch of a double tap. */
  @property()
  accessor doubleTap: boolean = false;

  /** Whether the finger came down. */
  isPressed(): boolean {
    return this.pressed;
  }

  /** A copy whose position is moved by an offset, and then by a transform. */
  xformedBy(transform: Transform2D, localOffset = Vector2.ZERO): this {
    const position = transform.mul(this.position.add(localOffset));
    return quietly(() => Object.assign(this.duplicate(), { position }));
  }

  /** What the finger did and where, as text. */
  asText(): string {
    return `Screen ${this.pressed ? "touched" : "released"} at ${this.position} by finger ${this.index}`;
  }
}

/** A finger moving on the screen. */
@engineClass()
export class InputEventScreenDrag extends InputEvent {
  /** Which finger it is. */
  @property()
  accessor index: int = 0;

  /** Where the finger is, in the viewport. */
  @property()
  accessor position: Vector2 = Vector2.ZERO;

  /** How far it moved since the last event, in the space of `position`. */
  @property()
  accessor relative: Vector2 = Vector2.ZERO;

  /** How far it moved since the last event, in the screen's pixels. */
  @property()
  accessor screenRelative: Vector2 = Vector2.ZERO;

  /** A copy whose position and movement are changed by a transform. */
  xformedBy(transform: Transform2D, localOffset = Vector2.ZERO): this {
    const position = transform.mul(this.position.add(localOffset));
    const relative = transform.basisXform(this.relative);
    return quietly(() => Object.assign(this.duplicate(), { position, relative }));
  }

  /** Where the finger moved to, as text. */
  asText(): string {
    return `Screen dragged to ${this.position} by finger ${this.index}`;
  }
}
