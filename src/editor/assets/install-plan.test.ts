import { expect, test } from "vitest";
import { openProject } from "../../project/project";
import { findPlugins } from "../plugins/manifest";
import { applyPlan } from "./install-plan";
import { readReceipt } from "./receipt";
import { applyRemoval, planRemoval } from "./removal";
import { openShelf, packagesIn, pluginFiles } from "./shelf.test-support";
import { undoUnfinishedSwap } from "./swap-folders";

const APP = "res://addons/app";

/** Version 1 of a plugin and its dependency are installed, and version 2 of each is published. */
async function outdated() {
  const shelf = await openShelf();
  await shelf.publish("lib", "1.0.0");
  await shelf.publish("app", "1.0.0", { lib: "^1" }, { "old.ts": "old\n", "same.ts": "same\n" });
  await shelf.install("app");
  await shelf.publish("lib", "2.0.0");
  await shelf.publish("app", "2.0.0", { lib: "^2" }, { "new.ts": "new\n", "same.ts": "same\n" });
  return shelf;
}

const changesOf = ({ steps }) =>
  steps[0].changes.map(({ action, path, losesEdits }) => `${action} ${path}${losesEdits ? "!" : ""}`);

test("an update drops what the new version dropped, and keeps what is the user's", async () => {
  const { project, store, planUpdates } = await outdated();
  await project.files.write(`${APP}/notes.md`, "mine");
  await project.files.write(`${APP}/.hidden`, "mine");
  await project.files.write(`${APP}/same.ts`, "edited");
  await project.files.write(`${APP}/plugin.ts`, "// 1.0.0\r\n");
  const plan = await planUpdates();
  expect(changesOf(plan)).toEqual([
    "keep .hidden",
    "add new.ts",
    "keep notes.md",
    "remove old.ts",
    "replace package.json",
    "replace plugin.cfg",
    "replace plugin.ts",
    "keep same.ts",
  ]);
  await applyPlan(project.files, plan);
  const texts = ["old.ts", "new.ts", "same.ts", "notes.md"].map((name) =>
    project.files.text(`${APP}/${name}`),
  );
  expect(texts).toEqual([undefined, "new\n", "edited", "mine"]);
  expect(await store.read(`${APP}/.hidden`)).toHaveLength(4);
});

test("edits that an update replaces or removes are named first, and kept aside", async () => {
  const { project, store, planUpdates } = await outdated();
  for (const name of ["plugin.ts", "old.ts", "new.ts"]) await project.files.write(`${APP}/${name}`, "mine");
  const plan = await planUpdates();
  expect(changesOf(plan).filter((it) => it.endsWith("!"))).toEqual([
    "replace new.ts!",
    "remove old.ts!",
    "replace plugin.ts!",
  ]);
  await applyPlan(project.files, plan);
  expect(new TextDecoder().decode((await store.read("res://.pozzo/replaced/app/old.ts"))!)).toBe("mine");
});

test("a later copy does not take the place of an earlier one, and only what is the user's is kept", async () => {
  const { project, store, planUpdates } = await outdated();
  await project.files.write(`${APP}/plugin.ts`, "first");
  await applyPlan(project.files, await planUpdates());
  await project.files.write(`${APP}/plugin.ts`, "second");
  for (const manifest of findPlugins(project.files))
    await applyRemoval(project, await planRemoval(project, manifest));
  const kept = store
    .listNow("res://.pozzo/replaced")
    .map(([name]) => [
      name,
      new TextDecoder().decode(store.readNow(`res://.pozzo/replaced/${name}/plugin.ts`)!),
    ]);
  expect(Object.fromEntries(kept)).toEqual({ app: "first", "app-2": "second" });
});

test("a write that fails is named by where the file was going", async () => {
  const { project, store, planUpdates } = await outdated();
  const plan = await planUpdates();
  store.write = (path) => Promise.reject(new Error(`Cannot write ${path}.`));
  await expect(applyPlan(project.files, plan)).rejects.toThrow(`Cannot write ${APP}/plugin.cfg.`);
});

test("the licence and README of a plugin's repository are remembered, and not written as files", async () => {
  const { install, store } = await openShelf();
  const [plugin] = await packagesIn({
    ...pluginFiles("app", "1.0.0", {}, "repo/addons/app/"),
    "repo/LICENSE": "MIT License\n\nCopyright",
    "repo/README.md": "Hello",
  });
  await install(plugin);
  expect(await readReceipt(store, APP)).toMatchObject({ license: "MIT License", readme: "Hello" });
  expect(store.listNow(APP)).toHaveLength(3);
});

test("an edit made after the plan was shown stops the install", async () => {
  const { project, store, planUpdates } = await outdated();
  const plan = await planUpdates();
  await store.write(`${APP}/plugin.ts`, "late");
  await expect(applyPlan(project.files, plan)).rejects.toThrow(`${APP} has changed`);
});

test("a download that differs from its hash, has none, or is gone is refused", async () => {
  const { tarballs, packages, planUpdates } = await outdated();
  const name = "pozzo-plugin-lib@2.0.0";
  tarballs.set(name, tarballs.get(name)!.slice(0, -9));
  await expect(planUpdates()).rejects.toThrow(
    `${name} was refused: the download does not match its integrity hash.`,
  );
  packages.get("pozzo-plugin-lib")!.versions["2.0.0"].dist = {};
  await expect(planUpdates()).rejects.toThrow("no hash");
  tarballs.delete(name);
  await expect(planUpdates()).rejects.toThrow("has no file");
});

