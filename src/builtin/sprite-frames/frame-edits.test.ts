import { expect, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import type { AnimatedSprite2D, Texture2D } from "../../scene";
import { Rect2, Vector2 } from "../../variant";
import { cellsOf, cut, FrameEdits } from "./frame-edits";

const SCENE = `[gd_scene format=3]

[sub_resource type="SpriteFrames" id="frames"]
animations = [{
"frames": [{
"duration": 1.0,
"texture": null
}, {
"duration": 2.0,
"texture": null
}],
"loop": true,
"name": &"walk",
"speed": 5.0
}]

[node name="Hero" type="AnimatedSprite2D"]
sprite_frames = SubResource("frames")
animation = &"walk"
autoplay = "walk"
frame = 1
`;
const SHEET = '<svg xmlns="http://www.w3.org/2000/svg" width="34" height="16"/>';
const CUTTING = { counts: new Vector2(2, 1), offset: Vector2.ZERO, separation: new Vector2(2, 0) };

async function open() {
  const opened = await openEditor({ "hero.tscn": SCENE, "sheet.svg": SHEET }, "hero.tscn");
  const hero = opened.root() as AnimatedSprite2D;
  return { ...opened, hero, edits: new FrameEdits(opened.editor, hero.spriteFrames!) };
}

test("a sheet is cut around its gaps, and into nothing if it is too small", () => {
  expect(cellsOf(new Vector2(34, 16), CUTTING)).toEqual([new Rect2(0, 0, 16, 16), new Rect2(18, 0, 16, 16)]);
  expect(cellsOf(new Vector2(3, 16), CUTTING)).toEqual([]);
});

test("each edit is one undo step, which restores the file", async () => {
  const { edits, editor, text } = await open();
  const sheet = editor.project.resources.load("res://sheet.svg") as Texture2D;
  for (const edit of [
    () => edits.addAnimation(),
    () => edits.renameAnimation("walk", "run"),
    () => edits.removeAnimation("walk"),
    () => edits.setSpeed("walk", 12),
    () => edits.setLoopMode("walk", 0),
    () => edits.addFrames("walk", cut(sheet, cellsOf(new Vector2(34, 16), CUTTING)), 1),
    () => edits.moveFrame("walk", 0, 1),
    () => edits.setDuration("walk", 0, 3),
    () => edits.removeFrame("walk", 0),
  ]) {
    edit();
    expect(text()).not.toBe(SCENE);
    editor.undo.history.undo();
    expect(text(), String(edit)).toBe(SCENE);
  }
});

test("a sprite follows its animation's new name, unless that is taken", async () => {
  const { edits, hero } = await open();
  expect(() => edits.renameAnimation("walk", edits.addAnimation())).toThrow("already");
  edits.renameAnimation("walk", "run");
  expect([hero.animation, hero.autoplay, hero.frame]).toEqual(["run", "run", 1]);
});
