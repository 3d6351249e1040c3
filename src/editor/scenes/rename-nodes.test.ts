import { expect, test } from "vitest";
import { EditorInterface } from "../editor-interface";
import { openEditor } from "../open-editor.test-support";

const PROP =
  '[gd_scene format=3]\n\n[node name="Prop" type="Node"]\n\n[node name="Part" type="Node" parent="."]\n';
const SCENE = `[gd_scene format=3]

[ext_resource type="PackedScene" path="res://prop.tscn" id="1"]

[node name="Main" type="Node"]

[node name="A" type="Node" parent="."]
unique_name_in_owner = true

[node name="Inner" type="Node" parent="A"]
unique_name_in_owner = true

[node name="B" type="Node2D" parent="."]

[node name="Player" type="AnimationPlayer" parent="."]
root_node = NodePath("../A/Inner")

[node name="Prop" parent="." instance=ExtResource("1")]
`;

async function setUp() {
  const app = await openEditor({ "main.tscn": SCENE, "prop.tscn": PROP }, "main.tscn");
  const names = (byPath: Record<string, string>) =>
    new Map(Object.entries(byPath).map(([path, name]) => [app.root().getNode(path), name]));
  return { ...app, names };
}

test("nodes trade names in one undo step, and paths follow them", async () => {
  const { names, text } = await setUp();
  EditorInterface.renameNodes(names({ A: "B", B: "A", Player: "Player" }));
  expect(text()).toBe(
    SCENE.replace('"B" type="Node2D"', '"A" type="Node2D"')
      .replace('"A" type="Node"', '"B" type="Node"')
      .replace('parent="A"', 'parent="B"')
      .replace("../A/", "../B/"),
  );
  await EditorInterface.executeCommand("edit.undo");
  expect(text()).toBe(SCENE);
});

test.each([
  ["A", "B", 'A sibling would also be named "B".'],
  ["A", " ", "A node's name cannot be empty."],
  ["A", "a/b", `A node's name cannot have any of . : @ / " %`],
  ["A", "Inner", "%Inner would lead to two nodes."],
  ["Prop/Part", "Piece", '"Part" belongs to prop.tscn, so it cannot be renamed here.'],
])("renaming %s to '%s' is refused, and nothing else is renamed", async (path, name, problem) => {
  const { names, text } = await setUp();
  const wanted = names({ Player: "Fine", [path]: name });
  expect([...EditorInterface.getRenameProblems(wanted).values()]).toEqual([problem]);
  expect(() => EditorInterface.renameNodes(wanted)).toThrow(problem);
  expect(text()).toBe(SCENE);
});
