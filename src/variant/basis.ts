import { EULER_ORDER_YXZ, eulerToRows, rowsToEuler } from "./euler";
import { isEqualApprox, isZeroApprox } from "./math-functions";
import { checkCount, MathValue } from "./math-value";
import { Quaternion } from "./quaternion";
import { Vector3 } from "./vector3";

/** A 3×3 matrix of rotation, scale and shear. `x`, `y` and `z` are its columns. */
export class Basis extends MathValue {
  /** No rotation or scale. */
  static readonly IDENTITY = new Basis();
  /** Mirrors the X axis. */
  static readonly FLIP_X = Basis.fromScale(new Vector3(-1, 1, 1));
  /** Mirrors the Y axis. */
  static readonly FLIP_Y = Basis.fromScale(new Vector3(1, -1, 1));
  /** Mirrors the Z axis. */
  static readonly FLIP_Z = Basis.fromScale(new Vector3(1, 1, -1));

  /** Where the X axis ends up. */
  declare readonly x: Vector3;
  /** Where the Y axis ends up. */
  declare readonly y: Vector3;
  /** Where the Z axis ends up. */
  declare readonly z: Vector3;

  /** The identity, a copy, or a quaternion's rotation. */
  constructor(from?: Basis | Quaternion);
  /** A turn about a unit axis, in radians. */
  constructor(axis: Vector3, angle: number);
  /** From three columns. */
  constructor(x: Vector3, y: Vector3, z: Vector3);
  constructor(
    a: Vector3 | Basis | Quaternion = Vector3.RIGHT,
    b: Vector3 | number = Vector3.UP,
    z = Vector3.BACK,
  ) {
    super();
    if (a instanceof Vector3 && typeof b !== "number") {
      this.x = a;
      this.y = b;
      this.z = z;
    } else {
      const from =
        a instanceof Basis ? a : fromQuaternion(a instanceof Vector3 ? new Quaternion(a, b as number) : a);
      this.x = from.x;
      this.y = from.y;
      this.z = from.z;
    }
    Object.freeze(this);
  }

  /** From nine numbers, row by row. */
  static fromArray(numbers: readonly number[]): Basis {
    checkCount("Basis", numbers, 9);
    return new Basis(
      new Vector3(numbers[0], numbers[3], numbers[6]),
      new Vector3(numbers[1], numbers[4], numbers[7]),
      new Vector3(numbers[2], numbers[5], numbers[8]),
    );
  }

  /** A rotation from Euler angles in radians. */
  static fromEuler(euler: Vector3, order = EULER_ORDER_YXZ): Basis {
    return Basis.fromArray(eulerToRows(euler, order));
  }

  /** A scale with no rotation. */
  static fromScale(scale: Vector3): Basis {
    return new Basis(new Vector3(scale.x, 0, 0), new Vector3(0, scale.y, 0), new Vector3(0, 0, scale.z));
  }

  /** A rotation that points -Z (+Z with `useModelFront`) along `target`. A zero target gives the identity. */
  static lookingAt(target: Vector3, up = Vector3.UP, useModelFront = false): Basis {
    if (target.isZeroApprox()) return Basis.IDENTITY;
    const z = (useModelFront ? target : target.neg()).normalized();
    let side = up.cross(z);
    // Looking straight along `up` leaves the roll open, so any side will do.
    if (side.isZeroApprox()) side = (Math.abs(z.x) < 0.9 ? Vector3.RIGHT : Vector3.BACK).slide(z);
    const x = side.normalized();
    return new Basis(x, z.cross(x), z);
  }

  /** A copy with another X column. */
  withX(x: Vector3): Basis {
    return new Basis(x, this.y, this.z);
  }

  /** A copy with another Y column. */
  withY(y: Vector3): Basis {
    return new Basis(this.x, y, this.z);
  }

  /** A copy with another Z column. */
  withZ(z: Vector3): Basis {
    return new Basis(this.x, this.y, z);
  }

  /** Transforms a vector. */
  mul(vector: Vector3): Vector3;
  /** Combines two bases, the argument acting first, or scales every entry. */
  mul(by: Basis | number): Basis;
  mul(by: Vector3 | Basis | number): Vector3 | Basis {
    if (typeof by === "number") return new Basis(this.x.mul(by), this.y.mul(by), this.z.mul(by));
    if (by instanceof Basis)
      return new Basis(transform(this, by.x), transform(this, by.y), transform(this, by.z));
    return transform(this, by);
  }

  /** Divides every entry. */
  div(by: number): Basis {
    return new Basis(this.x.div(by), this.y.div(by), this.z.div(by));
  }

  /** The factor by which volumes change: negative if mirrored, 0 if flattened. */
  determinant(): number {
    const { x, y, z } = this;
    return x.x * (y.y * z.z - y.z * z.y) + x.y * (y.z * z.x - y.x * z.z) + x.z * (y.x * z.y - y.y * z.x);
  }

