import { describe, expect, it, onTestFinished } from "vitest";
import { openEditor } from "../editor/open-editor.test-support";
import { load } from "../project/load";
import { TYPE_ARRAY, TYPE_FLOAT, TYPE_INT, TYPE_OBJECT, TYPE_STRING, TYPE_VECTOR3 } from "../variant";
import { timeLimit } from "./loop-guard";

const SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://it.ts" id="1"]

[node name="Root" type="Marker3D"]
script = ExtResource("1")
turn_speed = 2.0
`;

const script = (body, decorator = "@tool") => `import * as P from "pozzo";
const { tool, exportVar, exportRange, signal, print } = P;
${decorator} export default class It extends P.Node3D {
${body}
}`;

const SPINNER = `#speed = 1;
  @exportVar get turnSpeed(): float { return this.#speed; }
  set turnSpeed(value: float) { this.#speed = value; print("set ", value); }
  _ready() { print("ready ", this.turnSpeed); }
  _exitTree() { print("exit"); }`;

const open = (source, more = {}) => openEditor({ "a.tscn": SCENE, "it.ts": source, ...more }, "a.tscn");

describe("a script on a node", () => {
  it("runs with @tool, and leaves the node its own class", async () => {
    const { root, output, editor } = await open(script(SPINNER));
    expect(output()).toBe("set 2\nready 2");
    expect(root()).toBeInstanceOf(editor.scripts.modules.require("res://it.ts").default);
    expect(root().gizmoExtents).toBe(0.25);
  });

  it("only holds its exports without @tool", async () => {
    const { root, output, text } = await open(script(SPINNER, ""));
    root().turnSpeed = 3;
    expect(output()).toBe("");
    expect(text()).toBe(SCENE.replace("2.0", "3.0"));
  });

  it("has its signals without @tool", async () => {
    const { root } = await open(script("readonly wasHit = signal();", ""));
    expect(root().hasSignal("was_hit")).toBe(true);
  });

  it.each([
    ["_enter_tree() {}", /_enter_tree is never called.*_enterTree/],
    ["_physicProcess() {}", /Did you mean _physicsProcess/],
    ["_ready() { this.add_child(P.Node.new()); }", /Write new Node\(\)/],
    ["_ready() { this.get_parent(); }", /try getParent/],
    ["_ready() { this.position.x = 1; }", /withX/],
    ["_ready() { P.EditorScript; }", /Import it from "pozzo\/editor"/],
  ])("gets a way forward from %s", async (body, advice) => {
    expect((await open(script(body))).output()).toMatch(advice);
  });

  it("takes each export's type from its annotation, else from its default", async () => {
    const { root } = await open(
      `enum Mode { Walk, Run = 5 }\n${script(`
      @exportRange(0, 9) maxHP: int = 5;
      @exportVar turnSpeed = 1;
      @exportVar at = P.Vector3.UP;
      @exportVar mesh!: P.Mesh | null;
      @exportVar mode: Mode = Mode.Walk;
      @exportVar side: "left" | "right" = "left";
      @exportVar weights: float[] = [];`)}`,
    );
    const exported = root()
      .getPropertyList()
      .filter(({ category }) => category === "It");
    expect(exported.map(({ name, type, hintString }) => [name, type, hintString])).toEqual([
      ["max_hp", TYPE_INT, "0,9"],
      ["turn_speed", TYPE_FLOAT, ""],
      ["at", TYPE_VECTOR3, ""],
      ["mesh", TYPE_OBJECT, "Mesh"],
      ["mode", TYPE_INT, "Walk,Run:5"],
      ["side", TYPE_STRING, "left,right"],
      ["weights", TYPE_ARRAY, ""],
    ]);
  });

  it("is reloaded on the same node, with its values", async () => {
    const { root, output, write, text } = await open(script(SPINNER));
    const node = root();
    await write("it.ts", script(SPINNER.replace('"ready ', '"again ')));
    expect(output()).toBe("set 2\nready 2\nexit\nset 2\nagain 2");
    expect(root()).toBe(node);
    expect(text()).toBe(SCENE);
  });

  it("loses no value while it does not compile", async () => {
    const { root, output, write, text } = await open(script("turnSpeed = ;"));
    expect(output()).toMatch(/^res:\/\/it\.ts:4:13: Expression expected/);
    expect(text()).toBe(SCENE);
    await write("it.ts", script(SPINNER));
    expect(root().turnSpeed).toBe(2);
  });

  it("comes back with its values when its removal is undone", async () => {
    const { editor, root, text } = await open(script(SPINNER));
    editor.undo.record("Detach", () => root().setScript(null));
    expect(text()).not.toMatch(/script|turn_speed/i);
    editor.undo.history.undo();
    expect(text()).toBe(SCENE);
  });
});

describe("compiled code", () => {
  it("keeps a connected method bound, and can disconnect it", async () => {
    const { output } = await open(
      script(`readonly wasHit = signal<[damage: int]>();
      hurt(damage) { print(this.name, damage); }
      _ready() {
        this?.wasHit.connect(this.hurt);
        this.emitSignal("was_hit", 1);
        this.wasHit.disconnect(this.hurt);
        this.wasHit.emit(2);
      }`),
    );
    expect(output()).toBe("Root1");
  });

  it("reports a throw at the author's line", async () => {
    const { output } = await open(
      script('_ready() {\n  const unused: int = 1;\n  throw new Error("bad luck");\n}'),
    );
    expect(output()).toBe("res://it.ts:6:9: bad luck");
  });

  it.each(['throw "text";', 'return Promise.reject("text");'])(
    "finds the line of %s, which has no stack",
    async (body) => {
      const { output, editor } = await open(script(`_ready() {\n${body}\n}`));
      await editor.whenIdle();
      expect(output()).toMatch(/^res:\/\/it\.ts:5:\d+: text$/);
    },
  );

  it("stops a loop that catches its errors", async () => {
    timeLimit.seconds = 0.05;
    onTestFinished(() => void (timeLimit.seconds = 5));
    const { output } = await open(script("_ready() {\n  for (;;) try { while (true) {} } catch {}\n}"));
    expect(output()).toMatch(/^res:\/\/it\.ts:5:\d+: The script ran for over/);
  });

  it.each([
    ['import "left-pad";', /it\.ts:1:1: Cannot import "left-pad"/],
    ['import "./Data.json";', /res:\/\/data\.json does: the letter case differs/],
    ['import { Spatial } from "pozzo"; new Spatial();', /"pozzo" has no export named "Spatial"/],
    [
      'import { clmap } from "./sums"; clmap(1);',
      /it\.ts:1:\d+: "res:\/\/sums\.ts" has no export named "clmap"\. It exports clamp\./,
    ],
    ['import sums from "./sums"; sums();', /"res:\/\/sums\.ts" has no default export\. It exports clamp\./],
    ['import { Door } from "./door"; new Door();', /write "import Door from", with no braces/],
    ["export default 1;", /default export must be a class/],
  ])("says why %s does not load", async (source, message) => {
    const { output } = await open(source, {
      "data.json": "{}",
      "sums.ts": "export const clamp = Math.abs;",
      "door.ts": "export default class Door {}",
    });
    expect(output()).toMatch(message);
  });

  it("imports modules and JSON, and preloads beside itself", async () => {
    const { editor } = await openEditor({
      "lib/a.ts":
        'import data from "./d.json"; import { preload } from "pozzo"; export { b } from "res://lib/b"; export const a = [data.n, preload("./r.tres")];',
      "lib/b.js": "export const b = 2;",
      "lib/d.json": '{ "n": 1 }',
      "lib/r.tres": '[gd_resource type="Resource" format=3]\n[resource]\n',
    });
    const { a, b } = editor.scripts.modules.require("res://lib/a.ts");
    expect([a[0], b]).toEqual([1, 2]);
    expect(a[1]).toBe(load("res://lib/r.tres"));
  });
});
