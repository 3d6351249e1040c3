import { onChange } from "../../../core/changes";
import type { Dispose } from "../../../core/listeners";
import type { Node } from "../../../core/node";
import { AcceptDialog, PopupMenu, type Window } from "../../../scene/gui";
import { updateLayout } from "../../../scene/gui/layout";
import { FRAMING } from "../../../scene/gui/layout-state";
import { PARTS } from "../../../scene/gui/windows/accept-dialog";
import { TITLE_HEIGHT, windowChanges } from "../../../scene/gui/windows/screen";
import "../controls.css";
import { startPaintLoop } from "../paint-loop";
import { createElement, type Painting, setAttribute, setText } from "../painter";
import { ViewTree } from "../view-tree";
import { paintMenu } from "./menu-painter";
import "./windows.css";

/** Filled by `addReactPainters`. */
export const fileBrowser: { paint?: (window: Window) => Painting | undefined } = {};

/** A window's frame, title bar and content. Where it is, and what the pointer does to it, is up to its user. */
export class WindowBody {
  /** As large as the content. The title bar is above it. */
  readonly element = createElement("div", "pz-window");
  readonly titleBar = createElement("div", "pz-window-title-bar");
  readonly content = createElement("div", "pz-window-content");
  /** What a menu or a file dialog draws itself. */
  readonly painting: Painting | undefined;
  readonly #window: Window;
  readonly #title = createElement("span", "pz-window-title");
  readonly #trees: ViewTree[] = [];
  readonly #stops: Dispose[] = [];
  #isStale = true;

  /** `painted` is called after each time that it is brought up to date. */
  constructor(window: Window, painted: () => void = () => {}) {
    this.#window = window;
    this.titleBar.append(this.#title);
    this.element.append(this.titleBar, this.content);
    this.element.style.setProperty("--title-height", `${TITLE_HEIGHT}px`);
    if (window instanceof PopupMenu) this.painting = paintMenu(window);
    else this.painting = fileBrowser.paint?.(window);
    if (this.painting) this.content.append(this.painting.element);

    const tops: Node[] = window instanceof AcceptDialog ? [window, window[PARTS]] : [window];
    this.#trees = tops.map((top) => new ViewTree(top));
    const loops = this.#trees.map((views, at) => {
      this.content.append(views.top.element);
      const paintRound = (): void => {
        window[FRAMING].controls.forEach(updateLayout);
        if (at === 0) this.#paintFrame();
        views.paint();
        this.okButton?.classList.add("pz-window-primary");
        painted();
      };
      return startPaintLoop(views, paintRound, () => at === 0 && this.#isStale);
    });
    const repaint = (object: object): void => {
      if (object !== window) return;
      this.#isStale = true;
      loops[0].schedule();
    };
    this.#stops.push(
      windowChanges.add(repaint),
      onChange(({ object }) => repaint(object)),
    );
    this.#stops.push(...loops.map(({ stop }) => stop));
    for (const loop of loops) loop.schedule();
  }

  /** The element of a dialog's OK button, once that is painted. */
  get okButton(): HTMLElement | undefined {
    const ok = this.#window instanceof AcceptDialog && this.#window.getOkButton();
    const views = this.#trees[1]?.top.children.flatMap(({ children }) => children);
    return views?.find(({ node }) => node === ok)?.painting?.element;
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    for (const views of this.#trees) views.dispose();
    this.painting?.dispose?.();
    this.element.remove();
  }

  #paintFrame(): void {
    this.#isStale = false;
    const window = this.#window;
    const { size, minimum } = window[FRAMING];
    Object.assign(this.element.style, { width: `${size.x}px`, height: `${size.y}px` });
    // Content is cut off as in any window, unless it is the page that is too small for it.
    this.content.style.overflow = !this.painting && (minimum.x > size.x || minimum.y > size.y) ? "auto" : "";
    setAttribute(this.element, "data-borderless", window.borderless ? "" : undefined);
    setText(this.#title, window.title);
    this.painting?.update();
  }
}
