import { expect, onTestFinished, test } from "vitest";
import * as scene from "../../scene";
import { forgetInput } from "../../scene/input/held-input";
import { sendEarly, sendInput, setInputTree } from "../../scene/input/send-input";
import { box, make, playground, rectangle, v2, v3 } from "./playground.test-support";

async function pickingGround() {
  const ground = await playground();
  const heard: string[] = [];
  setInputTree(ground.tree);
  onTestFinished(() => (setInputTree(undefined), forgetInput()));
  return {
    ...ground,
    watch(node, name: string) {
      node.mouseEntered.connect(() => heard.push(`over ${name}`));
      node.mouseExited.connect(() => heard.push(`off ${name}`));
      node.inputEvent.connect((_, event) => event.isPressed() && heard.push(`click ${name}`));
      return node;
    },
    click(x: number, y: number, send: (event: scene.InputEvent) => unknown = sendInput) {
      send(make(scene.InputEventMouseButton, { position: v2(x, y), buttonIndex: 1, pressed: true }));
      ground.run(1);
      return heard.splice(0);
    },
  };
}

test("a 2D area hears the mouse through the camera's transform, and a body only when it is pickable", async () => {
  const { add, watch, click, tree } = await pickingGround();
  tree.root.canvasTransform = tree.root.canvasTransform.withOrigin(v2(100, 0));
  watch(add(scene.Area2D, rectangle(20, 20)), "area");
  const body = watch(add(scene.StaticBody2D, rectangle(20, 20), { position: v2(50, 0) }), "body");
  expect(click(105, 5)).toEqual(["over area", "click area"]);
  expect(click(150, 0)).toEqual(["off area"]);
  body.inputPickable = true;
  expect(click(150, 0)).toEqual(["over body", "click body"]);
  // As when a control takes the event.
  expect(click(151, 0, sendEarly)).toEqual(["off body"]);
});

test("in 3D only the nearest pickable thing hears a click", async () => {
  const { add, watch, click, tree } = await pickingGround();
  tree.root.addChild(make(scene.Camera3D, { position: v3(0, 0, 10) }));
  watch(add(scene.Area3D, box(1, 1, 1)), "far");
  const near = watch(add(scene.StaticBody3D, box(1, 1, 1), { position: v3(0, 0, 3) }), "near");
  expect(click(256, 256)).toEqual(["over near", "click near"]);
  near.inputRayPickable = false;
  expect(click(256, 256)).toEqual(["off near", "over far", "click far"]);
});
