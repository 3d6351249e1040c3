import { describe, expect, test, vi } from "vitest";
import { PI, Transform3D, Vector3 } from "../../variant";
import { Curve3D } from "./curve-3d";

const v = (x: number, y: number, z: number) => new Vector3(x, y, z);
const expectNear = (actual: Vector3, expected: Vector3, digits = 6) =>
  expect(actual.distanceTo(expected), `${actual} is ${expected}`).toBeCloseTo(0, digits);

function through(...positions: Vector3[]): Curve3D {
  const curve = new Curve3D();
  for (const position of positions) curve.addPoint(position);
  return curve;
}

/** A level circle of radius 5, whose points can be lifted. */
function ring(lifts = [0, 0, 0, 0]): Curve3D {
  const curve = new Curve3D();
  curve.closed = true;
  lifts.forEach((lift, at) => {
    const [position, handle] = [v(5, lift, 0), v(0, lift, -5 * 0.55228)].map((it) =>
      it.rotated(Vector3.UP, (at * PI) / 2),
    );
    curve.addPoint(position, handle.neg(), handle);
  });
  return curve;
}

describe("points", () => {
  test("are inserted, changed and removed, with one signal each", () => {
    const curve = through(v(0, 0, 0), v(2, 0, 0));
    const changed = vi.fn();
    curve.changed.connect(changed);
    curve.addPoint(v(1, 0, 0), Vector3.LEFT, Vector3.RIGHT, 1);
    curve.set("point_1/tilt", 0.3);
    curve.setPointTilt(1, 0.3);
    curve.removePoint(0);
    expect([curve.pointCount, curve.getPointIn(0), curve.get("point_0/out"), curve.getPointTilt(0)]).toEqual([
      2,
      Vector3.LEFT,
      Vector3.RIGHT,
      0.3,
    ]);
    expect(changed).toHaveBeenCalledTimes(3);
  });

  test("refuse a bad index, type or count", () => {
    const curve = through(Vector3.ONE);
    expect(() => curve.removePoint(-1)).toThrow("no point -1");
    expect(() => curve.set("point_0/position", 3)).toThrow("Vector3");
    expect(() => (curve.pointCount = 1e9)).toThrow("cannot be");
  });

  test("are listed, without the handles that an open curve does not use", () => {
    const curve = through(v(0, 0, 0), v(2, 0, 0));
    const names = () => curve.getPropertyList().flatMap(({ name }) => name.split("/").slice(1));
    expect(names()).toEqual(["position", "out", "tilt", "position", "in", "tilt"]);
    curve.closed = true;
    expect(names()).toHaveLength(8);
  });

  test("of a copy are its own", () => {
    const curve = ring();
    const copy = curve.duplicate();
    curve.clearPoints();
    expect(copy.getBakedPoints()).toEqual(ring().getBakedPoints());
  });
});

describe("sampling", () => {
  test("by index follows the Bézier, and stops at the ends", () => {
    const curve = through(v(0, 0, 0), v(4, 0, 0));
    curve.setPointOut(0, v(0, 8, 0));
    expect([curve.samplef(0.5), curve.samplef(-2), curve.sample(1, 0.5), curve.samplef(9)]).toEqual([
      v(2, 3, 0),
      v(0, 0, 0),
      v(4, 0, 0),
      v(4, 0, 0),
    ]);
    curve.closed = true;
    expect([curve.sample(1, 0.5), curve.samplef(2)]).toEqual([v(2, 0, 0), v(0, 0, 0)]);
  });

  test("by distance goes evenly around a circle", () => {
    const curve = ring();
    expect(curve.getBakedLength()).toBeCloseTo(10 * PI, 1);
    for (let angle = 0; angle < 6; angle += 0.5) {
      const { origin, basis } = curve.sampleBakedWithRotation(angle * 5, true);
      expectNear(origin, v(5, 0, 0).rotated(Vector3.UP, angle), 1);
      expectNear(basis.z, Vector3.BACK.rotated(Vector3.UP, angle), 1);
      expectNear(basis.y, Vector3.UP);
      expect(curve.getClosestOffset(origin.withY(3))).toBeCloseTo(angle * 5, 2);
      expectNear(curve.getClosestPoint(origin.withY(3)), origin, 2);
    }
  });

  test("rolls clockwise by the tilt", () => {
    const curve = through(v(0, 0, 0), v(0, 0, -4));
    curve.setPointTilt(1, PI / 2);
    expect(curve.getBakedTilts().at(-1)).toBe(PI / 2);
    expectNear(curve.sampleBakedUpVector(4), Vector3.UP);
    expectNear(curve.sampleBakedUpVector(4, true), Vector3.RIGHT);
  });

  test("carries the up vector over a climb, unless that is off", () => {
    const curve = through(v(0, 0, 0), v(0, 0, -2), v(0, 2, -2), v(0, 2, 0));
    expectNear(curve.sampleBakedUpVector(3), Vector3.BACK);
    expectNear(curve.sampleBakedUpVector(5), Vector3.DOWN);
    curve.upVectorEnabled = false;
    expectNear(curve.sampleBakedWithRotation(5).basis.y, Vector3.UP);
    expect(curve.getBakedUpVectors()).toEqual([]);
  });

  test("leaves no seam in the up vectors of a twisted loop", () => {
    const ups = ring([0, 4, -3, 1]).getBakedUpVectors();
    expectNear(ups.at(-1)!, ups[0]);
  });

  test("has answers for no points, one point, equal points and an about-turn", () => {
    expect(through().sampleBakedWithRotation(1)).toEqual(Transform3D.IDENTITY);
    const [a, b] = [Vector3.ONE, v(1, 3, 1)];
    for (const curve of [through(a), through(a, a), through(a, a, b, b, a)]) {
      for (const offset of [NaN, 0, 2, 2.01, 9])
        expect(curve.sampleBakedWithRotation(offset, true, true).basis.determinant()).toBeCloseTo(1);
      expect(curve.getClosestPoint(Vector3.ZERO)).toEqual(a);
    }
  });
});

describe("cutting up", () => {
  test("keeps baked points within the interval, also around a span that ends where it starts", () => {
    const curve = through(Vector3.ZERO, Vector3.ZERO);
    curve.setPointOut(0, v(6, 0, 6));
    curve.setPointIn(1, v(-6, 0, 6));
    const points = curve.getBakedPoints();
    expect(curve.getBakedLength()).toBeGreaterThan(10);
    expect(Math.max(...points.slice(1).map((it, at) => it.distanceTo(points[at])))).toBeLessThanOrEqual(0.2);
  });

  test("adds points only where the curve bends, or evenly", () => {
    const line = through(v(0, 0, 0), v(1, 2, 3));
    expect(line.tessellate()).toHaveLength(2);
    expect(ring().tessellate(5, 15)).toHaveLength(17);
    expect(line.tessellateEvenLength(3, 0.01)).toHaveLength(9);
  });

  test.each([0, -1, 1e-9, NaN])("is bounded for an interval of %d", (interval) => {
    const curve = through(...Array.from({ length: 200 }, (_, at) => v(at * 100, at % 2, 0)));
    curve.bakeInterval = interval;
    expect(curve.getBakedPoints().length).toBeLessThan(70_000);
    expect(curve.tessellateEvenLength(99, interval).length).toBeLessThan(70_000);
  });
});
