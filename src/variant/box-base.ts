import { MathValue } from "./math-value";
import type { VectorBase } from "./vector-base";

/** What rectangles and 3D boxes share. Most methods need a size that is not negative: see `abs`. */
export abstract class BoxBase<B extends BoxBase<B, V>, V extends VectorBase<V>> extends MathValue {
  /** The corner with the lowest coordinates. */
  declare readonly position: V;
  /** The extent along each axis. */
  declare readonly size: V;

  protected abstract create(position: V, size: V): B;

  /** The corner opposite `position`. */
  get end(): V {
    return this.position.add(this.size);
  }

  /** A copy moved to another position. */
  withPosition(position: V): B {
    return this.create(position, this.size);
  }

  /** A copy with another size. */
  withSize(size: V): B {
    return this.create(this.position, size);
  }

  /** A copy resized to reach another far corner. */
  withEnd(end: V): B {
    return this.between(this.position, end);
  }

  /** The middle point. */
  getCenter(): V {
    return this.position.add(this.size.div(2));
  }

  /** The same region, with no negative size. */
  abs(): B {
    return this.create(this.position.add(this.size.min(0)), this.size.abs());
  }

  /** The smallest box that holds this one and `other`. */
  merge(other: B): B {
    return this.between(this.position.min(other.position), this.end.max(other.end));
  }

  /** The smallest box that holds this one and a point. */
  expand(point: V): B {
    return this.between(this.position.min(point), this.end.max(point));
  }

  /** Moves every side outward by `amount`. */
  grow(amount: number): B {
    const margin = this.size.min(amount).max(amount);
    return this.create(this.position.sub(margin), this.size.add(margin.mul(2)));
  }

  /** Whether `other` lies wholly inside. */
  encloses(other: B): boolean {
    return this.below(this.position, other.position, true) && this.below(other.end, this.end, true);
  }

  /** Whether the two overlap. Touching counts only with `includeBorders`. */
  intersects(other: B, includeBorders = false): boolean {
    return (
      this.below(this.position, other.end, includeBorders) &&
      this.below(other.position, this.end, includeBorders)
    );
  }

  /** The region the two share, or all zeros if they do not overlap. */
  intersection(other: B): B {
    if (this.intersects(other, this.isClosed()))
      return this.between(this.position.max(other.position), this.end.min(other.end));
    const zero = this.size.min(0).max(0);
    return this.create(zero, zero);
  }

  /** Whether a point is inside. A rectangle leaves out its right and bottom edges; a 3D box has all its faces. */
  hasPoint(point: V): boolean {
    return this.below(this.position, point, true) && this.below(point, this.end, this.isClosed());
  }

  /** The position's components, then the size's. */
  toArray(): number[] {
    return [...this.position.toArray(), ...this.size.toArray()];
  }

  /** The position and size as Godot prints them. */
  toString(): string {
    return `[P: ${this.position}, S: ${this.size}]`;
  }

  /** Whether the far sides belong to the box. */
  protected isClosed(): boolean {
    return false;
  }

  private between(start: V, end: V): B {
    return this.create(start, end.sub(start));
  }

  private below(low: V, high: V, orEqual: boolean): boolean {
    const limits = high.toArray();
    return low.toArray().every((a, axis) => (orEqual ? a <= limits[axis] : a < limits[axis]));
  }
}
