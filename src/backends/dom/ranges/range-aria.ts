import type { Range } from "../../../scene/gui";
import { setAttribute } from "../painter";
import { spokenNameOf } from "../themed-look";
import "./ranges.css";

/** Tells screen readers a range's name, limits and value. */
export function describeRange(element: HTMLElement, range: Range): void {
  setAttribute(element, "aria-label", spokenNameOf(range));
  setAttribute(element, "aria-valuemin", range.allowLesser ? undefined : String(range.minValue));
  setAttribute(
    element,
    "aria-valuemax",
    range.allowGreater ? undefined : String(range.maxValue - range.page),
  );
  setAttribute(element, "aria-valuenow", String(range.value));
}
