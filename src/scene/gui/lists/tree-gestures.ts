import { emit } from "../../../core/connections";
import type { int, Vector2 } from "../../../variant";
import { MOUSE_BUTTON_LEFT, MOUSE_BUTTON_RIGHT } from "../../input/buttons-and-masks";
import { repaints } from "../layout-state";
import { findTyped, type Modifiers, PLAIN, SURFACE } from "./list-surface";
import type { Tree } from "./tree";
import { CELL_MODE, shownTextOf } from "./tree-cell";
import type { TreeItem } from "./tree-item";
import { canFold, hitTree } from "./tree-layout";
import { type CellPlace, ITEM, SELECT, TREE } from "./tree-state";

// What the user's clicks and keys do to a Tree.

const cellAt = ({ item, column }: CellPlace) => item[ITEM].cell(column);

/** A press of a mouse button. What it returns is to be done at the release, unless a drag has begun. */
export function pressTree(tree: Tree, at: Vector2, button: int, keys: Modifiers): (() => void) | undefined {
  const [hit, state, isLeft] = [hitTree(tree, at), tree[TREE], button === MOUSE_BUTTON_LEFT];
  if (!hit) {
    if (isLeft) emit(tree, "nothing_selected");
    return void emit(tree, "empty_clicked", at, button);
  }
  const { item, column, button: pressed } = hit;
  const [place, cell] = [{ item, column }, cellAt(hit)];
  if (pressed)
    return pressed.disabled
      ? undefined
      : () => emit(tree, "button_clicked", item, column, pressed.id, button);
  if (hit.isOnArrow) return isLeft ? void fold(tree, item, !item.collapsed, keys) : undefined;
  if (!isLeft && !(button === MOUSE_BUTTON_RIGHT && tree.allowRmbSelect)) return undefined;
  const isPlain = isLeft && !keys.shift && !keys.toggle;
  const wasCursor = cell.selected && state.cursor?.item === item;
  const waits = isPlain && cell.selected && state.selected.size > 1;
  if (!isLeft && cell.selected) state.cursor = place;
  else if (!waits) chooseCell(tree, place, isLeft ? keys : PLAIN);
  if (cell.selectable) emit(tree, "item_mouse_selected", at, button);
  if (!isPlain) return undefined;
  return () => {
    if (item.getTree() !== tree) return;
    if (cell.editable && cell.mode === CELL_MODE.check) editCell(tree, place);
    else if (waits) state.selectOnly(place);
    else if (cell.editable && (wasCursor || !cell.selectable || cell.mode !== CELL_MODE.string))
      editCell(tree, place);
  };
}

/** A double click. On a cell that can be edited, the clicks have already done their work. */
export function activateTreeAt(tree: Tree, at: Vector2): void {
  const hit = hitTree(tree, at);
  if (hit && !hit.isOnArrow && !hit.button && !cellAt(hit).editable) emit(tree, "item_activated");
}

/** Selects a cell, adds it to the selection or takes it out, as the mode and the keys say. */
export function chooseCell(tree: Tree, place: CellPlace, keys: Modifiers): void {
  const state = tree[TREE];
  if (!cellAt(place).selectable) return;
  if (tree.selectMode !== SELECT.multi || (!keys.shift && !keys.toggle)) return state.selectOnly(place);
  const { rows, rowOf } = tree[SURFACE].layout;
  const [anchor, row] = [state.anchor && rowOf.get(state.anchor), rowOf.get(place.item)];
  state.cursor = place;
  if (!keys.shift || anchor === undefined || row === undefined) {
    state.anchor = place.item;
    return markAndTell(tree, [place], !cellAt(place).selected);
  }
  const range = rows.slice(Math.min(anchor, row), Math.max(anchor, row) + 1).map(({ item }) => item);
  const inRange = new Set(range);
  if (!keys.toggle)
    markAndTell(
      tree,
      state.selectedCells().filter(({ item }) => !inRange.has(item)),
      false,
    );
  markAndTell(
    tree,
    range.map((item) => ({ item, column: place.column })),
    true,
  );
}

/** Flips a check box, or opens a cell for typing. */
export function editCell(tree: Tree, place: CellPlace): void {
  const { mode, checked } = cellAt(place);
  if (mode === CELL_MODE.check) place.item.setChecked(place.column, !checked);
  tree[TREE].edited = place;
  if (mode === CELL_MODE.check || mode === CELL_MODE.icon) return emit(tree, "item_edited");
  tree[TREE].editing = place;
  tree.scrollToItem(place.item);
}

/** Closes the cell that is open. What was typed is kept, if it is given and suits the cell. */
export function finishEdit(tree: Tree, typed?: string): void {
  const place = tree[TREE].editing;
  tree[TREE].editing = undefined;
  repaints.notify(tree);
  if (!place || typed === undefined) return;
  if (cellAt(place).mode !== CELL_MODE.range) place.item.setText(place.column, typed);
  else if (typed.trim() && Number.isFinite(Number(typed))) place.item.setRange(place.column, Number(typed));
  else return;
  emit(tree, "item_edited");
}

