import { type Color, type int, type Rect2, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { sum } from "../container";
import { SCROLL, SCROLL_BAR_WIDTH, scrollViewOf } from "../containers/scroll-view";
import { textureSizeOf } from "../containers/shown-textures";
import { textWidthOf } from "../themed-control";
import type { ItemList } from "./item-list";
import { cellRectOf, edgesOf, ICON_GAP, listLineOf, ROW_PADDING, type RowLayout } from "./list-surface";

/** An `ItemList`'s `StoredItems`. */
export const ITEMS = Symbol("items");
/** On an `ItemList`: the item that the keyboard acts on, and the one that a Shift selection runs from. */
export const MARKS = Symbol("marks");

export interface ListItem {
  text: string;
  icon: Texture2D | null;
  selectable: boolean;
  disabled: boolean;
  selected: boolean;
  tooltip: string;
  hasTooltip: boolean;
  metadata: unknown;
  color: Color | undefined;
  background: Color | undefined;
  iconModulate: Color | undefined;
}

/** The size that an item's icon is given. */
export function itemIconSizeOf(list: ItemList, { icon }: ListItem): Vector2 {
  if (!icon) return Vector2.ZERO;
  const { x, y } = list.fixedIconSize;
  return (x > 0 && y > 0 ? new Vector2(x, y) : textureSizeOf(icon)).mul(list.iconScale).round();
}

/** Whether icons are above their text. */
export function hasIconsOnTop(list: ItemList): boolean {
  return list.iconMode === 0;
}

/** Puts the items in as many columns as are allowed and fit. */
export function layOutItems(list: ItemList, size: Vector2): RowLayout {
  const sizes = measureItems(list);
  const layOut = (room: number): RowLayout => {
    const widths = list.maxColumns === 1 ? [room] : columnWidths(list, sizes, room);
    const heights = Array.from({ length: Math.ceil(sizes.length / widths.length) }, () => 0);
    sizes.forEach(({ y }, index) => {
      const row = Math.floor(index / widths.length);
      heights[row] = Math.max(heights[row], y);
    });
    const view = scrollViewOf(new Vector2(0, sum(heights)), size, [SCROLL.disabled, SCROLL.auto]);
    return { tops: edgesOf(heights), lefts: edgesOf(widths), view };
  };
  const wide = layOut(size.x);
  return wide.view.hasBar[1] ? layOut(Math.max(size.x - SCROLL_BAR_WIDTH, 0)) : wide;
}

/** An item's place in the content. */
export function itemRectOf(layout: RowLayout, index: int): Rect2 {
  const columns = layout.lefts.length - 1;
  return cellRectOf(layout, Math.floor(index / columns), index % columns);
}

function measureItems(list: ItemList): Vector2[] {
  const [line, isOnTop, { fixedColumnWidth, maxColumns }] = [listLineOf(list), hasIconsOnTop(list), list];
  const textHeight = line * (isOnTop ? Math.max(list.maxTextLines, 1) : 1);
  return list[ITEMS].all.map((item) => {
    const icon = itemIconSizeOf(list, item);
    const gap = icon.x && item.text ? ICON_GAP : 0;
    // Measuring text is what takes time, and one column is as wide as the list whatever it holds.
    const text = maxColumns === 1 || fixedColumnWidth > 0 ? 0 : textWidthOf(list, [item.text]);
    const width =
      fixedColumnWidth > 0 ? fixedColumnWidth : isOnTop ? Math.max(icon.x, text) : icon.x + gap + text;
    const height = isOnTop
      ? icon.y + gap + (item.text || !icon.y ? textHeight : 0)
      : Math.max(icon.y, textHeight);
    return new Vector2(width + ROW_PADDING.x * 2, height + ROW_PADDING.y * 2);
  });
}

function columnWidths(list: ItemList, sizes: Vector2[], room: number): number[] {
  const widest = sizes.reduce((most, { x }) => Math.max(most, x), 0);
  const widthOf = ({ x }: Vector2): number => (list.sameColumnWidth ? widest : x);
  const inFirstRow = edgesOf(sizes.map(widthOf)).findLastIndex((edge) => edge <= room);
  for (
    let count = Math.min(inFirstRow, list.maxColumns > 0 ? list.maxColumns : Infinity);
    count > 1;
    count--
  ) {
    const widths = Array.from({ length: count }, () => 0);
    sizes.forEach((size, index) => (widths[index % count] = Math.max(widths[index % count], widthOf(size))));
    if (sum(widths) <= room) return widths;
  }
  return [Math.min(widest, room)];
}
