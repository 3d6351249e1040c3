import { beforeEach, expect, onTestFinished, test } from "vitest";
import { Node2D, Timer } from "../../scene";
import { Color, Vector2 } from "../../variant";
import { easedWeight } from "../../variant/easing";
import { Engine } from "../engine";
import { Node } from "../node";
import { PROCESSING } from "../node-lifecycle";
import { acquireAs, faults, Owner } from "../owner";
import { SceneTree } from "../scene-tree";
import { Tween } from "./tween";

let tree: SceneTree;
let node: Node2D;
beforeEach(() => (tree = new SceneTree()).root.addChild((node = new Node2D())));
const run = (seconds: number): void => tree[PROCESSING].step(seconds);

test("steps run in turn, parallel ones together, and spare time goes to the next", () => {
  const heard: unknown[] = [];
  const tween = node.createTween();
  tween.tweenProperty(node, "position:x", 100, 1);
  tween.parallel().tweenProperty(node, "modulate:a", 0, 2);
  tween.tweenCallback(() => heard.push("callback"));
  tween.tweenInterval(1);
  tween.tweenMethod((text: string) => heard.push(text), "", "four", 1);
  tween.finished.connect(() => heard.push("finished"));
  run(0.5);
  expect([node.position, node.modulate]).toEqual([new Vector2(50, 0), new Color(1, 1, 1, 0.75)]);
  run(3);
  run(1);
  expect(heard).toEqual(["callback", "fo", "four", "finished"]);
  expect([node.position.x, tween.isValid(), tree[PROCESSING].isBusy]).toEqual([100, false, false]);
});

test("a relative step goes on from where each loop ended, and `from` holds after a delay", () => {
  const tween = node.createTween().setLoops(3).setParallel().setSpeedScale(2);
  tween.tweenProperty(node, "position", new Vector2(10, 0), 1).asRelative();
  tween.tweenProperty(node, "z_index", 20, 0.5).from(11).setDelay(0.5);
  run(0.875);
  expect([node.position.x, node.zIndex, tween.getLoopsLeft()]).toEqual([17.5, 16, 2]);
  run(9);
  expect(node.position.x).toBe(30);
});

test("every curve starts at 0, ends at 1 and makes no jump", () => {
  for (let transition = 0; transition <= Tween.TRANS_SPRING; transition++)
    for (const ease of [0, 1, 2, 3]) {
      const weights = Array.from({ length: 2001 }, (_, at) => easedWeight(at / 2000, transition, ease));
      expect([weights[0], weights[2000]]).toEqual([0, 1]);
      expect(Math.max(...weights.slice(1).map((it, at) => Math.abs(it - weights[at])))).toBeLessThan(0.04);
    }
  expect(Tween.interpolateValue(10, 100, 1, 2, Tween.TRANS_QUAD, Tween.EASE_OUT)).toBe(85);
});

test("a pause stops a tween as its mode and its node say", () => {
  node.processMode = Node.PROCESS_MODE_ALWAYS;
  const tweens = [
    node.createTween(),
    tree.createTween(),
    node.createTween().setPauseMode(Tween.TWEEN_PAUSE_STOP),
    tree.createTween().setPauseMode(Tween.TWEEN_PAUSE_PROCESS),
  ];
  for (const tween of tweens) tween.tweenInterval(5);
  tree.paused = true;
  run(1);
  expect(tweens.map((tween) => tween.getTotalElapsedTime())).toEqual([1, 0, 0, 1]);
});

test("a tween dies with its node, with the code that made it, and from its own callback", () => {
  const owner = new Owner("plugin");
  const tweens = [node.createTween(), acquireAs(owner, () => tree.createTween()), tree.createTween()];
  tweens[2].tweenCallback(() => tweens[2].kill());
  for (const tween of tweens) tween.tweenInterval(5);
  node.free();
  owner.dispose();
  run(1);
  expect(tweens.map((tween) => tween.isValid())).toEqual([false, false, false]);
});

test("a tween that is stopped and played as it finishes runs again", () => {
  const tween = node.createTween();
  tween.tweenProperty(node, "rotation", 1, 1).from(0);
  tween.finished.connect(() => (tween.stop(), tween.play()));
  run(1);
  run(0.25);
  expect(node.rotation).toBeCloseTo(0.25);
});

test("mistakes are named, and an endless loop that takes no time is ended", () => {
  const errors: unknown[] = [];
  onTestFinished(faults.add((error) => errors.push(error)));
  const tween = node.createTween().setLoops();
  expect(() => tween.tweenProperty(node, "position:q", 1, 1)).toThrow('no property "position:q"');
  expect(() => tween.tweenProperty(node, "position", 1, 1)).toThrow("is of type Vector2");
  tween.tweenCallback(() => {});
  run(1);
  expect([String(errors), tween.isValid()]).toEqual([expect.stringContaining("must take some time"), false]);
});

test("a timer counts in physics steps if asked, waits out a pause, and can ignore the time scale", () => {
  const timer = Object.assign(new Timer(), { autostart: true, ignoreTimeScale: true });
  node.addChild(timer);
  timer.processCallback = Timer.TIMER_PROCESS_PHYSICS;
  Engine.timeScale = 0.5;
  onTestFinished(() => void (Engine.timeScale = 1));
  run(1 / 240);
  expect(timer.timeLeft).toBe(1);
  run(0.1);
  tree.paused = true;
  run(0.1);
  expect(timer.timeLeft).toBeCloseTo(0.9);
});
