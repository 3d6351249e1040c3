import { EULER_ORDER_YXZ, rowsToEuler } from "./euler";
import { acos, isZeroApprox } from "./math-functions";
import { checkCount, MathValue, printShortReal } from "./math-value";
import { Vector3 } from "./vector3";

/** A `Basis`, named by its shape because that class builds on this one. */
interface Columns {
  readonly x: Vector3;
  readonly y: Vector3;
  readonly z: Vector3;
}

/** A 3D rotation that blends smoothly. Rotating needs a length of 1. */
export class Quaternion extends MathValue {
  /** No rotation. */
  static readonly IDENTITY = new Quaternion();

  /** The first imaginary part. */
  declare readonly x: number;
  /** The second imaginary part. */
  declare readonly y: number;
  /** The third imaginary part. */
  declare readonly z: number;
  /** The real part. */
  declare readonly w: number;

  /** No rotation, a copy, or the rotation of an unscaled basis. */
  constructor(from?: Quaternion | Columns);
  /** A turn about a unit axis, in radians. */
  constructor(axis: Vector3, angle: number);
  /** The shortest turn from one direction to another. */
  constructor(arcFrom: Vector3, arcTo: Vector3);
  /** From four components. */
  constructor(x: number, y: number, z: number, w: number);
  constructor(a: number | Vector3 | Quaternion | Columns = 0, b: number | Vector3 = 0, z = 0, w = 1) {
    super();
    if (typeof a === "number") {
      this.x = a;
      this.y = b as number;
      this.z = z;
      this.w = w;
    } else {
      const from =
        a instanceof Quaternion
          ? a
          : a instanceof Vector3
            ? typeof b === "number"
              ? fromAxis(a, b)
              : fromArc(a, b)
            : fromColumns(a);
      this.x = from.x;
      this.y = from.y;
      this.z = from.z;
      this.w = from.w;
    }
    Object.freeze(this);
  }

