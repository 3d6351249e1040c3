import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import { clamp, type float, type int, type Rect2, Vector2, Vector2i } from "../../../variant";
import { Control } from "../control";
import { invalidateMinimum } from "../layout";
import { LAYOUT, MEASURE, repaints, RESIZED } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { itemRectOf, ITEMS, layOutItems, type ListItem, MARKS } from "./item-list-layout";
import { LIST_THEME, ListSurface, type RowLayout, spanAt, SURFACE } from "./list-surface";
import { ListedItems } from "./listed-items";

const LAYING_OUT = /^(max_text_lines|auto_height|max_columns|same_column_width|fixed_|icon_)/;

/** A scrolling list or grid of items, each with text, an icon or both, that the user can select. */
@engineClass()
export class ItemList extends ListedItems {
  /** Icons are above their text. */
  static readonly ICON_MODE_TOP = 0;
  /** Icons are before their text. */
  static readonly ICON_MODE_LEFT = 1;
  /** One item at most is selected. */
  static readonly SELECT_SINGLE = 0;
  /** Ctrl and Shift select several items. */
  static readonly SELECT_MULTI = 1;
  /** Each click selects or deselects one item. */
  static readonly SELECT_TOGGLE = 2;

  readonly [SURFACE]: ListSurface<RowLayout> = new ListSurface(this, (size) => layOutItems(this, size));
  [MARKS]: { cursor?: ListItem; anchor?: ListItem } = {};

  /** How many items the user can select: a `SELECT_*`. */
  @property({ choices: "Single,Multi,Toggle" })
  accessor selectMode: int = 0;

  /** Whether a click on what is already selected emits the signal again. */
  @property({ getter: "getAllowReselect" })
  accessor allowReselect: boolean = false;

  /** Whether a right click also selects. */
  @property({ getter: "getAllowRmbSelect" })
  accessor allowRmbSelect: boolean = false;

  /** Whether typing goes to the item that starts with those letters. */
  @property({ getter: "getAllowSearch" })
  accessor allowSearch: boolean = true;

  /** How many lines the text under an icon has room for. */
  @property({ range: "1,10,1,or_greater" })
  accessor maxTextLines: int = 1;

  /** Whether it is tall enough for all its items. */
  @property({ getter: "hasAutoHeight" })
  accessor autoHeight: boolean = false;

  /** How many items there are. */
  @property({ alias: true, stored: true, range: "0,4096,1,or_greater" })
  get itemCount(): int {
    return this[ITEMS].all.length;
  }

  set itemCount(count: int) {
    this[ITEMS].resize(count);
  }

  /** The most items that a row holds. With 0, as many as fit. */
  @property({ group: "Columns", range: "0,10,1,or_greater" })
  accessor maxColumns: int = 1;

  /** Whether every column is as wide as the widest item. */
  @property({ group: "Columns" })
  accessor sameColumnWidth: boolean = false;

  /** The width of every column, or 0 to go by the items. */
  @property({ group: "Columns", range: "0,100,1,or_greater,suffix:px" })
  accessor fixedColumnWidth: int = 0;

  /** Where icons are: an `ICON_MODE_*`. */
  @property({ group: "Icon", choices: "Top,Left" })
  accessor iconMode: int = 1;

  /** What the size of every icon is multiplied by. */
  @property({ group: "Icon" })
  accessor iconScale: float = 1;

  /** The size that every icon is fitted into, or 0 for its own. */
  @property({ group: "Icon" })
  accessor fixedIconSize: Vector2i = Vector2i.ZERO;

  constructor() {
    super();
    quietly(() => Object.assign(this, { focusMode: Control.FOCUS_ALL, clipContents: true }));
  }

  /** Emitted when the user selects an item, in `SELECT_SINGLE` mode. */
  get itemSelected(): Signal<[index: int]> {
    return new Signal(this, "item_selected");
  }

  /** Emitted when the user selects or deselects an item, in the other modes. */
  get multiSelected(): Signal<[index: int, selected: boolean]> {
    return new Signal(this, "multi_selected");
  }

