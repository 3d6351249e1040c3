import { Signal } from "../../../core/signal";
import type { int, Vector2 } from "../../../variant";
import { Control } from "../control";
import type { TreeItem } from "./tree-item";

/** The signals of `Tree`, which inherits them. */
export abstract class TreeSignals extends Control {
  /** Emitted when an item is selected, except in `SELECT_MULTI` mode. */
  get itemSelected(): Signal {
    return new Signal(this, "item_selected");
  }

  /** Emitted when a cell is selected, except in `SELECT_ROW` mode. */
  get cellSelected(): Signal {
    return new Signal(this, "cell_selected");
  }

  /** Emitted when the user selects or deselects a cell, in `SELECT_MULTI` mode. */
  get multiSelected(): Signal<[item: TreeItem, column: int, selected: boolean]> {
    return new Signal(this, "multi_selected");
  }

  /** Emitted for a click that selects. A right click needs `allowRmbSelect`. */
  get itemMouseSelected(): Signal<[mousePosition: Vector2, mouseButtonIndex: int]> {
    return new Signal(this, "item_mouse_selected");
  }

  /** Emitted for a double click or Enter on a cell that cannot be edited. */
  get itemActivated(): Signal {
    return new Signal(this, "item_activated");
  }

  /** Emitted when the user has changed a cell. `getEdited` says which. */
  get itemEdited(): Signal {
    return new Signal(this, "item_edited");
  }

  /** Emitted when an item is folded or unfolded. */
  get itemCollapsed(): Signal<[item: TreeItem]> {
    return new Signal(this, "item_collapsed");
  }

  /** Emitted for each item that `propagateCheck` reaches. */
  get checkPropagatedToItem(): Signal<[item: TreeItem, column: int]> {
    return new Signal(this, "check_propagated_to_item");
  }

  /** Emitted when a cell's button is clicked. */
  get buttonClicked(): Signal<[item: TreeItem, column: int, id: int, mouseButtonIndex: int]> {
    return new Signal(this, "button_clicked");
  }

  /** Emitted when a column's title is clicked. */
  get columnTitleClicked(): Signal<[column: int, mouseButtonIndex: int]> {
    return new Signal(this, "column_title_clicked");
  }

  /** Emitted for a click where there is no item. */
  get emptyClicked(): Signal<[atPosition: Vector2, mouseButtonIndex: int]> {
    return new Signal(this, "empty_clicked");
  }

  /** Emitted for a left click where there is no item. */
  get nothingSelected(): Signal {
    return new Signal(this, "nothing_selected");
  }
}
