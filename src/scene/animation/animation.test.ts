import { describe, expect, it, onTestFinished } from "vitest";
import { logged } from "../../core/log";
import { PROCESSING } from "../../core/node-lifecycle";
import { SceneTree } from "../../core/scene-tree";
import { openEditor } from "../../editor/open-editor.test-support";
import { Quaternion, Vector2, Vector3 } from "../../variant";
import { Node3D } from "../3d";
import { AudioStreamMP3, AudioStreamPlayer } from "../audio";
import { SOUND } from "../audio/audio-stream";
import { SubViewport } from "../viewport";
import { Animation, AnimationLibrary, AnimationPlayer } from ".";

/** An animation of one second with one track. */
function clip(keys: [time: number, value: unknown, transition?: number][], path = ".:position:x", type = 0) {
  const animation = new Animation();
  animation.trackSetPath(animation.addTrack(type), path);
  for (const key of keys) animation.trackInsertKey(0, ...key);
  return animation;
}

const slide = (from = 0, to = 8, loopMode = 0) =>
  Object.assign(
    clip([
      [0, from],
      [1, to],
    ]),
    { loopMode },
  );

function stage(animations: Record<string, Animation>, values: Partial<AnimationPlayer> = {}) {
  const tree = new SceneTree(new SubViewport());
  const [node, player, library] = [new Node3D(), new AnimationPlayer(), new AnimationLibrary()];
  for (const [name, animation] of Object.entries(animations)) library.addAnimation(name, animation);
  Object.assign(player, values).addAnimationLibrary("", library);
  node.addChild(player);
  tree.root.addChild(node);
  const events: string[] = [];
  for (const name of ["started", "changed", "finished"])
    player.connect(`animation_${name}`, (...names: string[]) => events.push([name, ...names].join(" ")));
  /** The node's x after each frame. */
  const run = (...frames: number[]) =>
    frames.map((seconds) => (tree[PROCESSING].step(seconds), node.position.x));
  return { tree, node, player, events, run };
}

