import type { AABB, Vector3 } from "../../variant";

// An outline is a list of points, two for each straight line.

/** The twelve edges of a box. */
export function boxLines(box: AABB): Vector3[] {
  const lines: Vector3[] = [];
  for (let corner = 0; corner < 8; corner++)
    for (const axis of [4, 2, 1])
      if (!(corner & axis)) lines.push(box.getEndpoint(corner), box.getEndpoint(corner | axis));
  return lines;
}

/** The lines from each point to the next, and with `closed` from the last to the first. */
export function chainLines(points: readonly Vector3[], closed = false): Vector3[] {
  const lines: Vector3[] = [];
  for (let at = 1; at < points.length; at++) lines.push(points[at - 1], points[at]);
  if (closed && points.length > 2) lines.push(points.at(-1)!, points[0]);
  return lines;
}

/** A circle or an ellipse. `u` and `v` lead from its centre to points that are a quarter turn apart. */
export function circleLines(centre: Vector3, u: Vector3, v: Vector3, segments = 64): Vector3[] {
  return chainLines(arcPoints(centre, u, v, 0, 2 * Math.PI, segments).slice(0, -1), true);
}

/** A part of a circle between two angles in radians, which are 0 at `u` and grow toward `v`. */
export function arcLines(
  centre: Vector3,
  u: Vector3,
  v: Vector3,
  from: number,
  to: number,
  segments = 32,
): Vector3[] {
  return chainLines(arcPoints(centre, u, v, from, to, segments));
}

function arcPoints(
  centre: Vector3,
  u: Vector3,
  v: Vector3,
  from: number,
  to: number,
  segments: number,
): Vector3[] {
  return Array.from({ length: segments + 1 }, (_, at) => {
    const angle = from + ((to - from) * at) / segments;
    return centre.add(u.mul(Math.cos(angle))).add(v.mul(Math.sin(angle)));
  });
}
