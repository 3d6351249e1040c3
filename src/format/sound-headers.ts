/** What a sound file says of itself, without being decoded. */
export interface SoundHeader {
  seconds: number;
  sampleRate: number;
  /** The first and last sample of the loop that a WAV file marks. */
  loop?: [begin: number, end: number];
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const hasText = (bytes: Uint8Array, at: number, text: string): boolean =>
  [...text].every((letter, offset) => bytes[at + offset] === letter.charCodeAt(0));

/** Throws if the bytes are not a WAV file. */
export function readWavHeader(bytes: Uint8Array): SoundHeader {
  const view = viewOf(bytes);
  const word = (at: number): number => view.getUint32(at, true);
  const chunks = new Map<string, { start: number; size: number }>();
  if (hasText(bytes, 0, "RIFF") && hasText(bytes, 8, "WAVE")) {
    for (let at = 12; at + 8 <= bytes.length;) {
      const [start, size] = [at + 8, Math.min(word(at + 4), bytes.length - at - 8)];
      chunks.set(String.fromCharCode(...bytes.subarray(at, at + 4)), { start, size });
      at = start + size + (size % 2);
    }
  }
  const [format, data, sampler] = ["fmt ", "data", "smpl"].map((name) => chunks.get(name));
  if (!format || format.size < 16 || !data || !word(format.start + 8))
    throw new Error("It is not a WAV file.");
  const hasLoop = sampler && sampler.size >= 60 && word(sampler.start + 28) > 0;
  return {
    seconds: data.size / word(format.start + 8),
    sampleRate: word(format.start + 4),
    loop: hasLoop ? [word(sampler.start + 44), word(sampler.start + 48)] : undefined,
  };
}

/** Throws if the bytes are not an Ogg Vorbis file. */
export function readOggHeader(bytes: Uint8Array): SoundHeader {
  const view = viewOf(bytes);
  let [sampleRate, samples] = [0, 0];
  for (let at = 0; at + 27 <= bytes.length && hasText(bytes, at, "OggS");) {
    const body = at + 27 + bytes[at + 26];
    if (!at && hasText(bytes, body, "\x01vorbis") && body + 16 <= bytes.length)
      sampleRate = view.getUint32(body + 12, true);
    samples = Math.max(samples, Number(view.getBigInt64(at + 6, true)));
    at = bytes.subarray(at + 27, body).reduce((end, size) => end + size, body);
  }
  if (!sampleRate) throw new Error("It is not an Ogg Vorbis file.");
  return { seconds: samples / sampleRate, sampleRate };
}

/** Layer III's kilobits a second, for MPEG 1 and for the later versions. */
const BIT_RATES = [
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];

/** Counts the frames, since their bit rate may vary. Throws if the bytes are not an MP3 file. */
export function readMp3Header(bytes: Uint8Array): SoundHeader {
  let [sampleRate, seconds] = [0, 0];
  let at = hasText(bytes, 0, "ID3")
    ? bytes.subarray(6, 10).reduce((size, part) => size * 128 + part) + 10
    : 0;
  while (at + 4 <= bytes.length) {
    const isFrame = bytes[at] === 0xff && (bytes[at + 1] & 0xe6) === 0xe2;
    const [version, details] = [(bytes[at + 1] >> 3) & 3, bytes[at + 2]];
    const rate = isFrame && [44100, 48000, 32000][(details >> 2) & 3] / [4, NaN, 2, 1][version];
    const kilobits = BIT_RATES[version === 3 ? 0 : 1][details >> 4];
    if (!rate || !kilobits) {
      at++;
      continue;
    }
    const samples = version === 3 ? 1152 : 576;
    sampleRate ||= rate;
    seconds += samples / rate;
    at += Math.floor((samples * kilobits * 125) / rate) + ((details >> 1) & 1);
  }
  if (!sampleRate) throw new Error("It is not an MP3 file.");
  return { seconds, sampleRate };
}
