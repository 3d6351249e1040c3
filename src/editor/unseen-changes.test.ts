import { expect, test, vi } from "vitest";
import { load } from "../project/load";
import { MemoryStore } from "../project/memory-store";
import type { BoxMesh } from "../scene";
import { Vector3 } from "../variant";
import { openEditor } from "./open-editor.test-support";

const LEVEL = '[gd_scene format=3]\n\n[node name="Level" type="Node3D"]\n';
const BOX = '[gd_resource type="BoxMesh" format=3]\n\n[resource]\n';

/** An editor whose watcher reports nothing, as in the moment before it would. */
async function openDeaf() {
  const watch = vi.spyOn(MemoryStore.prototype, "watch").mockReturnValue(() => undefined);
  const opened = await openEditor({ "level.tscn": LEVEL, "box.tres": BOX }, "level.tscn");
  watch.mockRestore();
  const onDisk = (path: string) =>
    new TextDecoder().decode(opened.editor.project.files.store.readNow(`res://${path}`)!);
  return { ...opened, onDisk, ask: vi.spyOn(opened.editor.host.prompts, "confirmOverwrite") };
}

test("saving a scene asks about a change that has not been reported yet", async () => {
  const { editor, root, write, onDisk, ask } = await openDeaf();
  editor.undo.record("Rename", () => (root().name = "Mine"));
  await write("level.tscn", `${LEVEL}; theirs\n`);
  ask.mockResolvedValueOnce(false).mockResolvedValueOnce(true);
  expect(await editor.scenes.save(editor.scenes.current!)).toBe(false);
  expect([onDisk("level.tscn"), editor.scenes.current!.isUnsaved]).toEqual([`${LEVEL}; theirs\n`, true]);
  expect(await editor.scenes.save(editor.scenes.current!)).toBe(true);
  expect([onDisk("level.tscn"), editor.scenes.current!.isInConflict]).toEqual([
    LEVEL.replace("Level", "Mine"),
    false,
  ]);
});

test("a resource keeps both its edits and such a change", async () => {
  const { editor, write, onDisk } = await openDeaf();
  const box = load<BoxMesh>("res://box.tres");
  box.size = new Vector3(2, 2, 2);
  await write("box.tres", `${BOX}; theirs\n`);
  await expect(editor.scenes.saveResources()).rejects.toThrow("res://box.tres has just changed on disk");
  expect([box.size.x, onDisk("box.tres"), [...editor.project.resources.conflicts]]).toEqual([
    2,
    `${BOX}; theirs\n`,
    [box],
  ]);
});

test("a setting is added to such a change", async () => {
  const { editor, write, onDisk } = await openDeaf();
  await write("project.godot", "config_version=5\n\n[theirs]\n\nkey=1\n");
  await editor.project.settings.set("application/config/name", "Mine");
  expect(onDisk("project.godot")).toMatch(/config\/name="Mine"/);
  expect(onDisk("project.godot")).toMatch(/key=1/);
});

test.each([true, false])(
  "an edited resource whose file changes waits for a choice (keeps edits: %s)",
  async (keeps) => {
    const { editor, write, read } = await openEditor({ "box.tres": BOX });
    const box = load<BoxMesh>("res://box.tres");
    box.size = new Vector3(2, 2, 2);
    await write("box.tres", `${BOX}size = Vector3(3, 3, 3)\n`);
    expect(box.size.x).toBe(2);
    editor.project.resources.settle(box, keeps);
    await editor.scenes.saveResources();
    const size = keeps ? 2 : 3;
    expect([box.size.x, read("box.tres")]).toEqual([
      size,
      `${BOX}size = Vector3(${size}, ${size}, ${size})\n`,
    ]);
  },
);

test("a resource's edits outlast a checkout that lacks its file", async () => {
  const { editor, write, read } = await openEditor({ "box.tres": BOX });
  const box = load<BoxMesh>("res://box.tres");
  box.size = new Vector3(7, 1, 1);
  await editor.project.files.store.remove("res://box.tres");
  await editor.whenIdle();
  expect([editor.project.files.has("res://box.tres"), editor.project.resources.unsaved()]).toEqual([
    false,
    [box],
  ]);
  await write("box.tres", BOX);
  await editor.scenes.saveResources();
  expect(read("box.tres")).toBe(`${BOX}size = Vector3(7, 1, 1)\n`);
});

test("a tab follows its file to another name, and says when it is deleted", async () => {
  const { editor, root, read, output } = await openEditor({ "level.tscn": LEVEL }, "level.tscn");
  const { store } = editor.project.files;
  editor.undo.record("Rename", () => (root().name = "Mine"));
  await store.move("res://level.tscn", "res://stage.tscn");
  await editor.whenIdle();
  await editor.scenes.saveAll();
  expect([editor.project.files.has("res://level.tscn"), read("stage.tscn"), output()]).toEqual([
    false,
    LEVEL.replace("Level", "Mine"),
    "",
  ]);
  await store.remove("res://stage.tscn");
  await editor.whenIdle();
  expect(output()).toContain("res://stage.tscn is gone from the disk");
});

test("a merge conflict inside a string is named with its line", async () => {
  const text = `${LEVEL}editor_description = "one\n<<<<<<< HEAD\ntwo\n=======\nthree\n>>>>>>> theirs\n"\n`;
  const { output } = await openEditor({ "level.tscn": text }, "level.tscn");
  expect(output()).toMatch(/level\.tscn:5.*unresolved merge conflict/);
});
