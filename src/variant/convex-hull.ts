import { ExactPoints } from "./exact-points";
import { Geometry3D } from "./geometry3d";
import { Plane } from "./plane";
import type { Vector3 } from "./vector3";

/** Points within this fraction of the hull's size of a plane are in it. Files hold six or seven digits. */
const FLATNESS = 2e-5;

interface Triangle {
  /** Anticlockwise from outside. */
  readonly corners: readonly number[];
  /** Points outward, and grows with the area. */
  readonly normal: Vector3;
  /** The triangle across the edge that starts at each corner. */
  readonly neighbours: Triangle[];
  /** Points beyond it that are not yet in the hull. */
  readonly outside: number[];
}

/**
 * The edges of the convex hull of some points, as pairs of those points. A flat face has no diagonals.
 * Points in one plane give their polygon, and points in one line its two ends.
 */
export function hullEdges(given: readonly Vector3[]): Vector3[] {
  const points = new ExactPoints(given).distinct.map((at) => given[at]);
  if (points.length < 2) return [];
  const a = farthest(points, (it) => it.distanceTo(points[0]));
  const b = farthest(points, (it) => it.distanceTo(a));
  const size = a.distanceTo(b);
  const tolerance = size * FLATNESS;
  const offLine = (it: Vector3): number =>
    it.distanceTo(Geometry3D.getClosestPointToSegmentUncapped(it, a, b));
  const c = farthest(points, offLine);
  if (offLine(c) <= tolerance) return [a, b];
  const plane = new Plane(a, b, c);
  // A polygon is the base of a pyramid.
  const apex = points.every((it) => plane.hasPoint(it, tolerance))
    ? a.add(plane.normal.mul(size))
    : undefined;
  if (apex) points.push(apex);
  return creases(points, wrap(points), tolerance)
    .filter((edge) => !apex || !edge.includes(apex))
    .flat();
}

/** Quickhull: the farthest point beyond a triangle replaces all that it sees, until none is beyond any. */
function wrap(points: readonly Vector3[]): Set<Triangle> {
  const exact = new ExactPoints(points);
  const [hull, byEdge] = [new Set<Triangle>(), new Map<number, [Triangle, number]>()];
  const sees = (point: number, { corners: [a, b, c] }: Triangle): boolean => exact.side(a, b, c, point) > 0;
  const add = (corners: number[]): Triangle => {
    const [a, b, c] = corners.map((at) => points[at]);
    const triangle: Triangle = { corners, normal: b.sub(a).cross(c.sub(a)), neighbours: [], outside: [] };
    corners.forEach((from, at) => {
      const to = corners[(at + 1) % 3];
      byEdge.set(from * points.length + to, [triangle, at]);
      const [other, otherAt] = byEdge.get(to * points.length + from) ?? [];
      if (other && hull.has(other)) [triangle.neighbours[at], other.neighbours[otherAt!]] = [other, triangle];
    });
    hull.add(triangle);
    return triangle;
  };
  const cover = (faces: number[][], loose: readonly number[]): void => {
    const added = faces.map(add);
    for (const point of loose)
      added.find((it) => !it.corners.includes(point) && sees(point, it))?.outside.push(point);
  };

  const first = exact.findTetrahedron();
  if (!first) return hull;
  const [a, b, c, d] = first;
  // prettier-ignore
  cover([[a, c, b], [a, b, d], [b, c, d], [c, a, d]], exact.distinct);
  for (const triangle of hull) {
    if (!triangle.outside.length) continue;
    const tip = farthest(triangle.outside, (at) => triangle.normal.dot(points[at]));
    const [seen, cone] = [new Set([triangle]), [] as number[][]];
    for (const face of seen) {
      hull.delete(face);
      face.neighbours.forEach((other, at) => {
        if (seen.has(other) || sees(tip, other)) seen.add(other);
        else cone.push([face.corners[at], face.corners[(at + 1) % 3], tip]);
      });
    }
    cover(
      cone,
      [...seen].flatMap(({ outside }) => outside),
    );
  }
  return hull;
}

/** The edges between flat faces. Each face grows from its largest triangle, since a sliver has no sure normal. */
function creases(points: readonly Vector3[], hull: ReadonlySet<Triangle>, tolerance: number): Vector3[][] {
  const faceOf = new Map<Triangle, number>();
  const bySize = [...hull].sort((a, b) => b.normal.lengthSquared() - a.normal.lengthSquared());
  bySize.forEach((seed, face) => {
    if (faceOf.has(seed)) return;
    const plane = new Plane(seed.normal.normalized(), points[seed.corners[0]]);
    const members = new Set([seed]);
    for (const member of members) {
      faceOf.set(member, face);
      for (const other of member.neighbours)
        if (!faceOf.has(other) && other.corners.every((at) => plane.hasPoint(points[at], tolerance)))
          members.add(other);
    }
  });
  const borders = new Map<number, Vector3[]>();
  for (const [{ corners, neighbours }, face] of faceOf) {
    neighbours.forEach((other, at) => {
      if (face >= faceOf.get(other)!) return;
      const pair = face * hull.size + faceOf.get(other)!;
      borders.set(pair, [...(borders.get(pair) ?? []), points[corners[at]], points[corners[(at + 1) % 3]]]);
    });
  }
  return [...borders.values()].map((along) => {
    const end = farthest(along, (it) => it.distanceTo(along[0]));
    return [farthest(along, (it) => it.distanceTo(end)), end];
  });
}

function farthest<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  const sizes = items.map(measure);
  return items[sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0)];
}
