import { TextureButton } from "../../../scene/gui";
import { shownTextureOf } from "../../../scene/gui/buttons/texture-button";
import { imageUrlOf } from "../../image-url";
import { createElement, type Painting } from "../painter";
import { paintBaseButton } from "./pressable";

/** A CSS background's place and size, by `STRETCH_*`. Where there is no size, it is the picture's own. */
const FITS = [
  "0 0 / 100% 100%",
  "0 0",
  "0 0",
  "center",
  "0 0 / contain",
  "center / contain",
  "center / cover",
];

/** Paints the picture for a button's state, under its picture for the focus. */
export function paintTextureButton(button: TextureButton): Painting {
  const base = paintBaseButton(button);
  const picture = base.element.appendChild(createElement("i", "pz-control-button-picture"));
  const update = (): void => {
    base.update();
    const fit = FITS[button.stretchMode] ?? FITS[0];
    const repeat = button.stretchMode === TextureButton.STRETCH_TILE ? "repeat" : "no-repeat";
    const layers = [button.hasFocus() ? button.textureFocused : null, shownTextureOf(button)].flatMap(
      (texture) => {
        const url = texture && imageUrlOf(texture);
        if (!texture || !url) return [];
        const size = fit.includes("/") ? "" : ` / ${texture.getWidth()}px ${texture.getHeight()}px`;
        return `url("${url}") ${fit}${size} ${repeat}`;
      },
    );
    picture.style.background = layers.join(", ");
    picture.style.scale = `${button.flipH ? -1 : 1} ${button.flipV ? -1 : 1}`;
  };
  return { ...base, update };
}
