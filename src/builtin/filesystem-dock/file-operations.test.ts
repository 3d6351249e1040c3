import { describe, expect, test } from "vitest";
import { classesExtending } from "../../editor/class-catalogue";
import { openEditor } from "../../editor/open-editor.test-support";
import { freeName, whyBadName } from "../../shell/shared/file-names";
import { createResource, createScene, createTextFile } from "./create-files";
import { deleteFiles, lossesOf } from "./delete-files";
import { duplicateFiles } from "./duplicate-files";
import { listFiles, rowsOf } from "./file-rows";
import { whyBadMove, whyBadRename } from "./file-rules";
import { importFiles, type ImportWatcher } from "./import-files";

const FILES = {
  "project.godot": 'config_version=5\n\n[application]\n\nrun/main_scene="uid://crate"\n',
  "props/crate.tscn": `[gd_scene format=3 uid="uid://crate"]

[ext_resource type="Material" uid="uid://wood" path="res://props/wood.tres" id="1"]

[node name="Crate" type="MeshInstance3D"]
material_override = ExtResource("1")
`,
  "props/wood.tres": '[gd_resource type="StandardMaterial3D" format=3 uid="uid://wood"]\n\n[resource]\n',
  "props/step10.wav": new Uint8Array([0, 1]),
  "props/step2.wav": new Uint8Array([0, 2]),
  "props/step2.wav.import": 'uid="uid://step"\n',
  "drafts/.gdignore": "",
  "drafts/idea.txt": "",
  "a.txt": "one\n",
};

describe("the listing", () => {
  test("has folders first and numbers in order, without sidecars or ignored folders", async () => {
    const { editor } = await openEditor(FILES);
    const labels = (open: string[], filter = "") =>
      rowsOf(listFiles(editor), new Set(open), filter).map(({ label }) => label);
    expect(labels(["res://", "res://props"]).join(" ")).toBe(
      "res:// props crate.tscn step2.wav step10.wav wood.tres a.txt project.godot",
    );
    expect(labels([], "WOOD pro")).toEqual(["res://", "props", "wood.tres"]);
    expect(labels([], "idea")).toEqual([]);
  });
});

describe("the rules", () => {
  test("refuse names that are taken in any case, or would change a file's kind", async () => {
    const { project } = (await openEditor(FILES)).editor;
    expect(whyBadName(project.files, "res://", "A.TXT")).toBe("res://a.txt already exists.");
    expect(whyBadName(project.files, "res://", "../b")).toContain("cannot have");
    expect(whyBadRename(project, "res://a.txt", "A.txt")).toBeUndefined();
    expect(whyBadRename(project, "res://props/crate.tscn", "crate")).toContain(".tscn");
    expect(freeName(project.files, "res://a.txt")).toBe("a_2.txt");
  });

  test("keep project.godot in place, and a folder out of itself", async () => {
    const { editor } = await openEditor(FILES);
    const { files } = editor.project;
    expect(whyBadMove(files, ["res://project.godot"], "res://props")).toContain("must stay");
    expect(whyBadMove(files, ["res://props"], "res://props")).toContain("into itself");
    await expect(deleteFiles(editor, ["res://a.txt", "res://project.godot"])).rejects.toThrow("must stay");
    expect(files.has("res://a.txt")).toBe(true);
  });
});

describe("new files", () => {
  test("a scene and a resource are saved, and nothing is written over", async () => {
    const { editor, read, output } = await openEditor(FILES);
    const type = (wanted: string) => classesExtending(editor, "Object").find(({ name }) => name === wanted)!;
    await createScene(editor, "res://main_menu.tscn", type("Node3D"));
    expect(read("main_menu.tscn")).toContain('[node name="MainMenu" type="Node3D"');
    await createResource(editor, "res://box.tres", type("BoxMesh"));
    expect(read("box.tres")).toMatch(/^\[gd_resource type="BoxMesh" format=3 uid=/);
    expect(output()).toBe("");
    await expect(createTextFile(editor, "res://a.txt")).rejects.toThrow("already exists");
  });
});

describe("duplicating", () => {
  test("gives a scene a new uid and leaves its references", async () => {
    const { editor, read } = await openEditor(FILES);
    await duplicateFiles(editor, "res://props/crate.tscn", "box.tscn");
    const uid = editor.project.files.uidOf("res://props/box.tscn")!;
    expect(uid).not.toBe("uid://crate");
    expect(read("props/box.tscn")).toBe(FILES["props/crate.tscn"].replace("uid://crate", uid));
  });

  test("a folder gives copies that use each other, and no sidecars", async () => {
    const { editor, read } = await openEditor(FILES);
    const { files } = editor.project;
    await duplicateFiles(editor, "res://props", "things");
    const uid = files.uidOf("res://things/wood.tres");
    expect(uid).not.toBe("uid://wood");
    expect(read("things/crate.tscn")).toContain(`uid="${uid}" path="res://things/wood.tres"`);
    expect(files.bytes("res://things/step2.wav")).toEqual(FILES["props/step2.wav"]);
    expect(files.has("res://things/step2.wav.import")).toBe(false);
  });
});

describe("deleting", () => {
  test("names the files and unsaved scenes that still use it", async () => {
    const { editor } = await openEditor(FILES);
    await editor.scenes.createInherited("res://props/crate.tscn");
    const users = (path: string) => [...lossesOf(editor, [path]).users.keys()];
    expect(users("res://props/wood.tres")).toEqual(["res://props/crate.tscn"]);
    expect(users("res://props")).toEqual(["res://project.godot", "[unsaved]"]);
  });

  test("removes sidecars and closes tabs", async () => {
    const { editor } = await openEditor(FILES, "props/crate.tscn");
    await deleteFiles(editor, ["res://props/crate.tscn", "res://props/step2.wav"]);
    expect(editor.scenes.all).toEqual([]);
    expect(editor.project.files.has("res://props/step2.wav.import")).toBe(false);
  });
});

describe("dropping files in", () => {
  const file = (path: string) => ({
    names: path.split("/"),
    read: async () => new TextEncoder().encode("new"),
  });
  const answering = (answer?: "replace" | "skip"): ImportWatcher => ({
    askToReplace: async () => answer,
    onProgress: () => undefined,
    signal: new AbortController().signal,
  });

  test.each([
    ["replace", "new", "new"],
    ["skip", "one\n", "new"],
    [undefined, "one\n", undefined],
  ] as const)("follows the answer %s for a file that exists", async (answer, existing, added) => {
    const { editor, read } = await openEditor(FILES);
    await importFiles(editor.project.files, "res://", [file("a.txt"), file("docs/b.txt")], answering(answer));
    expect([read("a.txt"), read("docs/b.txt")]).toEqual([existing, added]);
  });

  test("says which it left out, and copies the rest", async () => {
    const { files } = (await openEditor(FILES)).editor.project;
    const dropped = ["what?.txt", "props", "a.txt/inner.txt", "fine.txt"].map(file);
    const { written, faults } = await importFiles(files, "res://", dropped, answering());
    expect(written).toEqual(["res://fine.txt"]);
    expect(faults).toHaveLength(3);
  });
});
