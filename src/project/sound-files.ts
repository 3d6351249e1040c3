import { derive } from "../core/changes";
import type { Resource } from "../core/resource";
import { readMp3Header, readOggHeader, readWavHeader, type SoundHeader } from "../format/sound-headers";
import { AudioStreamMP3, AudioStreamOggVorbis, AudioStreamWAV, SOUND } from "../scene/audio/audio-stream";
import type { ImportSettings } from "./import-settings";

type Stream = AudioStreamWAV | AudioStreamOggVorbis | AudioStreamMP3;

/** The class of each kind of sound file and the reader of its header, by extension. */
export const SOUND_TYPES: Record<string, [new () => Stream, (bytes: Uint8Array) => SoundHeader]> = {
  wav: [AudioStreamWAV, readWavHeader],
  ogg: [AudioStreamOggVorbis, readOggHeader],
  mp3: [AudioStreamMP3, readMp3Header],
};

/** Gives a stream its file's sound, and the loop that its import settings ask for. */
export function fillSound(
  resource: Resource,
  bytes: Uint8Array,
  { seconds, sampleRate, loop }: SoundHeader,
  setting: ImportSettings,
): void {
  const stream = resource as Stream;
  const number = (name: string, fallback = 0): number => Number(setting(name) ?? fallback) || 0;
  stream[SOUND] = { bytes, seconds, sampleRate };
  derive(() => {
    if (!(stream instanceof AudioStreamWAV)) {
      stream.loop = !!setting("loop");
      stream.loopOffset = number("loop_offset");
      return;
    }
    // The importer's modes are: as the file marks it, disabled, and then the kinds of loop.
    const mode = number("edit/loop_mode");
    const fromEnd = (sample: number): number =>
      sample < 0 ? Math.round(seconds * sampleRate) + sample + 1 : sample;
    const asked = [number("edit/loop_begin"), number("edit/loop_end", -1)].map(fromEnd);
    const span = mode > 1 ? asked : mode === 0 ? loop : undefined;
    stream.loopMode = span ? AudioStreamWAV.LOOP_FORWARD : AudioStreamWAV.LOOP_DISABLED;
    [stream.loopBegin, stream.loopEnd] = span ?? [0, 0];
  });
}
