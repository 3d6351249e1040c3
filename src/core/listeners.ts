/** Undoes a subscription or an addition. Calling it twice is harmless. */
export type Dispose = () => void;

/** Callbacks of the editor's own code. Scripts use `Signal`, which also isolates their faults. */
export class Listeners<Args extends unknown[] = []> {
  #callbacks: readonly ((...args: Args) => void)[] = [];
  /** Counts the notifications so far: a snapshot for React's `useSyncExternalStore`. */
  version = 0;

  get isEmpty(): boolean {
    return this.#callbacks.length === 0;
  }

  readonly add = (callback: (...args: Args) => void): Dispose => {
    const entry = (...args: Args): void => callback(...args);
    this.#callbacks = [...this.#callbacks, entry];
    return () => {
      this.#callbacks = this.#callbacks.filter((other) => other !== entry);
    };
  };

  notify(...args: Args): void {
    this.version++;
    for (const callback of this.#callbacks) callback(...args);
  }
}
