import { Basis } from "./basis";
import { lerpf, roundf } from "./math-functions";
import { MathValue } from "./math-value";
import { Quaternion } from "./quaternion";
import { Rect2i } from "./rect2i";
import { Transform2D } from "./transform2d";
import { Transform3D } from "./transform3d";
import { IntVector } from "./vector-base";

/**
 * Blends any two values: `a` at weight 0, `b` at 1, and beyond them outside that range. Rotations take the short way,
 * and text is typed over letter by letter. What cannot blend, such as a resource, changes halfway.
 */
export function interpolate<Value>(a: Value, b: Value, weight: number): Value;
export function interpolate(a: unknown, b: unknown, weight: number): unknown {
  if (typeof a === "number" && typeof b === "number") return lerpf(a, b, weight);
  if (typeof a === "string" && typeof b === "string") return typeOver([...a], [...b], weight);
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
    return a.map((element: unknown, at) => interpolate(element, b[at], weight));
  if (!(a instanceof MathValue) || a.constructor !== b?.constructor) return weight < 0.5 ? a : b;
  if (a instanceof Quaternion) return a.slerp(b as Quaternion, weight);
  if (a instanceof Transform2D) return a.interpolateWith(b as Transform2D, weight);
  if (a instanceof Transform3D) return a.interpolateWith(b as Transform3D, weight);
  if (a instanceof Basis)
    return new Transform3D(a).interpolateWith(new Transform3D(b as Basis), weight).basis;
  return combineComponents(a, b as MathValue, (from, to) => lerpf(from, to, weight));
}

/** Makes a value from each pair of components of two of its type. Whole components are rounded. */
export function combineComponents(
  a: MathValue,
  b: MathValue,
  combine: (a: number, b: number) => number,
): MathValue {
  const theirs = b.toArray();
  const numbers = a.toArray().map((component, at) => combine(component, theirs[at]));
  const type = a.constructor as unknown as { fromArray(numbers: number[]): MathValue };
  return type.fromArray(a instanceof IntVector || a instanceof Rect2i ? numbers.map(roundf) : numbers);
}

function typeOver(from: string[], to: string[], weight: number): string {
  const share = Math.min(Math.max(weight, 0), 1);
  const length = Math.round(lerpf(from.length, to.length, share));
  const typed = Math.round(Math.max(from.length, to.length) * share);
  return Array.from({ length }, (_, at) => (at < typed ? to[at] : from[at]) ?? " ").join("");
}
