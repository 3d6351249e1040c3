import type { Pixels } from "./image-pixels";

const missing = (): never => {
  throw new Error("This game was started without the PNG codec, since none of its scripts names Image.");
};

/** Filled in by image-png.ts, which a game downloads only if it needs it. */
export const pngCodec: { encode(pixels: Pixels): Uint8Array; decode(file: Uint8Array): Pixels } = {
  encode: missing,
  decode: missing,
};
