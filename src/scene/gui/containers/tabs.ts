import { emit } from "../../../core/connections";
import { Color, type int, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import type { ItemFormat } from "../lists/stored-items";
import { lineHeightOf } from "../text-metrics";
import { textWidthOf, type ThemeItems } from "../themed-control";
import { textureSizeOf } from "./shown-textures";
import type { TabBar } from "./tab-bar";

/** A bar's `StoredItems`. */
export const TABS = Symbol("tabs");
/** On the bar of a `TabContainer`: that container, whose theme and host it uses. */
export const HOLDER = Symbol("holder");
/** Gives a bar other tabs. The current one stays current, if it is among them. */
export const REPLACE_TABS = Symbol("replaceTabs");

export interface Tab {
  title: string;
  tooltip: string;
  icon: Texture2D | null;
  disabled: boolean;
  hidden: boolean;
  metadata: unknown;
}

export const TAB_FORMAT: ItemFormat<Tab> = {
  noun: "tab",
  blank: { title: "", tooltip: "", icon: null, disabled: false, hidden: false, metadata: null },
  stored: { title: "string", tooltip: "string", icon: "Texture2D", disabled: "boolean" },
};

export const TAB_THEME: ThemeItems = {
  colors: {
    font_selected_color: new Color(0.95, 0.95, 0.95),
    font_unselected_color: new Color(0.7, 0.7, 0.7),
  },
  constants: { icon_max_width: 0 },
  fontSizes: ["font_size"],
};

/** The sizes of a tab's parts, which its style sheet also uses. */
const PADDING = new Vector2(10, 4);
const GAP = 4;
const CLOSE_BUTTON = 16;

/** Whether a tab has a close button. */
export function isClosable(bar: TabBar, index: int): boolean {
  return bar.tabCloseDisplayPolicy === 2 || (bar.tabCloseDisplayPolicy === 1 && index === bar.currentTab);
}

/** The size of a tab's icon. */
export function tabIconSizeOf(bar: TabBar, tab: Tab): Vector2 {
  return textureSizeOf(tab.icon, (bar[HOLDER] ?? bar).getThemeConstant("icon_max_width"));
}

/** The least size of a bar. One that clips its tabs has room for the widest. */
export function measureTabs(bar: TabBar): Vector2 {
  const themed = bar[HOLDER] ?? bar;
  const line = lineHeightOf(themed.getThemeFontSize("font_size"));
  return bar[TABS].all.reduce((size, tab, index) => {
    if (tab.hidden) return size;
    const icon = tabIconSizeOf(bar, tab);
    const extras = (icon.x ? icon.x + GAP : 0) + (isClosable(bar, index) ? CLOSE_BUTTON + GAP : 0);
    const width = Math.min(
      textWidthOf(themed, [tab.title]) + extras + PADDING.x * 2,
      bar.maxTabWidth || Infinity,
    );
    const height = Math.max(line, icon.y) + PADDING.y * 2;
    return new Vector2(bar.clipTabs ? Math.max(size.x, width) : size.x + width, Math.max(size.y, height));
  }, Vector2.ZERO);
}

/** The nearest tab to one side of an index that the user can choose, or -1. */
export function availableTab(bar: TabBar, from: int, direction: 1 | -1): int {
  const tabs = bar[TABS].all;
  for (let index = from + direction; tabs[index]; index += direction)
    if (!tabs[index].hidden && !tabs[index].disabled) return index;
  return -1;
}

/** Does what a click on a tab does. */
export function clickTab(bar: TabBar, index: int): void {
  if (bar.isTabDisabled(index)) return;
  if (index !== bar.currentTab) bar.currentTab = index;
  else if (bar.deselectEnabled) bar.currentTab = -1;
  else emit(bar, "tab_selected", index);
  emit(bar, "tab_clicked", index);
}
