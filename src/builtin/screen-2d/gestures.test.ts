import { expect, onTestFinished, test } from "vitest";
import type { Node } from "../../core/node";
import { openEditor } from "../../editor/open-editor.test-support";
import { Control, type Node2D } from "../../scene";
import { Window } from "../../scene/gui/windows/window";
import { Vector2 } from "../../variant";
import { applyPreset } from "./edits";
import { Gestures, type Keys } from "./gestures";
import type { Handle } from "./handles";
import { cornersOf, shapeOf } from "./shapes";
import { toCanvas } from "./view";
import { Workspace } from "./workspace";

const box = (left: number, top: number, right: number, bottom: number) =>
  `offset_left = ${left}.0\noffset_top = ${top}.0\noffset_right = ${right}.0\noffset_bottom = ${bottom}.0`;

const SCENE = `[gd_scene format=3]

[node name="Main" type="Node"]

[node name="Back" type="Control" parent="."]
layout_mode = 3
anchors_preset = 15
anchor_right = 1.0
anchor_bottom = 1.0
grow_horizontal = 2
grow_vertical = 2

[node name="Card" type="Control" parent="Back"]
custom_minimum_size = Vector2(40, 30)
layout_mode = 0
${box(100, 100, 200, 160)}

[node name="Column" type="VBoxContainer" parent="Back"]
layout_mode = 0
${box(400, 100, 500, 200)}

[node name="Row" type="Control" parent="Back/Column"]
custom_minimum_size = Vector2(0, 40)
layout_mode = 2

[node name="Layer" type="CanvasLayer" parent="."]
scale = Vector2(2, 2)

[node name="Spot" type="Node2D" parent="Layer"]
position = Vector2(150, 150)
`;
const SETTINGS =
  "config_version=5\n\n[display]\n\nwindow/size/viewport_width=800\nwindow/size/viewport_height=400\n";
const at = (x: number, y: number) => new Vector2(x, y);

async function open() {
  const opened = await openEditor(
    { "main.tscn": SCENE, "b.tscn": SCENE, "project.godot": SETTINGS },
    "main.tscn",
  );
  const { editor, root } = opened;
  const workspace = new Workspace(editor);
  onTestFinished(() => workspace.dispose());
  workspace.view = { origin: Vector2.ZERO, zoom: 1 };
  const gestures = new Gestures(workspace);
  const hold = (from: Vector2, to: Vector2, keys: Keys = {}) => {
    const gesture = gestures.press(from, keys);
    for (const part of [0.3, 0.7, 1]) gesture.move(from.lerp(to, part), keys);
    return gesture;
  };
  const card = root().getNode("Back/Card") as Control;
  return {
    ...opened,
    workspace,
    card,
    hold,
    click(point: Vector2, keys?: Keys) {
      hold(point, point, keys).finish();
      return workspace.selected.map(({ name }) => name);
    },
    dragHandle(kind: Handle["kind"], part: Vector2, by: Vector2) {
      editor.selection.setSelectedNodes([card]);
      const { grip } = workspace.handles.find((it) => it.kind === kind && it.part.equals(part))!;
      hold(grip, grip.add(by)).finish();
    },
  };
}

test("controls are anchored to the project's window, and follow its setting", async () => {
  const { root, write, text } = await open();
  const back = root().getNode("Back") as Control;
  expect(back.size).toEqual(at(800, 400));
  await write("project.godot", SETTINGS.replace("800", "640"));
  expect(back.size).toEqual(at(640, 400));
  expect(text()).toBe(SCENE);
});

test("a click selects the topmost node, and another goes to the one beneath", async () => {
  const { click } = await open();
  expect([1, 2, 3, 4].flatMap(() => click(at(410, 110)))).toEqual(["Row", "Column", "Back", "Row"]);
  expect(click(at(300, 300), { shiftKey: true })).toEqual(["Row", "Spot"]);
  expect(click(at(150, 130), { altKey: true })).toEqual(["Back"]);
  expect(click(at(-50, 0))).toEqual([]);
});

test("a box selects what lies wholly inside it", async () => {
  const { hold, workspace } = await open();
  hold(at(-20, 50), at(450, 350)).finish();
  expect(workspace.selected.map(({ name }) => name)).toEqual(["Card", "Spot"]);
});

