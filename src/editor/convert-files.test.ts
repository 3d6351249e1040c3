import { describe, expect, it, vi } from "vitest";
import { packForPlay } from "../builtin/play/play-pack";
import { ProjectSettings } from "../project/api/project-settings";
import { ResourceSaver } from "../project/api/resource-access";
import { load } from "../project/load";
import { Vector3 } from "../variant";
import { convertProject, olderFilesOf } from "./convert-files";
import { buildPack } from "./export/build-pack";
import { moveFiles } from "./move-files";
import { openEditor } from "./open-editor.test-support";

const FILES = {
  "project.godot":
    'config_version=4\n\n[application]\n\nrun/main_scene="res://a.tscn"\n\n[editor_plugins]\n\nenabled=PoolStringArray( "tools" )\n',
  "a.tscn":
    '[gd_scene format=2]\n\n[ext_resource path="res://box.tres" type="CubeMesh" id=1]\n\n[node name="A" type="MeshInstance"]\nmesh = ExtResource( 1 )\nlod_min_distance = 2.0\n',
  "box.tres": '[gd_resource type="CubeMesh" format=2]\n\n[resource]\n',
  "addons/tools/notes.txt": "",
};

async function open(answer?: boolean) {
  const opened = await openEditor(FILES, "a.tscn");
  const ask = vi.spyOn(opened.editor.host.prompts, "confirmConversion");
  if (answer !== undefined) ask.mockResolvedValue(answer);
  const all = () => Object.fromEntries(Object.keys(FILES).map((path) => [path, opened.read(path)]));
  return { ...opened, ask, all, save: () => opened.editor.scenes.save(opened.editor.scenes.current) };
}

describe("saving a Godot 3 file", () => {
  it("asks once, with what could not be converted, and keeps that", async () => {
    const { ask, save, read, root } = await open(true);
    await save();
    root().visible = false;
    await save();
    expect(ask.mock.calls).toMatchObject([[[{ path: "res://a.tscn", notes: [{ line: 7 }] }]]]);
    expect(read("a.tscn")).toMatch(/format=3[^]*MeshInstance3D[^]*visible = false[^]*lod_min_distance = 2.0/);
    expect(read("box.tres")).toBe(FILES["box.tres"]);
  });

  it("writes nothing if the user declines", async () => {
    const { editor, save, all, root, ask } = await open(false);
    root().mesh.size = Vector3.ONE;
    expect(await save()).toBe(false);
    await editor.scenes.saveResources();
    await expect(editor.project.settings.set("application/config/name", "B")).rejects.toThrow(
      /not converted/,
    );
    expect(ask).toHaveBeenCalledTimes(3);
    expect(all()).toEqual(FILES);
    expect(editor.project.resources.unsaved()).toHaveLength(1);
  });

  it("is refused where nobody can be asked, and to scripts", async () => {
    const { editor, save, all, output } = await open();
    await expect(save()).rejects.toThrow(/Godot 3 will no longer open it[^]*a\.tscn:7:/);
    ResourceSaver.save(load("res://box.tres"));
    ProjectSettings.setSetting("my/speed", 2);
    await editor.whenIdle();
    expect([ProjectSettings.getSetting("my/speed"), all()]).toEqual([2, FILES]);
    expect(output()).toMatch(/Cannot save res:\/\/box\.tres: It is a Godot 3 file/);
  });

  it("converts project.godot with the first changed setting", async () => {
    const { editor, read } = await open(true);
    await editor.project.settings.set("application/config/name", "B");
    expect(read("project.godot")).toMatch(/^config_version=5[^]*config\/name="B"[^]*viewport_width=1024/);
  });
});

it("converts a whole project, and leaves unsaved edits as they are", async () => {
  const { editor, root, ask, read, output } = await open(true);
  editor.undo.record("Edit", () => Object.assign(root(), { visible: false }).mesh.set("size", Vector3.ONE));
  await convertProject(editor);
  await editor.whenIdle();
  expect([olderFilesOf(editor), root().visible, root().mesh.size]).toEqual([[], false, Vector3.ONE]);
  expect(output()).not.toMatch(/changed on disk/);
  await editor.scenes.saveAll();
  expect(ask).toHaveBeenCalledOnce();
  expect(read("a.tscn")).toContain("visible = false");
});

it("changes only paths in Godot 3 files when something moves", async () => {
  const { editor, read, ask } = await open();
  await moveFiles(editor, "res://box.tres", "res://cube.tres");
  await moveFiles(editor, "res://a.tscn", "res://b.tscn");
  await moveFiles(editor, "res://addons/tools", "res://addons/kit");
  await editor.whenIdle();
  expect(read("b.tscn")).toBe(FILES["a.tscn"].replace("box", "cube"));
  expect(read("cube.tres")).toBe(FILES["box.tres"]);
  expect(read("project.godot")).toBe(
    FILES["project.godot"].replace("a.tscn", "b.tscn").replace("tools", "kit"),
  );
  expect([editor.project.resources.unsaved(), editor.scenes.current.isUnsaved, ask.mock.calls]).toEqual([
    [],
    false,
    [],
  ]);
});

it("gives a game its files converted, played or exported", async () => {
  const { editor, all } = await open();
  for (const { files } of [
    await packForPlay(editor, "res://a.tscn"),
    await buildPack(editor, { path: "out" }),
  ]) {
    const texts = ["a.tscn", "box.tres", "project.godot"].map((path) =>
      new TextDecoder().decode(files.get(`res://${path}`)),
    );
    expect(texts.join("")).toMatch(/MeshInstance3D[^]*BoxMesh[^]*config_version=5/);
  }
  expect(all()).toEqual(FILES);
});
