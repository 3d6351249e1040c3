import type { Control } from "../../scene/gui/control";
import type { Margins } from "../../scene/gui/style-margins";
import { lineHeightOf } from "../../scene/gui/text-metrics";
import { themedItemOf } from "../../scene/theme/theme-lookup";
import { cssFontOf } from "./page-metrics";
import { createElement, cssColorOf } from "./painter";
import { applyStyleBox } from "./style-box";

/** Gives an element a control's font and its size. */
export function applyFont(element: HTMLElement, control: Control, font = "font", size = "font_size"): void {
  const fontSize = control.getThemeFontSize(size);
  Object.assign(
    element.style,
    cssFontOf(themedItemOf(control, "fonts", font) ?? control.getThemeDefaultFont()),
    {
      fontSize: `${fontSize}px`,
      lineHeight: `${lineHeightOf(fontSize)}px`,
    },
  );
}

/** Hands a control's theme colours to the style sheet: `caret_color` becomes `--caret-color`. */
export function applyColors(element: HTMLElement, control: Control, names: readonly string[]): void {
  for (const name of names)
    element.style.setProperty(`--${name.replaceAll("_", "-")}`, cssColorOf(control, name));
}

/** Margins as CSS padding. */
export function cssPadding({ offset, size }: Margins): string {
  return `${offset.y}px ${size.x - offset.x}px ${size.y - offset.y}px ${offset.x}px`;
}

/** Adds an overlay for a control's `focus` style box, which takes the place of the usual outline. Returns its update. */
export function addFocusStyle(element: HTMLElement, control: Control): () => void {
  const overlay = element.appendChild(createElement("i", "pz-control-focus-style"));
  return () => {
    overlay.hidden = !applyStyleBox(overlay, control, "focus");
    element.classList.toggle("pz-control-own-focus", !overlay.hidden);
  };
}

/** What a control with no text of its own is called, to a screen reader and in the Undo menu item. */
export function spokenNameOf(control: Control, hint = ""): string {
  // A name that was made up for a nameless node says nothing.
  const name = control.name.startsWith("@") ? "" : control.name;
  return control.accessibilityName || hint || control.tooltipText || name || control.getClass();
}
