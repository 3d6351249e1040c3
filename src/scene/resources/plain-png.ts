import { joinBytes } from "../../variant/bytes";
import { PIXEL_FORMATS, type Pixels } from "./image-pixels";

const RGBA = PIXEL_FORMATS.find(({ channels }) => channels === "rgba")!;
const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const MAX_BLOCK = 0xffff;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/**
 * A picture as a PNG file that is not compressed, for handing to the browser. That is quicker than
 * compressing it, and spares a game the download of a codec.
 */
export function plainPng(pixels: Pixels): Uint8Array {
  const { width, height, bytes } = pixels.converted(RGBA);
  // Each row starts with a zero, for "no filter".
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(bytes.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return joinBytes([
    SIGNATURE,
    chunk("IHDR", [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]),
    chunk("IDAT", storedStream(rows)),
    chunk("IEND", []),
  ]);
}

/** A zlib stream of stored blocks, which ends in an Adler checksum. */
function storedStream(data: Uint8Array): Uint8Array {
  const parts: ArrayLike<number>[] = [[0x78, 0x01]];
  let [sum, sumOfSums] = [1, 0];
  for (let at = 0; at < data.length; at += MAX_BLOCK) {
    const block = data.subarray(at, at + MAX_BLOCK);
    const { length } = block;
    parts.push([at + length === data.length ? 1 : 0, length, length >> 8, ~length, ~length >> 8], block);
    for (let n = 0; n < length; n++) sumOfSums += sum += block[n];
    sum %= 65521;
    sumOfSums %= 65521;
  }
  return joinBytes([...parts, bigEndian((sumOfSums << 16) | sum)]);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = joinBytes([new TextEncoder().encode(type), data]);
  let crc = -1;
  for (let at = 0; at < body.length; at++) crc = CRC_TABLE[(crc ^ body[at]) & 0xff] ^ (crc >>> 8);
  return joinBytes([bigEndian(data.length), body, bigEndian(~crc)]);
}

function bigEndian(value: number): number[] {
  return [value >>> 24, value >>> 16, value >>> 8, value];
}
