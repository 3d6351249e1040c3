import { copyValue, sameValue, someLeaf } from "../format/value-types";
import type { GodotObject } from "./godot-object";
import { type ClassInfo, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "./object-state";
import { storedValues } from "./property-access";
import { PROPERTY_USAGE_STORAGE } from "./property-hints";
import { membersOf } from "./user-code";

interface Stored {
  readonly name: string;
  readonly member: string;
  readonly initial: unknown;
}

const storedOfClass = new Map<ClassInfo, Stored[]>();

/** The stored properties of an object that has none but its class's. Reading those needs no `storedValues`. */
function plainPropertiesOf(object: GodotObject): Stored[] | undefined {
  const { script, extras } = object[STATE];
  if (script || extras || object[SCRIPT_CLASS]) return undefined;
  const info = object[ENGINE_CLASS];
  if (!storedOfClass.has(info)) {
    const saved = info.properties.filter(({ usage }) => usage & PROPERTY_USAGE_STORAGE);
    storedOfClass.set(
      info,
      saved.map(({ name, member }) => ({ name, member, initial: info.defaults.get(name) })),
    );
  }
  return storedOfClass.get(info);
}

function listOf(object: GodotObject): unknown[] {
  const list: unknown[] = [];
  const plain = plainPropertiesOf(object);
  if (!plain) storedValues(object).forEach((value, name) => list.push(name, value));
  else
    for (const { name, member, initial } of plain) {
      const value = membersOf(object)[member];
      if (value !== initial && !sameValue(value, initial)) list.push(name, value);
    }
  return list;
}

/** An object's stored values at one moment. Each node of a scene has one, and a `Map` would take three times the memory. */
export class Snapshot implements Iterable<[string, unknown]> {
  static readonly EMPTY = new Snapshot([]);
  /** Names and values in turn. */
  readonly #list: readonly unknown[];

  private constructor(list: readonly unknown[], mapLeaf?: (leaf: unknown) => unknown) {
    this.#list = list.map((item) => copyValue(item, mapLeaf));
  }

  static of(object: GodotObject): Snapshot {
    return new Snapshot(listOf(object));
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

  /** Whether an object has these values now, and no others. A save asks this of every node. */
  matches(object: GodotObject): boolean {
    const plain = plainPropertiesOf(object);
    if (!plain) return sameValue(listOf(object), this.#list);
    let at = 0;
    for (const { name, member, initial } of plain) {
      const value = membersOf(object)[member];
      const wanted = at < this.#list.length && this.#list[at] === name ? this.#list[(at += 2) - 1] : initial;
      if (value !== wanted && !sameValue(value, wanted)) return false;
    }
    return at === this.#list.length;
  }

  /** Whether anything in the values passes a test. */
  some(test: (leaf: unknown) => boolean): boolean {
    for (let at = 1; at < this.#list.length; at += 2) if (someLeaf(this.#list[at], test)) return true;
    return false;
  }

  /** A copy whose objects have gone through `mapLeaf`. */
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
