import { decode, encode, hasPngSignature } from "fast-png";
import { PIXEL_FORMATS, type PixelFormat, Pixels } from "./image-pixels";
import { pngCodec } from "./png-port";

/** PNG's layouts, by their count of channels less one. */
const LAYOUTS = ["l", "la", "rgb", "rgba"].map(
  (channels) => PIXEL_FORMATS.find((format) => format.channels === channels) as PixelFormat,
);

/** A picture as a PNG file. */
function encodePng(pixels: Pixels): Uint8Array {
  const layout = LAYOUTS.includes(pixels.format) ? pixels.format : LAYOUTS[3];
  const { width, height, bytes } = pixels.converted(layout);
  return encode({ width, height, data: bytes, channels: layout.channels.length });
}

/** The picture in a PNG file, at 8 bits a channel. Throws if it is something else, or damaged. */
function decodePng(file: Uint8Array): Pixels {
  if (!hasPngSignature(file)) throw new Error("Only the pixels of a PNG file can be read.");
  const { width, height, data, depth, channels, palette, transparency } = decode(file);
  const isIndexed = palette && channels === 1;
  const count = isIndexed ? palette[0].length : channels + (transparency ? 1 : 0);
  const pixels = new Pixels(width, height, LAYOUTS[count - 1]);
  const largest = 2 ** depth - 1;
  // Below 8 bits, samples are packed, and each row starts on a new byte.
  const sample = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? data[(y * width + x) * channels + channel]
      : (data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) % 8))) &
        largest;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += count) {
      if (isIndexed) {
        pixels.bytes.set(palette[sample(x, y, 0)], at);
        continue;
      }
      for (let channel = 0; channel < channels; channel++)
        pixels.bytes[at + channel] = Math.round((sample(x, y, channel) * 255) / largest);
      if (transparency)
        pixels.bytes[at + channels] = transparency.every((key, n) => key === sample(x, y, n)) ? 0 : 255;
    }
  }
  return pixels;
}

Object.assign(pngCodec, { encode: encodePng, decode: decodePng });
