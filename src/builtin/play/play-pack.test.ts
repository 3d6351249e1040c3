import { expect, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { packForPlay } from "./play-pack";

test("a played game has the project's files with their unsaved edits, but no earlier export", async () => {
  const { editor, root } = await openEditor(
    {
      "main.tscn": '[gd_scene format=3]\n\n[node name="Main" type="Label"]\n',
      "addons/words/list.txt": "found by a computed path",
      "web/game.pack": "",
      "web/pozzo-player/site.js": "export const RigidBody3D = 1;",
    },
    "main.tscn",
  );
  editor.undo.record("Edit", () => root().set("text", "edited"));
  const { files, scripts } = await packForPlay(editor, "res://main.tscn");
  expect([...files.keys()].sort()).toEqual([
    "res://addons/words/list.txt",
    "res://main.tscn",
    "res://project.godot",
  ]);
  expect(scripts.size).toBe(0);
  expect(new TextDecoder().decode(files.get("res://main.tscn"))).toContain("edited");
});
