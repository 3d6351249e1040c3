import { connectionsOf, emit } from "../../core/connections";
import type { BaseButton, Button } from "../../scene/gui";
import { pressButton } from "../../scene/gui/base-button";
import { iconSizeOf, paddingOf } from "../../scene/gui/button";
import { lineHeightOf } from "../../scene/gui/text-metrics";
import { imageUrlOf } from "../image-url";
import { createElement, cssColorOf, type Painting, setAttribute, setText } from "./painter";
import { runUserAction } from "./user-action";

const COLORS = ["font_color", "font_hover_color", "font_pressed_color", "font_disabled_color"];

/** A `<button>` with no look of its own, which presses the control. `textOf` gives what it says. */
export function paintBaseButton(button: BaseButton, textOf = (): string => ""): Painting {
  const element = createElement("button", "pz-control-pressable");
  element.type = "button";
  const labelOf = (): string => textOf() || button.tooltipText || button.name || button.getClass();
  let held: AbortController | undefined;

  const tell = (signal: string): void => {
    if (connectionsOf(button, signal).length) runUserAction(labelOf(), () => emit(button, signal));
  };
  const letGo = (): boolean => {
    const wasHeld = !!held;
    held?.abort();
    held = undefined;
    return wasHeld;
  };
  const cancel = (): void => {
    if (letGo()) tell("button_up");
  };
  const hold = (): void => {
    if (held || button.disabled) return;
    const { signal } = (held = new AbortController());
    // A release over the button is followed by a click, which ends the hold.
    const onRelease = ({ target }: Event): void => {
      if (button.disabled || !element.contains(target as Element)) cancel();
    };
    document.addEventListener("pointerup", onRelease, { signal, capture: true });
    document.addEventListener("pointercancel", cancel, { signal, capture: true });
    element.addEventListener("blur", cancel, { signal });
    tell("button_down");
  };

  element.onpointerdown = (event) => {
    if (event.button === 0) hold();
  };
  element.onkeydown = ({ key }) => {
    if (key === " ") hold();
  };
  element.onclick = () => {
    hold();
    letGo();
    runUserAction(labelOf(), () => {
      pressButton(button);
      emit(button, "button_up");
    });
  };

  return {
    element,
    update() {
      element.disabled = button.disabled;
      setAttribute(element, "aria-pressed", button.toggleMode ? String(button.buttonPressed) : undefined);
      setAttribute(element, "aria-label", textOf() ? undefined : labelOf());
    },
    dispose() {
      letGo();
      element.onclick = element.onkeydown = element.onpointerdown = null;
    },
  };
}

/** Paints a button with its icon and text. */
export function paintButton(button: Button): Painting {
  const base = paintBaseButton(button, () => button.text);
  const { element } = base;
  const icon = Object.assign(document.createElement("img"), { alt: "", draggable: false });
  const text = document.createElement("span");
  element.classList.add("pz-control-button");
  element.append(icon, text);

  const update = (): void => {
    base.update();
    const [padding, fontSize] = [paddingOf(button), button.getThemeFontSize("font_size")];
    element.classList.toggle("pz-control-flat", button.flat);
    Object.assign(element.style, {
      padding: `${padding.y}px ${padding.x}px`,
      gap: `${button.getThemeConstant("h_separation")}px`,
      fontSize: `${fontSize}px`,
      lineHeight: `${lineHeightOf(fontSize)}px`,
      textAlign: ["left", "center", "right"][button.alignment] ?? "",
    });
    for (const name of COLORS)
      element.style.setProperty(`--${name.replaceAll("_", "-")}`, cssColorOf(button, name));
    setText(text, button.text);
    text.hidden = !button.text;

    const [url, natural] = [button.icon ? imageUrlOf(button.icon) : undefined, iconSizeOf(button)];
    const room = button.size.sub(padding.mul(2)).div(natural.max(1));
    const size = button.expandIcon ? natural.mul(Math.min(room.x, room.y)) : natural;
    setAttribute(icon, "src", url);
    Object.assign(icon, { hidden: !url, width: size.x, height: size.y });
  };
  return { ...base, update };
}
