/** Half a turn, in radians. */
export const PI = Math.PI;
/** A full turn, in radians. */
export const TAU = Math.PI * 2;
/** Positive infinity. */
export const INF = Infinity;
/** The "not a number" value. */
export const NAN = NaN;

const EPSILON = 0.00001;

/** The sine of an angle in radians. */
export const sin = Math.sin;
/** The cosine of an angle in radians. */
export const cos = Math.cos;
/** The tangent of an angle in radians. */
export const tan = Math.tan;
/** The hyperbolic sine. */
export const sinh = Math.sinh;
/** The hyperbolic cosine. */
export const cosh = Math.cosh;
/** The hyperbolic tangent. */
export const tanh = Math.tanh;
/** The arc tangent, in radians. */
export const atan = Math.atan;
/** The angle of the point (x, y), in radians. `y` comes first. */
export const atan2 = Math.atan2;
/** The square root. */
export const sqrt = Math.sqrt;
/** A base raised to an exponent. */
export const pow = Math.pow;
/** The number e raised to a power. */
export const exp = Math.exp;
/** The natural logarithm. */
export const log = Math.log;
/** A number without its sign. */
export const absf = Math.abs;
/** -1, 0 or 1, by the number's sign. */
export const signf = Math.sign;
/** Rounds down. */
export const floorf = Math.floor;
/** Rounds up. */
export const ceilf = Math.ceil;
/** The smallest argument. */
export const min = Math.min;
/** The largest argument. */
export const max = Math.max;

/** The arc sine, in radians. Input beyond ±1 is clamped. */
export function asin(x: number): number {
  return Math.asin(clampf(x, -1, 1));
}

/** The arc cosine, in radians. Input beyond ±1 is clamped. */
export function acos(x: number): number {
  return Math.acos(clampf(x, -1, 1));
}

/** Rounds to the nearest whole number, halves away from zero. */
export function roundf(x: number): number {
  return x < 0 ? 0 - Math.round(-x) : Math.round(x);
}

