import { expect, it } from "vitest";
import { flushDeferred } from "../../core/deferred";
import { SceneTree } from "../../core/scene-tree";
import type { AnimationPlayer, Node3D, Skeleton3D } from "../../scene";
import { Vector3 } from "../../variant";
import type { Gltf } from "./gltf-json";
import { importModel } from "./import-model";

interface Options {
  name?: string;
  interpolation?: string;
  /** The x of each row of the sampler's output. Its times are 0 and 2. */
  xs?: number[];
  more?: Gltf;
  subresources?: unknown;
}

/** A model whose one animation moves node 1, "Arm", along x. */
function open({ name = "move", interpolation, xs = [0, 8], more, subresources }: Options) {
  const data = Buffer.from(new Float32Array([0, 2, ...xs.flatMap((x) => [x, 0, 0])]).buffer);
  const json: Gltf = {
    asset: { version: "2.0" },
    nodes: [{ name: "Body", children: [1] }, { name: "Arm", children: [2] }, { name: "Sword" }],
    buffers: [{ uri: `data:application/octet-stream;base64,${data.toString("base64")}` }],
    bufferViews: [{ buffer: 0, byteLength: data.length }],
    accessors: [
      { bufferView: 0, componentType: 5126, type: "SCALAR", count: 2 },
      { bufferView: 0, byteOffset: 8, componentType: 5126, type: "VEC3", count: xs.length },
    ],
    animations: [
      {
        name,
        samplers: [{ input: 0, output: 1, interpolation }],
        channels: [{ sampler: 0, target: { node: 1, path: "translation" } }],
      },
    ],
    ...more,
  };
  const root = importModel({
    path: "res://robot.gltf",
    bytes: Buffer.from(JSON.stringify(json)),
    settings: () => subresources,
    readFile: () => null,
    loadTexture: () => expect.unreachable(),
  })();
  new SceneTree().root.addChild(root);
  return { root, player: root.getNode<AnimationPlayer>("AnimationPlayer") };
}

it.each([
  { interpolation: "LINEAR", x: 2 },
  { interpolation: "STEP", x: 0 },
  { interpolation: "CUBICSPLINE", xs: [0, 0, 4, 0, 8, 0], x: 2.375 },
])("moves a node by a $interpolation sampler", ({ x, ...options }) => {
  const { root, player } = open(options);
  player.play("move");
  player.advance(0.5);
  expect([root.getNode<Node3D>("Body/Arm").position.x, player.currentAnimationLength]).toEqual([x, 2]);
});

it.each([
  ["walk-loop", "walk", 1],
  ["WalkCycle", "WalkCycle", 1],
  ["rig/jump", "rig_jump", 0],
])("imports %s as %s, in loop mode %s", (name, imported, mode) => {
  expect(open({ name }).player.getAnimation(imported)!.loopMode).toBe(mode);
});

it("takes a loop mode from the import settings", () => {
  const subresources = new Map([["animations", new Map([["move", new Map([["settings/loop_mode", 2]])]])]]);
  expect(open({ subresources }).player.getAnimation("move")!.loopMode).toBe(2);
});

it("poses a bone, and moves what is attached to it", () => {
  const { root, player } = open({ more: { skins: [{ joints: [0, 1] }] } });
  expect(player.getAnimation("move")!.trackGetPath(0)).toBe("Skeleton3D:Arm");
  root.getNode<Skeleton3D>("Skeleton3D").setBonePosePosition(0, Vector3.UP);
  player.play("move");
  player.advance(1);
  flushDeferred();
  expect(root.findChild<Node3D>("Sword")!.globalPosition).toEqual(new Vector3(4, 1, 0));
});

it("refuses a sampler whose values do not match its times", () => {
  expect(() => open({ xs: [1] })).toThrow("2 times, but 1 values");
});
