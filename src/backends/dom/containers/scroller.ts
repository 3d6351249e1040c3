import type { ScrollView } from "../../../scene/gui/containers/scroll-view";
import { Vector2 } from "../../../variant";
import { createElement } from "../painter";
import "./containers.css";

/** An element that the browser scrolls, kept in step with a control's own offset. */
export class Scroller {
  /** As large as the content. */
  readonly content = createElement("div", "pz-control-scrolled");
  readonly #element: HTMLElement;
  readonly #sizes = new ResizeObserver(() => this.#apply());
  #wanted = Vector2.ZERO;
  /** Where the element was last seen. It can stop a pixel short of the wanted offset. */
  #seen = Vector2.ZERO;

  /** `onScroll` hears only of the user's scrolling. */
  constructor(element: HTMLElement, onScroll: (offset: Vector2) => void) {
    this.#element = element;
    element.classList.add("pz-control-scroller");
    element.append(this.content);
    element.onscroll = () => {
      const offset = this.#read();
      if (!offset.equals(this.#seen)) onScroll((this.#wanted = this.#seen = offset));
    };
    // An element that was hidden or moved has lost its place.
    this.#sizes.observe(element, { box: "border-box" });
  }

  update({ size, limit, hasBar }: ScrollView, offset: Vector2): void {
    const hasAnyBar = hasBar[0] || hasBar[1];
    const overflowOf = (isBarred: boolean, reach: number): string =>
      isBarred || (reach > 0 && !hasAnyBar) ? "scroll" : "hidden";
    Object.assign(this.#element.style, {
      overflowX: overflowOf(hasBar[0], limit.x),
      overflowY: overflowOf(hasBar[1], limit.y),
      scrollbarWidth: hasAnyBar ? "thin" : "none",
    });
    // Browsers' bars differ in width, so the content is sized by how far it must scroll.
    Object.assign(this.content.style, {
      width: limit.x ? `calc(100% + ${limit.x}px)` : `${size.x}px`,
      height: limit.y ? `calc(100% + ${limit.y}px)` : `${size.y}px`,
    });
    if (offset.equals(this.#wanted)) return;
    this.#wanted = offset;
    this.#apply();
  }

  dispose(): void {
    this.#element.onscroll = null;
    this.#sizes.disconnect();
  }

  #apply(): void {
    if (!this.#read().equals(this.#wanted)) this.#element.scrollTo(this.#wanted.x, this.#wanted.y);
    this.#seen = this.#read();
  }

  #read(): Vector2 {
    return new Vector2(this.#element.scrollLeft, this.#element.scrollTop).round();
  }
}
