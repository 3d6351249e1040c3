import type { Compiled } from "./compiled";
import type { GamePack } from "./game-pack";

// A pack file is the signature, the version and the index's length (32 bits each, big-endian), the index as
// JSON, and then the files' contents in the index's order.

const SIGNATURE = 0x505a504b; // "PZPK"
const VERSION = 1;
const HEAD_SIZE = 12;

interface PackIndex {
  readonly files: [path: string, size: number][];
  readonly scripts: [path: string, compiled: Compiled][];
}

/** A game as one file. */
export function encodePack({ files, scripts }: GamePack): Uint8Array {
  const index: PackIndex = {
    files: [...files].map(([path, { length }]) => [path, length]),
    scripts: [...scripts],
  };
  const parts = [new TextEncoder().encode(JSON.stringify(index)), ...files.values()];
  const bytes = new Uint8Array(parts.reduce((size, { length }) => size + length, HEAD_SIZE));
  const head = new DataView(bytes.buffer);
  [SIGNATURE, VERSION, parts[0].length].forEach((value, at) => head.setUint32(at * 4, value));
  let offset = HEAD_SIZE;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** The game in a pack file. Throws if the file is something else, of another version, or cut short. */
export function decodePack(bytes: Uint8Array): GamePack {
  const head = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEAD_SIZE || head.getUint32(0) !== SIGNATURE)
    throw new Error("The game's data is not a Pozzo pack.");
  const version = head.getUint32(4);
  if (version !== VERSION)
    throw new Error(`The game's data has version ${version}, and this player reads version ${VERSION}.`);
  let offset = HEAD_SIZE;
  // Copies, so that whoever decodes an image or a sound may take over its buffer.
  const take = (size: number): Uint8Array => {
    if (offset + size > bytes.length) throw new Error("The game's data is incomplete.");
    return new Uint8Array(bytes.subarray(offset, (offset += size)));
  };
  const index = JSON.parse(new TextDecoder().decode(take(head.getUint32(8)))) as PackIndex;
  return {
    files: new Map(index.files.map(([path, size]) => [path, take(size)])),
    scripts: new Map(index.scripts),
  };
}
