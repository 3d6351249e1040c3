import { emit } from "../../core/connections";
import { Engine } from "../../core/engine";
import { pushWarning } from "../../core/log";
import type { Node } from "../../core/node";
import * as lifecycle from "../../core/node-lifecycle";
import { STATE } from "../../core/object-state";
import { type AudioStream, LOOP, SOUND } from "./audio-stream";

/** On an audio player: its `Playback`. */
export const PLAYBACK = Symbol("playback");

/** The factors for the left and the right speaker. */
export type Gains = readonly [left: number, right: number];

/** What the three kinds of audio player have in common. */
export interface Player extends Node {
  readonly stream: AudioStream | null;
  readonly pitchScale: number;
  readonly maxPolyphony: number;
  readonly autoplay: boolean;
}

/** One playing of a stream. */
export interface Voice {
  readonly stream: AudioStream;
  /** The second at which it was started, or last paused. */
  from: number;
  position: number;
  /** Set by the back end while the voice is heard: gives its position by the speakers' clock. */
  clock?: () => number | undefined;
}

/** The playbacks that have voices and are not paused. The back end makes these heard. */
export const SOUNDING = new Set<Playback>();

const warnedOf = new WeakSet<AudioStream>();

/** The voices of one audio player. They run by the game's clock for as long as no back end plays them. */
export class Playback {
  voices: readonly Voice[] = [];
  #isPaused = false;

  constructor(
    readonly player: Player,
    readonly gains: () => Gains,
  ) {}

  get isPlaying(): boolean {
    return SOUNDING.has(this);
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  set isPaused(value: boolean) {
    if (value) for (const voice of this.voices) voice.from = voice.position;
    this.#update(this.voices, value || !this.player.isInsideTree());
  }

  get position(): number {
    return this.voices.at(-1)?.position ?? 0;
  }

  play(seconds: number): void {
    const { player } = this;
    const { stream } = player;
    if (!Number.isFinite(seconds)) throw new RangeError(`"${player.name}" cannot play from ${seconds}.`);
    if (!player.isInsideTree())
      throw new Error(`"${player.name}" can only play inside a tree. Call addChild first, or set autoplay.`);
    if (!stream) return;
    if (!stream[SOUND] && (stream.isBuiltIn() || stream[STATE].missing)) {
      const reason = stream[STATE].missing ?? "Only .wav, .ogg and .mp3 files can be played.";
      if (!warnedOf.has(stream))
        pushWarning(`"${player.name}" cannot play its ${stream.getClass()}. ${reason}`);
      warnedOf.add(stream);
      return;
    }
    const from = wrapped(stream, Math.max(seconds, 0));
    const voices = [...this.voices, { stream, from, position: from }];
    this.#update(voices.slice(-Math.max(player.maxPolyphony, 1)), false);
  }

  seek(seconds: number): void {
    if (!this.voices.length || !this.player.isInsideTree()) return;
    const { isPaused } = this;
    this.stop();
    this.play(seconds);
    this.isPaused = isPaused;
  }

  stop(): void {
    this.#update([], false);
  }

  notified(what: number): void {
    const { player } = this;
    if (what === lifecycle.INTERNAL_PROCESS) this.#advance();
    else if (what === lifecycle.PAUSED || what === lifecycle.EXIT_TREE) this.isPaused = true;
    else if (what === lifecycle.UNPAUSED) this.isPaused = false;
    else if (what === lifecycle.ENTER_TREE) {
      if (player.autoplay && !Engine.isEditorHint()) this.play(0);
      this.isPaused = !player.canProcess();
    }
  }

  /** A voice is dropped in the frame after its end, so the back end sees even one that is shorter than a frame. */
  #advance(): void {
    const passed = this.player.getTree()[lifecycle.PROCESSING].clockDelta * this.player.pitchScale;
    const going = this.voices.filter((voice) => {
      const { stream } = voice;
      if (!stream[SOUND]) return !stream[STATE].missing;
      if (!stream[LOOP]() && voice.position >= stream.getLength()) return false;
      voice.position = wrapped(stream, voice.clock?.() ?? voice.position + passed);
      return true;
    });
    if (going.length === this.voices.length) return;
    this.#update(going, false);
    emit(this.player, "finished");
  }

  #update(voices: readonly Voice[], isPaused: boolean): void {
    this.voices = voices;
    this.#isPaused = isPaused && voices.length > 0;
    const isSounding = voices.length > 0 && !isPaused;
    SOUNDING[isSounding ? "add" : "delete"](this);
    lifecycle.setInternalProcess(this.player, isSounding);
  }
}

/** Refuses a `pitchScale` at which nothing could play. */
export function checkPitch(_player: unknown, pitch: number): void {
  if (!(pitch > 0 && pitch < Infinity)) throw new RangeError(`"pitch_scale" must be above 0, not ${pitch}.`);
}

function wrapped(stream: AudioStream, position: number): number {
  const loop = stream[LOOP]();
  if (!loop) return Math.min(position, stream[SOUND]?.seconds ?? Infinity);
  const [from, to] = loop;
  return position < to ? position : from + ((position - from) % (to - from));
}
