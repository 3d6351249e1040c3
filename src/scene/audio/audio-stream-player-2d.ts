import { engineClass, property } from "../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { clampf, dbToLinear, linearToDb } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { Node2D } from "../2d/node-2d";
import type { AudioStream } from "./audio-stream";
import { checkPitch, type Gains, Playback, PLAYBACK } from "./playback";

/** Plays a sound that fades with its distance from the centre of the screen, and is heard on its side. */
@engineClass()
export class AudioStreamPlayer2D extends Node2D {
  readonly [PLAYBACK]: Playback = new Playback(this, () => gainsOf(this));

  /** The sound to play. Changing it stops what is playing. */
  @property()
  accessor stream: AudioStream | null = null;

  /** The volume in decibels: 0 leaves the sound as it is, and -6 halves it. */
  @property({ range: "-80,24,0.001,suffix:dB" })
  accessor volumeDb: float = 0;

  /** `volumeDb` as a factor. */
  @property({ alias: true, shown: false })
  get volumeLinear(): float {
    return dbToLinear(this.volumeDb);
  }

  set volumeLinear(value: float) {
    this.volumeDb = linearToDb(value);
  }

  /** The speed, and with it the pitch: 2 is an octave higher. */
  @property({ range: "0.01,4,0.01,or_greater", before: checkPitch })
  accessor pitchScale: float = 1;

  /** Whether it is playing and not paused. Setting it calls `play` or `stop`. */
  @property({ alias: true, shown: false })
  get playing(): boolean {
    return this[PLAYBACK].isPlaying;
  }

  set playing(value: boolean) {
    if (value) this.play();
    else this.stop();
  }

  /** Whether it plays on entering the tree of a game. */
  @property({ getter: "isAutoplayEnabled" })
  accessor autoplay: boolean = false;

  /** Holds what is playing at its place. Pausing the tree, or leaving it, sets this too. */
  @property({ alias: true, shown: false, getter: "getStreamPaused" })
  get streamPaused(): boolean {
    return this[PLAYBACK].isPaused;
  }

  set streamPaused(value: boolean) {
    this[PLAYBACK].isPaused = value;
  }

  /** The distance in pixels at which it is no longer heard. */
  @property({ range: "1,4096,1,or_greater,suffix:px" })
  accessor maxDistance: float = 2000;

  /** The exponent of the fading: above 1 it fades sooner. */
  @property({ range: "0,16,0.01,or_greater" })
  accessor attenuation: float = 1;

  /** How many times it can sound at once. One more `play` cuts off the oldest. */
  @property({ range: "1,128,1,or_greater" })
  accessor maxPolyphony: int = 1;

  /** How far the sound moves to the speaker on its side. 0 keeps it in the middle. */
  @property({ range: "0,3,0.01,or_greater" })
  accessor panningStrength: float = 1;

  /** Emitted when a sound has played to its end, but not by `stop` or by one that loops. */
  get finished(): Signal {
    return new Signal(this, "finished");
  }

  /** Plays the stream from a second. The node must be in a tree. */
  play(fromPosition: float = 0): void {
    this[PLAYBACK].play(fromPosition);
  }

  /** Goes on from another second. If nothing is playing or paused, nothing happens. */
  seek(toPosition: float): void {
    this[PLAYBACK].seek(toPosition);
  }

  /** Stops all its sounds. */
  stop(): void {
    this[PLAYBACK].stop();
  }

  /** The second that its latest sound has reached, or 0. */
  getPlaybackPosition(): float {
    return this[PLAYBACK].position;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    this[PLAYBACK].notified(what);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "stream") this[PLAYBACK].stop();
  }
}

function gainsOf(player: AudioStreamPlayer2D): Gains {
  const viewport = player.getViewport();
  if (!viewport) return [0, 0];
  const { size } = viewport.getVisibleRect();
  const [toScreen, centre, place] = [viewport.canvasTransform, size.div(2), player.globalPosition];
  const nearness = 1 - place.distanceTo(toScreen.affineInverse().mul(centre)) / player.maxDistance;
  const volume = nearness > 0 ? nearness ** player.attenuation * player.volumeLinear : 0;
  const side = clampf((toScreen.mul(place).x - centre.x) / size.x, -1, 1);
  const right = clampf(0.5 + (side * player.panningStrength) / 4, 0, 1);
  return [volume * (1 - right), volume * right];
}
