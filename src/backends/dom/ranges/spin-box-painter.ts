import { Control, type SpinBox } from "../../../scene/gui";
import { setFocusedControl } from "../../../scene/gui/focus";
import { REVERT, stepSpinBox } from "../../../scene/gui/ranges/spin-box";
import { paintAsPartOf } from "../inner-controls";
import { createElement, type Painting, setAttribute } from "../painter";
import { paintLineEdit } from "../text/line-edit-painter";
import { spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import { describeRange } from "./range-aria";

const KEYS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const REPEAT = { delay: 500, interval: 75 };
const PIXELS_A_STEP = 4;

/** Paints a spin box: its field, and two arrows that repeat while held and can be dragged up and down. */
export function paintSpinBox(box: SpinBox): Painting {
  const edit = box.getLineEdit();
  const field = paintLineEdit(edit, box);
  const { face: input, text } = field;
  const element = createElement("div", "pz-control-spin-box");
  const arrows = field.element.appendChild(createElement("div", "pz-control-spin-arrows"));
  element.append(field.element);
  input.role = "spinbutton";
  paintAsPartOf(edit, box);

  const step = (count: number): void => text.act(() => stepSpinBox(box, count));
  text.on("focus", () => {
    setFocusedControl(edit);
    // The prefix and suffix go now, and the page's selection with them. A click places the caret afterwards.
    if (input.value !== edit.text && !element.matches(":active")) edit.selectAll();
    text.update();
  });
  text.on("blur", () => runUserAction(spokenNameOf(box), () => edit.releaseFocus()));
  text.on("keydown", (event) => {
    const count = KEYS[event.key];
    if (count) step(count);
    else if (event.key === "Escape" && box[REVERT]()) event.stopPropagation();
    else return;
    event.preventDefault();
  });
  element.onwheel = (event) => {
    if (!edit.isEditing() || !event.deltaY) return;
    event.preventDefault();
    step(-Math.sign(event.deltaY));
  };

  let timer: ReturnType<typeof setTimeout> | undefined;
  const letGo = (): void => {
    clearTimeout(timer);
    arrows.onpointermove = null;
  };
  arrows.onlostpointercapture = letGo;
  arrows.onpointerdown = (event) => {
    if (event.button !== 0) return;
    const way = event.offsetY < arrows.offsetHeight / 2 ? 1 : -1;
    const repeat = (wait: number): void => {
      timer = setTimeout(repeat, wait, REPEAT.interval);
      step(way);
    };
    let dragged = 0;
    arrows.setPointerCapture(event.pointerId);
    arrows.onpointermove = ({ clientY }) => {
      const steps = Math.trunc((event.clientY - clientY) / PIXELS_A_STEP);
      if (steps === dragged) return;
      clearTimeout(timer);
      step(steps - dragged);
      dragged = steps;
    };
    input.focus();
    repeat(REPEAT.delay);
  };

  let hadFocus = false;
  return {
    element,
    update() {
      field.update();
      describeRange(input, box);
      setAttribute(
        input,
        "aria-valuetext",
        box.prefix || box.suffix ? `${box.prefix} ${box.value} ${box.suffix}`.trim() : undefined,
      );
      input.tabIndex = edit.focusMode === Control.FOCUS_ALL ? 0 : -1;
      arrows.style.width = `${box.getThemeConstant("buttons_width")}px`;
      arrows.hidden = !box.editable;
      if (edit.hasFocus() === hadFocus) return;
      hadFocus = edit.hasFocus();
      if (hadFocus) input.focus();
      else input.blur();
    },
    dispose() {
      letGo();
      element.onwheel = arrows.onpointerdown = arrows.onlostpointercapture = null;
      field.dispose?.();
      edit.releaseFocus();
    },
  };
}
