import { emit } from "../../../core/connections";
import type { Control, LineEdit } from "../../../scene/gui";
import { styleMarginsOf } from "../../../scene/gui/style-margins";
import { sizeOfTexture } from "../../../scene/gui/shown-textures";
import { FIELD_COLORS, FIELD_PADDING } from "../../../scene/gui/text/field-theme";
import { imageUrlOf } from "../../image-url";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox, paintStyleBox } from "../style-box";
import { addFocusStyle, applyColors, applyFont, cssPadding, spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import { TextInput } from "./text-input";

const COLORS = [...Object.keys(FIELD_COLORS), "font_uneditable_color"];

/** The painting of a line of text, with what a control that holds one needs of it. */
export interface LineEditPainting extends Painting {
  readonly face: HTMLInputElement;
  readonly text: TextInput;
}

/** Paints a field for one line. `outer` is the control that it is a part of, which gives its name and font. */
export function paintLineEdit(edit: LineEdit, outer: Control = edit): LineEditPainting {
  const element = createElement("div", "pz-control-field pz-control-line-edit");
  const input = createElement("input", "pz-control-input");
  const icon = Object.assign(document.createElement("img"), { alt: "", draggable: false });
  const clear = Object.assign(createElement("button", "pz-control-clear"), {
    type: "button",
    tabIndex: -1,
    ariaLabel: "Clear",
  });
  element.append(input, icon, clear);
  const updateFocusStyle = addFocusStyle(element, edit);
  const labelOf = (): string => spokenNameOf(outer, edit.placeholderText);
  const text = new TextInput(edit, input, labelOf);

  text.on("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !edit.editable) return;
    runUserAction(labelOf(), () => emit(edit, "text_submitted", edit.text));
  });
  text.on("focus", () => edit.selectAllOnFocus && edit.selectAll());
  element.onmousedown = (event) => {
    // The padding and the buttons count as the field. A click that selects all must not place the caret after.
    const selectsAll = edit.selectAllOnFocus && document.activeElement !== input;
    if (event.target === input && !selectsAll) return;
    event.preventDefault();
    input.focus();
  };
  clear.onclick = () => text.act(() => edit.clear());

  return {
    element,
    face: input,
    text,
    update() {
      element.classList.toggle("pz-control-flat-field", edit.flat);
      if (edit.flat) paintStyleBox(element, undefined);
      else applyStyleBox(element, edit, edit.editable ? "normal" : "read_only");
      updateFocusStyle();
      applyFont(element, edit.hasThemeFontSizeOverride("font_size") ? edit : outer);
      applyColors(element, edit, COLORS);
      element.style.padding = cssPadding(styleMarginsOf(edit, "normal", FIELD_PADDING));
      input.style.textAlign = ["left", "center", "right"][edit.alignment] ?? "";
      input.readOnly = !edit.editable;
      setAttribute(input, "type", edit.secret ? "password" : "text");
      setAttribute(input, "placeholder", edit.placeholderText || undefined);
      setAttribute(input, "aria-label", labelOf());
      text.update();

      clear.hidden = !(edit.clearButtonEnabled && edit.editable && edit.text);
      const [url, size] = [
        edit.rightIcon ? imageUrlOf(edit.rightIcon) : undefined,
        sizeOfTexture(edit.rightIcon),
      ];
      setAttribute(icon, "src", url);
      Object.assign(icon, { hidden: !url || !clear.hidden, width: size.x, height: size.y });
    },
    dispose() {
      text.dispose();
      element.onmousedown = clear.onclick = null;
    },
  };
}
