import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import { type int, Rect2, Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { LIST_THEME, ListSurface, SURFACE } from "./list-surface";
import { remeasure } from "./stored-items";
import { editCell } from "./tree-gestures";
import { TreeItem } from "./tree-item";
import { areaOf, hitTree, layOutTree, type TreeLayout } from "./tree-layout";
import { TreeSignals } from "./tree-signals";
import { ITEM, TREE, TreeState } from "./tree-state";

const THEME: ThemeItems = { ...LIST_THEME, constants: { item_margin: 16 } };
const NO_SECTION = -100;

/** A scrolling hierarchy of `TreeItem`s, in one column or several, that the user can fold, select and edit. */
@engineClass()
export class Tree extends TreeSignals {
  /** One cell at most is selected. */
  static readonly SELECT_SINGLE = 0;
  /** One whole row at most is selected. */
  static readonly SELECT_ROW = 1;
  /** Ctrl and Shift select several cells. */
  static readonly SELECT_MULTI = 2;
  /** No place to drop is marked. */
  static readonly DROP_MODE_DISABLED = 0;
  /** Things can be dropped on an item. */
  static readonly DROP_MODE_ON_ITEM = 1;
  /** Things can be dropped between items. */
  static readonly DROP_MODE_INBETWEEN = 2;

  readonly [TREE]: TreeState = new TreeState(this);
  readonly [SURFACE]: ListSurface<TreeLayout> = new ListSurface(this, (size) => layOutTree(this, size));
  #columns = 1;

  /** How many cells each item has. */
  @property({ range: "1,64,1,or_greater" })
  get columns(): int {
    return this.#columns;
  }

  set columns(count: int) {
    if (count < 1) throw new RangeError(`A tree needs at least one column, and cannot have ${count}.`);
    this.#columns = count;
    this[TREE].dropPlaces(({ column }) => column >= count);
  }

  /** Whether the columns' titles show above the items. */
  @property({ getter: "areColumnTitlesVisible" })
  accessor columnTitlesVisible: boolean = false;

  /** Whether a click on what is already selected emits the signal again. */
  @property({ getter: "getAllowReselect" })
  accessor allowReselect: boolean = false;

  /** Whether a right click also selects. */
  @property({ getter: "getAllowRmbSelect" })
  accessor allowRmbSelect: boolean = false;

  /** Whether typing goes to the item that starts with those letters. */
  @property({ getter: "getAllowSearch" })
  accessor allowSearch: boolean = true;

  /** Whether the arrows that fold items are left out. */
  @property({ getter: "isFoldingHidden" })
  accessor hideFolding: boolean = false;

  /** Whether Shift folds or unfolds all below an item too. */
  @property({ getter: "isRecursiveFoldingEnabled" })
  accessor enableRecursiveFolding: boolean = true;

  /** Whether the root is left out, so that its children are the top rows. */
  @property({ getter: "isRootHidden" })
  accessor hideRoot: boolean = false;

  /** Where a drag may end, which is marked as it passes: `DROP_MODE_*` flags. Set it in `_canDropData`. */
  @property({ flags: "On Item,In Between" })
  accessor dropModeFlags: int = 0;

  /** What the user can select: a `SELECT_*`. */
  @property({ choices: "Single,Row,Multi" })
  accessor selectMode: int = 0;

  /** Whether it scrolls sideways. If not, it is wide enough for its columns. */
  @property({ setter: "setHScrollEnabled", getter: "isHScrollEnabled" })
  accessor scrollHorizontalEnabled: boolean = true;

  /** Whether it scrolls up and down. If not, it is tall enough for its rows. */
  @property({ setter: "setVScrollEnabled", getter: "isVScrollEnabled" })
  accessor scrollVerticalEnabled: boolean = true;

  constructor() {
    super();
    quietly(() => Object.assign(this, { focusMode: Control.FOCUS_ALL, clipContents: true }));
  }

  /** Adds an item under `parent`, at an index or at the end. With no parent it is the root, or if there is one, its child. */
  createItem(parent: TreeItem | null = null, index: int = -1): TreeItem {
    const above = parent ? this.#own(parent) : this[TREE].root;
    if (above) return above.createChild(index);
    const root = (this[TREE].root = new TreeItem());
    root[ITEM].tree = this;
    remeasure(this);
    return root;
  }

  /** Frees every item. */
  clear(): void {
    this[TREE].root?.free();
  }

  /** The top item, or null. */
  getRoot(): TreeItem | null {
    return this[TREE].root;
  }

  /** The selected item, or null. In `SELECT_MULTI` mode it is the one that the keyboard is on: see `getNextSelected`. */
  getSelected(): TreeItem | null {
    return this[TREE].cursor?.item ?? null;
  }

  /** The column of the cell that `getSelected` speaks of, or -1. */
  getSelectedColumn(): int {
    return this[TREE].cursor?.column ?? -1;
  }

  /** The next selected item after `from`, or with null the first. After the last comes null. */
  getNextSelected(from: TreeItem | null): TreeItem | null {
    let item = from ? from.getNextInTree() : this[TREE].root;
    while (item && !this[TREE].selected.has(item)) item = item.getNextInTree();
    return item;
  }

  /** Selects one cell, and deselects the others. */
  setSelected(item: TreeItem, column: int): void {
    this[TREE].selectOnly({ item: this.#own(item), column });
  }

  /** Deselects everything. */
  deselectAll(): void {
    this[TREE].deselectAll();
  }

  /** Starts editing the selected cell, if it is editable or `forceEdit` is set. Returns whether it did. */
  editSelected(forceEdit = false): boolean {
    const { cursor } = this[TREE];
    if (!cursor || !(forceEdit || cursor.item.isEditable(cursor.column))) return false;
    editCell(this, cursor);
    return true;
  }

  /** The item that was edited last, or null. */
  getEdited(): TreeItem | null {
    return this[TREE].edited?.item ?? null;
  }

  /** The column that was edited last, or -1. */
  getEditedColumn(): int {
    return this[TREE].edited?.column ?? -1;
  }

  /** A column's title. */
  getColumnTitle(column: int): string {
    return this[TREE].column(column).title;
  }

  /** Sets a column's title, which shows with `columnTitlesVisible`. */
  setColumnTitle(column: int, title: string): void {
    this[TREE].column(column).title = title;
    remeasure(this);
  }

  /** Where a column's title sits. */
  getColumnTitleAlignment(column: int): int {
    return this[TREE].column(column).titleAlignment;
  }

  /** Sets where a column's title sits: a `HORIZONTAL_ALIGNMENT_*`. */
  setColumnTitleAlignment(column: int, titleAlignment: int): void {
    this[TREE].column(column).titleAlignment = titleAlignment;
    remeasure(this);
  }

  /** Whether a column takes a share of the spare width. */
  isColumnExpanding(column: int): boolean {
    return this[TREE].column(column).expands;
  }

  /** Sets whether a column takes a share of the spare width, as all do at first. */
  setColumnExpand(column: int, expands: boolean): void {
    this[TREE].column(column).expands = expands;
    remeasure(this);
  }

  /** A column's share of the width. */
  getColumnExpandRatio(column: int): int {
    return this[TREE].column(column).ratio;
  }

  /** Sets a column's share of the width, against the others that expand. */
  setColumnExpandRatio(column: int, ratio: int): void {
    this[TREE].column(column).ratio = ratio;
    remeasure(this);
  }

  /** Whether a column that does not expand may be narrower than its cells. */
  isColumnClippingContent(column: int): boolean {
    return this[TREE].column(column).clips;
  }

  /** Lets a column that does not expand be narrower than its cells. */
  setColumnClipContent(column: int, clips: boolean): void {
    this[TREE].column(column).clips = clips;
    remeasure(this);
  }

  /** Sets a width that a column never goes below. */
  setColumnCustomMinimumWidth(column: int, width: int): void {
    this[TREE].column(column).minimum = width;
    remeasure(this);
  }

  /** A column's width in pixels. */
  getColumnWidth(column: int): int {
    this[TREE].column(column);
    const { lefts } = this[SURFACE].layout;
    return lefts[column + 1] - lefts[column];
  }

  /** The item at a point of the control, or null. */
  getItemAtPosition(position: Vector2): TreeItem | null {
    return hitTree(this, position)?.item ?? null;
  }

  /** The column of the cell at a point of the control, or -1. */
  getColumnAtPosition(position: Vector2): int {
    return hitTree(this, position)?.column ?? -1;
  }

  /** The id of the button at a point of the control, or -1. */
  getButtonIdAtPosition(position: Vector2): int {
    return hitTree(this, position)?.button?.id ?? -1;
  }

  /** Where a drop would go, as `dropModeFlags` allows: -1 before the item, 0 on it, 1 after it, or -100 for no item. */
  getDropSectionAtPosition(position: Vector2): int {
    const hit = hitTree(this, position);
    if (!hit) return NO_SECTION;
    if (this.dropModeFlags === Tree.DROP_MODE_ON_ITEM) return 0;
    const edge = this.dropModeFlags === Tree.DROP_MODE_INBETWEEN ? 0.5 : 0.25;
    return hit.height < edge ? -1 : hit.height >= 1 - edge ? 1 : 0;
  }

  /** Where an item, or one of its cells, is in the control. It is empty for one that is hidden or folded away. */
  getItemAreaRect(item: TreeItem, column: int = -1): Rect2 {
    if (column >= 0) this[TREE].column(column);
    const area = areaOf(this[SURFACE].layout, this.#own(item), column);
    return area?.withPosition(area.position.sub(this.getScroll())) ?? new Rect2();
  }

  /** How far it is scrolled. */
  getScroll(): Vector2 {
    return this[SURFACE].offset;
  }

  /** Scrolls an item into view, or into the middle. */
  scrollToItem(item: TreeItem, centerOnItem = false): void {
    this.#own(item);
    this[SURFACE].reveal(
      (layout) => areaOf(layout, item, this.getSelected() === item ? this.getSelectedColumn() : 0),
      centerOnItem,
    );
  }

  /** Scrolls the selected item into view. */
  ensureCursorIsVisible(): void {
    const item = this.getSelected();
    if (item) this.scrollToItem(item);
  }

  #own(item: TreeItem): TreeItem {
    if (item instanceof TreeItem && item.getTree() === this) return item;
    throw new Error(
      `The item is not in the tree "${this.name}". It was freed or removed, or belongs to another.`,
    );
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    this[SURFACE].forget();
    if (this.scrollHorizontalEnabled && this.scrollVerticalEnabled) return Vector2.ZERO;
    const { lefts, tops } = layOutTree(this, Vector2.ZERO);
    return new Vector2(
      this.scrollHorizontalEnabled ? 0 : lefts.at(-1)!,
      this.scrollVerticalEnabled ? 0 : tops.at(-1)!,
    );
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (/^(column|hide_|scroll_)/.test(name)) this.updateMinimumSize();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Tree.NOTIFICATION_PREDELETE) this.clear();
  }
}
