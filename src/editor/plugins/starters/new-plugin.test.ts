import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ConfigText } from "../../../format/config-text";
import { openEditor } from "../../open-editor.test-support";
import { checkNewPlugin, createPlugin, filesOfPlugin, folderFor, type NewPlugin } from "./new-plugin";
import { checkEdits, detailsOf, editedDetails, saveEdits } from "./plugin-details";
import type { StarterId } from "./starters";

const PLUGIN: NewPlugin = {
  name: "Level Tools",
  folder: "level_tools",
  description: "",
  author: "",
  version: "1.0.0",
  script: "plugin.ts",
  starter: "empty",
};
const ADDED: Record<StarterId, RegExp> = {
  empty: /^$/,
  dock: /Dock "Level Tools"/,
  dockScene: /Dock "Level Tools"/,
  gizmo: /gizmo/i,
  mainScreen: /Main screen "Level Tools"/,
  inspector: /inspector/i,
  customType: /Custom type "LevelToolsNode"/,
};

describe("a new plugin", () => {
  it.each(Object.keys(ADDED) as StarterId[])(
    "from the %s starter runs, and stops cleanly",
    async (starter) => {
      const { editor, output } = await openEditor({});
      await createPlugin(editor, { ...PLUGIN, starter }, true);
      expect(output()).toBe("");
      expect(editor.plugins.isRunning("level_tools")).toBe(true);
      expect(editor.plugins.all[0].added.join()).toMatch(ADDED[starter]);
      await editor.plugins.setEnabled("level_tools", false);
      expect(output()).toBe("");
    },
  );

  it.each(['3D "x" \\ `${y}` */', "Editor", "地図"])(
    "keeps the name %s as text in its code",
    async (name) => {
      const { editor, output } = await openEditor({});
      await createPlugin(editor, { ...PLUGIN, name, starter: "mainScreen" }, true);
      expect(output()).toBe("");
      expect(editor.screens.has(name)).toBe(true);
    },
  );

  it("has a test file that the editor neither runs, lists as a class, nor reloads for", async () => {
    const { editor, output, read, write } = await openEditor({});
    await createPlugin(editor, PLUGIN, true);
    const [path, running] = ["plugins/level_tools/plugin.test.ts", editor.pluginHolder.getChildren()];
    const fake =
      'import { globalClass, Node } from "pozzo";\n@globalClass export default class Fake extends Node {}';
    await write(path, read(path) + fake);
    expect(output()).toBe("");
    expect(editor.scripts.globalClasses.all).toEqual([]);
    expect(editor.pluginHolder.getChild(0)).toBe(running[0]);
  });

  it("reads back any details from its plugin.cfg", () => {
    const text = fc.string({ unit: fc.constantFrom(...'a"\\\n\r\t[];=#é ') });
    const readsBack = (name: string, description: string): void => {
      const [path, cfg] = filesOfPlugin({ ...PLUGIN, name, description }).at(-1)!;
      const config = new ConfigText({ path, text: cfg });
      expect([config.get("plugin", "name"), config.get("plugin", "description")]).toEqual([
        name,
        description,
      ]);
    };
    fc.assert(fc.property(text, text, readsBack), { seed: 3 });
  });

  it("stays off unless it is activated", async () => {
    const { editor } = await openEditor({});
    await createPlugin(editor, PLUGIN, false);
    expect(editor.plugins.all).toMatchObject([{ isRunning: false, isListed: false }]);
  });

  it("never overwrites a folder, nor takes another plugin's id", async () => {
    const { editor, read } = await openEditor({
      "plugins/Level_Tools/plugin.ts": "// mine",
      "addons/other/plugin.cfg": "",
    });
    await expect(createPlugin(editor, PLUGIN, true)).rejects.toThrow(
      "res://plugins/Level_Tools already exists",
    );
    await expect(createPlugin(editor, { ...PLUGIN, folder: "other" }, true)).rejects.toThrow(
      "addons/other already",
    );
    expect(read("plugins/Level_Tools/plugin.ts")).toBe("// mine");
  });

  it.each<Partial<NewPlugin>>([
    { name: " " },
    { folder: "../x" },
    { folder: "nul" },
    { version: "new" },
    { script: "plugin.gd" },
    { script: "a/b.ts" },
    { script: "Inspector.tsx" },
  ])("is refused with %o", async (change) => {
    const { editor } = await openEditor({});
    const faults = checkNewPlugin(editor.project.files, { ...PLUGIN, starter: "inspector", ...change });
    expect(Object.keys(faults)).toEqual(Object.keys(change));
  });

  it("gets a plain folder name", () => {
    expect(folderFor("Zoë's Level Tools!")).toBe("zoes_level_tools");
  });
});

describe("editing a plugin's details", () => {
  it("changes only the edited lines", async () => {
    const cfg = '; Mine\r\n[plugin]\r\nname = "Old"\r\nversion=1.0\r\nscript="./p.ts"\r\nextra=1\r\n';
    const { editor, read } = await openEditor({ "plugins/p/plugin.cfg": cfg, "plugins/p/p.ts": "" });
    const { files } = editor.project;
    const manifest = editor.plugins.find("p")!;
    await saveEdits(
      files,
      manifest,
      editedDetails(manifest, { ...detailsOf(manifest), name: 'A "new" one' }),
    );
    expect(read("plugins/p/plugin.cfg")).toBe(cfg.replace('"Old"', '"A \\"new\\" one"'));
    expect(checkEdits(files, manifest, { script: "gone.ts" }).script).toContain("has no file gone.ts");
  });
});
