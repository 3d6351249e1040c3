import { expect, test } from "vitest";
import { decodePack } from "../../scripting/pack-file";
import { openEditor } from "../open-editor.test-support";
import { exportSite } from "./export-site";

const PARTS = {
  site: ["site.js"],
  space3D: ["3d.js"],
  longText: [],
  png: [],
  models: [],
  shapes: [],
  physics2D: ["p2.js"],
  physics3D: ["p3.js"],
};
const SETTINGS = 'config_version=5\n[application]\nrun/main_scene="res://main.tscn"\n';
const MANIFEST = '[plugin]\nname="Kit"\nscript="plugin.ts"\n';

const decode = (bytes: Uint8Array | undefined): string => new TextDecoder().decode(bytes);
const scene = (script: string): string =>
  `[gd_scene format=3]\n[ext_resource type="Script" path="res://${script}" id="1"]\n[node name="Main" type="Node"]\n`;
const script = (head = "", base = "Node"): string =>
  `import { ${base} } from "${base === "Node" ? "pozzo" : "pozzo/editor"}";\n${head}\nexport default class A extends ${base} {}`;
const withExporter = (body: string): Record<string, string> => ({
  "project.godot": `${SETTINGS}[editor_plugins]\nenabled=PackedStringArray("res://addons/kit/plugin.cfg")\n`,
  "addons/kit/plugin.cfg": MANIFEST,
  "addons/kit/plugin.ts": `import { print, tool } from "pozzo";
    import { EditorExportPlugin, EditorPlugin } from "pozzo/editor";
    class Exporter extends EditorExportPlugin {
      _getName() { return "Stamp"; }
      _exportEnd() { print("ended"); }
      ${body}
    }
    @tool export default class Kit extends EditorPlugin {
      _enterTree() { this.addExportPlugin(new Exporter()); }
    }`,
});

async function open(files: Record<string, string>) {
  const opened = await openEditor({
    "project.godot": SETTINGS,
    "main.tscn": scene("main.ts"),
    "main.ts": script(),
    ...files,
  });
  const run = async () => {
    const site = await exportSite(opened.editor, { path: "out", folder: "res://out" }, async (name) =>
      new TextEncoder().encode(name === "files.json" ? JSON.stringify(PARTS) : name),
    );
    const pack = decodePack(site.get("game.pack")!);
    return { site, pack, paths: [...pack.files.keys()].map((path) => path.slice(6)).sort() };
  };
  return { ...opened, run };
}

const exported = async (files: Record<string, string>) => (await open(files)).run();

test("the site has the page, the pack, the icon and only the player's parts that the game needs", async () => {
  const { site } = await exported({
    "project.godot": `${SETTINGS}config/name="<b>&"\nconfig/icon="res://icon.svg"\n`,
    "icon.svg": "<svg/>",
    "other.tscn": '[gd_scene format=3]\n[node name="A" type="Camera3D"]\n',
  });
  expect([...site.keys()].sort().join(" ")).toBe(
    "game-icon.svg game.pack index.html pozzo-player/3d.js pozzo-player/player.css pozzo-player/site.js",
  );
  expect(decode(site.get("index.html"))).toContain("<title>&#60;b&#62;&#38;</title>");
});

test("a plugin's files are packed only if the game or an autoload reaches them", async () => {
  const { paths } = await exported({
    "project.godot": `${SETTINGS}[autoload]\nAuto="*res://addons/kit/auto.ts"\n`,
    "main.tscn": scene("addons/kit/used.ts"),
    "addons/kit/plugin.cfg": MANIFEST,
    "addons/kit/plugin.ts": script("", "EditorPlugin"),
    "addons/kit/auto.ts": script(),
    "addons/kit/used.ts": script('import "./part"; import type Unused from "./unused";'),
    "addons/kit/part.ts": "",
    "addons/kit/unused.ts": script(),
  });
  expect(paths.filter((path) => path.startsWith("addons"))).toEqual(
    ["auto", "part", "used"].map((name) => `addons/kit/${name}.ts`),
  );
});

