import { beforeEach, describe, expect, test } from "vitest";
import { Basis, Geometry3D, Plane, randfRange, randiRange, seed, Vector3 } from ".";

const v = (x: number, y: number, z: number) => new Vector3(x, y, z);
const anywhere = () => v(randfRange(-2, 2), randfRange(-2, 2), randfRange(-2, 2));
const onGrid = () => v(randiRange(-1, 1), randiRange(-1, 1), randiRange(-1, 1));
const steps = (count: number) => Array.from({ length: count + 1 }, (_, at) => at / count);

beforeEach(() => seed(7));

describe("nearest points", () => {
  test("stop at a segment's ends, unless uncapped", () => {
    const [point, from, to] = [v(5, 1, 0), v(0, 0, 0), v(2, 0, 0)];
    expect(Geometry3D.getClosestPointToSegment(point, from, to)).toEqual(to);
    expect(Geometry3D.getClosestPointToSegmentUncapped(point, from, to)).toEqual(v(5, 0, 0));
    expect(Geometry3D.getClosestPointToSegmentUncapped(point, to, to)).toEqual(to);
  });

  test.each([
    ["skew", () => [anywhere(), anywhere(), anywhere(), anywhere()]],
    ["touching or empty", () => [onGrid(), onGrid(), onGrid(), onGrid()]],
    ["point-like", (p = anywhere()) => [p, p, anywhere(), anywhere()]],
    [
      "parallel",
      (p = anywhere(), q = anywhere(), d = anywhere()) => [p, p.add(d), q, q.add(d.mul(randfRange(-2, 2)))],
    ],
  ])("of %s segments are as near as any that a search finds", (_, make) => {
    const nearest = Geometry3D.getClosestPointToSegment;
    for (let round = 0; round < 200; round++) {
      const [p1, p2, q1, q2] = make();
      const [p, q] = Geometry3D.getClosestPointsBetweenSegments(p1, p2, q1, q2);
      const tried = steps(40).map((t) => p1.lerp(p2, t));
      expect(p.distanceTo(q)).toBeLessThan(
        Math.min(...tried.map((it) => it.distanceTo(nearest(it, q1, q2)))) + 1e-9,
      );
      expect(p.distanceTo(nearest(p, p1, p2)) + q.distanceTo(nearest(q, q1, q2))).toBeCloseTo(0);
    }
  });
});

describe("a triangle", () => {
  const corners = [v(0, 0, 0), v(2, 0, 0), v(0, 2, 0)] as const;

  test("gives the weights of its corners", () => {
    expect(Geometry3D.getTriangleBarycentricCoords(v(1, 0.5, 3), ...corners)).toEqual(v(0.25, 0.5, 0.25));
  });

  test("is hit from both sides and on its edge, but not behind, beside or short of it", () => {
    expect(Geometry3D.rayIntersectsTriangle(v(1, 1, 3), Vector3.FORWARD, ...corners)).toEqual(v(1, 1, 0));
    expect(Geometry3D.segmentIntersectsTriangle(v(1, 0, -1), v(1, 0, 1), ...corners)).toEqual(v(1, 0, 0));
    expect(Geometry3D.rayIntersectsTriangle(v(1, 1, 3), Vector3.BACK, ...corners)).toBeNull();
    expect(Geometry3D.rayIntersectsTriangle(v(2, 1, 3), Vector3.FORWARD, ...corners)).toBeNull();
    expect(Geometry3D.rayIntersectsTriangle(v(-1, 1, 0), Vector3.RIGHT, ...corners)).toBeNull();
    expect(Geometry3D.segmentIntersectsTriangle(v(1, 0, 3), v(1, 0, 1), ...corners)).toBeNull();
  });

  test("is clipped to what is behind a plane", () => {
    const clip = (d: number) => Geometry3D.clipPolygon(corners, new Plane(Vector3.RIGHT, d));
    expect(clip(1)).toEqual([v(0, 0, 0), v(1, 0, 0), v(1, 1, 0), v(0, 2, 0)]);
    expect([clip(2), clip(0)]).toEqual([corners, []]);
  });
});

