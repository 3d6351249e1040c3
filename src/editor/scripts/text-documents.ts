import { Listeners } from "../../core/listeners";
import type { Editor } from "../editor";

/** A place in a text. Both numbers start at 1. */
export interface TextPlace {
  readonly line: number;
  readonly column?: number;
}

/** The text files that the user has open, with their unsaved edits. */
export class TextDocuments {
  /** Asks whoever shows them to bring one to the front. */
  readonly showRequests = new Listeners<[path: string, place?: TextPlace]>();
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Opens a file on the Script screen, at a place. */
  async show(path: string, place?: TextPlace): Promise<void> {
    this.showRequests.notify(path, place);
  }

  /** A file's text as the user sees it: with its unsaved edits, if it is open. */
  textOf(path: string): string {
    return this.#editor.project.files.source(path).text;
  }

  /** Gives a file another text, and saves it. If it is open, that is an edit that can be undone there. */
  async rewrite(path: string, text: string): Promise<void> {
    await this.#editor.project.files.write(path, text);
  }
}
