import { emit } from "../../../core/connections";
import type { int } from "../../../variant";
import { repaints } from "../layout-state";
import { remeasure } from "./stored-items";
import type { Tree } from "./tree";
import { Cell } from "./tree-cell";
import type { TreeItem } from "./tree-item";

/** A `Tree`'s `TreeState`. */
export const TREE = Symbol("tree");
/** A `TreeItem`'s `ItemState`. */
export const ITEM = Symbol("item");

/** The values of `Tree.SELECT_*`. */
export const SELECT = { single: 0, row: 1, multi: 2 } as const;

let lastKey = 0;

export class ItemState {
  /** Tells items apart in a painter. */
  readonly key = ++lastKey;
  tree: Tree | null = null;
  parent: TreeItem | null = null;
  children: TreeItem[] = [];
  /** Where it was last seen among its siblings, which saves searching for it. */
  index = 0;
  readonly #cells: Cell[] = [];

  /** A cell, which is made on first use. */
  cell(column: int): Cell {
    const count = this.tree?.columns ?? Infinity;
    if (!Number.isInteger(column) || column < 0 || column >= count)
      throw new RangeError(`The tree has no column ${column}. Set its "columns" first.`);
    return (this.#cells[column] ??= new Cell());
  }

  /** Selects or deselects every cell. */
  markAll(selected: boolean): void {
    const count = Math.max(this.tree?.columns ?? 0, this.#cells.length);
    for (let column = 0; column < count; column++) {
      const cell = (this.#cells[column] ??= new Cell());
      cell.selected = selected && cell.selectable;
    }
  }

  get isSelected(): boolean {
    return this.#cells.some((cell) => cell.selected);
  }

  /** Has the tree laid out and painted again. */
  touch(): void {
    if (this.tree) remeasure(this.tree);
  }
}

/** One cell of a tree. */
export interface CellPlace {
  readonly item: TreeItem;
  readonly column: int;
}

export interface Column {
  title: string;
  titleAlignment: int;
  expands: boolean;
  ratio: int;
  minimum: int;
  clips: boolean;
}

/** A tree's items, columns and selection. */
export class TreeState {
  root: TreeItem | null = null;
  /** The cell that the keyboard acts on. */
  cursor: CellPlace | undefined;
  /** Where a Shift selection runs from. */
  anchor: TreeItem | undefined;
  /** The cell that is open for typing. */
  editing: CellPlace | undefined;
  /** The cell that was edited last. */
  edited: CellPlace | undefined;
  /** The items that have a selected cell. */
  readonly selected = new Set<TreeItem>();
  readonly #tree: Tree;
  readonly #columns: Column[] = [];

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  column(index: int): Column {
    if (!Number.isInteger(index) || index < 0 || index >= this.#tree.columns)
      throw new RangeError(`The tree has no column ${index}. Set its "columns" first.`);
    return (this.#columns[index] ??= {
      title: "",
      titleAlignment: 1,
      expands: true,
      ratio: 1,
      minimum: 0,
      clips: false,
    });
  }

  /** Selects or deselects a cell, or in row mode its row. Nothing is emitted. */
  mark({ item, column }: CellPlace, selected: boolean): void {
    const state = item[ITEM];
    if (this.#tree.selectMode === SELECT.row) state.markAll(selected);
    else state.cell(column).selected = selected;
    if (state.isSelected) this.selected.add(item);
    else this.selected.delete(item);
    repaints.notify(this.#tree);
  }

  /** Makes a cell the only one that is selected, and the cursor. */
  selectOnly(place: CellPlace): void {
    const [tree, { item, column }] = [this.#tree, place];
    const cell = item[ITEM].cell(column);
    if (!cell.selectable) return;
    const isNews = !cell.selected || tree.allowReselect;
    const others = tree.selectMode === SELECT.multi ? this.selectedCells() : [];
    this.deselectAll();
    this.mark(place, true);
    [this.cursor, this.anchor] = [place, item];
    for (const other of others)
      if (other.item !== item || other.column !== column)
        emit(tree, "multi_selected", other.item, other.column, false);
    if (!isNews) return;
    if (tree.selectMode !== SELECT.row) emit(tree, "cell_selected");
    if (tree.selectMode === SELECT.multi) emit(tree, "multi_selected", item, column, true);
    else emit(tree, "item_selected");
  }

  selectedCells(): CellPlace[] {
    const columns = [...Array(this.#tree.columns).keys()];
    return [...this.selected].flatMap((item) =>
      columns.filter((column) => item[ITEM].cell(column).selected).map((column) => ({ item, column })),
    );
  }

  deselectAll(): void {
    for (const item of this.selected) item[ITEM].markAll(false);
    this.selected.clear();
    this.cursor = this.anchor = undefined;
    repaints.notify(this.#tree);
  }

  /** Lets go of an item that is leaving the tree. */
  release(item: TreeItem): void {
    if (this.selected.delete(item)) item[ITEM].markAll(false);
    if (this.root === item) this.root = null;
    if (this.anchor === item) this.anchor = undefined;
    this.dropPlaces((place) => place.item === item);
  }

  /** Forgets the cursor and the edited cells, where they are among those that are going. */
  dropPlaces(isGoing: (place: CellPlace) => boolean): void {
    for (const name of ["cursor", "editing", "edited"] as const)
      if (this[name] && isGoing(this[name])) this[name] = undefined;
  }
}

/** An item and all below it, parents first. It keeps its own stack, so any depth is safe. */
export function branchOf(top: TreeItem): TreeItem[] {
  const [items, stack]: TreeItem[][] = [[], [top]];
  for (let item = stack.pop(); item; item = stack.pop()) {
    items.push(item);
    for (const child of item[ITEM].children.toReversed()) stack.push(child);
  }
  return items;
}

/** The items above one, nearest first. */
export function ancestorsOf(item: TreeItem): TreeItem[] {
  const ancestors: TreeItem[] = [];
  for (let at = item[ITEM].parent; at; at = at[ITEM].parent) ancestors.push(at);
  return ancestors;
}
