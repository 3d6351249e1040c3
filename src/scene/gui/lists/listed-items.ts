import { Color, type int } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { ITEMS, type ListItem } from "./item-list-layout";
import { type ItemFormat, StoredItems } from "./stored-items";

const FORMAT: ItemFormat<ListItem> = {
  noun: "item",
  blank: {
    text: "",
    icon: null,
    selectable: true,
    disabled: false,
    selected: false,
    tooltip: "",
    hasTooltip: true,
    metadata: null,
    color: undefined,
    background: undefined,
    iconModulate: undefined,
  },
  stored: { text: "string", icon: "Texture2D", selectable: "boolean", disabled: "boolean" },
};

/** The methods that add, order and change the items of an `ItemList`, which inherits them. */
export abstract class ListedItems extends Control {
  readonly [ITEMS] = new StoredItems(this, FORMAT);

  /** Adds an item at the end, and gives its index. */
  addItem(text: string, icon: Texture2D | null = null, selectable = true): int {
    return this[ITEMS].add({ text, icon, selectable });
  }

  /** Adds an item that has only a picture, and gives its index. */
  addIconItem(icon: Texture2D | null, selectable = true): int {
    return this.addItem("", icon, selectable);
  }

  /** Removes an item. Those after it move up. */
  removeItem(index: int): void {
    this[ITEMS].replace(this[ITEMS].all.toSpliced(this[ITEMS].checked(index), 1));
  }

  /** Moves an item to another index. */
  moveItem(from: int, to: int): void {
    this[ITEMS].replace(this[ITEMS].moved(from, to));
  }

  /** Puts the items in the order of their text. */
  sortItemsByText(): void {
    this[ITEMS].replace(this[ITEMS].all.toSorted((a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0)));
  }

  /** What an item says. */
  getItemText(index: int): string {
    return this[ITEMS].at(index).text;
  }

  /** Sets what an item says. */
  setItemText(index: int, text: string): void {
    this[ITEMS].change(index, { text });
  }

  /** An item's picture. */
  getItemIcon(index: int): Texture2D | null {
    return this[ITEMS].at(index).icon;
  }

  /** Sets an item's picture. */
  setItemIcon(index: int, icon: Texture2D | null): void {
    this[ITEMS].change(index, { icon });
  }

  /** The value that a script keeps with an item. */
  getItemMetadata(index: int): unknown {
    return this[ITEMS].at(index).metadata;
  }

  /** Keeps any value with an item. */
  setItemMetadata(index: int, metadata: unknown): void {
    this[ITEMS].change(index, { metadata });
  }

  /** The text that shows while the pointer rests on an item. */
  getItemTooltip(index: int): string {
    return this[ITEMS].at(index).tooltip;
  }

  /** Sets an item's tooltip. With none, its text is shown. */
  setItemTooltip(index: int, tooltip: string): void {
    this[ITEMS].change(index, { tooltip });
  }

  /** Whether an item shows a tooltip. */
  isItemTooltipEnabled(index: int): boolean {
    return this[ITEMS].at(index).hasTooltip;
  }

  /** Sets whether an item shows a tooltip. */
  setItemTooltipEnabled(index: int, hasTooltip: boolean): void {
    this[ITEMS].change(index, { hasTooltip });
  }

  /** Whether an item can be selected. */
  isItemSelectable(index: int): boolean {
    return this[ITEMS].at(index).selectable;
  }

  /** Sets whether an item can be selected. */
  setItemSelectable(index: int, selectable: boolean): void {
    this[ITEMS].change(index, { selectable });
  }

  /** Whether an item is dimmed, and deaf to clicks. */
  isItemDisabled(index: int): boolean {
    return this[ITEMS].at(index).disabled;
  }

  /** Disables an item, or enables it again. */
  setItemDisabled(index: int, disabled: boolean): void {
    this[ITEMS].change(index, { disabled });
  }

  /** An item's own text colour. */
  getItemCustomFgColor(index: int): Color {
    return this[ITEMS].at(index).color ?? new Color();
  }

  /** Gives an item's text a colour. `new Color()` goes back to the theme's. */
  setItemCustomFgColor(index: int, color: Color): void {
    this[ITEMS].change(index, { color: color.equals(new Color()) ? undefined : color });
  }

  /** An item's own background colour. */
  getItemCustomBgColor(index: int): Color {
    return this[ITEMS].at(index).background ?? new Color(0, 0, 0, 0);
  }

  /** Gives an item a background colour. */
  setItemCustomBgColor(index: int, background: Color): void {
    this[ITEMS].change(index, { background });
  }

  /** The colour that an item's icon is multiplied by. */
  getItemIconModulate(index: int): Color {
    return this[ITEMS].at(index).iconModulate ?? new Color(1, 1, 1);
  }

  /** Tints an item's icon. */
  setItemIconModulate(index: int, iconModulate: Color): void {
    this[ITEMS].change(index, { iconModulate });
  }

  /** A property's value by name, including such as `item_0/text`. */
  get(name: string): unknown {
    return (name.startsWith("item_") ? this[ITEMS].read(name) : undefined) ?? super.get(name);
  }
}