describe("a segment", () => {
  const box = Geometry3D.buildBoxPlanes(v(1, 0.5, 1.5));

  test.each<[string, (from: Vector3, to: Vector3) => Vector3[], (point: Vector3) => number]>([
    [
      "sphere",
      (a, b) => Geometry3D.segmentIntersectsSphere(a, b, Vector3.UP, 1),
      (p) => p.distanceTo(Vector3.UP) - 1,
    ],
    [
      "cylinder",
      (a, b) => Geometry3D.segmentIntersectsCylinder(a, b, 1, 1.2),
      (p) => Math.max(Math.abs(p.z) - 0.5, Math.hypot(p.x, p.y) - 1.2),
    ],
    [
      "box",
      (a, b) => Geometry3D.segmentIntersectsConvex(a, b, box),
      (p) => Math.max(...box.map((it) => it.distanceTo(p))),
    ],
  ])("enters a %s where walking along it does", (_, intersect, depth) => {
    for (let round = 0; round < 200; round++) {
      const from = anywhere();
      const to = round % 4 ? anywhere() : from.withZ(-from.z);
      if (depth(from) <= 0) continue;
      const [point, normal] = intersect(from, to);
      const inside = steps(60).find((t) => depth(from.lerp(to, t)) < 0);
      if (inside) expect(from.distanceTo(point)).toBeLessThanOrEqual(from.distanceTo(to) * inside);
      if (point) expect(depth(point.add(normal.mul(0.01)))).toBeCloseTo(0.01, 6);
    }
  });

  test("that starts inside a sphere or a convex solid does not enter it", () => {
    expect(Geometry3D.segmentIntersectsSphere(Vector3.ZERO, v(5, 0, 0), Vector3.ZERO, 1)).toEqual([]);
    expect(Geometry3D.segmentIntersectsConvex(Vector3.ZERO, v(5, 0, 0), box)).toEqual([]);
  });
});

test("built planes enclose solids of the given size", () => {
  const reach = (planes: Plane[]) => Geometry3D.computeConvexMeshPoints(planes).reduce((a, b) => a.max(b));
  expect(Geometry3D.computeConvexMeshPoints(Geometry3D.buildBoxPlanes(v(1, 2, 3)))).toHaveLength(8);
  expect(reach(Geometry3D.buildCylinderPlanes(1, 6, 8, 1)).isEqualApprox(v(1, 3, 1))).toBe(true);
  expect(reach(Geometry3D.buildCapsulePlanes(1, 6, 8, 2)).isEqualApprox(v(1, 1, 4))).toBe(true);
  expect(() => Geometry3D.buildCylinderPlanes(1, 1, 8, 3)).toThrow("An axis is 0, 1 or 2");
});

describe("Delaunay tetrahedra", () => {
  const lattice = steps(3).flatMap((x) => steps(3).flatMap((y) => steps(3).map((z) => v(x, y, z))));
  const cellsOf = (points: Vector3[]) => {
    const corners = Geometry3D.tetrahedralizeDelaunay(points).map((at) => points[at]);
    return Array.from({ length: corners.length / 4 }, (_, at) => corners.slice(at * 4, at * 4 + 4));
  };

  test("have no point inside their spheres", () => {
    const points = Array.from({ length: 60 }, anywhere);
    const cells = cellsOf(points);
    expect(new Set(cells.flat()).size).toBe(60);
    for (const [first, ...others] of cells) {
      const [a, b, c] = others.map((it) => new Plane(first.directionTo(it), first.lerp(it, 0.5)));
      const centre = a.intersect3(b, c)!;
      expect(Math.min(...points.map((it) => it.distanceTo(centre)))).toBeCloseTo(first.distanceTo(centre), 6);
    }
  });

  test.each([0, 0.7])("fill a lattice with repeated points, turned by %d, exactly once", (angle) => {
    const points = [...lattice, ...lattice].map((it) => it.rotated(v(1, 2, 3).normalized(), angle));
    const volumes = cellsOf(points).map(
      ([a, b, c, d]) => new Basis(b.sub(a), c.sub(a), d.sub(a)).determinant() / 6,
    );
    expect(volumes.reduce((sum, it) => sum + Math.abs(it), 0)).toBeCloseTo(1, 8);
  });

  test("are none for flat or too few points, and skip those that are not finite", () => {
    expect([cellsOf([]), cellsOf(lattice.map((it) => it.withZ(1)))]).toEqual([[], []]);
    expect(cellsOf([Vector3.INF, v(0, 0, 0), v(1, 0, 0), v(0, 1, 0), v(0, 0, 1)])).toHaveLength(1);
  });
});