describe("playing", () => {
  it("ends on the last key, and then wants no frames", () => {
    const { tree, player, events, run } = stage({ go: slide() });
    player.play("go");
    expect(run(0.25, 5, 1)).toEqual([2, 8, 8]);
    expect([events, player.currentAnimation, tree[PROCESSING].isBusy]).toEqual([
      ["started go", "finished go"],
      "",
      false,
    ]);
  });

  it.each([
    [Animation.LOOP_LINEAR, [6, 4, 2]],
    [Animation.LOOP_PINGPONG, [6, 4, 2, 4]],
  ])("loops in mode %s, though told to play at every frame", (mode, expected) => {
    const { player, events, run } = stage({ go: slide(0, 8, mode) });
    expect(expected.map((_, at) => (player.play("go"), run(at < 3 ? 0.75 : 0.25)[0]))).toEqual(expected);
    expect(events).toEqual(["started go"]);
  });

  it("plays backwards, pauses, goes on, seeks and stops", () => {
    const { node, player, run } = stage({ go: slide() }, { speedScale: 2 });
    player.playBackwards("go");
    expect(run(0.125)).toEqual([6]);
    player.pause();
    expect(run(1)).toEqual([6]);
    player.play();
    expect(run(0.0625)).toEqual([7]);
    player.seek(0.5, true);
    expect(node.position.x).toBe(4);
    player.stop();
    expect(run(1)).toEqual([0]);
  });

  it("follows the queue, and then an animation's next", () => {
    const { player, events, run } = stage({ a: slide(), b: slide(), c: slide() });
    player.animationSetNext("b", "c");
    player.queue("a");
    player.queue("b");
    run(1, 1, 1);
    expect(events.join()).toBe("started a,started b,changed a b,started c,changed b c,finished c");
  });

  it("blends from one animation to the next", () => {
    const { player, run } = stage({ low: slide(0, 0, 1), high: slide(8, 8, 1) }, { autoplay: "low" });
    player.setBlendTime("low", "high", 1);
    player.play("high");
    expect(run(0.25, 0.5, 0.5)).toEqual([2, 6, 8]);
  });

  it("moves by physics steps in that mode, and not while the tree is paused", () => {
    const { tree, run } = stage({ go: slide(0, 60) }, { autoplay: "go", callbackModeProcess: 0 });
    expect(run(2.5 / 60)[0]).toBeCloseTo(2);
    tree.paused = true;
    expect(run(1)[0]).toBeCloseTo(2);
  });

  it("calls each method key once a lap", () => {
    const keys = [0, 0.5, 1].map((time): [number, unknown] => [time, { method: "note_time", args: [time] }]);
    const { node, player, run } = stage({
      go: Object.assign(clip(keys, ".", Animation.TYPE_METHOD), { loopMode: 1 }),
    });
    const times: number[] = [];
    Object.assign(node, { noteTime: (time: number) => times.push(time) });
    player.play("go");
    run(0.5, 0.25, 0.25, 0.5);
    expect(times).toEqual([0, 0.5, 1, 0, 0.5]);
  });

  it("sets a discrete track only at its keys and after a seek", () => {
    const go = clip([
      [0, 1],
      [0.5, 2],
    ]);
    go.valueTrackSetUpdateMode(0, Animation.UPDATE_DISCRETE);
    const { node, player, run } = stage({ go }, { autoplay: "go" });
    node.position = Vector3.ZERO;
    expect(run(0.25, 0.5)).toEqual([0, 2]);
    player.seek(0.125);
    expect(run(0.125)).toEqual([1]);
  });

  it("goes from the present value to a capture track's first key", () => {
    const go = clip([[1, 8]]);
    go.valueTrackSetUpdateMode(0, Animation.UPDATE_CAPTURE);
    const { node, player, run } = stage({ go });
    node.position = new Vector3(4, 0, 0);
    player.play("go");
    expect(run(0.25, 0.25)).toEqual([5, 6]);
  });

  it("starts the sounds of an audio track, and stops them with itself", () => {
    const stream = new AudioStreamMP3();
    stream[SOUND] = { bytes: new Uint8Array(), seconds: 9, sampleRate: 8000 };
    const { node, player, run } = stage({ go: clip([[0.5, { stream }]], "Sound", Animation.TYPE_AUDIO) });
    const sound = Object.assign(new AudioStreamPlayer(), { name: "Sound" });
    node.addChild(sound);
    player.play("go");
    run(0.75);
    expect(sound.playing).toBe(true);
    player.stop();
    expect(sound.playing).toBe(false);
  });

  it.each(["Gone:position", ".:no_such_thing", ".:position"])("warns once of the track %s", (path) => {
    const warnings: string[] = [];
    onTestFinished(logged.add(({ text }) => warnings.push(text)));
    stage({ go: clip([[0, 1]], path) }, { autoplay: "go" }).run(0.1, 0.1);
    expect(warnings).toEqual([expect.stringContaining(`skips the track "${path}"`)]);
  });

  it("refuses an unknown name and a key of the wrong type", () => {
    expect(() => stage({ go: slide() }).player.play("run")).toThrow('no animation "run". It has go.');
    expect(() => clip([[0, 1]], ".", Animation.TYPE_POSITION_3D)).toThrow("is a Vector3");
  });
});

