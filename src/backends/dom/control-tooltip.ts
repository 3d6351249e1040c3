import { tooltipAt } from "../../scene/gui/gui-input";
import { controlAt, pagePointOf, pageToLocal } from "./page-places";
import { createElement } from "./painter";

const DELAY = 500;
/** From the pointer to the tooltip, and from that to the window's edges. */
const GAP = { x: 10, y: 16, edge: 8 };

/** Shows the tooltip of the control that the pointer rests on in a frame, until `signal` aborts. */
export function listenForTooltips(frame: HTMLElement, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let tooltip: HTMLElement | undefined;
  const hide = (): void => {
    clearTimeout(timer);
    tooltip?.remove();
    tooltip = undefined;
  };
  const textFor = (event: PointerEvent): string => {
    const control = controlAt(event.target, frame);
    // A part with a title has the page's own tooltip.
    if (!control || (event.target as Element).closest("[title]")) return "";
    return tooltipAt(control, pageToLocal(control).mul(pagePointOf(event))).trim();
  };
  const show = (event: PointerEvent): void => {
    const textContent = textFor(event);
    if (!textContent) return;
    tooltip = Object.assign(createElement("div", "pz-popup pz-tooltip pz-control-tooltip"), {
      role: "tooltip",
      textContent,
    });
    const { width, height } = document.body.appendChild(tooltip).getBoundingClientRect();
    const { x, y } = pagePointOf(event);
    const fitsBelow = y + GAP.y + height + GAP.edge <= innerHeight;
    tooltip.style.left = `${Math.max(Math.min(x + GAP.x, innerWidth - width - GAP.edge), 0)}px`;
    tooltip.style.top = `${Math.max(fitsBelow ? y + GAP.y : y - height - GAP.edge, 0)}px`;
  };
  const move = (event: PointerEvent): void => {
    if (tooltip && tooltip.textContent === textFor(event)) return;
    hide();
    if (!event.buttons) timer = setTimeout(() => show(event), DELAY);
  };
  frame.addEventListener("pointermove", move, { signal });
  frame.addEventListener("pointerleave", hide, { signal });
  for (const type of ["pointerdown", "keydown", "wheel"])
    document.addEventListener(type, hide, { signal, capture: true, passive: true });
  signal.addEventListener("abort", hide);
}
