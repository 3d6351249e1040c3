import { emit } from "../../core/connections";
import { Listeners } from "../../core/listeners";
import { declarationOf } from "../../core/property-access";
import { TYPE_FLOAT, TYPE_INT } from "../../variant/variant-type";
import type { Editor } from "../editor";
import type { Recording } from "../history/recording";
import { editorPropertyAround } from "./editor-property";
import type { EditorSpinSlider } from "./editor-spin-slider";

/** Told when the user lets go of a spin slider. */
export const spinDragEnded = new Listeners();

let dragged: SpinInput | undefined;

/** Whether a spin slider is being dragged. What its handlers change is then recorded already. */
export function isSpinDragging(): boolean {
  return !!dragged;
}

/** Whether a slider stands for a number on which the selected nodes disagree. */
export function isSliderMixed(slider: EditorSpinSlider): boolean {
  const around = editorPropertyAround(slider);
  if (!around?.isMixed()) return false;
  const type = declarationOf(around.getEditedObject(), around.getEditedProperty())?.type;
  return type === TYPE_INT || type === TYPE_FLOAT;
}

/** What a user does to a spin slider. All that its handlers change in one drag is one undo step. */
export class SpinInput {
  #recording: Recording | undefined;

  constructor(
    readonly editor: Editor,
    readonly slider: EditorSpinSlider,
  ) {}

  /** A typed or stepped value, or one move of a drag. The call with `dragging` false ends the drag. */
  change(label: string, value: number, { dragging = false, cancelled = false } = {}): void {
    const { editor, slider } = this;
    if (!dragging && !this.#recording) return editor.undo.recordUserAction(label, () => this.#set(value));
    const isFirst = !this.#recording;
    const recording = (this.#recording ??= editor.undo.begin(label));
    setDragged(this);
    editor.undo.within(recording, () => {
      if (isFirst) emit(slider, "grabbed");
      this.#set(value);
      if (!dragging) emit(slider, "ungrabbed");
    });
    if (!dragging) this.end(cancelled);
  }

  /** Ends the drag, if there is one. */
  end(cancelled = false): void {
    const recording = this.#recording;
    if (!recording) return;
    this.#recording = undefined;
    if (cancelled) recording.cancel();
    else recording.commit();
    setDragged(undefined);
    spinDragEnded.notify();
  }

  #set(value: number): void {
    const { slider } = this;
    // The first node's own value is news to the others.
    if (value === slider.value && isSliderMixed(slider)) emit(slider, "value_changed", value);
    else slider.value = value;
  }
}

function setDragged(input: SpinInput | undefined): void {
  dragged = input;
}
