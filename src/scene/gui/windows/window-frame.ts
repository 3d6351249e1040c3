import { emit } from "../../../core/connections";
import { defer } from "../../../core/deferred";
import { childrenOf } from "../../../core/node-state";
import { type Rect2, Vector2 } from "../../../variant";
import type { Control } from "../control";
import { invalidateBranch, invalidatePlace, updateLayout } from "../layout";
import { type Framing, hostOf, isControl, type LayoutHost } from "../layout-state";
import { currentScreen, isInEditedScene, roomFor, shownPositionOf, windowChanges } from "./screen";
import type { Window } from "./window";

/** On a window that stretches its children over an area: that area, for a window of a size. */
export const CONTENT_AREA = Symbol("contentArea");

/** Wrapped text gets its height from its width, so a size takes a few rounds to settle. */
const SETTLING_ROUNDS = 3;

/** The size that a window really has, and what its controls are laid out in. It writes no property. */
export class WindowFrame implements Framing {
  /** The window's own controls, such as a dialog's buttons. */
  readonly parts: Control[] = [];
  readonly #window: Window;
  #size: Vector2 | undefined;
  #isWaiting = false;
  #canvas: LayoutHost | undefined;

  constructor(window: Window) {
    this.#window = window;
  }

  get size(): Vector2 {
    return (this.#size ??= this.#wantedSize());
  }

  get fontSize(): number {
    return this.#surroundings.fontSize;
  }

  get metrics(): LayoutHost["metrics"] {
    return this.#surroundings.metrics;
  }

  /** The children that it lays out. */
  get children(): Control[] {
    return childrenOf(this.#window).filter(isControl);
  }

  /** Its children and its parts. */
  get controls(): Control[] {
    return [...this.children, ...this.parts];
  }

  /** The least size that `minSize` and `wrapControls` allow. */
  get minimum(): Vector2 {
    const { minSize, wrapControls } = this.#window;
    const least = new Vector2(minSize.x, minSize.y).max(1);
    return wrapControls ? least.max(this.#window.getContentsMinimumSize()).ceil() : least;
  }

  origin(): Vector2 {
    return isInEditedScene(this.#window) ? Vector2.ZERO : new Vector2(shownPositionOf(this.#window));
  }

  slotOf(child: Control): Rect2 | undefined {
    return child.topLevel ? undefined : this.#window[CONTENT_AREA]?.(this.size);
  }

  contentChanged(): void {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    defer(() => {
      this.#isWaiting = false;
      this.refit();
    });
  }

  /** Shows it on a canvas with other text sizes than the screen's, or with undefined no longer. */
  setCanvas(canvas: LayoutHost | undefined): void {
    this.#canvas = canvas;
    this.remeasure();
  }

  /** Measures all of its controls again, after a change of font. */
  remeasure(): void {
    this.controls.forEach(invalidateBranch);
    this.contentChanged();
  }

  /** Works the size out again. */
  refit(): void {
    const before = this.#size;
    if (!before) return;
    this.#size = this.#wantedSize();
    const isResized = !before.equals(this.#size);
    if (isResized) this.controls.forEach(invalidatePlace);
    windowChanges.notify(this.#window);
    if (isResized) emit(this.#window, "size_changed");
  }

  /** The size once the controls have been laid out in it. */
  settle(): Vector2 {
    this.#size ??= this.#wantedSize();
    for (let round = 0; round < SETTLING_ROUNDS; round++) {
      this.controls.forEach(updateLayout);
      this.refit();
    }
    return this.size;
  }

  get #surroundings(): LayoutHost {
    return this.#canvas ?? (isInEditedScene(this.#window) ? hostOf(this.#window) : currentScreen());
  }

  #wantedSize(): Vector2 {
    const { size, maxSize } = this.#window;
    // A script's minimum size may read a rect, which asks for this size in turn.
    this.#size ??= new Vector2(size.x, size.y);
    const limit = new Vector2(maxSize.x || Infinity, maxSize.y || Infinity);
    const wanted = new Vector2(size.x, size.y).min(limit).max(this.minimum);
    if (this.#canvas || isInEditedScene(this.#window)) return wanted;
    const room = roomFor(this.#window).size;
    return wanted.min(new Vector2(room.x, room.y));
  }
}
