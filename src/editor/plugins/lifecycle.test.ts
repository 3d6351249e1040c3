import { describe, expect, it } from "vitest";
import { EditorInterface } from "../editor-interface";
import { openEditor } from "../open-editor.test-support";

const SCENE =
  '[gd_scene format=3]\n\n[node name="A" type="Node3D"]\n\n[node name="B" type="Node3D" parent="."]\n';
const source = (
  body,
  imports = "",
) => `import * as P from "pozzo"; import * as E from "pozzo/editor"; ${imports}
const { tool, print } = P;
@tool export default class It extends E.EditorPlugin {
${body}
}`;
const config = (more = "") => `[plugin]\nversion="1.2"\nscript="plugin.ts"\n${more}`;
const plugin = (id, body, needs = "", imports = "") => ({
  [`addons/${id}/plugin.cfg`]: config(needs && `[dependencies]\n${needs}\n`),
  [`addons/${id}/plugin.ts`]: source(body, imports),
});
const loud = (id) => `_enterTree() { print("+${id}"); } _exitTree() { print("-${id}"); }`;

async function open(files, ...enabled) {
  const list = enabled.map((id) => `"res://addons/${id}/plugin.cfg"`).join();
  const opened = await openEditor(
    {
      ...files,
      "a.tscn": SCENE,
      "b.tscn": SCENE,
      "project.godot": `[editor_plugins]\nenabled=PackedStringArray(${list})\n`,
    },
    "a.tscn",
  );
  const heard = [...opened.editor.output.lines.map(({ text }) => text)];
  opened.editor.output.changed.add((entry) => heard.push(entry.text));
  return { ...opened, take: () => heard.splice(0).join(" ") };
}

describe("saving a plugin's file", () => {
  const files = {
    ...plugin(
      "z",
      `${loud("z")} _enablePlugin() { print("enable"); } _ready() { P.preload("./dock.tscn").instantiate(); word; }`,
      "",
      'import { word } from "./word";',
    ),
    ...plugin("a", loud("a"), 'z="^1.0"'),
    "addons/z/word.ts": 'export const word = "one";',
    "addons/z/dock.tscn": SCENE,
  };

  it.each([
    ["addons/z/word.ts", 'export const word = "two";'],
    ["addons/z/dock.tscn", SCENE.replace('"B"', '"C"')],
    ["addons/z/words.txt", "data"],
    ["addons/z/plugin.cfg", config('author="Me"')],
  ])("%s reloads it once, inside those that need it", async (path, text) => {
    const { take, write } = await open(files, "a", "z");
    expect(take()).toBe("+z +a");
    await write(path, text);
    expect(take()).toBe("-a -z +z +a");
  });

  it("leaves the old code running until all of the new compiles", async () => {
    const { take, write } = await open(files, "z");
    take();
    await write("addons/z/word.ts", "export const = ;");
    await write("addons/z/plugin.ts", files["addons/z/plugin.ts"].replace("+z", "+new"));
    await write("addons/z/plugin.cfg", '[plugin]\nname="');
    expect(take()).not.toMatch(/-z/);
    expect(EditorInterface.isPluginEnabled("z")).toBe(true);
    await write("addons/z/plugin.cfg", config());
    await write("addons/z/word.ts", 'export const word = "two";');
    expect(take()).toBe("-z +new");
  });

  it("from the plugin's own code reloads nothing", async () => {
    const body = `${loud("s")} _ready() { P.load("res://addons/s/d.tscn"); const file = P.FileAccess.open("res://addons/s/d.tscn", P.FileAccess.WRITE); file.storeString(${JSON.stringify(SCENE)} + ";" + Math.random()); file.close(); }`;
    const { editor, take } = await open({ ...plugin("s", body), "addons/s/d.tscn": SCENE }, "s");
    await editor.whenIdle();
    expect(take()).toBe("+s");
  });

  it("keeps its main screen, and hands it the selection again", async () => {
    const body = `_hasMainScreen() { return true; } _handles(it) { return it.name === "B"; } _edit(it) { print("edit ", it?.name); }`;
    const { editor, root, take, write } = await open(plugin("s", body), "s");
    EditorInterface.editNode(root().getNode("B"));
    await write("addons/s/plugin.ts", source(`${body} `));
    expect([take(), editor.screens.current.name]).toEqual(["edit B edit B", "s"]);
  });

  it("carries its state, for the project and for each scene", async () => {
    const body = `n = 0; _getState() { return { n: ++this.n }; } _setState(state) { print("state ", state.get("n")); } _clear() { print("clear"); }`;
    const { editor, take, write } = await open(plugin("s", body), "s");
    take();
    await editor.scenes.open("res://b.tscn");
    await editor.scenes.open("res://a.tscn");
    await write("addons/s/plugin.ts", source(`${body} `));
    expect(take()).toBe("clear state 1 state 3");
  });
});

