/** How long a script may run without giving the editor a turn. */
export const timeLimit = { seconds: 5 };

/** Thrown into a script that has run for too long. */
export class TimeLimitError extends Error {
  /** `hang` is the same for every error of one hang, which is thrown at each tick until the script lets go. */
  constructor(readonly hang: object) {
    super(
      `The script ran for over ${timeLimit.seconds} s without a pause, and was stopped. Is this loop endless?`,
    );
  }
}

/** A longer gap between two readings is a breakpoint or a dialog, and counts as this much. */
const MAX_GAP_MS = 100;
const MAX_STRIDE = 1000;

/**
 * Stops one module's endless loops. Compiled code counts `left` down and calls `check` below zero.
 * The time adds up until the event loop gets a turn, so a loop of `await`s is stopped too.
 */
export class LoopGuard {
  left = 0;
  /** Set when the module must not go on from where it waits. */
  isStopped = false;
  #stride = 1;
  #spentMs = 0;
  #hang: object | undefined;
  #lastReading: number | undefined;

  check(): void {
    const now = performance.now();
    if (this.#lastReading === undefined) afterThisTask(this.#reset);
    const gap = now - (this.#lastReading ?? now);
    this.#lastReading = now;
    this.#spentMs += Math.min(gap, MAX_GAP_MS);
    // From here on every tick throws, so a loop that catches the error ends all the same.
    if (this.#spentMs > timeLimit.seconds * 1000) throw new TimeLimitError((this.#hang ??= {}));
    this.left = this.#stride = gap < 5 ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
  }

  /** Compiled code passes the result of each `await` through this. */
  resumed(value: unknown): unknown {
    if (this.isStopped) throw new Error("The script was stopped, and does not go on.");
    return value;
  }

  readonly #reset = (): void => {
    this.left = this.#spentMs = 0;
    this.#stride = 1;
    this.#lastReading = this.#hang = undefined;
  };
}

const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** A timer would do, but a hidden tab holds timers back, and the budget would span many tasks. */
function afterThisTask(action: () => void): void {
  if (typeof setImmediate === "function") return void setImmediate(action);
  channel ??= new MessageChannel();
  channel.port1.onmessage ??= () => waiting.splice(0).forEach((run) => run());
  if (waiting.push(action) === 1) channel.port2.postMessage(null);
}
