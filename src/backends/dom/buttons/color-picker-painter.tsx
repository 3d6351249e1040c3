import { type HsvaColor, HsvaColorPicker, HsvColorPicker } from "react-colorful";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { emit } from "../../../core/connections";
import type { ColorPicker } from "../../../scene/gui/composites";
import { Color } from "../../../variant";
import { trackViewWork } from "../../pending-work";
import { createElement, type Painting, setAttribute } from "../painter";
import { spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import "./color-picker.css";

const NO_COLOR = new Color(-1, -1, -1);

/** Paints a colour picker. `labelOf` names its undo steps. */
export function paintColorPicker(
  picker: ColorPicker,
  labelOf = (): string => spokenNameOf(picker),
): Painting {
  const element = createElement("div", "pz-control-color-picker");
  const shades = element.appendChild(document.createElement("div"));
  const code = element.appendChild(createElement("input", "pz-control-color-code"));
  Object.assign(code, { ariaLabel: "Hex", spellcheck: false, autocomplete: "off" });
  const root = createRoot(shades);
  // Greys have no hue, so the pointers' own places are kept for as long as they explain the colour.
  let shown: { color: Color; place: HsvaColor } | undefined;
  let gesture: object | undefined;
  let shownCode = "";

  const tell = (): void =>
    runUserAction(labelOf(), () => emit(picker, "color_changed", picker.color), gesture);
  const pick = (color: Color, isFinal: boolean): void => {
    const change = (): void => {
      picker.color = color;
      if (isFinal || !picker.deferredMode) emit(picker, "color_changed", color);
    };
    runUserAction(labelOf(), change, isFinal ? undefined : (gesture ??= {}));
  };
  const move = (to: Omit<HsvaColor, "a"> & { a?: number }): void => {
    const { color: before, place: from } = shown!;
    // The pointers move in whole steps, so a part that did not move must keep its exact value.
    const hasMoved = (["h", "s", "v"] as const).some((part) => Math.abs(to[part] - from[part]) > 0.5);
    const a = to.a !== undefined && Math.abs(to.a - before.a) > 0.005 ? to.a : before.a;
    const color = hasMoved
      ? Color.fromHsv((to.h % 360) / 360, to.s / 100, to.v / 100, a)
      : new Color(before, a);
    shown = { color, place: { ...to, a } };
    pick(color, false);
  };
  const letGo = (): void => {
    if (gesture && picker.deferredMode) tell();
    gesture = undefined;
  };
  const showCode = (): void => {
    code.value = shownCode = `#${picker.color.toHtml(picker.editAlpha && picker.color.a < 1)}`;
    setAttribute(code, "aria-invalid", undefined);
  };
  code.onchange = () => {
    const typed = Color.fromString(code.value.trim(), NO_COLOR);
    if (typed === NO_COLOR) return setAttribute(code, "aria-invalid", "true");
    pick(picker.editAlpha ? typed : new Color(typed, picker.color.a), true);
    showCode();
  };
  code.onblur = showCode;

  return {
    element,
    update() {
      const { color } = picker;
      if (!shown?.color.equals(color))
        shown = {
          color,
          place: { h: color.h * 360, s: color.s * 100, v: Math.min(color.v, 1) * 100, a: color.a },
        };
      const props = { color: shown.place, onChange: move, onChangeEnd: letGo };
      flushSync(() =>
        root.render(picker.editAlpha ? <HsvaColorPicker {...props} /> : <HsvColorPicker {...props} />),
      );
      code.hidden = !picker.hexVisible;
      if (code.value === shownCode) showCode();
    },
    dispose() {
      code.onchange = code.onblur = null;
      // React cannot unmount one root while it commits another, as it does when a host goes.
      trackViewWork(Promise.resolve().then(() => root.unmount()));
    },
  };
}