  /** Emitted for a double click on an item, or Enter. */
  get itemActivated(): Signal<[index: int]> {
    return new Signal(this, "item_activated");
  }

  /** Emitted for a click on an item, with any button. */
  get itemClicked(): Signal<[index: int, atPosition: Vector2, mouseButtonIndex: int]> {
    return new Signal(this, "item_clicked");
  }

  /** Emitted for a click where there is no item. */
  get emptyClicked(): Signal<[atPosition: Vector2, mouseButtonIndex: int]> {
    return new Signal(this, "empty_clicked");
  }

  /** Removes every item. */
  clear(): void {
    this[MARKS] = {};
    this[ITEMS].replace([]);
  }

  /** Selects an item, and unless `single` is false deselects the others. No signal is emitted. */
  select(index: int, single = true): void {
    const item = this[ITEMS].at(index);
    if (!item.selectable || item.disabled) return;
    if (single || this.selectMode === ItemList.SELECT_SINGLE) {
      this.deselectAll();
      this[MARKS] = { cursor: item, anchor: item };
    }
    item.selected = true;
    repaints.notify(this);
  }

  /** Deselects an item. */
  deselect(index: int): void {
    this[ITEMS].at(index).selected = false;
    repaints.notify(this);
  }

  /** Deselects every item. */
  deselectAll(): void {
    for (const item of this[ITEMS].all) item.selected = false;
    this[MARKS] = {};
    repaints.notify(this);
  }

  /** Whether an item is selected. */
  isSelected(index: int): boolean {
    return this[ITEMS].at(index).selected;
  }

  /** Whether any item is selected. */
  isAnythingSelected(): boolean {
    return this[ITEMS].all.some(({ selected }) => selected);
  }

  /** The indices of the selected items, in order. */
  getSelectedItems(): int[] {
    return this[ITEMS].all.flatMap(({ selected }, index) => (selected ? [index] : []));
  }

  /** Scrolls to the item that was selected last. */
  ensureCurrentIsVisible(): void {
    const { cursor } = this[MARKS];
    this[SURFACE].reveal((layout) => {
      const index = cursor ? this[ITEMS].all.indexOf(cursor) : -1;
      return index < 0 ? undefined : itemRectOf(layout, index);
    });
  }

  /** The index of the item nearest to a point of the control. With `exact`, it is -1 unless the point is on one. */
  getItemAtPosition(position: Vector2, exact = false): int {
    const { layout, offset } = this[SURFACE];
    const [point, columns] = [position.add(offset), layout.lefts.length - 1];
    const row = clamp(spanAt(layout.tops, point.y), 0, Math.max(layout.tops.length - 2, 0));
    const column = clamp(spanAt(layout.lefts, point.x), 0, columns - 1);
    const index = Math.min(row * columns + column, this.itemCount - 1);
    return index >= 0 && exact && !itemRectOf(layout, index).hasPoint(point) ? -1 : index;
  }

  /** An item's place in the list, as if that were not scrolled. */
  getItemRect(index: int): Rect2 {
    return itemRectOf(this[SURFACE].layout, this[ITEMS].checked(index));
  }

  get [THEME_ITEMS](): ThemeItems {
    return LIST_THEME;
  }

  [MEASURE](): Vector2 {
    this[SURFACE].forget();
    if (!this.autoHeight) return Vector2.ZERO;
    return new Vector2(0, layOutItems(this, this[LAYOUT].rect.size.withY(Infinity)).tops.at(-1)!);
  }

  [RESIZED](before: Vector2): void {
    if (this.autoHeight && before.x !== this[LAYOUT].rect.size.x) invalidateMinimum(this);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [...super[DYNAMIC_PROPERTIES](), ...this[ITEMS].describe("ItemList")];
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith("item_")) this[ITEMS].absorb(name);
    else if (LAYING_OUT.test(name)) this.updateMinimumSize();
  }
}
