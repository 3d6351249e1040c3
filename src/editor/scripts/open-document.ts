import { Listeners } from "../../core/listeners";
import { toEditable, toStored } from "./stored-text";

/** A text file that is open. Offsets are into `text`. */
export class OpenDocument {
  /** Notified when `text` has changed. */
  readonly edited = new Listeners();
  /** Notified when `selection` has changed. */
  readonly selected = new Listeners();
  #text: string;
  #stored: string;
  #savedText: string;
  #selection = { anchor: 0, head: 0 };
  /** What the file holds instead of `stored`, while unsaved edits keep that from being loaded. Null if it is gone. */
  changedOnDisk: string | null | undefined;

  constructor(
    public path: string,
    stored: string,
    /** Set on a declaration, which is no file of the project. */
    readonly isReadOnly = false,
  ) {
    this.#stored = stored;
    this.#text = this.#savedText = toEditable(stored);
  }

  /** What the user sees: it has no byte order mark, and its lines end in `\n`. */
  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    const next = toEditable(text);
    if (next === this.#text) return;
    if (this.isReadOnly) throw new Error(`${this.path} is read-only.`);
    this.#text = next;
    this.edited.notify();
  }

  /** The file's content that the edits start from. */
  get stored(): string {
    return this.#stored;
  }

  set stored(stored: string) {
    this.#stored = stored;
    this.#savedText = toEditable(stored);
    this.changedOnDisk = undefined;
  }

  get isUnsaved(): boolean {
    return this.#text !== this.#savedText || this.changedOnDisk !== undefined;
  }

  /** What saving would write. */
  get toStore(): string {
    return toStored(this.#text, this.#stored);
  }

  /** `head` is the caret. */
  get selection(): { readonly anchor: number; readonly head: number } {
    return this.#selection;
  }

  select(anchor: number, head = anchor): void {
    if (anchor === this.#selection.anchor && head === this.#selection.head) return;
    this.#selection = { anchor, head };
    this.selected.notify();
  }

  /** Puts the caret at a line and column, both from 1, or as near as there is. */
  goTo(line: number, column = 1): void {
    const lines = this.#text.split("\n");
    const above = lines.slice(0, Math.min(Math.max(line, 1), lines.length) - 1);
    const start = above.reduce((sum, { length }) => sum + length + 1, 0);
    this.select(start + Math.min(Math.max(column - 1, 0), lines[above.length].length));
  }
}
