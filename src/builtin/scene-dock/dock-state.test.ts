import { rowsIn } from "../../ui/tree/tree-row";
import { expect, it, onTestFinished } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { DockState } from "./dock-state";

async function openDock(boxes: number) {
  const sections = [
    '[gd_scene format=3]\n\n[node name="Level" type="Node3D"]',
    '[node name="Sun" type="DirectionalLight3D" parent="." groups=["sky"]]',
    '[node name="Pile" type="Node3D" parent="."]',
    ...Array.from({ length: boxes }, (_, at) => `[node name="Box${at}" type="Marker3D" parent="Pile"]`),
  ];
  const opened = await openEditor({ "level.tscn": `${sections.join("\n\n")}\n` });
  const state = new DockState(opened.editor);
  onTestFinished(state.follow());
  await opened.editor.scenes.open("res://level.tscn");
  return { ...opened, state, labels: () => rowsIn(state.rows).map(({ label }) => label) };
}

it("filters by name, class and group, and keeps the ancestors", async () => {
  const { state, labels } = await openDock(2);
  state.setFilter("x1");
  expect(labels()).toEqual(["Level", "Pile", "Box1"]);
  state.setFilter("t:Light3D");
  expect(labels()).toEqual(["Level", "Sun"]);
  state.setFilter("g:sky box");
  expect(labels()).toEqual([]);
});

it("opens a big scene folded, and reveals what is selected elsewhere", async () => {
  const { editor, root, labels } = await openDock(200);
  expect(labels()).toEqual(["Level", "Sun", "Pile"]);
  editor.selection.addNode(root().getNode("Pile/Box150"));
  await editor.whenIdle();
  expect(labels()).toContain("Box150");
});

it("keeps its rows through a property edit, and follows a rename", async () => {
  const { editor, root, state, labels } = await openDock(1);
  const { rows } = state;
  root().getNode("Sun").set("visible", false);
  await editor.whenIdle();
  expect(state.rows).toBe(rows);
  root().name = "Stage";
  expect(labels()[0]).toBe("Stage");
});

it("remembers folding through a change of tab and a reload", async () => {
  const { editor, root, state, labels } = await openDock(1);
  const scene = editor.scenes.current!;
  state.setFolded(root().getNode("Pile"), true, false);
  editor.scenes.create();
  expect(labels()).toEqual([]);
  editor.scenes.activate(scene);
  editor.scenes.revert(scene);
  expect(labels()).toEqual(["Level", "Sun", "Pile"]);
});
