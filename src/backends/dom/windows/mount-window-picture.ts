import type { Dispose } from "../../../core/listeners";
import type { Window } from "../../../scene/gui";
import { FRAMING, hostOf } from "../../../scene/gui/layout-state";
import { pageMetrics } from "../page-metrics";
import { WindowBody } from "./window-body";

/**
 * Keeps a picture of a window that is being edited in an element, visible or not. Its content's top left is the
 * element's, and its title bar is above that. It is inert: the pointer, the keyboard and screen readers pass it by.
 */
export function mountWindowPicture(window: Window, host: HTMLElement): Dispose {
  const { size, fontSize } = hostOf(window);
  window[FRAMING].setCanvas({ size, fontSize, metrics: pageMetrics(getComputedStyle(host).fontFamily) });
  const body = new WindowBody(window);
  Object.assign(host.appendChild(body.element), { inert: true, ariaHidden: "true" });
  body.element.style.fontSize = `${fontSize}px`;
  return () => {
    body.dispose();
    window[FRAMING].setCanvas(undefined);
  };
}
