import { Vector3 } from "pozzo";

const SAMPLES = 16;

/** A smooth curve through points, as a line of samples from each point to the next. A loop needs three. */
export function spansThrough(points: readonly Vector3[], closed: boolean): Vector3[][] {
  const isLoop = closed && points.length > 2;
  const pointAt = (index: number) => (isLoop ? points.at(index % points.length) : points[index]);
  const toward = (from?: Vector3, to?: Vector3) => (from && to ? from.directionTo(to) : Vector3.ZERO);
  const headings = points.map((point, index) =>
    toward(pointAt(index - 1), point)
      .add(toward(point, pointAt(index + 1)))
      .normalized(),
  );
  return points.slice(0, isLoop ? undefined : -1).map((from, index) => {
    const next = (index + 1) % points.length;
    const to = points[next];
    // Tangents that follow the span's own length keep a short span beside a long one from looping.
    const reach = from.distanceTo(to) * 0.37;
    const [wayOut, wayIn] = [from.add(headings[index].mul(reach)), to.sub(headings[next].mul(reach))];
    return Array.from({ length: SAMPLES + 1 }, (_, at) =>
      from.bezierInterpolate(wayOut, wayIn, to, at / SAMPLES),
    );
  });
}

/** Places about `spacing` apart, with one at each end of each span. The spacing grows to keep them to about `most`. */
export function placesAlong(spans: Vector3[][], spacing: number, most: number): Vector3[] {
  const measured = spans.map(lengthsAlong);
  const step = Math.max(spacing, measured.reduce((sum, lengths) => sum + lengths[SAMPLES], 0) / most);
  const places = spans.flatMap((span, index) => {
    const lengths = measured[index];
    const count = lengths[SAMPLES] && Math.max(Math.round(lengths[SAMPLES] / step), 1);
    return Array.from({ length: count }, (_, piece) => {
      const length = lengths[SAMPLES] * (piece / count);
      const at = lengths.findIndex((it) => it > length) - 1;
      return span[at].lerp(span[at + 1], (length - lengths[at]) / (lengths[at + 1] - lengths[at]));
    });
  });
  return spans.length ? [...places, spans.at(-1)![SAMPLES]] : [];
}

function lengthsAlong(span: Vector3[]): number[] {
  let length = 0;
  return span.map((point, at) => (length += at && point.distanceTo(span[at - 1])));
}
