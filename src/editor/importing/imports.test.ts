import fs from "node:fs";
import { expect, test } from "vitest";
import { load, type PackedScene, type Texture2D } from "../../scripting/api";
import { EditorInterface } from "../api";
import { moveFiles } from "../move-files";
import { openEditor } from "../open-editor.test-support";

const FOLDER = "plugins/palette_importer";
const PLUGIN = Object.fromEntries(
  fs.readdirSync(FOLDER).map((name) => [`${FOLDER}/${name}`, fs.readFileSync(`${FOLDER}/${name}`, "utf8")]),
);
const PALETTE = "GIMP Palette\nName: Test\n#\n255 0 0 Red\n  0 0 255 Blue\n";
const EXTERNAL = '[ext_resource type="Texture2D" path="res://a.gpl" id="1"]';
const SCENE = `[gd_scene format=3]\n\n${EXTERNAL}\n\n[node name="A" type="Node"]\nmetadata/t = ExtResource("1")\n`;
const MATERIAL = `[gd_resource type="StandardMaterial3D" format=3]\n\n${EXTERNAL}\n\n[resource]\nalbedo_texture = ExtResource("1")\n`;

async function open(files: Record<string, string> = {}) {
  const opened = await openEditor({ ...PLUGIN, "a.gpl": PALETTE, "a.tscn": SCENE, ...files }, "a.tscn");
  const imported: string[] = [];
  EditorInterface.getResourceFilesystem().resourcesReimporting.connect((paths) => imported.push(...paths));
  const enable = async (isOn = true, name = "palette_importer"): Promise<void> => {
    await EditorInterface.setPluginEnabled(name, isOn);
    await opened.editor.whenIdle();
  };
  return { ...opened, imported, enable, width: () => (opened.root().getMeta("t") as Texture2D).getWidth() };
}

test("an open scene and a material get the result when the plugin starts, and keep their text", async () => {
  const { enable, width, text, read, output, editor } = await open({ "m.tres": MATERIAL });
  const material = load("res://m.tres");
  expect(text()).toBe(SCENE);
  await enable();
  expect([width(), (material.get("albedo_texture") as Texture2D).getWidth(), text(), output()]).toEqual([
    16,
    16,
    SCENE,
    "",
  ]);
  expect(editor.project.resources.unsaved()).toEqual([]);
  expect(
    read("a.gpl.import")!
      .replace(/uid:\/\/\w+/, "UID")
      .replaceAll(/-\w{16}/g, ""),
  ).toBe(`[remap]

importer="pozzo.palette"
type="ImageTexture"
uid="UID"
path="res://.pozzo/imported/a.gpl.tres"

[deps]

source_file="res://a.gpl"
dest_files=["res://.pozzo/imported/a.gpl.tres"]

[params]

swatch_size=8
single_row=false
columns=8
`);
});

test("a file is imported again only when its content, options or importer change, or on request", async () => {
  const { enable, width, write, read, imported, editor } = await open();
  await enable();
  const [texture, uid] = [load("res://a.gpl"), editor.project.files.uidOf("res://a.gpl")];
  await enable(false);
  expect(width()).toBe(16);
  await enable();
  expect(imported.length).toBe(1);
  await write("a.gpl", `${PALETTE}1 2 3\n`);
  expect(width()).toBe(24);
  await write("a.gpl.import", read("a.gpl.import")!.replace("swatch_size=8", "swatch_size=1"));
  expect(width()).toBe(3);
  const script = `${FOLDER}/palette_importer.ts`;
  await write(script, read(script)!.replace("columns * size, rows", "columns * size * 2, rows"));
  expect(width()).toBe(6);
  EditorInterface.getResourceFilesystem().reimportFiles(["res://a.gpl"]);
  expect(imported.length).toBe(5);
  expect(load(uid!)).toBe(texture);
});

test("a failing import is reported once, with its file, and keeps the last good result", async () => {
  const { enable, width, write, output, editor } = await open();
  await enable();
  await write("a.gpl", "nothing");
  expect(output().match(/Cannot import res:\/\/a.gpl: .* returned ERR_FILE_UNRECOGNIZED/g)).toHaveLength(1);
  expect(width()).toBe(16);
  await write("a.gpl", "1 2 3\n");
  expect([width(), editor.imports.failureOf("res://a.gpl")]).toEqual([8, undefined]);
});

test("another importer's .import file is left alone", async () => {
  const foreign = '[remap]\n\nimporter="other"\npath="res://.godot/imported/a.res"\n';
  const { enable, read, imported } = await open({ "a.gpl.import": foreign });
  await enable();
  EditorInterface.getResourceFilesystem().reimportFiles(["res://a.gpl"]);
  expect([read("a.gpl.import"), imported]).toEqual([foreign, []]);
});

test("a moved file keeps its uid and goes on being imported", async () => {
  const { enable, width, write, editor, output } = await open();
  await enable();
  const uid = editor.project.files.uidOf("res://a.gpl");
  await moveFiles(editor, "res://a.gpl", "res://b.gpl");
  await editor.whenIdle();
  await write("b.gpl", "1 2 3\n");
  expect([width(), editor.project.files.uidOf("res://b.gpl"), output()]).toEqual([8, uid, ""]);
});

test("importers go by priority and order, and an imported scene's instances follow it", async () => {
  const { enable, write, imported, read, editor, root, output } = await open({
    "z.lvl": "One",
    "b.tscn":
      '[gd_scene format=3]\n\n[ext_resource type="PackedScene" path="res://z.lvl" id="1"]\n\n[node name="B" type="Node"]\n\n[node name="L" parent="." instance=ExtResource("1")]\n',
    "addons/p/plugin.cfg": '[plugin]\nname="P"\nscript="p.ts"\n',
    "addons/p/p.ts": `import { FileAccess, Node, PackedScene, ResourceSaver, tool } from "pozzo";
      import { EditorImportPlugin, EditorPlugin } from "pozzo/editor";
      class Levels extends EditorImportPlugin {
        constructor(readonly ending: string, readonly rank: number) { super(); }
        _getImporterName() { return this.ending + this.rank; }
        _getRecognizedExtensions() { return [this.ending]; }
        _getSaveExtension() { return "scn"; }
        _getPriority() { return this.rank; }
        _getImportOrder() { return -this.rank; }
        _import(source: string, savePath: string) {
          const [root, scene] = [new Node(), new PackedScene()];
          root.setMeta("text", FileAccess.getFileAsString(source));
          scene.pack(root);
          return ResourceSaver.save(scene, savePath + ".scn");
        }
      }
      @tool export default class P extends EditorPlugin {
        _enterTree() {
          for (const it of [new Levels("gpl", 1), new Levels("lvl", 1), new Levels("lvl", 2)]) this.addImportPlugin(it);
        }
      }`,
  });
  await enable(true, "p");
  expect(output()).toBe("");
  expect(imported).toEqual(["res://z.lvl", "res://a.gpl"]);
  expect(read("z.lvl.import")).toContain('importer="lvl2"');
  expect(load<PackedScene>("res://z.lvl").instantiate().getMeta("text")).toBe("One");
  await editor.scenes.open("res://b.tscn");
  await write("z.lvl", "Two");
  expect(root().getNode("L").getMeta("text")).toBe("Two");
});
