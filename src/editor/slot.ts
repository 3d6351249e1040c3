import { type Dispose, Listeners } from "../core/listeners";
import type { Owner } from "../core/owner";

/** Something that was added to a slot, and by whom. */
export interface Contribution<Item> {
  readonly item: Item;
  readonly owner: Owner;
  /** Takes it out again. */
  readonly remove: Dispose;
}

/** A place where plugins add things of one kind. Each thing goes when its owner does. */
export class Slot<Item> {
  readonly changed = new Listeners();
  #contributions: readonly Contribution<Item>[] = [];

  /** `describe` names an item for people, such as `Dock "Notes"`. */
  constructor(readonly describe: (item: Item) => string) {}

  /** In the order of adding. The array is replaced, never changed. */
  get contributions(): readonly Contribution<Item>[] {
    return this.#contributions;
  }

  get items(): Item[] {
    return this.#contributions.map(({ item }) => item);
  }

  /** Adds an item. `removed` runs when it goes, for whatever reason. */
  add(owner: Owner, item: Item, removed?: () => void): Dispose {
    const nameIfLeft = (): string | undefined =>
      this.items.includes(item) ? this.describe(item) : undefined;
    const remove = owner.adopt(
      () => {
        this.#contributions = this.#contributions.filter((other) => other.item !== item);
        this.changed.notify();
        removed?.();
      },
      { kind: "named", nameIfLeft },
    );
    if (owner.isDisposed) return remove;
    this.#contributions = [...this.#contributions, { item, owner, remove }];
    this.changed.notify();
    return remove;
  }

  /** Takes out the items that pass a test. */
  remove(test: (item: Item, owner: Owner) => boolean): void {
    for (const { item, owner, remove } of this.#contributions) if (test(item, owner)) remove();
  }
}
