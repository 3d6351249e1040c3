import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { ERR_FILE_NOT_FOUND, OK } from "../../core/error-codes";
import { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import { Signal } from "../../core/signal";
import { isScriptPath } from "../../project/paths";
import type { Script } from "../../scripting/script";
import type { int } from "../../variant/variant-type";
import { executeCommand } from "../commands";
import { currentEditor } from "../current-editor";
import type { OpenDocument } from "./open-document";
import { EDIT, ScriptEditorBase } from "./script-editor-base";
import type { TextDocuments } from "./text-documents";

/** On the `ScriptEditor`: makes it emit its signals, until the result is called. */
export const FOLLOW_DOCUMENTS = Symbol("followDocuments");

/** The Script screen: the files that are open there. */
@engineClass({ abstract: true })
export class ScriptEditor extends GodotObject {
  readonly #editors = new Map<OpenDocument, { editor: ScriptEditorBase; stop: Dispose }>();

  /** Emitted when another file comes to the front. `script` is null if that is no script. */
  get editorScriptChanged(): Signal<[script: Script | null]> {
    return new Signal(this, "editor_script_changed");
  }

  /** Emitted just before a script is closed. */
  get scriptClose(): Signal<[script: Script]> {
    return new Signal(this, "script_close");
  }

  /** The script that is in front, or null. */
  getCurrentScript(): Script | null {
    return scriptOf(currentEditor().documents.current);
  }

  /** The open scripts, without the other text files. */
  getOpenScripts(): Script[] {
    return currentEditor().documents.all.flatMap((opened) => scriptOf(opened) ?? []);
  }

  /** The editor of the file that is in front, or null. */
  getCurrentEditor(): ScriptEditorBase | null {
    const { current } = currentEditor().documents;
    return current ? this.#editorOf(current) : null;
  }

  /** The editor of each open file. */
  getOpenScriptEditors(): ScriptEditorBase[] {
    return currentEditor().documents.all.map((opened) => this.#editorOf(opened));
  }

  /** The paths of the open files that have unsaved edits. */
  getUnsavedFiles(): string[] {
    return currentEditor().documents.unsaved.map(({ path }) => path);
  }

  /** Puts the caret on a line of the file that is in front. The first line is 0. */
  gotoLine(lineNumber: int): void {
    const { current } = currentEditor().documents;
    if (!current) throw new Error("No file is open on the Script screen.");
    current.goTo(lineNumber + 1);
  }

  /** Saves every open file that has unsaved edits. */
  async saveAllScripts(): Promise<void> {
    await currentEditor().documents.saveAll();
  }

  /** Closes a file, dropping its unsaved edits. Gives `OK`, or `ERR_FILE_NOT_FOUND` if it is not open. */
  closeFile(path: string): int {
    const { documents } = currentEditor();
    const opened = documents.find(path);
    if (opened) documents.close(opened);
    return opened ? OK : ERR_FILE_NOT_FOUND;
  }

  /** Reads the open files again. Of one with unsaved edits, the user is asked which version to keep. */
  reloadOpenFiles(): Promise<void> {
    return currentEditor().documents.recheck();
  }

  /** Opens the Create Script dialog, with a class to extend and a path filled in. */
  openScriptCreateDialog(baseName: string, basePath: string): Promise<void> {
    return executeCommand(currentEditor(), "script.new", { base: baseName, path: basePath });
  }

  [FOLLOW_DOCUMENTS](documents: TextDocuments): Dispose {
    let front = documents.current;
    const stopChanges = documents.changed.add(() => {
      if (front === documents.current) return;
      front = documents.current;
      emit(this, "editor_script_changed", scriptOf(front));
    });
    const stopClosing = documents.closing.add((opened) => {
      const script = scriptOf(opened);
      if (script) emit(this, "script_close", script);
      this.#editors.get(opened)?.stop();
      this.#editors.delete(opened);
    });
    return () => {
      stopChanges();
      stopClosing();
      for (const { stop } of this.#editors.values()) stop();
    };
  }

  #editorOf(opened: OpenDocument): ScriptEditorBase {
    if (!this.#editors.has(opened)) {
      const editor = new ScriptEditorBase();
      this.#editors.set(opened, { editor, stop: editor[EDIT](opened) });
    }
    return this.#editors.get(opened)!.editor;
  }
}

function scriptOf(opened: OpenDocument | undefined): Script | null {
  const { files, resources } = currentEditor().project;
  if (!opened || files.text(opened.path) === undefined) return null;
  return isScriptPath(opened.path) || /\.(gd|cs)$/.test(opened.path)
    ? (resources.load(opened.path) as Script)
    : null;
}
