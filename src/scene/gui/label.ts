import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { Color, type int, Vector2 } from "../../variant";
import { Font, LabelSettings } from "../theme";
import { followProperty } from "../theme/following";
import { Control } from "./control";
import { invalidateMinimum, updateLayout } from "./layout";
import { LAYOUT, MEASURE, RESIZED } from "./layout-state";
import { breakLines, lineHeightOf } from "./text-metrics";
import { TextServer } from "./text-server";
import { tellThemeChanged } from "./theme-changes";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "./themed-control";

const THEME: ThemeItems = {
  colors: {
    font_color: new Color(1, 1, 1),
    font_shadow_color: new Color(0, 0, 0, 0),
    font_outline_color: new Color(0, 0, 0),
  },
  constants: { line_spacing: 3, shadow_offset_x: 1, shadow_offset_y: 1, outline_size: 0 },
  styles: ["normal"],
  fontSizes: ["font_size"],
};

const SIZING = [
  "text",
  "label_settings",
  "autowrap_mode",
  "clip_text",
  "text_overrun_behavior",
  "uppercase",
  "max_lines_visible",
];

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

  /** A font, colours and spacing that take the place of the theme's. */
  @property()
  accessor labelSettings: LabelSettings | null = null;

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

  /** What becomes of a line that is too long. From 1 it is cut off, and from 3 it ends in an ellipsis. */
  @property({ choices: "Trim Nothing,Trim Characters,Trim Words,Ellipsis,Word Ellipsis" })
  accessor textOverrunBehavior: int = 0;

  /** Whether the text is shown in capitals. */
  @property()
  accessor uppercase: boolean = false;

  /** How many lines are shown at most, or -1 for all. */
  @property({ group: "Displayed Text", range: "-1,128,1,or_greater" })
  accessor maxLinesVisible: int = -1;

  /** How many lines the text takes, after wrapping. */
  getLineCount(): int {
    updateLayout(this);
    return linesOf(this).length;
  }

  /** The height of one line in pixels, without the spacing. */
  getLineHeight(): int {
    return lineHeightOf(textStyleOf(this).fontSize);
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const [lines, { font, fontSize, spacing }] = [shownLinesOf(this), textStyleOf(this)];
    const margins = this.getThemeStylebox("normal").getMinimumSize();
    const height = Math.max(lines.length, 1) * (this.getLineHeight() + spacing) - spacing;
    if (this.autowrapMode !== TextServer.AUTOWRAP_OFF)
      return margins.add(new Vector2(1, this.clipText ? 1 : height));
    const width = this.clipText || this.textOverrunBehavior ? 1 : textWidthOf(this, lines, font, fontSize);
    return margins.add(new Vector2(Math.max(width, 1), height));
  }

  [RESIZED](before: Vector2): void {
    const isRewrapped =
      this.autowrapMode !== TextServer.AUTOWRAP_OFF && before.x !== this[LAYOUT].rect.size.x;
    if (isRewrapped) invalidateMinimum(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "label_settings") followProperty<Control>(this, name, tellThemeChanged);
    if (SIZING.includes(name)) this.updateMinimumSize();
  }
}

/** The lines that `maxLinesVisible` leaves. */
export function shownLinesOf(label: Label): string[] {
  return linesOf(label).slice(0, label.maxLinesVisible < 0 ? undefined : label.maxLinesVisible);
}

/** A label's lines, wrapped to the width that layout last gave it. */
function linesOf(label: Label): string[] {
  const text = label.uppercase ? label.text.toUpperCase() : label.text;
  if (label.autowrapMode === TextServer.AUTOWRAP_OFF) return text.split(/\r?\n/);
  const { font, fontSize } = textStyleOf(label);
  const width = (label[LAYOUT].rect.size.x || Infinity) - label.getThemeStylebox("normal").getMinimumSize().x;
  return breakLines(text, label.autowrapMode, width, (line) => textWidthOf(label, [line], font, fontSize));
}

/** What sets the size of a label's text: its settings, or else its theme. */
export function textStyleOf(label: Label): { font: Font; fontSize: int; spacing: number } {
  const settings = label.labelSettings instanceof LabelSettings ? label.labelSettings : undefined;
  return {
    font: settings?.font instanceof Font ? settings.font : label.getThemeFont("font"),
    fontSize: settings?.fontSize ?? label.getThemeFontSize("font_size"),
    spacing: settings?.lineSpacing ?? label.getThemeConstant("line_spacing"),
  };
}
