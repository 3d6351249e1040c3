import { expect, test } from "vitest";
import { AABB, Plane, Rect2, Rect2i, Vector2, Vector3 } from "./index";

const box = new AABB(Vector3.ZERO, Vector3.ONE);

test("a rectangle leaves out its far edges and a box does not", () => {
  expect(new Rect2(0, 0, 1, 1).hasPoint(Vector2.ZERO)).toBe(true);
  expect(new Rect2(0, 0, 1, 1).hasPoint(Vector2.ONE)).toBe(false);
  expect(box.hasPoint(Vector3.ONE)).toBe(true);
});

test("rectangles merge, intersect and grow", () => {
  const rect = new Rect2i(0, 0, 5, 10);
  expect(rect.merge(new Rect2i(2, -1, 8, 4))).toEqual(new Rect2i(0, -1, 10, 11));
  expect(rect.intersection(new Rect2i(2, 0, 8, 4))).toEqual(new Rect2i(2, 0, 3, 4));
  expect(rect.intersection(new Rect2i(5, 0, 8, 4))).toEqual(new Rect2i());
  expect(rect.grow(2)).toEqual(new Rect2i(-2, -2, 9, 14));
  expect(new Rect2(25, 25, -100, -50).abs()).toEqual(new Rect2(-75, -25, 100, 50));
});

test("a ray hits a box's near face, and a short segment misses", () => {
  const from = new Vector3(0.5, 5, 0.5);
  expect(box.intersectsRay(from, Vector3.DOWN)).toEqual(from.withY(1));
  expect(box.intersectsRay(from, Vector3.UP)).toBeNull();
  expect(box.intersectsRay(from.withX(2), Vector3.DOWN)).toBeNull();
  expect(box.intersectsSegment(from, from.withY(2))).toBeNull();
});

test("a ray hits a plane only when it heads for it", () => {
  const floor = new Plane(Vector3.UP, 2);
  const from = new Vector3(1, 5, 1);
  expect(floor.intersectsRay(from, Vector3.DOWN)).toEqual(from.withY(2));
  expect(floor.intersectsRay(from, Vector3.UP)).toBeNull();
  expect(floor.intersectsRay(from, Vector3.LEFT)).toBeNull();
});

test("three clockwise points face the viewer", () => {
  expect(new Plane(Vector3.ZERO, Vector3.UP, Vector3.RIGHT).isPointOver(Vector3.BACK)).toBe(true);
});

test("three planes meet in a point", () => {
  expect(new Plane(1, 0, 0, 1).intersect3(new Plane(0, 1, 0, 2), new Plane(0, 0, 1, 3))).toEqual(
    new Vector3(1, 2, 3),
  );
});
