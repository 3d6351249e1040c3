import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { Signal } from "../../../core/signal";
import { type float, Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { Range } from "./range";

const THEME: ThemeItems = { styles: ["scroll", "grabber"] };
const THICKNESS = 10;

/** The base of `HScrollBar` and `VScrollBar`: a grabber as long as `page`, on a track. */
@engineClass({ abstract: true })
export class ScrollBar extends Range {
  constructor() {
    super();
    quietly(() => (this.step = 0));
  }

  /** How far an arrow key moves the value. Below 0 that is `step`. */
  @property({ range: "-1,4096,suffix:px" })
  accessor customStep: float = -1;

  /** Emitted when the user scrolls, but not when code sets the value. */
  get scrolling(): Signal {
    return new Signal(this, "scrolling");
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    return new Vector2(THICKNESS, THICKNESS);
  }
}

/** A scroll bar that runs from left to right. */
@engineClass()
export class HScrollBar extends ScrollBar {}

/** A scroll bar that runs from top to bottom. */
@engineClass()
export class VScrollBar extends ScrollBar {
  constructor() {
    super();
    quietly(() => {
      this.sizeFlagsHorizontal = Control.SIZE_SHRINK_BEGIN;
      this.sizeFlagsVertical = Control.SIZE_FILL;
    });
  }
}
