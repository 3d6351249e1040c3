import { CodeEdit, TextEdit } from "../../../scene/gui/long-text";
import { styleMarginsOf } from "../../../scene/gui/style-margins";
import { lineBreakOf } from "../../../scene/gui/text/code-edit";
import { setPaintedSize } from "../../../scene/gui/text/content-size";
import { FIELD_COLORS, FIELD_PADDING } from "../../../scene/gui/text/field-theme";
import { INDENT, SCROLL } from "../../../scene/gui/text/text-edit";
import { linesOf } from "../../../scene/gui/text/text-lines";
import { Vector2 } from "../../../variant";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox } from "../style-box";
import { addFocusStyle, applyColors, applyFont, cssPadding, spokenNameOf } from "../themed-look";
import { TextInput } from "./text-input";

const COLORS = [...Object.keys(FIELD_COLORS), "font_readonly_color", "line_number_color"];
const LEAST_DIGITS = 3;

/** Paints a field for many lines, with line numbers if it is a `CodeEdit` that wants them. */
export function paintTextEdit(edit: TextEdit): Painting {
  const element = createElement("div", "pz-control-field pz-control-text-edit");
  // An unseen copy of the text, which wraps as the field does. It carries the line numbers, and shows where lines are.
  const copy = createElement("div", "pz-control-text-copy");
  const area = createElement("textarea", "pz-control-input");
  copy.ariaHidden = "true";
  element.classList.toggle("pz-control-code", edit instanceof CodeEdit);
  element.append(copy, area);
  const updateFocusStyle = addFocusStyle(element, edit);
  const labelOf = (): string => spokenNameOf(edit, edit.placeholderText);
  const text = new TextInput(edit, area, labelOf);
  listenForIndenting(edit, text);
  text.on("scroll", () => {
    copy.style.translate = `0 ${-area.scrollTop}px`;
    edit[SCROLL].line = area.scrollTop / edit.getLineHeight();
  });

  const revealCaret = (): void => {
    const [line, height] = [edit.getCaretLine(), edit.getLineHeight()];
    const row = copy.children[line] as HTMLElement | undefined;
    const top = row?.offsetTop ?? line * height;
    const bottom = top + (row?.offsetHeight ?? height) + 2 * FIELD_PADDING.y;
    area.scrollTop = Math.max(Math.min(area.scrollTop, top), bottom - area.clientHeight);
  };

  const update = (): void => {
    const wraps = edit.wrapMode !== TextEdit.LINE_WRAPPING_NONE;
    const code = edit instanceof CodeEdit && edit.guttersDrawLineNumbers ? edit : undefined;
    const digits = code ? Math.max(LEAST_DIGITS, String(edit.getLineCount()).length) : 0;
    const padding = cssPadding(styleMarginsOf(edit, "normal", FIELD_PADDING));
    applyStyleBox(element, edit, edit.editable ? "normal" : "read_only");
    updateFocusStyle();
    applyFont(element, edit);
    applyColors(element, edit, COLORS);
    Object.assign(element.style, { lineHeight: `${edit.getLineHeight()}px`, tabSize: edit[INDENT].size });
    element.style.setProperty("--gutter", `${digits ? digits + 1 : 0}ch`);
    element.classList.toggle("pz-control-wraps", wraps);
    area.style.padding = copy.style.padding = padding;
    area.style.overflowY = edit.scrollFitContentHeight ? "hidden" : "";
    area.readOnly = !edit.editable;
    setAttribute(area, "placeholder", edit.placeholderText || undefined);
    setAttribute(area, "aria-label", labelOf());
    const hasCaretMoved = text.update();

    copyLines(copy, wraps || code ? linesOf(edit) : [], (line) =>
      code ? String(line + 1).padStart(code.guttersZeroPadLineNumbers ? digits : 0, "0") : undefined,
    );
    if (!area.checkVisibility()) return;
    if (wraps || code) copy.style.width = `${area.offsetLeft + area.clientWidth}px`;
    const last = copy.lastElementChild as HTMLElement | null;
    const height =
      last && last.offsetTop + last.offsetHeight - (copy.firstElementChild as HTMLElement).offsetTop;
    setPaintedSize(edit, edit.scrollFitContentHeight && height ? new Vector2(0, height) : undefined);
    if (edit[SCROLL].isRequested) area.scrollTop = edit[SCROLL].line * edit.getLineHeight();
    else if (hasCaretMoved) revealCaret();
    edit[SCROLL].isRequested = false;
  };

  return {
    element,
    face: area,
    update,
    dispose() {
      text.dispose();
      setPaintedSize(edit, undefined);
    },
  };
}

function copyLines(
  copy: HTMLElement,
  lines: readonly string[],
  numberOf: (line: number) => string | undefined,
): void {
  const rows = [...copy.children];
  for (const row of rows.splice(lines.length)) row.remove();
  lines.forEach((line, at) => {
    const row = rows[at] ?? copy.appendChild(document.createElement("div"));
    // As an attribute, the copy is not found by a search of the page.
    setAttribute(row, "data-text", line);
    setAttribute(row, "data-number", numberOf(at));
  });
}

function listenForIndenting(edit: TextEdit, text: TextInput): void {
  let isLeaving = false;
  // Unlike a write to the value, this keeps the browser's undo of typing, and it has no successor.
  const type = (typed: string): void => void document.execCommand("insertText", false, typed);
  text.on("keydown", (event) => {
    const { key, shiftKey } = event;
    const wasLeaving = isLeaving;
    if (key !== "Shift") isLeaving = key === "Escape";
    if (!edit.editable || event.defaultPrevented || event.isComposing) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const code = edit instanceof CodeEdit ? edit : undefined;
    if (key === "Enter" && code) type(lineBreakOf(code));
    else if (key !== "Tab" || wasLeaving || !edit.tabInputMode || (shiftKey && !code)) return;
    else if (code && shiftKey) text.act(() => code.unindentLines());
    else if (code?.hasSelection()) text.act(() => code.indentLines());
    else type(edit[INDENT].text.slice(code?.indentUseSpaces ? edit.getCaretColumn() % edit[INDENT].size : 0));
    event.preventDefault();
  });
}
