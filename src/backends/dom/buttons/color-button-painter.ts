import { emit } from "../../../core/connections";
import type { ColorPickerButton } from "../../../scene/gui/composites";
import { paintButton } from "../button-painter";
import { paintAsPartOf } from "../inner-controls";
import { createElement, type Painting, setAttribute } from "../painter";
import { cssColor } from "../style-box";
import { spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import { paintColorPicker } from "./color-picker-painter";

const GAP = 4;

/** Paints a swatch. A press that turns it on opens its picker. */
export function paintColorPickerButton(button: ColorPickerButton): Painting {
  let popup: { element: HTMLElement; picker: Painting; listeners: AbortController } | undefined;
  const base = paintButton(button, () => (popup ? close() : open()));
  const { element } = base;
  const swatch = element.appendChild(createElement("i", "pz-control-swatch"));
  element.classList.add("pz-control-color-button");
  element.ariaHasPopup = "dialog";

  const remove = (): void => {
    const closed = popup;
    popup = undefined;
    closed?.listeners.abort();
    closed?.picker.dispose?.();
    closed?.element.remove();
  };
  const close = (): void => {
    if (!popup) return;
    // Leaving the code's field takes what was typed in it.
    if (popup.element.contains(document.activeElement)) element.focus();
    remove();
    setAttribute(element, "aria-expanded", "false");
    runUserAction(spokenNameOf(button), () => {
      button.buttonPressed = false;
      emit(button, "popup_closed");
    });
  };
  const open = (): void => {
    if (!element.isConnected) return;
    paintAsPartOf(button.getPicker(), button);
    const picker = paintColorPicker(button.getPicker(), () => spokenNameOf(button));
    const panel = createElement("div", "pz-control-color-popup");
    Object.assign(panel, {
      popover: "manual",
      role: "dialog",
      ariaLabel: `${spokenNameOf(button)} picker`,
      tabIndex: -1,
    });
    panel.append(picker.element);
    // Beside the button, it stays inside a dialog's focus trap. As a popover, nothing clips it.
    element.parentElement!.append(panel);
    popup = { element: panel, picker, listeners: new AbortController() };
    const options = { signal: popup.listeners.signal, capture: true };
    const closeIfOutside = ({ target }: Event): void => {
      if (![panel, element].some((part) => part.contains(target as Node))) close();
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      close();
    };
    addEventListener("pointerdown", closeIfOutside, options);
    addEventListener("focusin", closeIfOutside, options);
    addEventListener("keydown", closeOnEscape, options);
    picker.update();
    panel.showPopover();
    placeBy(panel, element.getBoundingClientRect());
    panel.focus();
    setAttribute(element, "aria-expanded", "true");
  };

  return {
    element,
    update() {
      base.update();
      setAttribute(element, "aria-pressed", undefined);
      setAttribute(element, "aria-expanded", String(!!popup));
      setAttribute(element, "aria-description", `#${button.color.toHtml(button.color.a < 1)}`);
      swatch.style.setProperty("--color", cssColor(button.color));
      if (popup && (button.disabled || !element.checkVisibility())) close();
      popup?.picker.update();
    },
    dispose() {
      remove();
      base.dispose?.();
    },
  };
}

function placeBy(panel: HTMLElement, anchor: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = panel;
  const fitsBelow = anchor.bottom + height + 2 * GAP <= innerHeight;
  panel.style.left = `${Math.max(GAP, Math.min(anchor.left, innerWidth - width - GAP))}px`;
  panel.style.top = `${Math.max(GAP, fitsBelow ? anchor.bottom + GAP : anchor.top - height - GAP)}px`;
}
