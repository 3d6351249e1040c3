import { expect, test } from "vitest";
import { FileIndex } from "../../../project/file-index";
import { BrowserStore } from "./browser-store";
import { fakeFolder } from "./fake-folder.test-support";
import { shareChanges } from "./follow-changes";
import { HandleTree } from "./handle-tree";

const PLUGINS = new Map(
  ["stats/plugin.cfg", "stats/ui/dock.ts", "README.md"].map((name) => [
    name,
    new TextEncoder().encode("bundled"),
  ]),
);

async function open(files: Record<string, string | Uint8Array> = {}, ignoresCase = false) {
  const disk = { room: Infinity, ignoresCase };
  const folders = { project: fakeFolder(disk), settings: fakeFolder(disk), plugins: PLUGINS };
  const tree = new HandleTree(folders.project);
  for (const [name, content] of Object.entries(files)) await tree.write(name.split("/"), content);
  const store = new BrowserStore(folders);
  const index = new FileIndex(store);
  await index.open();
  index.watch();
  const onDisk = async () =>
    (await tree.walk([])).filter(([, { kind }]) => kind === "file").map(([names]) => names.join("/"));
  const text = async (path: string) => new TextDecoder().decode((await store.read(path))!);
  return { disk, folders, tree, store, index, onDisk, text };
}

test("a listing has text with its byte order mark, says what is not text, and leaves out hidden files", async () => {
  const { store, index } = await open({
    "a/b.ts": "\uFEFFb",
    "a/b.ts.crswap": "",
    "bad.txt": Uint8Array.of(0xff),
    ".env": "",
    ".git/HEAD": "main",
  });
  const own = index.entries.filter(({ editorWide }) => !editorWide);
  expect(own.map(({ path, text, problem }) => [path, text ?? problem]).sort()).toEqual([
    ["res://a", undefined],
    ["res://a/b.ts", "\uFEFFb"],
    ["res://bad.txt", expect.stringMatching(/^The file is not UTF-8 text: line 1 /)],
  ]);
  expect(
    store
      .listNow("res://")
      .map(([name]) => name)
      .sort(),
  ).toEqual([".env", ".git", "a", "addons", "bad.txt"]);
  expect([await store.read("res://a"), await store.read("res://a/b.ts/c"), store.readNow("res://c")]).toEqual(
    [null, null, null],
  );
  expect(await store.read("res://.git/HEAD")).toHaveLength(4);
  expect(() => store.readNow("res://.git/HEAD")).toThrow("does not look into that folder");
});

test("each write has a new revision, though size and time are the same", async () => {
  const { store } = await open();
  const entries = await Promise.all([1, 2, 3].map((byte) => store.write("res://a.bin", Uint8Array.of(byte))));
  expect(new Set(entries.map(({ revision }) => revision)).size).toBe(3);
  expect(await store.read("res://a.bin")).toEqual(Uint8Array.of(3));
});

test("a full disk leaves the old file, no new one, and no half of a move or a plugin", async () => {
  const { disk, store, index, onDisk, text } = await open({ "a/1.txt": "one", "a/2.txt": "two" });
  disk.room = 0;
  await expect(store.write("res://a/1.txt", "new")).rejects.toThrow(
    "Cannot write res://a/1.txt: the disk is full",
  );
  await expect(store.write("res://new.txt", "new")).rejects.toThrow("the disk is full");
  disk.room = 1;
  await expect(store.move("res://a", "res://b")).rejects.toThrow("the disk is full");
  disk.room = 1;
  await expect(store.write("res://addons/stats/plugin.cfg", "mine")).rejects.toThrow("the disk is full");
  expect([await onDisk(), await text("res://a/1.txt")]).toEqual([["a/1.txt", "a/2.txt"], "one"]);
  expect(index.entry("res://addons/stats/ui/dock.ts")?.editorWide).toBe(true);
});

