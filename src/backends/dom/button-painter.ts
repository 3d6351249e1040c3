import { type Button, HORIZONTAL_ALIGNMENT_RIGHT, VERTICAL_ALIGNMENT_BOTTOM } from "../../scene/gui";
import {
  buttonLinesOf,
  iconOf,
  iconPlaceOf,
  iconSizeOf,
  paddingOf,
  textSizeOf,
} from "../../scene/gui/button";
import { styleMarginsOf } from "../../scene/gui/style-margins";
import { Vector2 } from "../../variant";
import { imageUrlOf } from "../image-url";
import { paintBaseButton } from "./buttons/pressable";
import { FIRST_ELLIPSIS } from "./label-painter";
import { cssColorOf, type Painting, setAttribute, setText } from "./painter";
import { applyStyleBox, paintStyleBox } from "./style-box";
import { addFocusStyle, applyColors, applyFont, cssPadding } from "./themed-look";

const COLORS = ["", "_hover", "_pressed", "_hover_pressed", "_focus", "_disabled"].map(
  (state) => `font${state}_color`,
);
/** The states' names in themes, by `DRAW_*`. */
const STATES = ["normal", "pressed", "hover", "disabled", "hover_pressed"];

/** Paints a button with its icon and text. `onPress` is called after each press. */
export function paintButton(button: Button, onPress?: () => void): Painting {
  const base = paintBaseButton(button, () => button.text, onPress);
  const { element } = base;
  const icon = Object.assign(document.createElement("img"), { alt: "", draggable: false });
  const text = document.createElement("span");
  element.classList.add("pz-control-button");
  element.append(icon, text);
  const updateFocusStyle = addFocusStyle(element, button);

  const update = (): void => {
    base.update();
    const state = STATES[button.getDrawMode()];
    const margins = styleMarginsOf(button, "normal", paddingOf(button));
    element.classList.toggle("pz-control-flat", button.flat);
    if (button.flat) paintStyleBox(element, undefined);
    else if (!applyStyleBox(element, button, state) && state === "hover_pressed")
      applyStyleBox(element, button, "pressed");
    updateFocusStyle();
    applyFont(element, button);
    applyColors(element, button, COLORS);
    Object.assign(element.style, {
      padding: cssPadding(margins),
      columnGap: `${button.getThemeConstant("h_separation")}px`,
      textAlign: ["left", "center", "right"][button.alignment] ?? "",
    });
    setText(text, buttonLinesOf(button).join("\n"));
    text.style.textOverflow = button.textOverrunBehavior >= FIRST_ELLIPSIS ? "ellipsis" : "";
    text.hidden = !button.text;
    placeIcon(button, element, icon, button.size.sub(margins.size));
    tint(icon, cssColorOf(button, `icon_${state}_color`));
  };
  return { ...base, update };
}

function placeIcon(button: Button, element: HTMLElement, icon: HTMLImageElement, content: Vector2): void {
  const [texture, natural, place] = [iconOf(button), iconSizeOf(button), iconPlaceOf(button)];
  const url = texture ? imageUrlOf(texture) : undefined;
  let size = natural;
  if (button.expandIcon) {
    const text = button.text ? textSizeOf(button) : Vector2.ZERO;
    const gap = text.x ? button.getThemeConstant("h_separation") : 0;
    const taken = new Vector2(place === "beside" ? text.x + gap : 0, place === "stacked" ? text.y : 0);
    const room = content.sub(taken).max(0).div(natural.max(1));
    const limit =
      button.getThemeConstant("icon_max_width") > 0 ? button.getThemeConstant("icon_max_width") : Infinity;
    size = natural.mul(Math.min(room.x, room.y, limit / Math.max(natural.x, 1)));
  }
  setAttribute(icon, "src", url);
  Object.assign(icon, { hidden: !url, width: size.x, height: size.y });
  element.dataset.icon = place;
  const isLast =
    place === "stacked"
      ? button.verticalIconAlignment === VERTICAL_ALIGNMENT_BOTTOM
      : button.iconAlignment === HORIZONTAL_ALIGNMENT_RIGHT;
  icon.style.order = isLast ? "1" : "";
  icon.style.alignSelf = place === "stacked" ? (["start", "center", "end"][button.iconAlignment] ?? "") : "";
}

/** Multiplies a picture by a colour: it is drawn as its own background over that colour, and cut to its shape. */
function tint(icon: HTMLImageElement, color: string): void {
  const picture = `url("${icon.src}") 0 0 / 100% 100%`;
  icon.classList.toggle("pz-control-tinted", !!color);
  Object.assign(icon.style, {
    background: color && `${picture} ${color.slice(0, 7)}`,
    mask: color && picture,
    opacity: color && String(parseInt(color.slice(7), 16) / 255),
  });
}
