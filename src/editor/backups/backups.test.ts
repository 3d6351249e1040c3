import { expect, onTestFinished, test, vi } from "vitest";
import type { Node } from "../../core/node";
import { load } from "../../project/load";
import { type BoxMesh, Node3D } from "../../scene";
import { Vector3 } from "../../variant";
import { openEditor } from "../open-editor.test-support";
import { BACKUP_FOLDER } from "./backup-file";
import { Backups } from "./backups";
import { recoverWork } from "./recover-work";

const FILES = {
  "level.tscn": '[gd_scene format=3]\r\n\r\n; mine\r\n[node name="Level" type="Node3D"]\r\n',
  "box.tres": '[gd_resource type="BoxMesh" format=3]\n\n[resource]\n',
  "notes.txt": "\uFEFFone\r\n",
};

/** An editor that has recovered what `files` holds, and backs up as the page `page`. */
async function start(files: Record<string, string>, page: string, open: string[] = [], previous?: string) {
  const opened = await openEditor(files);
  const { editor } = opened;
  const backups = new Backups(
    editor,
    page,
    await recoverWork(editor, async (other) => open.includes(other), previous),
  );
  onTestFinished(backups.follow());
  const { store } = editor.project.files;
  const stored = async () => {
    await backups.flush();
    const paths = store.listNow(BACKUP_FOLDER).map(([name]) => `${BACKUP_FOLDER}/${name}`);
    return Object.fromEntries(
      paths.map((path) => [path.slice(6), new TextDecoder().decode(store.readNow(path)!)]),
    );
  };
  const edit = (node: Node, name: string) => editor.undo.record("Rename", () => (node.name = name));
  return { ...opened, backups, stored, edit };
}

/** The backups of a page that edited every kind of thing, and then ended. */
async function leftBehind(name = "Edited", page = "first") {
  const { editor, stored, edit } = await start(FILES, page);
  edit((await editor.scenes.open("res://level.tscn")).root!, name);
  edit(editor.scenes.create(new Node3D()).root!, "Sketch");
  load<BoxMesh>("res://box.tres").size = new Vector3(2, 2, 2);
  (await editor.documents.open("res://notes.txt")).text = "one\ntwo\n";
  const backups = await stored();
  editor.close();
  return backups;
}

test("scenes, new scenes, resources and texts come back unsaved, and save as they would have", async () => {
  const { editor, read, stored } = await start({ ...FILES, ...(await leftBehind()) }, "second");
  expect(Object.keys(await stored())).toEqual([1, 2, 3, 4].map((at) => `.pozzo/backups/second-${at}.backup`));
  expect(read("level.tscn")).toBe(FILES["level.tscn"]);
  const [level, sketch] = ["res://level.tscn", ""].map((path) =>
    editor.scenes.all.find((it) => it.path === path)!,
  );
  expect([level.isUnsaved, level.isInConflict, sketch.isUnsaved, sketch.root!.name]).toEqual([
    true,
    false,
    true,
    "Sketch",
  ]);
  editor.scenes.close(sketch);
  await editor.scenes.saveAll();
  await editor.documents.saveAll();
  expect(Object.keys(FILES).map(read)).toEqual([
    FILES["level.tscn"].replace("Level", "Edited"),
    `${FILES["box.tres"]}size = Vector3(2, 2, 2)\n`,
    "\uFEFFone\r\ntwo\r\n",
  ]);
  expect(await stored()).toEqual({});
});

test("files that changed meanwhile are not replaced unasked, even after another reload", async () => {
  const changed = Object.fromEntries(
    Object.entries(FILES).map(([path, text]) => [path, `${text}; theirs\n`]),
  );
  const second = await start({ ...changed, ...(await leftBehind()) }, "second");
  const again = await second.stored();
  second.editor.close();
  const { editor, read } = await start({ ...changed, ...again }, "third");
  const ask = vi.spyOn(editor.host.prompts, "confirmOverwrite").mockResolvedValue(false);
  await editor.scenes.save(await editor.scenes.open("res://level.tscn"));
  await editor.scenes.saveResources();
  await editor.documents.saveAll();
  expect(ask.mock.calls.flat()).toEqual(Object.keys(FILES).map((path) => `res://${path}`));
  expect(Object.keys(FILES).map(read)).toEqual(Object.values(changed));
});

test("the work of a page that is still open is left to it", async () => {
  const backups = await leftBehind();
  const { editor, stored } = await start({ ...FILES, ...backups }, "second", ["first"]);
  expect([editor.scenes.all, await stored()]).toEqual([[], backups]);
});

test("a backup that cannot be used is named, and stays", async () => {
  const header = (facts: object) =>
    `${JSON.stringify({ version: 1, kind: "scene", path: "res://level.tscn", page: "old", ...facts })}\n`;
  const odd = {
    ".pozzo/backups/a.backup": `${header({ version: 2 })}text`,
    ".pozzo/backups/b.backup": `${header({ kind: "text", path: "config://settings.json" })}text`,
    ".pozzo/backups/c.backup": `${header({})}[gd_scene`,
  };
  const { output, stored } = await start({ ...FILES, ...odd }, "second");
  expect(output()).toMatch(
    /a\.backup.*later version[^]*b\.backup.*no file of the project[^]*c\.backup.*level\.tscn:1/,
  );
  expect(await stored()).toEqual(odd);
});

test("an edit is backed up by itself, and undoing it takes the backup away", async () => {
  const { editor, edit, backups } = await start(FILES, "first");
  const count = () => editor.project.files.store.listNow(BACKUP_FOLDER).length;
  edit((await editor.scenes.open("res://level.tscn")).root!, "Edited");
  expect(backups.isCurrent).toBe(false);
  await vi.waitFor(() => expect([count(), backups.isCurrent]).toEqual([1, true]), 20_000);
  editor.undo.step("undo");
  await editor.whenIdle();
  expect(count()).toBe(0);
});

test.each([
  ["a", "b"],
  ["b", "a"],
])("a reloaded tab gets its own edits (%s), and the other tab's are set aside", async (own, other) => {
  const left = { ...(await leftBehind("a", "a")), ...(await leftBehind("b", "b")) };
  const { editor, stored, output } = await start({ ...FILES, ...left }, "again", [], own);
  expect(editor.scenes.all.find(({ path }) => path)!.root!.name).toBe(own);
  expect(output()).toContain("Another tab also had edits of res://level.tscn");
  const names = Object.keys(await stored()).filter((name) => !name.includes("again-"));
  expect(names).toEqual([`.pozzo/backups/${other}-1.backup.txt`]);
});
