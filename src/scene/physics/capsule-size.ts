import type { GodotObject } from "../../core/godot-object";
import { declarationOf, writeProperty } from "../../core/property-access";
import { coerce } from "../../core/property-info";
import type { float } from "../../variant";

/** The radius and height of a capsule, which push each other so that both ends always fit. */
export class CapsuleSize {
  readonly #shape: GodotObject;
  radius: float;
  height: float;

  constructor(shape: GodotObject, radius: float, height: float) {
    this.#shape = shape;
    this.radius = radius;
    this.height = height;
  }

  setRadius(value: float): void {
    const radius = this.#checked("radius", value);
    if (radius * 2 > this.height) this.#write("height", radius * 2);
    this.#write("radius", radius);
  }

  setHeight(value: float): void {
    const height = this.#checked("height", value);
    if (this.radius * 2 > height) this.#write("radius", height / 2);
    this.#write("height", height);
  }

  setMidHeight(value: float): void {
    if (value < 0) throw new RangeError(`"mid_height" cannot be ${value}.`);
    this.setHeight(this.#checked("mid_height", value) + this.radius * 2);
  }

  #checked(name: string, value: float): float {
    return coerce(declarationOf(this.#shape, name)!, value) as float;
  }

  /** A push is an edit of its own, and comes first. So history has both, and replays only sizes that fit. */
  #write(name: "radius" | "height", value: float): void {
    writeProperty(
      this.#shape,
      declarationOf(this.#shape, name)!,
      value,
      () => this[name],
      (size) => (this[name] = size),
    );
  }
}
