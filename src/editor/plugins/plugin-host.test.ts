import { describe, expect, it } from "vitest";
import { classesExtending } from "../class-catalogue";
import { EditorInterface } from "../editor-interface";
import { openEditor } from "../open-editor.test-support";

const CONFIG = '[plugin]\nname="Demo"\nversion="1.0"\nscript="plugin.ts"\n';
const plugin = (
  body,
  head = "@tool export default class Demo extends EditorPlugin",
) => `import { Label, Node, print, tool } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
import Pet from "./pet";
${head} {
${body}
}`;
const PET =
  'import { exportVar, Node3D } from "pozzo"; export default class Pet extends Node3D { @exportVar age: int = 1; }';
const CARELESS = `_enterTree() {
  this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_BR, Object.assign(new Label(), { name: "Litter" }));
  this.addCustomType("Pet", "Node3D", Pet, null);
  EditorInterface.getSelection().selectionChanged.connect(() => print("selection"));
  Promise.resolve().then(() => window.addEventListener("ping", () => print("ping")));
}`;

function open(source, config = CONFIG) {
  const files = {
    "plugins/demo/plugin.cfg": config,
    "plugins/demo/plugin.ts": source,
    "plugins/demo/pet.ts": PET,
  };
  return openEditor(
    { ...files, "a.tscn": '[gd_scene format=3]\n\n[node name="A" type="Node3D"]\n' },
    "a.tscn",
  );
}

describe("switching a plugin", () => {
  it("calls it in Godot's order, and notes it in project.godot", async () => {
    const calls = ["_enterTree", "_ready", "_enablePlugin", "_disablePlugin", "_exitTree"];
    const { read, output } = await open(
      plugin(calls.map((call) => `${call}() { print("${call}"); }`).join("\n")),
    );
    await EditorInterface.setPluginEnabled("demo", true);
    expect(read("project.godot")).toBe(
      'config_version=5\n\n[editor_plugins]\n\nenabled=PackedStringArray("res://plugins/demo/plugin.cfg")\n',
    );
    await EditorInterface.setPluginEnabled("demo", false);
    expect(read("project.godot")).toContain("enabled=PackedStringArray()");
    expect(output().split("\n")).toEqual(calls);
  });

  it("removes all that it added, and leaves its nodes their data", async () => {
    const { editor, root, output, text } = await open(plugin(CARELESS));
    await EditorInterface.setPluginEnabled("demo", true);
    expect(editor.points.docks.items.map(({ title }) => title)).toEqual(["Litter"]);
    const pet = classesExtending(editor, "Node")
      .find(({ name }) => name === "Pet")
      .create();
    root().addChild(pet);
    Object.assign(pet, { owner: root(), age: 7 });
    editor.host.window.dispatchEvent(new Event("ping"));
    const saved = text();

    await EditorInterface.setPluginEnabled("demo", false);
    editor.host.window.dispatchEvent(new Event("ping"));
    editor.selection.addNode(pet);
    await editor.whenIdle();
    expect(
      editor.output.lines.map(({ text, count }) => [text, count]),
      output(),
    ).toEqual([["ping", 1]]);
    expect([...editor.points.docks.items, ...editor.points.customTypes.items]).toEqual([]);
    expect(saved).toContain("age = 7");
    expect(text()).toBe(saved);
  });

  it("starts it again when one of its files is saved", async () => {
    const { editor, write } = await open(plugin(CARELESS));
    await EditorInterface.setPluginEnabled("demo", true);
    await write("plugins/demo/plugin.ts", plugin(CARELESS.replace("Litter", "Tidy")));
    expect(editor.points.docks.items.map(({ title }) => title)).toEqual(["Tidy"]);
  });
});

describe("a plugin that cannot run", () => {
  it.each([
    [plugin(""), '[plugin]\nname="Demo\n', /plugin\.cfg:2:6: .*closing quote/],
    [plugin("constructor() { super(); this.addControlToDock(0, new Label()); throw 7; }"), CONFIG, /7/],
    [plugin(""), CONFIG.replace("plugin.ts", "gone.ts"), /plugin\.cfg:4:8: Its script .*gone\.ts is missing/],
    [plugin("", "export default class Demo extends EditorPlugin"), CONFIG, /needs @tool/],
    [
      plugin("", "@tool export default class Demo extends Node"),
      CONFIG,
      /must extend EditorPlugin, but this one extends Node/,
    ],
    [plugin(CARELESS.replace(/}$/, 'throw new Error("bad luck"); }')), CONFIG, /plugin\.ts:10:7: bad luck/],
  ])("is listed with reason %#, and leaves nothing", async (source, config, reason) => {
    const { editor, read } = await open(source, config);
    await EditorInterface.setPluginEnabled("demo", true);
    expect(editor.plugins.all).toMatchObject([{ isRunning: false, problem: expect.stringMatching(reason) }]);
    expect(editor.points.docks.items).toEqual([]);
    expect(read("project.godot")).toBe("config_version=5\n");
  });
});

it("finds a folder that is dropped in, and prefers addons/ to plugins/", async () => {
  const { editor, write } = await open(plugin(""));
  await write("addons/kit/demo/plugin.cfg", CONFIG);
  expect(editor.plugins.all.map(({ manifest }) => [manifest.folder, manifest.hides])).toEqual([
    ["res://addons/kit/demo", "res://plugins/demo"],
  ]);
});
