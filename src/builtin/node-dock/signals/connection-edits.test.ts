import { expect, test } from "vitest";
import { openEditor } from "../../../editor/open-editor.test-support";
import { savedConnectionsOf } from "../../../project/saved-connections";
import * as V from "../../../variant";
import { whyMissing } from "../code/script-methods";
import { defaultMethod, disconnect, type Draft, draftOf, newDraft, saveConnection } from "./connection-edits";
import { signalRows } from "./signal-rows";

const FIRST =
  '[connection signal="pressed" from="Button" to="." method="_on_Old" unbinds=1 binds= [1, 2.50]]';
const LEVEL = `[gd_scene format=3]

[ext_resource type="Script" path="res://level.ts" id="1"]
[ext_resource type="PackedScene" path="res://door.tscn" id="2"]
[ext_resource type="Script" path="res://old.gd" id="3"]

[node name="Level" type="Node"]
script = ExtResource("1")

[node name="Button" type="Button" parent="."]

[node name="Door" parent="." instance=ExtResource("2")]

[node name="Sound" type="GPUParticles3D" parent="."]
script = ExtResource("3")

${FIRST}
[connection signal="finished" from="Sound" to="Sound" method="_on_Finished"]
`;

async function open() {
  const opened = await openEditor(
    {
      "level.tscn": LEVEL,
      "level.ts": `import { Node, print, tool } from "pozzo";
        @tool export default class Level extends Node { hear(...args: unknown[]) { print(JSON.stringify(args)); } }`,
      "old.gd": "extends GPUParticles3D\n\nfunc _on_Finished():\n\tpass\n",
      "door.tscn": `[gd_scene format=3]\n[node name="Door" type="Node"]\n[connection signal="ready" from="." to="." method="queue_free"]\n`,
    },
    "level.tscn",
  );
  const { editor, root } = opened;
  const button = root().getNode("Button");
  return {
    ...opened,
    button,
    connect: (signal: string, changes: Partial<Draft> = {}) =>
      saveConnection(editor, { ...newDraft(button, signal, root()), ...changes }),
    edit: (changes: Partial<Draft>) =>
      saveConnection(editor, { ...draftOf(savedConnectionsOf(button)[0]), ...changes }),
  };
}

test("a connection is saved as Godot writes it, and is one step", async () => {
  const { editor, text, connect } = await open();
  const binds = [
    { type: V.TYPE_FLOAT, value: 1 },
    { type: V.TYPE_INT, value: 1 },
    { type: V.TYPE_STRING_NAME, value: 'a"b' },
    { type: V.TYPE_VECTOR2, value: new V.Vector2(1, 2) },
  ];
  connect("toggled", { binds, unbinds: 1, isDeferred: true, isOneShot: true });
  expect(text()).toBe(
    `${LEVEL}[connection signal="toggled" from="Button" to="." method="_on_button_toggled" flags=7 unbinds=1 binds= [1.0, 1, &"a\\"b", Vector2(1, 2)]]\n`,
  );
  expect(() => connect("toggled")).toThrow(/already connected/);
  expect(() => connect("toggled", { method: "a() {} b" })).toThrow(/only letters/);
  editor.undo.step("undo");
  expect(text()).toBe(LEVEL);
});

test("an edit changes only what was edited, on the connection's own line", async () => {
  const { editor, text, button, edit } = await open();
  edit({});
  expect(editor.scenes.current!.isUnsaved).toBe(false);
  const { binds } = draftOf(savedConnectionsOf(button)[0]);
  edit({ isDeferred: true, binds: binds.with(0, { type: V.TYPE_FLOAT, value: 1 }) });
  expect(text()).toBe(LEVEL.replace("unbinds=1 binds= [1,", "flags=3 unbinds=1 binds= [1.0,"));
  edit({ target: button, method: "grabFocus", isDeferred: false, unbinds: 0, binds: [] });
  const edited = LEVEL.replace(
    FIRST,
    '[connection signal="pressed" from="Button" to="Button" method="grab_focus"]',
  );
  expect(text()).toBe(edited);
  for (const step of ["undo", "undo"] as const) editor.undo.step(step);
  expect(text()).toBe(LEVEL);
  for (const step of ["redo", "redo"] as const) editor.undo.step(step);
  expect(text()).toBe(edited);
});

test("disconnecting all is one step, and an instance's connection is refused", async () => {
  const { editor, text, root, button, connect } = await open();
  connect("pressed");
  const connected = text();
  disconnect(editor, savedConnectionsOf(button));
  expect(text()).not.toContain('signal="pressed"');
  editor.undo.step("undo");
  expect(text()).toBe(connected);
  const inherited = savedConnectionsOf(root().getNode("Door"));
  expect(() => disconnect(editor, inherited)).toThrow(/door.tscn/);
  expect(() => saveConnection(editor, { ...draftOf(inherited[0]), isDeferred: true })).toThrow(/door.tscn/);
});

test("emitting honours the options, and a one-shot connection stays in the scene", async () => {
  const { editor, text, output, button, connect } = await open();
  const binds = [{ type: V.TYPE_STRING, value: "bound" }];
  connect("toggled", { method: "hear", binds, unbinds: 1, isDeferred: true, isOneShot: true });
  const saved = text();
  button.emitSignal("toggled", true);
  button.emitSignal("toggled", false);
  expect(output()).toBe("");
  await editor.whenIdle();
  expect([output(), text()]).toEqual(['["bound"]', saved]);
});

test("a connection to a built-in method does not run in the edited scene", async () => {
  const { text } = await open();
  expect(text()).toBe(LEVEL);
});

test("rows keep what Pozzo cannot describe, and a filter finds signals and methods", async () => {
  const { editor, root, button } = await open();
  const sound = root().getNode("Sound");
  const labels = (node: typeof sound, filter: string) =>
    signalRows(node, filter, new Set()).map((it) => it.label);
  expect(labels(sound, "").slice(0, 3)).toEqual([
    "old.gd, GPUParticles3D",
    "finished(…)",
    ". :: _on_Finished()",
  ]);
  expect(labels(button, "on_old")).toEqual(["BaseButton", "pressed()", ".. :: _on_Old(1, 2.50)"]);
  expect(labels(button, "TOGGLED")).toEqual(["BaseButton", "toggled(toggledOn: boolean)"]);
  expect(whyMissing(editor, sound, "_on_Finished")).toBeUndefined();
  expect(whyMissing(editor, sound, "restart")).toBeUndefined();
  expect(whyMissing(editor, sound, "_on_finished")).toBe("old.gd has no method _on_finished.");
  expect(whyMissing(editor, root(), "_on_Old")).toBe("level.ts has no method _on_Old.");
});

test("the suggested name is an identifier, in the target's spelling", async () => {
  const { root, button } = await open();
  button.name = "My Area3D (é)";
  expect(defaultMethod(button, "body_entered", root())).toBe("_onMyArea3D_éBodyEntered");
  expect(defaultMethod(button, "pressed", root().getNode("Sound"))).toBe("_on_my_area_3d_é_pressed");
  expect(defaultMethod(root(), "tree_entered", root())).toBe("_onTreeEntered");
});

test("a new connection goes to a script on the way to its source before any other", async () => {
  const { root, button } = await open();
  const targetFrom = (path: string) => newDraft(root().getNode(path), "ready", root()).target.name;
  expect(targetFrom("Sound")).toBe("Level");
  [button.script, root().script] = [root().getNode("Sound").script, null];
  expect(["Sound", "Door"].map(targetFrom)).toEqual(["Sound", "Button"]);
});
