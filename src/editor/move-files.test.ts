import { expect, test } from "vitest";
import type { MeshInstance3D, StandardMaterial3D } from "../scene";
import { moveFiles } from "./move-files";
import { openEditor } from "./open-editor.test-support";

const FILES = {
  "project.godot": `config_version=5

[application]

run/main_scene="res://main.tscn"

[editor_plugins]

enabled=PackedStringArray("res://addons/hello/plugin.cfg")
`,
  "main.tscn": `[gd_scene format=3 uid="uid://main"]

[ext_resource type="PackedScene" uid="uid://crate" path="res://props/crate.tscn" id="1"]
[ext_resource type="Material" path="res://props/wood.tres" id="2"]
[ext_resource type="Script" path="res://code/spin.ts" id="3"]
[ext_resource type="Texture2D" path="res://art/grain.svg" id="4"]

[node name="Main" type="Node3D"]
script = ExtResource("3")
speed = 5.0

[node name="Crate" parent="." instance=ExtResource("1")]

[node name="Floor" type="MeshInstance3D" parent="."]
material_override = ExtResource("2")
`,
  "props/crate.tscn": `[gd_scene format=3 uid="uid://crate"]

[ext_resource type="Material" path="wood.tres" id="1"]

[node name="Crate" type="MeshInstance3D"]
material_override = ExtResource("1")
`,
  "props/wood.tres": `[gd_resource type="StandardMaterial3D" format=3]

[ext_resource type="Texture2D" path="res://art/grain.svg" id="1"]

[resource]
albedo_texture = ExtResource("1")
`,
  "art/grain.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"></svg>',
  "art/grain.svg.import": '[deps]\n\nsource_file="res://art/grain.svg"\n',
  "art/ship.gltf": '{ "images": [{ "uri": "grain.svg" }, { "uri": "data:image/png;base64,AA" }] }',
  "code/spin.ts": `import { exportVar, Node3D, tool } from "pozzo";
import { SPEED } from "./limits";
@tool
export default class Spin extends Node3D {
  @exportVar speed = SPEED;
}
`,
  "code/limits.ts": "export const SPEED = 2;\n",
  "addons/hello/plugin.cfg":
    '[plugin]\nname="Hello"\ndescription=""\nauthor=""\nversion="1"\nscript="plugin.ts"\n',
  "addons/hello/plugin.ts": `import { tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import "../../code/limits";
@tool
export default class Hello extends EditorPlugin {}
`,
};

async function open() {
  const opened = await openEditor(FILES, "main.tscn");
  const move = async (from: string, to: string) => {
    await moveFiles(opened.editor, `res://${from}`, `res://${to}`);
    await opened.editor.whenIdle();
  };
  return { ...opened, move };
}

const MOVES = [
  ["main.tscn", "levels/one.tscn"],
  ["props/crate.tscn", "box.tscn"],
  ["props/wood.tres", "art/oak.tres"],
  ["art/grain.svg", "grain 2.svg"],
  ["code/spin.ts", "turn.ts"],
  ["code/limits.ts", "code/shared/bounds.ts"],
  ["props", "art/things"],
  ["art", "pictures"],
  ["code", "props/code"],
  ["addons/hello", "plugins/hi"],
  ["addons/hello/plugin.ts", "addons/hello/src/main.ts"],
];

test.each(MOVES)(
  "after %s moves to %s, all still loads and a save would change nothing",
  async (from, to) => {
    const { editor, move, root, text, output } = await open();
    await move(from, to);
    const scene = editor.scenes.current!;
    const { files, resources, settings } = editor.project;
    expect(output()).toBe("");
    expect(settings.get("application/run/main_scene")).toBe(scene.path);
    expect(scene.isUnsaved).toBe(false);
    expect(text()).toBe(files.text(scene.path));
    expect(text()).not.toContain(`res://${from}`);
    expect(resources.unsaved()).toEqual([]);
    expect(root().get("speed")).toBe(5);
    expect(files.has(root().getNode("Crate").sceneFilePath)).toBe(true);
    expect(editor.plugins.all.map(({ isRunning }) => isRunning)).toEqual([true]);

    const moved = files.entries.filter(({ kind }) => kind === "file");
    const contents = moved.map(({ path }) => [path.slice("res://".length), files.bytes(path)!]);
    const fresh = await openEditor(Object.fromEntries(contents), scene.path.slice("res://".length));
    await fresh.editor.whenIdle();
    expect(fresh.output()).toBe("");
    expect(fresh.editor.plugins.all.map(({ isRunning }) => isRunning)).toEqual([true]);
  },
);

test.each(MOVES)("after %s moves to %s, unsaved edits are kept, unwritten and undoable", async (from, to) => {
  const { editor, move, root, text, output } = await open();
  const { files, resources } = editor.project;
  const wood = root().getNode<MeshInstance3D>("Floor").materialOverride as StandardMaterial3D;
  editor.undo.record("Edit", () => {
    root().getNode("Floor").name = "Ground";
    wood.roughness = 0.25;
  });
  await move(from, to);
  const scene = editor.scenes.current!;
  expect(output()).toBe("");
  expect(scene.isUnsaved).toBe(true);
  expect(text()).toBe(files.text(scene.path)!.replace("Floor", "Ground"));
  expect(resources.unsaved()).toEqual([wood]);
  expect(wood.roughness).toBe(0.25);
  await editor.scenes.save(scene);
  expect(files.text(wood.resourcePath)).toContain("roughness = 0.25");
  expect(files.text(wood.resourcePath)).toContain(`path="${wood.albedoTexture!.resourcePath}"`);
  editor.undo.history.undo();
  expect(root().hasNode("Floor")).toBe(true);
});

test("a tab in the background follows a move", async () => {
  const { editor, move, text, read } = await open();
  const main = editor.scenes.current!;
  await editor.scenes.open("res://props/crate.tscn");
  await move("props", "things");
  expect(editor.scenes.all.map(({ path }) => path)).toEqual(["res://main.tscn", "res://things/crate.tscn"]);
  expect(text()).toBe(read("things/crate.tscn"));
  editor.scenes.activate(main);
  expect(text()).toBe(FILES["main.tscn"].replaceAll("res://props", "res://things"));
});

test("a scene that has never been saved follows its instances", async () => {
  const { editor, move, text } = await open();
  await editor.scenes.createInherited("res://props/crate.tscn");
  await move("props/crate.tscn", "box.tscn");
  expect(text()).toContain('path="res://box.tscn"');
});

test("sidecars go along, and a model's pictures stay found", async () => {
  const { move, read } = await open();
  await move("art/grain.svg", "grain 2.svg");
  expect(read("art/grain.svg.import")).toBeUndefined();
  expect(read("grain 2.svg.import")).toContain('source_file="res://grain 2.svg"');
  expect(read("art/ship.gltf")).toBe(FILES["art/ship.gltf"].replace("grain.svg", "../grain%202.svg"));
});

test("a move onto a file or a sidecar, or into itself, changes nothing", async () => {
  const { move, read, write } = await open();
  await write("old.svg.import", "left behind");
  await expect(move("code/spin.ts", "code/limits.ts")).rejects.toThrow("already exists");
  await expect(move("art/grain.svg", "old.svg")).rejects.toThrow("res://old.svg.import already exists");
  await expect(move("art", "art/inner")).rejects.toThrow("into itself");
  expect(read("main.tscn")).toBe(FILES["main.tscn"]);
});
