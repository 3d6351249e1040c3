import { emit } from "../core/connections";
import type { Node } from "../core/node";
import { Resource } from "../core/resource";
import { EditorResourcePicker } from "../editor/inspector/editor-resource-picker";
import { EditorSpinSlider } from "../editor/inspector/editor-spin-slider";
import { resourceFits } from "../editor/inspector/resource-types";
import { SpinInput } from "../editor/inspector/spin-input";
import { BaseButton, ColorPicker, ColorPickerButton, Control, FileDialog } from "../scene";
import { LineEdit, Range, Slider, TextEdit } from "../scene";
import { pressButton } from "../scene/gui/base-button";
import { TYPED } from "../scene/gui/text/caret";
import { hasBlockingWindowOver } from "../scene/gui/windows/screen";
import { Color } from "../variant";
import type { Bench } from "./bench";
import { shortTextOf } from "./show-value";
import { describe, findControl, isField, shownTextOf } from "./shown-controls";
import type { ControlQuery } from "./test-editor";

/** Clicks a button, as one undo step. */
export function press(bench: Bench, query: ControlQuery, within?: ControlQuery): void {
  const button = findControl(bench, query, within, "button", (it) => it instanceof BaseButton) as BaseButton;
  reach(button, button.disabled);
  bench.editor.undo.recordUserAction(labelOf(button), () => {
    emit(button, "button_down");
    pressButton(button);
    emit(button, "button_up");
  });
}

/** Puts a value in a field, as one undo step, and leaves it. */
export function fill(bench: Bench, query: ControlQuery, value: unknown, within?: ControlQuery): void {
  const { editor } = bench;
  const field = findControl(bench, query, within, "field", (it) => isField(it) || it instanceof FileDialog);
  const refuse = (wanted: string): never => {
    throw new TypeError(`${describe(field)} takes ${wanted}, not ${shortTextOf(value)}.`);
  };
  const record = (action: () => void): void => editor.undo.recordUserAction(labelOf(field), action);
  const { editable, readOnly, disabled } = field as {
    editable?: boolean;
    readOnly?: boolean;
    disabled?: boolean;
  };
  reach(field, editable === false || !!readOnly || !!disabled);
  const leave = (): void => void (field instanceof Control && field.releaseFocus());

  if (field instanceof Range) {
    const number = typeof value === "number" && Number.isFinite(value) ? value : refuse("a number");
    if (field instanceof EditorSpinSlider) new SpinInput(editor, field).change(labelOf(field), number);
    else record(() => setRange(field, number));
  } else if (field instanceof ColorPicker || field instanceof ColorPickerButton) {
    const picker = field instanceof ColorPicker ? field : field.getPicker();
    const color = value instanceof Color ? value : refuse("a Color");
    record(() => emit(picker, "color_changed", (picker.color = color)));
  } else if (field instanceof EditorResourcePicker) {
    const type = field.baseType || "Resource";
    const suits = value === null || (value instanceof Resource && resourceFits(editor, value, type));
    const resource = suits ? value : refuse(`a ${type} or null`);
    record(() => field.resourceChanged.emit((field.editedResource = resource)));
  } else {
    const text = typeof value === "string" ? value : refuse("a string");
    if (field instanceof FileDialog) field.currentPath = text;
    else record(() => (type(field as LineEdit | TextEdit, text), leave()));
  }
  leave();
}

/** Throws unless a user could use a control now. It gets the focus, if it takes it. */
export function reach(control: Node, isDisabled: boolean): void {
  if (isDisabled) throw new Error(`${describe(control)} is disabled.`);
  if (hasBlockingWindowOver(control))
    throw new Error(`${describe(control)} is behind a dialog or a popup that is open.`);
  if (control instanceof Control && control.focusMode !== Control.FOCUS_NONE && control.isInsideTree())
    control.grabFocus();
}

/** The name of the undo step that using a control makes. */
function labelOf(control: Node): string {
  const isTyped = control instanceof LineEdit || control instanceof TextEdit;
  const spoken = control instanceof Control && (control.accessibilityName || control.tooltipText);
  const name = control.name.startsWith("@") ? "" : control.name;
  return (!isTyped && shownTextOf(control)) || spoken || name || control.getClass();
}

function setRange(range: Range, value: number): void {
  const before = range.value;
  if (range instanceof Slider) emit(range, "drag_started");
  range.value = value;
  if (range instanceof Slider) emit(range, "drag_ended", range.value !== before);
}

function type(field: LineEdit | TextEdit, typed: string): void {
  const submits = field instanceof LineEdit && typed.endsWith("\n");
  const text = submits ? typed.slice(0, -1) : typed;
  field[TYPED](text, text.length, text.length);
  if (submits) emit(field, "text_submitted", field.text);
}
