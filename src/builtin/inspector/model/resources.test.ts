import { expect, test } from "vitest";
import { Owner } from "../../../core/owner";
import { Resource } from "../../../core/resource";
import type { Script } from "../../../scripting/script";
import { assign, canPaste, copy, paste } from "./clipboard";
import { shapeNamed } from "./field";
import { inspectScene } from "./inspected-scene.test-support";
import { whyReadOnly } from "../../../editor/inspector/read-only";
import { fileFits, loadResource, saveResourceAs, uniqueCopy } from "./resources";

const SCENE = `
[ext_resource type="PackedScene" path="res://crate.tscn" id="1"]

[sub_resource type="SphereMesh" id="ball"]

[node name="Level" type="Node3D"]

[node name="Ball" type="MeshInstance3D" parent="."]
mesh = SubResource("ball")
metadata/steps = PackedInt32Array(1)

[node name="Crate" parent="." instance=ExtResource("1")]
`;
const FILES = {
  "crate.tscn": `[gd_scene format=3]

[sub_resource type="StandardMaterial3D" id="wood"]

[sub_resource type="BoxMesh" id="box"]
material = SubResource("wood")

[node name="Crate" type="MeshInstance3D"]
mesh = SubResource("box")
`,
  "red.tres": `[gd_resource type="StandardMaterial3D" format=3]\n\n[resource]\n`,
  "flat.ts": `import { Node2D } from "pozzo"; export default class extends Node2D {}`,
};

test("a resource of another scene is read-only until it is made unique, with what is inside it", async () => {
  const { editor, node, field, text, original } = await inspectScene(SCENE, FILES);
  const meshOf = (name: string) => node(name).get("mesh") as Resource;
  expect(whyReadOnly(editor, meshOf("Ball"))).toBeUndefined();
  expect(whyReadOnly(editor, meshOf("Crate"))).toContain("crate.tscn");
  field<Resource>("mesh", node("Crate")).edit((old) => uniqueCopy(editor, old));
  expect(whyReadOnly(editor, meshOf("Crate").get("material") as Resource)).toBeUndefined();
  expect(text()).toContain('[sub_resource type="BoxMesh"');
  editor.undo.history.undo();
  expect(text()).toBe(original);
});

test("Save As moves a built-in resource to a file, and the scene needs saving", async () => {
  const { editor, node, text, read } = await inspectScene(SCENE, FILES);
  await saveResourceAs(editor, node("Ball").get("mesh") as Resource, "res://ball.tres");
  expect(read("ball.tres")).toContain('type="SphereMesh"');
  expect(text()).toContain('path="res://ball.tres"');
  expect(editor.scenes.current!.isUnsaved).toBe(true);
});

test("only files of a fitting class can be loaded", async () => {
  const { editor } = await inspectScene(SCENE, FILES);
  const fits = (name: string) =>
    Object.keys(FILES).filter((it) => fileFits(editor, `res://${it}`, shapeNamed(name)));
  expect([fits("Material"), fits("Script"), fits("Mesh")]).toEqual([["red.tres"], ["flat.ts"], []]);
});

test("a script for another class is refused with the reason", async () => {
  const { editor, node, field, text, original } = await inspectScene(SCENE, FILES);
  const script = await loadResource(editor, "res://flat.ts");
  expect(() => assign(editor, field("script", node("Ball")), script)).toThrow("flat.ts extends Node2D");
  expect(text()).toBe(original);
});

test("a resource cannot be put inside itself", async () => {
  const { editor, field } = await inspectScene(SCENE, FILES);
  const [outer, inner] = [new Resource(), new Resource()];
  outer.setMeta("inner", inner);
  inner.setMeta("next", new Resource());
  expect(() => assign(editor, field("metadata/next", inner), outer)).toThrow("contain itself");
});

test("a value is pasted only where it fits", async () => {
  const { editor, node, field, text } = await inspectScene(SCENE, FILES);
  const steps = field("metadata/steps", node("Ball"));
  copy(["a"]);
  expect([canPaste(steps), canPaste(field("mesh", node("Ball")))]).toEqual([false, false]);
  copy([2.5, 3]);
  paste(editor, steps);
  expect(text()).toContain("PackedInt32Array(2, 3)");
});

test("an export typed with a custom resource takes that type and those that extend it", async () => {
  const tres = (script: string) =>
    `[gd_resource type="Resource" format=3]\n\n[ext_resource type="Script" path="res://${script}.ts" id="1"]\n\n[resource]\nscript = ExtResource("1")\n`;
  const resource = (name: string) =>
    `import { Resource } from "pozzo"; export default class ${name} extends Resource {}`;
  const files = {
    "item.ts": resource("Item"),
    "spell.ts": resource("Spell"),
    "sword.ts": `import Item from "./item"; export default class Sword extends Item {}`,
    "chest.ts": `import { exportVar, Node } from "pozzo"; import Item from "./item";
      export default class extends Node { @exportVar loot: Item | null = null; }`,
    "blade.tres": tres("sword"),
    "fire.tres": tres("spell"),
    "red.tres": FILES["red.tres"],
  };
  const { editor, root, field } = await inspectScene(`[node name="Chest" type="Node"]`, files);
  const load = (path: string) => editor.project.resources.load(`res://${path}`);
  const type = { name: "Loot Item", base: "Resource", script: load("item.ts") as Script, icon: null };
  editor.points.customTypes.add(new Owner("test"), type);
  root().setScript(load("chest.ts"));
  const loot = field("loot", root());
  expect(Object.keys(files).filter((it) => fileFits(editor, `res://${it}`, loot.shape))).toEqual([
    "blade.tres",
  ]);
  const pastes = (path: string) => (copy(load(path)), canPaste(loot));
  expect([pastes("blade.tres"), pastes("fire.tres")]).toEqual([true, false]);
});
