import { checkCount } from "./math-value";
import { FloatVector } from "./vector-base";

/** A point or direction in 3D. Y points up and -Z forward. */
export class Vector3 extends FloatVector<Vector3> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** The index of the Z axis. */
  static readonly AXIS_Z = 2;
  /** Every component is 0. */
  static readonly ZERO = new Vector3(0, 0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector3(1, 1, 1);
  /** Every component is infinite. */
  static readonly INF = new Vector3(Infinity, Infinity, Infinity);
  /** One unit along -X. */
  static readonly LEFT = new Vector3(-1, 0, 0);
  /** One unit along +X. */
  static readonly RIGHT = new Vector3(1, 0, 0);
  /** One unit along +Y. */
  static readonly UP = new Vector3(0, 1, 0);
  /** One unit along -Y. */
  static readonly DOWN = new Vector3(0, -1, 0);
  /** One unit along -Z. */
  static readonly FORWARD = new Vector3(0, 0, -1);
  /** One unit along +Z. */
  static readonly BACK = new Vector3(0, 0, 1);
  /** An imported model's left: +X. */
  static readonly MODEL_LEFT = new Vector3(1, 0, 0);
  /** An imported model's right: -X. */
  static readonly MODEL_RIGHT = new Vector3(-1, 0, 0);
  /** An imported model's top: +Y. */
  static readonly MODEL_TOP = new Vector3(0, 1, 0);
  /** An imported model's bottom: -Y. */
  static readonly MODEL_BOTTOM = new Vector3(0, -1, 0);
  /** An imported model's front: +Z. */
  static readonly MODEL_FRONT = new Vector3(0, 0, 1);
  /** An imported model's rear: -Z. */
  static readonly MODEL_REAR = new Vector3(0, 0, -1);

  /** The X component. */
  declare readonly x: number;
  /** The Y component. */
  declare readonly y: number;
  /** The Z component. */
  declare readonly z: number;

  /** Zero, or a copy of a float or integer vector. */
  constructor(from?: { readonly x: number; readonly y: number; readonly z: number });
  /** From components. */
  constructor(x: number, y: number, z: number);
  constructor(x: number | { readonly x: number; readonly y: number; readonly z: number } = 0, y = 0, z = 0) {
    super();
    if (typeof x === "number") {
      this.x = x;
      this.y = y;
      this.z = z;
    } else {
      this.x = x.x;
      this.y = x.y;
      this.z = x.z;
    }
    Object.freeze(this);
  }

  /** From x, y, z. */
  static fromArray(numbers: readonly number[]): Vector3 {
    checkCount("Vector3", numbers, 3);
    return new Vector3(numbers[0], numbers[1], numbers[2]);
  }

  /** A copy with another x. */
  withX(x: number): Vector3 {
    return new Vector3(x, this.y, this.z);
  }

  /** A copy with another y. */
  withY(y: number): Vector3 {
    return new Vector3(this.x, y, this.z);
  }

  /** A copy with another z. */
  withZ(z: number): Vector3 {
    return new Vector3(this.x, this.y, z);
  }

  /** The sum of two vectors. */
  override add(other: Vector3): Vector3 {
    return new Vector3(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** This vector minus another. */
  override sub(other: Vector3): Vector3 {
    return new Vector3(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** Multiplies by a number, or component by component. */
  override mul(by: Vector3 | number): Vector3 {
    return typeof by === "number"
      ? new Vector3(this.x * by, this.y * by, this.z * by)
      : new Vector3(this.x * by.x, this.y * by.y, this.z * by.z);
  }

  /** Divides by a number, or component by component. */
  override div(by: Vector3 | number): Vector3 {
    return typeof by === "number"
      ? new Vector3(this.x / by, this.y / by, this.z / by)
      : new Vector3(this.x / by.x, this.y / by.y, this.z / by.z);
  }

  /** The opposite vector. */
  override neg(): Vector3 {
    return new Vector3(0 - this.x, 0 - this.y, 0 - this.z);
  }

  /** Whether `other` is a Vector3 with exactly the same components. */
  override equals(other: unknown): boolean {
    return other instanceof Vector3 && this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** The dot product. */
  dot(other: Vector3): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** The cross product, perpendicular to both by the right-hand rule. */
  cross(other: Vector3): Vector3 {
    return new Vector3(
      this.y * other.z - this.z * other.y,
      this.z * other.x - this.x * other.z,
      this.x * other.y - this.y * other.x,
    );
  }

  /** The angle to another vector, from 0 to PI. */
  angleTo(to: Vector3): number {
    return Math.atan2(this.cross(to).length(), this.dot(to));
  }

  /** The angle to another vector, negative if clockwise as seen from the tip of `axis`. */
  signedAngleTo(to: Vector3, axis: Vector3): number {
    return this.cross(to).dot(axis) < 0 ? -this.angleTo(to) : this.angleTo(to);
  }

  /** Turns about a unit axis by an angle in radians. */
  rotated(axis: Vector3, angle: number): Vector3 {
    const along = axis.mul(this.dot(axis));
    return along.add(this.sub(along).mul(Math.cos(angle))).add(axis.cross(this).mul(Math.sin(angle)));
  }

  /** Blends direction and length toward `to`, along an arc. */
  slerp(to: Vector3, weight: number): Vector3 {
    const axis = this.cross(to);
    if (axis.lengthSquared() === 0) return this.lerp(to, weight);
    return this.rotated(axis.normalized(), this.angleTo(to) * weight).mul(
      1 + (to.length() / this.length() - 1) * weight,
    );
  }

  /** The components x, y, z. */
  toArray(): number[] {
    return [this.x, this.y, this.z];
  }

  protected create(components: readonly number[]): Vector3 {
    return Vector3.fromArray(components);
  }
}
