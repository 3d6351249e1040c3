import { expect, test } from "vitest";
import { onChange } from "../../../core/changes";
import { storedValues } from "../../../core/property-access";
import { Vector2 } from "../../../variant";
import { heard, hosted, make } from "../containers/hosted.test-support";
import { ItemList } from ".";
import { pressList, pressListKey, searchList } from "./item-list-gestures";
import { PLAIN, SURFACE } from "./list-surface";

function listOf(texts: string[], values: Partial<ItemList> = {}): ItemList {
  const list = hosted(make(ItemList, { name: "List", ...values }), 200, 120);
  for (const text of texts) list.addItem(text);
  return list;
}
const click = (list: ItemList, row: number, keys = {}) =>
  pressList(list, new Vector2(5, row * 24 + 5), 1, { ...PLAIN, ...keys })?.();

test("items are stored as Godot stores them, and are copied with the node", () => {
  const list = listOf(["c", "b", "a"]);
  list.setItemDisabled(1, true);
  list.setItemMetadata(2, 7);
  list.removeItem(0);
  list.sortItemsByText();
  expect(Object.fromEntries(storedValues(list))).toEqual({
    item_count: 2,
    "item_0/text": "a",
    "item_1/text": "b",
    "item_1/disabled": true,
  });
  expect([list.getItemMetadata(0), (list.duplicate() as ItemList).getItemText(-1)]).toEqual([7, "b"]);
  expect(() => list.getItemText(2)).toThrow('"List" has no item 2: it has 2.');
});

test("taking back the changes of a lower count brings the items back", () => {
  const list = listOf(["a", "b"]);
  const undos: (() => void)[] = [];
  const stop = onChange((change, derived) => {
    if (change.kind === "property" && !derived) undos.unshift(() => list.set(change.name, change.before));
  });
  list.itemCount = 0;
  stop();
  for (const undo of undos) undo();
  expect([list.getItemText(0), list.getItemText(1)]).toEqual(["a", "b"]);
});

test("a click selects once, and select emits nothing", () => {
  const list = listOf(["a", "b"]);
  const log = heard(list, "item_selected", "empty_clicked");
  list.select(0);
  for (const row of [1, 1, 3]) click(list, row);
  expect(log).toEqual([
    ["item_selected", 1],
    ["empty_clicked", new Vector2(5, 77), 1],
  ]);
});

test("Shift and Ctrl select several items, leaving out disabled ones", () => {
  const list = listOf(["a", "b", "c", "d"], { selectMode: ItemList.SELECT_MULTI });
  list.setItemDisabled(1, true);
  click(list, 0);
  click(list, 3, { shift: true });
  click(list, 2, { toggle: true });
  expect(list.getSelectedItems()).toEqual([0, 3]);
  click(list, 3);
  expect(list.getSelectedItems()).toEqual([3]);
});

test("keys and typing move through a grid of as many columns as fit", () => {
  const list = listOf(["ant", "bee", "cat", "cow", "dog"], { maxColumns: 0, fixedColumnWidth: 80 });
  for (const key of ["Home", "ArrowDown", "ArrowRight"]) pressListKey(list, key, PLAIN);
  expect([list.getSelectedItems(), list.getItemRect(3).toArray()]).toEqual([[3], [92, 24, 92, 24]]);
  searchList(list, "C");
  expect(list.getSelectedItems()).toEqual([2]);
});

test("of 10,000 items, only those near the view are to be painted", () => {
  const list = listOf(Array.from({ length: 10_000 }, (_, index) => String(index)));
  pressListKey(list, "End", PLAIN);
  expect(list[SURFACE].rowsInView()).toEqual([9992, 9993, 9994, 9995, 9996, 9997, 9998, 9999]);
  expect(list.getItemAtPosition(new Vector2(5, 119))).toBe(9999);
});
