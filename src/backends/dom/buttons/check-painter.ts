import { type CheckBox, CheckButton } from "../../../scene/gui";
import { paddingOf } from "../../../scene/gui/button";
import { markRoomOf } from "../../../scene/gui/buttons/check-box";
import { styleMarginsOf } from "../../../scene/gui/style-margins";
import { paintButton } from "../button-painter";
import { createElement, type Painting, setAttribute } from "../painter";

const ARROWS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

const elements = new WeakMap<object, HTMLElement>();

/** Paints a check box, a radio button or a switch. */
export function paintCheck(button: CheckBox | CheckButton): Painting {
  const base = paintButton(button);
  const { element } = base;
  const isSwitch = button instanceof CheckButton;
  const mark = element.appendChild(createElement("i", "pz-control-mark"));
  element.classList.add("pz-control-check");
  elements.set(button, element);
  element.onkeydown = (event) => {
    const way = ARROWS[event.key];
    if (!way || element.role !== "radio") return;
    const choices = button
      .buttonGroup!.getButtons()
      .flatMap((other) => elements.get(other) ?? [])
      .filter((other) => other.matches(":enabled") && other.checkVisibility());
    const next = choices.at((choices.indexOf(element) + way) % choices.length);
    event.preventDefault();
    next?.focus();
    next?.click();
  };

  return {
    element,
    update() {
      setAttribute(element, "role", isSwitch ? "switch" : button.buttonGroup ? "radio" : "checkbox");
      setAttribute(element, "aria-checked", String(button.buttonPressed));
      base.update();
      const { offset, size } = styleMarginsOf(button, "normal", paddingOf(button));
      const margin = isSwitch ? size.x - offset.x : offset.x;
      element.style[isSwitch ? "paddingRight" : "paddingLeft"] = `${margin + markRoomOf(button)}px`;
      mark.style[isSwitch ? "right" : "left"] = `${margin}px`;
    },
    dispose() {
      element.onkeydown = null;
      base.dispose?.();
    },
  };
}
