import { onChange } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import { Signal } from "../../core/signal";
import { repaints } from "../../scene/gui/layout-state";
import { CARET, TYPED } from "../../scene/gui/text/caret";
import { CodeEdit } from "../../scene/gui/text/code-edit";
import type { OpenDocument } from "./open-document";

/** On a `ScriptEditorBase`: ties it to its file, until the result is called. */
export const EDIT = Symbol("edit");

/** The editor of one open file. It is freed when the file is closed. */
@engineClass({ abstract: true })
export class ScriptEditorBase extends GodotObject {
  #opened: OpenDocument | undefined;
  #codeEdit: CodeEdit | undefined;
  readonly #stops: Dispose[] = [];

  /** Emitted at each change to the text. */
  get editedScriptChanged(): Signal {
    return new Signal(this, "edited_script_changed");
  }

  /**
   * The file's text, caret and selection. An edit made through it is unsaved, and can be undone on the Script screen.
   * It is not the control that is drawn, so its look, gutters and children have no effect.
   */
  getBaseEditor(): CodeEdit {
    if (!this.#opened) throw new Error("The file of this script editor has been closed.");
    return (this.#codeEdit ??= this.#mirror(this.#opened));
  }

  [EDIT](opened: OpenDocument): Dispose {
    this.#opened = opened;
    this.#stops.push(opened.edited.add(() => emit(this, "edited_script_changed")));
    return () => {
      for (const stop of this.#stops) stop();
      this.#opened = undefined;
      this.#codeEdit?.free();
      this.free();
    };
  }

  #mirror(opened: OpenDocument): CodeEdit {
    const edit = new CodeEdit();
    const caret = edit[CARET];
    const follow = (): void => edit[TYPED](opened.text, opened.selection.anchor, opened.selection.head);
    Object.assign(edit, { text: opened.text, editable: !opened.isReadOnly });
    follow();
    let isLeading = false;
    const lead = (change: () => void): void => {
      isLeading = true;
      try {
        change();
      } finally {
        isLeading = false;
      }
    };
    this.#stops.push(
      opened.edited.add(() => isLeading || follow()),
      opened.selected.add(() => isLeading || follow()),
      onChange(({ object }) => object === edit && lead(() => (opened.text = edit.text))),
      repaints.add((control) => {
        if (control !== edit || !caret.isRequested) return;
        caret.isRequested = false;
        lead(() => opened.select(caret.anchor, caret.head));
      }),
    );
    return edit;
  }
}
