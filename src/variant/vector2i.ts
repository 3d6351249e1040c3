import { checkCount } from "./math-value";
import { IntVector } from "./vector-base";

/** A 2D vector of 32-bit integers, such as a grid cell. */
export class Vector2i extends IntVector<Vector2i> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** Every component is 0. */
  static readonly ZERO = new Vector2i(0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector2i(1, 1);
  /** Every component is the lowest 32-bit integer. */
  static readonly MIN = new Vector2i(-0x80000000, -0x80000000);
  /** Every component is the highest 32-bit integer. */
  static readonly MAX = new Vector2i(0x7fffffff, 0x7fffffff);
  /** One unit along -X. */
  static readonly LEFT = new Vector2i(-1, 0);
  /** One unit along +X. */
  static readonly RIGHT = new Vector2i(1, 0);
  /** One unit along -Y. */
  static readonly UP = new Vector2i(0, -1);
  /** One unit along +Y. */
  static readonly DOWN = new Vector2i(0, 1);

  /** The X component. */
  declare readonly x: number;
  /** The Y component. */
  declare readonly y: number;

  /** Zero, or a copy of a float or integer vector. */
  constructor(from?: { readonly x: number; readonly y: number });
  /** From components, whose fractions are dropped. */
  constructor(x: number, y: number);
  constructor(x: number | { readonly x: number; readonly y: number } = 0, y = 0) {
    super();
    if (typeof x === "number") {
      this.x = x | 0;
      this.y = y | 0;
    } else {
      this.x = x.x | 0;
      this.y = x.y | 0;
    }
    Object.freeze(this);
  }

  /** From x, y. */
  static fromArray(numbers: readonly number[]): Vector2i {
    checkCount("Vector2i", numbers, 2);
    return new Vector2i(numbers[0], numbers[1]);
  }

  /** A copy with another x. */
  withX(x: number): Vector2i {
    return new Vector2i(x, this.y);
  }

  /** A copy with another y. */
  withY(y: number): Vector2i {
    return new Vector2i(this.x, y);
  }

  /** The ratio of x to y. */
  aspect(): number {
    return this.x / this.y;
  }

  /** The components x, y. */
  toArray(): number[] {
    return [this.x, this.y];
  }

  protected create(components: readonly number[]): Vector2i {
    return Vector2i.fromArray(components);
  }
}