test("editor code, templates, ignored folders, tooling and exports are left out", async () => {
  const { paths } = await exported({
    "main.ts": script('import "./shared";'),
    "bake.ts": script('import "./shared"; import "./baking";', "EditorScript"),
    "baking.ts": "",
    "shared.ts": "",
    "script_templates/Node/a.ts": "_CLASS_ {",
    "raw/.gdignore": "",
    "raw/a.txt": "",
    "tsconfig.json": "{}",
    "out/a.txt": "",
    "old/game.pack": "",
    "old/index.html": "",
  });
  expect(paths).toEqual(["main.ts", "main.tscn", "project.godot", "shared.ts"]);
});

test("editor code stays if a game's script imports it, and not if it only names it", async () => {
  const { paths } = await exported({
    "main.ts": script('import "./imported"; const path = "res://named.ts";'),
    "imported.ts": script("", "EditorScript"),
    "named.ts": script("", "EditorScript"),
  });
  expect(paths).toEqual(["imported.ts", "main.ts", "main.tscn", "project.godot"]);
});

test("an imported file comes with its record and its result", async () => {
  const { paths } = await exported({
    "a.pal": "",
    "a.pal.import": '[remap]\npath="res://.pozzo/imported/a.tres"\n',
    ".pozzo/imported/a.tres": '[gd_resource type="Resource" format=3]\n[resource]\n',
  });
  expect(paths).toEqual(expect.arrayContaining([".pozzo/imported/a.tres", "a.pal", "a.pal.import"]));
});

test("a script is packed compiled and mapped, with only its class heads for text", async () => {
  const { pack } = await exported({ "main.ts": script("export const lives: number = 3;") });
  expect(decode(pack.files.get("res://main.ts"))).toBe("class A extends Node");
  const { code, map } = pack.scripts.get("res://main.ts")!;
  expect(code).toContain("lives = 3");
  expect(JSON.parse(map)).toMatchObject({ mappings: expect.stringMatching(/./) });
  expect(map).not.toContain("lives:");
});

test.each([
  ["a syntax error", { "main.ts": script("let = = 1;") }, "res://main.ts:2:"],
  ["a missing import", { "main.ts": script('import "./gone";') }, "Cannot pack res://gone"],
  ["an unknown library", { "main.ts": script('import "lodash";') }, 'Cannot import "lodash"'],
  ["a missing preload", { "main.ts": script('preload("./gone.png");') }, "Cannot pack res://gone.png"],
  ["a scene's missing file", { "main.tscn": scene("gone.ts") }, /main.tscn:2:.*gone.ts/],
  [
    "a needed file that is ignored",
    { "main.tscn": scene("a/b.ts"), "a/b.ts": "", "a/.gdignore": "" },
    "left out",
  ],
  ["a broken scene", { "other.tscn": "[gd_scene" }, "res://other.tscn:1:"],
  ["a missing autoload", { "project.godot": `${SETTINGS}[autoload]\nA="*res://gone.ts"\n` }, "res://gone.ts"],
  ["having no main scene", { "project.godot": "config_version=5\n" }, "no main scene"],
])("%s stops the export", async (_, files, message) => {
  await expect(exported(files)).rejects.toThrow(message);
});

test("a preload in a comment does not stop the export", async () => {
  await exported({ "main.ts": script('// preload("./gone.png")\n/** preload("./gone.png") */') });
});

test("an export plugin adds and skips files, until it is switched off", async () => {
  const { run, output, editor } = await open({
    ...withExporter(`
      async _exportBegin(features, isDebug, path) {
        await null;
        this.addFile("res://stamp.txt", new TextEncoder().encode(features + " " + path), false);
      }
      _exportFile(path, type) { if (type === "TextFile") this.skip(); }`),
    "notes.md": "",
  });
  const { paths, pack } = await run();
  expect(paths).toEqual(["main.ts", "main.tscn", "project.godot", "stamp.txt"]);
  expect(decode(pack.files.get("res://stamp.txt"))).toBe("web,release out");
  expect(output()).toBe("ended");
  editor.plugins.stopAll();
  expect((await run()).paths).toContain("notes.md");
});

test("an export plugin that throws stops the export by name, and is still told of the end", async () => {
  const { run, output } = await open(withExporter('_exportFile() { throw new Error("no"); }'));
  await expect(run()).rejects.toThrow('"Stamp" failed in _exportFile for res://main.ts: no');
  expect(output()).toContain("ended");
});
