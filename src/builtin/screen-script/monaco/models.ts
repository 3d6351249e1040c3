import type { Dispose } from "../../../core/listeners";
import type { Editor } from "../../../editor/editor";
import { codeStyleOf } from "../../../editor/scripts/code-style";
import { toEditable } from "../../../editor/scripts/stored-text";
import { isCodePath } from "../language/language-paths";
import type { Span } from "../language/script-service";
import { editor as monaco, Range, Uri } from "./monaco";

export type Model = monaco.ITextModel;

export function uriOf(path: string): Uri {
  const at = path.indexOf("://");
  return Uri.from({ scheme: path.slice(0, at), path: path.slice(at + 2) });
}

export function pathOf({ scheme, path }: Uri): string {
  return `${scheme}:/${path}`;
}

export function rangeOf(model: Model, { start, length }: Omit<Span, "path">): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}

/** Monaco's copy of each text that it shows, kept equal to the open file's. It may also peek into one that is not open. */
export class Models {
  readonly #editor: Editor;
  #isFollowing = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  find(path: string): Model | null {
    return monaco.getModel(uriOf(path));
  }

  /** The model of a file, made from `text` if there is none yet. */
  of(path: string, text: string): Model {
    const found = this.find(path);
    if (found) return found;
    const { documents } = this.#editor;
    const model = monaco.createModel(documents.find(path)?.text ?? text, undefined, uriOf(path));
    model.setEOL(monaco.EndOfLineSequence.LF);
    this.#indent(model);
    model.onDidChangeContent(() => {
      // A file that is edited in a peek, or by a rename, opens so that its unsaved mark shows.
      const opened = this.#isFollowing ? undefined : documents.openIndexed(path);
      if (opened) opened.text = model.getValue();
    });
    return model;
  }

  follow(): Dispose {
    const { documents, project, settings } = this.#editor;
    let style = JSON.stringify(codeStyleOf(this.#editor));
    const stops = [
      documents.edited.add(({ path, text }) => this.#show(path, text)),
      documents.closing.add(({ path }) => this.find(path)?.dispose()),
      project.files.changed.add(({ changed, removed }) => {
        for (const path of removed) if (!documents.find(path)) this.find(path)?.dispose();
        for (const { path, text = "" } of changed)
          if (!documents.find(path) && this.find(path)) this.#show(path, toEditable(text));
      }),
      settings.changed.add(() => {
        const before = style;
        style = JSON.stringify(codeStyleOf(this.#editor));
        if (style !== before) for (const model of monaco.getModels()) this.#indent(model);
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      for (const model of monaco.getModels()) model.dispose();
    };
  }

  #indent(model: Model): void {
    const { indent, indentSize } = codeStyleOf(this.#editor);
    const insertSpaces = indent !== "\t";
    // GDScript does not allow tabs and spaces to mix, so what is no script of Pozzo's keeps the kind that it has.
    if (isCodePath(model.uri.path)) model.updateOptions({ insertSpaces, tabSize: indentSize, indentSize });
    else model.detectIndentation(insertSpaces, indentSize);
  }

  /** Replaces only what differs, as one undo step, so that the caret and folds stay. */
  #show(path: string, text: string): void {
    const model = this.find(path);
    const old = model?.getValue() ?? text;
    if (!model || old === text) return;
    const most = Math.min(old.length, text.length);
    let [start, end] = [0, 0];
    while (start < most && old[start] === text[start]) start++;
    while (end < most - start && old.at(-1 - end) === text.at(-1 - end)) end++;
    // Monaco cannot cut between the halves of a surrogate pair.
    if (/[\ud800-\udbff]/.test(old[start - 1] ?? "")) start--;
    if (/[\udc00-\udfff]/.test(old[old.length - end] ?? "")) end--;
    const range = rangeOf(model, { start, length: old.length - start - end });
    this.#isFollowing = true;
    try {
      model.pushStackElement();
      model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - end) }], () => null);
      model.pushStackElement();
    } finally {
      this.#isFollowing = false;
    }
  }
}
