import { checkCount } from "./math-value";
import { IntVector } from "./vector-base";

/** A 3D vector of 32-bit integers, such as a grid cell. */
export class Vector3i extends IntVector<Vector3i> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** The index of the Z axis. */
  static readonly AXIS_Z = 2;
  /** Every component is 0. */
  static readonly ZERO = new Vector3i(0, 0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector3i(1, 1, 1);
  /** Every component is the lowest 32-bit integer. */
  static readonly MIN = new Vector3i(-0x80000000, -0x80000000, -0x80000000);
  /** Every component is the highest 32-bit integer. */
  static readonly MAX = new Vector3i(0x7fffffff, 0x7fffffff, 0x7fffffff);
  /** One unit along -X. */
  static readonly LEFT = new Vector3i(-1, 0, 0);
  /** One unit along +X. */
  static readonly RIGHT = new Vector3i(1, 0, 0);
  /** One unit along +Y. */
  static readonly UP = new Vector3i(0, 1, 0);
  /** One unit along -Y. */
  static readonly DOWN = new Vector3i(0, -1, 0);
  /** One unit along -Z. */
  static readonly FORWARD = new Vector3i(0, 0, -1);
  /** One unit along +Z. */
  static readonly BACK = new Vector3i(0, 0, 1);

  /** The X component. */
  declare readonly x: number;
  /** The Y component. */
  declare readonly y: number;
  /** The Z component. */
  declare readonly z: number;

  /** Zero, or a copy of a float or integer vector. */
  constructor(from?: { readonly x: number; readonly y: number; readonly z: number });
  /** From components, whose fractions are dropped. */
  constructor(x: number, y: number, z: number);
  constructor(x: number | { readonly x: number; readonly y: number; readonly z: number } = 0, y = 0, z = 0) {
    super();
    if (typeof x === "number") {
      this.x = x | 0;
      this.y = y | 0;
      this.z = z | 0;
    } else {
      this.x = x.x | 0;
      this.y = x.y | 0;
      this.z = x.z | 0;
    }
    Object.freeze(this);
  }

  /** From x, y, z. */
  static fromArray(numbers: readonly number[]): Vector3i {
    checkCount("Vector3i", numbers, 3);
    return new Vector3i(numbers[0], numbers[1], numbers[2]);
  }

  /** A copy with another x. */
  withX(x: number): Vector3i {
    return new Vector3i(x, this.y, this.z);
  }

  /** A copy with another y. */
  withY(y: number): Vector3i {
    return new Vector3i(this.x, y, this.z);
  }

  /** A copy with another z. */
  withZ(z: number): Vector3i {
    return new Vector3i(this.x, this.y, z);
  }

  /** The components x, y, z. */
  toArray(): number[] {
    return [this.x, this.y, this.z];
  }

  protected create(components: readonly number[]): Vector3i {
    return Vector3i.fromArray(components);
  }
}
