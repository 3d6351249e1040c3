import { expect, test } from "vitest";
import * as pozzo from "../../scripting/api";
import { EditorInterface } from "../api";
import { openEditor } from "../open-editor.test-support";

const { Color, FileAccess, Image, ImageTexture, load, OK, ProjectSettings, ResourceLoader, ResourceSaver } =
  pozzo;
const MATERIAL = '[gd_resource type="StandardMaterial3D" format=3]\n\n[resource]\n; Mine\nroughness = 0.50\n';
const SCENE =
  '[gd_scene format=3 uid="uid://abc"]\n\n[node name="A" type="Node3D"]\n\n[node name="B" type="Node" parent="."]\n';

test("saving a loaded resource patches its file, and saving a copy leaves it at home", async () => {
  const { read } = await openEditor({ "m.tres": MATERIAL });
  const material = load<pozzo.StandardMaterial3D>("res://m.tres");
  material.metallic = 1;
  expect([ResourceSaver.save(material), ResourceSaver.save(material, "user://copy.tres")]).toEqual([OK, OK]);
  expect(read("m.tres")).toContain("; Mine\nroughness = 0.50\n");
  expect(read("m.tres")).toContain("metallic = 1.0");
  expect([material.resourcePath, ResourceLoader.load("user://copy.tres")!.get("metallic")]).toEqual([
    "res://m.tres",
    1,
  ]);
  expect(ResourceSaver.save(new pozzo.StandardMaterial3D(), "res://m.tres")).toBe(OK);
  expect(material.metallic).toBe(0);
  expect(ResourceSaver.save(material, "res://m.res")).toBe(pozzo.ERR_FILE_UNRECOGNIZED);
  expect([ResourceLoader.exists("res://m.tres"), ResourceLoader.load("res://none.tres")]).toEqual([
    true,
    null,
  ]);
});

test("an instance that is packed and saved over its own file stays a whole scene", async () => {
  const { read } = await openEditor({ "a.tscn": SCENE });
  const root = load<pozzo.PackedScene>("res://a.tscn").instantiate();
  root.getNode("B").name = "C";
  const packed = new pozzo.PackedScene();
  packed.pack(root);
  expect([ResourceSaver.save(packed, "res://a.tscn"), ResourceSaver.save(packed, "res://b.tscn")]).toEqual([
    OK,
    OK,
  ]);
  expect(read("a.tscn")).toBe(SCENE.replace('"B"', '"C"'));
  expect(read("b.tscn")).not.toContain("uid://abc");
  expect(load<pozzo.PackedScene>("res://a.tscn").instantiate().hasNode("C")).toBe(true);
});

test("an ImageTexture is saved as Godot saves one, and a saved PNG loads at once", async () => {
  const { read } = await openEditor({});
  const image = Image.createEmpty(1, 1, false, Image.FORMAT_RGBA8);
  image.fill(new Color(1, 0, 0));
  ResourceSaver.save(ImageTexture.createFromImage(image), "res://t.tres");
  expect(read("t.tres")).toContain(
    'data = {\n"data": PackedByteArray(255, 0, 0, 255),\n"format": "RGBA8",\n"height": 1,\n"mipmaps": false,\n"width": 1\n}\n\n[resource]\nimage = SubResource("Image_',
  );
  expect(image.savePng("res://t.png")).toBe(OK);
  for (const path of ["res://t.tres", "res://t.png"])
    expect(load<pozzo.Texture2D>(path).getImage()!.getData()).toEqual([255, 0, 0, 255]);
});

test("a plugin's settings are in the file only when they differ, and are declared only while it runs", async () => {
  const { editor, read, output } = await openEditor({
    "addons/p/plugin.cfg": '[plugin]\nname="P"\nscript="p.ts"\n',
    "addons/p/p.ts": `import { ProjectSettings, tool, TYPE_FLOAT } from "pozzo";
      import { EditorPlugin } from "pozzo/editor";
      @tool export default class P extends EditorPlugin {
        _enterTree() {
          if (!ProjectSettings.hasSetting("p/speed")) ProjectSettings.setSetting("p/speed", 2);
          ProjectSettings.setInitialValue("p/speed", 2);
          ProjectSettings.addPropertyInfo({ name: "p/speed", type: TYPE_FLOAT });
        }
      }`,
  });
  await EditorInterface.setPluginEnabled("p", true);
  await editor.whenIdle();
  expect(output()).toBe("");
  expect([ProjectSettings.getSetting("p/speed"), read("project.godot")!.includes("[p]")]).toEqual([2, false]);
  const changed = ProjectSettings.settingsChanged.next();
  ProjectSettings.setSetting("p/speed", 3);
  await changed;
  await editor.whenIdle();
  expect(read("project.godot")).toContain("speed=3.0");
  await EditorInterface.setPluginEnabled("p", false);
  expect([editor.project.settings.declared, ProjectSettings.getSetting("p/speed")]).toEqual([[], 3]);
});

test("the file system is a tree of typed files, and tells once of several changes", async () => {
  const { editor } = await openEditor({
    "d/m.tres": MATERIAL,
    "d/a.tscn": SCENE,
    "d/a.ts.uid": "",
    "x/.gdignore": "",
  });
  const system = EditorInterface.getResourceFilesystem();
  const folder = system.getFilesystem().getSubdir(0);
  expect([system.getFilesystem().getSubdirCount(), folder.getPath(), folder.getFileCount()]).toEqual([
    1,
    "res://d/",
    2,
  ]);
  expect([0, 1].map((at) => folder.getFileType(at))).toEqual(["PackedScene", "StandardMaterial3D"]);
  let changes = 0;
  system.filesystemChanged.connect(() => changes++);
  for (const name of ["y", "z"]) FileAccess.open(`res://d/${name}.txt`, FileAccess.WRITE);
  expect(system.getFilesystemPath("res://d/")!.getFile(3)).toBe("z.txt");
  await editor.whenIdle();
  expect(changes).toBe(1);
  EditorInterface.selectFile("res://d/m.tres");
  expect([EditorInterface.getSelectedPaths(), EditorInterface.getCurrentDirectory()]).toEqual([
    ["res://d/m.tres"],
    "res://d/",
  ]);
});

test("a material's preview is its colour, and a scene has none", async () => {
  const { editor } = await openEditor({
    "m.tres": `${MATERIAL}albedo_color = Color(0, 1, 0, 1)\n`,
    "a.tscn": SCENE,
  });
  const got: unknown[] = [];
  const take = (path: string, preview: pozzo.Texture2D | null, _small: unknown, data: unknown): unknown =>
    got.push([path, preview?.getImage()!.getPixel(0, 0), data]);
  const receiver = Object.assign(new pozzo.GodotObject(), { take });
  for (const path of ["res://m.tres", "res://a.tscn"])
    EditorInterface.getResourcePreviewer().queueResourcePreview(path, receiver, "take", 7);
  await editor.whenIdle();
  expect(got).toEqual([
    ["res://m.tres", new Color(0, 1, 0), 7],
    ["res://a.tscn", undefined, 7],
  ]);
});

test("a script reads Godot's gravity from a project that does not set it", async () => {
  await openEditor({});
  const gravities = ["2d", "3d"].map((it) => ProjectSettings.getSetting(`physics/${it}/default_gravity`));
  expect(gravities).toEqual([980, 9.8]);
});
