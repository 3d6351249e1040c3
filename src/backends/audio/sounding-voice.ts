import { LOOP } from "../../scene/audio/audio-stream";
import type { Gains, Voice } from "../../scene/audio/playback";

/** The time constant, in seconds, of a change of volume. A sudden one would click. */
const SMOOTHING = 0.005;

/** One voice in Web Audio: a source, and a gain for each speaker. */
export class SoundingVoice {
  readonly #voice: Voice;
  readonly #context: BaseAudioContext;
  readonly #source: AudioBufferSourceNode;
  readonly #sides: GainNode[];
  /** The stream's position at `#time` of the context. */
  #position: number;
  #time: number;

  constructor(voice: Voice, buffer: AudioBuffer, from: number, gains: Gains, output: AudioNode) {
    const { context } = output;
    const source = new AudioBufferSourceNode(context, { buffer });
    const splitter = source.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    const merger = new ChannelMergerNode(context, { numberOfInputs: 2 });
    this.#sides = gains.map((gain, side) => {
      const node = new GainNode(context, { gain: audible(gain) });
      splitter.connect(node, Math.min(side, buffer.numberOfChannels - 1)).connect(merger, 0, side);
      return node;
    });
    merger.connect(output);
    source.onended = () => merger.disconnect();
    source.start(0, from);
    this.#voice = voice;
    this.#context = context;
    this.#source = source;
    this.#position = from;
    this.#time = context.currentTime;
    voice.clock = () => (context.state === "running" ? this.#positionNow() : undefined);
  }

  update(gains: Gains, pitch: number): void {
    const [source, loop] = [this.#source, this.#voice.stream[LOOP]()];
    this.#position = this.#positionNow();
    this.#time = this.#context.currentTime;
    if (loop && this.#position >= loop[1])
      this.#position = loop[0] + ((this.#position - loop[0]) % (loop[1] - loop[0]));
    source.playbackRate.value = pitch;
    source.loop = !!loop;
    if (loop) [source.loopStart, source.loopEnd] = loop;
    this.#fadeTo(gains);
  }

  stop(): void {
    this.#voice.clock = undefined;
    this.#fadeTo([0, 0]);
    this.#source.stop(this.#context.currentTime + SMOOTHING * 6);
  }

  #positionNow(): number {
    return this.#position + (this.#context.currentTime - this.#time) * this.#source.playbackRate.value;
  }

  #fadeTo(gains: Gains): void {
    this.#sides.forEach(({ gain }, side) => {
      const wanted = audible(gains[side]);
      if (gain.value !== Math.fround(wanted))
        gain.setTargetAtTime(wanted, this.#context.currentTime, SMOOTHING);
    });
  }
}

/** Web Audio throws at a gain that is not finite, which a node at no finite place would give. */
function audible(gain: number): number {
  return Number.isFinite(Math.fround(gain)) ? gain : 0;
}
