import type { int } from "../../../variant";
import type { Shortcut } from "../../input";
import type { Texture2D } from "../../resources/texture";
import { CHECK_BOX, MenuItems, RADIO_BUTTON } from "./menu-items";
import { Popup } from "./popup";

/** A menu's `MenuItems`. */
export const ITEMS = Symbol("items");

/** The methods of `PopupMenu` that add, read and change items. An `id` of -1 becomes the item's index. */
export abstract class ItemPopup extends Popup {
  [ITEMS]: MenuItems = new MenuItems(this, "", () => this.childControlsChanged());

  /** Appends an item. `accel` is a `KEY_*`, with `KEY_MASK_*` flags. */
  addItem(label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ text: label, id, accelerator: accel });
  }

  /** As `addItem`, with a picture. */
  addIconItem(texture: Texture2D | null, label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ icon: texture, text: label, id, accelerator: accel });
  }

  /** As `addItem`, named by a shortcut's `resourceName` and chosen by its keys. */
  addShortcut(shortcut: Shortcut, id: int = -1): void {
    this[ITEMS].add({ text: shortcut.resourceName, id, shortcut });
  }

  /** Appends an item with a tick, which your script turns on and off. */
  addCheckItem(label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ text: label, id, accelerator: accel, checkable: CHECK_BOX });
  }

  /** As `addCheckItem`, with a picture. */
  addIconCheckItem(texture: Texture2D | null, label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ icon: texture, text: label, id, accelerator: accel, checkable: CHECK_BOX });
  }

  /** As `addCheckItem`, named by a shortcut's `resourceName` and chosen by its keys. */
  addCheckShortcut(shortcut: Shortcut, id: int = -1): void {
    this[ITEMS].add({ text: shortcut.resourceName, id, shortcut, checkable: CHECK_BOX });
  }

  /** Appends an item with a dot, which your script turns on and off. */
  addRadioCheckItem(label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ text: label, id, accelerator: accel, checkable: RADIO_BUTTON });
  }

  /** As `addRadioCheckItem`, with a picture. */
  addIconRadioCheckItem(texture: Texture2D | null, label: string, id: int = -1, accel: int = 0): void {
    this[ITEMS].add({ icon: texture, text: label, id, accelerator: accel, checkable: RADIO_BUTTON });
  }

  /** As `addRadioCheckItem`, named by a shortcut's `resourceName` and chosen by its keys. */
  addRadioCheckShortcut(shortcut: Shortcut, id: int = -1): void {
    this[ITEMS].add({ text: shortcut.resourceName, id, shortcut, checkable: RADIO_BUTTON });
  }

  /** As `addShortcut`, with a picture. */
  addIconShortcut(texture: Texture2D | null, shortcut: Shortcut, id: int = -1): void {
    this[ITEMS].add({ icon: texture, text: shortcut.resourceName, id, shortcut });
  }

  /** Appends a line between items, with or without a heading. */
  addSeparator(label = "", id: int = -1): void {
    this[ITEMS].add({ text: label, id, separator: true });
  }

  /** Removes an item. Those after it keep their ids. */
  removeItem(index: int): void {
    this[ITEMS].remove(index);
  }

  /** The index of the first item with an id, or -1. */
  getItemIndex(id: int): int {
    return this[ITEMS].indexOf(id);
  }

  /** What an item says. */
  getItemText(index: int): string {
    return this[ITEMS].at(index).text;
  }

  /** Changes what an item says. Here and elsewhere, a negative index counts from the end. */
  setItemText(index: int, text: string): void {
    this[ITEMS].update(index, { text });
  }

  /** An item's picture, or null. */
  getItemIcon(index: int): Texture2D | null {
    return this[ITEMS].at(index).icon;
  }

  /** Gives an item a picture. */
  setItemIcon(index: int, icon: Texture2D | null): void {
    this[ITEMS].update(index, { icon });
  }

  /** The number that `idPressed` gives for an item. */
  getItemId(index: int): int {
    return this[ITEMS].at(index).id;
  }

  /** Changes an item's id. */
  setItemId(index: int, id: int): void {
    this[ITEMS].update(index, { id });
  }

  /** The value kept with an item, or null. */
  getItemMetadata(index: int): unknown {
    return this[ITEMS].at(index).metadata;
  }

  /** Keeps any value with an item. It is not saved. */
  setItemMetadata(index: int, metadata: unknown): void {
    this[ITEMS].update(index, { metadata });
  }

  /** An item's tooltip. */
  getItemTooltip(index: int): string {
    return this[ITEMS].at(index).tooltip;
  }

  /** Sets the text that shows while the pointer rests on an item. */
  setItemTooltip(index: int, tooltip: string): void {
    this[ITEMS].update(index, { tooltip });
  }

  /** The key that chooses an item, or 0. */
  getItemAccelerator(index: int): int {
    return this[ITEMS].at(index).accelerator;
  }

  /** Sets the key that chooses an item: a `KEY_*`, with `KEY_MASK_*` flags. */
  setItemAccelerator(index: int, accelerator: int): void {
    this[ITEMS].update(index, { accelerator });
  }

  /** An item's shortcut, or null. */
  getItemShortcut(index: int): Shortcut | null {
    return this[ITEMS].at(index).shortcut;
  }

  /** Sets the shortcut that chooses an item. */
  setItemShortcut(index: int, shortcut: Shortcut | null): void {
    this[ITEMS].update(index, { shortcut });
  }

  /** How many steps an item is moved in. */
  getItemIndent(index: int): int {
    return this[ITEMS].at(index).indent;
  }

  /** Moves an item in by a number of steps. */
  setItemIndent(index: int, indent: int): void {
    this[ITEMS].update(index, { indent });
  }

  /** Whether an item's mark is on. */
  isItemChecked(index: int): boolean {
    return this[ITEMS].at(index).checked;
  }

  /** Turns an item's mark on or off. */
  setItemChecked(index: int, checked: boolean): void {
    this[ITEMS].update(index, { checked });
  }

  /** Whether an item cannot be chosen. */
  isItemDisabled(index: int): boolean {
    return this[ITEMS].at(index).disabled;
  }

  /** Greys an item out, or lets it be chosen again. */
  setItemDisabled(index: int, disabled: boolean): void {
    this[ITEMS].update(index, { disabled });
  }

  /** Turns an item's mark the other way. */
  toggleItemChecked(index: int): void {
    this.setItemChecked(index, !this.isItemChecked(index));
  }

  /** Whether an item has a tick or a dot. */
  isItemCheckable(index: int): boolean {
    return this[ITEMS].at(index).checkable !== 0;
  }

  /** Gives an item a tick, or takes its mark away. */
  setItemAsCheckable(index: int, enable: boolean): void {
    this[ITEMS].update(index, { checkable: enable ? CHECK_BOX : 0 });
  }

  /** Whether an item has a dot. */
  isItemRadioCheckable(index: int): boolean {
    return this[ITEMS].at(index).checkable === RADIO_BUTTON;
  }

  /** Gives an item a dot, or takes its mark away. */
  setItemAsRadioCheckable(index: int, enable: boolean): void {
    this[ITEMS].update(index, { checkable: enable ? RADIO_BUTTON : 0 });
  }

  /** Whether an item is a line between others. */
  isItemSeparator(index: int): boolean {
    return this[ITEMS].at(index).separator;
  }

  /** Makes an item a line between others, or an item again. */
  setItemAsSeparator(index: int, enable: boolean): void {
    this[ITEMS].update(index, { separator: enable });
  }
}
