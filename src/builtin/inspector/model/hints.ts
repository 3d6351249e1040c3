import { wildcardMatcher } from "../../../core/names";
import { fileNameOf } from "../../../project/paths";
import { partsOf } from "../../../shell/shared/hint-strings";

export { type Choice, choicesOf, flagsOf, rangeOf, type RangeHint } from "../../../shell/shared/hint-strings";

/** Whether a mask has all of some bits. */
export function hasBits(mask: number | bigint, bits: number): boolean {
  return (BigInt(mask) & BigInt(bits)) === BigInt(bits);
}

/** A mask with some bits set or cleared. JavaScript's own operators would make the 32nd a sign. */
export function withBits(mask: number | bigint, bits: number, isOn: boolean): number | bigint {
  return narrowInt(isOn ? BigInt(mask) | BigInt(bits) : BigInt(mask) & ~BigInt(bits));
}

/** An int as properties hold it: a number wherever that is exact. */
export function narrowInt(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Whether a path passes a file hint such as `*.png,*.svg`. With no filters, all do. */
export function fileFilter(hintString: string): (path: string) => boolean {
  const tests = partsOf(hintString).map((part) => wildcardMatcher(part.split(";")[0].trim().toLowerCase()));
  return (path) => !tests.length || tests.some((test) => test(fileNameOf(path).toLowerCase()));
}
