import { pushWarning } from "../../../core/log";
import type { LinkButton } from "../../../scene/gui";
import { openableAddress } from "../../../scene/gui/buttons/link-button";
import { type Painting, setAttribute, setText } from "../painter";
import { applyColors, applyFont } from "../themed-look";
import { paintBaseButton } from "./pressable";

const COLORS = ["font_color", "font_hover_color", "font_pressed_color", "font_disabled_color"];

/** Paints a link. One with no address is a button to a screen reader. */
export function paintLinkButton(button: LinkButton): Painting {
  const openUri = (): void => {
    if (!button.uri) return;
    const address = openableAddress(button.uri);
    if (address) window.open(address, "_blank", "noopener,noreferrer");
    else
      pushWarning(
        `"${button.name}" cannot open "${button.uri}": it is not an http, https or mailto address.`,
      );
  };
  const base = paintBaseButton(button, () => button.text, openUri);
  const { element } = base;
  element.classList.add("pz-control-link");
  const update = (): void => {
    setAttribute(element, "role", button.uri ? "link" : undefined);
    base.update();
    setText(element, button.text);
    applyFont(element, button);
    applyColors(element, button, COLORS);
    element.dataset.underline = ["always", "hover"][button.underline] ?? "never";
  };
  return { ...base, update };
}
