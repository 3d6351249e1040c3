import { describe, expect, it } from "vitest";
import { EditorInterface } from "../editor-interface";
import type { EditorPlugin } from "../editor-plugin";
import { openEditor } from "../open-editor.test-support";

const HEAD =
  'import * as P from "pozzo"; import * as E from "pozzo/editor"; import { tool, exportVar } from "pozzo";';
const EMPTY = '[gd_scene format=3]\n\n[node name="A" type="Node3D"]\n';
const SCRIPTED = `[gd_scene load_steps=2 format=3]

[ext_resource type="Script" path="res://addons/z/n.ts" id="1"]

[node name="A" type="Node3D"]
script = ExtResource("1")
text = "kept"
`;
const LOUD = '_enterTree() { P.print("+"); } _exitTree() { P.print("-"); }';
const script = (base: string, body: string, imports = "") =>
  `${HEAD} ${imports}\n@tool export default class It extends ${base} { ${body} }`;
const plugin = (id: string, body: string, imports = "") => ({
  [`addons/${id}/plugin.cfg`]: '[plugin]\nscript="plugin.ts"\n',
  [`addons/${id}/plugin.ts`]: script("E.EditorPlugin", body, imports),
});

/** Opens a.tscn, with every plugin among the files switched on. */
async function open(files: Record<string, string>) {
  const list = Object.keys(files)
    .filter((path) => path.endsWith(".cfg"))
    .map((path) => `"res://${path}"`);
  const project = `[editor_plugins]\nenabled=PackedStringArray(${list.join()})\n`;
  const opened = await openEditor({ "a.tscn": EMPTY, "project.godot": project, ...files }, "a.tscn");
  const heard: string[] = [];
  opened.editor.output.changed.add((entry) => entry && heard.push(entry.text));
  return { ...opened, take: () => heard.splice(0).join(" ") };
}

describe("a plugin that throws when it hears another", () => {
  const listener = (kind: string) =>
    plugin(
      "a",
      `_enterTree() { E.Interop.register(this, "a"); } ${kind} _interopNotification() { throw new Error("bad"); }`,
    );

  it.each(["", "async"])("does not keep that one from starting (%s)", async (kind) => {
    await open({
      ...listener(kind),
      ...plugin("b", '_enterTree() { E.Interop.register(this, "b"); E.Interop.notifyPlugins(this, 1024); }'),
    });
    await EditorInterface.whenIdle();
    expect(EditorInterface.isPluginEnabled("b")).toBe(true);
  });

  it("does not take back that one's edit", async () => {
    const edit = 'E.Interop.startWork(this, "x"); E.EditorInterface.getEditedSceneRoot().name = "Z";';
    const { root } = await open({
      ...listener(""),
      ...plugin(
        "b",
        `_enterTree() { E.Interop.register(this, "b"); this.addToolMenuItem("T", () => { ${edit} }); }`,
      ),
    });
    await EditorInterface.executeCommand("tool.b.T");
    expect(root().name).toBe("Z");
  });
});

