import { KEY_ESCAPE, load, type Node3D, Vector3 } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { expect, test, type TestEditor } from "pozzo/test";

const sceneOf = (size: string): string => `[gd_scene format=3]

[sub_resource type="BoxMesh" id="box"]
size = Vector3(${size})

[node name="Box" type="MeshInstance3D"]
mesh = SubResource("box")
`;
const STROKE = [new Vector3(-2, 0.5, 0), new Vector3(2, 0.5, 0)];

/** Opens a floor whose top is at 0.5, and takes up the brush. Gives a way to list what is painted. */
async function startPainting(editor: TestEditor): Promise<() => Node3D[]> {
  await editor.write("prop.tscn", sceneOf("1, 1, 1"));
  await editor.write("level.tscn", sceneOf("10, 1, 10"));
  const root = await editor.openScene("level.tscn");
  await editor.press("Scatter");
  await editor.fill("Scene to paint", load("res://prop.tscn"));
  return () => (root.getNodeOrNull("Scatter")?.getChildren() ?? []) as Node3D[];
}

test("a stroke paints spaced instances on the surface, as one undo step", async (editor) => {
  const painted = await startPainting(editor);
  await editor.view3D.drag(STROKE);
  expect(painted().length).toBeGreaterThan(2);
  for (const { globalPosition: place, sceneFilePath } of painted()) {
    expect(sceneFilePath).toBe("res://prop.tscn");
    expect(place.y).toBeCloseTo(0.5);
    expect(Math.abs(place.z)).toBeLessThanOrEqual(1.5);
    expect(painted().filter((other) => other.globalPosition.distanceTo(place) < 1)).toHaveLength(1);
  }
  expect(await editor.undo()).toBe("Edit with Scatter Brush");
  expect(painted()).toEqual([]);
});

test("with Shift held, it erases", async (editor) => {
  const painted = await startPainting(editor);
  await editor.view3D.drag(STROKE);
  const before = painted();
  await editor.fill("Radius", 3);
  await editor.view3D.drag(STROKE, { shift: true });
  expect(painted()).toEqual([]);
  await editor.undo();
  expect(painted()).toEqual(before);
});

test("the options set the scale and the turn", async (editor) => {
  const painted = await startPainting(editor);
  await editor.fill("Min Scale", 2);
  await editor.fill("Max Scale", 2);
  await editor.press("Random Yaw");
  await editor.view3D.click(STROKE[0]);
  expect(painted()[0]).toMatchObject({
    position: STROKE[0],
    rotation: Vector3.ZERO,
    scale: new Vector3(2, 2, 2),
  });
});

test("it refuses to paint a scene into itself", async (editor) => {
  const painted = await startPainting(editor);
  await editor.edit(() => EditorInterface.selectFile("res://level.tscn"));
  await editor.view3D.drag(STROKE);
  expect(editor.texts().join()).toContain("would contain itself");
  expect(painted()).toEqual([]);
});

test("Escape puts the brush down", async (editor) => {
  const painted = await startPainting(editor);
  await editor.view3D.pressKey(KEY_ESCAPE);
  await editor.view3D.drag(STROKE);
  expect(editor.texts()).toEqual(["Scatter"]);
  expect(painted()).toEqual([]);
});
