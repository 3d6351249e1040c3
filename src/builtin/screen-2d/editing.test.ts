import { expect, onTestFinished, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { forwardInput } from "../../editor/contributions/viewport-input";
import { setMark } from "../../editor/space/node-locks";
import type {
  CapsuleShape2D,
  CollisionShape2D,
  Node2D,
  Path2D,
  Polygon2D,
  RectangleShape2D,
  Sprite2D,
} from "../../scene";
import { InputEventMouseButton } from "../../scene";
import { Vector2 } from "../../variant";
import { FileDrop } from "./dropped-files";
import { Gestures, type Keys } from "./gestures";
import { DEFAULT_OPTIONS } from "./options";
import { cornersOf, shapeOf } from "./shapes";
import { type Tool, Workspace } from "./workspace";

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>';
const SCENE = `[gd_scene format=3]

[ext_resource type="Texture2D" path="res://red_box.svg" id="1"]

[sub_resource type="RectangleShape2D" id="box"]
size = Vector2(100, 60)

[sub_resource type="CapsuleShape2D" id="pill"]

[node name="Main" type="Node2D"]

[node name="A" type="Sprite2D" parent="."]
position = Vector2(100, 100)
texture = ExtResource("1")

[node name="Tip" type="Marker2D" parent="A"]
position = Vector2(0, 70)

[node name="B" type="Sprite2D" parent="."]
position = Vector2(140, 90)
texture = ExtResource("1")

[node name="Hill" type="Polygon2D" parent="."]
position = Vector2(300, 0)
polygon = PackedVector2Array(0, 0, 200, 0, 0, 200)
uv = PackedVector2Array(0, 0, 8, 0, 0, 8)

[node name="Box" type="CollisionShape2D" parent="."]
position = Vector2(100, 400)
shape = SubResource("box")

[node name="Pill" type="CollisionShape2D" parent="."]
position = Vector2(300, 400)
shape = SubResource("pill")

[node name="Road" type="Path2D" parent="."]
`;
const at = (x: number, y: number) => new Vector2(x, y);

async function open(files: Record<string, string> = {}) {
  const opened = await openEditor({ "main.tscn": SCENE, "red_box.svg": PICTURE, ...files }, "main.tscn");
  const { editor, root, text } = opened;
  await editor.whenIdle();
  const workspace = new Workspace(editor);
  onTestFinished(() => workspace.dispose());
  workspace.view = { origin: Vector2.ZERO, zoom: 1 };
  const gestures = new Gestures(workspace);
  const node = <Kind = Node2D>(path: string) => root().getNode(path) as Kind;
  return {
    ...opened,
    workspace,
    gestures,
    node,
    namesAt: (point: Vector2) => workspace.itemsAt(point).map(({ name }) => name),
    use(tool: Tool, ...paths: string[]) {
      editor.selection.setSelectedNodes(paths.map((path) => node(path)));
      return editor.whenIdle().then(() => (workspace.tool = tool));
    },
    /** Drags, after checking that Escape would leave nothing, and checks that it was one undo step. */
    drag(from: Vector2, to = from, keys: Keys = {}) {
      const before = text();
      for (const end of ["cancel", "finish"] as const) {
        expect(text()).toBe(before);
        const gesture = gestures.press(from, keys);
        for (const part of [0.3, 0.7, 1]) gesture.move(from.lerp(to, part), keys);
        gesture[end]();
      }
      editor.undo.history.undo();
      expect(text()).toBe(before);
      editor.undo.history.redo();
    },
  };
}

test("clicks go by drawing order, and by a polygon's true outline", async () => {
  const { namesAt, node } = await open();
  expect(namesAt(at(120, 100))).toEqual(["B", "A"]);
  node(".").ySortEnabled = true;
  expect(namesAt(at(120, 100))).toEqual(["A", "B"]);
  node("B").zIndex = 1;
  expect(namesAt(at(120, 100))).toEqual(["B", "A"]);
  expect([namesAt(at(350, 50)), namesAt(at(480, 180))]).toEqual([["Hill"], []]);
});

test("a click finds a child where its parent has taken it", async () => {
  const { namesAt, node } = await open();
  expect(namesAt(at(100, 170))).toEqual(["Tip"]);
  node("B").position = at(900, 0);
  node("A").position = at(700, 100);
  expect([namesAt(at(100, 170)), namesAt(at(700, 170))]).toEqual([[], ["Tip"]]);
});

test("a group takes its children's clicks, and a lock lets them through", async () => {
  const { namesAt, node } = await open();
  setMark([node("A")], "group", true);
  setMark([node("B")], "lock", true);
  expect([namesAt(at(100, 170)), namesAt(at(120, 100))]).toEqual([["A"], ["A"]]);
});

test("the first node snaps to the grid, and the others keep their distance", async () => {
  const { workspace, use, drag, node } = await open();
  workspace.setOptions({ snapsToGrid: true, gridStep: at(32, 32), gridOffset: at(1, 0) });
  await use("move", "A", "B");
  drag(at(600, 600), at(625, 655));
  expect([node("A").position, node("B").position]).toEqual([at(129, 160), at(169, 150)]);
  drag(at(600, 600), at(605, 600), { ctrlKey: true });
  expect(node("A").position).toEqual(at(134, 160));
});

test("several nodes turn and scale about their middle", async () => {
  const { use, drag, node } = await open();
  await use("rotate", "A", "B", "A/Tip");
  drag(at(220, 95), at(120, 195));
  expect([node("A").position, node("B").rotationDegrees, node("A/Tip").rotation]).toEqual([
    at(115, 75),
    expect.closeTo(90),
    0,
  ]);
  await use("scale", "A", "B");
  drag(at(20, 95), at(-80, 95));
  expect([node("A").position, node("B").scale]).toEqual([at(110, 55), at(2, 2)]);
});

test("a sprite's handle scales it, and the far corner stays", async () => {
  const { use, drag, node } = await open();
  await use("select", "A");
  drag(at(144, 124), at(224, 144));
  expect([node("A").scale, cornersOf(shapeOf(node("A")))[0]]).toEqual([at(2, 1.5), at(60, 80)]);
});

test("moving a pivot leaves the picture and the children where they are", async () => {
  const { use, drag, node } = await open();
  await use("pivot", "A");
  drag(at(60, 80));
  const { position, offset } = node<Sprite2D>("A");
  expect([position, offset, node("A/Tip").globalPosition]).toEqual([at(60, 80), at(40, 20), at(100, 170)]);
});

test("a polygon's points are moved, added and removed with their texture coordinates", async () => {
  const { use, drag, node, gestures } = await open();
  const hill = node<Polygon2D>("Hill");
  await use("select", "Hill");
  drag(at(400, 100), at(500, 200));
  drag(at(500, 0), at(520, 10));
  expect(gestures.removePointAt(at(300, 0))).toBe(true);
  expect(hill.polygon).toEqual([at(220, 10), at(200, 200), at(0, 200)]);
  expect(hill.uv).toEqual([at(8, 0), at(4, 4), at(0, 8)]);
});

test("a path is drawn from nothing, and keeps its shape when it is split", async () => {
  const { use, drag, node, workspace } = await open();
  await use("addPoints", "Road");
  drag(at(600, 100));
  drag(at(800, 100), at(800, 180));
  const curve = node<Path2D>("Road").curve!;
  expect([curve.getPointIn(1), curve.getPointOut(1)]).toEqual([at(0, -80), at(0, 80)]);
  workspace.tool = "select";
  const before = curve.sample(0, 0.75);
  drag(curve.sample(0, 0.5));
  expect(curve.sample(1, 0.5).distanceTo(before)).toBeLessThan(0.01);
  drag(at(600, 100), at(600, 150), { shiftKey: true });
  expect([curve.getPointPosition(0), curve.getPointOut(0)]).toEqual([at(600, 100), at(0, 50)]);
});

test("a shape's handles resize it, and the view follows", async () => {
  const { use, drag, node, namesAt } = await open();
  await use("select", "Box");
  expect(namesAt(at(180, 400))).toEqual([]);
  drag(at(150, 400), at(190, 420));
  const { shape, position } = node<CollisionShape2D>("Box");
  expect([(shape as RectangleShape2D).size, position]).toEqual([at(140, 60), at(120, 400)]);
  (shape as RectangleShape2D).size = at(140, 200);
  expect(namesAt(at(180, 480))).toEqual(["Box"]);
  await use("select", "Pill");
  drag(at(310, 400), at(340, 400));
  expect((node<CollisionShape2D>("Pill").shape as CapsuleShape2D).height).toBe(80);
});

test("a dropped picture becomes a sprite under the pointer, and other files are refused", async () => {
  const { workspace, node, editor, text } = await open({ "notes.txt": "" });
  editor.selection.setSelectedNodes([node("A")]);
  await new FileDrop(workspace, ["res://red_box.svg"]).land(at(300.3, 200), "child");
  expect(node("A/RedBox").position).toEqual(at(200, 100));
  editor.undo.history.undo();
  await expect(new FileDrop(workspace, ["res://main.tscn"]).land(at(0, 0), "root")).rejects.toThrow();
  await expect(new FileDrop(workspace, ["res://notes.txt"]).land(at(0, 0), "root")).rejects.toThrow(
    "notes.txt",
  );
  expect(text()).toBe(SCENE);
});

test("a stored state comes back, but for what is spoiled", async () => {
  const { workspace } = await open();
  workspace.restore(
    new Map(
      Object.entries({ showsGrid: true, gridStep: at(0, 8), scaleStep: "x", zoom: 2, origin: at(5, 5) }),
    ),
  );
  expect(workspace.state).toEqual({ ...DEFAULT_OPTIONS, showsGrid: true, zoom: 2, origin: at(5, 5) });
});

test("a plugin gets the view's input, and draws over it, while it handles the selection", async () => {
  const { editor, use, output } = await open({
    "project.godot": '[editor_plugins]\n\nenabled=PackedStringArray("res://addons/brush/plugin.cfg")\n',
    "addons/brush/plugin.cfg": '[plugin]\nname="Brush"\nscript="plugin.ts"\n',
    "addons/brush/plugin.ts": `import { print, tool } from "pozzo";
      import { EditorPlugin } from "pozzo/editor";
      @tool export default class extends EditorPlugin {
        _handles(object) { return object.name === "A"; }
        _forwardCanvasGuiInput(event) { this.updateOverlays(); return event.pressed; }
        _forwardCanvasDrawOverViewport() { print("drawn"); }
      }`,
  });
  const press = () =>
    forwardInput(editor, "2D", Object.assign(new InputEventMouseButton(), { pressed: true }));
  expect(press()).toBe("pass");
  await use("select", "A");
  expect(press()).toBe("stop");
  await editor.whenIdle();
  expect(output()).toContain("drawn");
});
