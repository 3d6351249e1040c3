import { wildcardMatcher } from "../../../core/names";
import { PROPERTY_HINT_RANGE } from "../../../core/property-hints";
import { fileNameOf } from "../../../project/paths";
import type { NumberRange } from "../../../ui/fields/number-range";
import type { Shape } from "./field";

/** What a range hint says. The limits are in the unit that is shown. */
export interface RangeHint extends NumberRange {
  suffix?: string;
  hideSlider?: boolean;
  /** The shown number is the stored one times this. */
  factor: number;
}

export interface Choice {
  readonly label: string;
  readonly value: number;
}

const partsOf = (hintString: string): string[] =>
  hintString
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);

export function rangeOf({ hint, hintString }: Shape): RangeHint {
  const parts = partsOf(hintString);
  const [min, max, step] = hint === PROPERTY_HINT_RANGE ? parts.map(Number).filter((n) => !isNaN(n)) : [];
  const isRadians = parts.includes("radians_as_degrees") || parts.includes("radians");
  const suffix = parts.find((part) => part.startsWith("suffix:"))?.slice("suffix:".length);
  return {
    min,
    max,
    step,
    orGreater: parts.includes("or_greater"),
    orLess: parts.includes("or_less"),
    hideSlider: parts.includes("hide_slider") || parts.includes("hide_control"),
    suffix: suffix ?? (isRadians || parts.includes("degrees") ? "°" : undefined),
    factor: isRadians ? 180 / Math.PI : 1,
  };
}

function readChoices(hintString: string, implied: (at: number, last: number) => number): Choice[] {
  let last = -1;
  return partsOf(hintString).map((part, at) => {
    const [, label = part, given] = /^(.*):\s*(-?\d+)$/.exec(part) ?? [];
    last = given ? Number(given) : implied(at, last);
    return { label, value: last };
  });
}

/** The entries of an enum hint. One with no number follows the one before it. */
export function choicesOf(hintString: string): Choice[] {
  return readChoices(hintString, (_, last) => last + 1);
}

/** The entries of a flags hint. One with no number has the bit of its place. */
export function flagsOf(hintString: string): Choice[] {
  return readChoices(hintString, (at) => 2 ** at);
}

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
