import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { timeLimit } from "../../scripting/loop-guard";
import { readPlugin } from "./plugin-files";
import { folderWith, pluginWith, testFolder } from "./plugin-folder.test-support";

const FAULTY = `_enterTree() {
  this.addToolMenuItem("Throw", () => { throw new Error("thrown"); });
  this.addToolMenuItem("Push", () => P.pushError("pushed"));
  this.addToolMenuItem("Reject", () => void Promise.reject(new Error("rejected")));
}`;

describe("a failure", () => {
  test("of a check names its line, and shows engine values briefly", async () => {
    const { report, failed } = await testFolder(
      pluginWith(
        "",
        `test("vector", () => expect(P.Vector3.UP).toEqual(P.Vector3.ONE));
        test("node", async (e) => expect(await e.add("Marker3D")).toEqual(await e.add("Marker3D")));
        test("text", () => { P.print("hint"); expect("a\\nb").toBe("a\\nc"); });
        test("late", async () => { await expect(Promise.resolve(1)).rejects.toThrow(); });
        test("action", async (e) => { await e.newScene(); await e.select("Gone"); });
        test("part", () => expect(new P.Node3D()).toMatchObject({ position: P.Vector3.UP }));`,
      ),
    );
    expect(failed).toBe(6);
    expect(report).toMatch(/a\.test\.ts:7:[^]*\+ +"position": Vector3\(0, 0, 0\)/);
    expect(report).toMatch(
      /a\.test\.ts:2:\d+: error: expected Vector3\(0, 1, 0\) to deeply equal Vector3\(1, 1, 1\)/,
    );
    expect(report).toMatch(
      /a\.test\.ts:3:\d+: error: expected Marker3D "Marker3D" to deeply equal Marker3D "Marker3D2"/,
    );
    expect(report).toMatch(/a\.test\.ts:4:[^]*- c\n\s+\+ b\n\s+Output:\n\s+hint/);
    expect(report).toMatch(/a\.test\.ts:5:\d+: error: promise resolved/);
    expect(report).toMatch(/a\.test\.ts:6:\d+: error: There is no node "Gone"/);
  });

  test("comes of any error that the plugin raises, at the plugin's line", async () => {
    const tests = ["Throw", "Push", "Reject"].map(
      (it) => `test("${it}", async (e) => { await e.menu("${it}"); });`,
    );
    const { report, failed } = await testFolder(pluginWith(FAULTY, tests.join("\n")));
    expect(failed).toBe(3);
    for (const [at, text] of ["thrown", "pushed", "rejected"].entries())
      expect(report).toMatch(
        new RegExp(`plugin\\.ts:${at + 3}:\\d+: error: ${text}\\n.*\\n.*from a\\.test\\.ts:${at + 2}:`),
      );
  });

  test("does not come of an expected error, but does of its lack", async () => {
    const { report, ...tally } = await testFolder(
      pluginWith(
        FAULTY,
        `test("met", async (e) => { e.expectError(/^thr/); await e.menu("Throw"); });
        test("unmet", (e) => e.expectError("never"));
        test("skipped", () => expect(1).toBe(2), { skip: true });`,
      ),
    );
    expect(tally).toMatchObject({ passed: 1, failed: 1, skipped: 1 });
    expect(report).toMatch(/a\.test\.ts:3:\d+: error: The expected error "never" was never raised/);
  });

  test("of a test that hangs has its name, and leaves the next test alone", async () => {
    onTestFinished(() => void (timeLimit.seconds = 5));
    const { report, ...tally } = await testFolder(
      pluginWith(
        "",
        `test("waits", () => new Promise(() => {}), { timeout: 0.05 });
        test("goes on", async (e) => { for (;;) await e.add("Node3D"); }, { timeout: 0.05 });
        test("next", async (e) => { await e.frames(3); expect(E.EditorInterface.getEditedSceneRoot()).toBeNull(); });
        test("spins", () => { E.EditorInterface.getEditorSettings().setSetting("scripts/limits/time_limit", 1); for (;;); });`,
      ),
    );
    expect(tally, report).toMatchObject({ passed: 1, failed: 3 });
    expect(report).toMatch(/✗ a\.test\.ts › waits\n\s+a\.test\.ts:2:\d+: error: It timed out after 0\.05 s/);
    expect(report).toMatch(/✗ a\.test\.ts › spins\n\s+a\.test\.ts:5:\d+: error: The script ran for over/);
  });

  test("comes of an action that was not awaited, if it fails or outlives the test", async () => {
    const { report, failed } = await testFolder(
      pluginWith(
        "",
        `test("a", (e) => { e.press("Gone"); });\ntest("b", (e) => { e.wait(5); });\ntest("c", () => {});`,
      ),
    );
    expect(failed).toBe(2);
    expect(report).toMatch(/There is no button "Gone"[^]*Is an await missing\?[^]*✓ a\.test\.ts › c/);
  });

  test.each([
    [
      "does not start",
      pluginWith('_enterTree() { throw new Error("no"); }', 'test("a", () => {});'),
      /plugin\.ts:2:\d+: error: no\n(?![^]*error)/,
    ],
    ["does not stop", pluginWith('_exitTree() { throw new Error("no"); }'), /plugin\.ts:2:\d+: error: no/],
    ["has a bad plugin.cfg", { "p/plugin.cfg": '[plugin]\nscript="gone.ts"' }, /plugin\.cfg:2:\d+: error/],
    ["has a test file that does not compile", pluginWith("", "test(;"), /a\.test\.ts:2:\d+: error/],
    ["has a test file with no test", pluginWith("", "// soon"), /declares no test/],
    [
      "has two tests of one name",
      pluginWith("", 'test("a", () => {});\ntest("a", () => {});'),
      /a\.test\.ts:3:\d+: error: This file already/,
    ],
  ])("is reported for a plugin that %s", async (_, files, message) => {
    const { report, ...tally } = await testFolder(files);
    expect(report).toMatch(message);
    expect(tally).toMatchObject({ broken: 1, passed: 0 });
  });
});

