import fs from "node:fs";
import { expect, test } from "vitest";
import { Node3D, Path3D, Curve3D } from "../../scene";
import { Vector2, Vector3 } from "../../variant";
import type { EditorNode3DGizmo } from "../api";
import { openEditor } from "../open-editor.test-support";
import { GIZMO } from "./gizmo-state";
import { HandleDrag } from "./handle-drag";

const ROD = `import { exportVar, type float, Node3D, tool } from "pozzo";
@tool
export default class Rod extends Node3D {
  @exportVar length: float = 1;
  @exportVar marks: float[] = [0];
}`;

const SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://plugins/rods/rod.ts" id="1"]

[node name="Yard" type="Node3D"]

[node name="A" type="Node3D" parent="."]
script = ExtResource("1")

[node name="B" type="Node3D" parent="."]
script = ExtResource("1")
`;

const DEFAULTS = {
  _hasGizmo: "(node) { return node instanceof Rod; }",
  _redraw: `(gizmo) { print("redraw ", gizmo.getNode3D().name); }`,
  _getHandleValue: "(gizmo) { return gizmo.getNode3D().length; }",
  _setHandle: "(gizmo, id, secondary, camera, point) { gizmo.getNode3D().length = point.x; }",
};

const pluginWith = (methods: Record<string, string>) => `import * as P from "pozzo";
import { print, tool, Vector3 } from "pozzo";
import { EditorInterface, EditorNode3DGizmo, EditorNode3DGizmoPlugin, EditorPlugin } from "pozzo/editor";
import Rod from "./rod";
class Rods extends EditorNode3DGizmoPlugin {
${Object.entries({ ...DEFAULTS, ...methods })
  .map(([name, body]) => name + body)
  .join("\n")}
}
function act(rod, before) {
  const history = EditorInterface.getEditorUndoRedo();
  history.createAction("Own Action");
  history.addDoProperty(rod, "length", rod.length);
  history.addUndoProperty(rod, "length", before);
  history.commitAction();
}
@tool
export default class extends EditorPlugin {
  _enterTree() {
    const rods = new Rods();
    rods.createMaterial("m", P.Color.RED);
    this.addSpatialGizmoPlugin(rods);
  }
}`;

async function open(methods: Record<string, string> = {}) {
  const app = await openEditor(
    {
      "plugins/rods/plugin.cfg": '[plugin]\nname="Rods"\nscript="plugin.ts"\n',
      "plugins/rods/plugin.ts": pluginWith(methods),
      "plugins/rods/rod.ts": ROD,
      "yard.tscn": SCENE,
    },
    "yard.tscn",
  );
  const { editor } = app;
  await editor.plugins.setEnabled("rods", true);
  await editor.whenIdle();
  const rod = (name = "A") => app.root().getNode<Node3D>(name);
  const gizmo = () => rod().getGizmos<EditorNode3DGizmo>()[0];
  return {
    ...app,
    rod,
    gizmo,
    counts: () => ["A", "B", "."].map((name) => rod(name).getGizmos().length),
    steps: () => editor.scenes.current!.history,
    drag(...xs: number[]) {
      const drag = new HandleDrag(editor, { gizmo: gizmo(), id: 0, secondary: false });
      for (const x of xs) drag.move(editor.viewport3D.getCamera3D()!, new Vector2(x, 0));
      return drag;
    },
  };
}

test("a node has one gizmo from a plugin through enabling, undo, reloading, a change of script and of tab", async () => {
  const app = await open();
  const { editor, counts, rod } = app;
  expect(counts()).toEqual([1, 1, 0]);
  editor.undo.record("Delete", () => rod().free());
  expect(editor.gizmos.all).toHaveLength(1);
  editor.undo.step("undo");
  expect(counts()).toEqual([1, 1, 0]);

  const old = app.gizmo();
  await app.write("plugins/rods/rod.ts", `${ROD}\n`);
  expect([counts(), app.gizmo() === old]).toEqual([[1, 1, 0], false]);
  editor.undo.record("Detach", () => (rod().script = null));
  expect(counts()).toEqual([0, 1, 0]);
  editor.undo.step("undo");

  const scene = editor.scenes.current!;
  editor.scenes.create(new Node3D());
  expect(editor.gizmos.all).toEqual([]);
  editor.scenes.activate(scene);
  expect(counts()).toEqual([1, 1, 0]);
  await editor.plugins.setEnabled("rods", false);
  expect(editor.gizmos.all).toEqual([]);
});

test("a node gets its gizmo with its owner", async () => {
  const { root, rod } = await open();
  const copy = rod().duplicate();
  root().addChild(copy);
  expect(copy.getGizmos()).toHaveLength(0);
  copy.owner = root();
  expect(copy.getGizmos()).toHaveLength(1);
});

test("only the changed node is redrawn, once for many writes, and not for a move", async () => {
  const { editor, rod, output } = await open();
  editor.output.clear();
  rod("B").position = Vector3.UP;
  for (const length of [2, 3]) rod().set("length", length);
  await editor.whenIdle();
  expect(output()).toBe("redraw A");
});

test("a change inside a node's resource redraws its gizmo, and a redraw that asks for another ends", async () => {
  const { editor, root, output } = await open({
    _hasGizmo: "(node) { return node instanceof P.Path3D; }",
    _redraw: "(gizmo) { print(gizmo.getNode3D().curve.pointCount); gizmo.getNode3D().updateGizmos(); }",
  });
  const path = Object.assign(new Path3D(), { curve: new Curve3D() });
  root().addChild(path);
  path.owner = root();
  await editor.whenIdle();
  path.curve.addPoint(Vector3.ONE);
  await editor.whenIdle();
  expect(output()).toBe("0\n1");
});

const COMMITS = {
  "no _commitHandle": {},
  "a _commitHandle that does nothing": { _commitHandle: "() {}" },
  "an action that ignores cancel": {
    _commitHandle: "(gizmo, id, secondary, restore) { act(gizmo.getNode3D(), restore); }",
  },
  "an action at each move": {
    _setHandle: `(gizmo, id, secondary, camera, point) {
      const rod = gizmo.getNode3D(), before = rod.length;
      rod.length = point.x;
      act(rod, before);
    }`,
  },
};

test.each(Object.entries(COMMITS))(
  "with %s, a drag is one step, and a cancel or a bare click none",
  async (_, methods) => {
    const { editor, drag, rod, steps, text } = await open(methods);
    drag(2, 3).cancel();
    drag().finish();
    expect([rod().get("length"), steps().nextUndo]).toEqual([1, undefined]);
    drag(2, 3).finish();
    expect(rod().get("length")).toBe(3);
    editor.undo.step("undo");
    expect([text(), steps().nextUndo]).toEqual([SCENE, undefined]);
    editor.undo.step("redo");
    expect(rod().get("length")).toBe(3);
  },
);

test("an exported array that a drag changes in place is taken back, and undone", async () => {
  const { editor, drag, rod } = await open({
    _setHandle: "(gizmo, id, secondary, camera, point) { gizmo.getNode3D().marks[0] = point.x; }",
  });
  drag(2).cancel();
  expect(rod().get("marks")).toEqual([0]);
  drag(2, 3).finish();
  editor.undo.step("undo");
  expect(rod().get("marks")).toEqual([0]);
  editor.undo.step("redo");
  expect(rod().get("marks")).toEqual([3]);
});

test("a bare click commits only if the plugin asks for that", async () => {
  const commit = { _commitHandle: `(gizmo, id, secondary, restore, cancel) { print("cancel ", cancel); }` };
  const { drag, output, write } = await open(commit);
  drag().finish();
  await write(
    "plugins/rods/plugin.ts",
    pluginWith({ ...commit, _canCommitHandleOnClick: "() { return true; }" }),
  );
  drag().finish();
  expect(output().match(/cancel \w+/g)).toEqual(["cancel true", "cancel false"]);
});

test.each([
  ["throw new Error('no good')", "no good"],
  ["gizmo.addLines([Vector3.ZERO], m)", "addLines takes two points for each line, and got an odd number: 1"],
  ["gizmo.addLines([Vector3.ZERO, new Vector3(NaN, 0, 0)], m)", "point 1 is (nan, 0.0, 0.0)"],
  ["gizmo.addHandles([Vector3.ZERO], m, [1, 2])", "one id for each handle, or none, and got 2 for 1"],
  ["gizmo.addMesh(new P.BoxMesh(), m, P.Transform3D.IDENTITY, {})", "no skeletons"],
  ["gizmo.addCollisionTriangles(new P.BoxMesh())", "generateTriangleMesh"],
  ["this.getMaterial('typo')", 'no material "typo". There is "m"'],
])("a redraw that does %s is named, and cancels the drag", async (statement, message) => {
  const { drag, rod, steps, output } = await open({
    _redraw: `(gizmo) { const m = this.getMaterial("m"); if (gizmo.getNode3D().length > 2) ${statement}; }`,
  });
  const dragging = drag(2, 3, 4);
  expect(dragging.hasEnded).toBe(true);
  dragging.finish();
  expect([rod().get("length"), steps().nextUndo]).toEqual([1, undefined]);
  expect(output()).toContain('The gizmo "Rods" of "A" failed in _redraw: ');
  expect(output()).toContain(message);
  expect(output()).toContain("res://plugins/rods/plugin.ts:7");
});

test("a fault that strikes every node is told once, and the plugin stays on", async () => {
  const { editor, root, rod, output } = await open({ _redraw: "() { throw new Error('no good'); }" });
  await editor.whenIdle();
  editor.output.clear();
  for (let count = 0; count < 50; count++) {
    const copy = rod().duplicate();
    root().addChild(copy);
    copy.owner = root();
  }
  await editor.whenIdle();
  expect([output().match(/no good/g), editor.plugins.isRunning("rods")]).toEqual([["no good"], true]);
});

test("a drag whose plugin is switched off is taken back", async () => {
  const { editor, drag, rod, steps } = await open();
  const dragging = drag(5);
  await editor.plugins.setEnabled("rods", false);
  dragging.finish();
  expect([rod().get("length"), steps().nextUndo]).toEqual([1, undefined]);
});

test("subgizmos are selected from code, with their node, and one that is gone is let go", async () => {
  const { editor, gizmo, rod, output } = await open({
    _redraw: "() {}",
    _getSubgizmoTransform:
      "(gizmo, id) { if (id >= gizmo.getNode3D().length) throw new Error('gone'); return P.Transform3D.IDENTITY; }",
  });
  rod().set("length", 3);
  gizmo().setSubgizmoSelection([2, 0]);
  expect([editor.selection.getSelectedNodes(), gizmo().getSubgizmoSelection()]).toEqual([[rod()], [2, 0]]);
  rod().set("length", 1);
  expect([gizmo().getSubgizmoSelection(), output()]).toEqual([
    [0],
    expect.stringMatching(/^Subgizmo 2 of "A" was deselected.*gone/),
  ]);
  editor.selection.addNode(rod("B"));
  expect(gizmo().getSubgizmoSelection()).toEqual([]);
  rod().setSubgizmoSelection(gizmo(), 0);
  expect(gizmo().isSubgizmoSelected(0)).toBe(true);
  rod().clearSubgizmoSelection();
  expect(gizmo().isSubgizmoSelected(0)).toBe(false);
});

test("a gizmo that a script adds by hand goes with that script", async () => {
  const { editor, root } = await open({
    _getGizmoName: `() { EditorInterface.getEditedSceneRoot().addGizmo(new EditorNode3DGizmo()); return "Rods"; }`,
  });
  expect((root() as Node3D).getGizmos()).toHaveLength(1);
  await editor.plugins.setEnabled("rods", false);
  expect((root() as Node3D).getGizmos()).toHaveLength(0);
});

test("handles with no ids are numbered in order, each rank by itself", async () => {
  const { gizmo } = await open({
    _redraw: `(gizmo) {
      for (const secondary of [false, true, false]) gizmo.addHandles([Vector3.UP, Vector3.DOWN], this.getMaterial("m"), [], false, secondary);
    }`,
  });
  expect(gizmo()[GIZMO].drawing.handles.map(({ id }) => id)).toEqual([0, 1, 0, 1, 2, 3]);
});

test("the guide shows its example as it is", () => {
  for (const file of ["zone.ts", "plugin.ts"])
    expect(fs.readFileSync("docs/guides/gizmos.md", "utf8")).toContain(
      fs.readFileSync(`docs/examples/gizmos/${file}`, "utf8"),
    );
});