test("a drag moves by whole pixels in one undo step, and a cancelled one leaves nothing", async () => {
  const { hold, editor, text } = await open();
  hold(at(150, 130), at(250, 300)).cancel();
  expect([text(), editor.undo.history.nextUndo]).toEqual([SCENE, undefined]);
  hold(at(150, 130), at(180.4, 149.7)).finish();
  expect(text()).toBe(SCENE.replace(box(100, 100, 200, 160), box(130, 120, 230, 180)));
  editor.undo.history.undo();
  expect(text()).toBe(SCENE);
});

test("a Node2D follows the pointer on a scaled layer, along one axis with Shift", async () => {
  const { hold, click, root } = await open();
  click(at(300, 300));
  hold(at(300, 300), at(340, 310), { shiftKey: true }).finish();
  expect((root().getNode("Layer/Spot") as Node2D).position).toEqual(at(170, 150));
});

test("a container's child stays put, and the reason is given", async () => {
  const { hold, workspace, text, editor } = await open();
  hold(at(410, 110), at(450, 150)).finish();
  await editor.whenIdle();
  expect(workspace.refusal).toContain('"Row" is placed by its container, "Column"');
  expect([text(), workspace.handles]).toEqual([SCENE, []]);
});

test("resizing a turned and scaled control keeps the far corner, and stops at the minimum size", async () => {
  const { card, dragHandle } = await open();
  Object.assign(card, { rotation: 0.7, scale: at(2, 3), pivotOffset: at(20, 10) });
  const corner = cornersOf(shapeOf(card))[2];
  dragHandle("resize", Vector2.ZERO, card.getTransform().basisXform(at(-10, 500)));
  expect(card.size.round()).toEqual(at(110, 30));
  expect(cornersOf(shapeOf(card))[2].distanceTo(corner)).toBeLessThan(0.01);
});

test("dragging an anchor snaps, keeps the rect, and survives a reload", async () => {
  const { card, dragHandle, text, write, editor, root } = await open();
  const rect = card.getRect();
  dragHandle("anchor", Vector2.ONE, at(395, 100));
  expect([card.anchorRight, card.anchorBottom, card.getRect()]).toEqual([0.5, 0.25, rect]);
  await write("copy.tscn", text());
  await editor.scenes.open("res://copy.tscn");
  const copy = root().getNode("Back/Card") as Control;
  expect([copy.layoutMode, copy.anchorRight, copy.getRect()]).toEqual([1, 0.5, rect]);
});

test("a preset is saved as Godot saves it", async () => {
  const { card, editor, text } = await open();
  editor.undo.record("Layout", () => applyPreset(card, Control.PRESET_FULL_RECT));
  const fullRect = /anchors_preset = 15[^]*?grow_vertical = 2/.exec(SCENE)![0];
  expect(text()).toBe(
    SCENE.replace(`layout_mode = 0\n${box(100, 100, 200, 160)}`, `layout_mode = 1\n${fullRect}`),
  );
  editor.undo.history.undo();
  expect(text()).toBe(SCENE);
});

test("selecting a window shows its content, until a node outside it is selected", async () => {
  const { workspace, editor, root, card } = await open();
  const window = new Window();
  editor.undo.record("Add", () => root().addChild(window));
  const select = async (...nodes: Node[]) => {
    editor.selection.setSelectedNodes(nodes);
    await editor.whenIdle();
    return workspace.windowSize.x;
  };
  expect([await select(window), await select(), await select(card)]).toEqual([100, 100, 800]);
  await select(window);
  editor.undo.history.undo();
  expect(workspace.stage).toBe(editor.scenes.current!.holder);
});

test("zooming keeps what is under the pointer, and each tab keeps its view", async () => {
  const { workspace, editor } = await open();
  workspace.zoomTo(3, at(120, 80));
  const { view } = workspace;
  expect(toCanvas(view, at(120, 80))).toEqual(at(120, 80));
  await editor.scenes.open("res://b.tscn");
  expect(workspace.view.zoom).toBe(1);
  await editor.scenes.open("res://main.tscn");
  expect(workspace.view).toBe(view);
});
