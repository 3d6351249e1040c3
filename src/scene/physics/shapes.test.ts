import { expect, test } from "vitest";
import { Plane, Vector3 } from "../../variant";
import { MeshInstance3D, Node3D } from "../3d";
import { BoxMesh } from "../resources";
import * as physics from ".";

const v = (x: number, y: number, z: number) => new Vector3(x, y, z);
const reachOf = (points: Vector3[]) =>
  points
    .reduce((a, b) => a.max(b))
    .snappedf(1e-3)
    .toString();

test.each([
  [physics.BoxShape3D, v(0.5, 0.5, 0.5)],
  [physics.SphereShape3D, v(0.5, 0.5, 0.5)],
  [physics.CapsuleShape3D, v(0.5, 1, 0.5)],
  [physics.CylinderShape3D, v(0.5, 1, 0.5)],
  [physics.WorldBoundaryShape3D, v(10, 3, 10)],
])("the outline of primitive %# reaches as far as the shape", (Shape, reach) => {
  const lines = new Shape().getDebugLines();
  expect([lines.length % 2, reachOf(lines)]).toEqual([0, reach.toString()]);
});

test("an outline is kept until the shape changes, and is new for those who hear of that", () => {
  const box = new physics.BoxShape3D();
  expect(box.getDebugLines()).toBe(box.getDebugLines());
  let heard = "";
  box.changed.connect(() => (heard = reachOf(box.getDebugLines())));
  box.size = v(2, 4, 6);
  expect(heard).toBe(v(1, 2, 3).toString());
});

test("a boundary's square lies in its plane, and one with no normal has none", () => {
  const shape = new physics.WorldBoundaryShape3D();
  shape.plane = new Plane(1, 2, 2, 6);
  expect(shape.getDebugLines().filter((it) => shape.plane.hasPoint(it))).toHaveLength(9);
  shape.plane = new Plane();
  expect(shape.getDebugLines()).toEqual([]);
});

test("a concave outline has each shared edge once, and ignores an unfinished triangle", () => {
  const shape = new physics.ConcavePolygonShape3D();
  shape.setFaces([...new BoxMesh().getFaces(), v(9, 9, 9), v(8, 8, 8)]);
  expect(shape.getDebugLines()).toHaveLength(18 * 2);
});

test("a capsule's radius and height push each other", () => {
  const capsule = new physics.CapsuleShape3D();
  capsule.radius = 3;
  expect(capsule.height).toBe(6);
  capsule.height = 1;
  capsule.midHeight = 4;
  expect(capsule.duplicate()).toMatchObject({ radius: 0.5, height: 5 });
});

test("a convex shape is made around all sibling meshes, in the node's own space", () => {
  const [body, collider] = [new Node3D(), new physics.CollisionShape3D()];
  body.addChild(collider);
  expect(() => collider.makeConvexFromSiblings()).toThrow("no sibling with a mesh");
  for (const x of [0, 3])
    body.addChild(Object.assign(new MeshInstance3D(), { mesh: new BoxMesh(), position: v(x, 0, 0) }));
  collider.position = v(0, -1, 0);
  collider.makeConvexFromSiblings();
  const { points } = collider.shape as physics.ConvexPolygonShape3D;
  expect([points.length, reachOf(points)]).toEqual([8, v(3.5, 1.5, 0.5).toString()]);
});

test("a ray's mask has layers 1 to 32", () => {
  const ray = new physics.RayCast3D();
  ray.setCollisionMaskValue(32, true);
  ray.setCollisionMaskValue(1, false);
  expect([ray.collisionMask, ray.getCollisionMaskValue(32)]).toEqual([2 ** 31, true]);
  expect(() => ray.getCollisionMaskValue(33)).toThrow("1 to 32");
});
