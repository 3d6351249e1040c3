import { expect, it, onTestFinished, vi } from "vitest";
import { setEditorHint } from "../../core/engine";
import { PROCESSING } from "../../core/node-lifecycle";
import { SceneTree } from "../../core/scene-tree";
import { Transform2D, Vector2, Vector3 } from "../../variant";
import { Camera3D } from "../3d";
import { SubViewport } from "../viewport";
import {
  AudioServer,
  AudioStreamOggVorbis,
  AudioStreamPlayer,
  AudioStreamPlayer2D,
  AudioStreamPlayer3D,
} from ".";
import { SOUND } from "./audio-stream";
import { PLAYBACK } from "./playback";

function stage<Kind extends AudioStreamPlayer | AudioStreamPlayer2D | AudioStreamPlayer3D>(player: Kind) {
  const root = new SubViewport();
  const tree = new SceneTree(root);
  const stream = new AudioStreamOggVorbis();
  stream[SOUND] = { bytes: new Uint8Array(), seconds: 1, sampleRate: 8000 };
  player.stream = stream;
  root.addChild(player);
  const finished = vi.fn();
  player.finished.connect(finished);
  const step = (...frames: number[]) => frames.forEach((seconds) => tree[PROCESSING].step(seconds));
  return { root, tree, stream, player, finished, step };
}

it("plays at its pitch by the game's clock, and finishes once", () => {
  const { player, finished, step } = stage(new AudioStreamPlayer());
  player.pitchScale = 2;
  player.play(0.25);
  step(0.25);
  expect([player.playing, player.getPlaybackPosition()]).toEqual([true, 0.75]);
  step(0.25, 0.25, 0.25);
  expect([player.playing, finished.mock.calls.length]).toEqual([false, 1]);
});

it("loops from the offset, and does not finish when it is stopped", () => {
  const { player, stream, finished, step } = stage(new AudioStreamPlayer());
  Object.assign(stream, { loop: true, loopOffset: 0.5 });
  player.play();
  step(1, 0.25);
  expect(player.getPlaybackPosition()).toBe(0.75);
  player.stop();
  step(1);
  expect(finished).not.toHaveBeenCalled();
});

it("holds its place while the tree is paused, and outside the tree", () => {
  const { root, tree, player, step } = stage(new AudioStreamPlayer());
  player.play();
  tree.paused = true;
  player.seek(0.5);
  step(5);
  expect(player.streamPaused).toBe(true);
  tree.paused = false;
  root.removeChild(player);
  expect(player.playing).toBe(false);
  root.addChild(player);
  step(0.25);
  expect(player.getPlaybackPosition()).toBe(0.75);
});

it("cuts off the oldest voice beyond its polyphony", () => {
  const { player } = stage(Object.assign(new AudioStreamPlayer(), { maxPolyphony: 2 }));
  for (const from of [0.1, 0.2, 0.3]) player.play(from);
  expect(player[PLAYBACK].voices.map(({ position }) => position)).toEqual([0.2, 0.3]);
});

it.each([true, false])("autoplays only in a game (editor: %s)", (isEditor) => {
  setEditorHint(isEditor);
  onTestFinished(() => setEditorHint(false));
  expect(stage(Object.assign(new AudioStreamPlayer(), { autoplay: true })).player.playing).toBe(!isEditor);
});

it("fades and pans in 2D from the centre of what is seen", () => {
  const { root, player } = stage(new AudioStreamPlayer2D());
  player.position = new Vector2(1256, 256);
  expect(player[PLAYBACK].gains()).toEqual([0.125, 0.375]);
  root.canvasTransform = Transform2D.IDENTITY.translated(new Vector2(-1000, 0));
  expect(player[PLAYBACK].gains()).toEqual([0.5, 0.5]);
});

it("fades and pans in 3D from the camera", () => {
  const { root, player } = stage(new AudioStreamPlayer3D());
  expect(player[PLAYBACK].gains()).toEqual([0, 0]);
  root.addChild(new Camera3D());
  player.position = new Vector3(-20, 0, 0);
  const [left, right] = player[PLAYBACK].gains();
  expect(Math.hypot(left, right)).toBeCloseTo(0.5);
  expect(left / right).toBeCloseTo(2);
});

it("refuses what cannot play", () => {
  expect(() => new AudioStreamPlayer().play()).toThrow("inside a tree");
  expect(() => (new AudioStreamPlayer().pitchScale = 0)).toThrow("above 0");
  expect(() => AudioServer.setBusMute(AudioServer.getBusIndex("Music"), true)).toThrow("no audio bus");
});
