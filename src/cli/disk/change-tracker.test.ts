import { expect, onTestFinished, test, vi } from "vitest";
import type { FileChanges } from "../../project/file-store";
import { DiskStore } from "./disk-store";
import { tempFolder } from "./temp-folder.test-support";

/** Watches a project, and keeps a copy of its listing that only the reports update. */
async function setUp(files: Record<string, string> = {}) {
  const disk = tempFolder({ "game/project.godot": "", ...files });
  const folders = { projectDir: disk.at("game"), pluginsDir: disk.at("wide") };
  const store = new DiskStore(folders);
  onTestFinished(() => store.close());
  const mirror = new Map((await store.list()).map((entry) => [entry.path, entry]));
  const reports: FileChanges[] = [];
  const caughtUp = async () => {
    const truth = new Map((await new DiskStore(folders).list()).map((entry) => [entry.path, entry]));
    await vi.waitFor(() => expect(mirror).toEqual(truth), { timeout: 15_000, interval: 5 });
  };
  // Made between the listing and the watching, which must leave no gap.
  disk.write("game/early.txt", "early");
  store.watch((changes) => {
    reports.push(changes);
    for (const path of changes.removed) mirror.delete(path);
    for (const entry of changes.changed) mirror.set(entry.path, entry);
  });
  await caughtUp();
  reports.length = 0;
  return { disk, store, mirror, reports, caughtUp };
}

test("reports every one of a run of quick edits", async () => {
  const { disk, caughtUp } = await setUp();
  for (let count = 0; count < 10; count++) {
    disk.write("game/a/b.ts", String(count));
    await caughtUp();
  }
});

test("reports a save by rename as a change, and keeps watching the file", async () => {
  const { disk, reports, caughtUp } = await setUp({ "game/a.ts": "0" });
  for (const text of "123") {
    disk.move("game/a.ts", "game/.a.ts.old");
    disk.write("game/a.ts", text);
    await caughtUp();
  }
  expect(reports.map(({ changed, removed }) => [changed[0].text, removed])).toEqual([
    ["1", []],
    ["2", []],
    ["3", []],
  ]);
});

test("reports a folder that is moved in or out whole", async () => {
  const { disk, reports, caughtUp } = await setUp({ "pack/deep/a.ts": "a" });
  const paths = ["res://pack", "res://pack/deep", "res://pack/deep/a.ts"];
  disk.move("pack", "game/pack");
  await caughtUp();
  expect(reports[0].changed.map(({ path }) => path)).toEqual(paths);
  disk.write("game/pack/deep/a.ts", "b");
  await caughtUp();
  disk.move("game/pack", "pack");
  await caughtUp();
  expect(reports.at(-1)?.removed).toEqual(paths);
});

test("keeps watching a folder that was replaced by another", async () => {
  const { disk, caughtUp } = await setUp({ "game/pack/deep/a.ts": "old", "next/deep/a.ts": "new" });
  disk.move("game/pack", "previous");
  disk.move("next", "game/pack");
  await caughtUp();
  disk.write("game/pack/deep/a.ts", "newer");
  await caughtUp();
});

test("follows a linked plugin as it comes, changes, loses its plugin.cfg and goes", async () => {
  const { disk, mirror, caughtUp } = await setUp({ "repo/plugin.cfg": "x", "repo/a.ts": "1" });
  const steps: [() => void, string | undefined][] = [
    [() => disk.link("game/addons/a", "repo"), "1"],
    [() => disk.write("repo/a.ts", "2"), "2"],
    [() => disk.remove("repo/plugin.cfg"), undefined],
    [() => disk.write("repo/plugin.cfg", "x"), "2"],
    [() => disk.write("repo/a.ts", "3"), "3"],
    [() => disk.remove("repo"), undefined],
    [() => ["plugin.cfg", "a.ts"].forEach((name) => disk.write(`repo/${name}`, "4")), "4"],
    [() => disk.remove("game/addons/a"), undefined],
  ];
  for (const [act, text] of steps) {
    act();
    await caughtUp();
    expect(mirror.get("res://addons/a/a.ts")?.text).toBe(text);
  }
});

test("follows editor-wide plugins as they come, are hidden and are revealed", async () => {
  const { disk, mirror, caughtUp } = await setUp();
  const steps: [() => void, boolean | undefined][] = [
    [() => disk.write("wide/a/plugin.cfg", "same"), true],
    [() => disk.write("game/plugins/a/plugin.cfg", "same"), undefined],
    [() => disk.move("game/plugins/a", "game/addons/a"), undefined],
    [() => disk.remove("game/addons"), true],
    [() => disk.remove("wide/a"), undefined],
  ];
  for (const [act, editorWide] of steps) {
    act();
    await caughtUp();
    expect(mirror.get("res://addons/a/plugin.cfg")?.editorWide).toBe(editorWide);
  }
});

test("reports its own changes, but none to unlisted files", async () => {
  const { store, reports, caughtUp } = await setUp();
  await store.write("res://.pozzo/layout.json", "{}");
  const entry = await store.write("res://a.ts", "a");
  await caughtUp();
  expect(reports).toEqual([{ changed: [entry], removed: [] }]);
});
