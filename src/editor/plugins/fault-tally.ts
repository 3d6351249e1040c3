import { TimeLimitError } from "../../scripting/loop-guard";

const MAX_FAULTS = 25;
const WINDOW_MS = 10_000;
/** Each of these froze the editor for seconds, so few are too many. */
const MAX_HANGS = 2;

/** Tells a running plugin that fails now and then from one that keeps failing. */
export class FaultTally {
  #times: number[] = [];
  readonly #hangs = new Set<unknown>();

  /** Counts a fault. Gives the reason to switch the plugin off, once there is one. */
  add(error: unknown): string | undefined {
    const now = performance.now();
    this.#times = [...this.#times.filter((time) => now - time < WINDOW_MS), now];
    if (error instanceof TimeLimitError && this.#hangs.add(error.hang).size >= MAX_HANGS)
      return `It hung ${MAX_HANGS} times, and was switched off.`;
    return this.#times.length >= MAX_FAULTS
      ? `It failed ${MAX_FAULTS} times in ${WINDOW_MS / 1000} seconds, and was switched off.`
      : undefined;
  }
}
