import { derive } from "../../../core/changes";
import type { Vector2 } from "../../../variant";
import { HScrollBar, VScrollBar } from "../ranges/scroll-bar";
import type { ScrollView } from "./scroll-view";

/** Nodes that stand for the bars that the browser draws, so that scripts can read, move and listen to them. */
export class ScrollBars {
  readonly x = new HScrollBar();
  readonly y = new VScrollBar();
  /** The values that the bars were last given, which are not a script's wish to scroll. */
  readonly #followed = { x: 0, y: 0 };

  /** `scrollTo` hears only of a value that a script gives a bar. */
  constructor(scrollTo: (axis: "x" | "y", value: number) => void) {
    for (const axis of ["x", "y"] as const)
      this[axis].valueChanged.connect((value) => value === this.#followed[axis] || scrollTo(axis, value));
  }

  /** Gives the bars a view's numbers. */
  follow({ size, limit, hasBar }: ScrollView, offset: () => Vector2): void {
    derive(() => {
      for (const [index, axis] of (["x", "y"] as const).entries()) {
        const bar = this[axis];
        bar.visible = hasBar[index];
        this.#followed[axis] = offset()[axis];
        // In this order the value is never pushed below where it ends up.
        if (size[axis] < bar.page) bar.page = size[axis];
        bar.maxValue = size[axis] + limit[axis];
        bar.page = size[axis];
        // Read last: a handler of `changed` may have scrolled to the new end.
        bar.value = this.#followed[axis] = offset()[axis];
      }
    });
  }
}