  /** From x, y, z and w. */
  static fromArray(numbers: readonly number[]): Quaternion {
    checkCount("Quaternion", numbers, 4);
    return new Quaternion(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** From Euler angles in radians, in YXZ order. */
  static fromEuler(euler: Vector3): Quaternion {
    return fromAxis(Vector3.UP, euler.y)
      .mul(fromAxis(Vector3.RIGHT, euler.x))
      .mul(fromAxis(Vector3.BACK, euler.z));
  }

  /** A copy with another x. */
  withX(x: number): Quaternion {
    return new Quaternion(x, this.y, this.z, this.w);
  }

  /** A copy with another y. */
  withY(y: number): Quaternion {
    return new Quaternion(this.x, y, this.z, this.w);
  }

  /** A copy with another z. */
  withZ(z: number): Quaternion {
    return new Quaternion(this.x, this.y, z, this.w);
  }

  /** A copy with another w. */
  withW(w: number): Quaternion {
    return new Quaternion(this.x, this.y, this.z, w);
  }

  /** Adds component by component. */
  add(other: Quaternion): Quaternion {
    return new Quaternion(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** Subtracts component by component. */
  sub(other: Quaternion): Quaternion {
    return this.add(other.neg());
  }

  /** Rotates a vector. */
  mul(vector: Vector3): Vector3;
  /** Combines two rotations, the argument acting first, or scales every component. */
  mul(by: Quaternion | number): Quaternion;
  mul(by: Vector3 | Quaternion | number): Vector3 | Quaternion {
    const { x, y, z, w } = this;
    if (typeof by === "number") return new Quaternion(x * by, y * by, z * by, w * by);
    if (by instanceof Quaternion) {
      return new Quaternion(
        w * by.x + x * by.w + y * by.z - z * by.y,
        w * by.y + y * by.w + z * by.x - x * by.z,
        w * by.z + z * by.w + x * by.y - y * by.x,
        w * by.w - x * by.x - y * by.y - z * by.z,
      );
    }
    const tx = 2 * (y * by.z - z * by.y),
      ty = 2 * (z * by.x - x * by.z),
      tz = 2 * (x * by.y - y * by.x);
    return new Vector3(
      by.x + w * tx + y * tz - z * ty,
      by.y + w * ty + z * tx - x * tz,
      by.z + w * tz + x * ty - y * tx,
    );
  }

  /** Divides every component. */
  div(by: number): Quaternion {
    return this.mul(1 / by);
  }

  /** Flips every sign, which gives the same rotation. */
  neg(): Quaternion {
    return new Quaternion(0 - this.x, 0 - this.y, 0 - this.z, 0 - this.w);
  }

  /** The dot product. */
  dot(other: Quaternion): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** The squared length. */
  lengthSquared(): number {
    return this.dot(this);
  }

  /** The length, 1 for a rotation. */
  length(): number {
    return Math.sqrt(this.dot(this));
  }

  /** A copy of length 1. */
  normalized(): Quaternion {
    return this.div(this.length());
  }

  /** Whether the length is about 1. */
  isNormalized(): boolean {
    return Math.abs(this.dot(this) - 1) < 0.001;
  }

  /** The opposite rotation. */
  inverse(): Quaternion {
    return new Quaternion(0 - this.x, 0 - this.y, 0 - this.z, this.w);
  }

  /** The angle between two rotations, in radians. */
  angleTo(to: Quaternion): number {
    return 2 * acos(Math.abs(this.dot(to)));
  }

  /** How far this turns, in radians. */
  getAngle(): number {
    return 2 * acos(this.w);
  }

  /** The axis this turns about. */
  getAxis(): Vector3 {
    return new Vector3(this.x, this.y, this.z).normalized();
  }

  /** This rotation as Euler angles, in radians. */
  getEuler(order = EULER_ORDER_YXZ): Vector3 {
    const unit = this.normalized();
    const [x, y, z] = [Vector3.RIGHT, Vector3.UP, Vector3.BACK].map((axis) => unit.mul(axis));
    return rowsToEuler([x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z], order);
  }

  /** Blends toward `to` at an even speed, the short way round. */
  slerp(to: Quaternion, weight: number): Quaternion {
    return this.slerpni(this.dot(to) < 0 ? to.neg() : to, weight);
  }

  /** Blends toward `to` at an even speed, even if that is the long way round. */
  slerpni(to: Quaternion, weight: number): Quaternion {
    const arc = acos(this.dot(to));
    const sine = Math.sin(arc);
    if (isZeroApprox(sine)) return arc > 1 ? this : this.add(to.sub(this).mul(weight));
    return this.mul(Math.sin((1 - weight) * arc) / sine).add(to.mul(Math.sin(weight * arc) / sine));
  }

  /** The components x, y, z and w. */
  toArray(): number[] {
    return [this.x, this.y, this.z, this.w];
  }

  /** The quaternion as Godot prints it: `(0, 0, 0, 1)`. */
  toString(): string {
    return `(${this.toArray().map(printShortReal).join(", ")})`;
  }
}

function fromAxis(axis: Vector3, angle: number): Quaternion {
  const length = axis.length();
  if (length === 0) return Quaternion.IDENTITY;
  const k = Math.sin(angle / 2) / length;
  return new Quaternion(axis.x * k, axis.y * k, axis.z * k, Math.cos(angle / 2));
}

function fromArc(from: Vector3, to: Vector3): Quaternion {
  const axis = from.normalized().cross(to.normalized());
  if (axis.length() > 1e-9) return fromAxis(axis, from.angleTo(to));
  return from.dot(to) < 0
    ? fromAxis(
        from.cross(
          Math.abs(from.x) <= Math.abs(from.y) && Math.abs(from.x) <= Math.abs(from.z)
            ? Vector3.RIGHT
            : Vector3.UP,
        ),
        Math.PI,
      )
    : Quaternion.IDENTITY;
}

// Each branch solves for a component that is sure to be far from zero.
function fromColumns({ x, y, z }: Columns): Quaternion {
  const trace = x.x + y.y + z.z;
  if (trace > 0) return new Quaternion(y.z - z.y, z.x - x.z, x.y - y.x, 1 + trace).normalized();
  if (x.x >= y.y && x.x >= z.z)
    return new Quaternion(1 + 2 * x.x - trace, x.y + y.x, x.z + z.x, y.z - z.y).normalized();
  if (y.y >= z.z) return new Quaternion(x.y + y.x, 1 + 2 * y.y - trace, y.z + z.y, z.x - x.z).normalized();
  return new Quaternion(x.z + z.x, y.z + z.y, 1 + 2 * z.z - trace, x.y - y.x).normalized();
}
