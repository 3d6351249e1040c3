import type { Button } from "pozzo";
import { EditorContextMenuPlugin } from "pozzo/editor";
import { expect, test, type TestEditor } from "pozzo/test";
import { newNames, type Rules } from "./rules";

const SCENE = `[gd_scene format=3]

[node name="Main" type="Node3D"]

[node name="Orc" type="Node3D" parent="."]

[node name="Bat" type="Node3D" parent="."]

[node name="Player" type="AnimationPlayer" parent="."]
root_node = NodePath("../Bat")
`;

function renamed(names: string[], rules: Partial<Rules>): string[] {
  const texts = { find: "", replace: "", prefix: "", suffix: "", letterCase: "Keep" } as const;
  return newNames(
    names.map((name) => ({ name, type: "Node", parent: "Main" })),
    { ...texts, isRegex: false, matchCase: false, start: 1, step: 1, digits: 1, ...rules },
  );
}

async function openOn(editor: TestEditor, ...nodes: string[]): Promise<void> {
  await editor.write("main.tscn", SCENE);
  await editor.openScene("main.tscn");
  await editor.select(...nodes);
  await editor.contextMenu(EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE, "Batch Rename…");
}

test("find is plain text unless it is a regex, and ignores case unless told", () => {
  expect(renamed(["a(1)A(1)"], { find: "a(1)", replace: "$&" })).toEqual(["$&$&"]);
  expect(renamed(["aA"], { find: "A", matchCase: true })).toEqual(["a"]);
  expect(renamed(["Wall12"], { find: "(\\D+)(\\d+)", replace: "$2_$1", isRegex: true })).toEqual(["12_Wall"]);
});

test("placeholders give the counter and each node's own values", () => {
  const rules = { prefix: "{parent}_", suffix: "_{n}", start: 8, step: 2, digits: 2 };
  expect(renamed(["A", "B"], rules)).toEqual(["Main_A_08", "Main_B_10"]);
  expect(renamed(["$&{n}"], { find: "n", replace: "{type}{name}" })).toEqual(["$&{Node$&{n}}"]);
});

test("case splits a name into words as Godot's class names need", () => {
  const names = ["HTTPRequest2", "Sprite2D", "big red-Éclair"];
  const snake = renamed(names, { letterCase: "snake_case" });
  expect(snake).toEqual(["http_request2", "sprite_2d", "big_red_éclair"]);
  expect(renamed(snake, { letterCase: "PascalCase" })).toEqual(["HttpRequest2", "Sprite2D", "BigRedÉclair"]);
});

test("it previews in tree order, and renames as one undo step that paths follow", async (editor) => {
  await openOn(editor, "Bat", "Orc");
  await editor.fill("Such as Enemy{n}", "Enemy{n}");
  expect(editor.texts("Preview")).toEqual(["Orc", "Enemy1", "Bat", "Enemy2"]);
  await editor.press("Rename");
  expect(await editor.save()).toBe(SCENE.replace("Orc", "Enemy1").replaceAll("Bat", "Enemy2"));
  await editor.undo();
  expect(await editor.save()).toBe(SCENE);
});

test("a clash, an invalid name or a bad regex is explained, and Enter renames nothing", async (editor) => {
  await openOn(editor, "Orc");
  await editor.fill("Such as Enemy{n}", "Bat\n");
  expect(editor.texts()).toContain('A sibling would also be named "Bat".');
  await editor.fill("Such as Enemy{n}", "a/b\n");
  expect(editor.texts().join()).toContain("cannot have any of");
  await editor.press("Regex");
  await editor.fill("The whole name", "(\n");
  expect(editor.texts().join()).toContain("Find is not a regular expression");
  expect(editor.find<Button>("Rename").disabled).toBe(true);
  expect(await editor.save()).toBe(SCENE);
});

test("with nothing selected, it says what to do", async (editor) => {
  await editor.menu("Batch Rename…");
  expect(editor.texts().join()).toContain("No nodes are selected.");
});
