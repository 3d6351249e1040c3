import {
  bezierInterpolate,
  clampf,
  cubicInterpolate,
  fposmod,
  isZeroApprox,
  roundf,
  snappedf,
} from "./math-functions";
import { MathValue, printReal } from "./math-value";

/** What vectors of every size share. The 2D and 3D float vectors override the hot methods with direct arithmetic. */
export abstract class VectorBase<V extends VectorBase<V>> extends MathValue {
  protected abstract create(components: readonly number[]): V;

  protected map(change: (component: number, axis: number) => number): V {
    return this.create(this.toArray().map(change));
  }

  protected zip(other: V | number, combine: (a: number, b: number) => number): V {
    if (typeof other === "number") return this.map((a) => combine(a, other));
    const theirs = other.toArray();
    return this.map((a, axis) => combine(a, theirs[axis]));
  }

  /** The sum of two vectors. */
  add(other: V): V {
    return this.zip(other, (a, b) => a + b);
  }

  /** This vector minus another. */
  sub(other: V): V {
    return this.zip(other, (a, b) => a - b);
  }

  /** Multiplies by a number, or component by component. */
  mul(by: V | number): V {
    return this.zip(by, (a, b) => a * b);
  }

  /** Divides by a number, or component by component. */
  div(by: V | number): V {
    return this.zip(by, (a, b) => a / b);
  }

  /** The opposite vector. */
  neg(): V {
    return this.map((a) => 0 - a);
  }

  /** Drops each component's sign. */
  abs(): V {
    return this.map(Math.abs);
  }

  /** -1, 0 or 1 for each component. */
  sign(): V {
    return this.map(Math.sign);
  }

  /** The smaller of each pair of components. */
  min(other: V | number): V {
    return this.zip(other, Math.min);
  }

  /** The larger of each pair of components. */
  max(other: V | number): V {
    return this.zip(other, Math.max);
  }

  /** Limits each component to the range that `min` and `max` give for it. */
  clamp(min: V, max: V): V {
    const low = min.toArray();
    const high = max.toArray();
    return this.map((a, axis) => clampf(a, low[axis], high[axis]));
  }

  /** Rounds each component to a multiple of its step. */
  snapped(step: V | number): V {
    return this.zip(step, snappedf);
  }

  /** The squared length, which is cheaper than the length. */
  lengthSquared(): number {
    return this.toArray().reduce((sum, a) => sum + a * a, 0);
  }

  /** The vector's length. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** The squared distance to a point. */
  distanceSquaredTo(to: V): number {
    return this.sub(to).lengthSquared();
  }

  /** The distance to a point. */
  distanceTo(to: V): number {
    return Math.sqrt(this.distanceSquaredTo(to));
  }

  /** The axis of the largest component, the first one on a tie. */
  maxAxisIndex(): number {
    const all = this.toArray();
    return all.indexOf(Math.max(...all));
  }

  /** The axis of the smallest component, the last one on a tie. */
  minAxisIndex(): number {
    const all = this.toArray();
    return all.lastIndexOf(Math.min(...all));
  }
}

/** What vectors of 32-bit integers share. Every result drops its fraction. */
export abstract class IntVector<V extends IntVector<V>> extends VectorBase<V> {
  /** Divides, rounding toward zero. Throws on a zero divisor. */
  override div(by: V | number): V {
    return this.zip(by, (a, b) => a / this.divisor(b));
  }

  /** The remainder of each component, as `%` gives it. Throws on a zero divisor. */
  mod(by: V | number): V {
    return this.zip(by, (a, b) => a % this.divisor(b));
  }

  /** Limits every component to one range. */
  clampi(min: number, max: number): V {
    return this.map((a) => clampf(a, min, max));
  }

  /** Rounds every component to a multiple of one step. */
  snappedi(step: number): V {
    return this.snapped(step);
  }

  /** Lowers every component to at most `limit`. */
  mini(limit: number): V {
    return this.min(limit);
  }

  /** Raises every component to at least `limit`. */
  maxi(limit: number): V {
    return this.max(limit);
  }

  /** The vector as Godot prints it: `(1, 2)`. */
  toString(): string {
    return `(${this.toArray().join(", ")})`;
  }

