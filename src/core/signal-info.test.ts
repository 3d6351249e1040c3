import { expect, test, vi } from "vitest";
import { openEditor } from "../editor/open-editor.test-support";
import { Button, GodotObject, Node, Signal, Tree, TYPE_BOOL, TYPE_INT } from "../scripting/api";
import { ENGINE_CLASSES } from "./declare";
import { listSignals, signalsOf } from "./signal-info";

test("a built-in signal is described by its getter", () => {
  const signals = new Button().getSignalList();
  expect(signals.find(({ name }) => name === "toggled")).toMatchObject({
    category: "BaseButton",
    description: expect.stringMatching(/\w/),
    args: [{ name: "toggled_on", member: "toggledOn", annotation: "boolean", type: TYPE_BOOL }],
  });
  expect(signals.find(({ name }) => name === "gui_input")).toMatchObject({
    category: "Control",
    args: [{ className: "InputEvent", uses: ["InputEvent"] }],
  });
  expect(listSignals(new Tree())[0].category).toBe("Tree");
});

test("each built-in signal is listed under the name that it is emitted by", () => {
  for (const info of ENGINE_CLASSES.values()) {
    // Its frame signals need a real tree.
    if (info.name === "SceneTree") continue;
    for (const { member, name } of signalsOf(info)) {
      const handle = Reflect.get(info.construct.prototype, member, {}) as Signal;
      expect(handle.getName()).toBe(name);
    }
  }
});

test("a script's signals come first, with or without @tool", async () => {
  const { root } = await openEditor(
    {
      "a.ts": `import { type int, Node, signal, Signal } from "pozzo";
        export default class Enemy extends Node {
          /** It was hurt. */
          readonly wasHit = signal<[damage: int, by?: { /* who */ node: Node }]>();
          readonly died: Signal<[string, ...int[]]> = signal();
        }`,
      "a.tscn": `[gd_scene format=3]\n[ext_resource type="Script" path="res://a.ts" id="1"]\n[node name="A" type="Node"]\nscript = ExtResource("1")\n`,
    },
    "a.tscn",
  );
  root().addUserSignal("added");
  const signals = root().getSignalList();
  expect(signals.slice(0, 2)).toMatchObject([
    {
      name: "was_hit",
      category: "Enemy",
      description: "It was hurt.",
      args: [
        { name: "damage", type: TYPE_INT },
        { annotation: "{ node: Node; }", uses: ["Node"], isOptional: true },
      ],
    },
    { name: "died", args: [{ member: "arg0" }, { annotation: "int[]", isRest: true }] },
  ]);
  expect(signals.at(-1)!.name).toBe("added");
});

test("a listed connection can be called and disconnected", () => {
  const [source, target, callback] = [new Node(), new Node(), vi.fn()];
  source.connect("renamed", callback);
  source.connect("renamed", target, "set_name", GodotObject.CONNECT_DEFERRED);
  const [plain, method] = source.getSignalConnectionList("renamed");
  expect([plain.callable, method.flags, method.signal.getName()]).toEqual([callback, 1, "renamed"]);
  (method.callable as (name: string) => void)("Called");
  expect(target.name).toBe("Called");
  source.disconnect("renamed", method.callable);
  expect(source.getSignalConnectionList("renamed")).toHaveLength(1);
});
