import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { Signal } from "../../../core/signal";
import { type int, Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { Range } from "./range";

const THEME: ThemeItems = { styles: ["slider", "grabber_area"] };
const THICKNESS = 16;

/** The base of `HSlider` and `VSlider`: a grabber that is dragged along a track. */
@engineClass({ abstract: true })
export class Slider extends Range {
  constructor() {
    super();
    quietly(() => {
      this.focusMode = Control.FOCUS_ALL;
      this.step = 1;
    });
  }

  /** Whether the user can change the value. */
  @property()
  accessor editable: boolean = true;

  /** Whether the mouse wheel changes the value while it has the focus. */
  @property()
  accessor scrollable: boolean = true;

  /** How many marks are spread along it, counting one at each end. */
  @property({ range: "0,4096,1", setter: "setTicks", getter: "getTicks" })
  accessor tickCount: int = 0;

  /** Whether the marks at the two ends show. */
  @property({ getter: "getTicksOnBorders" })
  accessor ticksOnBorders: boolean = false;

  /** Emitted when the user takes hold of it, before the value changes. */
  get dragStarted(): Signal {
    return new Signal(this, "drag_started");
  }

  /** Emitted when the user lets go, with whether the value is now another. */
  get dragEnded(): Signal<[valueChanged: boolean]> {
    return new Signal(this, "drag_ended");
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    return new Vector2(THICKNESS, THICKNESS);
  }
}

/** A slider that runs from left to right. */
@engineClass()
export class HSlider extends Slider {}

/** A slider that runs from bottom to top. */
@engineClass()
export class VSlider extends Slider {
  constructor() {
    super();
    quietly(() => {
      this.sizeFlagsHorizontal = Control.SIZE_SHRINK_BEGIN;
      this.sizeFlagsVertical = Control.SIZE_FILL;
    });
  }
}
