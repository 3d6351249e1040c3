import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { dbToLinear, linearToDb } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import type { AudioStream } from "./audio-stream";
import { checkPitch, type Gains, Playback, PLAYBACK } from "./playback";

/** Plays a sound that comes from no place, such as music. */
@engineClass()
export class AudioStreamPlayer extends Node {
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

  /** How many times it can sound at once. One more `play` cuts off the oldest. */
  @property({ range: "1,128,1,or_greater" })
  accessor maxPolyphony: int = 1;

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

function gainsOf({ volumeLinear }: AudioStreamPlayer): Gains {
  return [volumeLinear, volumeLinear];
}
