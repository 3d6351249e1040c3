import type { int } from "../../../variant";
import { Control } from "../control";
import { CARET, type Caret } from "./caret";

/** On a `TextEdit`: replaces a stretch of its text, as an edit that `textChanged` reports. */
export const REPLACE = Symbol("replace");

/** The methods of `TextEdit` that work by line and column, which it inherits. Both count from 0. */
export abstract class TextLines extends Control {
  abstract text: string;
  abstract readonly [CARET]: Caret;
  abstract [REPLACE](from: number, to: number, inserted: string): void;

  /** How many lines the text has, not counting those that wrapping makes. */
  getLineCount(): int {
    return linesOf(this).length;
  }

  /** The text of a line, or nothing if there is no such line. */
  getLine(line: int): string {
    return linesOf(this)[line] ?? "";
  }

  /** Replaces the text of a line. */
  setLine(line: int, newText: string): void {
    const start = this.#startOf(line);
    this[REPLACE](start, start + this.getLine(line).length, newText);
  }

  /** Puts a new line in above a line. */
  insertLineAt(line: int, text: string): void {
    this.insertText(`${text}\n`, line, 0);
  }

  /** Removes a line. */
  removeLineAt(line: int): void {
    const start = this.#startOf(line);
    const end = start + this.getLine(line).length;
    if (end < this.text.length) this[REPLACE](start, end + 1, "");
    else this[REPLACE](Math.max(start - 1, 0), end, "");
  }

  /** Puts text in at a line and column. */
  insertText(text: string, line: int, column: int): void {
    this.#startOf(line);
    const at = offsetOf(this, line, column);
    this[REPLACE](at, at, text);
  }

  /** Removes the text between two places. */
  removeText(fromLine: int, fromColumn: int, toLine: int, toColumn: int): void {
    for (const line of [fromLine, toLine]) this.#startOf(line);
    const ends = [offsetOf(this, fromLine, fromColumn), offsetOf(this, toLine, toColumn)];
    this[REPLACE](Math.min(...ends), Math.max(...ends), "");
  }

  /** Puts text in place of the selection, or at the caret, and moves the caret past it. */
  insertTextAtCaret(text: string): void {
    const { from, to } = this[CARET];
    const before = this.text.length;
    this[REPLACE](from, to, text);
    this[CARET].move(to + this.text.length - before);
  }

  /** Empties it. */
  clear(): void {
    this[REPLACE](0, this.text.length, "");
  }

  /** The line that the caret is on. */
  getCaretLine(): int {
    return placeOf(this, this[CARET].head).line;
  }

  /** The column that the caret is at. */
  getCaretColumn(): int {
    return placeOf(this, this[CARET].head).column;
  }

  /** Moves the caret to a line, or to the nearest that there is, and scrolls to it. */
  setCaretLine(line: int): void {
    this[CARET].move(offsetOf(this, line, this.getCaretColumn()));
  }

  /** Moves the caret along its line. */
  setCaretColumn(column: int): void {
    this[CARET].move(offsetOf(this, this.getCaretLine(), column));
  }

  /** Selects from one place to another, where the caret goes. */
  select(originLine: int, originColumn: int, caretLine: int, caretColumn: int): void {
    this[CARET].move(offsetOf(this, originLine, originColumn), offsetOf(this, caretLine, caretColumn));
  }

  /** Selects all the text. */
  selectAll(): void {
    this[CARET].move(0, this.text.length);
  }

  /** Ends the selection. */
  deselect(): void {
    this[CARET].move(this[CARET].head);
  }

  /** Whether any text is selected. */
  hasSelection(): boolean {
    return this[CARET].from < this[CARET].to;
  }

  /** The text that is selected. */
  getSelectedText(): string {
    return this.text.slice(this[CARET].from, this[CARET].to);
  }

  /** Removes the text that is selected. */
  deleteSelection(): void {
    this.insertTextAtCaret("");
  }

  /** The line where the selection starts, or the caret's if there is none. */
  getSelectionFromLine(): int {
    return placeOf(this, this[CARET].from).line;
  }

  /** The column where the selection starts, or the caret's if there is none. */
  getSelectionFromColumn(): int {
    return placeOf(this, this[CARET].from).column;
  }

  /** The line where the selection ends, or the caret's if there is none. */
  getSelectionToLine(): int {
    return placeOf(this, this[CARET].to).line;
  }

  /** The column where the selection ends, or the caret's if there is none. */
  getSelectionToColumn(): int {
    return placeOf(this, this[CARET].to).column;
  }

  #startOf(line: int): number {
    const count = this.getLineCount();
    if (line >= 0 && line < count) return offsetOf(this, line, 0);
    throw new RangeError(`"${this.name}" has no line ${line}: its lines are 0 to ${count - 1}.`);
  }
}

// Scripts go through a text line by line, so it is split only once.
const splits = new WeakMap<TextLines, { text: string; lines: string[] }>();

/** The lines of a field's text. */
export function linesOf(field: TextLines): readonly string[] {
  const { text } = field;
  if (splits.get(field)?.text !== text) splits.set(field, { text, lines: text.split("\n") });
  return splits.get(field)!.lines;
}

/** The offset into the text of a line and column, or of the nearest place that there is. */
export function offsetOf(field: TextLines, line: int, column: int): number {
  const lines = linesOf(field);
  const at = Math.max(0, Math.min(Math.trunc(line) || 0, lines.length - 1));
  const start = lines.slice(0, at).reduce((sum, { length }) => sum + length + 1, 0);
  return start + Math.max(0, Math.min(column, lines[at].length));
}

function placeOf({ text }: TextLines, offset: number): { line: int; column: int } {
  const before = text.slice(0, offset).split("\n");
  return { line: before.length - 1, column: before.at(-1)!.length };
}
