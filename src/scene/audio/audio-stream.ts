import { engineClass, property } from "../../core/declare";
import { COPY_CONTENT, Resource } from "../../core/resource";
import type { float, int } from "../../variant/variant-type";

/** A sound as its file holds it. The back end decodes it. */
export interface EncodedSound {
  readonly bytes: Uint8Array;
  readonly seconds: number;
  readonly sampleRate: number;
}

/** On an `AudioStream`: its `EncodedSound`, once that has arrived. */
export const SOUND = Symbol("sound");
/** On an `AudioStream`: gives the seconds between which it repeats, if it does. */
export const LOOP = Symbol("loop");

export type Loop = readonly [from: number, to: number];

/** A sound. In the editor, one from a file arrives a moment after it is loaded, and then emits `changed`. */
@engineClass({ abstract: true })
export class AudioStream extends Resource {
  [SOUND]: EncodedSound | undefined;

  /** The length in seconds; 0 until the sound has arrived. */
  getLength(): float {
    return this[SOUND]?.seconds ?? 0;
  }

  [LOOP](): Loop | undefined {
    return undefined;
  }

  [COPY_CONTENT](source: AudioStream): void {
    this[SOUND] = source[SOUND];
  }
}

/** A sound from a .wav file. */
@engineClass({ abstract: true })
export class AudioStreamWAV extends AudioStream {
  /** It plays once. */
  static readonly LOOP_DISABLED = 0;
  /** It repeats from `loopBegin` to `loopEnd`. */
  static readonly LOOP_FORWARD = 1;

  /** Whether it repeats. */
  @property({ choices: "Disabled,Forward" })
  accessor loopMode: int = 0;

  /** The sample that each repeat starts at. */
  @property()
  accessor loopBegin: int = 0;

  /** The sample that each repeat ends at. 0 is the end of the sound. */
  @property()
  accessor loopEnd: int = 0;

  /** The samples in a second. */
  @property({ alias: true })
  get mixRate(): int {
    return this[SOUND]?.sampleRate ?? 44100;
  }

  [LOOP](): Loop | undefined {
    const end = this.loopEnd > 0 ? this.loopEnd / this.mixRate : Infinity;
    return this.loopMode ? loopWithin(this, this.loopBegin / this.mixRate, end) : undefined;
  }
}

/** A sound from an .ogg file. */
@engineClass({ abstract: true })
export class AudioStreamOggVorbis extends AudioStream {
  /** Whether it repeats. */
  @property({ getter: "hasLoop" })
  accessor loop: boolean = false;

  /** The second that each repeat starts at. */
  @property()
  accessor loopOffset: float = 0;

  [LOOP](): Loop | undefined {
    return this.loop ? loopWithin(this, this.loopOffset) : undefined;
  }
}

/** A sound from an .mp3 file. */
@engineClass({ abstract: true })
export class AudioStreamMP3 extends AudioStream {
  /** Whether it repeats. */
  @property({ getter: "hasLoop" })
  accessor loop: boolean = false;

  /** The second that each repeat starts at. */
  @property()
  accessor loopOffset: float = 0;

  [LOOP](): Loop | undefined {
    return this.loop ? loopWithin(this, this.loopOffset) : undefined;
  }
}

function loopWithin(stream: AudioStream, from: number, to = Infinity): Loop | undefined {
  const end = Math.min(to, stream.getLength());
  return end > 0 ? [from > 0 && from < end ? from : 0, end] : undefined;
}
