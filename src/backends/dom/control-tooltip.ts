import type { Dispose } from "../../core/listeners";
import { STATE } from "../../core/object-state";
import type { Control } from "../../scene/gui";
import { customTooltipAt, tooltipAt } from "../../scene/gui/gui-input";
import { controlAt, pagePointOf, pageToLocal } from "./page-places";
import { createElement } from "./painter";

const DELAY = 500;
/** From the pointer to the tooltip, and from that to the window's edges. */
const GAP = { x: 10, y: 16, edge: 8 };

let mount: ((control: Control, host: HTMLElement) => Dispose) | undefined;

/** Supplies what shows a custom tooltip's control. That imports this module, and so cannot be imported here. */
export function mountTooltipsWith(mountControl: NonNullable<typeof mount>): void {
  mount = mountControl;
}

/** Shows the tooltip of the control that the pointer rests on in a frame, until `signal` aborts. */
export function listenForTooltips(frame: HTMLElement, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let tooltip: HTMLElement | undefined;
  let shownText = "";
  let dropCustom: Dispose | undefined;
  const hide = (): void => {
    clearTimeout(timer);
    dropCustom?.();
    dropCustom = undefined;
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
    const control = controlAt(event.target, frame);
    const custom = control && customTooltipAt(control, pageToLocal(control).mul(pagePointOf(event)));
    shownText = textFor(event);
    if (!shownText && !custom) return;
    const element = document.body.appendChild(createElement("div", "pz-popup pz-tooltip pz-control-tooltip"));
    tooltip = Object.assign(element, { role: "tooltip" });
    if (custom) dropCustom = showCustom(custom, element, () => placeNear(element, event));
    else element.textContent = shownText;
    placeNear(element, event);
  };
  const move = (event: PointerEvent): void => {
    if (tooltip && shownText === textFor(event)) return;
    hide();
    if (!event.buttons) timer = setTimeout(() => show(event), DELAY);
  };
  frame.addEventListener("pointermove", move, { signal });
  frame.addEventListener("pointerleave", hide, { signal });
  for (const type of ["pointerdown", "keydown", "wheel"])
    document.addEventListener(type, hide, { signal, capture: true, passive: true });
  signal.addEventListener("abort", hide);
}

function placeNear(tooltip: HTMLElement, event: PointerEvent): void {
  const { width, height } = tooltip.getBoundingClientRect();
  const { x, y } = pagePointOf(event);
  const fitsBelow = y + GAP.y + height + GAP.edge <= innerHeight;
  tooltip.style.left = `${Math.max(Math.min(x + GAP.x, innerWidth - width - GAP.edge), 0)}px`;
  tooltip.style.top = `${Math.max(fitsBelow ? y + GAP.y : y - height - GAP.edge, 0)}px`;
}

/** Shows a control at its minimum size. The result frees it. */
function showCustom(control: Control, tooltip: HTMLElement, onResize: () => void): Dispose {
  const holder = tooltip.appendChild(document.createElement("div"));
  tooltip.style.maxWidth = "none";
  const unmount = mount?.(control, holder);
  const fit = (): void => {
    const { x, y } = control.size.ceil();
    Object.assign(holder.style, { width: `${x}px`, height: `${y}px` });
    onResize();
  };
  fit();
  control.resized.connect(fit);
  return () => {
    unmount?.();
    if (!control[STATE].freed) control.free();
  };
}
