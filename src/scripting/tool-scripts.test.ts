import { expect, onTestFinished, test } from "vitest";
import { PROCESSING } from "../core/node-lifecycle";
import { PROPERTY_HINT_ENUM, PROPERTY_HINT_NODE_TYPE, PROPERTY_USAGE_EDITOR } from "../core/property-hints";
import type { Resource } from "../core/resource";
import { classesExtending, scriptIconOf } from "../editor/class-catalogue";
import { openEditor } from "../editor/open-editor.test-support";
import { load } from "../project/load";
import { CollisionShape3D, Node3D, SphereShape3D } from "../scene";
import { timeLimit } from "./loop-guard";

const scene = (values = "") => `[gd_scene format=3]

[ext_resource type="Script" path="res://it.ts" id="1"]

[node name="Root" type="Node3D"]
script = ExtResource("1")
${values}
[node name="Twin" type="Node3D" parent="."]
script = ExtResource("1")
`;

const script = (body: string, head = "@tool", base = "P.Node3D", above = "") => `import * as P from "pozzo";
import { exportVar, exportToolButton, globalClass, icon, print, tool } from "pozzo"; ${above}
${head} export default class It extends ${base} {
${body}
}`;

async function open(source: string, values = "", more = {}) {
  const app = await openEditor({ "it.ts": source, "a.tscn": scene(values), ...more }, "a.tscn");
  const shown = () =>
    app
      .root()
      .getPropertyList()
      .filter(({ usage, category }) => usage & PROPERTY_USAGE_EDITOR && category === "It");
  return { ...app, shown, frame: () => app.editor.tree[PROCESSING].step(0.1) };
}

const SLOTS = `#count = 1; #slots = [];
  @exportVar get count(): int { return this.#count; }
  set count(value: int) { this.#count = value; this.notifyPropertyListChanged(); }
  _getPropertyList() { return Array.from({ length: this.#count }, (_, at) => ({ name: "slot_" + at, type: P.TYPE_FLOAT })); }
  _get(name) { return name.startsWith("slot_") ? (this.#slots[name.slice(5)] ?? 0) : null; }
  _set(name, value) { if (!name.startsWith("slot_")) return false; this.#slots[name.slice(5)] = value; return true; }
  _propertyCanRevert(name) { return name.startsWith("slot_"); }
  _propertyGetRevert() { return 0; }`;

test("properties from _getPropertyList are loaded, listed, edited, undone, copied and saved", async () => {
  const values = "count = 2\nslot_1 = 0.50\n";
  const { editor, root, shown, text } = await open(script(SLOTS), values);
  expect([shown().map(({ name }) => name), root().get("slot_1")]).toEqual([
    ["count", "slot_0", "slot_1"],
    0.5,
  ]);
  editor.undo.record("Set", () => root().set("slot_0", 3));
  expect(text()).toBe(scene("count = 2\nslot_0 = 3.0\nslot_1 = 0.50\n"));
  expect(root().duplicate().get("slot_0")).toBe(3);
  editor.undo.step("undo");
  expect([root().get("slot_0"), text()]).toEqual([0, scene(values)]);
  root().set("count", 1);
  expect(text()).toBe(scene());
});

test("such values outlive a reload, and a script that loses @tool", async () => {
  const { root, write, text } = await open(script(SLOTS));
  root().set("slot_0", 2.5);
  await write("it.ts", script(SLOTS, ""));
  expect(text()).toBe(scene("slot_0 = 2.5\n"));
  await write("it.ts", script(`${SLOTS} first() { return this.#slots[0]; }`));
  expect([root().call("first"), text()]).toEqual([2.5, scene("slot_0 = 2.5\n")]);
});

test("a faulty property list is named, and the other properties stay", async () => {
  const { shown, output } = await open(
    script("@exportVar a = 1; _getPropertyList() { return [{ type: 2 }]; }"),
  );
  expect(shown().map(({ name }) => name)).toEqual(["a"]);
  expect(output()).toContain('Entry 0 of _getPropertyList needs a "name"');
});

test("_validateProperty hides and unsaves a property, by field or by entry", async () => {
  const { root, shown, text } = await open(
    script(`@exportVar simple = false; @exportVar a = 1; @exportVar b = 1;
    _validateProperty(property) {
      if (!this.simple) return;
      if (property.name === "a") property.usage = P.PROPERTY_USAGE_NO_EDITOR;
      if (property.get("name") === "b") property.set("usage", P.PROPERTY_USAGE_NONE);
    }`),
  );
  for (const [name, value] of Object.entries({ a: 2, b: 2, simple: true })) root().set(name, value);
  expect([shown().map(({ name }) => name), text()]).toEqual([["simple"], scene("simple = true\na = 2.0\n")]);
});

test("a tool button is listed in its place, and is never saved", async () => {
  const { shown, text } = await open(
    script('@exportVar a = 1; @exportToolButton("Bake, then") bake() {} @exportVar b = 1;'),
  );
  expect(shown().map(({ name, hintString }) => name + hintString)).toEqual(["a", "bakeBake, then,", "b"]);
  expect(text()).toBe(scene());
});

