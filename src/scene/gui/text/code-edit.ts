import { engineClass, property } from "../../../core/declare";
import { Color, type int } from "../../../variant";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { CARET } from "./caret";
import { INDENT, TextEdit } from "./text-edit";
import { offsetOf, REPLACE } from "./text-lines";

/** A `TextEdit` for code, in a font of one width, with line numbers and indenting. */
@engineClass()
export class CodeEdit extends TextEdit {
  /** Whether each line's number shows beside it. */
  @property({ group: "Gutters", setter: "setDrawLineNumbers", getter: "isDrawLineNumbersEnabled" })
  accessor guttersDrawLineNumbers: boolean = false;

  /** Whether line numbers are filled out with zeros. */
  @property({ group: "Gutters", setter: "setLineNumbersZeroPadded", getter: "isLineNumbersZeroPadded" })
  accessor guttersZeroPadLineNumbers: boolean = false;

  /** The columns in one level of indentation. */
  @property({ group: "Indentation", range: "1,16,1,or_greater" })
  accessor indentSize: int = 4;

  /** Whether it indents with spaces, and not tabs. */
  @property({ group: "Indentation", setter: "setIndentUsingSpaces", getter: "isIndentUsingSpaces" })
  accessor indentUseSpaces: boolean = false;

  /** Whether the line after one that ends in a colon or an opening bracket is indented one level more. */
  @property({ group: "Indentation", setter: "setAutoIndentEnabled", getter: "isAutoIndentEnabled" })
  accessor indentAutomatic: boolean = false;

  /** Does what Tab does: indents the selected lines, or else the text after the caret. */
  doIndent(): void {
    const { text, size } = this[INDENT];
    if (this.hasSelection()) this.indentLines();
    else this.insertTextAtCaret(this.indentUseSpaces ? text.slice(this.getCaretColumn() % size) : text);
  }

  /** Indents the selected lines, or the caret's, by one level. */
  indentLines(): void {
    for (const line of this.#selectedLines()) {
      if (this.getLine(line) || !this.hasSelection()) this.insertText(this[INDENT].text, line, 0);
    }
  }

  /** Takes one level of indentation off the selected lines, or the caret's. */
  unindentLines(): void {
    const level = new RegExp(`^(\t| {0,${this[INDENT].size}})`);
    for (const line of this.#selectedLines()) {
      const start = offsetOf(this, line, 0);
      this[REPLACE](start, start + level.exec(this.getLine(line))![0].length, "");
    }
  }

  get [INDENT](): { text: string; size: int } {
    const size = Math.max(1, this.indentSize);
    return { text: this.indentUseSpaces ? " ".repeat(size) : "\t", size };
  }

  get [THEME_ITEMS](): ThemeItems {
    const items = super[THEME_ITEMS];
    return { ...items, colors: { ...items.colors, line_number_color: new Color(0.67, 0.67, 0.67, 0.4) } };
  }

  #selectedLines(): int[] {
    const first = this.getSelectionFromLine();
    // A selection that ends at the start of a line has nothing of that line in it.
    const last = this.getSelectionToLine() - Number(this.hasSelection() && this.getSelectionToColumn() === 0);
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  }
}

/** What Enter types: a line break, and the new line's indentation. */
export function lineBreakOf(edit: CodeEdit): string {
  const before = edit.text.slice(offsetOf(edit, edit.getSelectionFromLine(), 0), edit[CARET].from);
  const opens = edit.indentAutomatic && /[:{[(]$/.test(before.trimEnd());
  return `\n${/^[\t ]*/.exec(before)![0]}${opens ? edit[INDENT].text : ""}`;
}
