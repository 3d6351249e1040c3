import { PROPERTY_HINT_RANGE } from "../../core/property-hints";
import type { NumberRange } from "../../ui/fields/number-range";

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

/** The entries of a hint string. */
export const partsOf = (hintString: string): string[] =>
  hintString
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);

/** The limits, step and unit in a hint. */
export function rangeOf({ hint, hintString }: { hint: number; hintString: string }): RangeHint {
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