describe("dependencies", () => {
  it.each([
    ['z="^2.0"', /needs z \^2\.0, but z is at 1\.2/],
    ['gone="*"', /needs the plugin gone .*not in the project/],
    ['pozzo=">=99"', /needs pozzo >=99/],
    ['z="soon"', /not a version range/],
    ['loop="*"', /cycle: a → loop → a/],
  ])("refuse %s by name", async (needs, reason) => {
    const { editor } = await open(
      { ...plugin("z", ""), ...plugin("loop", "", 'a="*"'), ...plugin("a", "", needs) },
      "a",
      "z",
    );
    expect(editor.plugins.all[0]).toMatchObject({ isRunning: false, problem: expect.stringMatching(reason) });
  });

  it("are named when they are off, and stop last", async () => {
    const { editor, take, read } = await open(
      { ...plugin("z", loud("z")), ...plugin("a", loud("a"), 'z="*"') },
      "a",
    );
    expect(editor.plugins.missingFor("a").map(({ id }) => id)).toEqual(["z"]);
    take();
    await EditorInterface.setPluginEnabled("z", true);
    await EditorInterface.setPluginEnabled("z", false);
    expect(take()).toBe("+z +a -a -z");
    expect(read("project.godot")).toContain("PackedStringArray()");
  });
});

describe("faults", () => {
  it("switch off a plugin that keeps failing, and no other", async () => {
    const body =
      '_ready() { for (let n = 0; n < 30; n++) this.callDeferred(() => { throw new Error("again"); }); }';
    const { editor } = await open({ ...plugin("bad", body), ...plugin("good", "") }, "bad", "good");
    await editor.whenIdle();
    expect(editor.plugins.all.map(({ isRunning }) => isRunning)).toEqual([false, true]);
    expect(editor.plugins.all[0].problem).toMatch(/failed 25 times.*plugin\.ts:4.*again/);
    expect(editor.output.lines[0]).toMatchObject({ count: 30, plugin: "bad" });
  });

  it("count a rejection of an async _enterTree as a failure to start", async () => {
    const { editor } = await open(
      plugin("bad", 'async _enterTree() { await 0; throw new Error("late"); }'),
      "bad",
    );
    await editor.whenIdle();
    expect(editor.plugins.all[0]).toMatchObject({
      isRunning: false,
      problem: expect.stringMatching(/plugin\.ts:4.*late/),
    });
  });

  it("are listed for a plugin that is off, with none of its code run", async () => {
    const { editor, take } = await open({
      ...plugin("a", ""),
      "addons/a/plugin.ts": `print("ran");\n${source("").replace("@tool", "")}`,
    });
    expect([editor.plugins.all[0].problem, take()]).toEqual([
      expect.stringMatching(/plugin\.ts:4:1: .*needs @tool/),
      "",
    ]);
  });

  it("include freeing a part of the editor, which stays", async () => {
    const { editor } = await open(
      plugin("a", "_ready() { E.EditorInterface.getEditorMainScreen().queueFree(); }"),
      "a",
    );
    expect(editor.plugins.all[0].problem).toMatch(/"MainScreen" is a part of the editor/);
    expect(editor.screens.container.isInsideTree()).toBe(true);
  });

  it("in _exitTree leave nothing behind", async () => {
    const body = `_enterTree() {
      E.EditorInterface.getEditorMainScreen().addChild(new P.Label());
      this.addControlToBottomPanel(this.panel = new P.Label(), "Panel");
      this.addControlToContainer(0, new P.Button());
      this.addToolSubmenuItem("More", new P.PopupMenu());
      this.addToolMenuItem("Go", () => {});
    }
    _exitTree() { this.removeControlFromBottomPanel(this.panel); this.removeControlFromBottomPanel(this.panel); this.nope(); }`;
    const { editor } = await open(plugin("a", body));
    const before = editor.tree.getNodeCount();
    await EditorInterface.setPluginEnabled("a", true);
    expect(editor.plugins.all[0].added).toHaveLength(4);
    await EditorInterface.setPluginEnabled("a", false);
    const { docks, containers, toolSubmenus } = editor.points;
    expect([editor.tree.getNodeCount(), docks.items, containers.items, toolSubmenus.items]).toEqual([
      before,
      [],
      [],
      [],
    ]);
  });
});

