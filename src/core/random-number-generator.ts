import { RandomSequence } from "../variant/random-sequence";
import type { float, int } from "../variant/variant-type";
import { engineClass, property } from "./declare";
import { RefCounted } from "./godot-object";

/** Random numbers of one's own, which neither disturb nor follow the global `randi` and `seed`. */
@engineClass()
export class RandomNumberGenerator extends RefCounted {
  readonly #sequence = new RandomSequence();

  /** Setting it restarts the sequence. One seed always gives the same numbers, but not Godot's. It starts random. */
  @property({ stored: false })
  get seed(): int {
    return this.#sequence.seed as int;
  }

  set seed(value: int) {
    this.#sequence.restart(value);
  }

  /** Picks an unpredictable seed. */
  randomize(): void {
    this.#sequence.randomize();
  }

  /** A random integer from 0 to 2³² - 1. */
  randi(): int {
    return this.#sequence.randi();
  }

  /** A random number from 0 up to 1. */
  randf(): float {
    return this.#sequence.randf();
  }

  /** A random number between two bounds. */
  randfRange(from: float, to: float): float {
    return this.#sequence.randfRange(from, to);
  }

  /** A random integer between two bounds, both included, given in either order. */
  randiRange(from: int, to: int): int {
    return this.#sequence.randiRange(from, to);
  }

  /** A random number from a normal distribution. */
  randfn(mean: float = 0, deviation: float = 1): float {
    return this.#sequence.randfn(mean, deviation);
  }

  /** An index into `weights`, each as likely as its weight is large. -1 if none is above zero. */
  randWeighted(weights: readonly float[]): int {
    let left = this.randf() * weights.reduce((sum, weight) => sum + Math.max(weight, 0), 0);
    return weights.findIndex((weight) => (left -= Math.max(weight, 0)) < 0);
  }
}
