import { BoxMesh, type MeshInstance3D, type MultiMeshInstance3D, Vector3 } from "pozzo";
import { expect, test } from "pozzo/test";
import Bridge from "./bridge";

const planksOf = (bridge: Bridge): number =>
  bridge.getNode<MultiMeshInstance3D>("Planks").multimesh!.instanceCount;

test("a selected bridge has a handle for its end, its width and its sag", async (editor) => {
  await editor.add("Bridge");
  expect(editor.view3D.handles()).toMatchObject([
    { name: "End", position: new Vector3(4, 0, 0) },
    { name: "Width", position: new Vector3(2, -0.3, 0.6) },
    { name: "Sag", position: new Vector3(2, -0.3, 0) },
  ]);
  await editor.select();
  expect(editor.view3D.handles()).toEqual([]);
});

test("dragging the end lays more planks, as one undo step", async (editor) => {
  const bridge = await editor.add<Bridge>("Bridge");
  const before = planksOf(bridge);
  await editor.view3D.dragHandle("End", new Vector3(6, 0, -2));
  expect(bridge.end).toEqual(new Vector3(6, 0, -2));
  expect(planksOf(bridge)).toBeGreaterThan(before);
  expect(await editor.undo()).toBe("Set End");
  expect(bridge.end).toEqual(new Vector3(4, 0, 0));
  expect(planksOf(bridge)).toBe(before);
});

test("the end comes to rest on the surface under the pointer", async (editor) => {
  const cliff = await editor.add<MeshInstance3D>("MeshInstance3D");
  await editor.edit(() => Object.assign(cliff, { mesh: new BoxMesh(), position: new Vector3(3, 1, 2) }));
  const bridge = await editor.add<Bridge>("Bridge");
  await editor.view3D.dragHandle("End", new Vector3(3, 1.5, 2));
  expect(bridge.end).toEqual(new Vector3(3, 1.5, 2));
});

test("the width and the sag follow their handles, and the width has a least value", async (editor) => {
  const bridge = await editor.add<Bridge>("Bridge");
  await editor.view3D.dragHandle("Width", new Vector3(2, -0.3, 1));
  expect(bridge.width).toBeCloseTo(2);
  await editor.view3D.dragHandle("Width", new Vector3(2, -0.3, -1));
  expect(bridge.width).toBe(0.3);
  await editor.view3D.dragHandle("Sag", new Vector3(2, 0.5, 0));
  expect(bridge.sag).toBeCloseTo(-0.5);
  await editor.view3D.dragHandle("Sag", new Vector3(2, -2, 0), { cancel: true });
  expect(bridge.sag).toBeCloseTo(-0.5);
});

test("its parts are not saved, and not doubled when the plugin is switched off and on", async (editor) => {
  const bridge = await editor.add<Bridge>("Bridge");
  await editor.edit(() => (bridge.width = 3));
  await editor.disable();
  await editor.enable();
  expect(bridge).toBeInstanceOf(Bridge);
  expect(bridge.getChildren().map((part) => part.name)).toEqual(["Planks", "Posts", "Ropes"]);
  const text = await editor.save();
  expect(text).toContain("width = 3.0");
  expect(text).not.toContain("MultiMesh");
});
