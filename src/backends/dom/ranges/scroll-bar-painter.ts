import { emit } from "../../../core/connections";
import { type ScrollBar, VScrollBar } from "../../../scene/gui";
import { createElement, type Painting } from "../painter";
import { applyStyleBox } from "../style-box";
import { describeRange } from "./range-aria";
import { listenToTrack, moveBy } from "./track-input";

const LEAST_GRABBER = 16;
const KEYS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Paints a scroll bar. */
export function paintScrollBar(bar: ScrollBar): Painting {
  const isVertical = bar instanceof VScrollBar;
  const element = createElement("div", "pz-control-scroll-bar");
  // The role of a scroll bar needs an element that it scrolls, and what this one moves is up to a script.
  Object.assign(element, { role: "slider", ariaOrientation: isVertical ? "vertical" : "horizontal" });
  const grabber = element.appendChild(document.createElement("div"));

  const measure = () => {
    const [length, span] = [isVertical ? bar.size.y : bar.size.x, bar.maxValue - bar.minValue];
    const size = Math.min(length, Math.max(LEAST_GRABBER, span ? (length * bar.page) / span : length));
    const valuePerPixel = (span - bar.page) / Math.max(1, length - size);
    const start = valuePerPixel
      ? Math.max(0, Math.min((bar.value - bar.minValue) / valuePerPixel, length - size))
      : 0;
    return { size, start, valuePerPixel };
  };
  const scrollBy = (amount: number): void => {
    const before = bar.value;
    moveBy(bar, amount);
    if (bar.value !== before) emit(bar, "scrolling");
  };
  const pageOf = (): number => bar.page || (bar.maxValue - bar.minValue) / 16;
  const stepOf = (): number => (bar.customStep >= 0 ? bar.customStep : bar.step) || pageOf() / 8;
  const stop = listenToTrack(element, bar, {
    isVertical,
    keys: KEYS,
    wheelSteps: () => Math.max(1, pageOf() / 8 / stepOf()),
    isEditable: () => true,
    step: (count) => scrollBy(count * stepOf()),
    grab(grabbed) {
      const [{ size, start, valuePerPixel }, { value }] = [measure(), bar];
      const isOnGrabber = grabbed >= start && grabbed <= start + size;
      if (!isOnGrabber) scrollBy(Math.sign(grabbed - start) * pageOf());
      return {
        move: (place) => isOnGrabber && scrollBy(value + (place - grabbed) * valuePerPixel - bar.value),
      };
    },
  });

  const update = (): void => {
    const { size, start } = measure();
    describeRange(element, bar);
    applyStyleBox(element, bar, "scroll");
    applyStyleBox(grabber, bar, "grabber");
    grabber.style[isVertical ? "top" : "left"] = `${start}px`;
    grabber.style[isVertical ? "height" : "width"] = `${size}px`;
  };
  return { element, update, dispose: stop };
}
