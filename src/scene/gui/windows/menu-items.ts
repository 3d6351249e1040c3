import { makeChange } from "../../../core/changes";
import type { Node } from "../../../core/node";
import { PROPERTY_CHANGED, STATE } from "../../../core/object-state";
import { writeExtra } from "../../../core/property-access";
import { coerce, describeProperty, type PropertyInfo } from "../../../core/property-info";
import type { int } from "../../../variant";
import type { Shortcut } from "../../input";
import type { Texture2D } from "../../resources/texture";
import type { PopupMenu } from "./popup-menu";

/** The `checkable` of an item with a tick. */
export const CHECK_BOX = 1;
/** The `checkable` of an item with a dot. */
export const RADIO_BUTTON = 2;

interface StoredFields {
  text: string;
  icon: Texture2D | null;
  checkable: int;
  checked: boolean;
  id: int;
  disabled: boolean;
  separator: boolean;
}

interface UnsavedFields {
  accelerator: int;
  shortcut: Shortcut | null;
  metadata: unknown;
  tooltip: string;
  indent: int;
  /** A menu, or the path to one. */
  submenu: PopupMenu | string;
}

/** One item of a menu. */
export type MenuItem = StoredFields & UnsavedFields;
type StoredField = keyof StoredFields;

const STORED: Record<StoredField, { type: string; empty: unknown; about: string; choices?: string }> = {
  text: { type: "string", empty: "", about: "What the item says." },
  icon: { type: "Texture2D", empty: null, about: "A picture before the text." },
  checkable: { type: "int", empty: 0, about: "Its kind of mark.", choices: "No,As checkbox,As radio button" },
  checked: { type: "boolean", empty: false, about: "Whether its mark is on." },
  id: { type: "int", empty: undefined, about: "The number that tells scripts which item was chosen." },
  disabled: { type: "boolean", empty: false, about: "Whether it is greyed out and cannot be chosen." },
  separator: { type: "boolean", empty: false, about: "Whether it is a line between items." },
};
const FIELDS = Object.keys(STORED) as StoredField[];
const UNSAVED: UnsavedFields = {
  accelerator: 0,
  shortcut: null,
  metadata: null,
  tooltip: "",
  indent: 0,
  submenu: "",
};
const MAX_ITEMS = 100_000;

/** A menu's items. What a file holds of them lives on `store`, as `item_0/text` and so on, so undo covers it. */
export class MenuItems {
  /** What follows from the store's other properties, and is laid over an item when it is read. */
  overlay: ((index: int) => Partial<MenuItem>) | undefined;
  #count = 0;
  readonly #unsaved: (Partial<UnsavedFields> | undefined)[] = [];

  /** `changed` is told of a change to what no file holds. */
  constructor(
    readonly store: Node,
    readonly prefix: string,
    readonly changed: () => void,
  ) {}

  get count(): int {
    return this.#count;
  }

  set count(after: int) {
    if (!Number.isInteger(after) || after < 0 || after > MAX_ITEMS)
      throw new RangeError(`A menu has from 0 to ${MAX_ITEMS} items, not ${after}.`);
    const before = this.#count;
    if (before === after) return;
    // These are changes of their own, so that undo brings the items back with the count.
    for (let index = after; index < before; index++)
      for (const field of FIELDS) writeExtra(this.store, this.#key(index, field), undefined);
    makeChange({ kind: "property", object: this.store, name: "item_count", before, after }, () => {
      this.#count = this.#unsaved.length = after;
      this.store[PROPERTY_CHANGED]("item_count");
      this.store.notifyPropertyListChanged();
    });
  }

  get all(): MenuItem[] {
    return Array.from({ length: this.#count }, (_, index) => this.at(index));
  }

  /** A copy of an item. A negative index counts from the end. */
  at(given: int): MenuItem {
    const index = this.#checked(given);
    return { ...this.#own(index), ...this.overlay?.(index) };
  }

  #own(index: int): MenuItem {
    const stored = Object.fromEntries(FIELDS.map((field) => [field, this.#read(index, field)]));
    return { ...(stored as unknown as StoredFields), ...UNSAVED, ...this.#unsaved[index] };
  }

  /** Appends an item. An id of -1 becomes its index. */
  add(item: Partial<MenuItem>): void {
    const index = this.#count;
    const values = this.#coerced(index, { ...item, id: item.id === -1 ? index : (item.id ?? index) });
    this.count = index + 1;
    this.update(index, values);
  }

  update(given: int, values: Partial<MenuItem>): void {
    const index = this.#checked(given);
    for (const [field, value] of Object.entries(this.#coerced(index, values))) {
      if (!isStored(field)) this.#unsaved[index] = { ...this.#unsaved[index], [field]: value };
      else if (field === "id" || value !== this.#read(index, field))
        writeExtra(this.store, this.#key(index, field), value === STORED[field].empty ? undefined : value);
    }
    this.changed();
  }

  remove(given: int): void {
    for (let index = this.#checked(given); index < this.#count - 1; index++)
      this.update(index, this.#own(index + 1));
    this.count--;
  }

  /** The index of the first item with an id, or -1. */
  indexOf(id: int): int {
    for (let index = 0; index < this.#count; index++) if (this.#read(index, "id") === id) return index;
    return -1;
  }

  /** What a key such as `item_0/checked` holds, where a file leaves it out too. Undefined for any other name. */
  valueAt(name: string): unknown {
    const [, prefix, index, field] = /^(.*)item_(\d+)\/(\w+)$/.exec(name) ?? [];
    const isItem = prefix === this.prefix && isStored(field) && Number(index) < this.#count;
    return isItem ? this.#read(Number(index), field) : undefined;
  }

  /** The items' properties, for the inspector. */
  describe(category: string, without: readonly string[] = []): PropertyInfo[] {
    const fields = FIELDS.filter((field) => !without.includes(field));
    return Array.from({ length: this.#count }, (_, index) =>
      fields.map((field) => ({ ...this.#describe(index, field), category })),
    ).flat();
  }

  #describe(index: int, field: StoredField): PropertyInfo {
    const { type, choices, about, empty } = STORED[field];
    return describeProperty(
      this.#key(index, field),
      type,
      { choices, group: `Item ${index}` },
      { description: about, initial: field === "id" ? index : empty },
    );
  }

  #coerced(index: int, values: Partial<MenuItem>): Partial<MenuItem> {
    return Object.fromEntries(
      Object.entries(values).map(([field, value]) => [
        field,
        isStored(field) ? coerce(this.#describe(index, field), value) : value,
      ]),
    );
  }

  #read(index: int, field: StoredField): unknown {
    const value = this.store[STATE].extras?.get(this.#key(index, field));
    if (field === "text") return String(value ?? "");
    return value ?? (field === "id" ? index : STORED[field].empty);
  }

  #key(index: int, field: StoredField): string {
    return `${this.prefix}item_${index}/${field}`;
  }

  #checked(given: int): int {
    const index = given < 0 ? given + this.#count : given;
    if (Number.isInteger(index) && index >= 0 && index < this.#count) return index;
    const name = this.store.name || this.store.getClass();
    throw new RangeError(`"${name}" has ${this.#count} items, and none at index ${given}.`);
  }
}

function isStored(field: string): field is StoredField {
  return Object.hasOwn(STORED, field);
}
