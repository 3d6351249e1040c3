import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { DiskStore } from "./disk-store";
import { tempFolder } from "./temp-folder.test-support";

function setUp(files: Record<string, string | Uint8Array> = {}) {
  const disk = tempFolder({ "game/project.godot": "", "outside/diary.txt": "private", ...files });
  const store = new DiskStore({
    projectDir: disk.at("game"),
    pluginsDir: disk.at("wide"),
    configDir: disk.at("user"),
  });
  const entries = async () =>
    Object.fromEntries((await store.list()).map((entry) => [entry.path.slice(6), entry]));
  const text = async (path: string) => Buffer.from((await store.read(path))!).toString();
  return { disk, store, entries, text };
}

describe("listing", () => {
  test("leaves out dot names and node_modules, but not .gdignore", async () => {
    const { entries } = setUp({ "game/.git/a": "", "game/node_modules/a.js": "", "game/art/.gdignore": "" });
    expect(Object.keys(await entries())).toEqual(["art", "art/.gdignore", "project.godot"]);
  });

  test("gives text with its byte order mark, or says why not", async () => {
    const { disk, entries } = setUp({
      "game/a.ts": "\ufeffé\r\n",
      "game/b.ts": Uint8Array.of(255),
      "game/c.png": "x",
      "game/d.txt": "",
    });
    fs.truncateSync(disk.at("game/d.txt"), 256 * 1024 * 1024 + 1);
    const found = await entries();
    expect(found["a.ts"].text).toBe("\ufeffé\r\n");
    expect(found["b.ts"].problem).toMatch(/UTF-8/);
    expect(found["c.png"]).not.toHaveProperty("text");
    expect(found["d.txt"].problem).toMatch(/256 MB/);
  });

  test("shows editor-wide plugins as addons unless the project has its own", async () => {
    const { entries, text } = setUp({
      "wide/a/plugin.cfg": "wide",
      "wide/b/plugin.cfg": "wide",
      "wide/c/plugin.cfg": "wide",
      "wide/README.md": "",
      "game/addons/b/plugin.cfg": "own",
      "game/plugins/c/plugin.cfg": "own",
    });
    const found = await entries();
    expect(found["addons/a/plugin.cfg"]).toMatchObject({ editorWide: true, text: "wide" });
    expect(found["addons/b"].hidesEditorWide).toBe(true);
    expect(found["plugins/c"].hidesEditorWide).toBe(true);
    expect([found["addons/c"], found["addons/README.md"]]).toEqual([undefined, undefined]);
    expect([await text("res://addons/a/plugin.cfg"), await text("res://addons/b/plugin.cfg")]).toEqual([
      "wide",
      "own",
    ]);
  });

  test("ends at link loops", async () => {
    const { disk, entries } = setUp({ "plugin.cfg": "" });
    disk.link("game/a/up", "game");
    disk.link("game/x", "game/y");
    disk.link("game/y", "game/x");
    disk.link("game/addons/repo", ".");
    const paths = Object.keys(await entries());
    expect(paths).toContain("addons/repo/plugin.cfg");
    expect(paths.filter((path) => path.endsWith("project.godot"))).toEqual(["project.godot"]);
  });
});

