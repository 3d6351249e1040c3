import { Vector3 } from "../../variant";
import type { CurvePoint } from "./curve-points";

/** About the most points that cutting up one curve may give, whatever is asked for. */
const MOST_POINTS = 2 ** 16;

/** Hears of each cut of a span, in order. `t` is above 0 and below 1. */
export type Cut = (point: Vector3, t: number) => void;

/** The cubic Bézier between two points of a curve. */
export class CurveSpan {
  readonly #first: Vector3;
  readonly #second: Vector3;

  constructor(
    readonly from: CurvePoint,
    readonly to: CurvePoint,
  ) {
    this.#first = from.position.add(from.out);
    this.#second = to.position.add(to.in);
  }

  /** The place at `t`, from 0 to 1. */
  at(t: number): Vector3 {
    const s = 1 - t;
    return this.#blend(3 * s * s * t, 3 * s * t * t, t * t * t);
  }

  /** The unit direction at `t`. Zero where there is none. */
  forwardAt(t: number): Vector3 {
    const [start, end, s] = [this.from.position, this.to.position, 1 - t];
    const speed = this.from.out
      .mul(s * s)
      .add(this.#second.sub(this.#first).mul(2 * s * t))
      .sub(this.to.in.mul(t * t));
    if (!speed.isZeroApprox()) return speed.normalized();
    // An end with no handle faces the next control point that is somewhere else.
    const next = t < 0.5 ? this.#second.sub(start) : end.sub(this.#first);
    return (next.isZeroApprox() ? end.sub(start) : next).normalized();
  }

  /** Halves the span, up to `stages` times, until no piece is longer than `length`. */
  cutByLength(stages: number, length: number, cut: Cut): void {
    const { from, to } = this;
    // The ends of a loop are close together, however long it is.
    const leastStages = from.out.length() + to.in.length() > 4 * length ? 2 : 0;
    const halve = (low: number, start: Vector3, high: number, end: Vector3, stage: number): void => {
      if (!(stage < stages && (stage < leastStages || distanceBetween(start, end) > length))) return;
      const t = (low + high) / 2;
      const middle = this.at(t);
      halve(low, start, t, middle, stage + 1);
      cut(middle, t);
      halve(t, middle, high, end, stage + 1);
    };
    halve(0, from.position, 1, to.position, 0);
  }

  /** Halves the span, and its halves `stages` times more, and cuts where it bends by more than `angle`. */
  cutByAngle(stages: number, angle: number, cut: Cut): void {
    const halve = (low: number, start: Vector3, high: number, end: Vector3, stage: number): void => {
      const t = (low + high) / 2;
      const middle = this.at(t);
      if (stage < stages) halve(low, start, t, middle, stage + 1);
      if (middle.sub(start).angleTo(end.sub(middle)) > angle) cut(middle, t);
      if (stage < stages) halve(t, middle, high, end, stage + 1);
    };
    halve(0, this.from.position, 1, this.to.position, 0);
  }

  /** Weighs the other three control points against the start, so that a coordinate that they share stays exact. */
  #blend(p: number, q: number, r: number): Vector3 {
    const [a, b, c, d] = [this.from.position, this.#first, this.#second, this.to.position];
    return new Vector3(
      a.x + (b.x - a.x) * p + (c.x - a.x) * q + (d.x - a.x) * r,
      a.y + (b.y - a.y) * p + (c.y - a.y) * q + (d.y - a.y) * r,
      a.z + (b.z - a.z) * p + (c.z - a.z) * q + (d.z - a.z) * r,
    );
  }
}

/** The spans of a curve, in order. A closed one needs two points. */
export function spansOf(points: readonly CurvePoint[], closed: boolean): CurveSpan[] {
  const ends = closed && points.length > 1 ? [...points.slice(1), points[0]] : points.slice(1);
  return ends.map((to, at) => new CurveSpan(points[at], to));
}

/** How many times each of some spans can be halved, if `wanted` would give too many points. */
export function affordableStages(spans: readonly CurveSpan[], wanted: number): number {
  return Math.min(wanted, Math.max(2, Math.floor(Math.log2(MOST_POINTS / spans.length))));
}

/** As `distanceTo`, with nothing allocated, since baking asks it of every piece. */
export function distanceBetween(a: Vector3, b: Vector3): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** A curve's control points, and between them the cuts that `cutSpan` makes. */
export function cutUp(
  points: readonly CurvePoint[],
  closed: boolean,
  maxStages: number,
  cutSpan: (span: CurveSpan, stages: number, cut: Cut) => void,
): Vector3[] {
  const spans = spansOf(points, closed);
  const line = points.slice(0, 1).map(({ position }) => position);
  for (const span of spans) {
    cutSpan(span, affordableStages(spans, maxStages), (point) => line.push(point));
    line.push(span.to.position);
  }
  return line;
}
