import { clampf, lerpf, roundf, snappedf } from "./math-functions";

/** Keeps a literal argument such as `0` from narrowing the result's type. */
type Widened<T> = T extends number ? number : T;

/** Blends two numbers, vectors or colours: `from` at weight 0, `to` at 1. */
export function lerp(from: number, to: number, weight: number): number;
export function lerp<T extends { lerp(to: T, weight: number): T }>(from: T, to: T, weight: number): T;
export function lerp(
  from: number | { lerp(to: unknown, weight: number): unknown },
  to: unknown,
  weight: number,
) {
  return typeof from === "number" ? lerpf(from, to as number, weight) : from.lerp(to, weight);
}

/** Limits a number, or each component of a vector, to a range. */
export function clamp(value: number, min: number, max: number): number;
export function clamp<T extends { clamp(min: T, max: T): T }>(value: T, min: T, max: T): T;
export function clamp(
  value: number | { clamp(min: unknown, max: unknown): unknown },
  min: unknown,
  max: unknown,
) {
  return typeof value === "number" ? clampf(value, min as number, max as number) : value.clamp(min, max);
}

/** Rounds a number, or each component of a vector, to a multiple of `step`. */
export function snapped(value: number, step: number): number;
export function snapped<T extends { snapped(step: T): T }>(value: T, step: T | number): T;
export function snapped(value: number | { snapped(step: unknown): unknown }, step: unknown) {
  return typeof value === "number" ? snappedf(value, step as number) : value.snapped(step);
}

/** Drops the sign of a number, or of each component of a vector. */
export function abs<T extends number | { abs(): unknown }>(x: T): Widened<T> {
  return (typeof x === "number" ? Math.abs(x) : x.abs()) as Widened<T>;
}

/** -1, 0 or 1 for a number, or for each component of a vector. */
export function sign<T extends number | { sign(): unknown }>(x: T): Widened<T> {
  return (typeof x === "number" ? Math.sign(x) : x.sign()) as Widened<T>;
}

/** Rounds a number or a vector down. */
export function floor<T extends number | { floor(): unknown }>(x: T): Widened<T> {
  return (typeof x === "number" ? Math.floor(x) : x.floor()) as Widened<T>;
}

/** Rounds a number or a vector up. */
export function ceil<T extends number | { ceil(): unknown }>(x: T): Widened<T> {
  return (typeof x === "number" ? Math.ceil(x) : x.ceil()) as Widened<T>;
}

/** Rounds a number or a vector, halves away from zero. */
export function round<T extends number | { round(): unknown }>(x: T): Widened<T> {
  return (typeof x === "number" ? roundf(x) : x.round()) as Widened<T>;
}
