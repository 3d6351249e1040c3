import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { Color, type int, Vector2 } from "../../variant";
import type { Texture2D } from "../resources/texture";
import { HORIZONTAL_ALIGNMENT_CENTER, VERTICAL_ALIGNMENT_CENTER } from "./alignment";
import { BaseButton } from "./base-button";
import { MEASURE } from "./layout-state";
import { ShownTextures, sizeOfTexture } from "./shown-textures";
import { styleMarginsOf } from "./style-margins";
import { lineHeightOf } from "./text-metrics";
import { iconOverrideOf, textWidthOf, THEME_ITEMS, type ThemeItems } from "./themed-control";

/** A getter for what `paddingOf` gives. */
export const PADDING = Symbol("padding");

const THEME: ThemeItems = {
  colors: {
    font_color: new Color(0.875, 0.875, 0.875),
    font_pressed_color: new Color(1, 1, 1),
    font_hover_color: new Color(0.95, 0.95, 0.95),
    font_disabled_color: new Color(0.875, 0.875, 0.875, 0.5),
    font_hover_pressed_color: new Color(1, 1, 1),
    font_focus_color: new Color(0.95, 0.95, 0.95),
    icon_normal_color: new Color(1, 1, 1),
    icon_pressed_color: new Color(1, 1, 1),
    icon_hover_color: new Color(1, 1, 1),
    icon_hover_pressed_color: new Color(1, 1, 1),
    icon_disabled_color: new Color(1, 1, 1, 0.4),
  },
  constants: { h_separation: 4, icon_max_width: 0 },
  fontSizes: ["font_size"],
  icons: ["icon"],
  styles: ["normal", "pressed", "hover", "hover_pressed", "disabled", "focus"],
};
const SIZING = [
  "text",
  "icon",
  "clip_text",
  "text_overrun_behavior",
  "expand_icon",
  "icon_alignment",
  "vertical_icon_alignment",
];

/** A button with text, an icon, or both. */
@engineClass()
export class Button extends BaseButton {
  readonly #textures = new ShownTextures(this);

  /** What it says. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor text: string = "";

  /** A picture beside the text. */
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

  /** What becomes of text that is too long. From 1 it is cut off, and from 3 it ends in an ellipsis. */
  @property({
    group: "Text Behavior",
    choices: "Trim Nothing,Trim Characters,Trim Words,Ellipsis,Word Ellipsis",
  })
  accessor textOverrunBehavior: int = 0;

  /** Whether it may be narrower than its text, which is then cut off. */
  @property({ group: "Text Behavior", getter: "getClipText" })
  accessor clipText: boolean = false;

  /** Where the icon sits between left and right: a `HORIZONTAL_ALIGNMENT_*`. In the centre, the text lies over it. */
  @property({ group: "Icon Behavior", choices: "Left,Center,Right" })
  accessor iconAlignment: int = 0;

  /** Whether the icon is above, level with or below the text: a `VERTICAL_ALIGNMENT_*`. */
  @property({ group: "Icon Behavior", choices: "Top,Center,Bottom" })
  accessor verticalIconAlignment: int = VERTICAL_ALIGNMENT_CENTER;

  /** Whether the icon is scaled to fit the button, and so does not make it larger. */
  @property({ group: "Icon Behavior" })
  accessor expandIcon: boolean = false;

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const text = textSizeOf(this);
    const icon = this.expandIcon ? Vector2.ZERO : iconSizeOf(this);
    const gap = icon.x && this.text ? this.getThemeConstant("h_separation") : 0;
    const place = iconPlaceOf(this);
    const content = new Vector2(
      place === "beside" ? icon.x + gap + text.x : Math.max(icon.x, text.x),
      place === "stacked" && this.text ? icon.y + text.y : Math.max(icon.y, text.y),
    );
    return content.add(styleMarginsOf(this, "normal", this[PADDING]).size);
  }

  get [PADDING](): Vector2 {
    return new Vector2(this.text ? 10 : 4, 3);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "icon") this.#textures.show([this.icon]);
    if (SIZING.includes(name)) this.updateMinimumSize();
  }
}

/** The room between a button's edges and its content, where no style box gives that. */
export function paddingOf(button: Button): Vector2 {
  return button[PADDING];
}

/** The icon that a button shows: its own, or else its theme's. */
export function iconOf(button: Button): Texture2D | null {
  return button.icon ?? iconOverrideOf(button, "icon") ?? null;
}

/** The size of a button's icon, before `expandIcon`. */
export function iconSizeOf(button: Button): Vector2 {
  const size = sizeOfTexture(iconOf(button));
  const limit = button.getThemeConstant("icon_max_width");
  return limit > 0 && size.x > limit ? size.mul(limit / size.x).round() : size;
}

/** Where a button's icon is, from its text. */
export function iconPlaceOf(button: Button): "beside" | "stacked" | "behind" {
  if (button.verticalIconAlignment !== VERTICAL_ALIGNMENT_CENTER) return "stacked";
  return button.iconAlignment === HORIZONTAL_ALIGNMENT_CENTER ? "behind" : "beside";
}

/** The room that a button's text needs. */
export function textSizeOf(button: Button): Vector2 {
  const lines = button.text.split("\n");
  const height = lines.length * lineHeightOf(button.getThemeFontSize("font_size"));
  return new Vector2(button.clipText || button.textOverrunBehavior ? 0 : textWidthOf(button, lines), height);
}
