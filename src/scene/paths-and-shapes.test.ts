import { describe, expect, test } from "vitest";
import { restoreValue } from "../core/property-access";
import {
  type CapsuleShape3D,
  type CollisionShape3D,
  ConcavePolygonShape3D,
  Curve3D,
  type Path3D,
  type PathFollow3D,
} from ".";
import { Vector3 } from "../variant";
import { openEditor } from "../editor/open-editor.test-support";

const DATA = `{
"points": PackedVector3Array(0, 0, 0, 0, 0, 0, 1.50, 0, 0, 0, 0, 0, 0, 0, 0, 5.5, 0, 0),
"tilts": PackedFloat32Array(0, 0)
}`;

const sceneWith = (data: string) => `[gd_scene format=3]

[sub_resource type="Curve3D" id="1"]
_data = ${data}
point_count = 2

[sub_resource type="CapsuleShape3D" id="2"]

[node name="Main" type="Node3D"]

[node name="Path" type="Path3D" parent="."]
curve = SubResource("1")

[node name="Follower" type="PathFollow3D" parent="Path"]
transform = Transform3D(-4.37e-08, 0, -0.999999, 0, 1, 0, 0.999999, 0, -4.37e-08, 5.5, 0, 0)
progress = 4.00001

[node name="Bare" type="PathFollow3D" parent="Path"]

[node name="Loose" type="PathFollow3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 7, 7, 7)

[node name="Collider" type="CollisionShape3D" parent="."]
shape = SubResource("2")
`;

async function open(data = DATA) {
  const original = sceneWith(data);
  const { editor, root, text, output } = await openEditor({ "main.tscn": original }, "main.tscn");
  const path = root().getNode("Path") as Path3D;
  const collider = root().getNode("Collider") as CollisionShape3D;
  return {
    path,
    collider,
    output,
    curve: path.curve!,
    capsule: collider.shape as CapsuleShape3D,
    follower: (name = "Path/Follower") => root().getNode(name) as PathFollow3D,
    /** The text after an edit. Checks on the way that undo gives the original, and redo the same again. */
    edit(action: () => void): string {
      expect(text()).toBe(original);
      editor.undo.record("Edit", action);
      const edited = text();
      expect(edited).not.toBe(original);
      editor.undo.history.undo();
      expect(text()).toBe(original);
      editor.undo.history.redo();
      expect(text()).toBe(edited);
      return edited;
    },
  };
}

type Opened = Awaited<ReturnType<typeof open>>;

test.each<[string, (opened: Opened) => void]>([
  ["adding a point", ({ curve }) => curve.addPoint(Vector3.ONE, Vector3.UP, Vector3.DOWN, 0)],
  ["removing a point", ({ curve }) => curve.removePoint(0)],
  ["clearing the points", ({ curve }) => curve.clearPoints()],
  ["lowering the count", ({ curve }) => (curve.pointCount = 1)],
  ["a tilt", ({ curve }) => curve.setPointTilt(1, 1)],
  ["closing the curve", ({ curve }) => (curve.closed = true)],
  ["an inspector's write to a point", ({ curve }) => restoreValue(curve, "point_0/out", Vector3.UP)],
  ["an inspector's revert of a point", ({ curve }) => restoreValue(curve, "point_0/position", undefined)],
  ["taking the curve away", ({ path }) => (path.curve = null)],
  ["progress that was just past the end", ({ follower }) => (follower().progress = 1)],
  ["scaling a follower", ({ follower }) => (follower().scale = new Vector3(1, 2, 3))],
  ["moving a follower onto a path", ({ follower, path }) => follower("Loose").reparent(path)],
  ["moving a follower off its path", ({ follower, collider }) => follower().reparent(collider)],
  ["a radius that pushes the height", ({ capsule }) => (capsule.radius = 3)],
  ["a height that pushes the radius", ({ capsule }) => (capsule.height = 0.4)],
  ["a drag of a radius there and back", ({ capsule }) => [2, 3, 0.7].forEach((it) => (capsule.radius = it))],
])("%s is undone to the byte, and redone", async (_, action) => {
  const opened = await open();
  opened.edit(() => action(opened));
  expect(opened.output()).toBe("");
});

describe("a save", () => {
  test("spells a new curve as Godot does", async () => {
    const { path, edit } = await open();
    const text = edit(() => {
      path.curve = Object.assign(new Curve3D(), { closed: true, upVectorEnabled: false });
      path.curve.addPoint(new Vector3(1, 2, 3), Vector3.LEFT, Vector3.UP);
      path.curve.setPointTilt(0, 0.1);
    });
    expect(text).toContain(`"]
closed = true
_data = {
"points": PackedVector3Array(-1, 0, 0, 0, 1, 0, 1, 2, 3),
"tilts": PackedFloat32Array(0.1)
}
point_count = 1
up_vector_enabled = false

`);
  });

  test("keeps the spelling of the other points, and moves the followers", async () => {
    const { curve, follower, edit } = await open();
    expect(follower("Path/Bare").position.x).toBe(1.5);
    const text = edit(() => curve.set("point_1/position", new Vector3(3, 0, 0)));
    expect(text).toContain(DATA.replace("5.5", "3"));
    expect(text).toContain(", 3, 0, 0)\nprogress");
    expect(text).not.toContain("point_1");
  });

  test("writes a concave shape's faces as data", async () => {
    const { collider, edit } = await open();
    const shape = new ConcavePolygonShape3D();
    shape.setFaces([Vector3.ZERO, Vector3.UP, Vector3.RIGHT]);
    expect(edit(() => (collider.shape = shape))).toContain(
      "\ndata = PackedVector3Array(0, 0, 0, 0, 1, 0, 1, 0, 0)\n",
    );
  });
});

test.each([
  "7",
  "{}",
  '{ "points": "none", "tilts": 3 }',
  '{ "points": PackedVector3Array(0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 4, 4) }',
  '{ "points": [1, 2, 3], "tilts": ["a"], "more": 1 }',
])("damaged curve data %s stays until the points are edited", async (data) => {
  const { curve, edit } = await open(data);
  expect(curve.getBakedLength()).toBeGreaterThanOrEqual(0);
  expect(edit(() => curve.addPoint(Vector3.ONE))).toContain(
    '1, 1, 1),\n"tilts": PackedFloat32Array(0, 0, 0)\n}\npoint_count = 3',
  );
});
