import { clampf, type Color, Vector2 } from "../../variant";
import type { Figure } from "./figure";

/** How a line is drawn. Joints and caps are numbered as `Line2D`'s are, and a `part` is from 0 to 1 along the line. */
export interface Stroke {
  readonly isClosed: boolean;
  readonly joint: number;
  readonly caps: readonly [begin: number, end: number];
  readonly sharpLimit: number;
  readonly roundPrecision: number;
  widthAt(part: number): number;
  colorAt(part: number): Color;
  uAt(distance: number, length: number): number;
}

const [SHARP, BOX, ROUND] = [0, 1, 2];

/** The two vertices across a line: the one on its left, where V is 0, and the one on its right. */
type Rung = [left: number, right: number];

/** Adds a thick line. Its triangles do not overlap at corners that have room, so a translucent line looks even. */
export function addStroke(figure: Figure, given: readonly Vector2[], stroke: Stroke): void {
  const points = given
    .map((point) => new Vector2(point))
    .filter((point, at, all) => point.isFinite() && !(at && point.equals(all[at - 1])));
  const isClosed = stroke.isClosed && points.length > 2;
  if (isClosed && !points[0].equals(points.at(-1)!)) points.push(points[0]);
  if (points.length < 2) return;
  const spans = points.slice(1).map((point, at) => point.sub(points[at]));
  const length = spans.reduce((sum, span) => sum + span.length(), 0);
  const step = Math.PI / clampf(stroke.roundPrecision, 1, 64);
  let distance = 0;
  let last: Rung | undefined;

  points.forEach((point, at) => {
    const [half, color] = [stroke.widthAt(distance / length) / 2, stroke.colorAt(distance / length)];
    const vertex = (offset: Vector2, v: number, ahead = 0): number =>
      figure.add(point.add(offset), stroke.uAt(distance + ahead, length), v, color);
    const across = (left: Vector2): Rung => [vertex(left, 0), vertex(left.neg(), 1)];
    const reach = (rung: Rung): void => {
      if (last) figure.quad(last[0], rung[0], rung[1], last[1]);
      last = rung;
    };
    const before = spans[at - 1] ?? (isClosed ? spans.at(-1) : undefined);
    const after = spans[at] ?? (isClosed ? spans[0] : undefined);
    const [from, to] = [before ?? after, after ?? before].map((span) => span.normalized());
    const left = from.orthogonal().mul(half);

    if (!before || !after) {
      // A cap is rungs that lead out to the tip: of one width for a box, and ever narrower for a half circle.
      const cap = stroke.caps[before ? 1 : 0];
      const count = cap === ROUND ? Math.ceil(Math.PI / 2 / step) : cap === BOX ? 1 : 0;
      for (let rung = 0; rung <= count; rung++) {
        const angle = (((before ? rung : rung - count) / count) * Math.PI) / 2 || 0;
        const [ahead, side] = [Math.sin(angle) * half, cap === ROUND ? Math.cos(angle) : 1];
        const edge = (sign: number): number =>
          vertex(from.mul(ahead).add(left.mul(sign)), (1 - sign) / 2, ahead);
        reach([edge(side), edge(-side)]);
      }
    } else {
      const angle = from.angleTo(to);
      const stretch = 1 / Math.cos(angle / 2);
      const mitre = left.rotated(angle / 2).mul(stretch);
      const hasRoom = Math.abs(half * Math.tan(angle / 2)) <= Math.min(before.length(), after.length());
      if (hasRoom && stroke.joint === SHARP && stretch <= stroke.sharpLimit) reach(across(mitre));
      else {
        // Turning right, the left edge is the outer one. It sweeps around the inner corner.
        const [outward, v] = angle > 0 ? [1, 0] : [-1, 1];
        const inner = hasRoom ? vertex(mitre.mul(-outward), 1 - v) : vertex(Vector2.ZERO, 0.5);
        const count = stroke.joint === ROUND ? Math.ceil(Math.abs(angle) / step) || 1 : 1;
        if (!hasRoom && at) reach(across(left));
        // A closed line meets its first corner twice, and sweeps it the second time.
        for (let rung = at ? 0 : count; rung <= count; rung++) {
          const outer = vertex(left.rotated((angle * rung) / count).mul(outward), v);
          reach(v ? [inner, outer] : [outer, inner]);
        }
        if (!hasRoom) reach(across(left.rotated(angle)));
      }
    }
    distance += spans[at]?.length() ?? 0;
  });
}
