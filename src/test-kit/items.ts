import { emit } from "../core/connections";
import type { Node } from "../core/node";
import { ItemList, MOUSE_BUTTON_LEFT, PopupMenu, TabBar, TabContainer, Tree, TreeItem } from "../scene";
import { chooseItem } from "../scene/gui/lists/item-list-gestures";
import { PLAIN } from "../scene/gui/lists/list-surface";
import { chooseCell, editCell } from "../scene/gui/lists/tree-gestures";
import { PopupButton } from "../scene/gui/windows/popup-button";
import { activateItem, menuEntriesOf } from "../scene/gui/windows/popup-menu";
import type { Bench } from "./bench";
import { reach } from "./control-input";
import { ambiguous, fits, missing, shownControls, shownTextOf } from "./shown-controls";
import type { ControlQuery } from "./test-editor";

/** A row of a list, a tab, or an entry of a menu. */
export interface Item {
  readonly text: string;
  readonly isDisabled: boolean;
  /** The entries of its submenu. */
  readonly items?: () => Item[];
  click(): unknown;
}

/** All the text that shows, with that of items. A button's closed menu shows none. */
export function shownTexts(bench: Bench, within?: ControlQuery): string[] {
  return shownControls(bench, within)
    .flatMap((node) => [
      shownTextOf(node),
      ...(node instanceof PopupButton ? [] : itemsOf(node).map((it) => it.text)),
    ])
    .filter(Boolean);
}

/** Clicks the one item of this text, as one undo step. */
export function choose(bench: Bench, query: string | RegExp, within?: ControlQuery): void {
  const all = shownControls(bench, within).flatMap((holder) =>
    itemsOf(holder).map((item) => ({ holder, item })),
  );
  const found = all.filter(({ item }) => fits(item.text, query));
  if (!found.length)
    throw missing(
      "item",
      query,
      all.map(({ item }) => item.text),
    );
  if (found.length > 1) throw ambiguous("item", query, found.length);
  const [{ holder, item }] = found;
  if (item.isDisabled) throw new Error(`The item "${item.text}" is disabled.`);
  reach(holder, holder instanceof PopupButton && holder.disabled);
  bench.editor.undo.recordUserAction(item.text, item.click);
}

/** The entries of a popup menu, as it has them once it has been told that it opens. */
export function openedItemsOf(popup: PopupMenu): Item[] {
  emit(popup, "about_to_popup");
  return menuItemsOf(popup);
}

function menuItemsOf(popup: PopupMenu): Item[] {
  return menuEntriesOf(popup)
    .filter(({ isSeparator }) => !isSeparator)
    .map(({ label, disabled, index, submenu }) => ({
      text: label,
      isDisabled: disabled,
      items: submenu && (() => openedItemsOf(submenu)),
      click: () => (submenu ? submenu.popup() : activateItem(popup, index)),
    }));
}

function itemsOf(node: Node): Item[] {
  const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
  if (node instanceof PopupMenu) return menuItemsOf(node);
  // An open menu is listed by itself.
  if (node instanceof PopupButton) return node.getPopup().visible ? [] : menuItemsOf(node.getPopup());
  if (node instanceof Tree)
    return rowsFrom(node.getRoot(), node.hideRoot).flatMap((row) =>
      upTo(node.columns).map((column) => cellOf(node, row, column)),
    );
  if (node instanceof ItemList) {
    return upTo(node.itemCount).map((index) => ({
      text: node.getItemText(index),
      isDisabled: node.isItemDisabled(index),
      click() {
        const middle = node.getItemRect(index).getCenter();
        chooseItem(node, index, PLAIN);
        emit(node, "item_clicked", index, middle, MOUSE_BUTTON_LEFT);
      },
    }));
  }
  if (!(node instanceof TabBar || node instanceof TabContainer)) return [];
  return upTo(node instanceof TabBar ? node.tabCount : node.getTabCount())
    .filter((index) => !node.isTabHidden(index))
    .map((index) => ({
      text: node.getTabTitle(index),
      isDisabled: node.isTabDisabled(index),
      click() {
        node.currentTab = index;
        emit(node, "tab_clicked", index);
      },
    }));
}

/** Folded rows count, as a user could unfold them. */
function rowsFrom(item: TreeItem | null, isLeftOut = false): TreeItem[] {
  if (!item?.visible) return [];
  return [...(isLeftOut ? [] : [item]), ...item.getChildren().flatMap((child) => rowsFrom(child))];
}

function cellOf(tree: Tree, item: TreeItem, column: number): Item {
  return {
    text: item.getText(column),
    isDisabled: false,
    click() {
      const isBox = item.isEditable(column) && item.getCellMode(column) === TreeItem.CELL_MODE_CHECK;
      chooseCell(tree, { item, column }, PLAIN);
      if (isBox) editCell(tree, { item, column });
    },
  };
}
