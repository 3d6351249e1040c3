import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import type { Node } from "../../../core/node";
import { PROPERTY_CHANGED, STATE } from "../../../core/object-state";
import { declarationOf, writeProperty } from "../../../core/property-access";
import { coerce } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import { callVirtual } from "../../../core/user-code";
import type { float } from "../../../variant";
import { Control } from "../control";

// These announce their own writes, so that a value that a new limit pushes aside, and what the
// signals' handlers change, are edits of their own, which can be undone.
const SELF_ANNOUNCED = { alias: true, stored: true };
const MOST_DECIMALS = 10;
const SHARED = ["step", "exp_edit", "allow_greater", "allow_lesser"];

/** The base of the controls that hold one number between two limits. It draws nothing itself. */
@engineClass()
export class Range extends Control {
  readonly #numbers = { min_value: 0, max_value: 100, page: 0, value: 0 };
  /** The ranges that share their numbers, this one included. */
  #sharers = new Set<Range>([this]);

  constructor() {
    super();
    quietly(() => (this.sizeFlagsVertical = Control.SIZE_SHRINK_BEGIN));
  }

  /** Called when `value` has changed, before `valueChanged` is emitted. */
  _valueChanged?(newValue: float): void;

  /** The lowest value. Raising it above `maxValue` raises that too. */
  @property({ ...SELF_ANNOUNCED, setter: "setMin", getter: "getMin" })
  get minValue(): float {
    return this.#numbers.min_value;
  }

  set minValue(min: float) {
    this.#setLimits(this.#checked("min_value", min), this.maxValue, this.page);
  }

  /** The highest value. It is never below `minValue`. */
  @property({ ...SELF_ANNOUNCED, setter: "setMax", getter: "getMax" })
  get maxValue(): float {
    return this.#numbers.max_value;
  }

  set maxValue(max: float) {
    this.#setLimits(this.minValue, this.#checked("max_value", max), this.page);
  }

  /** Values are rounded to a whole number of these from `minValue`. With 0 they are not rounded. */
  @property()
  accessor step: float = 0.01;

  /** How much of the range is in view at once, as in a scroll bar. The value stops that far below `maxValue`. */
  @property(SELF_ANNOUNCED)
  get page(): float {
    return this.#numbers.page;
  }

  set page(page: float) {
    this.#setLimits(this.minValue, this.maxValue, this.#checked("page", page));
  }

  /** The number. What is written is rounded to `step` and kept within the limits. A change emits `valueChanged`. */
  @property(SELF_ANNOUNCED)
  get value(): float {
    return this.#numbers.value;
  }

  set value(value: float) {
    const before = this.value;
    this.setValueNoSignal(value);
    if (this.value !== before) this.#tellValue();
  }

  /** The value as a fraction of the way from `minValue` to `maxValue`. */
  @property({ alias: true, shown: false, setter: "setAsRatio", getter: "getAsRatio" })
  get ratio(): float {
    const [low, high, scale] = scaleOf(this);
    if (high <= low) return 1;
    return clamp((scale(clamp(this.value, this.minValue, this.maxValue)) - low) / (high - low), 0, 1);
  }

  set ratio(ratio: float) {
    const [low, high, scale] = scaleOf(this);
    const scaled = low + (high - low) * ratio;
    this.value = clamp(scale === Math.log2 ? 2 ** scaled : scaled, this.minValue, this.maxValue);
  }

  /** Whether `ratio` follows the value's logarithm, which gives small values more room. It needs no negative limit. */
  @property({ setter: "setExpRatio", getter: "isRatioExp" })
  accessor expEdit: boolean = false;

  /** Whether values are rounded to whole numbers. */
  @property({ setter: "setUseRoundedValues", getter: "isUsingRoundedValues" })
  accessor rounded: boolean = false;

  /** Whether the value may go above `maxValue`. */
  @property({ getter: "isGreaterAllowed" })
  accessor allowGreater: boolean = false;

  /** Whether the value may go below `minValue`. */
  @property({ getter: "isLesserAllowed" })
  accessor allowLesser: boolean = false;

  /** Emitted when `value` changes, by the user's hand or from code. */
  get valueChanged(): Signal<[value: float]> {
    return new Signal(this, "value_changed");
  }

  /** Emitted when `minValue`, `maxValue`, `page` or `step` changes. */
  get changed(): Signal {
    return new Signal(this, "changed");
  }

