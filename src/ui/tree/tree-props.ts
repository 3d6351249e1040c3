import type { KeyboardEvent, ReactNode, Ref } from "react";
import type { MenuItem } from "../menus/menu-item";
import type { DropPosition } from "./drop-target";
import type { RowList, TreeRow } from "./tree-row";

/** What a TreeView's `ref` offers. */
export interface TreeHandle {
  focus(): void;
  /** Scrolls a visible row into view. */
  reveal(key: string): void;
  /** Moves the selection for Up, Down, PageUp and PageDown pressed elsewhere, such as in a search field. */
  navigate(event: KeyboardEvent): void;
}

export interface TreeViewProps<T> {
  ref?: Ref<TreeHandle>;
  /** The accessible name. */
  label: string;
  /** The visible rows. Keep their identity while they are unchanged. */
  rows: readonly TreeRow<T>[] | RowList<T>;
  selectedKeys: ReadonlySet<string> | readonly string[];
  onSelectionChange: (keys: string[]) => void;
  multiSelect?: boolean;
  /** Asks to fold or unfold a row. `recursive` is set by Shift on its arrow. */
  onToggle?: (row: TreeRow<T>, expanded: boolean, recursive: boolean) => void;
  /** Enter or a double click. Without it Enter bubbles and a double click folds. */
  onActivate?: (row: TreeRow<T>) => void;
  renderIcon?: (row: TreeRow<T>) => ReactNode;
  /** Content at the row's far end. Clicks on its buttons do not select the row. */
  renderTrailing?: (row: TreeRow<T>) => ReactNode;
  /** The menu for a row, which has been selected first, or for the empty space. */
  contextMenu?: (row: TreeRow<T> | null) => readonly MenuItem[];
  /** The row whose label is being edited. */
  renamingKey?: string | null;
  onRename?: (row: TreeRow<T>, name: string) => void;
  /** Renaming ended by Escape, or with a blank or unchanged name. */
  onRenameCancel?: () => void;
  /** Scrolled into view when it changes, as soon as it is among the rows. */
  revealKey?: string | null;
  /** Makes rows draggable. It is given the selection, or only the dragged row if that is not selected. */
  onDragStart?: (rows: TreeRow<T>[], data: DataTransfer) => void;
  onDragEnd?: () => void;
  /** Asked during any drag, when browsers expose only `data.types`. By default every place accepts. */
  canDrop?: (row: TreeRow<T> | null, position: DropPosition, data: DataTransfer) => boolean;
  onDrop?: (row: TreeRow<T> | null, position: DropPosition, data: DataTransfer) => void;
  /** Shown when there are no rows. */
  empty?: ReactNode;
  /** Draws a border and a field's background, for use in a dialog. */
  framed?: boolean;
  className?: string;
}

/** The same, as the tree's parts get them. */
export type ListedProps<T> = Omit<TreeViewProps<T>, "rows"> & { rows: RowList<T> };