describe("undo", () => {
  const acting = (run) =>
    plugin(
      "a",
      `_enterTree() { this.addToolMenuItem("Go", () => { const u = this.getUndoRedo(), root = E.EditorInterface.getEditedSceneRoot(), b = root.getNode("B"); ${run} }); }`,
    );
  const go = () => EditorInterface.executeCommand("tool.a.Go");

  it("takes back a menu item that throws", async () => {
    const { text, editor } = await open(acting("b.free(); root.hide(); throw 1;"), "a");
    await go();
    expect([text(), editor.scenes.current.isUnsaved]).toEqual([SCENE, false]);
  });

  it("does not record an explicit action twice, and it outlives its plugin", async () => {
    const run = `const n = new P.Node(); root.addChild(n); n.owner = root; u.createAction("Add");
      u.addDoMethod(root, "add_child", n); u.addDoMethod(n, "set_owner", root); u.addDoReference(n); u.addUndoMethod(root.removeChild, n); u.commitAction(false);`;
    const { text, editor } = await open(acting(run), "a");
    await go();
    const added = text();
    await EditorInterface.setPluginEnabled("a", false);
    await EditorInterface.executeCommand("edit.undo");
    expect([text(), editor.undo.history.nextUndo]).toEqual([SCENE, undefined]);
    await EditorInterface.executeCommand("edit.redo");
    expect(text()).toBe(added);
  });

  it("drops an action that calls into a plugin that has gone, and says so", async () => {
    const { editor, take } = await open(
      acting(
        'u.createAction("Hide"); u.addDoMethod(() => b.hide()); u.addUndoMethod(() => b.show()); u.commitAction();',
      ),
      "a",
    );
    await go();
    await EditorInterface.setPluginEnabled("a", false);
    expect(take()).toMatch(/"Hide" .*can no longer be undone/);
    expect([editor.undo.history.nextUndo, editor.scenes.current.isUnsaved]).toEqual([undefined, true]);
  });

  it("calls a plugin's method on the instance that is running by then", async () => {
    const body = `flip(node) { node.visible = !node.visible; }
      _enterTree() { this.addToolMenuItem("Go", () => { const u = this.getUndoRedo(), b = E.EditorInterface.getEditedSceneRoot();
        u.createAction("Flip"); u.addDoMethod(this, "flip", b); u.addUndoMethod(this.flip, b); u.commitAction(); }); }`;
    const { text } = await open(plugin("a", body), "a");
    await go();
    await EditorInterface.setPluginEnabled("a", false);
    await expect(EditorInterface.executeCommand("edit.undo")).rejects.toThrow(
      'Switch the plugin a on to undo "Flip"',
    );
    await EditorInterface.setPluginEnabled("a", true);
    await EditorInterface.executeCommand("edit.undo");
    expect(text()).toBe(SCENE);
  });

  it("records what an action leaves out, and joins nested actions", async () => {
    const run = `b.name = "Q"; b.position = P.Vector3.UP; u.createAction("Outer"); u.createAction("Inner");
      u.addDoProperty(b, "position", b.position); u.addUndoProperty(b, "position", P.Vector3.ZERO); u.commitAction(); u.commitAction();`;
    const { text, editor } = await open(acting(run), "a");
    await go();
    const labels = [];
    for (const { history } = editor.undo; history.nextUndo; history.undo())
      labels.push(history.nextUndo.label);
    expect([labels, text()]).toEqual([["Outer", "Go"], SCENE]);
  });

  it("gives another tab a step of its own when a menu item changes it", async () => {
    const { editor } = await open(acting("E.EditorInterface.getOpenSceneRoots()[0].hide();"), "a");
    await editor.scenes.open("res://b.tscn");
    await go();
    expect(editor.scenes.all.map(({ isUnsaved }) => isUnsaved)).toEqual([true, false]);
    const first = editor.scenes.activate(editor.scenes.all[0]);
    await EditorInterface.executeCommand("edit.undo");
    expect([first.toText(), first.isUnsaved]).toEqual([SCENE, false]);
  });

  it("puts an action in the history of its object's scene", async () => {
    const { editor, root } = await open({});
    const [first, node] = [editor.scenes.current, root()];
    await editor.scenes.open("res://b.tscn");
    const manager = EditorInterface.getEditorUndoRedo();
    manager.createAction("Hide");
    manager.addDoProperty(node, "visible", false);
    manager.addUndoProperty(node, "visible", true);
    manager.commitAction();
    expect([first.isUnsaved, editor.scenes.current.isUnsaved]).toEqual([true, false]);
  });
});

