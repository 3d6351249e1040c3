/** Things that many users share, each made on first use and disposed when `sweep` finds it unused. */
export class SharedPool<Key, Value extends { dispose(): void }> {
  readonly #entries = new Map<Key, { value: Value; users: number }>();
  readonly #released = new Set<Key>();

  acquire(key: Key, make: () => Value): Value {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = { value: make(), users: 0 }));
    entry.users++;
    return entry.value;
  }

  /** Disposal waits for `sweep`, so that what one edit drops and takes again stays on the GPU. */
  release(key: Key): void {
    if (--this.#entries.get(key)!.users === 0) this.#released.add(key);
  }

  sweep(): void {
    for (const key of this.#released) {
      const { value, users } = this.#entries.get(key)!;
      if (users > 0) continue;
      this.#entries.delete(key);
      value.dispose();
    }
    this.#released.clear();
  }
}
