import { EditorInterface } from "pozzo/editor";
import { expect, test } from "pozzo/test";

const LEVEL = `[gd_scene format=3]

[node name="Level" type="Node3D"]

[node name="Crate" type="Node3D" parent="." groups=["loot"]]

[node name="Chest" type="Node3D" parent="." groups=["heavy", "loot"]]
`;

test("its screen lists the groups, only while it is shown", async (editor) => {
  await editor.write("level.tscn", LEVEL);
  await editor.openScene("level.tscn");
  expect(editor.texts()).not.toContain("loot (2)");
  await editor.showScreen("Groups");
  expect(editor.texts()).toEqual(["Choose a group.", "heavy (1)", "loot (2)"]);
});

test("a group fills the Members dock, which selects a node", async (editor) => {
  await editor.write("level.tscn", LEVEL);
  await editor.openScene("level.tscn");
  await editor.showScreen("Groups");
  await editor.press("loot (2)");
  expect(editor.texts("Members")).toEqual(["Crate", "Chest"]);
  await editor.choose("Chest");
  expect(EditorInterface.getSelection().getSelectedNodes()).toEqual([editor.node("Chest")]);
});

test("with no groups, it says how to make one", async (editor) => {
  await editor.newScene();
  await editor.showScreen("Groups");
  expect(editor.texts().join()).toMatch(/^No groups yet/);
});
