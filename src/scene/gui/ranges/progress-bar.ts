import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Color, type int, Vector2 } from "../../../variant";
import { MEASURE } from "../layout-state";
import { textHeightOf } from "../text/field-theme";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { Range } from "./range";

const THEME: ThemeItems = {
  colors: { font_color: new Color(0.95, 0.95, 0.95) },
  fontSizes: ["font_size"],
  styles: ["background", "fill"],
};

/** A bar that fills as its value rises. */
@engineClass()
export class ProgressBar extends Range {
  /** Fills from the left. */
  static readonly FILL_BEGIN_TO_END = 0;
  /** Fills from the right. */
  static readonly FILL_END_TO_BEGIN = 1;
  /** Fills from the top. */
  static readonly FILL_TOP_TO_BOTTOM = 2;
  /** Fills from the bottom. */
  static readonly FILL_BOTTOM_TO_TOP = 3;

  /** Which way it fills: a `FILL_*`. */
  @property({ choices: "Begin to End,End to Begin,Top to Bottom,Bottom to Top" })
  accessor fillMode: int = 0;

  /** Whether the percentage is written on it. */
  @property({ getter: "isPercentageShown" })
  accessor showPercentage: boolean = true;

  /** Whether it only shows that work goes on, and not how far it has come. */
  @property()
  accessor indeterminate: boolean = false;

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    return new Vector2(4, 4 + (this.showPercentage ? textHeightOf(this) : 0));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "show_percentage") this.updateMinimumSize();
  }
}
