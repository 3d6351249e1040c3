import { Engine } from "../../../core/engine";
import { type MenuButton, OptionButton } from "../../../scene/gui";
import { ARROW_WIDTH } from "../../../scene/gui/windows/option-button";
import { PAGE_RECT } from "../../../scene/gui/windows/popup-button";
import { hasBlockingWindowOver, isInEditedScene } from "../../../scene/gui/windows/screen";
import { paintButton } from "../button-painter";
import { screenRectOf } from "../page-places";
import { type Painting, setAttribute } from "../painter";
import { spokenNameOf } from "../themed-look";
import { activateByKeys, elementIdOf } from "./menu-painter";
import "./windows.css";

/** Paints a button that opens a menu or a list. In the editor the arrow keys open it too; in a game they move the focus. */
export function paintPopupButton(button: MenuButton | OptionButton): Painting {
  const base = paintButton(button);
  const { element } = base;
  const isList = button instanceof OptionButton;
  const listening = new AbortController();
  const { signal } = listening;
  element.classList.toggle("pz-control-option-button", isList);
  button[PAGE_RECT] = () => screenRectOf(element);

  const openByArrow = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    button.showPopup();
  };
  // While a menu's button can be seen and clicked, its items' keys work with the menu closed.
  const useItemKeys = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isTyping = target.matches("input, textarea") && !event.ctrlKey && !event.metaKey;
    if (event.defaultPrevented || isTyping || button.disabled || !element.checkVisibility()) return;
    if (isInEditedScene(button) || hasBlockingWindowOver(button)) return;
    if (target.closest(".pz-dialog") !== element.closest(".pz-dialog")) return;
    if (activateByKeys(button.getPopup(), event, element)) event.preventDefault();
  };
  // The menu opens on the press, before the browser would focus the button. It must have it by then, to get it back.
  element.addEventListener("pointerdown", () => element.focus(), { signal, capture: true });
  element.addEventListener("mousedown", (event) => event.preventDefault(), { signal });
  if (Engine.isEditorHint()) element.addEventListener("keydown", openByArrow, { signal });
  if (!isList) document.addEventListener("keydown", useItemKeys, { signal });

  return {
    ...base,
    update() {
      base.update();
      setAttribute(element, "aria-pressed", undefined);
      setAttribute(element, "aria-haspopup", isList ? "listbox" : "menu");
      setAttribute(element, "aria-expanded", String(button.getPopup().visible));
      setAttribute(
        element,
        "aria-controls",
        button.getPopup().visible ? elementIdOf(button.getPopup()) : undefined,
      );
      if (!isList) return;
      setAttribute(element, "role", "combobox");
      setAttribute(element, "aria-label", spokenNameOf(button));
      element.style.paddingRight = `${parseFloat(element.style.paddingRight) + ARROW_WIDTH}px`;
    },
    dispose() {
      listening.abort();
      button[PAGE_RECT] = undefined;
      base.dispose?.();
    },
  };
}
