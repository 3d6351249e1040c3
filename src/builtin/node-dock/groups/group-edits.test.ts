import { expect, test } from "vitest";
import { openEditor } from "../../../editor/open-editor.test-support";
import { deleteGroup, groupsIn, renameGroup, setMembership } from "./group-edits";

const LEVEL = `[gd_scene format=3]

[ext_resource type="PackedScene" path="res://door.tscn" id="1"]

[node name="Level" type="Node"]

[node name="A" type="Node" parent="." groups=["foes"]]

[node name="B" type="Node" parent="." groups=["foes", "loot"]]

[node name="Door" parent="." instance=ExtResource("1")]
`;
const DOOR = '[gd_scene format=3]\n[node name="Door" type="Node" groups=["doors"]]\n';
const open = () => openEditor({ "level.tscn": LEVEL, "door.tscn": DOOR }, "level.tscn");

test("renaming and deleting reach the whole scene, as one step each", async () => {
  const { editor, root, text } = await open();
  renameGroup(editor, "foes", "enemies");
  expect(text()).toBe(LEVEL.replaceAll("foes", "enemies"));
  deleteGroup(editor, "enemies");
  expect([...groupsIn(root()).keys()]).toEqual(["doors", "loot"]);
  editor.undo.step("undo");
  editor.undo.step("undo");
  expect(text()).toBe(LEVEL);
});

test("several nodes join and leave together, and an emptied group stays listed", async () => {
  const { editor, root, text } = await open();
  const nodes = ["A", "B"].map((name) => root().getNode(name));
  setMembership(editor, nodes, "loot", true);
  expect(groupsIn(root()).get("loot")).toEqual(nodes);
  setMembership(editor, nodes, "loot", false);
  expect(groupsIn(root()).get("loot")).toEqual([]);
  editor.undo.step("undo");
  editor.undo.step("undo");
  expect(text()).toBe(LEVEL);
});

test("a taken name, and a group that an instanced scene sets, are refused", async () => {
  const { editor, root, text } = await open();
  expect(() => renameGroup(editor, "foes", "loot")).toThrow(/already has/);
  expect(() => renameGroup(editor, "doors", "gates")).toThrow(/door.tscn/);
  expect(() => deleteGroup(editor, "doors")).toThrow(/door.tscn/);
  expect(() => setMembership(editor, [root().getNode("Door")], "doors", false)).toThrow(/door.tscn/);
  expect(text()).toBe(LEVEL);
});
