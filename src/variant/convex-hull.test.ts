import { expect, test } from "vitest";
import { Plane, randfn, seed, Vector3 } from ".";
import { hullEdges } from "./convex-hull";

const STEPS = [0, 1, 2, 3];
const LATTICE = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => new Vector3(x, y, z))));
const pairsOf = (lines: Vector3[]) => lines.flatMap((from, at) => (at % 2 ? [] : [[from, lines[at + 1]]]));

test.each([
  ["cube", LATTICE, 12],
  ["square", LATTICE.map((it) => it.withY(0)), 4],
  ["line", LATTICE.map((it) => new Vector3(it.x, 0, 0)), 1],
])("a %s of many rounded points has only its real edges, however it is turned", (_, points, count) => {
  for (let angle = 0; angle < 6; angle += 0.3) {
    const turned = points.map((it) => it.rotated(new Vector3(1, 2, 3).normalized(), angle).snappedf(1e-6));
    const lengths = pairsOf(hullEdges(turned)).map(([from, to]) => from.distanceTo(to).toFixed(3));
    expect(lengths).toEqual(Array(count).fill("3.000"));
  }
});

test("a cloud has the edges of the triangles that have all points on one side", () => {
  seed(3);
  for (let round = 0; round < 10; round++) {
    const points = Array.from({ length: 18 }, () => new Vector3(randfn(), randfn(), randfn()));
    const bounds = (plane: Plane) => points.every((it) => plane.distanceTo(it) < 1e-9);
    const expected = points.flatMap((a, at) =>
      points
        .slice(0, at)
        .filter((b) => points.some((c) => c !== a && c !== b && bounds(new Plane(a, b, c))))
        .map((b) => [a, b]),
    );
    const names = (edges: Vector3[][]) => edges.map((edge) => edge.map(String).sort().join()).sort();
    expect(names(pairsOf(hullEdges(points)))).toEqual(names(expected));
  }
});

test("one point, or points that are not finite, have no edges", () => {
  expect([hullEdges([]), hullEdges([Vector3.ONE, Vector3.ONE, Vector3.INF])]).toEqual([[], []]);
});