describe("confinement", () => {
  test.each([
    "res://../outside/diary.txt",
    "res://a/../../outside/diary.txt",
    "res://..\\outside",
    "res:///a",
    "res://a\0",
    "config://../outside/diary.txt",
    "outside/diary.txt",
  ])("refuses %j", async (path) => {
    const { store } = setUp();
    const refusal = /not allowed|must start with/;
    expect(() => store.readNow(path)).toThrow(refusal);
    await expect(store.read(path)).rejects.toThrow(refusal);
    await expect(store.write(path, "")).rejects.toThrow(refusal);
    await expect(store.makeFolder(path)).rejects.toThrow(refusal);
    await expect(store.move("res://project.godot", path)).rejects.toThrow(refusal);
    await expect(store.remove(path)).rejects.toThrow(refusal);
  });

  test("refuses links that lead out, and removes only the link", async () => {
    const { disk, store, entries } = setUp();
    disk.link("game/addons/out", "outside");
    disk.link("game/out.txt", "outside/diary.txt");
    disk.link("game/dangling", "outside/new");
    await expect(store.read("res://addons/out/diary.txt")).rejects.toThrow(/leads out/);
    await expect(store.write("res://addons/out/plugin.cfg", "")).rejects.toThrow(/leads out/);
    await expect(store.write("res://out.txt", "")).rejects.toThrow(/leads out/);
    await expect(store.write("res://dangling", "")).rejects.toThrow(/leads nowhere/);
    const found = await entries();
    expect(Object.keys(found)).toEqual(["addons", "out.txt", "project.godot"]);
    expect(found["out.txt"].problem).toMatch(/leads out/);
    await store.remove("res://addons/out");
    expect(fs.readdirSync(disk.at("outside"))).toEqual(["diary.txt"]);
  });

  test("follows a plugin's link where plugins are found, and no further", async () => {
    const { disk, store, text } = setUp({ "repo/plugin.cfg": "linked" });
    for (const link of ["game/addons/deep/a", "game/plugins/b", "wide/c", "game/d"]) disk.link(link, "repo");
    disk.link("repo/out", "outside");
    for (const folder of ["addons/deep/a", "plugins/b", "addons/c"]) {
      expect(await text(`res://${folder}/plugin.cfg`)).toBe("linked");
    }
    await expect(store.read("res://d/plugin.cfg")).rejects.toThrow(/leads out/);
    await expect(store.read("res://plugins/b/out/diary.txt")).rejects.toThrow(/leads out/);
  });

  test("keeps secrets private, even in a project that contains them", async () => {
    const { disk, store } = setUp({ "user/private/a.json": "secret" });
    await store.write("config://editor.cfg", "theme");
    expect(disk.read("user/editor.cfg")).toBe("theme");
    await expect(store.read("config://private/a.json")).rejects.toThrow(/keeps that folder private/);
    await expect(store.write("config://PRIVATE/a.json", "")).rejects.toThrow(/keeps that folder private/);
    const home = new DiskStore({ projectDir: disk.dir, configDir: disk.at("user") });
    expect(JSON.stringify(await home.list())).not.toContain("secret");
    await expect(home.move("res://user", "res://open")).rejects.toThrow(/private settings/);
  });

  test("never removes a root or a whole editor-wide plugin", async () => {
    const { store } = setUp({ "wide/a/plugin.cfg": "" });
    await expect(store.remove("res://")).rejects.toThrow(/root/);
    await expect(store.remove("res://addons/a")).rejects.toThrow(/editor-wide/);
  });
});

describe("writing", () => {
  test("gives the entry that a listing gives, and a missing file reads as null", async () => {
    const { store } = setUp();
    const written = [await store.write("res://a/b.tscn", "x"), await store.write("res://c.png", "x")];
    expect(await store.list()).toEqual(expect.arrayContaining(written));
    expect([await store.read("res://none/a"), store.readNow("res://c.png/a")]).toEqual([null, null]);
  });

  test("is never seen half done, keeps order, and leaves nothing behind", async () => {
    const versions = [..."abcde"].map((letter) => letter.repeat(2_000_000));
    const { disk, store } = setUp({ "game/a.txt": versions[0] });
    let writing = true;
    const done = Promise.all([...versions, "last"].map((text) => store.write("res://a.txt", text)));
    void done.finally(() => (writing = false));
    while (writing) {
      expect([...versions, "last"].includes(await fs.promises.readFile(disk.at("game/a.txt"), "utf8"))).toBe(
        true,
      );
    }
    expect(disk.read("game/a.txt")).toBe("last");
    expect(fs.readdirSync(disk.at("game"))).toEqual(["a.txt", "project.godot"]);
  });

  test("keeps a file's mode, and refuses a read-only file", async () => {
    const { disk, store } = setUp({ "game/a.sh": "" });
    fs.chmodSync(disk.at("game/a.sh"), 0o770);
    const { mode } = fs.statSync(disk.at("game/a.sh"));
    await store.write("res://a.sh", "new");
    expect(fs.statSync(disk.at("game/a.sh")).mode).toBe(mode);
    fs.chmodSync(disk.at("game/a.sh"), 0o444);
    await expect(store.write("res://a.sh", "")).rejects.toThrow(
      "Cannot write res://a.sh: the file is read-only.",
    );
    expect(disk.read("game/a.sh")).toBe("new");
  });

  test("makes .pozzo ignore itself", async () => {
    const { disk, store } = setUp();
    await store.write("res://.pozzo/cache/a", "");
    expect(disk.read("game/.pozzo/.gitignore")).toBe("*\n");
  });

  test("moves after pending writes, never over something or into itself", async () => {
    const { disk, store } = setUp();
    await Promise.all([store.write("res://a/b.txt", "b"), store.move("res://a", "res://c/d")]);
    expect(disk.read("game/c/d/b.txt")).toBe("b");
    await expect(store.move("res://c/d/b.txt", "res://project.godot")).rejects.toThrow(/already there/);
    await expect(store.move("res://c", "res://c/e")).rejects.toThrow(/inside itself/);
    await expect(store.move("res://none", "res://f")).rejects.toThrow(/no such file/);
  });
});
