import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { Color, type int, Vector2 } from "../../variant";
import { Control } from "./control";
import { invalidateMinimum, updateLayout } from "./layout";
import { LAYOUT, MEASURE, RESIZED } from "./layout-state";
import { breakLines, lineHeightOf } from "./text-metrics";
import { TextServer } from "./text-server";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "./themed-control";

const THEME: ThemeItems = {
  colors: { font_color: new Color(1, 1, 1) },
  constants: { line_spacing: 3 },
  fontSizes: ["font_size"],
};

/** Shows plain text. */
@engineClass()
export class Label extends Control {
  constructor() {
    super();
    quietly(() => {
      this.sizeFlagsVertical = Control.SIZE_SHRINK_CENTER;
      this.mouseFilter = Control.MOUSE_FILTER_IGNORE;
    });
  }

  /** What it says. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor text: string = "";

  /** Where the lines sit between left and right: a `HORIZONTAL_ALIGNMENT_*`. */
  @property({ choices: "Left,Center,Right,Fill" })
  accessor horizontalAlignment: int = 0;

  /** Where the lines sit between top and bottom: a `VERTICAL_ALIGNMENT_*`. */
  @property({ choices: "Top,Center,Bottom,Fill" })
  accessor verticalAlignment: int = 0;

  /** How long lines are broken to fit the width: a `TextServer.AUTOWRAP_*`. */
  @property({ choices: "Off,Arbitrary,Word,Word (Smart)" })
  accessor autowrapMode: int = 0;

  /** Whether it may be smaller than its text, which is then cut off. */
  @property({ getter: "isClippingText" })
  accessor clipText: boolean = false;

  /** Whether the text is shown in capitals. */
  @property()
  accessor uppercase: boolean = false;

  /** How many lines the text takes, after wrapping. */
  getLineCount(): int {
    updateLayout(this);
    return linesOf(this).length;
  }

  /** The height of one line in pixels, without the spacing. */
  getLineHeight(): int {
    return lineHeightOf(this.getThemeFontSize("font_size"));
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const lines = linesOf(this);
    const spacing = this.getThemeConstant("line_spacing");
    const height = lines.length * (this.getLineHeight() + spacing) - spacing;
    if (this.autowrapMode !== TextServer.AUTOWRAP_OFF) return new Vector2(1, this.clipText ? 1 : height);
    return new Vector2(this.clipText ? 1 : Math.max(textWidthOf(this, lines), 1), height);
  }

  [RESIZED](before: Vector2): void {
    const isRewrapped =
      this.autowrapMode !== TextServer.AUTOWRAP_OFF && before.x !== this[LAYOUT].rect.size.x;
    if (isRewrapped) invalidateMinimum(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (["text", "autowrap_mode", "clip_text", "uppercase"].includes(name)) this.updateMinimumSize();
  }
}

/** A label's lines, wrapped to the width that layout last gave it. */
export function linesOf(label: Label): string[] {
  const text = label.uppercase ? label.text.toUpperCase() : label.text;
  const width = label[LAYOUT].rect.size.x || Infinity;
  return breakLines(text, label.autowrapMode, width, (line) => textWidthOf(label, [line]));
}
