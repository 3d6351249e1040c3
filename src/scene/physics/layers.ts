import type { int } from "../../variant";

/** Whether a mask has a physics layer, from 1 to 32. */
export function hasLayer(mask: int, layer: int): boolean {
  return (mask & bitOf(layer)) !== 0;
}

/** A mask with a physics layer, from 1 to 32, added or taken out. */
export function withLayer(mask: int, layer: int, value: boolean): int {
  return (value ? mask | bitOf(layer) : mask & ~bitOf(layer)) >>> 0;
}

function bitOf(layer: int): int {
  if (!Number.isInteger(layer) || layer < 1 || layer > 32)
    throw new RangeError(`Physics layers are numbered 1 to 32, not ${layer}.`);
  return 1 << (layer - 1);
}