describe("reloading a plugin", () => {
  it.each([
    'import w from "./nope";',
    'import { w } from "lodash";',
    'import * as w from "./nope";',
    'import "./nope.css";',
    'import w from "./bad.json";',
  ])("leaves the old code running after %s", async (imports) => {
    const { write, take } = await open({ ...plugin("z", LOUD), "addons/z/bad.json": "{" });
    await write("addons/z/plugin.ts", script("E.EditorPlugin", `${LOUD} w = () => w;`, imports));
    expect(take()).toMatch(/^(Cannot import|.*JSON)/);
    expect(EditorInterface.isPluginEnabled("z")).toBe(true);
  });

  it("goes ahead once the missing import is written", async () => {
    const { write, take } = await open(plugin("z", LOUD));
    await write("addons/z/plugin.ts", script("E.EditorPlugin", `${LOUD} w = w;`, 'import w from "./word";'));
    take();
    await write("addons/z/word.ts", "export default 1;");
    expect(take()).toBe("- +");
  });

  it("follows an icon whose path is computed", async () => {
    const icon = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="16"/>`;
    const body = `${LOUD} icon = P.load("res://addons/z/" + "i.svg");`;
    const { write, take } = await open({ ...plugin("z", body), "addons/z/i.svg": icon(1) });
    await write("addons/z/i.svg", icon(2));
    expect(take()).toBe("- +");
  });

  it("leaves alone the plugin whose folder it is in", async () => {
    const { write, take } = await open({ ...plugin("z", LOUD), ...plugin("z/inner", "") });
    await write("addons/z/inner/plugin.ts", script("E.EditorPlugin", '_ready() { P.print("inner"); }'));
    expect(take()).toBe("inner");
  });

  it("keeps an autoload that _exitTree removes in its place, and so does closing", async () => {
    const body =
      '_enterTree() { this.addAutoloadSingleton("G", "res://a.tscn"); } _exitTree() { this.removeAutoloadSingleton("G"); }';
    const { editor, write, read } = await open(plugin("z", body));
    await editor.project.settings.set("autoload/Later", "*res://a.tscn");
    const before = read("project.godot");
    await write("addons/z/plugin.ts", script("E.EditorPlugin", `${body} again = 1;`));
    expect(read("project.godot")).toBe(before);
    await EditorInterface.setPluginEnabled("z", false);
    await editor.whenIdle();
    expect(read("project.godot")).not.toContain("G=");
    await EditorInterface.setPluginEnabled("z", true);
    editor.close();
    await editor.whenIdle();
    expect(read("project.godot")).toContain("G=");
  });
});

describe("reloading a node's script", () => {
  const node = (body: string) => script("P.Node3D", body);

  it.each(["this.label = null", 'this.label.text = ""'])(
    "keeps an export although _exitTree does %s",
    async (exit) => {
      const code = node(`label = { text: "" }; _exitTree() { ${exit}; }
      @exportVar get text(): string { return this.label.text; } set text(value) { this.label.text = value; }`);
      const { write, text } = await open({ "a.tscn": SCRIPTED, "addons/z/n.ts": code });
      await write("addons/z/n.ts", `${code}\n`);
      expect(text()).toBe(SCRIPTED);
    },
  );

  it("keeps a value through a spell of the wrong type", async () => {
    const code = node('@exportVar text = "";');
    const { write, text, root } = await open({ "a.tscn": SCRIPTED, "addons/z/n.ts": code });
    await write("addons/z/n.ts", node("@exportVar text = 1;"));
    await write("addons/z/n.ts", code);
    expect([root().get("text"), text()]).toEqual(["kept", SCRIPTED]);
  });

  it("saves what the user enters in place of a value of the wrong type", async () => {
    const { write, text, root } = await open({
      "a.tscn": SCRIPTED,
      "addons/z/n.ts": node('@exportVar text = "";'),
    });
    await write("addons/z/n.ts", node("@exportVar text: P.int = 1;"));
    root().set("text", 5);
    expect(text()).toContain("text = 5");
  });

  it("reaches a node that only the undo history holds", async () => {
    const add =
      "const root = E.EditorInterface.getEditedSceneRoot(), made = new N(); root.addChild(made); made.owner = root;";
    const { editor, write, root } = await open({
      ...plugin("z", `_ready() { this.addToolMenuItem("T", () => { ${add} }); }`, 'import N from "./n";'),
      "addons/z/n.ts": node("version() { return 1; }"),
    });
    await EditorInterface.executeCommand("tool.z.T");
    editor.undo.step("undo");
    await write("addons/z/n.ts", node("version() { return 2; }"));
    editor.undo.step("redo");
    expect(root().getChildren()[0].call("version")).toBe(2);
  });
});

it("lists the place of an endless recursion once", async () => {
  const { editor } = await open(plugin("z", "_ready() { this._ready(); }"));
  expect(editor.output.lines[0].trace).toHaveLength(1);
});

it("marks a scene unsaved when an action edits it through the plugin's own method", async () => {
  const { editor } = await open(
    plugin(
      "z",
      `show(on) { E.EditorInterface.getEditedSceneRoot().visible = on; }
    _ready() { this.addToolMenuItem("T", () => {
      const undo = this.getUndoRedo();
      undo.createAction("Hide"); undo.addDoMethod(this, "show", false); undo.addUndoMethod(this, "show", true); undo.commitAction();
    }); }`,
    ),
  );
  await EditorInterface.executeCommand("tool.z.T");
  expect(editor.scenes.current!.isUnsaved).toBe(true);
  editor.undo.step("undo");
  expect(editor.scenes.current!.isUnsaved).toBe(false);
});

it("adds no autoload for a plugin that is already off", async () => {
  const { editor, read } = await open(plugin("z", ""));
  const instance = editor.pluginHolder.getChildren()[0] as EditorPlugin;
  await EditorInterface.setPluginEnabled("z", false);
  instance.addAutoloadSingleton("G", "res://a.tscn");
  await editor.whenIdle();
  expect(read("project.godot")).not.toContain("G=");
});