describe("a track's value", () => {
  it("follows a key's transition, and wraps round a loop", () => {
    const animation = clip([
      [0.25, 0, 2],
      [0.75, 8],
    ]);
    const values = () => [0, 0.5].map((time) => animation.valueTrackInterpolate(0, time));
    expect(values()).toEqual([0, 2]);
    animation.loopMode = Animation.LOOP_LINEAR;
    expect(values()).toEqual([4, 2]);
  });

  it("follows a cubic curve through uneven keys, and a bezier's handles", () => {
    const cubic = clip([0, 0.1, 0.6, 1].map((time) => [time, time ** 2]));
    cubic.trackSetInterpolationType(0, Animation.INTERPOLATION_CUBIC);
    expect(cubic.valueTrackInterpolate(0, 0.3)).toBeCloseTo(0.09);
    const bezier = clip([], ".:position:x", Animation.TYPE_BEZIER);
    bezier.bezierTrackInsertKey(0, 0, 0, Vector2.ZERO, new Vector2(0.25, 4));
    bezier.bezierTrackInsertKey(0, 1, 0, new Vector2(-0.25, 4));
    expect(bezier.bezierTrackInterpolate(0, 0.5)).toBeCloseTo(3);
  });

  it("turns a node, and keeps its scale", () => {
    const go = clip(
      [
        [0, new Quaternion()],
        [1, new Quaternion(Vector3.UP, 2)],
      ],
      ".",
      Animation.TYPE_ROTATION_3D,
    );
    const { node, run } = stage({ go }, { autoplay: "go" });
    node.scale = new Vector3(2, 2, 2);
    run(0.5);
    expect([node.rotation.y, node.scale.x]).toEqual([expect.closeTo(1), 2]);
  });
});

describe("in files", () => {
  const header = (index: number, type: string, path: string) =>
    [
      `type = "${type}"`,
      "imported = false",
      "enabled = true",
      `path = NodePath("${path}")`,
      "interp = 1",
      "loop_wrap = true",
      "keys = ",
    ]
      .map((line) => `tracks/${index}/${line}`)
      .join("\n");
  const TRACKS = `${header(0, "value", ".:position:x")}{
"times": PackedFloat32Array(0, 1),
"transitions": PackedFloat32Array(1, 1),
"update": 0,
"values": [0.0, 8.0]
}
${header(1, "scale_3d", ".")}PackedFloat32Array(0.1, 1, 1, 1, 1)
${header(2, "method", ".")}{
"times": PackedFloat32Array(1),
"transitions": PackedFloat32Array(1),
"values": [{
"args": [],
"method": &"hide"
}]
}
`;
  const SCENE = `[gd_scene format=3]

[sub_resource type="Animation" id="go"]
${TRACKS}
[sub_resource type="AnimationLibrary" id="all"]
_data = {
&"go": SubResource("go")
}

[node name="Root" type="Node3D"]

[node name="Player" type="AnimationPlayer" parent="."]
`;

  it.each(['libraries/ = SubResource("all")', 'libraries = {\n"": SubResource("all")\n}'])(
    "reads %j, and plays in the editor only when asked",
    async (libraries) => {
      const scene = `${SCENE}${libraries}\nautoplay = &"go"\n`;
      const { root, text } = await openEditor({ "a.tscn": scene }, "a.tscn");
      const player = root().getNode<AnimationPlayer>("Player");
      expect([player.isPlaying(), text()]).toEqual([false, scene]);
      player.play("go");
      player.advance(0.5);
      expect((root() as Node3D).position.x).toBe(4);
    },
  );

  it("writes what code has built as Godot does", async () => {
    const { root, text } = await openEditor(
      { "a.tscn": SCENE.replace(/\[sub[^]*?(?=\[node)/, "") },
      "a.tscn",
    );
    const go = slide();
    go.trackSetPath(go.addTrack(Animation.TYPE_METHOD), ".");
    go.trackInsertKey(1, 1, { method: "hide", args: [] });
    go.trackSetPath(go.addTrack(Animation.TYPE_SCALE_3D, 1), ".");
    go.scaleTrackInsertKey(1, 0.1, Vector3.ONE);
    go.removeTrack(go.addTrack(Animation.TYPE_VALUE, 0));
    const library = new AnimationLibrary();
    library.addAnimation("go", go);
    root().getNode<AnimationPlayer>("Player").addAnimationLibrary("", library);
    expect(
      text()
        .replace(/AnimationLibrary_\w+/g, "all")
        .replace(/Animation_\w+/g, "go"),
    ).toBe(`${SCENE}libraries/ = SubResource("all")\n`);
  });
});