test.each(["fails", "is the last before a crash"])(
  "whichever step %s, both plugins are old or both new",
  async (how) => {
    let undone = 0;
    for (let fatal = 1, isDone = false; !isDone; fatal++) {
      const shelf = await outdated();
      const { store, project } = shelf;
      // So that one old folder is kept, and the other is not.
      await project.files.write(`${APP}/plugin.ts`, "mine");
      const [before, plan] = [await shelf.snapshot(), await shelf.planUpdates()];
      let steps = 0;
      for (const name of ["write", "move", "remove"]) {
        const real = store[name].bind(store);
        const isFatal = () => (how === "fails" ? ++steps === fatal : ++steps >= fatal);
        store[name] = (...args) => (isFatal() ? Promise.reject(new Error("Full.")) : real(...args));
      }
      const hasFailed = await applyPlan(project.files, plan).then(
        () => false,
        () => true,
      );
      isDone = steps < fatal;
      for (const name of ["write", "move", "remove"]) delete store[name];
      if (await undoUnfinishedSwap((await openProject(store)).files)) undone++;
      if (hasFailed) expect(await shelf.snapshot()).toEqual(before);
      else expect(await shelf.versions()).toEqual({ app: "2.0.0", lib: "2.0.0" });
    }
    expect(undone).toBe(how === "fails" ? 0 : 5);
  },
);

test("a journal that names anything but plugins is not followed", async () => {
  const moves = [{ from: "res://addons/../main.tscn", to: "res://.pozzo/installing/a/old-0" }];
  const journal = JSON.stringify({ version: 1, stage: "res://.pozzo/installing/a", moves });
  const { project } = await openShelf({ ".pozzo/installing/journal.json": journal });
  await expect(undoUnfinishedSwap(project.files)).rejects.toThrow("damaged");
});

test("paths in a plugin's files follow it to its folder, and to its dependency's", async () => {
  const shelf = await openShelf(pluginFiles("lib", "1.0.0", {}, "plugins/lib/"));
  const [plugin] = await packagesIn({
    ...pluginFiles("app", "1.0.0", { lib: "*" }, "plugins/app/"),
    "plugins/app/a.tscn": '"res://plugins/app/a.ts" "res://addons/lib/b.ts" "res://plugins/apple/c.ts"',
  });
  await shelf.install(plugin);
  expect(shelf.project.files.text(`${APP}/a.tscn`)).toBe(
    '"res://addons/app/a.ts" "res://plugins/lib/b.ts" "res://plugins/apple/c.ts"',
  );
});

test("a plugin that was put there by hand is replaced in place, with a warning, and a repository is not", async () => {
  const shelf = await openShelf(pluginFiles("app", "0.1.0", {}, "plugins/app/"));
  await shelf.publish("app", "1.0.0");
  const [step] = (await shelf.plan("app")).steps;
  expect(step).toMatchObject({
    folder: "res://plugins/app",
    from: "0.1.0",
    keptAt: "res://.pozzo/replaced/app",
    warnings: [expect.any(String)],
  });
  await shelf.store.write("res://plugins/app/.git/HEAD", "");
  await expect(shelf.plan("app")).rejects.toThrow("working copy");
});

test("removing names what uses a plugin, and leaves nothing of it in project.godot", async () => {
  const { project, store } = await openShelf({
    ...pluginFiles("lib", "1.0.0", {}, "addons/lib/"),
    ...pluginFiles("app", "1.0.0", { lib: "*" }, "addons/app/"),
    ...pluginFiles("library", "1.0.0", {}, "addons/library/"),
    "level.tscn":
      '[gd_scene format=3]\n[ext_resource type="Script" path="res://addons/lib/plugin.ts" id="1"]\n',
    "hero.ts": 'import "./addons/lib/plugin";',
    "other.ts": 'import "./addons/library/plugin";',
    "project.godot": `config_version=5

[addons]

lib/size=3

[autoload]

Lib="*res://addons/lib/plugin.ts"
Hero="*res://hero.ts"

[editor_plugins]

enabled=PackedStringArray("res://addons/lib/plugin.cfg", "res://addons/app/plugin.cfg", "res://addons/library/plugin.cfg")
`,
  });
  const removal = await planRemoval(
    project,
    findPlugins(project.files).find(({ id }) => id === "lib")!,
  );
  expect([removal.users, removal.dependents.map(({ id }) => id)]).toEqual([
    ["res://hero.ts", "res://level.tscn"],
    ["app"],
  ]);
  await applyRemoval(project, removal);
  expect(project.files.text("res://project.godot")).toBe(`config_version=5

[autoload]

Hero="*res://hero.ts"

[editor_plugins]

enabled=PackedStringArray("res://addons/library/plugin.cfg")
`);
  expect([
    project.files.has("res://addons/lib"),
    !!store.readNow("res://.pozzo/replaced/lib/plugin.ts"),
  ]).toEqual([false, true]);
});
