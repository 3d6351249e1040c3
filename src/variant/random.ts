import { RandomSequence } from "./random-sequence";

const shared = new RandomSequence();

/** Restarts the random sequence. The same seed always gives the same numbers. */
export function seed(base: number | bigint): void {
  shared.restart(base);
}

/** Picks an unpredictable seed. This happens once at start. */
export function randomize(): void {
  shared.randomize();
}

/** A random integer from 0 to 2³² - 1. */
export function randi(): number {
  return shared.randi();
}

/** A random number from 0 up to 1. */
export function randf(): number {
  return shared.randf();
}

/** A random number between two bounds. */
export function randfRange(from: number, to: number): number {
  return shared.randfRange(from, to);
}

/** A random integer between two bounds, both included, given in either order. */
export function randiRange(from: number, to: number): number {
  return shared.randiRange(from, to);
}

/** A random number from a normal distribution. */
export function randfn(mean = 0, deviation = 1): number {
  return shared.randfn(mean, deviation);
}
