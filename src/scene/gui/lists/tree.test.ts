import { expect, test } from "vitest";
import { isInstanceValid } from "../../../core/godot-object";
import { Vector2 } from "../../../variant";
import { heard, hosted, make } from "../containers/hosted.test-support";
import { Tree, TreeItem } from ".";
import { PLAIN } from "./list-surface";
import { finishEdit, pressTree, pressTreeKey } from "./tree-gestures";

/** The rows are root, a, a1, a2 and b. */
function sample(values: Partial<Tree> = {}) {
  const tree = hosted(make(Tree, values), 200, 240);
  const add = (text: string, parent: TreeItem | null = null): TreeItem => {
    const item = tree.createItem(parent);
    item.setText(0, text);
    return item;
  };
  const [root, a, b] = [add("root"), add("a"), add("b")];
  const click = (row: number, x = 90, keys = {}, button = 1) =>
    pressTree(tree, new Vector2(x, row * 24 + 12), button, { ...PLAIN, ...keys })?.();
  return { tree, root, a, b, a1: add("a1", a), a2: add("a2", a), click };
}

function chain(first: TreeItem | null, next: (item: TreeItem) => TreeItem | null): string[] {
  return first ? [first.getText(0), ...chain(next(first), next)] : [];
}

test("items are walked in order, with or without those that are folded away", () => {
  const { root, a, b, a1 } = sample({ hideRoot: true });
  a.collapsed = true;
  expect(chain(root, (item) => item.getNextInTree())).toEqual(["root", "a", "a1", "a2", "b"]);
  expect(chain(b, (item) => item.getPrevVisible())).toEqual(["b", "a"]);
  expect(b.getNextVisible(true)).toBe(a);
  b.moveAfter(a1);
  expect(chain(a.getFirstChild(), (item) => item.getNext())).toEqual(["a1", "b", "a2"]);
  expect(() => a.moveBefore(b)).toThrow("below itself");
});

test("freeing an item frees its branch, and ends its selection", () => {
  const { tree, root, a, a1, b } = sample();
  a1.select(0);
  a.free();
  expect([tree.getSelected(), isInstanceValid(a1), root.getChildren(), b.getIndex()]).toEqual([
    null,
    false,
    [b],
    0,
  ]);
  expect(() => tree.createItem(a)).toThrow("freed");
  expect(() => b.setText(1, "x")).toThrow("no column 1");
  tree.clear();
  expect(tree.getRoot()).toBeNull();
});

test("clicks select, fold and miss", () => {
  const { tree, a, click } = sample();
  const log = heard(tree, "item_selected", "item_collapsed", "nothing_selected");
  click(2);
  click(4, 90, {}, 2);
  click(1, 24);
  click(8);
  expect(log).toEqual([["item_selected"], ["item_selected"], ["item_collapsed", a], ["nothing_selected"]]);
  expect(tree.getSelected()).toBe(a);
});

test("Shift and Ctrl select several items, and each change is told", () => {
  const { tree, a1, click } = sample({ selectMode: Tree.SELECT_MULTI });
  click(1);
  click(3, 90, { shift: true });
  const log = heard(tree, "multi_selected");
  click(2, 90, { toggle: true });
  expect(chain(tree.getNextSelected(null), (item) => tree.getNextSelected(item))).toEqual(["a", "a2"]);
  expect(log).toEqual([["multi_selected", a1, 0, false]]);
});

test("the arrow keys fold, and go up and down the hierarchy", () => {
  const { tree, a } = sample();
  const after = (key: string) => pressTreeKey(tree, key, PLAIN) && tree.getSelected()!.getText(0);
  expect(["ArrowDown", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft", "ArrowDown"].map(after)).toEqual(
    ["root", "a", "a1", "a", "a", "b"],
  );
  expect(a.collapsed).toBe(true);
});

test("a check box flips and spreads, and a typed number keeps to its range", () => {
  const { tree, root, a, a1, b, click } = sample({ columns: 2 });
  a1.setCellMode(0, TreeItem.CELL_MODE_CHECK);
  a1.setEditable(0, true);
  b.setCellMode(1, TreeItem.CELL_MODE_RANGE);
  b.setRangeConfig(1, 0, 1, 0.1);
  b.setEditable(1, true);
  const log = heard(tree, "item_edited");
  click(2);
  tree.getEdited()!.propagateCheck(0);
  expect([a1.isChecked(0), a.isIndeterminate(0), root.isIndeterminate(0)]).toEqual([true, true, true]);
  for (const typed of ["0.31", "nonsense"]) {
    click(4, 150);
    finishEdit(tree, typed);
  }
  expect([b.getRange(1), tree.getEditedColumn(), log.length]).toEqual([0.3, 1, 2]);
});

test("a cell's button is clicked without selecting", () => {
  const { tree, b, click } = sample();
  b.addButton(0, null, 7);
  b.addButton(0, null, 8, true);
  const log = heard(tree, "button_clicked", "item_selected");
  click(4, 170);
  click(4, 190);
  expect(log).toEqual([["button_clicked", b, 0, 7, 1]]);
});

test("positions allow for the titles and the scrolling", () => {
  const { tree } = sample({ columnTitlesVisible: true, dropModeFlags: 3 });
  const items = Array.from({ length: 10_000 }, () => tree.createItem());
  tree.scrollToItem(items[5000]);
  expect(tree.getItemAreaRect(items[5000]).toArray()).toEqual([0, 216, 190, 24]);
  expect(tree.getItemAtPosition(new Vector2(50, 220))).toBe(items[5000]);
  expect([10, 217, 228, 239].map((y) => tree.getDropSectionAtPosition(new Vector2(50, y)))).toEqual([
    -100, -1, 0, 1,
  ]);
});
