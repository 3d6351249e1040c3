import {
  type ColorRect,
  type Control,
  type NinePatchRect,
  type Separator,
  TextureRect,
  VSeparator,
} from "../../../scene/gui";
import { pictureRectOf } from "../../../scene/gui/containers/texture-rect";
import { imageUrlOf } from "../../image-url";
import { createElement, type Painting } from "../painter";
import { applyStyleBox, cssColor } from "../style-box";
import { boxStyleOf } from "./part-looks";

/** Paints the style box `panel`. */
export function paintPanel(panel: Control): Painting {
  const element = createElement("div", "pz-control-panel");
  return { element, update: () => void applyStyleBox(element, panel, "panel") };
}

/** Paints a line through the middle. */
export function paintSeparator(separator: Separator): Painting {
  const element = createElement("div", "pz-control-separator");
  element.role = "separator";
  element.ariaOrientation = separator instanceof VSeparator ? "vertical" : "horizontal";
  return { element, update: () => void applyStyleBox(element, separator, "separator") };
}

/** Fills the rectangle with its colour. */
export function paintColorRect(rect: ColorRect): Painting {
  const element = document.createElement("div");
  return { element, update: () => void (element.style.background = cssColor(rect.color)) };
}

/** Paints a picture as its stretch mode says. */
export function paintTextureRect(rect: TextureRect): Painting {
  const element = document.createElement("div");
  const picture = element.appendChild(createElement("div", "pz-control-part"));
  const update = (): void => {
    const url = rect.texture && imageUrlOf(rect.texture);
    const isTiled = rect.stretchMode === TextureRect.STRETCH_TILE;
    const tile = url ? `${rect.texture!.getWidth()}px ${rect.texture!.getHeight()}px` : "";
    const fit = rect.stretchMode === TextureRect.STRETCH_KEEP_ASPECT_COVERED ? "cover" : "100% 100%";
    Object.assign(picture.style, boxStyleOf(pictureRectOf(rect)), {
      background: url ? `url("${url}") ${isTiled ? `0 0 / ${tile}` : `center / ${fit} no-repeat`}` : "",
      scale: rect.flipH || rect.flipV ? `${rect.flipH ? -1 : 1} ${rect.flipV ? -1 : 1}` : "",
    });
  };
  return { element, update };
}

/** Paints a picture in nine parts. */
export function paintNinePatchRect(rect: NinePatchRect): Painting {
  const element = document.createElement("div");
  const update = (): void => {
    const url = rect.texture && imageUrlOf(rect.texture);
    const edges = [rect.patchMarginTop, rect.patchMarginRight, rect.patchMarginBottom, rect.patchMarginLeft];
    const repeats = [rect.axisStretchHorizontal, rect.axisStretchVertical].map(
      (mode) => ["stretch", "repeat", "round"][mode],
    );
    const slices = `${edges.join(" ")}${rect.drawCenter ? " fill" : ""}`;
    element.style.borderImage = url
      ? `url("${url}") ${slices} / ${edges.join("px ")}px ${repeats.join(" ")}`
      : "";
  };
  return { element, update };
}
