import { expect, onTestFinished, test } from "vitest";
import { setEditorHint } from "../core/engine";
import { logged } from "../core/log";
import { PROCESSING } from "../core/node-lifecycle";
import { SceneTree } from "../core/scene-tree";
import { headlessHost } from "../editor/headless-host";
import { MemoryStore } from "../project/memory-store";
import { openProject } from "../project/project";
import { LiveScripts } from "./live-scripts";

const script = (body, before = "", base = "P.Node2D") => `import * as P from "pozzo";
const { exportVar, onready, print, signal } = P;
${before}
export default class It extends ${base} {
${body}
}`;

async function play(files) {
  setEditorHint(false);
  const store = new MemoryStore({ "project.godot": "config_version=5\n", ...files });
  const project = await openProject(store);
  project.files.watch();
  const scripts = new LiveScripts(project, headlessHost());
  await scripts.prepareAll();
  const tree = new SceneTree();
  const lines = [];
  onTestFinished(logged.add(({ text }) => lines.push(text)));
  return {
    lines,
    scripts,
    frame: () => tree[PROCESSING].step(1 / 60),
    add(name) {
      const node = project.resources.load(`res://${name}`).new();
      tree.root.addChild(node);
      return node;
    },
    async save(name, text) {
      const updated = new Promise((resolve) => scripts.updated.add(resolve));
      await store.write(`res://${name}`, text);
      await updated;
    },
  };
}

test("a saved script changes the code, and keeps fields, children and connections", async () => {
  const source = (word) =>
    script(`score = 0; #coins = 0; static made = 0; readonly hit = signal();
    _ready() { print("ready"); It.made++; this.addChild(new P.Node()); this.hit.connect(() => (this.#coins++, this.count())); }
    _exitTree() { print("exit"); }
    #say() { print("${word} ", this.score, this.#coins, It.made, this.getChildCount()); }
    count() { this.score++; this.#say(); }`);
  const { add, save, lines } = await play({ "it.ts": source("old") });
  const node = add("it.ts");
  node.hit.emit();
  for (const word of ["new", "newer"]) {
    await save("it.ts", source(word));
    node.hit.emit();
  }
  expect(lines).toEqual(["ready", "old 1111", "new 2211", "newer 3311"]);
});

test("new fields and callbacks start, and a changed first value reaches only fields that still have the old", async () => {
  const fields = (n) =>
    `speed = ${n}; lives = ${n}; @exportVar jump = ${n}; #mass = ${n}; static most = ${n};`;
  const { add, save, frame, lines } = await play({ "it.ts": script(fields(1)) });
  const [a, b] = [add("it.ts"), add("it.ts")];
  a.lives = 7;
  await save(
    "it.ts",
    script(`${fields(2)} seen = []; @onready("..") top;
    _process() { print(this.speed, this.lives, this.jump, this.#mass, It.most, this.seen.push(0), this.top.name); }`),
  );
  frame();
  expect(lines).toEqual(["272221root", "222221root"]);
  expect(a.seen).not.toBe(b.seen);
});

test("importers keep their state and see the new exports, and subclasses get the new methods", async () => {
  const base = (word) => script(`say() { return "${word}"; }`, `export const WORD = "${word}";`);
  const { add, save, scripts } = await play({
    "base.ts": base("old"),
    "heir.ts": script("shout() { return super.say() + '!'; }", 'import Base from "./base";', "Base"),
    "main.ts": script(
      "look(it) { return [++looks, WORD, it instanceof Base, it.shout(), new Base().say()].join(); }",
      'import Base, { WORD } from "./base"; let looks = 0;',
    ),
  });
  const [main, heir] = [add("main.ts"), add("heir.ts")];
  const OldBase = scripts.modules.require("res://base.ts").default;
  expect(main.look(heir)).toBe("1,old,true,old!,old");
  await save("base.ts", base("new"));
  expect(main.look(heir)).toBe("2,new,true,new!,new");
  expect(add("base.ts")).toBeInstanceOf(OldBase);
});

test("code that throws as it loads leaves the old running, and old closures keep their lines", async () => {
  const source = (before) => script("fail = () => new Error();\nsay() { return 'fine'; }", before);
  const { add, save, lines, scripts } = await play({ "it.ts": source("") });
  const node = add("it.ts");
  await save("it.ts", source('throw new Error("oops");'));
  expect([node.say(), ...lines]).toEqual(["fine", "oops"]);
  await save("it.ts", source("\n\nprint('loaded');"));
  expect(lines.at(-1)).toBe("loaded");
  expect(scripts.modules.locations.of(node.fail())[0]).toMatchObject({ path: "res://it.ts", line: 5 });
});

test("a fault in one node's frame is told once, and stops neither that node nor the others", async () => {
  const body =
    "frames = 0; _process() { if (++this.frames > 1 && this.isBroken) throw new Error(`at ${this.frames}`); }";
  const { add, frame, lines } = await play({ "it.ts": script(body) });
  const nodes = [Object.assign(add("it.ts"), { isBroken: true }), add("it.ts")];
  for (let count = 0; count < 4; count++) frame();
  expect(nodes.map((node) => node.frames)).toEqual([4, 4]);
  expect(lines).toEqual(["at 2 (Repeats of this in _process are not shown.)"]);
});
