import type { Control } from "../../scene/gui/control";
import { colorOverrideOf } from "../../scene/gui/themed-control";

/** What a control itself looks like. Its view places it, and sees to its children, focus and tooltip. */
export interface Painting {
  /** Stretched over the control's rect. */
  readonly element: HTMLElement;
  /** The part that takes the keyboard focus, where that is not `element` itself. */
  readonly face?: HTMLElement;
  /** The part that holds the children's boxes, where they scroll with it. */
  readonly childHost?: HTMLElement;
  /** Brings the element up to date, after any change to the control or its rect. */
  update(): void;
  dispose?(): void;
}

/** Starts the painting of one control. */
export type Painter<Kind extends Control> = (control: Kind) => Painting;

/** A new element of a class. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className });
}

/** Sets an attribute, or with undefined removes it. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets an element's text. Text that is the same stays untouched, so that it is not read out again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A control's override of a theme colour in CSS, or nothing, which leaves it to the style sheet. */
export function cssColorOf(control: Control, name: string): string {
  const color = colorOverrideOf(control, name);
  return color ? `#${color.toHtml()}` : "";
}