/** Limits a number to a range. */
export function clampf(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Drops a number's fraction and limits it to a range. */
export function clampi(value: number, min: number, max: number): number {
  return clampf(toInt(value), toInt(min), toInt(max));
}

/** An integer without its sign. */
export function absi(x: number): number {
  return Math.abs(toInt(x));
}

/** -1, 0 or 1, by the integer's sign. */
export function signi(x: number): number {
  return Math.sign(toInt(x));
}

/** Rounds down to an integer. */
export function floori(x: number): number {
  return toInt(Math.floor(x));
}

/** Rounds up to an integer. */
export function ceili(x: number): number {
  return toInt(Math.ceil(x));
}

/** The smaller of two integers. */
export function mini(a: number, b: number): number {
  return toInt(Math.min(a, b));
}

/** The larger of two integers. */
export function maxi(a: number, b: number): number {
  return toInt(Math.max(a, b));
}

/** The nearest multiple of `step`. A step of 0 changes nothing. */
export function snappedf(x: number, step: number): number {
  return step === 0 ? x : Math.floor(x / step + 0.5) * step;
}

/** The nearest multiple of an integer step. */
export function snappedi(x: number, step: number): number {
  return toInt(snappedf(x, toInt(step)));
}

/** Degrees to radians. */
export function degToRad(degrees: number): number {
  return degrees * (PI / 180);
}

/** Radians to degrees. */
export function radToDeg(radians: number): number {
  return radians * (180 / PI);
}

/** Blends two numbers: `from` at weight 0, `to` at 1. The weight is not clamped. */
export function lerpf(from: number, to: number, weight: number): number {
  return from + (to - from) * weight;
}

/** The weight at which a blend of `from` and `to` gives `value`. */
export function inverseLerp(from: number, to: number, value: number): number {
  return (value - from) / (to - from);
}

/** Carries a value from one range to another, without clamping. */
export function remap(
  value: number,
  inStart: number,
  inStop: number,
  outStart: number,
  outStop: number,
): number {
  return lerpf(outStart, outStop, inverseLerp(inStart, inStop, value));
}

/** The shortest signed turn between two angles, from -PI to PI. */
export function angleDifference(from: number, to: number): number {
  const turn = (to - from) % TAU;
  return turn > PI ? turn - TAU : turn < -PI ? turn + TAU : Math.abs(turn) === PI ? -turn : turn;
}

/** Blends two angles the short way round. */
export function lerpAngle(from: number, to: number, weight: number): number {
  return from + angleDifference(from, to) * weight;
}

/** Steps toward `to` by `delta`, without passing it. */
export function moveToward(from: number, to: number, delta: number): number {
  return Math.abs(to - from) <= delta ? to : from + Math.sign(to - from) * delta;
}

/** Turns an angle toward `to` by `delta`, the short way round, without passing it. */
export function rotateToward(from: number, to: number, delta: number): number {
  const turn = angleDifference(from, to);
  return from + clampf(delta, Math.abs(turn) - PI, Math.abs(turn)) * (turn < 0 ? -1 : 1);
}

/** An S-curve that goes from 0 to 1 as `x` goes from `from` to `to`. */
export function smoothstep(from: number, to: number, x: number): number {
  if (isEqualApprox(from, to)) return (from <= to ? x > from : x <= to) ? 1 : 0;
  const t = clampf(inverseLerp(from, to, x), 0, 1);
  return t * t * (3 - 2 * t);
}

/** Eases `x` (0 to 1). A curve above 1 eases in, from 0 to 1 out, and below -1 in and out. */
export function ease(x: number, curve: number): number {
  const t = clampf(x, 0, 1);
  if (curve === 0) return 0;
  if (curve >= 1) return t ** curve;
  if (curve > 0) return 1 - (1 - t) ** (1 / curve);
  return t < 0.5 ? (2 * t) ** -curve / 2 : 1 - (2 - 2 * t) ** -curve / 2;
}

/** A Catmull-Rom blend of two numbers, shaped by the ones before and after. */
export function cubicInterpolate(
  from: number,
  to: number,
  pre: number,
  post: number,
  weight: number,
): number {
  return bezierInterpolate(from, from + (to - pre) / 6, to - (post - from) / 6, to, weight);
}

/** The value at `t` on a cubic Bézier curve. */
export function bezierInterpolate(
  start: number,
  control1: number,
  control2: number,
  end: number,
  t: number,
): number {
  const u = 1 - t;
  return u * u * u * start + 3 * u * t * (u * control1 + t * control2) + t * t * t * end;
}

/** The remainder of a division, with the sign of `x`. */
export function fmod(x: number, y: number): number {
  return x % y;
}

/** The remainder of a division, with the sign of `y`. */
export function fposmod(x: number, y: number): number {
  const rest = x % y;
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest + 0;
}

/** The remainder of an integer division, with the sign of `y`. */
export function posmod(x: number, y: number): number {
  return fposmod(toInt(x), toInt(y));
}

/** Wraps a number into a range that includes `min` and excludes `max`. */
export function wrapf(value: number, min: number, max: number): number {
  if (isZeroApprox(max - min)) return min;
  const wrapped = min + fposmod(value - min, max - min);
  return isEqualApprox(wrapped, max) ? min : wrapped;
}

/** Wraps an integer into a range that includes `min` and excludes `max`. */
export function wrapi(value: number, min: number, max: number): number {
  const start = toInt(min);
  const span = toInt(max) - start;
  return span === 0 ? start : start + posmod(toInt(value) - start, span);
}

/** Bounces a growing value between 0 and `length`. */
export function pingpong(value: number, length: number): number {
  return length === 0 ? 0 : Math.abs(fposmod(value - length, length * 2) - length);
}

/** The smallest power of two that is at least `value`, or 0 if `value` is not positive. */
export function nearestPo2(value: number): number {
  return value < 1 ? 0 : 2 ** Math.ceil(Math.log2(toInt(value)));
}

/** How many decimal places come up to the first non-zero one: 2 for 0.01, 0 for 5. */
export function stepDecimals(step: number): number {
  const fraction = Math.abs(step) % 1;
  for (let places = 0; places < 10; places++) {
    if (fraction >= 0.9999 / 10 ** places) return places;
  }
  return 0;
}

/** A linear volume in decibels. */
export function linearToDb(linear: number): number {
  return 20 * Math.log10(linear);
}

/** Decibels as a linear volume. */
export function dbToLinear(db: number): number {
  return 10 ** (db / 20);
}

/** Whether two numbers differ by no more than rounding error, relative to their size. */
export function isEqualApprox(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < EPSILON * Math.max(1, Math.abs(a));
}

/** Whether a number is within 0.00001 of zero. */
export function isZeroApprox(x: number): boolean {
  return Math.abs(x) < EPSILON;
}

/** Whether a number is neither infinite nor NaN. */
export function isFinite(x: number): boolean {
  return Number.isFinite(x);
}

/** Whether a number is infinite, of either sign. */
export function isInf(x: number): boolean {
  return Math.abs(x) === Infinity;
}

/** Whether a number is NaN. */
export function isNan(x: number): boolean {
  return Number.isNaN(x);
}

export { min as minf, max as maxf, roundf as roundi, wrapf as wrap };

// Adding zero turns -0, which integers lack, into 0.
function toInt(x: number): number {
  return Math.trunc(x) + 0;
}
