import { isZeroApprox } from "./math-functions";
import { checkCount, MathValue, printShortReal } from "./math-value";
import { Vector3 } from "./vector3";

/** An endless plane: the points whose dot product with `normal` is `d`. */
export class Plane extends MathValue {
  /** The plane through the origin that faces +X. */
  static readonly PLANE_YZ = new Plane(1, 0, 0, 0);
  /** The plane through the origin that faces +Y. */
  static readonly PLANE_XZ = new Plane(0, 1, 0, 0);
  /** The plane through the origin that faces +Z. */
  static readonly PLANE_XY = new Plane(0, 0, 1, 0);

  /** The direction the plane faces. Most methods need its length to be 1. */
  declare readonly normal: Vector3;
  /** The distance from the origin, along the normal. */
  declare readonly d: number;

  /** All zeros, or a copy. */
  constructor(from?: Plane);
  /** From a normal, and either a distance from the origin or a point on the plane. */
  constructor(normal: Vector3, distanceOrPoint?: number | Vector3);
  /** Through three points, which run clockwise as seen from the front. */
  constructor(point1: Vector3, point2: Vector3, point3: Vector3);
  /** From the normal's components and the distance. */
  constructor(a: number, b: number, c: number, d: number);
  constructor(a: Plane | Vector3 | number = 0, b: Vector3 | number = 0, c: Vector3 | number = 0, d = 0) {
    super();
    if (typeof a === "number") {
      this.normal = new Vector3(a, b as number, c as number);
      this.d = d;
    } else if (a instanceof Plane) {
      this.normal = a.normal;
      this.d = a.d;
    } else {
      this.normal =
        typeof c === "number"
          ? a
          : a
              .sub(c)
              .cross(a.sub(b as Vector3))
              .normalized();
      this.d = typeof b === "number" ? b : this.normal.dot(b);
    }
    Object.freeze(this);
  }

  /** From the normal's components, then `d`. */
  static fromArray(numbers: readonly number[]): Plane {
    checkCount("Plane", numbers, 4);
    return new Plane(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** The normal's x. */
  get x(): number {
    return this.normal.x;
  }

  /** The normal's y. */
  get y(): number {
    return this.normal.y;
  }

  /** The normal's z. */
  get z(): number {
    return this.normal.z;
  }

  /** A copy with another normal. */
  withNormal(normal: Vector3): Plane {
    return new Plane(normal, this.d);
  }

  /** A copy at another distance from the origin. */
  withD(d: number): Plane {
    return new Plane(this.normal, d);
  }

  /** The same plane, facing the other way. */
  neg(): Plane {
    return new Plane(this.normal.neg(), 0 - this.d);
  }

  /** The same plane, with a normal of length 1. */
  normalized(): Plane {
    const length = this.normal.length();
    return length === 0 ? new Plane() : new Plane(this.normal.div(length), this.d / length);
  }

  /** The plane's point nearest the origin. */
  getCenter(): Vector3 {
    return this.normal.mul(this.d);
  }

  /** The distance to a point, negative behind the plane. */
  distanceTo(point: Vector3): number {
    return this.normal.dot(point) - this.d;
  }

  /** Whether a point is in front of the plane. */
  isPointOver(point: Vector3): boolean {
    return this.distanceTo(point) > 0;
  }

  /** Whether a point is within `tolerance` of the plane. */
  hasPoint(point: Vector3, tolerance = 0.00001): boolean {
    return Math.abs(this.distanceTo(point)) <= tolerance;
  }

  /** The plane's point nearest to `point`. */
  project(point: Vector3): Vector3 {
    return point.sub(this.normal.mul(this.distanceTo(point)));
  }

  /** Where a ray meets the plane, or null. */
  intersectsRay(from: Vector3, direction: Vector3): Vector3 | null {
    return hit(this, from, direction, Infinity);
  }

  /** Where a segment meets the plane, or null. */
  intersectsSegment(from: Vector3, to: Vector3): Vector3 | null {
    return hit(this, from, to.sub(from), 1);
  }

  /** The one point that three planes share, or null. */
  intersect3(b: Plane, c: Plane): Vector3 | null {
    const line = b.normal.cross(c.normal);
    const volume = this.normal.dot(line);
    if (isZeroApprox(volume)) return null;
    return line
      .mul(this.d)
      .add(c.normal.cross(this.normal).mul(b.d))
      .add(this.normal.cross(b.normal).mul(c.d))
      .div(volume);
  }

  /** The normal's components, then `d`. */
  toArray(): number[] {
    return [this.x, this.y, this.z, this.d];
  }

  /** The plane as Godot prints it. */
  toString(): string {
    return `[N: ${this.normal}, D: ${printShortReal(this.d)}]`;
  }
}

function hit(plane: Plane, from: Vector3, direction: Vector3, limit: number): Vector3 | null {
  const speed = plane.normal.dot(direction);
  if (isZeroApprox(speed)) return null;
  const t = -plane.distanceTo(from) / speed;
  return t < -0.00001 || t > limit + 0.00001 ? null : from.add(direction.mul(t));
}
