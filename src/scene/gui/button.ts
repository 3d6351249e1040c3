import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { Color, type int, Vector2 } from "../../variant";
import type { Texture2D } from "../resources/texture";
import { HORIZONTAL_ALIGNMENT_CENTER, VERTICAL_ALIGNMENT_CENTER } from "./alignment";
import { BaseButton } from "./base-button";
import { invalidateMinimum } from "./layout";
import { LAYOUT, MEASURE, RESIZED } from "./layout-state";
import { ShownTextures, sizeOfTexture } from "./shown-textures";
import { styleMarginsOf } from "./style-margins";
import { breakLines, lineHeightOf } from "./text-metrics";
import { iconOverrideOf, textWidthOf, THEME_ITEMS, type ThemeItems } from "./themed-control";

/** A getter for what `paddingOf` gives. */
export const PADDING = Symbol("padding");
/** A getter for the width that a subclass takes beside the icon and the text. */
export const MARK_ROOM = Symbol("markRoom");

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
  "autowrap_mode",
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

  /** How long lines are broken to fit the width: a `TextServer.AUTOWRAP_*`. */
  @property({ group: "Text Behavior", choices: "Off,Arbitrary,Word,Word (Smart)" })
  accessor autowrapMode: int = 0;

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

  get [MARK_ROOM](): number {
    return 0;
  }

  [RESIZED](before: Vector2): void {
    if (this.autowrapMode && before.x !== this[LAYOUT].rect.size.x) invalidateMinimum(this);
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

/** A button's lines, wrapped to the width that layout last gave it. */
export function buttonLinesOf(button: Button): string[] {
  if (!button.autowrapMode) return button.text.split("\n");
  const icon = !button.expandIcon && iconPlaceOf(button) === "beside" ? iconSizeOf(button).x : 0;
  const gap = icon ? button.getThemeConstant("h_separation") : 0;
  const margins = styleMarginsOf(button, "normal", button[PADDING]).size.x;
  const room = (button[LAYOUT].rect.size.x || Infinity) - margins - icon - gap - button[MARK_ROOM];
  return breakLines(button.text, button.autowrapMode, room, (line) => textWidthOf(button, [line]));
}

/** The room that a button's text needs. */
export function textSizeOf(button: Button): Vector2 {
  const lines = buttonLinesOf(button);
  const height = lines.length * lineHeightOf(button.getThemeFontSize("font_size"));
  const canShrink = button.clipText || button.textOverrunBehavior || button.autowrapMode;
  return new Vector2(canShrink ? 0 : textWidthOf(button, lines), height);
}
