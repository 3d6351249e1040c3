import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as variant from "./index";

const { AABB, Basis, Color, Plane, Projection, Quaternion, Rect2, Rect2i, Transform2D, Transform3D } =
  variant;
const { Vector2, Vector2i, Vector3, Vector3i, Vector4, Vector4i } = variant;

type ValueClass = (new () => variant.MathValue) & { fromArray(numbers: number[]): variant.MathValue };

const DEFAULTS: [ValueClass, number[]][] = [
  [Vector2, [0, 0]],
  [Vector2i, [0, 0]],
  [Vector3, [0, 0, 0]],
  [Vector3i, [0, 0, 0]],
  [Vector4, [0, 0, 0, 0]],
  [Vector4i, [0, 0, 0, 0]],
  [Rect2, [0, 0, 0, 0]],
  [Rect2i, [0, 0, 0, 0]],
  [Transform2D, [1, 0, 0, 1, 0, 0]],
  [Plane, [0, 0, 0, 0]],
  [Quaternion, [0, 0, 0, 1]],
  [AABB, [0, 0, 0, 0, 0, 0]],
  [Basis, [1, 0, 0, 0, 1, 0, 0, 0, 1]],
  [Transform3D, [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]],
  [Projection, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]],
  [Color, [0, 0, 0, 1]],
];

describe.each(DEFAULTS.map(([Type, numbers]) => [Type.name, Type, numbers] as const))(
  "%s",
  (name, Type, numbers) => {
    test("starts at Godot's default", () => {
      expect(new Type().toArray()).toEqual(numbers);
    });

    test("refuses to be changed", () => {
      const value = new Type();
      expect(() => Object.assign(value, { [Object.keys(value)[0]]: 1 })).toThrow(TypeError);
    });

    test("gives back the numbers it was built from", () => {
      const lists = fc.array(fc.integer(), { minLength: numbers.length, maxLength: numbers.length });
      fc.assert(
        fc.property(lists, (list) => {
          expect(Type.fromArray(list).toArray()).toEqual(list);
        }),
        { seed: 1, numRuns: 20 },
      );
    });

    test("names itself when the count of numbers is wrong", () => {
      expect(() => Type.fromArray([1])).toThrow(`${name} needs ${numbers.length} numbers, got 1.`);
    });

    test("equals only its own type with the same components", () => {
      for (const [Other] of DEFAULTS) expect(new Type().equals(new Other())).toBe(Other === Type);
      expect(new Type().equals(null)).toBe(false);
      expect(new Type().equals(Type.fromArray([...numbers.slice(0, -1), 7]))).toBe(false);
    });
  },
);

test("values print as Godot prints them", () => {
  expect(`${new Vector3(1, 0.1 + 0.2, -2.5)}`).toBe("(1.0, 0.3, -2.5)");
  expect(`${Vector2.INF}`).toBe("(inf, inf)");
  expect(`${new Rect2i(1, 2, 3, 4)}`).toBe("[P: (1, 2), S: (3, 4)]");
  expect(`${new Quaternion()}`).toBe("(0, 0, 0, 1)");
  expect(`${new Transform2D()}`).toBe("[X: (1.0, 0.0), Y: (0.0, 1.0), O: (0.0, 0.0)]");
});

test("integer vectors drop fractions and refuse a zero divisor", () => {
  expect(new Vector2i(new Vector2(1.9, -0.9))).toEqual(new Vector2i(1, 0));
  expect(new Vector2i(7, -7).div(2)).toEqual(new Vector2i(3, -3));
  expect(() => Vector3i.ONE.div(0)).toThrow("by zero");
});

test("vectors bounce, slide and step", () => {
  expect(new Vector2(1, 1).bounce(Vector2.UP)).toEqual(new Vector2(1, -1));
  expect(new Vector2(1, 1).reflect(Vector2.UP)).toEqual(new Vector2(-1, 1));
  expect(new Vector3(1, -1, 0).slide(Vector3.UP)).toEqual(Vector3.RIGHT);
  expect(Vector2.ZERO.moveToward(new Vector2(6, 8), 5)).toEqual(new Vector2(3, 4));
  expect(Vector3.ZERO.normalized()).toEqual(Vector3.ZERO);
});
