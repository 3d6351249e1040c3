/** The generator sfc32, which needs only 32-bit arithmetic. A seed does not give the sequence it gives in Godot. */
export class RandomSequence {
  seed: number | bigint = 0;
  readonly #state = new Uint32Array(4);

  constructor() {
    this.randomize();
  }

  restart(seed: number | bigint): void {
    if (typeof seed === "number" && !Number.isFinite(seed))
      throw new RangeError(`A random seed must be finite, got ${seed}.`);
    this.seed = typeof seed === "bigint" ? seed : Math.trunc(seed);
    const bits = BigInt(this.seed);
    this.#state.set([0, Number(BigInt.asUintN(32, bits)), Number(BigInt.asUintN(32, bits >> 32n)), 1]);
    // Close seeds start out alike, so the first results are dropped.
    for (let round = 0; round < 15; round++) this.randi();
  }

  randomize(): void {
    this.restart(Math.random() * Number.MAX_SAFE_INTEGER);
  }

  randi(): number {
    const state = this.#state;
    const result = (state[0] + state[1] + state[3]++) >>> 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  randf(): number {
    return this.randi() / 2 ** 32;
  }

  randfRange(from: number, to: number): number {
    return from + (to - from) * this.randf();
  }

  randiRange(from: number, to: number): number {
    const low = Math.trunc(Math.min(from, to));
    const high = Math.trunc(Math.max(from, to));
    return low + Math.floor(this.randf() * (high - low + 1));
  }

  randfn(mean: number, deviation: number): number {
    return (
      mean + deviation * Math.sqrt(-2 * Math.log(1 - this.randf())) * Math.cos(2 * Math.PI * this.randf())
    );
  }
}
