import { expect, test } from "vitest";
import type { MathValue } from "../../../format/value-types";
import { Basis, Transform2D, Transform3D, Vector2, Vector3 } from "../../../variant";
import { TYPE_FLOAT, TYPE_NODE_PATH, TYPE_PACKED_INT32_ARRAY } from "../../../variant/variant-type";
import { looksSame, partOf, shapeNamed } from "./field";
import { choicesOf, flagsOf, rangeOf, withBits } from "./hints";
import { inspectScene } from "./inspected-scene.test-support";
import { addMetadata, PropertyEdit, unsetValue } from "./property-edit";
import { component, TRANSFORM_2D, TRANSFORM_3D } from "./transform-parts";

const SCENE = `
[node name="Level" type="Node3D"]

[node name="A" type="OmniLight3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 3)
omni_range = 4.0

[node name="B" type="Node3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6)
future = 1.5
`;

test("changing x on several nodes keeps each one's y, and is one step", async () => {
  const { editor, node, field, text, original } = await inspectScene(SCENE);
  const position = field<MathValue>("position", node("A"), node("B"));
  partOf(position, "X", shapeNamed("float"), component(0)).edit(() => 9);
  expect(text()).toBe(original.replace("1, 2, 3)", "9, 2, 3)").replace("4, 5, 6)", "9, 5, 6)"));
  editor.undo.history.undo();
  expect(text()).toBe(original);
});

test("a drag is one step, and a cancelled one is none", async () => {
  const { editor, node, field, text, original } = await inspectScene(SCENE);
  const range = field<number>("omni_range", node("A"));
  range.edit(() => 6, { dragging: true });
  range.edit(() => 4, { dragging: false, cancelled: true });
  expect([text(), editor.scenes.current!.isUnsaved]).toEqual([original, false]);
  for (const value of [6, 7, 8]) range.edit(() => value, { dragging: value < 8 });
  expect(text()).toBe(original.replace("4.0", "8.0"));
  editor.undo.history.undo();
  expect([text(), editor.scenes.current!.isUnsaved]).toEqual([original, false]);
});

test("a kept value keeps its type when edited, and reverting removes it", async () => {
  const { editor, node, field, text, original } = await inspectScene(SCENE);
  field("future", node("B")).edit(() => 2);
  expect(text()).toBe(original.replace("1.5", "2.0"));
  new PropertyEdit(editor, [node("B")], "future").revert();
  expect(text()).toBe(original.replace("future = 1.5\n", ""));
});

test("an instance's position reverts to where its own scene puts it", async () => {
  const { editor, node } = await inspectScene(
    `[ext_resource type="PackedScene" path="res://part.tscn" id="1"]

[node name="Level" type="Node3D"]

[node name="Part" parent="." instance=ExtResource("1")]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 7, 7, 7)`,
    {
      "part.tscn": `[gd_scene format=3]\n\n[node name="Part" type="Node3D"]\ntransform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0)\n`,
    },
  );
  expect(unsetValue(editor, node("Part"), "position")).toEqual(new Vector3(0, 2, 0));
});

test.each([
  [TYPE_FLOAT, "0.0"],
  [TYPE_NODE_PATH, 'NodePath("")'],
  [TYPE_PACKED_INT32_ARRAY, "PackedInt32Array()"],
])("new metadata of type %i is saved as %s", async (type, spelled) => {
  const { editor, node, text, original } = await inspectScene(SCENE);
  addMetadata(editor, [node("B")], "extra", type);
  expect(text()).toBe(`${original}metadata/extra = ${spelled}\n`);
  editor.undo.history.undo();
  expect(text()).toBe(original);
});

test("each part of a 3D transform changes alone, and an angle past 90° stays as typed", () => {
  const { position, rotation, scale } = TRANSFORM_3D;
  const sheared = new Basis(new Vector3(2, 0, 0), new Vector3(0.5, 1, 0), new Vector3(0, 0, 3));
  const start = new Transform3D(sheared, new Vector3(1, 2, 3));
  const turned = rotation.with(start, new Vector3(2, 0.3, 0)) as Transform3D;
  expect([position.get(turned), rotation.get(turned)]).toEqual([start.origin, new Vector3(2, 0.3, 0)]);
  expect(looksSame(turned.basis.getScale(), sheared.getScale())).toBe(true);
  expect(looksSame(rotation.with(turned, Vector3.ZERO), start)).toBe(true);
  const flat = scale.with(turned, scale.get(turned).withX(0)) as Transform3D;
  expect(looksSame(scale.with(flat, scale.get(turned)), turned)).toBe(true);
});

test("turning a 2D transform keeps its scale, skew and position", () => {
  const make = (angle: number) => new Transform2D(angle, new Vector2(2, 3), 0.2, new Vector2(4, 5));
  expect(looksSame(TRANSFORM_2D.rotation.with(make(0.1), 1), make(1))).toBe(true);
});

test("hints are read as Godot writes them", () => {
  expect(choicesOf("A,B:5,C").map(({ value }) => value)).toEqual([0, 5, 6]);
  expect(flagsOf("A,B:8,C").map(({ value }) => value)).toEqual([1, 8, 4]);
  expect(rangeOf(shapeNamed("float", "0,90,0.1,or_greater,radians_as_degrees"))).toMatchObject({
    max: 90,
    orGreater: true,
    suffix: "°",
    factor: 180 / Math.PI,
  });
});

test("the 32nd layer is not a sign, and a big int keeps its digits", () => {
  expect(withBits(1, 2 ** 31, true)).toBe(2147483649);
  expect(withBits(2n ** 60n, 1, true)).toBe(2n ** 60n + 1n);
});
