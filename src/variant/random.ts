// The generator is sfc32, which needs only 32-bit arithmetic. A seed does not give the sequence it gives in Godot.
const state = new Uint32Array(4);

/** Restarts the random sequence. The same seed always gives the same numbers. */
export function seed(base: number | bigint): void {
  if (typeof base === "number" && !Number.isFinite(base))
    throw new RangeError(`A random seed must be finite, got ${base}.`);
  const bits = typeof base === "bigint" ? base : BigInt(Math.trunc(base));
  state.set([0, Number(BigInt.asUintN(32, bits)), Number(BigInt.asUintN(32, bits >> 32n)), 1]);
  // Close seeds start out alike, so the first results are dropped.
  for (let round = 0; round < 15; round++) randi();
}

/** Picks an unpredictable seed. This happens once at start. */
export function randomize(): void {
  seed(Math.random() * Number.MAX_SAFE_INTEGER);
}

/** A random integer from 0 to 2³² - 1. */
export function randi(): number {
  const result = (state[0] + state[1] + state[3]++) >>> 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
  return result;
}

/** A random number from 0 up to 1. */
export function randf(): number {
  return randi() / 2 ** 32;
}

/** A random number between two bounds. */
export function randfRange(from: number, to: number): number {
  return from + (to - from) * randf();
}

/** A random integer between two bounds, both included, given in either order. */
export function randiRange(from: number, to: number): number {
  const low = Math.trunc(Math.min(from, to));
  const high = Math.trunc(Math.max(from, to));
  return low + Math.floor(randf() * (high - low + 1));
}

/** A random number from a normal distribution. */
export function randfn(mean = 0, deviation = 1): number {
  return mean + deviation * Math.sqrt(-2 * Math.log(1 - randf())) * Math.cos(2 * Math.PI * randf());
}

randomize();
