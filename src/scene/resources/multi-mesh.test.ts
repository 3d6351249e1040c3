import { expect, test } from "vitest";
import { onChange } from "../../core/changes";
import { openEditor } from "../../editor/open-editor.test-support";
import { load } from "../../project/load";
import { Color, Transform2D, Transform3D, Vector2, Vector3 } from "../../variant";
import type { MultiMeshInstance3D } from "../3d";
import { MultiMesh } from ".";

const SCENE = `[gd_scene format=3]

[sub_resource type="BoxMesh" id="box"]

[sub_resource type="MultiMesh" id="many"]
transform_format = 1
use_colors = true
instance_count = 2
visible_instance_count = 2
mesh = SubResource("box")
buffer = PackedFloat32Array(1, 0.10, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1)

[node name="Field" type="MultiMeshInstance3D"]
multimesh = SubResource("many")
`;

const at = (x: number) => new Transform3D().translated(new Vector3(x, 0, 0));

async function openField(text = SCENE) {
  const opened = await openEditor({ "main.tscn": text }, "main.tscn");
  return { ...opened, multimesh: (opened.root() as MultiMeshInstance3D).multimesh! };
}

test("the buffer holds rows and then the colour, and a save changes only the numbers that changed", async () => {
  const { multimesh, text } = await openField();
  const { basis, origin } = multimesh.getInstanceTransform(0);
  expect([basis.y.x, origin, multimesh.getInstanceColor(1)]).toEqual([0.1, new Vector3(5, 6, 7), Color.BLUE]);
  expect(text()).toBe(SCENE);
  multimesh.setInstanceTransform(1, at(9));
  expect(text()).toBe(SCENE.replace("1, 1, 0, 0, 0, 0, 1", "1, 1, 0, 0, 9, 0, 1"));
});

test("the box covers the visible instances", async () => {
  const { multimesh } = await openField();
  expect(multimesh.getAabb().position.y).toBe(-0.5);
  multimesh.visibleInstanceCount = 1;
  expect(multimesh.getAabb().position.y).toBe(5.5);
});

test("undo brings back what an instance's change or a new count replaced", async () => {
  const { editor, multimesh, text } = await openField();
  editor.undo.record("Paint", () => multimesh.setInstanceColor(0, Color.GREEN));
  editor.undo.record("Shrink", () => {
    multimesh.instanceCount = 1;
    multimesh.setInstanceTransform(0, at(3));
  });
  const edited = text();
  editor.undo.history.undo();
  editor.undo.history.undo();
  expect(text()).toBe(SCENE);
  editor.undo.history.redo();
  editor.undo.history.redo();
  expect(text()).toBe(edited);
});

test("placing 10,000 instances announces 12 numbers for each", () => {
  const multimesh = Object.assign(new MultiMesh(), { transformFormat: 1, instanceCount: 10_000 });
  let announced = 0;
  const stop = onChange((change) => change.kind === "property" && (announced += (change.after as []).length));
  for (let index = 0; index < 10_000; index++) multimesh.setInstanceTransform(index, at(index));
  stop();
  expect([announced, multimesh.duplicate().getInstanceTransform(9999)]).toEqual([120_000, at(9999)]);
});

test("a buffer of the wrong length gets a warning, and stays in its file", async () => {
  const broken = SCENE.replace("0.10, ", "");
  const { output, text } = await openField(broken);
  expect(output()).toContain("16 numbers for each of 2 instances, not 31");
  expect(text()).toBe(broken);
});

test("what the layout cannot hold is refused", () => {
  const multimesh = Object.assign(new MultiMesh(), { instanceCount: 1 });
  const turned = new Transform2D(1, new Vector2(2, 3));
  multimesh.setInstanceTransform2D(0, turned);
  expect(multimesh.getInstanceTransform2D(0)).toEqual(turned);
  expect(() => multimesh.setInstanceTransform2D(1, turned)).toThrow("none at 1");
  expect(() => multimesh.setInstanceTransform2D(0, turned.mul(NaN))).toThrow("cannot hold NaN");
  expect(() => multimesh.setInstanceTransform(0, at(0))).toThrow("TRANSFORM_3D");
  expect(() => multimesh.setInstanceColor(0, Color.RED)).toThrow("useColors");
  expect(() => (multimesh.useColors = true)).toThrow('only while "instance_count" is 0');
});

test("a file that changes on disk may have another layout", async () => {
  const file = (lines: string) => `[gd_resource type="MultiMesh" format=3]\n\n[resource]\n${lines}\n`;
  const { write, output } = await openEditor({
    "many.tres": file("transform_format = 1\ninstance_count = 2"),
  });
  const multimesh = load<MultiMesh>("res://many.tres");
  await write("many.tres", file("use_colors = true\ninstance_count = 3"));
  expect([multimesh.buffer.length, output()]).toEqual([36, ""]);
});
