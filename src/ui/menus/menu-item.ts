import type { IconSource } from "../icons/icon";

/** A menu entry that does something. */
export interface MenuAction {
  label: string;
  icon?: IconSource;
  /** Shown beside the label. The key is not bound. */
  shortcut?: string;
  disabled?: boolean;
  /** Makes the entry a check item in this state. */
  checked?: boolean;
  danger?: boolean;
  /** Runs once the menu has closed and handed focus back. */
  onSelect: () => void;
}

/** A menu entry that opens another menu. It is disabled when empty. */
export interface Submenu {
  label: string;
  icon?: IconSource;
  disabled?: boolean;
  items: MenuItems;
}

export type MenuItem = MenuAction | Submenu | "separator";

/** A menu's entries, or a function that is asked for them on opening. */
export type MenuItems = readonly MenuItem[] | (() => readonly MenuItem[]);

/** The entries to show, without leading, trailing or doubled separators. */
export function resolveItems(items: MenuItems): MenuItem[] {
  const all = typeof items === "function" ? items() : items;
  const kept = all.filter((item, at) => item !== "separator" || (at > 0 && all[at - 1] !== "separator"));
  return kept.at(-1) === "separator" ? kept.slice(0, -1) : kept;
}
