import { emit } from "../../../core/connections";
import type { int, Vector2 } from "../../../variant";
import { MOUSE_BUTTON_LEFT, MOUSE_BUTTON_RIGHT } from "../../input/buttons-and-masks";
import { repaints } from "../layout-state";
import { ItemList } from "./item-list";
import { ITEMS, type ListItem, MARKS } from "./item-list-layout";
import { findTyped, type Modifiers, PLAIN, SURFACE } from "./list-surface";

// What the user's clicks and keys do to an ItemList. Unlike its methods, these emit its signals.

const canChoose = (item: ListItem): boolean => item.selectable && !item.disabled;

/** A press of a mouse button. What it returns is to be done at the release, unless a drag has begun. */
export function pressList(
  list: ItemList,
  at: Vector2,
  button: int,
  keys: Modifiers,
): (() => void) | undefined {
  const index = list.getItemAtPosition(at, true);
  if (index < 0) return void emit(list, "empty_clicked", at, button);
  const item = list[ITEMS].at(index);
  if (item.disabled) return undefined;
  const isOneOfSeveral =
    item.selected && list.selectMode === ItemList.SELECT_MULTI && list.getSelectedItems().length > 1;
  const waits = button === MOUSE_BUTTON_LEFT && isOneOfSeveral && !keys.shift && !keys.toggle;
  if (button === MOUSE_BUTTON_LEFT && !waits) chooseItem(list, index, keys);
  if (button === MOUSE_BUTTON_RIGHT && list.allowRmbSelect && !item.selected) chooseItem(list, index, PLAIN);
  emit(list, "item_clicked", index, at, button);
  return waits ? () => list[ITEMS].all[index] === item && chooseItem(list, index, PLAIN) : undefined;
}

/** Selects an item, adds it to the selection or takes it out, as the mode and the keys say. */
export function chooseItem(list: ItemList, index: int, keys: Modifiers): void {
  const [items, marks] = [list[ITEMS].all, list[MARKS]];
  const item = items[index];
  if (!item || !canChoose(item)) return;
  const isNews = !item.selected || list.allowReselect;
  const anchor = marks.anchor ? items.indexOf(marks.anchor) : -1;
  marks.cursor = item;
  repaints.notify(list);
  if (list.selectMode === ItemList.SELECT_SINGLE) {
    list.select(index);
    if (isNews) emit(list, "item_selected", index);
  } else if (keys.shift && anchor >= 0) {
    const [from, to] = [Math.min(anchor, index), Math.max(anchor, index)];
    const keepsOthers = keys.toggle || list.selectMode === ItemList.SELECT_TOGGLE;
    const changed = items.flatMap((one, at) => {
      const selected = (at >= from && at <= to && canChoose(one)) || (keepsOthers && one.selected);
      return selected === one.selected ? [] : [[at, (one.selected = selected)] as const];
    });
    for (const [at, selected] of changed) emit(list, "multi_selected", at, selected);
  } else if (keys.toggle || list.selectMode === ItemList.SELECT_TOGGLE) {
    marks.anchor = item;
    emit(list, "multi_selected", index, (item.selected = !item.selected));
  } else {
    const hadOthers = items.some((other) => other.selected && other !== item);
    list.select(index);
    if (isNews || hadOthers) emit(list, "multi_selected", index, true);
  }
}

/** A double click, or Enter. */
export function activateItem(list: ItemList, index: int): void {
  if (index >= 0 && !list.isItemDisabled(index)) emit(list, "item_activated", index);
}

/** The index of the item that the keyboard acts on, or -1. */
export function cursorOf(list: ItemList): int {
  const { cursor } = list[MARKS];
  return cursor ? list[ITEMS].all.indexOf(cursor) : -1;
}

/** Acts on a key, named as the browser names it. Returns whether the key means anything to a list. */
export function pressListKey(list: ItemList, key: string, keys: Modifiers): boolean {
  const [items, cursor, surface] = [list[ITEMS].all, cursorOf(list), list[SURFACE]];
  const columns = surface.layout.lefts.length - 1;
  const [page, last] = [surface.pageRows * columns, items.length - 1];
  const moves: Record<string, [start: int, step: int] | undefined> = {
    ArrowDown: cursor < 0 ? [0, 1] : [cursor + columns, columns],
    ArrowUp: cursor < 0 ? [0, 1] : [cursor - columns, -columns],
    ArrowRight: columns > 1 ? [cursor + 1, 1] : undefined,
    ArrowLeft: columns > 1 ? [cursor - 1, -1] : undefined,
    PageDown: [Math.min(cursor + page, last), -1],
    PageUp: [Math.max(cursor - page, 0), 1],
    Home: [0, 1],
    End: [last, -1],
  };
  const move = moves[key];
  if (move) {
    let index = move[0];
    while (items[index] && !canChoose(items[index])) index += move[1];
    if (items[index]) moveCursor(list, index, keys);
  } else if (key === "Enter") activateItem(list, cursor);
  else if (key === " ") chooseItem(list, Math.max(cursor, 0), { ...keys, toggle: true });
  else if (key === "a" && keys.toggle && list.selectMode !== ItemList.SELECT_SINGLE) {
    for (const [index, item] of [...items].entries())
      if (!item.selected) chooseItem(list, index, { shift: false, toggle: true });
  } else return false;
  return true;
}

/** Goes to the next item whose text starts with what was typed. */
export function searchList(list: ItemList, typed: string): void {
  const items = list[ITEMS].all;
  const index = findTyped(items.length, cursorOf(list), typed, (at) =>
    canChoose(items[at]) ? items[at].text : "",
  );
  if (index >= 0) moveCursor(list, index, PLAIN);
}

function moveCursor(list: ItemList, index: int, keys: Modifiers): void {
  const onlyMoves =
    list.selectMode === ItemList.SELECT_TOGGLE || (list.selectMode === ItemList.SELECT_MULTI && keys.toggle);
  if (onlyMoves && !keys.shift) list[MARKS].cursor = list[ITEMS].at(index);
  else chooseItem(list, index, keys);
  list.ensureCurrentIsVisible();
}