/** Acts on a key, named as the browser names it. Returns whether the key means anything to a tree. */
export function pressTreeKey(tree: Tree, key: string, keys: Modifiers): boolean {
  const [{ cursor }, { layout, pageRows }] = [tree[TREE], tree[SURFACE]];
  const [row, last] = [(cursor && layout.rowOf.get(cursor.item)) ?? -1, layout.rows.length - 1];
  const moves: Record<string, [start: int, step: int] | undefined> = {
    ArrowDown: [row + 1, 1],
    ArrowUp: row < 0 ? [0, 1] : [row - 1, -1],
    PageDown: [Math.min(row + pageRows, last), -1],
    PageUp: [Math.max(row - pageRows, 0), 1],
    Home: [0, 1],
    End: [last, -1],
  };
  const move = moves[key];
  if (move) goToRow(tree, ...move, keys);
  else if (key === "a" && keys.toggle && tree.selectMode === SELECT.multi)
    markAndTell(
      tree,
      layout.rows.map(({ item }) => ({ item, column: cursor?.column ?? 0 })),
      true,
    );
  else if (!cursor) return false;
  else if (key === "ArrowLeft" || key === "ArrowRight") goSideways(tree, cursor, key === "ArrowRight", keys);
  else if (key === "F2") return tree.editSelected();
  else if (key === "Enter") {
    if (!tree.editSelected()) emit(tree, "item_activated");
  } else if (key !== " ") return false;
  else if (cellAt(cursor).editable && cellAt(cursor).mode === CELL_MODE.check) editCell(tree, cursor);
  else chooseCell(tree, cursor, { ...keys, toggle: true });
  return true;
}

/** Goes to the next item whose text starts with what was typed. */
export function searchTree(tree: Tree, typed: string): void {
  const [{ cursor }, { rows, rowOf }] = [tree[TREE], tree[SURFACE].layout];
  const textOf = (row: int): string => shownTextOf(rows[row].item[ITEM].cell(cursor?.column ?? 0));
  const row = findTyped(rows.length, (cursor && rowOf.get(cursor.item)) ?? -1, typed, textOf);
  if (row >= 0) goToRow(tree, row, 1, PLAIN);
}

function markAndTell(tree: Tree, places: CellPlace[], selected: boolean): void {
  const changed = places.filter(
    (place) => cellAt(place).selected !== selected && (cellAt(place).selectable || !selected),
  );
  for (const place of changed) tree[TREE].mark(place, selected);
  for (const { item, column } of changed) emit(tree, "multi_selected", item, column, selected);
  repaints.notify(tree);
}

function fold(tree: Tree, item: TreeItem, collapsed: boolean, keys: Modifiers): void {
  if (keys.shift && tree.enableRecursiveFolding) item.setCollapsedRecursive(collapsed);
  else item.collapsed = collapsed;
}

/** Goes to the first row from `start` that has a cell to select, keeping to the cursor's column where it can. */
function goToRow(tree: Tree, start: int, step: int, keys: Modifiers): void {
  const { rows } = tree[SURFACE].layout;
  const columns = [tree[TREE].cursor?.column ?? 0, ...Array(tree.columns).keys()];
  for (let row = start; rows[row]; row += step) {
    const { item } = rows[row];
    const column = columns.find((one) => item.isSelectable(one));
    if (column !== undefined) return moveCursor(tree, { item, column }, keys);
  }
}

/** Right unfolds, then crosses the columns, then goes down. Left crosses them, then folds, then goes up. */
function goSideways(tree: Tree, { item, column }: CellPlace, isRight: boolean, keys: Modifiers): void {
  const { rowOf } = tree[SURFACE].layout;
  const columns = [...Array(tree.columns).keys()].filter((one) => item.isSelectable(one));
  const next = isRight ? columns.find((one) => one > column) : columns.findLast((one) => one < column);
  const folds = canFold(tree, item) && item.collapsed === isRight;
  const relative = isRight ? item.getChildren().find((child) => rowOf.has(child)) : item.getParent();
  if (folds && (isRight || next === undefined)) fold(tree, item, !isRight, keys);
  else if (next !== undefined) moveCursor(tree, { item, column: next }, PLAIN);
  else if (relative && rowOf.has(relative)) goToRow(tree, rowOf.get(relative)!, isRight ? 1 : -1, PLAIN);
}

function moveCursor(tree: Tree, place: CellPlace, keys: Modifiers): void {
  if (tree.selectMode === SELECT.multi && keys.toggle && !keys.shift) tree[TREE].cursor = place;
  else chooseCell(tree, place, keys);
  tree.ensureCursorIsVisible();
}
