import { copyValue, sameValue } from "../format/value-types";

/** Names and values in turn: `[name, value, name, value…]`. */
export type ValueList = readonly unknown[];

/** An object's stored values at one moment. Each node of a scene has one, and a `Map` would take three times the memory. */
export class Snapshot implements Iterable<[string, unknown]> {
  static readonly EMPTY = new Snapshot([]);
  readonly #list: ValueList;

  /** Copies the collections in `list`. The objects in them go through `mapLeaf`. */
  constructor(list: ValueList, mapLeaf?: (leaf: unknown) => unknown) {
    this.#list = list.map((item) => copyValue(item, mapLeaf));
  }

  has(name: string): boolean {
    return this.#placeOf(name) >= 0;
  }

  get(name: string): unknown {
    const at = this.#placeOf(name);
    return at < 0 ? undefined : this.#list[at + 1];
  }

  keys(): string[] {
    return this.#list.filter((_, at): _ is string => at % 2 === 0);
  }

  /** Whether a list has the same values, in the same order. */
  matches(list: ValueList): boolean {
    if (list.length !== this.#list.length) return false;
    for (let at = 0; at < list.length; at++) if (!sameValue(list[at], this.#list[at])) return false;
    return true;
  }

  map(mapLeaf: (leaf: unknown) => unknown): Snapshot {
    return new Snapshot(this.#list, mapLeaf);
  }

  *[Symbol.iterator](): Iterator<[string, unknown]> {
    for (let at = 0; at < this.#list.length; at += 2) yield [this.#list[at] as string, this.#list[at + 1]];
  }

  #placeOf(name: string): number {
    for (let at = 0; at < this.#list.length; at += 2) if (this.#list[at] === name) return at;
    return -1;
  }
}
