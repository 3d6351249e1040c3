import { onChange } from "../../core/changes";
import { pushWarning } from "../../core/log";
import { PROCESSING } from "../../core/node-lifecycle";
import { NODE, subtreeOf } from "../../core/node-state";
import type { SceneTree } from "../../core/scene-tree";
import { messageOf } from "../../format/problem";
import { AudioServer } from "../../scene/audio/audio-server";
import { type AudioStream, type EncodedSound, SOUND } from "../../scene/audio/audio-stream";
import { type Gains, type Playback, PLAYBACK, SOUNDING, type Voice } from "../../scene/audio/playback";
import { SoundingVoice } from "./sounding-voice";

/** The events after which a browser lets a page make sound. */
const GESTURES = ["keydown", "pointerdown", "pointerup", "touchend"];
/** A voice that has run silently for no more seconds than this is still played from its start. */
const LATE_START = 0.25;

/** Makes the audio players of a tree heard. `setSuspended` holds all sound while the game's frames are stopped. */
export function startAudio(tree: SceneTree): { setSuspended(isSuspended: boolean): void; dispose(): void } {
  /** Undefined while a sound is being decoded, and null if it cannot be. */
  const buffers = new WeakMap<EncodedSound, AudioBuffer | null | undefined>();
  const heard = new Map<Voice, SoundingVoice>();
  let context: AudioContext | undefined;
  let [isSuspended, isDisposed] = [false, false];

  /** A game with no sound opens no audio device. */
  const open = (): AudioContext => {
    if (context) return context;
    context = new AudioContext();
    if (isSuspended) follow();
    return context;
  };

  const follow = (): void => void context?.[isSuspended ? "suspend" : "resume"]().catch(() => {});

  const bufferOf = (stream: AudioStream | null): AudioBuffer | null | undefined => {
    const sound = stream?.[SOUND];
    if (!sound) return null;
    if (buffers.has(sound)) return buffers.get(sound);
    buffers.set(sound, undefined);
    // Decoding takes the bytes away, so it gets a copy.
    open()
      .decodeAudioData(new Uint8Array(sound.bytes).buffer)
      .then(
        (buffer) => buffers.set(sound, buffer),
        (error: unknown) => {
          buffers.set(sound, null);
          if (!isDisposed)
            pushWarning(`This browser cannot play ${stream.resourcePath}: ${messageOf(error)}`);
        },
      );
    return undefined;
  };

  const decodeAhead = (object: object): void => {
    const player = (object as { [PLAYBACK]?: Playback })[PLAYBACK]?.player;
    if (player?.[NODE].tree === tree) bufferOf(player.stream);
  };

  const begin = (voice: Voice, gains: Gains, pitch: number): SoundingVoice | undefined => {
    const buffer = bufferOf(voice.stream);
    voice.clock = undefined;
    if (buffer === null || context?.state !== "running") return undefined;
    const isFresh =
      Math.abs(voice.position - voice.from) <= (LATE_START + tree[PROCESSING].clockDelta) * pitch;
    if (isFresh) voice.position = voice.from;
    if (buffer) return new SoundingVoice(voice, buffer, voice.position, gains, context.destination);
    // It waits for the decoder, so that its start is not lost.
    voice.clock = () => voice.position;
    return undefined;
  };

  const mix = (): void => {
    const master = AudioServer.isBusMute(0) ? 0 : AudioServer.getBusVolumeLinear(0);
    const ended = new Map(heard);
    for (const { player, voices, gains: gainsOf } of SOUNDING) {
      if (player[NODE].tree !== tree) continue;
      const [left, right] = gainsOf();
      const gains: Gains = [left * master, right * master];
      for (const voice of voices) {
        const sounding = heard.get(voice) ?? begin(voice, gains, player.pitchScale);
        if (!sounding) continue;
        sounding.update(gains, player.pitchScale);
        heard.set(voice, sounding);
        ended.delete(voice);
      }
    }
    for (const [voice, sounding] of ended) {
      sounding.stop();
      heard.delete(voice);
    }
  };

  tree[PROCESSING].addTicker({
    tick(_delta, isPhysics) {
      if (!isPhysics && !isDisposed && (SOUNDING.size || heard.size)) mix();
      return !isDisposed;
    },
  });
  subtreeOf(tree.root).forEach(decodeAhead);
  const stopListening = onChange((change) => {
    if (change.kind === "entered" || (change.kind === "property" && change.name === "stream"))
      decodeAhead(change.object);
  });
  for (const type of GESTURES) window.addEventListener(type, follow, true);

  return {
    setSuspended(value) {
      isSuspended = value;
      follow();
    },
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      stopListening();
      for (const type of GESTURES) window.removeEventListener(type, follow, true);
      void context?.close();
    },
  };
}
