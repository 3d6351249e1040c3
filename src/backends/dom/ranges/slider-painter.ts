import { emit } from "../../../core/connections";
import { Engine } from "../../../core/engine";
import { type Slider, VSlider } from "../../../scene/gui";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox } from "../style-box";
import { describeRange } from "./range-aria";
import { listenToTrack, moveBy } from "./track-input";

const GRABBER = 14;
const KEYS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const NOT_SIDEWAYS = { ArrowLeft: 0, ArrowRight: 0 };
const NOT_UPRIGHT = { ArrowUp: 0, ArrowDown: 0 };
/** Any more would be a solid bar. */
const MOST_TICKS = 500;

/** Paints a slider. */
export function paintSlider(slider: Slider): Painting {
  const isVertical = slider instanceof VSlider;
  const element = createElement("div", "pz-control-slider");
  Object.assign(element, { role: "slider", ariaOrientation: isVertical ? "vertical" : "horizontal" });
  const [ticks, track, filled] = ["ticks", "track", "filled", "grabber"].map((part) =>
    element.appendChild(createElement("div", `pz-control-slider-${part}`)),
  );

  const ratioAt = (place: number): number => {
    const fraction = (place - GRABBER / 2) / travelOf();
    return isVertical ? 1 - fraction : fraction;
  };
  const travelOf = (): number => Math.max(1, (isVertical ? slider.size.y : slider.size.x) - GRABBER);
  const stop = listenToTrack(element, slider, {
    isVertical,
    // In a game's menu, the other two arrows move the focus.
    keys: Engine.isEditorHint() ? KEYS : { ...KEYS, ...(isVertical ? NOT_SIDEWAYS : NOT_UPRIGHT) },
    // Otherwise scrolling a dock would change each slider that passes under the pointer.
    wheelSteps: () => (slider.scrollable && document.activeElement === element ? -1 : 0),
    isEditable: () => slider.editable,
    step: (count) =>
      moveBy(
        slider,
        count * (Math.max(slider.step, Number(slider.rounded)) || (slider.maxValue - slider.minValue) / 100),
      ),
    grab(start) {
      const { value, ratio } = slider;
      // Taking hold of the grabber itself does not move it.
      const isOnGrabber = Math.abs(ratioAt(start) - ratio) * travelOf() <= GRABBER / 2;
      const offset = isOnGrabber ? ratio - ratioAt(start) : 0;
      let hasMoved = !isOnGrabber;
      emit(slider, "drag_started");
      return {
        move(place) {
          hasMoved ||= place !== start;
          if (hasMoved) slider.ratio = ratioAt(place) + offset;
        },
        end: () => emit(slider, "drag_ended", slider.value !== value),
      };
    },
  });

  const update = (): void => {
    describeRange(element, slider);
    setAttribute(element, "aria-disabled", slider.editable ? undefined : "true");
    element.style.setProperty("--ratio", String(slider.ratio));
    applyStyleBox(track, slider, "slider");
    applyStyleBox(filled, slider, "grabber_area");
    const count = slider.tickCount > 1 ? Math.min(slider.tickCount, MOST_TICKS) : 0;
    if (ticks.childElementCount !== count)
      ticks.replaceChildren(...Array.from({ length: count }, () => document.createElement("i")));
    ticks.classList.toggle("pz-control-slider-inner-ticks", !slider.ticksOnBorders);
  };
  return { element, update, dispose: stop };
}