test("arrays of enums and of a script's nodes get their editors, and are saved as Godot reads them", async () => {
  const { root, shown, text } = await open(
    script(
      "@exportVar modes: Mode[] = []; @exportVar friends: It[] = []; @exportVar best: It | null = null;",
      "@tool",
      "P.Node3D",
      "enum Mode { Off, On }",
    ),
  );
  expect(shown().map(({ hint, hintString }) => [hint, hintString])).toEqual([
    [PROPERTY_HINT_ENUM, "Off,On"],
    [PROPERTY_HINT_NODE_TYPE, "It"],
    [PROPERTY_HINT_NODE_TYPE, "It"],
  ]);
  root().set("modes", [1]);
  root().set("friends", [root().getChild(0)]);
  expect(text()).toContain(
    'node_paths=PackedStringArray("friends")]\nscript = ExtResource("1")\nmodes = Array[int]([1])\nfriends = [NodePath("Twin")]',
  );
});

test.each([
  ["throws", "_process() { throw new Error('no good'); }", "no good"],
  ["rejects", "async _process() { throw new Error('no good'); }", "no good"],
  ["hangs", "_physicsProcess() { while (true); }", "endless"],
])(
  "a script that %s in a frame is paused on all its nodes, with one message, until it is saved",
  async (_, body, message) => {
    const { editor, root, frame, write, output } = await open(script(""));
    timeLimit.seconds = 0.05;
    onTestFinished(() => void (timeLimit.seconds = 5));
    await write("it.ts", script(body));
    for (let count = 0; count < 3; count++) await Promise.resolve(frame()).then(() => editor.whenIdle());
    expect(editor.output.lines.map(({ count }) => count)).toEqual([1]);
    expect(output()).toMatch(new RegExp(`it\\.ts:4.*${message}.*paused until the script is saved again`));
    expect([editor.tree[PROCESSING].isBusy, root().getChild(0).getConfigurationWarnings().length]).toEqual([
      false,
      1,
    ]);
    await write("it.ts", script("_process() { print('turning'); }"));
    frame();
    expect([output().includes("turning"), root().getConfigurationWarnings()]).toEqual([true, []]);
  },
);

test("what a setter defers is no part of the undo step, so a rebuilt node's children are not doubled", async () => {
  const { editor, root } = await open(
    script(`#count = 0;
    @exportVar get count(): int { return this.#count; }
    set count(value: int) { this.#count = value; this.callDeferred(this.rebuild); }
    rebuild() {
      for (const child of this.getChildren()) if (!child.owner) child.queueFree();
      for (let at = 0; at < this.#count; at++) this.addChild(new P.Node());
    }`),
  );
  for (const count of [2, 3]) editor.undo.record("Set", () => root().set("count", count));
  editor.undo.step("undo");
  expect(root().getChildCount()).toBe(4);
  await editor.whenIdle();
  expect(root().getChildCount()).toBe(3);
});

test("a resource's script runs only with @tool, and its node hears emitChanged", async () => {
  const stats = (head: string) =>
    script(
      "static MAX = 9; #hp = 1; @exportVar get hp(): int { return this.#hp; } set hp(value: int) { this.#hp = value; this.emitChanged(); }",
      head,
      "P.Resource",
    );
  const { root, write, output } = await open(
    script(
      "@exportVar stats: Stats | null = null; use(it) { this.stats = it; it.changed.connect(() => print(it.hp, '/', Stats.MAX)); }",
      "@tool",
      "P.Node3D",
      'import Stats from "./stats";',
    ),
    "",
    {
      "stats.ts": stats(""),
      "s.tres":
        '[gd_resource type="Resource" format=3]\n[ext_resource type="Script" path="res://stats.ts" id="1"]\n[resource]\nscript = ExtResource("1")\n',
    },
  );
  const hurt = (hp: number) => {
    root().call("use", load("res://s.tres"));
    (root().get("stats") as Resource).set("hp", hp);
  };
  hurt(2);
  await write("stats.ts", stats("@tool"));
  hurt(3);
  expect(output()).toBe("3/9");
});

test("built-in nodes warn, and a script without @tool does not", async () => {
  const { root } = await open(script("_getConfigurationWarnings() { return ['Mine.']; }", ""));
  const shape = new CollisionShape3D();
  expect(shape.getConfigurationWarnings()).toEqual([
    expect.stringContaining("physics body"),
    expect.stringContaining("no shape"),
  ]);
  shape.shape = new SphereShape3D();
  expect([shape.getConfigurationWarnings().length, root().getConfigurationWarnings()]).toEqual([1, []]);
});

test("global classes are listed under their bases with their icons, without being run, and follow their files", async () => {
  const { editor, write, output } = await openEditor({
    "it.ts": script("", '@globalClass @icon("./it.svg")', "P.Node3D", 'print("ran");'),
    "it.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"/>',
    "boss.ts":
      'import { globalClass } from "pozzo"; import Base from "./it";\n/** Big. */ @globalClass export default class Boss extends Base {}',
    "clash.ts":
      'import { globalClass, Node } from "pozzo"; @globalClass export default class Timer extends Node {}',
  });
  const listed = () => classesExtending(editor, "Node").filter(({ ancestry }) => ancestry.includes("It"));
  expect(listed().map(({ name, parent, icon }) => [name, parent, icon?.resourcePath])).toEqual([
    ["It", "Node3D", "res://it.svg"],
    ["Boss", "It", "res://it.svg"],
  ]);
  expect([listed()[1].description, output()]).toEqual([
    "Big.",
    'res://clash.ts: The global class name "Timer" is taken by a built-in class.',
  ]);
  const boss = listed()[1].create!();
  expect([boss instanceof Node3D, scriptIconOf(editor, boss)?.resourcePath]).toEqual([true, "res://it.svg"]);
  await write("boss.ts", "@globalClass }}}");
  expect(listed()).toHaveLength(2);
  await write("boss.ts", 'import Base from "./it"; export default class Boss extends Base {}');
  expect(listed()).toHaveLength(1);
});
