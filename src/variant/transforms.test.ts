import fc from "fast-check";
import { expect, test } from "vitest";
import {
  AABB,
  Basis,
  type MathValue,
  PI,
  Plane,
  Projection,
  Quaternion,
  Rect2,
  Transform2D,
  Transform3D,
  Vector2,
  Vector3,
} from "./index";

const RUNS = { seed: 1, numRuns: 100 };
const real = (limit: number) => fc.integer({ min: -limit * 100, max: limit * 100 }).map((n) => n / 100);
const vector = (part: fc.Arbitrary<number>) => fc.tuple(part, part, part).map(Vector3.fromArray);
const orders = fc.integer({ min: 0, max: 5 });
const angles = vector(fc.oneof(real(3), fc.constantFrom(0, PI / 2, -PI / 2, PI)));
const scales = vector(fc.constantFrom(-2, -0.5, 0.25, 1, 3));
const transforms = fc
  .tuple(angles, scales, vector(real(50)))
  .map(([euler, scale, origin]) => new Transform3D(Basis.fromEuler(euler).scaledLocal(scale), origin));

function expectNear(actual: MathValue, expected: MathValue) {
  expect(actual.isEqualApprox(expected), `${actual} is near ${expected}`).toBe(true);
}

test("a scene file's numbers are rows, and x, y and z are columns", () => {
  const turned = Transform3D.fromArray([0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 2, 3]);
  expect(turned.basis.x).toEqual(Vector3.FORWARD);
  expectNear(turned.basis, new Basis(Vector3.UP, PI / 2));
  expect(turned.mul(Vector3.RIGHT)).toEqual(new Vector3(1, 2, 2));
});

test("an Euler order multiplies its axes from left to right", () => {
  const euler = new Vector3(0.3, -0.7, 1.1);
  const turns: Record<string, Basis> = {
    X: new Basis(Vector3.RIGHT, euler.x),
    Y: new Basis(Vector3.UP, euler.y),
    Z: new Basis(Vector3.BACK, euler.z),
  };
  ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"].forEach(([a, b, c], order) => {
    const basis = turns[a].mul(turns[b]).mul(turns[c]);
    expectNear(Basis.fromEuler(euler, order), basis);
    expectNear(basis.getEuler(order), euler);
  });
});

test("Euler angles rebuild their rotation in every order, gimbal lock included", () => {
  fc.assert(
    fc.property(angles, orders, (euler, order) => {
      const basis = Basis.fromEuler(euler, order);
      expectNear(Basis.fromEuler(basis.getEuler(order), order), basis);
    }),
    { ...RUNS, numRuns: 1000 },
  );
});

test("a turn about X alone reads as one angle past 90 degrees", () => {
  expectNear(new Basis(Vector3.RIGHT, 2.5).getEuler(), new Vector3(2.5, 0, 0));
});

test("an unknown Euler order is refused", () => {
  expect(() => Basis.fromEuler(Vector3.ZERO, 6)).toThrow("not an Euler order");
});

test("rotation and scale rebuild a basis, mirrored or not", () => {
  fc.assert(
    fc.property(transforms, ({ basis }) => {
      expectNear(new Basis(basis.getRotationQuaternion()).scaledLocal(basis.getScale()), basis);
      expectNear(Basis.fromEuler(basis.getEuler()).scaledLocal(basis.getScale()), basis);
    }),
    RUNS,
  );
});

test("quaternions turn vectors as bases do", () => {
  fc.assert(
    fc.property(angles, vector(real(5)), (euler, point) => {
      const turn = Quaternion.fromEuler(euler);
      expectNear(turn.mul(point), Basis.fromEuler(euler).mul(point));
      expectNear(Basis.fromEuler(turn.getEuler()), new Basis(turn));
    }),
    RUNS,
  );
});

test("the shortest arc reaches its target, even the opposite one", () => {
  for (const to of [Vector3.UP, Vector3.RIGHT, Vector3.LEFT])
    expectNear(new Quaternion(Vector3.RIGHT, to).mul(Vector3.RIGHT), to);
});

test("an inverse undoes a sheared transform", () => {
  fc.assert(
    fc.property(transforms, transforms, (a, b) => {
      const both = a.mul(b);
      expectNear(both.affineInverse().mul(both), Transform3D.IDENTITY);
      expectNear(new Transform3D(new Projection(both).inverse()), both.affineInverse());
    }),
    RUNS,
  );
});

test("a transformed box just holds its transformed corners", () => {
  const box = new AABB(new Vector3(-1, 2, 0), new Vector3(1, 2, 3));
  fc.assert(
    fc.property(transforms, (transform) => {
      const corners = transform.mul(Array.from({ length: 8 }, (_, at) => box.getEndpoint(at)));
      expectNear(
        transform.mul(box),
        corners.reduce((all, corner) => all.expand(corner), new AABB(corners[0], Vector3.ZERO)),
      );
    }),
    RUNS,
  );
});

test("a transformed plane keeps its points and its front", () => {
  const plane = new Plane(Vector3.ONE.normalized(), Vector3.RIGHT);
  fc.assert(
    fc.property(transforms, (transform) => {
      expect(transform.mul(plane).hasPoint(transform.mul(Vector3.UP))).toBe(true);
      expect(transform.mul(plane).isPointOver(transform.mul(Vector3.ONE))).toBe(true);
    }),
    RUNS,
  );
});

test("lookingAt points -Z at the target, even straight down", () => {
  for (const target of [new Vector3(1, 2, 3), Vector3.DOWN]) {
    const { basis } = new Transform3D().lookingAt(target);
    expectNear(basis.z.neg(), target.normalized());
    expect(basis.determinant()).toBeCloseTo(1);
  }
});

test("interpolation blends position, rotation and scale", () => {
  const pose = (t: number) => new Transform3D(new Basis(Vector3.UP, t).mul(1 + t), Vector3.ONE.mul(t));
  expectNear(pose(0).interpolateWith(pose(2), 0.25), pose(0.5));
});

test("a 2D transform gives back its parts and inverts", () => {
  fc.assert(
    fc.property(real(3), real(1), fc.constantFrom(-3, 0.5), (rotation, skew, height) => {
      const transform = new Transform2D(rotation, new Vector2(2, height), skew, new Vector2(5, 6));
      expect(transform.getRotation()).toBeCloseTo(rotation);
      expect(transform.getSkew()).toBeCloseTo(skew);
      expectNear(transform.getScale(), new Vector2(2, height));
      expectNear(transform.mul(transform.affineInverse()), Transform2D.IDENTITY);
    }),
    RUNS,
  );
});

test("a 2D transform turns a rectangle clockwise on screen", () => {
  expectNear(new Transform2D(PI / 2, Vector2.ZERO).mul(new Rect2(0, 0, 2, 1)), new Rect2(-1, 0, 1, 2));
});

test("a perspective projection reports what it was made from", () => {
  const view = Projection.createPerspective(70, 2, 0.5, 100, true);
  expect(view.getFov()).toBeCloseTo(70);
  expect(view.getAspect()).toBeCloseTo(2);
  expect(view.getZNear()).toBeCloseTo(0.5);
  expect(view.getZFar()).toBeCloseTo(100);
  expectNear(view.mul(view.inverse()), Projection.IDENTITY);
});
