import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createElement, type Painting } from "../../../backends/dom/painter";
import { trackViewWork } from "../../../backends/pending-work";
import { editorPropertyAround } from "../../../editor/inspector/editor-property";
import type { Control } from "../../../scene";
import { setFocusedControl } from "../../../scene/gui/focus";

/** Paints a control with one of the inspector's own fields, whose input stands for it to the keyboard. */
export function paintField(control: Control, render: () => ReactElement): Painting {
  const element = createElement("div", "pz-inspector-control");
  const root = createRoot(element);
  const listening = new AbortController();
  const { signal } = listening;
  const focused = (): HTMLElement | null => element.querySelector(":focus");
  element.focus = () => (focused() ?? element.querySelector<HTMLElement>("input, button"))?.focus();
  element.blur = () => focused()?.blur();
  element.addEventListener("focusin", () => setFocusedControl(control), { signal });
  element.addEventListener(
    "focusout",
    ({ relatedTarget }) => element.contains(relatedTarget as Element | null) || control.releaseFocus(),
    { signal },
  );
  return {
    element,
    update() {
      element.removeAttribute("tabindex");
      flushSync(() => root.render(render()));
    },
    dispose() {
      listening.abort();
      // React cannot unmount one root while it commits another.
      trackViewWork(Promise.resolve().then(() => root.unmount()));
    },
  };
}

/** A field's accessible name: the label of the row that it is in, and its own. */
export function fieldNameOf(control: Control, label: string, fallback: string): string {
  return (
    [editorPropertyAround(control)?.label, label].filter(Boolean).join(" ") || control.tooltipText || fallback
  );
}