  /** Sets `value` without emitting `valueChanged`. */
  setValueNoSignal(value: float): void {
    const given = this.#checked("value", value);
    if (Number.isFinite(given))
      this.#write("value", this.#fit(given, this.minValue, this.maxValue, this.page));
  }

  /** Gives another range this one's value, limits and step, and keeps the two alike from now on. */
  share(other: Node): void {
    if (!(other instanceof Range)) throw new TypeError(`"${this.name}" can only share with another Range.`);
    if (this.#sharers.has(other)) return;
    other.unshare();
    for (const name of SHARED) other.set(name, this.get(name));
    for (const name of ["min_value", "max_value", "page", "value"] as const)
      other.#write(name, this.#numbers[name]);
    other.#sharers = this.#sharers.add(other);
    emit(other, "changed");
    tellValue(other);
  }

  /** Stops sharing with other ranges. It keeps the numbers that it has. */
  unshare(): void {
    this.#sharers.delete(this);
    this.#sharers = new Set([this]);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (SHARED.includes(name)) for (const range of this.#living()) range.set(name, this.get(name));
    if (name === "step") emit(this, "changed");
  }

  #living(): Range[] {
    return [...this.#sharers].filter((range) => range === this || !range[STATE].freed);
  }

  #checked(name: string, value: unknown): number {
    return coerce(declarationOf(this, name)!, value) as number;
  }

  #write(name: "min_value" | "max_value" | "page" | "value", value: number): void {
    for (const range of this.#living()) {
      const numbers = range.#numbers;
      const store = (stored: number): void => void (numbers[name] = stored);
      writeProperty(range, declarationOf(range, name)!, value, () => numbers[name], store);
    }
  }

  #fit(value: number, min: number, max: number, page: number): number {
    let fitted = snap(value, this.step, min);
    if (this.rounded) fitted = roundOutwards(fitted);
    if (!this.allowGreater) fitted = Math.min(fitted, max - page);
    if (!this.allowLesser) fitted = Math.max(fitted, min);
    return fitted || 0;
  }

  #setLimits(min: number, wantedMax: number, wantedPage: number): void {
    const max = Math.max(wantedMax, min);
    const page = clamp(wantedPage, 0, max - min);
    if (Number.isNaN(page) || (min === this.minValue && max === this.maxValue && page === this.page)) return;
    const before = this.value;
    // Undo goes backwards, so in this order each number gets its room back before it returns.
    this.#write("value", this.#fit(before, min, max, page));
    this.#write("page", page);
    this.#write("max_value", max);
    this.#write("min_value", min);
    if (this.value !== before) this.#tellValue();
    for (const range of this.#living()) emit(range, "changed");
  }

  #tellValue(): void {
    this.#living().forEach(tellValue);
  }
}

/** How many decimals a multiple of `step` needs. With no step, that is as many as are worth showing. */
export function decimalsOf(step: number): number {
  if (step <= 0) return MOST_DECIMALS;
  for (let decimals = 0; decimals < MOST_DECIMALS; decimals++) {
    const shown = Number(step.toFixed(decimals));
    // A file may hold the step as a 32-bit float.
    if (Math.abs(shown - step) <= step * 1e-7) return decimals;
  }
  return MOST_DECIMALS;
}

function tellValue(range: Range): void {
  const { value } = range;
  callVirtual(range, "_valueChanged", value);
  emit(range, "value_changed", value);
}

function snap(value: number, step: number, min: number): number {
  if (step <= 0) return value;
  // A limit that only stands for "no limit" is too far away to count steps from.
  const origin = Math.abs(min) > step * 1e14 ? 0 : min;
  const snapped = origin + roundOutwards((value - origin) / step) * step;
  const decimals = Math.max(decimalsOf(step), origin ? decimalsOf(Math.abs(origin)) : 0);
  // Rounding takes off the noise in sums such as 0.1 + 0.2, but must not move the origin.
  const isExact = decimals < MOST_DECIMALS && Number(origin.toFixed(decimals)) === origin;
  return isExact ? Number(snapped.toFixed(decimals)) : snapped;
}

function scaleOf({ minValue, maxValue, expEdit }: Range): [number, number, (value: number) => number] {
  if (!expEdit || minValue < 0) return [minValue, maxValue, (value) => value];
  return [minValue === 0 ? 0 : Math.log2(minValue), Math.log2(maxValue), Math.log2];
}

const roundOutwards = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));
