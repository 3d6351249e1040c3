import type { Draft } from "./draft";

/** How one class differs from Godot 3's. Its parts apply in this order, and a subclass's before its parent's. */
export interface Rule {
  convert?(draft: Draft): void;
  /** Pairs of the form `old>new`. */
  readonly renamed?: string;
  /** Properties that Godot 4 lacks. A `*` ends a prefix. */
  readonly gone?: string;
  /** Godot 3's defaults where Godot 4's differ, by Godot 4's keys. */
  readonly defaults?: Record<string, unknown>;
  /** Signals, as `old>new`, or as `old` alone where none fits. */
  readonly signals?: string;
}

/** Rules by Godot 4's class names. */
export type Rules = Readonly<Record<string, Rule>>;

const tables = new Map<string, ReadonlyMap<string, string>>();

/** The words of a table such as `"a>b c"`, each with what follows its `>`. */
export function tableOf(words = ""): ReadonlyMap<string, string> {
  if (!tables.has(words)) {
    const pairs = words
      .split(/\s+/)
      .filter(Boolean)
      .map((word) => word.split(">"));
    tables.set(words, new Map(pairs.map(([old, now = ""]) => [old, now])));
  }
  return tables.get(words)!;
}

/** Whether a table has a name, or a prefix of it that ends in `*`. */
export function isListed(words: string, name: string): boolean {
  return [...tableOf(words).keys()].some((it) =>
    it.endsWith("*") ? name.startsWith(it.slice(0, -1)) : it === name,
  );
}

/** The rows of a flat list. Undefined if it is no list, or its last row is short. */
export function rowsOf<Item = unknown>(list: unknown, width: number): Item[][] | undefined {
  if (!Array.isArray(list) || list.length % width) return undefined;
  return Array.from({ length: list.length / width }, (_, at) => list.slice(at * width, (at + 1) * width));
}