describe("the leak check", () => {
  const ACQUIRE = `dock = new P.Control(); screen = new P.Control(); ids = []; hear = () => {};
_enterTree() { this.dock.name = "Notes"; this.screen.name = "Screen";
  this.addControlToDock(0, this.dock);
  E.EditorInterface.getEditorMainScreen().addChild(this.screen);
  E.EditorInterface.getSelection().selectionChanged.connect(this.hear);
  this.ids.push(setInterval(this.hear, 5000));
  this.ids.push(window.setTimeout(this.hear, 5000));
  window.addEventListener("resize", this.hear);
  this.addAutoloadSingleton("Dice", "./dice.ts");
  setTimeout(this.hear, 1); this.dock.resized.connect(this.hear); this.screen.addChild(new P.Label()); this.sceneChanged.connect(this.hear);
}
_hasMainScreen() { return true; }`;
  const DICE = { "p/dice.ts": 'import { Node } from "pozzo"; export default class extends Node {}' };

  test("lists what is left, by line, and is no failure", async () => {
    const { report, broken } = await testFolder({ ...pluginWith(ACQUIRE), ...DICE });
    expect(broken).toBe(0);
    expect(
      [...report.matchAll(/plugin\.ts:(\d+):\d+: (.*)/g)].map(([, line, what]) => `${line} ${what}`),
    ).toEqual([
      '4 Dock "Notes"',
      '5 The node Control "Screen", among the editor\'s own',
      '6 A connection to "selection_changed" of EditorSelection',
      "7 A timer from setInterval",
      "8 A timer from setTimeout",
      '9 A "resize" listener on window',
      '10 Autoload "Dice"',
    ]);
  });

  test("lists nothing for a plugin that cleans up, in _exitTree or with onExit", async () => {
    const tidy = `_ready() { this.onExit(() => this.removeControlFromDocks(this.dock)); }
    _exitTree() {
      this.screen.queueFree();
      E.EditorInterface.getSelection().selectionChanged.disconnect(this.hear);
      clearInterval(this.ids[0]); window.clearTimeout(this.ids[1]);
      window.removeEventListener("resize", this.hear);
      this.removeAutoloadSingleton("Dice");
    }`;
    const tests = 'test("own", () => { setInterval(() => {}, 1); });';
    expect((await testFolder({ ...pluginWith(ACQUIRE + tidy, tests), ...DICE })).report).toContain(
      "It leaves nothing",
    );
  });
});

describe("a plugin's folder", () => {
  const needing = (lines: string, tests: string) => {
    const files = pluginWith("", tests);
    return { ...files, "p/plugin.cfg": `${files["p/plugin.cfg"]}[dependencies]\npozzo=">=0.1"\n${lines}` };
  };

  test("brings what it needs from beside it and from the bundled plugins, but not their tests", async () => {
    const tests = 'test("a", (e) => expect([e.docks(), e.output()]).toEqual([["Stats"], ["base"]]));';
    const { report, ...tally } = await testFolder({
      ...needing('base="^1"\nscene_stats="*"\n', tests),
      ...pluginWith('_enterTree() { P.print("base"); }', 'test("b", () => expect(1).toBe(2));', "base"),
    });
    expect(tally, report).toMatchObject({ passed: 1, failed: 0, broken: 0 });
    expect(report).toContain("It leaves nothing");
  });

  test("in a repository of its own has its package's folder, and finds what npm installed", async () => {
    const dir = folderWith({
      ...needing('base="^1"\n', ""),
      "p/package.json": '{ "name": "@team/pozzo-plugin-tide-pool" }',
      ...pluginWith("", undefined, "p/node_modules/@team/pozzo-plugin-base"),
      "p/node_modules/@team/pozzo-plugin-base/package.json": '{ "name": "@team/pozzo-plugin-base" }',
    });
    const { files } = await readPlugin(path.join(dir, "p"));
    expect(Object.keys(files).filter((it) => it.endsWith(".cfg"))).toEqual([
      "addons/tide_pool/plugin.cfg",
      "addons/base/plugin.cfg",
    ]);
  });

  test("that needs a plugin which is nowhere does not start", async () => {
    expect(await testFolder(needing('gone="^1"\n', ""))).toMatchObject({
      broken: 1,
      report: expect.stringContaining("It needs the plugin gone"),
    });
  });

  test("lies where its project has it, or else where its files expect it", async () => {
    const folderOf = async (files: Record<string, string>, at: string) =>
      (await readPlugin(path.join(folderWith(files), at))).folder;
    expect(await folderOf(pluginWith(""), "p/plugin.cfg")).toBe("res://addons/p");
    expect(await folderOf(pluginWith("// res://plugins/p/dock.tscn"), "p")).toBe("res://plugins/p");
    expect(await folderOf({ "project.godot": "", ...pluginWith("", "", "plugins/a/p") }, "plugins/a/p")).toBe(
      "res://plugins/a/p",
    );
    await expect(folderOf({ "p/x": "" }, "p")).rejects.toThrow("has no plugin.cfg");
  });

  test("is read without node_modules, templates' tests or a link that leads back up", async () => {
    const dir = path.join(
      folderWith({
        ...pluginWith("", "x"),
        "p/node_modules/b.test.ts": "",
        "p/script_templates/c.test.ts": "",
      }),
      "p",
    );
    fs.symlinkSync("..", path.join(dir, "up"), "junction");
    expect((await readPlugin(dir)).tests).toEqual(["res://addons/p/a.test.ts"]);
  });
});
