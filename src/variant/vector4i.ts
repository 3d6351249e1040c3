import { checkCount } from "./math-value";
import { IntVector } from "./vector-base";

/** A 4D vector of 32-bit integers, such as a grid cell. */
export class Vector4i extends IntVector<Vector4i> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** The index of the Z axis. */
  static readonly AXIS_Z = 2;
  /** The index of the W axis. */
  static readonly AXIS_W = 3;
  /** Every component is 0. */
  static readonly ZERO = new Vector4i(0, 0, 0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector4i(1, 1, 1, 1);
  /** Every component is the lowest 32-bit integer. */
  static readonly MIN = new Vector4i(-0x80000000, -0x80000000, -0x80000000, -0x80000000);
  /** Every component is the highest 32-bit integer. */
  static readonly MAX = new Vector4i(0x7fffffff, 0x7fffffff, 0x7fffffff, 0x7fffffff);

  /** The X component. */
  declare readonly x: number;
  /** The Y component. */
  declare readonly y: number;
  /** The Z component. */
  declare readonly z: number;
  /** The W component. */
  declare readonly w: number;

  /** Zero, or a copy of a float or integer vector. */
  constructor(from?: { readonly x: number; readonly y: number; readonly z: number; readonly w: number });
  /** From components, whose fractions are dropped. */
  constructor(x: number, y: number, z: number, w: number);
  constructor(
    x: number | { readonly x: number; readonly y: number; readonly z: number; readonly w: number } = 0,
    y = 0,
    z = 0,
    w = 0,
  ) {
    super();
    if (typeof x === "number") {
      this.x = x | 0;
      this.y = y | 0;
      this.z = z | 0;
      this.w = w | 0;
    } else {
      this.x = x.x | 0;
      this.y = x.y | 0;
      this.z = x.z | 0;
      this.w = x.w | 0;
    }
    Object.freeze(this);
  }

  /** From x, y, z, w. */
  static fromArray(numbers: readonly number[]): Vector4i {
    checkCount("Vector4i", numbers, 4);
    return new Vector4i(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** A copy with another x. */
  withX(x: number): Vector4i {
    return new Vector4i(x, this.y, this.z, this.w);
  }

  /** A copy with another y. */
  withY(y: number): Vector4i {
    return new Vector4i(this.x, y, this.z, this.w);
  }

  /** A copy with another z. */
  withZ(z: number): Vector4i {
    return new Vector4i(this.x, this.y, z, this.w);
  }

  /** A copy with another w. */
  withW(w: number): Vector4i {
    return new Vector4i(this.x, this.y, this.z, w);
  }

  /** The components x, y, z, w. */
  toArray(): number[] {
    return [this.x, this.y, this.z, this.w];
  }

  protected create(components: readonly number[]): Vector4i {
    return Vector4i.fromArray(components);
  }
}