it("ends a plugin's open work and grab when it goes", async () => {
  const { take } = await open(
    {
      ...plugin(
        "a",
        '_enterTree() { E.Interop.register(this, "a"); } _interopNotification(from, code, id) { print(from, code, id); }',
      ),
      ...plugin(
        "b",
        '_enterTree() { E.Interop.register(this, "b"); E.Interop.startWork(this, "w"); E.Interop.grabFullInput(this); } _interopNotification() { print("self"); }',
      ),
    },
    "a",
    "b",
  );
  await EditorInterface.setPluginEnabled("b", false);
  expect(take()).toBe("b1w b3 b2w b4");
});

describe("a mistake in a running plugin", () => {
  const DOCK = `[gd_scene format=3]
[ext_resource type="Script" path="res://addons/z/dock.ts" id="1"]
[node name="Dock" type="Button"]
script = ExtResource("1")
[connection signal="pressed" from="." to="." method="_on_pressed"]
`;
  const script = (mark, members = "") =>
    `import { Button, tool } from "pozzo"; ${mark} export default class Dock extends Button { ${members} }`;
  const files = {
    ...plugin("z", '_enterTree() { this.addControlToDock(0, P.preload("./dock.tscn").instantiate()); }'),
    "addons/z/dock.tscn": DOCK,
    "addons/z/dock.ts": script("@tool", "_onPressed() {}"),
  };

  it("is met once for one save", async () => {
    const { write, take } = await open(files, "z");
    await write("addons/z/plugin.ts", source('_enterTree() { print("try"); throw new Error("no"); }'));
    expect(take()).toBe("try no");
  });

  it("is named when a dock's script lacks @tool, but not for the same scene in a tab", async () => {
    const { editor, write, take, output } = await open(files, "z");
    await write("addons/z/dock.ts", script(""));
    expect(output()).toMatch(/addons\/z\/dock\.ts.*only with @tool/);
    await editor.scenes.open("res://addons/z/dock.tscn");
    take();
    await write("addons/z/plugin.ts", source('_enterTree() { P.preload("./dock.tscn"); }'));
    expect(take()).toBe("");
  });

  it("is named, with its script, when a connected method is gone", async () => {
    const { editor, write, take } = await open(files, "z");
    await write("addons/z/dock.ts", script("@tool"));
    editor.tree.root.findChild("Dock", true, false).emitSignal("pressed");
    expect(take()).toContain('"pressed" is connected to _onPressed, which res://addons/z/dock.ts lacks.');
  });
});
