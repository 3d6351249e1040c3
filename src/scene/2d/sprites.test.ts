import "../resources/image-png";
import { describe, expect, onTestFinished, test } from "vitest";
import { PROCESSING } from "../../core/node-lifecycle";
import { SceneTree } from "../../core/scene-tree";
import { Color, Rect2, Vector2, Vector2i } from "../../variant";
import { AtlasTexture, Curve2D, Gradient, GradientTexture2D, SpriteFrames } from "../resources";
import { SubViewport } from "../viewport";
import {
  AnimatedSprite2D,
  Camera2D,
  Line2D,
  Node2D,
  Path2D,
  PathFollow2D,
  Polygon2D,
  Sprite2D,
  VisibleOnScreenEnabler2D,
} from ".";
import { FIGURE, type Figure, VERTEX_SIZE } from "./figure";

const v = (x: number, y: number) => new Vector2(x, y);
const sheet = () =>
  Object.assign(new GradientTexture2D(), { gradient: new Gradient(), width: 64, height: 32 });

function game<Kind extends Node2D>(node: Kind) {
  const viewport = Object.assign(new SubViewport(), { size: new Vector2i(400, 200) });
  const tree = new SceneTree(viewport);
  viewport.addChild(node);
  onTestFinished(() => node.free());
  return { node, viewport, step: (seconds = 1 / 60) => tree[PROCESSING].step(seconds) };
}

/** Overlapping triangles count twice. */
function areaOf({ vertices, indices }: Figure): number {
  const points = indices.map((at) => v(vertices[at * VERTEX_SIZE], vertices[at * VERTEX_SIZE + 1]));
  return points.reduce(
    (sum, a, at) => (at % 3 ? sum : sum + Math.abs(points[at + 1].sub(a).cross(points[at + 2].sub(a))) / 2),
    0,
  );
}

describe("sprites", () => {
  test("a frame of a sheet is centred, and flips in its place", () => {
    const sprite = Object.assign(new Sprite2D(), { texture: sheet(), hframes: 4, frame: 1, flipH: true });
    expect(sprite.getRect()).toEqual(new Rect2(-8, -16, 16, 32));
    expect(sprite[FIGURE]()!.vertices.slice(0, 4)).toEqual([8, -16, 0.25, 0]);
    expect(() => (sprite.frame = 4)).toThrow("from 0 to 3");
  });

  test("an atlas texture draws from its atlas, inside its margin", () => {
    const [atlas, region, margin] = [sheet(), new Rect2(32, 0, 16, 16), new Rect2(2, 1, 4, 4)];
    const texture = Object.assign(new AtlasTexture(), { atlas, region, margin });
    const figure = Object.assign(new Sprite2D(), { texture, centered: false })[FIGURE]()!;
    expect(texture.getSize()).toEqual(v(20, 20));
    expect(figure.texture).toBe(atlas);
    expect(figure.vertices.slice(0, 4)).toEqual([2, 1, 0.5, 0]);
    expect(() => (texture.atlas = texture)).toThrow("from itself");
  });

  test("a gradient texture follows its gradient", () => {
    const texture = sheet();
    texture.gradient.setColor(0, Color.RED);
    expect(texture.getImage()!.getPixel(0, 5)).toEqual(Color.RED);
    expect(texture.getImage()!.getPixel(63, 5)).toEqual(Color.WHITE);
  });

  test.each([
    [SpriteFrames.LOOP_NONE, [1, 2, 2, 2, 2], false],
    [SpriteFrames.LOOP_LINEAR, [1, 2, 0, 1, 2], true],
    [SpriteFrames.LOOP_PINGPONG, [1, 2, 1, 0, 1], true],
  ])("an animation with loop mode %i shows frames %j", (mode, expected, goesOn) => {
    const spriteFrames = new SpriteFrames();
    for (let count = 0; count < 3; count++) spriteFrames.addFrame("default", sheet());
    spriteFrames.setAnimationLoopMode("default", mode);
    const { node, step } = game(Object.assign(new AnimatedSprite2D(), { spriteFrames, autoplay: "default" }));
    step(0.1);
    expect(expected.map(() => (step(0.2), node.frame))).toEqual(expected);
    expect(node.isPlaying()).toBe(goesOn);
    expect(() => node.play("run")).toThrow('no animation "run"');
  });
});

