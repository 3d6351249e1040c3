import { emit } from "../../../core/connections";
import { SplitContainer } from "../../../scene/gui";
import { turned } from "../../../scene/gui/containers/direction";
import { dividerOf, dragDivider } from "../../../scene/gui/containers/split-container";
import { Rect2, Vector2 } from "../../../variant";
import { pagePointOf, pageToLocal } from "../page-places";
import { createElement, type Painting } from "../painter";
import { boxStyleOf } from "./part-looks";

const KEY_STEP = 10;

/** Paints the divider, which the pointer and the arrow keys move. */
export function paintSplitContainer(split: SplitContainer): Painting {
  const element = document.createElement("div");
  const grip = element.appendChild(createElement("div", "pz-control-part pz-control-divider"));
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const canMove = (): boolean => split.draggingEnabled && !split.collapsed;
  const along = (event: PointerEvent): number => turned(split, pageToLocal(split).mul(pagePointOf(event))).x;
  /** From the pointer to the divider, while that is held. */
  let reach: number | undefined;

  const hold = (event: PointerEvent): void => {
    const divider = dividerOf(split);
    if (event.button !== 0 || !divider || !canMove()) return;
    // Otherwise the page would start to select text, or to drag the control.
    event.preventDefault();
    grip.setPointerCapture(event.pointerId);
    reach = divider.position - along(event);
    emit(split, "drag_started");
  };
  const move = (event: PointerEvent): void => {
    if (reach !== undefined) dragDivider(split, along(event) + reach);
  };
  const letGo = (): void => {
    reach = undefined;
    emit(split, "drag_ended");
  };
  const step = (event: KeyboardEvent): void => {
    const divider = dividerOf(split);
    if (!divider || !canMove()) return;
    const [back, forth] = split.vertical ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    const { position, least, most } = divider;
    const target = { [back]: position - KEY_STEP, [forth]: position + KEY_STEP, Home: least, End: most }[
      event.key
    ];
    if (target === undefined) return;
    event.preventDefault();
    dragDivider(split, target);
  };
  grip.addEventListener("pointerdown", hold, options);
  grip.addEventListener("pointermove", move, options);
  grip.addEventListener("lostpointercapture", letGo, options);
  grip.addEventListener("keydown", step, options);

  const update = (): void => {
    const divider = dividerOf(split);
    grip.hidden = !divider || !canMove();
    if (!divider) return;
    const { position, thickness, least, most } = divider;
    const grab = Math.max(thickness, split.getThemeConstant("minimum_grab_thickness"));
    const start = new Vector2(position - (grab - thickness) / 2, 0);
    const area = new Rect2(turned(split, start), turned(split, turned(split, split.size).withX(grab)));
    Object.assign(grip.style, boxStyleOf(area), { zIndex: grab > thickness ? "1" : "" });
    grip.classList.toggle("pz-control-gripped", split.draggerVisibility === SplitContainer.DRAGGER_VISIBLE);
    Object.assign(grip, {
      role: "separator",
      tabIndex: 0,
      ariaLabel: split.name || "Divider",
      ariaOrientation: split.vertical ? "horizontal" : "vertical",
      ariaValueNow: position,
      ariaValueMin: least,
      ariaValueMax: most,
    });
  };
  return { element, update, dispose: () => listening.abort() };
}