  /** Swaps rows and columns. */
  transposed(): Basis {
    const { x, y, z } = this;
    return new Basis(new Vector3(x.x, y.x, z.x), new Vector3(x.y, y.y, z.y), new Vector3(x.z, y.z, z.z));
  }

  /** The basis that undoes this one. It is not finite if the determinant is 0. */
  inverse(): Basis {
    const a = this.y.cross(this.z),
      b = this.z.cross(this.x),
      c = this.x.cross(this.y);
    const k = 1 / this.x.dot(a);
    return new Basis(
      new Vector3(a.x * k, b.x * k, c.x * k),
      new Vector3(a.y * k, b.y * k, c.y * k),
      new Vector3(a.z * k, b.z * k, c.z * k),
    );
  }

  /** Makes the axes perpendicular and of length 1, keeping the direction of X. */
  orthonormalized(): Basis {
    const x = this.x.normalized();
    const y = this.y.slide(x).normalized();
    return new Basis(x, y, this.z.slide(x).slide(y).normalized());
  }

  /** Whether the axes are perpendicular and equally long. */
  isConformal(): boolean {
    const { x, y, z } = this;
    return (
      [y, z].every((axis) => isEqualApprox(x.dot(x), axis.dot(axis))) &&
      [x.dot(y), x.dot(z), y.dot(z)].every(isZeroApprox)
    );
  }

  /** The length of each axis. All three are negative if the basis mirrors. */
  getScale(): Vector3 {
    const sign = this.determinant() < 0 ? -1 : 1;
    return new Vector3(sign * this.x.length(), sign * this.y.length(), sign * this.z.length());
  }

  /** The rotation as Euler angles in radians, with the scale of `getScale` taken out. */
  getEuler(order = EULER_ORDER_YXZ): Vector3 {
    return rowsToEuler(rotationOf(this).toArray(), order);
  }

  /** The rotation, with the scale of `getScale` taken out. */
  getRotationQuaternion(): Quaternion {
    return new Quaternion(rotationOf(this));
  }

  /** Turns about a unit axis of the parent's space. */
  rotated(axis: Vector3, angle: number): Basis {
    return new Basis(axis, angle).mul(this);
  }

  /** Scales along the parent's axes. */
  scaled(scale: Vector3): Basis {
    return new Basis(this.x.mul(scale), this.y.mul(scale), this.z.mul(scale));
  }

  /** Scales along the basis's own axes. */
  scaledLocal(scale: Vector3): Basis {
    return new Basis(this.x.mul(scale.x), this.y.mul(scale.y), this.z.mul(scale.z));
  }

  /** Blends rotation and scale toward `to`. */
  slerp(to: Basis, weight: number): Basis {
    const rotation = this.getRotationQuaternion().slerp(to.getRotationQuaternion(), weight);
    return new Basis(rotation).scaledLocal(this.getScale().lerp(to.getScale(), weight));
  }

  /** The dot product with the X column. */
  tdotx(vector: Vector3): number {
    return this.x.dot(vector);
  }

  /** The dot product with the Y column. */
  tdoty(vector: Vector3): number {
    return this.y.dot(vector);
  }

  /** The dot product with the Z column. */
  tdotz(vector: Vector3): number {
    return this.z.dot(vector);
  }

  /** Whether `other` is a Basis with exactly the same entries. */
  override equals(other: unknown): boolean {
    return (
      other instanceof Basis && this.x.equals(other.x) && this.y.equals(other.y) && this.z.equals(other.z)
    );
  }

  /** The nine entries, row by row. */
  toArray(): number[] {
    const { x, y, z } = this;
    return [x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z];
  }

  /** The columns as Godot prints them. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, Z: ${this.z}]`;
  }
}

function transform({ x, y, z }: Basis, v: Vector3): Vector3 {
  return new Vector3(
    x.x * v.x + y.x * v.y + z.x * v.z,
    x.y * v.x + y.y * v.y + z.y * v.z,
    x.z * v.x + y.z * v.y + z.z * v.z,
  );
}

function fromQuaternion(quaternion: Quaternion): Basis {
  const { x, y, z, w } = quaternion;
  const k = 2 / (quaternion.lengthSquared() || 1);
  return new Basis(
    new Vector3(1 - k * (y * y + z * z), k * (x * y + w * z), k * (x * z - w * y)),
    new Vector3(k * (x * y - w * z), 1 - k * (x * x + z * z), k * (y * z + w * x)),
    new Vector3(k * (x * z + w * y), k * (y * z - w * x), 1 - k * (x * x + y * y)),
  );
}

function rotationOf(basis: Basis): Basis {
  const unit = basis.orthonormalized();
  return unit.determinant() < 0 ? unit.mul(-1) : unit;
}