test("a move takes hidden files along, is reported, and overwrites nothing", async () => {
  const { store, index, onDisk } = await open({ "a/1.txt": "one", "a/.git/HEAD": "", "c.txt": "" });
  await store.move("res://a", "res://deep/b");
  expect(await onDisk()).toEqual(["c.txt", "deep/b/1.txt", "deep/b/.git/HEAD"]);
  expect([index.has("res://a"), index.has("res://deep"), index.text("res://deep/b/1.txt")]).toEqual([
    false,
    true,
    "one",
  ]);
  await expect(store.move("res://c.txt", "res://deep/b/1.txt")).rejects.toThrow("something is already there");
  await expect(store.move("res://c.txt", "res://c.txt")).rejects.toThrow("something is already there");
  await expect(store.move("res://deep", "res://deep/b/x")).rejects.toThrow("cannot go inside itself");
  await expect(store.remove("res://gone")).rejects.toThrow("Cannot remove res://gone: there is no such file");
});

test("on a disk that ignores case, a change of case loses nothing", async () => {
  const { store, index, onDisk } = await open({ "art/fox.txt": "fox" }, true);
  await expect(store.move("res://art", "res://ART/inner")).rejects.toThrow("cannot go inside itself");
  await store.move("res://art", "res://Art");
  expect([await onDisk(), index.text("res://Art/fox.txt")]).toEqual([["Art/fox.txt"], "fox"]);
  expect(index.has("res://art")).toBe(false);
});

test("a path cannot leave its root, and a root cannot be removed", async () => {
  const { store } = await open();
  await expect(store.write("res://../x", "")).rejects.toThrow('".." is not allowed');
  await expect(store.read("user://x")).rejects.toThrow("a path must start with");
  await expect(store.remove("res://")).rejects.toThrow("it is a root folder");
});

test("a change to a bundled plugin copies it into the project, and removing the copy brings it back", async () => {
  const { store, index, onDisk, text } = await open();
  await expect(store.remove("res://addons/stats")).rejects.toThrow("it is an editor-wide plugin");
  await index.write("res://addons/stats/ui/dock.ts", "mine");
  expect(await onDisk()).toEqual(["addons/stats/plugin.cfg", "addons/stats/ui/dock.ts"]);
  expect(index.entry("res://addons/stats")?.hidesEditorWide).toBe(true);
  expect(index.entries.filter(({ editorWide }) => editorWide)).toEqual([]);
  await store.remove("res://addons/stats");
  await Promise.all(index.pending);
  expect(index.entry("res://addons/stats/ui/dock.ts")).toMatchObject({ text: "bundled", editorWide: true });
  expect(await text("res://addons/stats/ui/dock.ts")).toBe("bundled");
});

test.each(["addons", "plugins"])(
  "a folder moved into %s hides the bundled plugin of its name",
  async (folder) => {
    const { store, index, onDisk } = await open();
    await store.write("res://.pozzo/aside/plugin.cfg", "mine");
    await store.move("res://.pozzo/aside", `res://${folder}/stats`);
    expect(await onDisk()).toEqual([".pozzo/.gitignore", `${folder}/stats/plugin.cfg`]);
    expect(index.entry(`res://${folder}/stats`)?.hidesEditorWide).toBe(true);
    expect(index.has("res://addons/stats/ui/dock.ts")).toBe(false);
  },
);

test("another program's changes are reported at the next look, and nothing else is", async () => {
  const { store, tree } = await open({ "kept.txt": "", "edited.txt": "", "old/a.txt": "" });
  const heard: unknown[] = [];
  store.watch(({ changed, removed }) => heard.push([changed.map(({ text }) => text), removed]));
  await tree.write(["edited.txt"], "edited");
  await tree.remove(["old"]);
  await store.notice(["res://"]);
  await store.notice(["res://"]);
  expect(heard).toEqual([[["edited"], ["res://old", "res://old/a.txt"]]]);
});

test("a second tab hears of writes to its project and to the settings", async () => {
  const { folders, store, index } = await open({ "a.txt": "one" });
  const other = new BrowserStore(folders);
  const stops = [shareChanges(store, "same"), shareChanges(other, "same")];
  const changed = new Promise((resolve) => index.changed.add(resolve));
  await other.write("config://script_templates/x.ts", "");
  await other.write("res://a.txt", "two");
  await changed;
  stops.forEach((stop) => stop());
  expect([index.text("res://a.txt"), store.listNow("config://script_templates")]).toEqual([
    "two",
    [["x.ts", "file"]],
  ]);
});
