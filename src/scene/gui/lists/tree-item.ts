import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED, STATE } from "../../../core/object-state";
import type { int } from "../../../variant";
import type { Tree } from "./tree";
import { TreeItemCells } from "./tree-item-cells";
import { ancestorsOf, branchOf, ITEM, SELECT, TREE } from "./tree-state";

/** One row of a `Tree`, made by its `createItem`. `free` removes it, with all below it. */
@engineClass({ abstract: true })
export class TreeItem extends TreeItemCells {
  /** Whether its children are folded away. */
  @property()
  accessor collapsed: boolean = false;

  /** Whether it shows. Hiding it hides its children too. */
  @property()
  accessor visible: boolean = true;

  /** Whether it has no arrow to fold it with. */
  @property({ getter: "isFoldingDisabled" })
  accessor disableFolding: boolean = false;

  /** A height that its row never goes below. */
  @property()
  accessor customMinimumHeight: int = 0;

  /** The tree that it is in, or null. */
  getTree(): Tree | null {
    return this[ITEM].tree;
  }

  /** The item above it, or null for the root. */
  getParent(): TreeItem | null {
    return this[ITEM].parent;
  }

  /** Its children, in a new array. */
  getChildren(): TreeItem[] {
    return [...this[ITEM].children];
  }

  /** How many children it has. */
  getChildCount(): int {
    return this[ITEM].children.length;
  }

  /** A child. An index below 0 counts from the end. */
  getChild(index: int): TreeItem {
    const child = this[ITEM].children.at(index);
    if (!child) throw new RangeError(`The item has no child ${index}: it has ${this.getChildCount()}.`);
    return child;
  }

  /** Its first child, or null. */
  getFirstChild(): TreeItem | null {
    return this[ITEM].children[0] ?? null;
  }

  /** Its place among its siblings. */
  getIndex(): int {
    const state = this[ITEM];
    const siblings = state.parent?.[ITEM].children ?? [this];
    if (siblings[state.index] !== this) siblings.forEach((sibling, index) => (sibling[ITEM].index = index));
    return state.index;
  }

  /** The sibling after it, or null. */
  getNext(): TreeItem | null {
    return this[ITEM].parent?.[ITEM].children[this.getIndex() + 1] ?? null;
  }

  /** The sibling before it, or null. */
  getPrev(): TreeItem | null {
    return this[ITEM].parent?.[ITEM].children[this.getIndex() - 1] ?? null;
  }

  /** The next item from top to bottom, folded or not. After the last comes null, or with `wrap` the first. */
  getNextInTree(wrap = false): TreeItem | null {
    return walk(this, following, wrap, false);
  }

  /** The item before it from top to bottom, folded or not. */
  getPrevInTree(wrap = false): TreeItem | null {
    return walk(this, preceding, wrap, false);
  }

  /** As `getNextInTree`, skipping what is hidden or folded away. */
  getNextVisible(wrap = false): TreeItem | null {
    return walk(this, following, wrap, true);
  }

  /** As `getPrevInTree`, skipping what is hidden or folded away. */
  getPrevVisible(wrap = false): TreeItem | null {
    return walk(this, preceding, wrap, true);
  }

  /** Whether it and all above it are `visible`. */
  isVisibleInTree(): boolean {
    return this.visible && ancestorsOf(this).every(({ visible }) => visible);
  }

  /** Adds a new child at an index, or by default at the end. */
  createChild(index: int = -1): TreeItem {
    const child = new TreeItem();
    attach(child, this, index);
    return child;
  }

  /** Adds, at the end, an item that `removeChild` took out of this tree or another. */
  addChild(child: TreeItem): void {
    if (child[ITEM].parent || child[ITEM].tree)
      throw new Error("The item is already in a tree. Call removeChild first.");
    checkPlace(child, this);
    attach(child, this, -1);
  }

  /** Takes a child out, without freeing it. */
  removeChild(child: TreeItem): void {
    if (child[ITEM].parent !== this) throw new Error("The item to remove is not a child of this one.");
    detach(child);
    setTree(child, null);
  }

  /** Moves it to just before another item, under that one's parent. */
  moveBefore(item: TreeItem): void {
    moveBeside(this, item, 0);
  }

  /** Moves it to just after another item, under that one's parent. */
  moveAfter(item: TreeItem): void {
    moveBeside(this, item, 1);
  }

  /** Folds or unfolds it and all below it. */
  setCollapsedRecursive(collapsed: boolean): void {
    for (const item of branchOf(this)) item.collapsed = collapsed;
  }

  /** Unfolds it and all above it, so that it shows. */
  uncollapseTree(): void {
    for (const item of [this, ...ancestorsOf(this)]) item.collapsed = false;
  }

  /** Whether it, or an item below it, has children that are folded away. */
  isAnyCollapsed(onlyVisible = false): boolean {
    return branchOf(this).some(
      (item) => item.collapsed && item.getChildCount() > 0 && (!onlyVisible || item.isVisibleInTree()),
    );
  }

  /** Calls a method, by name, on it and on all below it. */
  callRecursive(method: string, ...args: unknown[]): void {
    for (const item of branchOf(this)) item.call(method, ...args);
  }

