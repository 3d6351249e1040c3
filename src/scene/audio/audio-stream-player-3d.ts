import { engineClass, property } from "../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { clampf, dbToLinear, linearToDb } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { Node3D } from "../3d/node-3d";
import type { AudioStream } from "./audio-stream";
import { checkPitch, type Gains, Playback, PLAYBACK } from "./playback";

/** Plays a sound that fades with its distance from the camera, and is heard on its side. */
@engineClass()
export class AudioStreamPlayer3D extends Node3D {
  /** Twice as far is half as loud. */
  static readonly ATTENUATION_INVERSE_DISTANCE = 0;
  /** Twice as far is a quarter as loud. */
  static readonly ATTENUATION_INVERSE_SQUARE_DISTANCE = 1;
  /** Twice as far is about a fifth as loud. */
  static readonly ATTENUATION_LOGARITHMIC = 2;
  /** Only `maxDistance` fades it. */
  static readonly ATTENUATION_DISABLED = 3;

  readonly [PLAYBACK]: Playback = new Playback(this, () => gainsOf(this));

  /** The sound to play. Changing it stops what is playing. */
  @property()
  accessor stream: AudioStream | null = null;

  /** How it fades with distance: an `ATTENUATION_*`. */
  @property({ choices: "Inverse,Inverse Square,Logarithmic,Disabled" })
  accessor attenuationModel: int = 0;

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

  /** The distance at which it is as loud as `volumeDb` says. */
  @property({ range: "0.1,100,0.01,or_greater" })
  accessor unitSize: float = 10;

  /** The loudest that it gets, however near it is. */
  @property({ range: "-24,6,0.001,suffix:dB" })
  accessor maxDb: float = 3;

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

  /** The distance at which it has faded to nothing. 0 sets no limit. */
  @property({ range: "0,4096,0.01,or_greater,suffix:m" })
  accessor maxDistance: float = 0;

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

/** The power of the distance that each attenuation model divides by. */
const FALLOFFS = [1, 2, Math.LN10, 0];

function gainsOf(player: AudioStreamPlayer3D): Gains {
  const camera = player.getViewport()?.getCamera3D();
  if (!camera) return [0, 0];
  const place = camera.globalTransform.orthonormalized().affineInverse().mul(player.globalPosition);
  const distance = place.length();
  const falloff = (distance / player.unitSize + 1e-5) ** (FALLOFFS[player.attenuationModel] ?? 0);
  const reach = player.maxDistance > 0 ? Math.max(1 - distance / player.maxDistance, 0) : 1;
  const volume = Math.min(player.volumeLinear / falloff, dbToLinear(player.maxDb)) * reach;
  // The share of its power that the far speaker keeps, when the sound is straight to one side.
  const leak = clampf(1 - player.panningStrength / 2, 0, 1) ** 2;
  const side = ((place.x / (Math.hypot(place.x, place.z) || 1)) * (1 - leak)) / (1 + leak);
  return [volume * Math.sqrt((1 - side) / 2), volume * Math.sqrt((1 + side) / 2)];
}
