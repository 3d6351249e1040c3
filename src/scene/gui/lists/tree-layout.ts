import { type int, type Rect2, Vector2 } from "../../../variant";
import { shareRoom } from "../box-container";
import { sum } from "../container";
import { SCROLL, scrollViewOf } from "../containers/scroll-view";
import { textureSizeOf } from "../containers/shown-textures";
import { textWidthOf } from "../themed-control";
import {
  cellRectOf,
  edgesOf,
  ICON_GAP,
  listLineOf,
  ROW_PADDING,
  type RowLayout,
  spanAt,
  SURFACE,
} from "./list-surface";
import type { Tree } from "./tree";
import { type Cell, CELL_MODE, type CellButton, shownTextOf } from "./tree-cell";
import type { TreeItem } from "./tree-item";
import { type CellPlace, ITEM, TREE } from "./tree-state";

/** The width of the arrow that folds an item, and of a check box. */
export const MARK_WIDTH = 16;

export interface TreeRow {
  readonly item: TreeItem;
  /** 0 for the top items that show. */
  readonly depth: int;
}

export interface TreeLayout extends RowLayout {
  readonly rows: readonly TreeRow[];
  readonly rowOf: ReadonlyMap<TreeItem, int>;
}

/** Lists the items that show, and gives the rows and columns their sizes. */
export function layOutTree(tree: Tree, size: Vector2): TreeLayout {
  const [rows, line, columns] = [shownRowsOf(tree), listLineOf(tree), [...Array(tree.columns).keys()]];
  const heights = rows.map(({ item }) => {
    let height = line;
    for (const column of columns) {
      const { icon, iconMaxWidth, buttons } = item[ITEM].cell(column);
      if (icon) height = Math.max(height, textureSizeOf(icon, iconMaxWidth).y);
      for (const { texture } of buttons) height = Math.max(height, textureSizeOf(texture).y);
    }
    return Math.max(height + ROW_PADDING.y * 2, item.customMinimumHeight);
  });
  const tops = edgesOf(heights, tree.columnTitlesVisible ? line + ROW_PADDING.y * 2 : 0);
  const claims = columns.map((column) => {
    const { expands, ratio } = tree[TREE].column(column);
    return { minimum: leastWidthOf(tree, rows, column), ratio: expands ? ratio : 0 };
  });
  const content = new Vector2(sum(claims.map(({ minimum }) => minimum)), tops.at(-1)!);
  const modeOf = (isEnabled: boolean): int => (isEnabled ? SCROLL.auto : SCROLL.disabled);
  const view = scrollViewOf(content, size, [
    modeOf(tree.scrollHorizontalEnabled),
    modeOf(tree.scrollVerticalEnabled),
  ]);
  const lefts = edgesOf(shareRoom(Math.floor(view.size.x), claims));
  return { rows, rowOf: new Map(rows.map(({ item }, row) => [item, row])), tops, lefts, view };
}

/** Where the arrow of a row's first cell starts. */
export function indentOf(tree: Tree, { depth }: TreeRow): number {
  return depth * tree.getThemeConstant("item_margin");
}

/** Whether an item has an arrow that folds it. */
export function canFold(tree: Tree, item: TreeItem): boolean {
  return !tree.hideFolding && !item.disableFolding && item[ITEM].children.some((child) => child.visible);
}

/** The width that a cell's button takes. */
export function buttonWidthOf({ texture }: CellButton): number {
  return Math.max(textureSizeOf(texture).x, MARK_WIDTH) + ICON_GAP;
}

/** An item's place in the content, or with a column of 0 or more that of its cell. */
export function areaOf(layout: TreeLayout, item: TreeItem, column: int): Rect2 | undefined {
  const row = layout.rowOf.get(item);
  if (row === undefined) return undefined;
  const cell = cellRectOf(layout, row, Math.max(column, 0));
  return column < 0 ? cell.withSize(cell.size.withX(layout.lefts.at(-1)!)) : cell;
}

/** What is at a point of a tree. */
export interface TreeHit extends CellPlace {
  /** From 0 at the row's top to 1 at its bottom. */
  readonly height: number;
  readonly isOnArrow: boolean;
  readonly button: CellButton | undefined;
}

/** The cell at a point of the control, if there is one. */
export function hitTree(tree: Tree, position: Vector2): TreeHit | undefined {
  const { layout, offset } = tree[SURFACE];
  const { rows, tops, lefts, view } = layout;
  if (position.x < 0 || position.y < tops[0] || position.x >= view.size.x || position.y >= view.size.y)
    return undefined;
  const { x, y } = position.add(offset);
  const [row, column] = [spanAt(tops, y), spanAt(lefts, x)];
  if (row >= rows.length || column >= tree.columns) return undefined;
  const { item } = rows[row];
  let edge = lefts[column + 1];
  const button = item[ITEM].cell(column).buttons.findLast((one) => x >= (edge -= buttonWidthOf(one)));
  const isOnArrow = column === 0 && canFold(tree, item) && x < indentOf(tree, rows[row]) + MARK_WIDTH;
  return { item, column, height: (y - tops[row]) / (tops[row + 1] - tops[row]), isOnArrow, button };
}

function shownRowsOf(tree: Tree): TreeRow[] {
  const { root } = tree[TREE];
  const rows: TreeRow[] = [];
  const stack: TreeRow[] = root ? [{ item: root, depth: tree.hideRoot ? -1 : 0 }] : [];
  for (let row = stack.pop(); row; row = stack.pop()) {
    const { item, depth } = row;
    if (!item.visible) continue;
    if (depth >= 0) rows.push(row);
    if (item.collapsed && depth >= 0) continue;
    for (const child of item[ITEM].children.toReversed()) stack.push({ item: child, depth: depth + 1 });
  }
  return rows;
}

/** A column that expands cuts its text short. One that does not is as wide as its content, unless it clips. */
function leastWidthOf(tree: Tree, rows: TreeRow[], column: int): number {
  const { minimum, title, expands, clips } = tree[TREE].column(column);
  const least = Math.max(
    minimum,
    tree.columnTitlesVisible ? textWidthOf(tree, [title]) + ROW_PADDING.x * 2 : 0,
  );
  if (expands || clips) return least;
  return rows.reduce((most, row) => {
    const indent = column === 0 ? indentOf(tree, row) + MARK_WIDTH : 0;
    return Math.max(most, indent + contentWidthOf(tree, row.item[ITEM].cell(column)));
  }, least);
}

function contentWidthOf(tree: Tree, cell: Cell): number {
  const [icon, text] = [textureSizeOf(cell.icon, cell.iconMaxWidth).x, shownTextOf(cell)];
  const parts = [cell.mode === CELL_MODE.check ? MARK_WIDTH : 0, icon, text ? textWidthOf(tree, [text]) : 0];
  return (
    sum(parts.map((width) => width && width + ICON_GAP)) +
    sum(cell.buttons.map(buttonWidthOf)) +
    ROW_PADDING.x * 2
  );
}
