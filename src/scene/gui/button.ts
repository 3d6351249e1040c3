import { engineClass, property } from "../../core/declare";
import type { Dispose } from "../../core/listeners";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { Color, type int, Vector2 } from "../../variant";
import { Texture2D } from "../resources/texture";
import { HORIZONTAL_ALIGNMENT_CENTER } from "./alignment";
import { BaseButton } from "./base-button";
import { followResource } from "./layout";
import { MEASURE } from "./layout-state";
import { lineHeightOf } from "./text-metrics";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "./themed-control";

const THEME: ThemeItems = {
  colors: {
    font_color: new Color(0.875, 0.875, 0.875),
    font_pressed_color: new Color(1, 1, 1),
    font_hover_color: new Color(0.95, 0.95, 0.95),
    font_disabled_color: new Color(0.875, 0.875, 0.875, 0.5),
  },
  constants: { h_separation: 4, icon_max_width: 0 },
  fontSizes: ["font_size"],
};

/** A button with text, an icon, or both. */
@engineClass()
export class Button extends BaseButton {
  #stopFollowingIcon: Dispose | undefined;

  /** What it says. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor text: string = "";

  /** A picture before the text. */
  @property({ setter: "setButtonIcon", getter: "getButtonIcon" })
  accessor icon: Texture2D | null = null;

  /** Whether it has no background until the pointer is over it. */
  @property()
  accessor flat: boolean = false;

  /** Where the text sits: a `HORIZONTAL_ALIGNMENT_*`. */
  @property({
    group: "Text Behavior",
    choices: "Left,Center,Right",
    setter: "setTextAlignment",
    getter: "getTextAlignment",
  })
  accessor alignment: int = HORIZONTAL_ALIGNMENT_CENTER;

  /** Whether it may be narrower than its text, which is then cut off. */
  @property({ group: "Text Behavior", getter: "getClipText" })
  accessor clipText: boolean = false;

  /** Whether the icon is scaled to fit the button, and so does not make it larger. */
  @property({ group: "Icon Behavior" })
  accessor expandIcon: boolean = false;

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const lines = this.text.split("\n");
    const icon = this.expandIcon ? Vector2.ZERO : iconSizeOf(this);
    const gap = icon.x && this.text ? this.getThemeConstant("h_separation") : 0;
    const width = icon.x + gap + (this.clipText ? 0 : textWidthOf(this, lines));
    const height = Math.max(icon.y, lines.length * lineHeightOf(this.getThemeFontSize("font_size")));
    return new Vector2(width, height).add(paddingOf(this).mul(2));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "icon") {
      this.#stopFollowingIcon?.();
      this.#stopFollowingIcon = this.icon ? followResource(this, this.icon) : undefined;
    }
    if (["text", "icon", "clip_text", "expand_icon"].includes(name)) this.updateMinimumSize();
  }
}

/** The room between a button's edges and its content. */
export function paddingOf(button: Button): Vector2 {
  return new Vector2(button.text ? 10 : 4, 3);
}

/** The size of a button's icon, before `expandIcon`. */
export function iconSizeOf(button: Button): Vector2 {
  // An icon whose file is missing, or whose class Pozzo lacks, is a plain resource.
  const size = button.icon instanceof Texture2D ? button.icon.getSize() : Vector2.ZERO;
  const limit = button.getThemeConstant("icon_max_width");
  return limit > 0 && size.x > limit ? size.mul(limit / size.x).round() : size;
}
