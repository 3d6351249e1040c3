import { KEY_DELETE, KEY_ESCAPE, Vector3 } from "pozzo";
import { expect, test } from "pozzo/test";
import type FenceGizmo from "./fence_gizmo";
import type SplineFence from "./spline_fence";

const [FIRST, SECOND, THIRD] = [Vector3.ZERO, new Vector3(2, 0, 0), new Vector3(2, 0, 3)];

test("Add Points shows only for a fence", async (editor) => {
  await editor.add("SplineFence");
  expect(editor.texts()).toEqual(["Add Points"]);
  await editor.select(".");
  expect(editor.texts()).toEqual([]);
});

test("a click on the ground extends the fence, until Escape", async (editor) => {
  const fence = await editor.add<SplineFence>("SplineFence");
  await editor.press("Add Points");
  await editor.view3D.click(THIRD);
  await editor.view3D.pressKey(KEY_ESCAPE);
  await editor.view3D.click(new Vector3(-3, 0, 3));
  expect(fence.points).toEqual([FIRST, SECOND, THIRD]);
  await editor.undo();
  expect(fence.points).toEqual([FIRST, SECOND]);
});

test("a click on the fence inserts a point, and one on the first point closes the loop", async (editor) => {
  const fence = await editor.add<SplineFence>("SplineFence");
  await editor.press("Add Points");
  await editor.view3D.click(new Vector3(1, 0, 0));
  expect(fence.points).toHaveLength(3);
  expect(fence.points[1]).toBeCloseTo(new Vector3(1, 0, 0), 1);
  await editor.view3D.click(FIRST);
  expect(fence.closed).toBe(true);
});

test("each point has a handle, which slides over the ground", async (editor) => {
  const fence = await editor.add<SplineFence>("SplineFence");
  await editor.view3D.dragHandle("Point 1", THIRD);
  expect(fence.points).toEqual([FIRST, THIRD]);
  expect(await editor.save()).toContain("points = PackedVector3Array(0, 0, 0, 2, 0, 3)");
});

test("Delete removes the picked points", async (editor) => {
  const fence = await editor.add<SplineFence>("SplineFence");
  await editor.edit(() => (fence.points = [FIRST, SECOND, THIRD]));
  (fence.getGizmos()[0] as FenceGizmo).setSubgizmoSelection([1]);
  await editor.view3D.pressKey(KEY_DELETE);
  expect(fence.points).toEqual([FIRST, THIRD]);
});
