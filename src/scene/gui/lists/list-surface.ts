import { Color, Rect2, Vector2 } from "../../../variant";
import { clampedOffset, offsetShowing, type ScrollView } from "../containers/scroll-view";
import type { Control } from "../control";
import { LAYOUT, repaints } from "../layout-state";
import { lineHeightOf } from "../text-metrics";
import type { ThemeItems } from "../themed-control";

/** The `ListSurface` of an `ItemList` or a `Tree`. */
export const SURFACE = Symbol("surface");

/** The room between a row's edges and its content. */
export const ROW_PADDING = new Vector2(6, 3);
/** The room between an icon and its text. */
export const ICON_GAP = 4;

export const LIST_THEME: ThemeItems = {
  colors: { font_color: new Color(0.7, 0.7, 0.7), font_selected_color: new Color(1, 1, 1) },
  fontSizes: ["font_size"],
  styles: ["panel"],
};

/** Where a list's rows are. Positions are in the content, which scrolls. */
export interface RowLayout {
  /** The top of each row, and then the bottom of the last. What is above the first does not scroll. */
  readonly tops: readonly number[];
  /** The left of each column, and then the right of the last. */
  readonly lefts: readonly number[];
  readonly view: ScrollView;
}

/** The keys that were held at a click or a key press. */
export interface Modifiers {
  readonly shift: boolean;
  /** Ctrl, or Command on a Mac. */
  readonly toggle: boolean;
}

/** No key held. */
export const PLAIN: Modifiers = { shift: false, toggle: false };

/** A list's layout and scroll position. Both are worked out when they are read, so many changes cost one pass. */
export class ListSurface<Layout extends RowLayout> {
  readonly #control: Control;
  readonly #layOut: (size: Vector2) => Layout;
  #cached: { size: Vector2; layout: Layout } | undefined;
  #offset = Vector2.ZERO;
  #wanted: { find: (layout: Layout) => Rect2 | undefined; centred: boolean } | undefined;

  constructor(control: Control, layOut: (size: Vector2) => Layout) {
    this.#control = control;
    this.#layOut = layOut;
  }

  /** The list calls this when it is measured, which any change to its items, icons or font leads to. */
  forget(): void {
    this.#cached = undefined;
  }

  get layout(): Layout {
    const { size } = this.#control;
    if (!this.#control[LAYOUT].minimum) this.#control.getCombinedMinimumSize();
    if (!this.#cached?.size.equals(size)) this.#cached = { size, layout: this.#layOut(size) };
    return this.#cached.layout;
  }

  /** How far the content is scrolled. */
  get offset(): Vector2 {
    const { layout } = this;
    // A list that has no height yet keeps the wish until it has.
    if (this.#wanted && layout.view.size.y > 0) {
      const part = this.#wanted.find(layout);
      if (part) this.#offset = this.#offsetFor(part, layout, this.#wanted.centred);
      this.#wanted = undefined;
    }
    return clampedOffset(this.#offset, layout.view);
  }

  scrollTo(offset: Vector2): void {
    this.#offset = offset;
    this.#wanted = undefined;
    repaints.notify(this.#control);
  }

  /** Scrolls a part of the content into view. */
  reveal(find: (layout: Layout) => Rect2 | undefined, centred = false): void {
    this.#wanted = { find, centred };
    repaints.notify(this.#control);
  }

  /** The rows that are in view or nearly so. */
  rowsInView(): number[] {
    const [{ tops, view }, top] = [this.layout, this.offset.y];
    const first = Math.max(spanAt(tops, top - view.size.y / 2), 0);
    const last = Math.min(spanAt(tops, top + view.size.y * 1.5), tops.length - 2);
    return Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);
  }

  /** How many rows Page Up and Page Down move by. */
  get pageRows(): number {
    const { tops, view } = this.layout;
    return Math.max(Math.floor((view.size.y - tops[0]) / ((tops[1] ?? Infinity) - tops[0])) - 1, 1);
  }

  #offsetFor(part: Rect2, { tops, view }: Layout, centred: boolean): Vector2 {
    const header = new Vector2(0, tops[0]);
    const [below, room] = [part.withPosition(part.position.sub(header)), view.size.sub(header)];
    const nearest = offsetShowing(below, clampedOffset(this.#offset, view), room);
    return centred ? nearest.withY(Math.round(below.getCenter().y - room.y / 2)) : nearest;
  }
}

/** The index of the last edge that is at or before a position, or -1. */
export function spanAt(edges: readonly number[], position: number): number {
  let [low, high] = [-1, edges.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}

/** The edges of spans that follow one another. */
export function edgesOf(lengths: readonly number[], start = 0): number[] {
  const edges = [start];
  for (const length of lengths) edges.push(edges[edges.length - 1] + length);
  return edges;
}

/** The place of one cell in the content. */
export function cellRectOf({ tops, lefts }: RowLayout, row: number, column: number): Rect2 {
  return new Rect2(lefts[column], tops[row], lefts[column + 1] - lefts[column], tops[row + 1] - tops[row]);
}

/** The height of a line of a list's text. */
export function listLineOf(list: Control): number {
  return lineHeightOf(list.getThemeFontSize("font_size"));
}

/** The row that typing leads to, or -1. A first letter moves on from the cursor, and further ones may stay there. */
export function findTyped(
  count: number,
  cursor: number,
  typed: string,
  textOf: (row: number) => string,
): number {
  const start = Math.max(cursor + (typed.length > 1 ? 0 : 1), 0);
  for (let step = 0; step < count; step++) {
    const row = (start + step) % count;
    if (textOf(row).toLowerCase().startsWith(typed.toLowerCase())) return row;
  }
  return -1;
}
