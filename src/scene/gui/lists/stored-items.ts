import { STATE } from "../../../core/object-state";
import { declarationOf, writeExtra, writeProperty } from "../../../core/property-access";
import { coerce, describeProperty, type PropertyInfo } from "../../../core/property-info";
import type { int } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { followTexture } from "../containers/shown-textures";
import type { Control } from "../control";
import { invalidateMinimum } from "../layout";
import { repaints } from "../layout-state";

/** How a class's items appear in files. */
export interface ItemFormat<Item> {
  /** With "item", the keys are `item_count`, `item_0/text` and so on. */
  readonly noun: string;
  /** A new item. */
  readonly blank: Item;
  /** The type of each field that is stored. */
  readonly stored: Partial<Record<keyof Item & string, string>>;
}

/** A control's items. Their stored fields are also properties, and so are saved, copied and undone. */
export class StoredItems<Item extends { icon: Texture2D | null }> {
  readonly #control: Control;
  readonly #format: ItemFormat<Item>;
  readonly #fields: Map<keyof Item & string, PropertyInfo>;
  readonly #changed: () => void;
  #items: Item[] = [];
  /** What the properties hold, which is behind the items while those are being rearranged. */
  #count = 0;

  constructor(control: Control, format: ItemFormat<Item>, changed = (): void => remeasure(control)) {
    this.#control = control;
    this.#format = format;
    this.#changed = changed;
    const types = Object.entries(format.stored) as [keyof Item & string, string][];
    this.#fields = new Map(types.map(([field, type]) => [field, describeProperty(field, type)]));
  }

  get all(): readonly Item[] {
    return this.#items;
  }

  /** A valid index. One below 0 counts from the end. */
  checked(index: int): int {
    const { length } = this.#items;
    if (Number.isInteger(index) && index >= -length && index < length)
      return index < 0 ? index + length : index;
    throw new RangeError(
      `"${this.#control.name || this.#control.getClass()}" has no ${this.#format.noun} ${index}: it has ${length}.`,
    );
  }

  at(index: int): Item {
    return this.#items[this.checked(index)];
  }

  /** Adds an item at the end, and gives its index. */
  add(values: Partial<Item>): int {
    const checked = this.#coerced(values);
    const index = this.#items.length;
    this.resize(index + 1);
    this.change(index, checked);
    return index;
  }

  change(index: int, values: Partial<Item>): void {
    Object.assign(this.at(index), this.#coerced(values));
    this.#store(this.checked(index));
    this.#changed();
  }

  /** The items as they would be with one at another index. */
  moved(from: int, to: int): Item[] {
    return this.#items.toSpliced(this.checked(from), 1).toSpliced(this.checked(to), 0, this.at(from));
  }

  /** Replaces the items with some of them, others, or the same in another order. */
  replace(items: readonly Item[]): void {
    const before = this.#items;
    this.#items = [...items];
    if (items.length > before.length) this.#storeCount();
    for (let index = 0; index < Math.max(before.length, items.length); index++)
      if (before[index] !== items[index]) this.#store(index);
    this.#storeCount();
    this.#changed();
  }

  /** The setter of the count. The fields of dropped items go first, so that an undo brings them back. */
  resize(count: int): void {
    if (!Number.isInteger(count) || count < 0)
      throw new RangeError(`The number of ${this.#format.noun}s cannot be ${count}.`);
    if (count < this.#items.length) return this.replace(this.#items.slice(0, count));
    while (this.#items.length < count) this.#items.push({ ...this.#format.blank });
    this.#storeCount();
    this.#changed();
  }

  /** The value of a property such as `item_0/text`, or undefined for any other name. */
  read(name: string): unknown {
    const [item, field] = this.#locate(name) ?? [];
    return item && field ? item[field] : undefined;
  }

  /** Takes in a property that a file, the inspector or an undo has written. */
  absorb(name: string): void {
    const [item, field] = this.#locate(name) ?? [];
    if (!item || !field) return;
    const given = this.#control[STATE].extras?.get(name) ?? this.#format.blank[field];
    // A kept value of the wrong type is saved as it came, and otherwise ignored.
    if (typeof given === typeof this.#format.blank[field]) item[field] = given as Item[typeof field];
    followTexture(this.#control, item.icon);
    this.#changed();
  }

  /** Describes the stored fields of every item. */
  describe(category: string): PropertyInfo[] {
    return this.#items.flatMap((_, index) =>
      [...this.#fields].map(([field, info]) => ({
        ...info,
        name: this.#key(index, field),
        category,
        initial: this.#format.blank[field],
      })),
    );
  }

  #key(index: int, field: string): string {
    return `${this.#format.noun}_${index}/${field}`;
  }

  #locate(name: string): [Item | undefined, keyof Item & string] | undefined {
    const [, noun, index, field] = /^([a-z]+)_(\d+)\/(\w+)$/.exec(name) ?? [];
    const known = field as keyof Item & string;
    return noun === this.#format.noun && this.#fields.has(known)
      ? [this.#items[Number(index)], known]
      : undefined;
  }

  #coerced(values: Partial<Item>): Partial<Item> {
    const checked = { ...values };
    for (const [field, info] of this.#fields)
      if (field in values) checked[field] = coerce(info, values[field]) as Item[typeof field];
    return checked;
  }

  #store(index: int): void {
    const { blank } = this.#format;
    const item = this.#items[index] ?? blank;
    for (const field of this.#fields.keys()) {
      const [key, value] = [this.#key(index, field), item[field] === blank[field] ? undefined : item[field]];
      if (this.#control[STATE].extras?.get(key) !== value) writeExtra(this.#control, key, value);
    }
  }

  #storeCount(): void {
    const info = declarationOf(this.#control, `${this.#format.noun}_count`)!;
    writeProperty(
      this.#control,
      info,
      this.#items.length,
      () => this.#count,
      (count) => (this.#count = count),
    );
  }
}

/** Has a control measured and painted again, after a change that is no property's. */
export function remeasure(control: Control): void {
  invalidateMinimum(control);
  repaints.notify(control);
}