describe("shapes", () => {
  const corner = [v(0, 0), v(100, 0), v(100, 100)];

  test("a concave polygon is filled exactly, and an inverted one leaves its hole", () => {
    const outline = [v(0, 0), v(10, 0), v(10, 10), v(5, 2), v(0, 10)];
    for (const polygon of [outline, outline.toReversed()]) {
      const node = Object.assign(new Polygon2D(), { polygon, invertBorder: 5 });
      expect(areaOf(node[FIGURE]()!)).toBeCloseTo(60);
      node.invertEnabled = true;
      expect(areaOf(node[FIGURE]()!)).toBeCloseTo(400 - 60);
    }
  });

  test.each([
    [{}, 2000],
    [{ jointMode: Line2D.LINE_JOINT_BEVEL }, 2000 - 12.5],
    [{ jointMode: Line2D.LINE_JOINT_ROUND }, 2000 - 25 + (25 * Math.PI) / 4],
    [{ beginCapMode: Line2D.LINE_CAP_BOX }, 2050],
    [{ endCapMode: Line2D.LINE_CAP_ROUND }, 2000 + (25 * Math.PI) / 2],
    [{ points: [...corner, v(0, 100)], closed: true }, 4000],
  ])("a line with %j covers its area once", (settings, area) => {
    const line = Object.assign(new Line2D(), { points: corner, roundPrecision: 32 }, settings);
    expect(areaOf(line[FIGURE]())).toBeCloseTo(area, 0);
  });

  test("a follower turns with its path, and wraps at the end", () => {
    const curve = new Curve2D();
    for (const point of corner) curve.addPoint(point);
    const follower = new PathFollow2D();
    game(Object.assign(new Path2D(), { curve })).node.addChild(follower);
    follower.progress = 350;
    expect(follower.position.distanceTo(v(100, 50))).toBeLessThan(0.01);
    expect(follower.rotation).toBeCloseTo(Math.PI / 2);
  });
});

describe("the view", () => {
  test("a camera centres and zooms, stops at its limits, and lets go when it is disabled", () => {
    const { node, viewport, step } = game(
      Object.assign(new Camera2D(), { position: v(50, 500), zoom: v(2, 2) }),
    );
    expect(viewport.canvasTransform.mul(v(60, 500))).toEqual(v(220, 100));
    node.limitLeft = 0;
    step();
    expect(node.getScreenCenterPosition()).toEqual(v(100, 500));
    node.enabled = false;
    expect(viewport.canvasTransform.origin).toEqual(Vector2.ZERO);
  });

  test("a smoothed camera glides after its node", () => {
    const { node, step } = game(Object.assign(new Camera2D(), { positionSmoothingEnabled: true }));
    step();
    node.position = v(100, 0);
    step(0.1);
    expect(node.getScreenCenterPosition().x).toBeCloseTo(39.3, 0);
    node.resetSmoothing();
    expect(node.getScreenCenterPosition().x).toBe(100);
  });

  test("an enabler lets its parent process only while it is in view", () => {
    const { node, step } = game(Object.assign(new Node2D(), { position: v(500, 0) }));
    const [enabler, heard] = [new VisibleOnScreenEnabler2D(), [] as string[]];
    enabler.screenEntered.connect(() => heard.push("entered"));
    enabler.screenExited.connect(() => heard.push("exited"));
    node.addChild(enabler);
    const states = [500, 405, 415].map((x) => ((node.position = v(x, 0)), step(), node.canProcess()));
    expect(states).toEqual([false, true, false]);
    expect(heard).toEqual(["entered", "exited"]);
  });
});
