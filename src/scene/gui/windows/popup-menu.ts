import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { DYNAMIC_PROPERTIES, NOTIFIED, PROPERTY_CHANGED, STATE } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import { type int, Vector2, Vector2i } from "../../../variant";
import type { InputEvent } from "../../input";
import type { Texture2D } from "../../resources/texture";
import { FRAMING } from "../layout-state";
import { ItemPopup, ITEMS } from "./item-popup";
import { keysMatch, keysTextOf } from "./item-keys";
import { RADIO_BUTTON } from "./menu-items";
import { windowChanges } from "./screen";
import { MEASURE_CONTENTS, POPUP_SIZE } from "./window";

/** The pixels of a menu's parts. Its painter sets them, so that they agree with what is measured here. */
export const MENU_SIZES = { padding: 4, row: 24, separator: 9, indent: 12, icon: 16, gap: 8, keysGap: 24 };

const LEAST_WIDTH = 112;

/** A list of things to choose from, which pops up. */
@engineClass()
export class PopupMenu extends ItemPopup {
  #focusedItem = -1;

  /** Whether choosing an item with no mark closes it. */
  @property()
  accessor hideOnItemSelection: boolean = true;

  /** Whether choosing an item with a tick or a dot closes it. */
  @property()
  accessor hideOnCheckableItemSelection: boolean = true;

  /** Whether typing moves to the item that starts that way. */
  @property({ getter: "getAllowSearch" })
  accessor allowSearch: boolean = true;

  /** How many items it has. */
  @property({ alias: true, stored: true, range: "0,100,1,or_greater" })
  get itemCount(): int {
    return this[ITEMS].count;
  }

  set itemCount(count: int) {
    this[ITEMS].count = count;
  }

  /** Emitted when an item is chosen, with its id. */
  get idPressed(): Signal<[id: int]> {
    return new Signal(this, "id_pressed");
  }

  /** Emitted after `idPressed`, with the item's index. */
  get indexPressed(): Signal<[index: int]> {
    return new Signal(this, "index_pressed");
  }

  /** Emitted when the keyboard moves to an item. */
  get idFocused(): Signal<[id: int]> {
    return new Signal(this, "id_focused");
  }

  /** Appends an item that opens another menu. One that has no parent becomes a child of this. */
  addSubmenuNodeItem(label: string, submenu: PopupMenu, id: int = -1): void {
    this.#adopt(submenu);
    this[ITEMS].add({ text: label, id, submenu });
  }

  /** Appends an item that opens the child menu of a name. */
  addSubmenuItem(label: string, submenu: string, id: int = -1): void {
    this[ITEMS].add({ text: label, id, submenu });
  }

  /** The menu that an item opens, or null. */
  getItemSubmenuNode(index: int): PopupMenu | null {
    const { submenu } = this[ITEMS].at(index);
    const menu = submenu && typeof submenu === "string" ? this.getNodeOrNull(submenu) : submenu;
    return menu instanceof PopupMenu && this.isAncestorOf(menu) && !menu[STATE].freed ? menu : null;
  }

  /** Makes an item open another menu, or with null no longer. */
  setItemSubmenuNode(index: int, submenu: PopupMenu | null): void {
    if (submenu) this.#adopt(submenu);
    this[ITEMS].update(index, { submenu: submenu ?? "" });
  }

  /** The name of the menu that an item opens, or nothing. */
  getItemSubmenu(index: int): string {
    const { submenu } = this[ITEMS].at(index);
    return typeof submenu === "string" ? submenu : submenu.name;
  }

  /** Makes an item open the child menu of a name. */
  setItemSubmenu(index: int, submenu: string): void {
    this[ITEMS].update(index, { submenu });
  }

  /** Removes every item, and with `freeSubmenus` frees the menus that they open. */
  clear(freeSubmenus = false): void {
    if (freeSubmenus) for (const { submenu } of menuEntriesOf(this)) submenu?.free();
    this[ITEMS].count = 0;
  }

  /** The index of the highlighted item, or -1. */
  getFocusedItem(): int {
    return this.#focusedItem < this.itemCount ? this.#focusedItem : -1;
  }

  /** Highlights an item and scrolls to it, or with -1 none. */
  setFocusedItem(index: int): void {
    if (index !== -1) this[ITEMS].at(index);
    this.#focusedItem = index;
    windowChanges.notify(this);
  }

