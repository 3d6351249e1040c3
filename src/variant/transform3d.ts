import { AABB } from "./aabb";
import { Basis } from "./basis";
import { checkCount, MathValue } from "./math-value";
import { Plane } from "./plane";
import { Vector3 } from "./vector3";
import type { Vector4 } from "./vector4";

/** A `Projection`, named by its shape because that class builds on this one. */
interface Columns {
  readonly x: Vector4;
  readonly y: Vector4;
  readonly z: Vector4;
  readonly w: Vector4;
}

/** A position, rotation and scale in 3D. */
export class Transform3D extends MathValue {
  /** Changes nothing. */
  static readonly IDENTITY = new Transform3D();
  /** Mirrors the X axis. */
  static readonly FLIP_X = new Transform3D(Basis.FLIP_X);
  /** Mirrors the Y axis. */
  static readonly FLIP_Y = new Transform3D(Basis.FLIP_Y);
  /** Mirrors the Z axis. */
  static readonly FLIP_Z = new Transform3D(Basis.FLIP_Z);

  /** The rotation, scale and shear. */
  declare readonly basis: Basis;
  /** The position. */
  declare readonly origin: Vector3;

  /** The identity, a copy, or a projection without its last row. */
  constructor(from?: Transform3D | Columns);
  /** From a basis and a position. */
  constructor(basis: Basis, origin?: Vector3);
  /** From three axes and a position. */
  constructor(x: Vector3, y: Vector3, z: Vector3, origin: Vector3);
  constructor(
    a: Transform3D | Columns | Basis | Vector3 = Basis.IDENTITY,
    b = Vector3.ZERO,
    z = Vector3.BACK,
    origin = Vector3.ZERO,
  ) {
    super();
    if (a instanceof Basis) {
      this.basis = a;
      this.origin = b;
    } else if (a instanceof Vector3) {
      this.basis = new Basis(a, b, z);
      this.origin = origin;
    } else if (a instanceof Transform3D) {
      this.basis = a.basis;
      this.origin = a.origin;
    } else {
      this.basis = new Basis(new Vector3(a.x), new Vector3(a.y), new Vector3(a.z));
      this.origin = new Vector3(a.w);
    }
    Object.freeze(this);
  }

  /** From the basis row by row, then the origin. */
  static fromArray(numbers: readonly number[]): Transform3D {
    checkCount("Transform3D", numbers, 12);
    let isUnturned = true;
    for (let at = 0; at < 9; at++) isUnturned &&= Object.is(numbers[at], at % 4 ? 0 : 1);
    return new Transform3D(
      isUnturned ? Basis.IDENTITY : Basis.fromArray(numbers.slice(0, 9)),
      new Vector3(numbers[9], numbers[10], numbers[11]),
    );
  }

  /** A copy with another basis. */
  withBasis(basis: Basis): Transform3D {
    return new Transform3D(basis, this.origin);
  }

  /** A copy at another position. */
  withOrigin(origin: Vector3): Transform3D {
    return new Transform3D(this.basis, origin);
  }

  /** Transforms a point. */
  mul(point: Vector3): Vector3;
  /** The smallest box that holds the transformed box. */
  mul(box: AABB): AABB;
  /** Transforms a plane. */
  mul(plane: Plane): Plane;
  /** Transforms each point. */
  mul(points: readonly Vector3[]): Vector3[];
  /** Combines two transforms, as `parent.mul(child)`, or scales every entry. */
  mul(by: Transform3D | number): Transform3D;
  mul(by: Vector3 | AABB | Plane | readonly Vector3[] | Transform3D | number) {
    if (by instanceof Transform3D) {
      // Most nodes of a large scene are not turned, or their parent is not, and then share a basis.
      const { basis } = this;
      const both =
        basis === Basis.IDENTITY ? by.basis : by.basis === Basis.IDENTITY ? basis : basis.mul(by.basis);
      return new Transform3D(both, transformPoint(this, by.origin));
    }
    if (by instanceof Vector3) return transformPoint(this, by);
    if (by instanceof AABB) return transformBox(this, by);
    if (by instanceof Plane) {
      const normal = this.basis.inverse().transposed().mul(by.normal).normalized();
      return new Plane(normal, transformPoint(this, by.getCenter()));
    }
    if (typeof by === "number") return new Transform3D(this.basis.mul(by), this.origin.mul(by));
    if (Array.isArray(by)) return by.map((point: Vector3) => transformPoint(this, point));
    throw new TypeError(
      `A Transform3D multiplies a Vector3, AABB, Plane, Transform3D, array or number, got ${by}.`,
    );
  }

