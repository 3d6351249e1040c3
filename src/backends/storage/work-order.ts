/** Keeps file operations in the order they were asked for, wherever that order could matter. */
export class WorkOrder {
  readonly #lastOnPath = new Map<string, Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  /** Runs `work` after earlier work on the same path. Other paths proceed side by side. */
  onPath<T>(path: string, work: () => Promise<T>): Promise<T> {
    const result = (this.#lastOnPath.get(path) ?? this.#lastAlone).then(work);
    const forget = () => this.#lastOnPath.get(path) === settled && this.#lastOnPath.delete(path);
    const settled: Promise<unknown> = result.then(forget, forget);
    this.#lastOnPath.set(path, settled);
    return result;
  }

  /** Runs `work` after all earlier work and before all later work. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    const result = Promise.all([this.#lastAlone, ...this.#lastOnPath.values()]).then(work);
    this.#lastOnPath.clear();
    this.#lastAlone = result.then(ignore, ignore);
    return result;
  }
}

function ignore(): void {}