  private divisor(value: number): number {
    if (value === 0) throw new RangeError(`Cannot divide the integer vector ${this} by zero.`);
    return value;
  }
}

/** What vectors of floats share. */
export abstract class FloatVector<V extends FloatVector<V>> extends VectorBase<V> {
  /** The dot product. */
  abstract dot(other: V): number;

  /** The squared length, which is cheaper than the length. */
  override lengthSquared(): number {
    return this.dot(this as FloatVector<V> as V);
  }

  /** The same direction at length 1. A zero vector stays zero. */
  normalized(): V {
    return this.div(this.length() || 1);
  }

  /** Whether the length is about 1. */
  isNormalized(): boolean {
    return Math.abs(this.lengthSquared() - 1) < 0.001;
  }

  /** Whether every component is about zero. */
  isZeroApprox(): boolean {
    return this.toArray().every(isZeroApprox);
  }

  /** The unit vector that points from here to `to`. */
  directionTo(to: V): V {
    return to.sub(this as FloatVector<V> as V).normalized();
  }

  /** One divided by each component. */
  inverse(): V {
    return this.map((a) => 1 / a);
  }

  /** Rounds each component down. */
  floor(): V {
    return this.map(Math.floor);
  }

  /** Rounds each component up. */
  ceil(): V {
    return this.map(Math.ceil);
  }

  /** Rounds each component, halves away from zero. */
  round(): V {
    return this.map(roundf);
  }

  /** Limits every component to one range. */
  clampf(min: number, max: number): V {
    return this.map((a) => clampf(a, min, max));
  }

  /** Rounds every component to a multiple of one step. */
  snappedf(step: number): V {
    return this.snapped(step);
  }

  /** Lowers every component to at most `limit`. */
  minf(limit: number): V {
    return this.min(limit);
  }

  /** Raises every component to at least `limit`. */
  maxf(limit: number): V {
    return this.max(limit);
  }

  /** Each component's remainder, with the sign of `mod`. */
  posmod(mod: number): V {
    return this.zip(mod, fposmod);
  }

  /** Each component's remainder by the matching one of `mod`, with that one's sign. */
  posmodv(mod: V): V {
    return this.zip(mod, fposmod);
  }

  /** Blends in a straight line: this at weight 0, `to` at 1. */
  lerp(to: V, weight: number): V {
    return this.sub(this.sub(to).mul(weight));
  }

  /** Steps toward `to` by the distance `delta`, without passing it. */
  moveToward(to: V, delta: number): V {
    const distance = this.distanceTo(to);
    return distance <= delta || isZeroApprox(distance) ? to : this.lerp(to, delta / distance);
  }

  /** Shortens the vector if it is longer than `length`. */
  limitLength(length = 1): V {
    const current = this.length();
    return this.mul(current > 0 && current > length ? length / current : 1);
  }

  /** The part of this vector that lies along `onto`. */
  project(onto: V): V {
    return onto.mul(this.dot(onto) / onto.lengthSquared());
  }

  /** The part of this vector that lies along a surface with this unit normal. */
  slide(normal: V): V {
    return this.sub(normal.mul(this.dot(normal)));
  }

  /** This vector after it bounces off a surface with this unit normal. */
  bounce(normal: V): V {
    return this.sub(normal.mul(2 * this.dot(normal)));
  }

  /** Mirrors this vector across a unit direction: the opposite of `bounce`. */
  reflect(direction: V): V {
    return this.bounce(direction).neg();
  }

  /** A Catmull-Rom blend toward `to`, shaped by the points before and after. */
  cubicInterpolate(to: V, pre: V, post: V, weight: number): V {
    const [b, c, d] = [to.toArray(), pre.toArray(), post.toArray()];
    return this.map((a, at) => cubicInterpolate(a, b[at], c[at], d[at], weight));
  }

  /** The point at `t` on the cubic Bézier curve that starts here. */
  bezierInterpolate(control1: V, control2: V, end: V, t: number): V {
    const [b, c, d] = [control1.toArray(), control2.toArray(), end.toArray()];
    return this.map((a, at) => bezierInterpolate(a, b[at], c[at], d[at], t));
  }

  /** The vector as Godot prints it: `(1.0, 2.5)`. */
  toString(): string {
    return `(${this.toArray()
      .map((a) => printReal(a))
      .join(", ")})`;
  }
}
