import { angleDifference, bezierInterpolate, ease, lerpf, Quaternion } from "../../variant";
import { combineComponents, interpolate } from "../../variant/interpolate";
import { MathValue } from "../../variant/math-value";
import { DISCRETE, type Key, type Track } from "./track";

/** Times that are this close count as equal, since files hold them in 32 bits. */
export const SAME_TIME = 1e-5;

const [NEAREST, CUBIC, LINEAR_ANGLE, CUBIC_ANGLE] = [0, 2, 3, 4];

/** The index of the last key at or before a time, or -1. */
export function keyIndexAt(keys: readonly Key[], time: number): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle].time <= time + SAME_TIME) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A track's value at a time. Keys past `length` do not count, and with none it is undefined. */
export function sampleTrack(track: Track, time: number, length: number, isLooping: boolean): unknown {
  const { keys, interpolation } = track;
  const count = keyIndexAt(keys, length) + 1;
  if (!count) return undefined;
  const wraps = isLooping && track.wraps && track.kind !== "bezier";
  const keyAt = (index: number): Key => {
    if (index >= 0 && index < count) return keys[index];
    if (!wraps) return keys[index < 0 ? 0 : count - 1];
    const laps = Math.floor(index / count);
    const key = keys[index - laps * count];
    return { ...key, time: key.time + laps * length };
  };
  const index = Math.min(keyIndexAt(keys, time), count - 1);
  const [from, to] = [keyAt(index), keyAt(index + 1)];
  if (track.kind === "bezier") return alongBezier(from, to, time);
  const span = to.time - from.time;
  if (span < SAME_TIME || interpolation === NEAREST || track.update === DISCRETE) return from.value;
  const weight = ease((time - from.time) / span, from.transition);
  if (interpolation !== CUBIC && interpolation !== CUBIC_ANGLE)
    return mix(track, from.value, to.value, weight);
  return alongSpline(track, [keyAt(index - 1), from, to, keyAt(index + 2)], from.time + span * weight);
}

/** Blends two values of a track. */
export function mix(track: Track, from: unknown, to: unknown, weight: number): unknown {
  return interpolate(from, nearSide(track, from, to), weight);
}

/** An angle or a rotation, spelled so that the way to it from another is the short one. */
function nearSide({ interpolation }: Track, from: unknown, to: unknown): unknown {
  if (from instanceof Quaternion && to instanceof Quaternion) return from.dot(to) < 0 ? to.neg() : to;
  const isAngle = interpolation === LINEAR_ANGLE || interpolation === CUBIC_ANGLE;
  return isAngle && typeof from === "number" && typeof to === "number"
    ? from + angleDifference(from, to)
    : to;
}

/** A Catmull-Rom spline through four keys that need not be evenly spaced. */
function alongSpline(track: Track, keys: Key[], time: number): unknown {
  const values = keys.map(({ value }) => value);
  const [, from, to] = values;
  const isAlike = values.every((value) => value?.constructor === from?.constructor);
  const share = (first: number, last: number): number =>
    (time - keys[first].time) / (keys[last].time - keys[first].time || Infinity);
  if (!isAlike || !(typeof from === "number" || from instanceof MathValue))
    return mix(track, from, to, share(1, 2));
  values[0] = nearSide(track, from, values[0]);
  for (const at of [2, 3]) values[at] = nearSide(track, values[at - 1], values[at]);
  const line = (a: unknown, b: unknown, weight: number): unknown =>
    a instanceof MathValue
      ? combineComponents(a, b as MathValue, (x, y) => lerpf(x, y, weight))
      : lerpf(a as number, b as number, weight);
  const [early, middle, late] = [0, 1, 2].map((at) => line(values[at], values[at + 1], share(at, at + 1)));
  const value = line(line(early, middle, share(0, 2)), line(middle, late, share(1, 3)), share(1, 2));
  return value instanceof Quaternion ? value.normalized() : value;
}

function alongBezier(from: Key, to: Key, time: number): number {
  const [[start, , , outTime, outValue], [end, inTime, inValue]] = [from.value, to.value] as number[][];
  let [low, high] = [0, 1];
  for (let round = 0; round < 24; round++) {
    const middle = (low + high) / 2;
    if (bezierInterpolate(from.time, from.time + outTime, to.time + inTime, to.time, middle) < time)
      low = middle;
    else high = middle;
  }
  return from === to
    ? start
    : bezierInterpolate(start, start + outValue, end + inValue, end, (low + high) / 2);
}
