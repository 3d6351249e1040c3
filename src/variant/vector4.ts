import { checkCount } from "./math-value";
import { FloatVector } from "./vector-base";

/** A vector of four floats. */
export class Vector4 extends FloatVector<Vector4> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** The index of the Z axis. */
  static readonly AXIS_Z = 2;
  /** The index of the W axis. */
  static readonly AXIS_W = 3;
  /** Every component is 0. */
  static readonly ZERO = new Vector4(0, 0, 0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector4(1, 1, 1, 1);
  /** Every component is infinite. */
  static readonly INF = new Vector4(Infinity, Infinity, Infinity, Infinity);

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
  /** From components. */
  constructor(x: number, y: number, z: number, w: number);
  constructor(
    x: number | { readonly x: number; readonly y: number; readonly z: number; readonly w: number } = 0,
    y = 0,
    z = 0,
    w = 0,
  ) {
    super();
    if (typeof x === "number") {
      this.x = x;
      this.y = y;
      this.z = z;
      this.w = w;
    } else {
      this.x = x.x;
      this.y = x.y;
      this.z = x.z;
      this.w = x.w;
    }
    Object.freeze(this);
  }

  /** From x, y, z, w. */
  static fromArray(numbers: readonly number[]): Vector4 {
    checkCount("Vector4", numbers, 4);
    return new Vector4(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** A copy with another x. */
  withX(x: number): Vector4 {
    return new Vector4(x, this.y, this.z, this.w);
  }

  /** A copy with another y. */
  withY(y: number): Vector4 {
    return new Vector4(this.x, y, this.z, this.w);
  }

  /** A copy with another z. */
  withZ(z: number): Vector4 {
    return new Vector4(this.x, this.y, z, this.w);
  }

  /** A copy with another w. */
  withW(w: number): Vector4 {
    return new Vector4(this.x, this.y, this.z, w);
  }

  /** The dot product. */
  dot(other: Vector4): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** The components x, y, z, w. */
  toArray(): number[] {
    return [this.x, this.y, this.z, this.w];
  }

  protected create(components: readonly number[]): Vector4 {
    return Vector4.fromArray(components);
  }
}
