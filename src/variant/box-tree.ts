import type { Plane } from "./plane";
import type { Vector3 } from "./vector3";

const LEAF_SIZE = 4;

/**
 * Finds, among many boxes that do not move, those that a ray or a volume meets, in logarithmic time.
 * A box is six numbers, its lowest corner and then its highest, and is known by its position in the array.
 */
export class BoxTree {
  readonly #boxes: ArrayLike<number>;
  /** The boxes, ordered so that each branch holds a run of them. */
  readonly #order: Uint32Array;
  /** The box around each branch. Branch `n` forks into `2n + 1` and `2n + 2`, with half of its run each. */
  readonly #bounds: Float64Array;

  constructor(boxes: ArrayLike<number>) {
    const count = boxes.length / 6;
    this.#boxes = boxes;
    this.#order = new Uint32Array(count).map((_, at) => at);
    this.#bounds = new Float64Array(12 * 2 ** Math.ceil(Math.log2(Math.max(count / LEAF_SIZE, 1))));
    if (count) this.#build(0, 0, count, new Float64Array(count));
  }

  /**
   * Calls `visit` with the boxes that a ray enters within `reach` lengths of `direction`, roughly the nearest
   * first. It returns the reach from then on, so a search for the first hit skips what lies behind one.
   */
  alongRay(origin: Vector3, direction: Vector3, reach: number, visit: (box: number) => number): void {
    const entry = rayEntry(origin, direction);
    const search = (branch: number, from: number, to: number): void => {
      if (to - from <= LEAF_SIZE) {
        for (let at = from; at < to; at++)
          if (entry(this.#boxes, this.#order[at]) < reach) reach = visit(this.#order[at]);
        return;
      }
      const [left, middle] = [2 * branch + 1, (from + to) >> 1];
      const [toLeft, toRight] = [entry(this.#bounds, left), entry(this.#bounds, left + 1)];
      if (toRight < toLeft && toRight < reach) search(left + 1, middle, to);
      if (toLeft < reach) search(left, from, middle);
      if (toRight >= toLeft && toRight < reach) search(left + 1, middle, to);
    };
    search(0, 0, this.#order.length);
  }

  /** The boxes that may reach into a convex volume, whose planes face out. */
  touching(planes: readonly Plane[]): number[] {
    const found: number[] = [];
    const search = (branch: number, from: number, to: number): void => {
      if (to - from <= LEAF_SIZE) {
        for (let at = from; at < to; at++)
          if (mayTouch(planes, this.#boxes, this.#order[at])) found.push(this.#order[at]);
      } else if (mayTouch(planes, this.#bounds, branch)) {
        search(2 * branch + 1, from, (from + to) >> 1);
        search(2 * branch + 2, (from + to) >> 1, to);
      }
    };
    search(0, 0, this.#order.length);
    return found;
  }

  /** `keys` is room to sort in. */
  #build(branch: number, from: number, to: number, keys: Float64Array): void {
    const [boxes, order, bounds] = [this.#boxes, this.#order, this.#bounds];
    let [axis, widest] = [0, -1];
    for (let part = 0; part < 3; part++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = from; at < to; at++) {
        low = Math.min(low, boxes[order[at] * 6 + part]);
        high = Math.max(high, boxes[order[at] * 6 + part + 3]);
      }
      bounds[branch * 6 + part] = low;
      bounds[branch * 6 + part + 3] = high;
      if (high - low > widest) [axis, widest] = [part, high - low];
    }
    if (to - from <= LEAF_SIZE) return;
    for (let at = from; at < to; at++)
      keys[at] = boxes[order[at] * 6 + axis] + boxes[order[at] * 6 + axis + 3];
    const middle = (from + to) >> 1;
    splitAt(middle, keys, order, from, to - 1);
    this.#build(2 * branch + 1, from, middle, keys);
    this.#build(2 * branch + 2, middle, to, keys);
  }
}

/** Reorders a run of two arrays alike, so that no key before `middle` is greater than any from it on. */
function splitAt(middle: number, keys: Float64Array, order: Uint32Array, first: number, last: number): void {
  while (first < last) {
    const pivot = keys[(first + last) >> 1];
    let low = first;
    let high = last;
    while (low <= high) {
      while (keys[low] < pivot) low++;
      while (keys[high] > pivot) high--;
      if (low > high) break;
      const key = keys[low];
      const box = order[low];
      keys[low] = keys[high];
      order[low++] = order[high];
      keys[high] = key;
      order[high--] = box;
    }
    if (middle <= high) last = high;
    else if (middle >= low) first = low;
    else return;
  }
}

/** Gives a function that tells how far along a ray a box begins: 0 from inside, and Infinity for a miss. */
export function rayEntry(
  origin: Vector3,
  direction: Vector3,
): (boxes: ArrayLike<number>, box: number) => number {
  const [start, step] = [origin.toArray(), direction.toArray()];
  return (boxes, box) => {
    let near = 0;
    let far = Infinity;
    for (let part = 0; part < 3; part++) {
      const low = boxes[box * 6 + part] - start[part];
      const high = boxes[box * 6 + part + 3] - start[part];
      if (step[part] === 0) {
        if (low > 0 || high < 0) return Infinity;
        continue;
      }
      near = Math.max(near, (step[part] > 0 ? low : high) / step[part]);
      far = Math.min(far, (step[part] > 0 ? high : low) / step[part]);
    }
    // Rounding must not lose a ray that grazes a flat box.
    return near <= far + 1e-9 * (1 + near) ? near : Infinity;
  };
}

/** False if a box lies wholly over one of the planes. */
export function mayTouch(planes: readonly Plane[], boxes: ArrayLike<number>, box: number): boolean {
  const lowest = (part: number, weight: number): number =>
    weight * boxes[box * 6 + part + (weight > 0 ? 0 : 3)];
  return planes.every(
    ({ normal, d }) => lowest(0, normal.x) + lowest(1, normal.y) + lowest(2, normal.z) <= d,
  );
}
