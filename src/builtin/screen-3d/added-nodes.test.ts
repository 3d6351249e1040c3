import { expect, test } from "vitest";
import * as scene from "../../scene";
import { Vector3 } from "../../variant";
import { createCollisionSiblings, createStaticBodies, keepPreview } from "./added-nodes";
import { openView } from "./open-view.test-support";

const showing = (mesh: scene.Mesh, values = {}) =>
  Object.assign(new scene.MeshInstance3D(), { mesh: Object.assign(mesh, values) });

test("the preview sun and sky become nodes of the scene, a step each", async () => {
  const { editor, root, workspace } = await openView();
  keepPreview(editor, "Sun");
  keepPreview(editor, "Environment");
  expect(root.getChildren().map((it) => [it.name, it.owner === root])).toEqual([
    ["DirectionalLight3D", true],
    ["WorldEnvironment", true],
  ]);
  workspace.view.sync();
  expect([workspace.view.hasSun, workspace.view.environment?.backgroundMode]).toEqual([true, 2]);
  editor.undo.step("undo");
  expect(root.getChildCount()).toBe(1);
});

test.each([
  [
    () => showing(new scene.BoxMesh(), { size: new Vector3(4, 1, 2) }),
    "BoxShape3D",
    { size: new Vector3(4, 1, 2) },
  ],
  [
    () => showing(new scene.CapsuleMesh(), { radius: 0.2, height: 0.5 }),
    "CapsuleShape3D",
    { radius: 0.2, height: 0.5 },
  ],
  [() => showing(new scene.SphereMesh(), { radius: 2, height: 4 }), "SphereShape3D", { radius: 2 }],
  [() => showing(new scene.CylinderMesh(), { height: 3 }), "CylinderShape3D", { radius: 0.5, height: 3 }],
  [() => showing(new scene.SphereMesh(), { height: 3 }), "ConcavePolygonShape3D", {}],
  [() => showing(new scene.CylinderMesh(), { topRadius: 0 }), "ConcavePolygonShape3D", {}],
])("a static body gets the simplest shape that fits (%#)", async (make, kind, values) => {
  const { editor, root, add, select } = await openView();
  const node = add(make());
  select(node);
  createStaticBodies(editor);
  const { shape, owner } = node.getNode<scene.CollisionShape3D>("StaticBody3D/CollisionShape3D");
  expect([shape!.getClass(), owner === root]).toEqual([kind, true]);
  expect(shape).toMatchObject(values);
  editor.undo.step("undo");
  expect(node.getChildCount()).toBe(0);
});

test("a body that moves gets a convex shape, where its mesh is", async () => {
  const { editor, add, select } = await openView();
  const body = add(new scene.RigidBody3D());
  select(add(showing(new scene.PrismMesh()), 3, body));
  createCollisionSiblings(editor);
  const { shape, position } = body.getNode<scene.CollisionShape3D>("CollisionShape3D");
  expect([(shape as scene.ConvexPolygonShape3D).points.length, position.x]).toEqual([6, 3]);
});

test("a root mesh is refused a sibling", async () => {
  const { editor, select } = await openView();
  const root = Object.assign(showing(new scene.BoxMesh()), { name: "Crate" });
  editor.scenes.create(root);
  select(root);
  expect(() => createCollisionSiblings(editor)).toThrow('"Crate" is the scene\'s root');
});

test("an empty WorldEnvironment is filled, and gets no twin", async () => {
  const { editor, root } = await openView();
  const blank = new scene.WorldEnvironment();
  root.addChild(blank);
  blank.owner = root;
  keepPreview(editor, "Environment");
  expect([root.getChildCount(), blank.environment?.backgroundMode]).toEqual([1, 2]);
});
