// Writes the sounds of the island sample: `node scripts/island-sounds.js`.
import fs from "node:fs";

const RATE = 16_000;
const FOLDER = new URL("../public/samples/island/sounds/", import.meta.url);

/** A fading tone that glides from one pitch to another, in hertz. */
function tone(seconds, from, to = from) {
  return fading(seconds, (time) => {
    const phase = 2 * Math.PI * time * (from + ((to - from) * time) / (2 * seconds));
    return 0.8 * Math.sin(phase) + 0.2 * Math.sin(3 * phase);
  });
}

/** Fading noise that gets duller, and is the same at each run. */
function hiss(seconds) {
  let level = 0;
  return fading(seconds, (time) => {
    const noise = (Math.sin(time * RATE * 12.9898) * 43758.5453) % 1;
    level += (noise - level) * (0.6 - (0.5 * time) / seconds);
    return 1.5 * level;
  });
}

function fading(seconds, wave) {
  return Array.from({ length: Math.round(seconds * RATE) }, (_, index) => {
    const time = index / RATE;
    return wave(time) * Math.min(time / 0.004, 1) * (1 - time / seconds) ** 1.5;
  });
}

/** A mono, 16-bit WAV file. */
function wavOf(samples) {
  const file = Buffer.alloc(44 + samples.length * 2);
  file.write("RIFF    WAVEfmt ");
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(1, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(RATE, 24);
  file.writeUInt32LE(RATE * 2, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.write("data", 36);
  file.writeUInt32LE(samples.length * 2, 40);
  samples.forEach((sample, index) => file.writeInt16LE(Math.round(sample * 12_000), 44 + index * 2));
  return file;
}

const sounds = {
  jump: [tone(0.14, 260, 520)],
  launch: [tone(0.45, 140, 900)],
  gem: [tone(0.06, 784), tone(0.22, 1175)],
  splash: [hiss(0.5)],
  win: [tone(0.12, 523), tone(0.12, 659), tone(0.12, 784), tone(0.5, 1047)],
  lose: [tone(0.2, 392), tone(0.2, 330), tone(0.5, 262, 220)],
};

fs.mkdirSync(FOLDER, { recursive: true });
for (const [name, parts] of Object.entries(sounds))
  fs.writeFileSync(new URL(`${name}.wav`, FOLDER), wavOf(parts.flat()));