  /** Chooses the item, here or in a submenu, whose accelerator or shortcut fits an event. False if none does. */
  activateItemByEvent(event: InputEvent): boolean {
    const found = findItemByEvent(this, event);
    if (found) activateItem(found.menu, found.index);
    return !!found;
  }

  /** A property's value, by either spelling, or an item's, such as `item_0/text`. */
  get(name: string): unknown {
    return this[ITEMS].valueAt(name) ?? super.get(name);
  }

  [POPUP_SIZE](): Vector2i {
    return Vector2i.ZERO;
  }

  [MEASURE_CONTENTS](): Vector2 {
    const { metrics, fontSize } = this[FRAMING];
    const { padding, row, separator, indent, icon, gap, keysGap } = MENU_SIZES;
    const entries = menuEntriesOf(this);
    const columns = [entries.some(({ checked }) => checked !== undefined), entries.some((it) => it.icon)];
    let [width, height] = [0, 0];
    for (const entry of entries) {
      const keys = entry.shortcut ? keysGap + gap + metrics.widthOf(entry.shortcut, fontSize) : 0;
      const arrow = entry.submenu ? gap + icon : 0;
      width = Math.max(width, entry.indent * indent + metrics.widthOf(entry.label, fontSize) + keys + arrow);
      height += entry.isSeparator && !entry.label ? separator : row;
    }
    width += columns.filter(Boolean).length * (icon + gap) + 3 * gap;
    return new Vector2(Math.max(width, LEAST_WIDTH) + 2 * padding, Math.max(height, row) + 2 * padding);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    const items = this[ITEMS].store === this ? this[ITEMS].describe("PopupMenu") : [];
    return [...super[DYNAMIC_PROPERTIES](), ...items];
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what !== PopupMenu.NOTIFICATION_VISIBILITY_CHANGED || this.visible) return;
    this.#focusedItem = -1;
    for (const child of this.getChildren()) if (child instanceof PopupMenu) child.hide();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith("item_")) this.childControlsChanged();
  }

  #adopt(submenu: PopupMenu): void {
    if (!(submenu instanceof PopupMenu))
      throw new TypeError(`A submenu is a PopupMenu, not ${String(submenu)}.`);
    if (submenu.getParent() !== this) this.addChild(submenu);
  }
}

/** An item, as whatever draws a menu needs it. */
export interface MenuEntry {
  readonly index: int;
  readonly label: string;
  readonly icon: Texture2D | null;
  /** Absent on an item that has no mark. */
  readonly checked?: boolean;
  readonly isRadio: boolean;
  readonly disabled: boolean;
  readonly isSeparator: boolean;
  readonly submenu?: PopupMenu;
  /** Its keys as a menu shows them, or nothing. */
  readonly shortcut: string;
  readonly tooltip: string;
  readonly indent: int;
}

/** A menu's items, for drawing. */
export function menuEntriesOf(popup: PopupMenu): MenuEntry[] {
  return popup[ITEMS].all.map((item, index) => ({
    index,
    label: item.text,
    icon: item.icon,
    checked: item.checkable && !item.separator ? item.checked : undefined,
    isRadio: item.checkable === RADIO_BUTTON,
    disabled: item.disabled,
    isSeparator: item.separator,
    submenu: (item.submenu && popup.getItemSubmenuNode(index)) || undefined,
    shortcut: keysTextOf(item),
    tooltip: item.tooltip,
    indent: item.indent,
  }));
}

/** Does what a click on an item does: closes the menu and those that it came from, then emits its signals. */
export function activateItem(popup: PopupMenu, index: int): void {
  const { id, checkable, disabled, separator } = popup[ITEMS].at(index);
  if (disabled || separator) return;
  for (let at = popup as unknown; at instanceof PopupMenu; at = at.getParent()) {
    if (!(checkable ? at.hideOnCheckableItemSelection : at.hideOnItemSelection)) break;
    at.hide();
  }
  emit(popup, "id_pressed", id >= 0 ? id : index);
  emit(popup, "index_pressed", index);
}

/** The item of a menu, or of one below it, whose accelerator or shortcut fits an event. */
export function findItemByEvent(
  menu: PopupMenu,
  event: InputEvent,
): { menu: PopupMenu; index: int } | undefined {
  for (const [index, item] of menu[ITEMS].all.entries()) {
    if (item.disabled || item.separator) continue;
    const submenu = menu.getItemSubmenuNode(index);
    const found = submenu ? findItemByEvent(submenu, event) : keysMatch(item, event) && { menu, index };
    if (found) return found;
  }
  return undefined;
}
