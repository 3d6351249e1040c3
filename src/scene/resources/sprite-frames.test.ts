import { expect, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import type { AnimatedSprite2D } from "../2d";

const SCENE = `[gd_scene format=3]

[sub_resource type="SpriteFrames" id="1"]
animations = [{
"frames": [],
"loop": true,
"name": &"walk",
"speed": 5.0
}]

[node name="Hero" type="AnimatedSprite2D"]
sprite_frames = SubResource("1")
animation = &"walk"
`;

test("edited animations are saved as Godot writes them, and undone in one step", async () => {
  const { editor, root, text } = await openEditor({ "main.tscn": SCENE }, "main.tscn");
  const frames = (root() as AnimatedSprite2D).spriteFrames!;
  editor.undo.record("Edit", () => {
    frames.addAnimation("idle");
    frames.addFrame("idle", null, 2);
  });
  const idle =
    '"frames": [{\n"duration": 2.0,\n"texture": null\n}],\n"loop": 1,\n"name": &"idle",\n"speed": 5.0';
  expect(text()).toBe(SCENE.replace("[{", `[{\n${idle}\n}, {`));
  editor.undo.history.undo();
  expect(text()).toBe(SCENE);
});
