import { Basis, clampf, Geometry3D, lerpf, Vector3 } from "../../variant";
import type { CurvePoint } from "./curve-points";
import { affordableStages, type CurveSpan, distanceBetween, spansOf } from "./curve-span";

/** Godot cuts a span into 1024 pieces at most. */
const STAGES = 10;
/** Two unit vectors whose dot product is above this point the same way. */
const ALIGNED = 0.999;

/** A curve as a line of close points, which can be sampled by distance. Sampling needs at least one point. */
export class BakedCurve {
  readonly points: Vector3[] = [];
  readonly tilts: number[] = [];
  /** How far along the line each point is. */
  readonly #offsets: number[] = [];
  /** Where on the curve each point is. */
  readonly #sources: [span: CurveSpan, t: number][] = [];
  #forwards: Vector3[] | undefined;
  #ups: Vector3[] | undefined;

  constructor(controls: readonly CurvePoint[], closed: boolean, interval: number) {
    const spans = spansOf(controls, closed);
    const stages = affordableStages(spans, STAGES);
    if (controls.length) this.#add(controls[0].position, controls[0].tilt);
    if (spans.length) this.#sources.push([spans[0], 0]);
    for (const span of spans) {
      const add = (point: Vector3, t: number): void => {
        this.#add(point, lerpf(span.from.tilt, span.to.tilt, t));
        this.#sources.push([span, t]);
      };
      span.cutByLength(stages, interval, add);
      add(span.to.position, 1);
    }
  }

  get length(): number {
    return this.#offsets.at(-1) ?? 0;
  }

  /** The up vector at each point, carried along the curve with as little twist as can be. */
  get ups(): readonly Vector3[] {
    return (this.#ups ??= this.#carryUp());
  }

  positionAt(offset: number, cubic: boolean): Vector3 {
    const { points } = this;
    const [from, to, weight] = this.#locate(offset);
    const [start, end] = [points[from], points[to]];
    return cubic
      ? start.cubicInterpolate(end, points[from - 1] ?? start, points[to + 1] ?? end, weight)
      : start.lerp(end, weight);
  }

  /** The direction of travel. Its length is not 1 between two points. */
  forwardAt(offset: number): Vector3 {
    const [from, to, weight] = this.#locate(offset);
    return this.#directions()[from].lerp(this.#directions()[to], weight);
  }

  tiltAt(offset: number): number {
    const [from, to, weight] = this.#locate(offset);
    return lerpf(this.tilts[from], this.tilts[to], weight);
  }

  /** The rotation whose -Z is along the curve. Its Y follows the baked up vectors, or else the world's. */
  postureAt(offset: number, usesUps: boolean, tilted: boolean): Basis {
    const [from, to, weight] = this.#locate(offset);
    const [start, end] = [from, to].map((at) =>
      Basis.lookingAt(this.#directions()[at], usesUps ? this.ups[at] : Vector3.UP),
    );
    const posture = start.slerp(end, weight).orthonormalized();
    return tilted ? posture.rotated(posture.z.neg(), this.tiltAt(offset)) : posture;
  }

  /** The place on the line that is nearest to a point. */
  nearest(target: Vector3): { point: Vector3; offset: number } {
    const { points } = this;
    let best = { point: points[0], offset: 0 };
    let least = distanceBetween(points[0], target);
    for (let at = 1; at < points.length; at++) {
      const [start, offset] = [points[at - 1], this.#offsets[at - 1]];
      if (distanceBetween(start, target) - (this.#offsets[at] - offset) > least) continue;
      const point = Geometry3D.getClosestPointToSegment(target, start, points[at]);
      const distance = distanceBetween(point, target);
      if (distance < least)
        [least, best] = [distance, { point, offset: offset + distanceBetween(start, point) }];
    }
    return best;
  }

  #add(point: Vector3, tilt: number): void {
    this.#offsets.push(this.length + distanceBetween(this.points.at(-1) ?? point, point));
    this.points.push(point);
    this.tilts.push(tilt);
  }

  /** The points before and after an offset, and how far it is from one to the other. */
  #locate(wanted: number): [from: number, to: number, weight: number] {
    const offsets = this.#offsets;
    const offset = clampf(wanted, 0, this.length) || 0;
    let [from, to] = [0, offsets.length - 1];
    while (to - from > 1) {
      const middle = (from + to) >> 1;
      if (offsets[middle] < offset) from = middle;
      else to = middle;
    }
    return [from, to, (offset - offsets[from]) / (offsets[to] - offsets[from]) || 0];
  }

  /** A point with no direction of its own, as between two equal control points, takes its neighbour's. */
  #directions(): Vector3[] {
    if (this.#forwards) return this.#forwards;
    const own = this.#sources.map(([span, t]) => span.forwardAt(t));
    const isDirection = (it?: Vector3): it is Vector3 => !!it && it.lengthSquared() > 0;
    let last = own.find(isDirection) ?? Vector3.FORWARD;
    return (this.#forwards = this.points.map((_, at) => (last = isDirection(own[at]) ? own[at] : last)));
  }

  #carryUp(): Vector3[] {
    const forwards = this.#directions();
    if (!forwards.length) return [];
    const [first, last] = [forwards[0], forwards.at(-1)!];
    let up = Basis.lookingAt(first, Math.abs(first.y) > ALIGNED ? Vector3.RIGHT : Vector3.UP).y;
    const ups = forwards.map((forward, at) => (up = turned(up, forwards[at - 1] ?? first, forward)));
    const isLoop =
      this.length > 0 && this.points[0].isEqualApprox(this.points.at(-1)!) && first.dot(last) > ALIGNED;
    // A loop arrives twisted. The twist is spread along it, so that it has no seam.
    const twist = isLoop ? up.signedAngleTo(ups[0], first) : 0;
    return twist
      ? ups.map((it, at) => it.rotated(forwards[at], (twist * this.#offsets[at]) / this.length))
      : ups;
  }
}

/** A vector at right angles to `from`, after the shortest turn from that direction to `to`. */
function turned(vector: Vector3, from: Vector3, to: Vector3): Vector3 {
  const nearness = 1 + from.dot(to);
  // Any axis does for an about-turn, and the vector itself is one.
  return nearness < 1e-9 ? vector : vector.sub(from.add(to).mul(vector.dot(to) / nearness));
}
