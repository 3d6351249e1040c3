import type { Control } from "../../../scene/gui";
import { lineHeightOf } from "../../../scene/gui/text-metrics";
import type { Rect2 } from "../../../variant";
import { cssColorOf } from "../painter";
import "./containers.css";

let lastId = 0;

/** A start for the ids of one painting's parts. */
export function newIdPrefix(): string {
  return `pz-part-${++lastId}-`;
}

/** The CSS that puts an element at a rect. */
export function boxStyleOf({ position, size }: Rect2) {
  return { left: `${position.x}px`, top: `${position.y}px`, width: `${size.x}px`, height: `${size.y}px` };
}

/** Gives an element a control's text size, and its overrides of some colours as CSS variables. */
export function applyTextLook({ style }: HTMLElement, control: Control, colors: string[]): void {
  const size = control.getThemeFontSize("font_size");
  Object.assign(style, { fontSize: `${size}px`, lineHeight: `${lineHeightOf(size)}px` });
  for (const name of colors) style.setProperty(`--${name.replaceAll("_", "-")}`, cssColorOf(control, name));
}
