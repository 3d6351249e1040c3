import { dragPreviews } from "../backends/dom/control-drags";
import { showDragPreview } from "../backends/dom/drag-preview";
import { mountControl } from "../backends/dom/mount-control";
import { pageMetrics } from "../backends/dom/page-metrics";
import { createElement } from "../backends/dom/painter";
import { addLongTextPainters } from "../backends/dom/long-text-painters";
import { addReactPainters } from "../backends/dom/react-painters";
import type { Editor } from "../editor/editor";
import { SET_APPEARANCE } from "../editor/theme/editor-theme";
import { setFontMetrics } from "../scene/gui/text-metrics";
import { glyphMarkupOf } from "../ui/icons/glyph-markup";

/** Gives plugins' controls what only the page has: its colours, icons and font, and a layer over the window. */
export function showControlsInPage({ theme, baseControl }: Editor): void {
  addLongTextPainters();
  addReactPainters();
  const page = document.documentElement;
  const variable = (name: string): string => getComputedStyle(page).getPropertyValue(`--pz-${name}`).trim();
  const takeAppearance = (): void => theme[SET_APPEARANCE]({ colorOf: variable, glyphOf: glyphMarkupOf });
  takeAppearance();
  new MutationObserver(takeAppearance).observe(page, { attributeFilter: ["data-theme"] });
  setFontMetrics(pageMetrics(variable("font")));
  dragPreviews.add(showDragPreview);
  mountControl(baseControl, document.body.appendChild(createElement("div", "pz-control-base")));
}
