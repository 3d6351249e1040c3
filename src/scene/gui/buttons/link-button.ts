import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Color, type int, Vector2 } from "../../../variant";
import { BaseButton } from "../base-button";
import { MEASURE } from "../layout-state";
import { textHeightOf } from "../text/field-theme";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "../themed-control";

const THEME: ThemeItems = {
  colors: {
    font_color: new Color(0.875, 0.875, 0.875),
    font_pressed_color: new Color(1, 1, 1),
    font_hover_color: new Color(0.95, 0.95, 0.95),
    font_disabled_color: new Color(0, 0, 0),
  },
  fontSizes: ["font_size"],
};

/** A button that looks like a link, and can open a web page. */
@engineClass()
export class LinkButton extends BaseButton {
  /** Always underlined. */
  static readonly UNDERLINE_MODE_ALWAYS = 0;
  /** Underlined while the pointer is over it. */
  static readonly UNDERLINE_MODE_ON_HOVER = 1;
  /** Never underlined. */
  static readonly UNDERLINE_MODE_NEVER = 2;

  constructor() {
    super();
    quietly(() => {
      this.mouseDefaultCursorShape = BaseButton.CURSOR_POINTING_HAND;
      this.focusMode = BaseButton.FOCUS_ACCESSIBILITY;
    });
  }

  /** What it says. */
  @property()
  accessor text: string = "";

  /** When the text is underlined: an `UNDERLINE_MODE_*`. */
  @property({ choices: "Always,On Hover,Never", setter: "setUnderlineMode", getter: "getUnderlineMode" })
  accessor underline: int = 0;

  /** The address that a press opens in a new tab. It must be an http, https or mailto address. */
  @property()
  accessor uri: string = "";

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    return new Vector2(textWidthOf(this, [this.text]), textHeightOf(this));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "text") this.updateMinimumSize();
  }
}

/** An address as it may be opened, or undefined. Any other scheme could run code or reach the user's files. */
export function openableAddress(uri: string): string | undefined {
  const address = URL.canParse(uri) ? new URL(uri) : undefined;
  return address && ["http:", "https:", "mailto:"].includes(address.protocol) ? address.href : undefined;
}
