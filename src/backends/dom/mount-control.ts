import type { Dispose } from "../../core/listeners";
import type { Control } from "../../scene/gui";
import { setHost, updateLayout } from "../../scene/gui/layout";
import { LAYOUT } from "../../scene/gui/layout-state";
import type { TextMetrics } from "../../scene/gui/text-metrics";
import { Vector2 } from "../../variant";
import { mountTooltipsWith } from "./control-tooltip";
import "./controls.css";
import { pageMetrics } from "./page-metrics";
import { startPaintLoop } from "./paint-loop";
import { createElement } from "./painter";
import { ViewTree } from "./view-tree";

const FONT_SIZE = 13;

const mounts = new WeakMap<Control, Dispose>();

mountTooltipsWith(mountControl);

/**
 * Makes a control fill an element, and keeps it painted there until the result is called. The host
 * needs a size of its own. A control shows in one place: mounting it again ends the earlier mount.
 */
export function mountControl(control: Control, host: HTMLElement): Dispose {
  mounts.get(control)?.();
  const frame = host.appendChild(createElement("div", "pz-control-frame"));
  const views = new ViewTree(control);
  frame.append(views.top.element);
  let metrics: TextMetrics | undefined;
  let isDisposed = false;

  const origin = (): Vector2 => {
    const { left, top } = views.top.element.getBoundingClientRect();
    return new Vector2(left, top);
  };

  const fitFrame = (): void => {
    const before = control[LAYOUT].host;
    const isShown = frame.getClientRects().length > 0;
    // A hidden host has no size. Keeping the last one keeps the scroll positions inside.
    const size = isShown
      ? new Vector2(frame.clientWidth, frame.clientHeight)
      : (before?.size ?? Vector2.ZERO);
    if (frame.isConnected) metrics ??= pageMetrics(getComputedStyle(frame).fontFamily);
    if (before?.size.equals(size) && (!metrics || before.metrics === metrics)) return;
    setHost(control, { size, origin, fontSize: FONT_SIZE, metrics: metrics ?? pageMetrics("sans-serif") });
  };

  const paintRound = (): void => {
    updateLayout(control);
    if (isDisposed) return;
    views.paint();
    if (isDisposed) return;
    const minimum = control.getCombinedMinimumSize();
    frame.style.overflowX = minimum.x > frame.clientWidth ? "auto" : "";
    frame.style.overflowY = minimum.y > frame.clientHeight ? "auto" : "";
    fitFrame();
  };

  const loop = startPaintLoop(views, paintRound, () => control[LAYOUT].isStale);
  const refit = (): void => {
    fitFrame();
    loop.schedule();
  };
  const remeasure = (): void => {
    metrics = undefined;
    refit();
  };

  const sizes = new ResizeObserver(refit);
  sizes.observe(frame, { box: "border-box" });
  document.fonts.addEventListener("loadingdone", remeasure);
  refit();

  const dispose = (): void => {
    if (isDisposed) return;
    isDisposed = true;
    mounts.delete(control);
    loop.stop();
    sizes.disconnect();
    document.fonts.removeEventListener("loadingdone", remeasure);
    views.dispose();
    frame.remove();
    setHost(control, undefined);
  };
  mounts.set(control, dispose);
  return dispose;
}
