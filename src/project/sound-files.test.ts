import { expect, it } from "vitest";
import { openEditor } from "../editor/open-editor.test-support";
import type { AudioStream } from "../scene";
import { LOOP } from "../scene/audio/audio-stream";
import { load } from "./load";

const words = (...numbers: number[]) => Buffer.from(new Uint32Array(numbers).buffer);
const join = (...parts: (string | Buffer)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const chunk = (name: string, body: Buffer) => join(name, words(body.length), body);
const wav = (...more: Buffer[]) =>
  chunk(
    "RIFF",
    join(
      "WAVE",
      chunk("fmt ", words(0x10001, 8000, 8000, 0x80001)),
      chunk("data", Buffer.alloc(4000)),
      ...more,
    ),
  );
const page = (samples: number, body: Buffer) =>
  join("OggS\0\0", words(samples, 0, 0, 0, 0), Buffer.from([1, body.length]), body);
const OGG = join(page(0, join("\x01vorbis\0\0\0\0\x01", words(8000))), page(16000, words(0)));
const MP3_FRAME = join(Buffer.from([0xff, 0xfb, 0x94, 0]), Buffer.alloc(380));
const MP3 = join("ID3\x03\0\0\0\0\0\x02..", ...Array<Buffer>(125).fill(MP3_FRAME));
const MARKED = wav(chunk("smpl", words(0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1000, 2000, 0, 0)));

async function open(name: string, bytes: Buffer, settings = "") {
  const { editor, output } = await openEditor({
    [name]: bytes,
    [`${name}.import`]: `[params]\n${settings}\n`,
  });
  const stream = load<AudioStream>(`res://${name}`);
  await editor.whenIdle();
  return { stream, output };
}

it.each([
  { name: "plain.wav", bytes: wav(), seconds: 0.5 },
  { name: "marked.wav", bytes: MARKED, seconds: 0.5, loop: [0.125, 0.25] },
  { name: "disabled.wav", bytes: MARKED, settings: "edit/loop_mode=1", seconds: 0.5 },
  { name: "forward.wav", bytes: wav(), settings: "edit/loop_mode=2", seconds: 0.5, loop: [0, 0.5] },
  { name: "music.ogg", bytes: OGG, settings: "loop=true\nloop_offset=0.5", seconds: 2, loop: [0.5, 2] },
  { name: "tagged.mp3", bytes: MP3, seconds: 3 },
])("reads the length and loop of $name", async ({ name, bytes, settings, seconds, loop }) => {
  const { stream } = await open(name, bytes, settings);
  expect(stream.getLength()).toBeCloseTo(seconds);
  expect(stream[LOOP]()).toEqual(loop);
});

it.each(["wav", "ogg", "mp3"])("names a .%s file that holds no sound", async (extension) => {
  const { output } = await open(`noise.${extension}`, Buffer.from("RIFF, but not much else"));
  expect(output()).toMatch(/noise\..*Cannot read this sound: It is not a/);
});
