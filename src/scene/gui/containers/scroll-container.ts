import { derive, quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { WARNINGS } from "../../../core/node-state";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { type int, Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf } from "../container";
import { Control } from "../control";
import { focusChanges } from "../focus";
import { MEASURE } from "../layout-state";
import type { HScrollBar, VScrollBar } from "../ranges/scroll-bar";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { insidePanel, PANEL_THEME, panelMarginsOf } from "./panel";
import { ScrollBars } from "./scroll-bars";
import {
  clampedOffset,
  offsetShowing,
  SCROLL,
  SCROLL_BAR_WIDTH,
  type ScrollView,
  scrollViewOf,
} from "./scroll-view";

const MODE = { group: "Scrollbar", choices: "Disabled,Auto,Always Show,Never Show,Reserve" };
const VALUE = { group: "Scrollbar", range: "0,4096,1,or_greater,suffix:px" };

/** Shows part of a child that is larger than itself, with scroll bars to reach the rest. */
@engineClass()
export class ScrollContainer extends Container {
  /** It does not scroll this way, and is at least as large as its content. */
  static readonly SCROLL_MODE_DISABLED = 0;
  /** The bar shows when the content does not fit. */
  static readonly SCROLL_MODE_AUTO = 1;
  /** The bar always shows. */
  static readonly SCROLL_MODE_SHOW_ALWAYS = 2;
  /** It scrolls with no bar. */
  static readonly SCROLL_MODE_SHOW_NEVER = 3;
  /** The bar's room is kept even when the content fits. */
  static readonly SCROLL_MODE_RESERVE = 4;

  #scroll = Vector2.ZERO;
  #bars: ScrollBars | undefined;

  /** Whether it scrolls to a control inside it that gets the focus. */
  @property({ getter: "isFollowingFocus" })
  accessor followFocus: boolean = false;

  /** How many pixels it is scrolled to the right. Inside a tree, setting it stops at the content's end. */
  @property({ ...VALUE, setter: "setHScroll", getter: "getHScroll" })
  get scrollHorizontal(): int {
    return this.#scroll.x;
  }

  set scrollHorizontal(value: int) {
    this.#scroll = this.#scroll.withX(this.#reachable(new Vector2(value, 0)).x);
  }

  /** How many pixels it is scrolled down. Inside a tree, setting it stops at the content's end. */
  @property({ ...VALUE, setter: "setVScroll", getter: "getVScroll" })
  get scrollVertical(): int {
    return this.#scroll.y;
  }

  set scrollVertical(value: int) {
    this.#scroll = this.#scroll.withY(this.#reachable(new Vector2(0, value)).y);
  }

  /** Whether it scrolls sideways, and when the bar shows: a `SCROLL_MODE_*`. */
  @property(MODE)
  accessor horizontalScrollMode: int = SCROLL.auto;

  /** Whether it scrolls up and down, and when the bar shows: a `SCROLL_MODE_*`. */
  @property(MODE)
  accessor verticalScrollMode: int = SCROLL.auto;

  constructor() {
    super();
    quietly(() => (this.clipContents = true));
  }

  /** Scrolls as little as it takes to show a control that is somewhere inside it. */
  ensureControlVisible(control: Control): void {
    if (!this.isAncestorOf(control)) throw new Error(`"${control.name}" is not inside "${this.name}".`);
    const [view, offset] = [viewOf(this), offsetOf(this)];
    const toLocal = this.getGlobalTransform().affineInverse().mul(control.getGlobalTransform());
    const { position, size } = toLocal.mul(new Rect2(Vector2.ZERO, control.size));
    const part = new Rect2(position.sub(insidePanel(this).position).add(offset), size);
    const { x, y } = offsetShowing(part, offset, view.size).round();
    [this.scrollHorizontal, this.scrollVertical] = [x, y];
  }

  /** The horizontal bar's numbers and signals. It is not in the tree, and its look has no effect. */
  getHScrollBar(): HScrollBar {
    return this.#currentBars().x;
  }

  /** The vertical bar's numbers and signals. It is not in the tree, and its look has no effect. */
  getVScrollBar(): VScrollBar {
    return this.#currentBars().y;
  }

  #currentBars(): ScrollBars {
    this.#bars ??= new ScrollBars((axis, value) => {
      this[axis === "x" ? "scrollHorizontal" : "scrollVertical"] = Math.round(value);
    });
    this.#updateBars();
    return this.#bars;
  }

  #updateBars(): void {
    this.#bars?.follow(viewOf(this), () => offsetOf(this));
  }

  #reachable(offset: Vector2): Vector2 {
    return this.isInsideTree() ? clampedOffset(offset, viewOf(this)) : offset;
  }

  get [THEME_ITEMS](): ThemeItems {
    return PANEL_THEME;
  }

  [MEASURE](): Vector2 {
    const content = largestMinimumOf(arrangedChildrenOf(this));
    // Room for the other axis's bar is kept, so that its coming does not resize the container.
    const least = (mode: int, length: number, other: int): number =>
      mode !== SCROLL.disabled
        ? 0
        : length + (other === SCROLL.disabled || other === SCROLL.never ? 0 : SCROLL_BAR_WIDTH);
    const [across, down] = [this.horizontalScrollMode, this.verticalScrollMode];
    return new Vector2(least(across, content.x, down), least(down, content.y, across)).add(
      panelMarginsOf(this),
    );
  }

  [ARRANGE](): void {
    const [room, position] = [viewOf(this).size, insidePanel(this).position.sub(offsetOf(this))];
    for (const child of arrangedChildrenOf(this)) {
      const width = child.sizeFlagsHorizontal & Control.SIZE_EXPAND ? room.x : 0;
      const height = child.sizeFlagsVertical & Control.SIZE_EXPAND ? room.y : 0;
      this.fitChildInRect(
        child,
        new Rect2(position, child.getCombinedMinimumSize().max(new Vector2(width, height))),
      );
    }
    this.#updateBars();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith("scroll_")) {
      this.queueSort();
      this.#updateBars();
    }
    if (name.endsWith("_scroll_mode")) this.updateMinimumSize();
  }

  [WARNINGS](): (string | false)[] {
    return [
      arrangedChildrenOf(this).length > 1 &&
        "It scrolls one child. Put its children in a container, such as a VBoxContainer.",
    ];
  }
}

/** What shows of a scroll container's content. */
export function viewOf(container: ScrollContainer): ScrollView {
  const modes = [container.horizontalScrollMode, container.verticalScrollMode] as const;
  return scrollViewOf(largestMinimumOf(arrangedChildrenOf(container)), insidePanel(container).size, modes);
}

/** How far the content is really shifted, which is less than the stored values after it has shrunk. */
export function offsetOf(container: ScrollContainer): Vector2 {
  return clampedOffset(new Vector2(container.scrollHorizontal, container.scrollVertical), viewOf(container));
}

focusChanges.add((control) => {
  if (!control.hasFocus()) return;
  for (let at = control.getParentControl(); at; at = at.getParentControl()) {
    const container = at;
    if (container instanceof ScrollContainer && container.followFocus)
      derive(() => container.ensureControlVisible(control));
  }
});