  /** Divides every entry. */
  div(by: number): Transform3D {
    return new Transform3D(this.basis.div(by), this.origin.div(by));
  }

  /** Undoes a transform that has no scale or shear. For any other, use `affineInverse`. */
  inverse(): Transform3D {
    const basis = this.basis.transposed();
    return new Transform3D(basis, basis.mul(this.origin).neg());
  }

  /** The transform that undoes this one. It is not finite if a scale is 0. */
  affineInverse(): Transform3D {
    const basis = this.basis.inverse();
    return new Transform3D(basis, basis.mul(this.origin).neg());
  }

  /** A copy without scale or shear. */
  orthonormalized(): Transform3D {
    return this.withBasis(this.basis.orthonormalized());
  }

  /** Turns so that -Z (+Z with `useModelFront`) points at `target`. The scale is reset. */
  lookingAt(target: Vector3, up = Vector3.UP, useModelFront = false): Transform3D {
    return this.withBasis(Basis.lookingAt(target.sub(this.origin), up, useModelFront));
  }

  /** Moves along the parent's axes. */
  translated(offset: Vector3): Transform3D {
    return this.withOrigin(this.origin.add(offset));
  }

  /** Moves along the transform's own axes. */
  translatedLocal(offset: Vector3): Transform3D {
    return this.withOrigin(transformPoint(this, offset));
  }

  /** Turns about a unit axis through the parent's origin. */
  rotated(axis: Vector3, angle: number): Transform3D {
    return new Transform3D(new Basis(axis, angle)).mul(this);
  }

  /** Turns in place about a unit axis of its own space. */
  rotatedLocal(axis: Vector3, angle: number): Transform3D {
    return this.withBasis(this.basis.mul(new Basis(axis, angle)));
  }

  /** Scales in the parent's space, the position included. */
  scaled(scale: Vector3): Transform3D {
    return new Transform3D(this.basis.scaled(scale), this.origin.mul(scale));
  }

  /** Scales in place along its own axes. */
  scaledLocal(scale: Vector3): Transform3D {
    return this.withBasis(this.basis.scaledLocal(scale));
  }

  /** Blends position, rotation and scale toward `to`. */
  interpolateWith(to: Transform3D, weight: number): Transform3D {
    return new Transform3D(this.basis.slerp(to.basis, weight), this.origin.lerp(to.origin, weight));
  }

  /** Whether `other` is a Transform3D with exactly the same entries. */
  override equals(other: unknown): boolean {
    return other instanceof Transform3D && this.origin.equals(other.origin) && this.basis.equals(other.basis);
  }

  /** The basis row by row, then the origin. */
  toArray(): number[] {
    const { x, y, z } = this.basis;
    return [x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z, this.origin.x, this.origin.y, this.origin.z];
  }

  /** The axes and origin as Godot prints them. */
  toString(): string {
    return `[X: ${this.basis.x}, Y: ${this.basis.y}, Z: ${this.basis.z}, O: ${this.origin}]`;
  }
}

function transformPoint({ basis: { x, y, z }, origin }: Transform3D, p: Vector3): Vector3 {
  return new Vector3(
    x.x * p.x + y.x * p.y + z.x * p.z + origin.x,
    x.y * p.x + y.y * p.y + z.y * p.z + origin.y,
    x.z * p.x + y.z * p.y + z.z * p.z + origin.z,
  );
}

function transformBox(transform: Transform3D, box: AABB): AABB {
  const { x, y, z } = transform.basis;
  const corner = transformPoint(transform, box.position);
  const { x: width, y: height, z: depth } = box.size;
  const reach = (part: (edge: number) => number, axis: "x" | "y" | "z") =>
    part(x[axis] * width) + part(y[axis] * height) + part(z[axis] * depth);
  return new AABB(
    new Vector3(
      corner.x + reach(negativePart, "x"),
      corner.y + reach(negativePart, "y"),
      corner.z + reach(negativePart, "z"),
    ),
    new Vector3(reach(Math.abs, "x"), reach(Math.abs, "y"), reach(Math.abs, "z")),
  );
}

function negativePart(value: number): number {
  return Math.min(value, 0);
}
