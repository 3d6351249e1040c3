import { BoxBase } from "./box-base";
import { checkCount } from "./math-value";
import type { Plane } from "./plane";
import { Vector3 } from "./vector3";

/** A 3D box whose sides follow the axes. */
export class AABB extends BoxBase<AABB, Vector3> {
  /** The corner with the lowest coordinates. */
  declare readonly position: Vector3;
  /** The extent along each axis. */
  declare readonly size: Vector3;

  /** An empty box at the origin, or a copy. */
  constructor(from?: AABB);
  /** From the lowest corner and the size. */
  constructor(position: Vector3, size: Vector3);
  constructor(a: AABB | Vector3 = Vector3.ZERO, size = Vector3.ZERO) {
    super();
    this.position = a instanceof AABB ? a.position : a;
    this.size = a instanceof AABB ? a.size : size;
    Object.freeze(this);
  }

  /** From the position's components, then the size's. */
  static fromArray(numbers: readonly number[]): AABB {
    checkCount("AABB", numbers, 6);
    return new AABB(Vector3.fromArray(numbers.slice(0, 3)), Vector3.fromArray(numbers.slice(3)));
  }

  /** Width times height times depth. */
  getVolume(): number {
    return this.size.x * this.size.y * this.size.z;
  }

  /** Whether the size is positive on every axis. */
  hasVolume(): boolean {
    return this.getShortestAxisSize() > 0;
  }

  /** Whether the size is positive on any axis. */
  hasSurface(): boolean {
    return this.getLongestAxisSize() > 0;
  }

  /** One of the eight corners. Bits 4, 2 and 1 of the index pick the far side of X, Y and Z. */
  getEndpoint(index: number): Vector3 {
    if (!(index >= 0 && index < 8)) throw new RangeError(`An AABB has corners 0 to 7, got ${index}.`);
    return this.position.add(this.size.mul(new Vector3((index >> 2) & 1, (index >> 1) & 1, index & 1)));
  }

  /** The corner farthest along a direction. */
  getSupport(direction: Vector3): Vector3 {
    return this.position.add(this.size.mul(direction.sign().max(0)));
  }

  /** The unit vector along the longest side. */
  getLongestAxis(): Vector3 {
    return this.getSide(this.getLongestAxisIndex());
  }

  /** The axis of the longest side. */
  getLongestAxisIndex(): number {
    return this.size.maxAxisIndex();
  }

  /** The length of the longest side. */
  getLongestAxisSize(): number {
    return Math.max(this.size.x, this.size.y, this.size.z);
  }

  /** The unit vector along the shortest side. */
  getShortestAxis(): Vector3 {
    return this.getSide(this.getShortestAxisIndex());
  }

  /** The axis of the shortest side. */
  getShortestAxisIndex(): number {
    return this.size.neg().maxAxisIndex();
  }

  /** The length of the shortest side. */
  getShortestAxisSize(): number {
    return Math.min(this.size.x, this.size.y, this.size.z);
  }

  /** Whether the box has corners on both sides of a plane. */
  intersectsPlane(plane: Plane): boolean {
    return (
      plane.isPointOver(this.getSupport(plane.normal)) &&
      !plane.isPointOver(this.getSupport(plane.normal.neg()))
    );
  }

  /** The first point of a ray that is in the box, or null. From inside, that is `from`. */
  intersectsRay(from: Vector3, direction: Vector3): Vector3 | null {
    return this.firstHit(from, direction, Infinity);
  }

  /** The first point of a segment that is in the box, or null. */
  intersectsSegment(from: Vector3, to: Vector3): Vector3 | null {
    return this.firstHit(from, to.sub(from), 1);
  }

  protected create(position: Vector3, size: Vector3): AABB {
    return new AABB(position, size);
  }

  protected override isClosed(): boolean {
    return true;
  }

  private getSide(axis: number): Vector3 {
    return [Vector3.RIGHT, Vector3.UP, Vector3.BACK][axis];
  }

  private firstHit(from: Vector3, direction: Vector3, limit: number): Vector3 | null {
    let enter = 0;
    let leave = limit;
    for (const axis of AXES) {
      const low = this.position[axis] - from[axis];
      const high = low + this.size[axis];
      const speed = direction[axis];
      if (speed === 0) {
        if (low > 0 || high < 0) return null;
      } else {
        enter = Math.max(enter, (speed > 0 ? low : high) / speed);
        leave = Math.min(leave, (speed > 0 ? high : low) / speed);
      }
    }
    return enter <= leave ? from.add(direction.mul(enter)) : null;
  }
}

const AXES = ["x", "y", "z"] as const;
