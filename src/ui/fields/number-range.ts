/** Which numbers a field accepts, and how it moves through them. */
export interface NumberRange {
  min?: number;
  max?: number;
  /** Lets the value pass `max`. */
  orGreater?: boolean;
  /** Lets the value pass `min`. */
  orLess?: boolean;
  /** The grid for dragging and arrow keys. Typed values are not snapped to it. */
  step?: number;
  integer?: boolean;
}

/** The keys held during a drag. */
export interface ScrubKeys {
  fine: boolean;
  round: boolean;
}

/** The distance between the limits, if there are two. */
export function spanOf({ min = -Infinity, max = Infinity }: NumberRange): number | undefined {
  return Number.isFinite(max - min) && max > min ? max - min : undefined;
}

/** Holds a value within the hard limits. */
export function clamp(value: number, { min, max, orLess, orGreater }: NumberRange): number {
  if (min !== undefined && !orLess) value = Math.max(min, value);
  if (max !== undefined && !orGreater) value = Math.min(max, value);
  return value;
}

/** The nearest value that the range accepts. */
export function constrain(value: number, range: NumberRange): number {
  if (!range.integer) return clamp(value, range) + 0;
  const min = range.min === undefined ? undefined : Math.ceil(range.min);
  const max = range.max === undefined ? undefined : Math.floor(range.max);
  return clamp(Math.round(value), { ...range, min, max }) + 0;
}

const gridOf = (range: NumberRange) => range.step || (range.integer ? 1 : 0.001);

/** Drops binary noise, so that 0.1 + 0.2 is 0.3. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toFixed(12)));

/** The value after `count` presses of an arrow key. */
export function stepBy(value: number, count: number, range: NumberRange): number {
  return constrain(tidy(value + count * (range.step || (range.integer ? 1 : 0.1))), range);
}

/** How far one pixel of dragging moves the value. */
export function scrubRate(range: NumberRange, keys: ScrubKeys): number {
  const grid = gridOf(range);
  const natural = range.integer ? grid / 5 : Math.max(grid, 0.01);
  const span = spanOf(range);
  // A short range fills a comfortable drag. A huge one would make each pixel a leap.
  const rate = span === undefined ? natural : Math.min(span / 200, natural * 10);
  return keys.fine ? rate / 10 : rate;
}

/** Snaps a dragged position to the grid, or to whole numbers. */
export function snapScrub(position: number, range: NumberRange, keys: ScrubKeys): number {
  if (keys.round) return constrain(Math.round(position), range);
  const grid = gridOf(range);
  // A coarse step counts from the minimum: 1, 3, 5 rather than 0, 2, 4.
  const origin = grid >= 1 && Number.isInteger(range.min) ? (range.min ?? 0) : 0;
  return constrain(tidy(origin + Math.round((position - origin) / grid) * grid), range);
}

/** Shows a number with at most `decimals` places, or more if the step is finer. */
export function formatNumber(value: number, decimals: number, step?: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const needed = step && step > 0 ? Math.ceil(-Math.log10(step)) : 0;
  const rounded = Number(value.toFixed(Math.min(Math.max(decimals, needed), 15)));
  // A small value must not pass for zero, unless it is only rounding noise.
  return String(rounded === 0 && Math.abs(value) >= 1e-6 ? Number(value.toPrecision(2)) : rounded);
}
