import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import { bezierInterpolate, type float, type int, Vector2 } from "../../variant";

/** A point is its position, its left and right slopes, and the modes of those two. */
const STRIDE = 5;

/** A graph of one number against another, such as the width along a `Line2D`. */
@engineClass()
export class Curve extends Resource {
  /** All points, as a file holds them. */
  @property({ name: "_data", shown: false, getter: "_getData", setter: "_setData" })
  private accessor _data: unknown[] = [];

  /** How many points there are. Lowering it drops the last; `addPoint` adds them. */
  @property({ alias: true, stored: true, shown: false })
  get pointCount(): int {
    return Math.floor(this._data.length / STRIDE);
  }

  set pointCount(count: int) {
    if (count < this.pointCount) this._data = this._data.slice(0, Math.max(count, 0) * STRIDE);
  }

  /** Adds a point with the slopes on its two sides, and gives its index. Points are in the order of their X. */
  addPoint(position: Vector2, leftTangent: float = 0, rightTangent: float = 0): int {
    if (!(position instanceof Vector2)) throw new TypeError("A point of a Curve is a Vector2.");
    const index = this.#after(position.x);
    this._data = this._data.toSpliced(index * STRIDE, 0, position, leftTangent, rightTangent, 0, 0);
    return index;
  }

  /** Removes a point. */
  removePoint(index: int): void {
    this.getPointPosition(index);
    this._data = this._data.toSpliced(index * STRIDE, STRIDE);
  }

  /** Removes all points. */
  clearPoints(): void {
    this.pointCount = 0;
  }

  /** Where a point is. */
  getPointPosition(index: int): Vector2 {
    const position = this._data[index * STRIDE];
    if (position === undefined)
      throw new RangeError(`The curve has no point ${index}: it has ${this.pointCount}.`);
    return position instanceof Vector2 ? position : Vector2.ZERO;
  }

  /** The Y at an X. Beyond the first and the last point it is theirs, and with no points it is 0. */
  sample(offset: float): float {
    const [count, next] = [this.pointCount, this.#after(offset)];
    if (next === 0 || next === count) return count && this.getPointPosition(next && next - 1).y;
    const [from, to] = [this.getPointPosition(next - 1), this.getPointPosition(next)];
    const width = to.x - from.x;
    const rise = (at: int): float => ((Number(this._data[at]) || 0) * width) / 3;
    const [first, second] = [from.y + rise((next - 1) * STRIDE + 2), to.y - rise(next * STRIDE + 1)];
    return bezierInterpolate(from.y, first, second, to.y, (offset - from.x) / width);
  }

  /** The same as `sample`. */
  sampleBaked(offset: float): float {
    return this.sample(offset);
  }

  #after(x: float): int {
    let index = 0;
    while (index < this.pointCount && this.getPointPosition(index).x <= x) index++;
    return index;
  }
}
