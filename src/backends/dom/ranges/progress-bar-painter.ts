import type { ProgressBar } from "../../../scene/gui";
import { createElement, cssColorOf, type Painting, setAttribute, setText } from "../painter";
import { applyStyleBox } from "../style-box";
import { applyFont } from "../themed-look";
import { describeRange } from "./range-aria";

/** The side that stays empty longest, by `FILL_*`. */
const EMPTY_SIDES = ["right", "left", "bottom", "top"];

/** Paints a progress bar. */
export function paintProgressBar(bar: ProgressBar): Painting {
  const element = Object.assign(createElement("div", "pz-control-progress"), { role: "progressbar" });
  const fill = element.appendChild(document.createElement("div"));
  const percentage = element.appendChild(document.createElement("span"));
  const update = (): void => {
    describeRange(element, bar);
    if (bar.indeterminate) setAttribute(element, "aria-valuenow", undefined);
    applyStyleBox(element, bar, "background");
    applyStyleBox(fill, bar, "fill");
    applyFont(percentage, bar);
    percentage.style.color = cssColorOf(bar, "font_color");
    EMPTY_SIDES.forEach((side, mode) =>
      fill.style.setProperty(
        side,
        mode === bar.fillMode && !bar.indeterminate ? `${(1 - bar.ratio) * 100}%` : "",
      ),
    );
    const isBeyond = (bar.value > bar.maxValue || bar.value < bar.minValue) && bar.maxValue > bar.minValue;
    const fraction = isBeyond ? (bar.value - bar.minValue) / (bar.maxValue - bar.minValue) : bar.ratio;
    setText(percentage, bar.showPercentage && !bar.indeterminate ? `${Math.round(fraction * 100)}%` : "");
  };
  return { element, update };
}