  /** Selects a cell. In `SELECT_MULTI` mode that adds to the selection, and emits nothing. */
  select(column: int): void {
    const [{ tree }, place] = [this[ITEM], { item: this, column }];
    if (!tree || !this.isSelectable(column)) return;
    if (tree.selectMode !== SELECT.multi) return tree[TREE].selectOnly(place);
    tree[TREE].mark(place, true);
    tree[TREE].cursor = place;
  }

  /** Deselects a cell. */
  deselect(column: int): void {
    const { tree } = this[ITEM];
    if (!tree) return;
    tree[TREE].mark({ item: this, column }, false);
    if (tree.selectMode !== SELECT.multi && !tree[TREE].selected.size) tree[TREE].cursor = undefined;
  }

  /** Whether a cell is selected. */
  isSelected(column: int): boolean {
    return this[ITEM].cell(column).selected;
  }

  /** Gives the boxes below it the state of its own, and makes those above it checked, clear or indeterminate to match. */
  propagateCheck(column: int, emitSignal = true): void {
    const [checked, below, above] = [this.isChecked(column), branchOf(this), ancestorsOf(this)];
    for (const item of below) item.setChecked(column, checked);
    for (const item of above) {
      const { children } = item[ITEM];
      item.setChecked(
        column,
        children.every((child) => child.isChecked(column)),
      );
      const hasSome = children.some((child) => child.isChecked(column) || child.isIndeterminate(column));
      item.setIndeterminate(column, hasSome && !item.isChecked(column));
    }
    const { tree } = this[ITEM];
    if (tree && emitSignal)
      for (const item of [...below, ...above]) emit(tree, "check_propagated_to_item", item, column);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const { tree } = this[ITEM];
    this[ITEM].touch();
    if (!tree || name !== "collapsed") return;
    const { cursor } = tree[TREE];
    // A selection that is folded away comes up to the item that hides it.
    if (this.collapsed && cursor && ancestorsOf(cursor.item).includes(this))
      tree[TREE].selectOnly({ item: this, column: cursor.column });
    emit(tree, "item_collapsed", this);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what !== TreeItem.NOTIFICATION_PREDELETE) return;
    detach(this);
    setTree(this, null);
    for (const item of branchOf(this).slice(1)) item[STATE].freed = true;
  }
}

function checkPlace(item: TreeItem, parent: TreeItem): void {
  if (item[STATE].freed) throw new Error("The item has been freed.");
  if (item === parent || ancestorsOf(parent).includes(item))
    throw new Error("An item cannot be put below itself.");
}

function moveBeside(item: TreeItem, sibling: TreeItem, shift: 0 | 1): void {
  const { parent } = sibling[ITEM];
  if (item === sibling) return;
  if (!parent) throw new Error("An item cannot be put beside the root.");
  checkPlace(item, parent);
  detach(item);
  attach(item, parent, sibling.getIndex() + shift);
}

function attach(item: TreeItem, parent: TreeItem, index: int): void {
  if (parent[STATE].freed) throw new Error("The parent item has been freed, or its tree was cleared.");
  const { children, tree } = parent[ITEM];
  const at = index < 0 ? children.length : Math.min(index, children.length);
  children.splice(at, 0, item);
  Object.assign(item[ITEM], { parent, index: at });
  setTree(item, tree);
  item[ITEM].touch();
}

function detach(item: TreeItem): void {
  const state = item[ITEM];
  const siblings = state.parent?.[ITEM].children;
  siblings?.splice(siblings.indexOf(item), 1);
  state.parent = null;
  state.touch();
}

function setTree(top: TreeItem, tree: Tree | null): void {
  if (top[ITEM].tree === tree) return;
  for (const item of branchOf(top)) {
    item[ITEM].tree?.[TREE].release(item);
    item[ITEM].tree = tree;
  }
}

/** The next item, going round from the last to the top one. */
function following(item: TreeItem): [next: TreeItem, wrapped: boolean] {
  for (let at = item, next = item.getFirstChild(); ;) {
    next ??= at.getNext();
    const parent = at.getParent();
    if (next || !parent) return [next ?? at, !next];
    at = parent;
  }
}

/** The item before, going round from the top one to the last. */
function preceding(item: TreeItem): [previous: TreeItem, wrapped: boolean] {
  const [parent, sibling] = [item.getParent(), item.getPrev()];
  if (parent && !sibling) return [parent, false];
  let last = sibling ?? item;
  while (last.getChildCount()) last = last.getChild(-1);
  return [last, !parent];
}

function walk(from: TreeItem, step: typeof following, wrap: boolean, onlyShown: boolean): TreeItem | null {
  const isHiddenRoot = (item: TreeItem): boolean => !item.getParent() && !!item.getTree()?.hideRoot;
  const isShown = (item: TreeItem): boolean =>
    item.isVisibleInTree() && ancestorsOf(item).every((above) => !above.collapsed || isHiddenRoot(above));
  let at = from;
  do {
    const [next, wrapped] = step(at);
    if (wrapped && !wrap) return null;
    at = next;
    if (!isHiddenRoot(at) && (!onlyShown || isShown(at))) return at;
  } while (at !== from);
  return null;
}
