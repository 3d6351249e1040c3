import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { Color, type int, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { ShownTextures, sizeOfTexture } from "../shown-textures";
import { styleMarginsOf } from "../style-margins";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "../themed-control";
import { CARET, Caret, TYPED } from "./caret";
import { FIELD_COLORS, FIELD_PADDING, textHeightOf } from "./field-theme";

const THEME: ThemeItems = {
  colors: { ...FIELD_COLORS, font_uneditable_color: new Color(0.875, 0.875, 0.875, 0.5) },
  constants: { minimum_character_width: 4 },
  fontSizes: ["font_size"],
  styles: ["normal", "read_only", "focus"],
};
const CLEAR_BUTTON_WIDTH = 16;
const SIZING = ["placeholder_text", "expand_to_text_length", "clear_button_enabled", "right_icon"];

/** A field for one line of text. Columns count as a string's indices do. */
@engineClass()
export class LineEdit extends Control {
  readonly [CARET]: Caret = new Caret(this);
  readonly #textures = new ShownTextures(this);

  constructor() {
    super();
    quietly(() => {
      this.focusMode = Control.FOCUS_ALL;
      this.mouseDefaultCursorShape = Control.CURSOR_IBEAM;
    });
  }

  /** What it holds. Setting this does not emit `textChanged`, and leaves the caret where it is. */
  @property()
  accessor text: string = "";

  /** A hint that shows while it is empty. */
  @property({ setter: "setPlaceholder", getter: "getPlaceholder" })
  accessor placeholderText: string = "";

  /** Where the text sits: a `HORIZONTAL_ALIGNMENT_*`. */
  @property({
    choices: "Left,Center,Right,Fill",
    setter: "setHorizontalAlignment",
    getter: "getHorizontalAlignment",
  })
  accessor alignment: int = 0;

  /** The most characters that it holds, or 0 for no limit. The rest is cut off. */
  @property({ range: "0,1000,1,or_greater" })
  accessor maxLength: int = 0;

  /** Whether the user can change the text. */
  @property()
  accessor editable: boolean = true;

  /** Whether it is always wide enough for its text. */
  @property({ setter: "setExpandToTextLengthEnabled", getter: "isExpandToTextLengthEnabled" })
  accessor expandToTextLength: boolean = false;

  /** Whether a button that empties it shows while it has text. */
  @property()
  accessor clearButtonEnabled: boolean = false;

  /** A picture at the right end. The clear button takes its place while that shows. */
  @property()
  accessor rightIcon: Texture2D | null = null;

  /** Whether it has no background or border. */
  @property()
  accessor flat: boolean = false;

  /** Whether all the text is selected when it gets the focus. */
  @property()
  accessor selectAllOnFocus: boolean = false;

  /** Where the caret is. Setting it ends the selection. */
  @property({ alias: true, shown: false })
  get caretColumn(): int {
    return this[CARET].head;
  }

  set caretColumn(column: int) {
    this[CARET].move(column);
  }

  /** Whether dots show in place of the characters, as for a password. */
  @property({ group: "Secret" })
  accessor secret: boolean = false;

  /** Emitted when the user changes the text, and by `clear` and `deleteText`. */
  get textChanged(): Signal<[newText: string]> {
    return new Signal(this, "text_changed");
  }

  /** Emitted when the user presses Enter. */
  get textSubmitted(): Signal<[newText: string]> {
    return new Signal(this, "text_submitted");
  }

  /** Emitted with what was left out of some text, because of `maxLength`. */
  get textChangeRejected(): Signal<[rejectedSubstring: string]> {
    return new Signal(this, "text_change_rejected");
  }

  /** Empties it, as the clear button does. */
  clear(): void {
    this.deleteText(0, this.text.length);
  }

  /** Removes the text between two columns. */
  deleteText(fromColumn: int, toColumn: int): void {
    if (!(fromColumn >= 0 && fromColumn <= toColumn && toColumn <= this.text.length)) {
      throw new RangeError(
        `Cannot delete columns ${fromColumn} to ${toColumn} of "${this.name}", whose text ends at ${this.text.length}.`,
      );
    }
    if (fromColumn === toColumn) return;
    this[CARET].replace(fromColumn, toColumn, "");
    emit(this, "text_changed", this.text);
  }

  /** Removes the character before the caret. */
  deleteCharAtCaret(): void {
    const { head } = this[CARET];
    this.deleteText(head - ([...this.text.slice(0, head)].at(-1)?.length ?? 0), head);
  }

  /** Puts text in at the caret, as much as `maxLength` allows, and moves the caret past it. */
  insertTextAtCaret(text: string): void {
    const { head } = this[CARET];
    const [kept, rejected] = splitAt(
      text,
      this.maxLength > 0 ? this.maxLength - lengthOf(this.text) : Infinity,
    );
    this[CARET].replace(head, head, kept);
    if (rejected) emit(this, "text_change_rejected", rejected);
  }

  /** Selects the text between two columns. A `to` below 0 means the end. */
  select(from: int = 0, to: int = -1): void {
    this[CARET].move(from, to < 0 ? this.text.length : to);
  }

  /** Selects all the text. */
  selectAll(): void {
    this.select();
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

  /** The column where the selection starts, or -1 if there is none. */
  getSelectionFromColumn(): int {
    return this.hasSelection() ? this[CARET].from : -1;
  }

  /** The column where the selection ends, or -1 if there is none. */
  getSelectionToColumn(): int {
    return this.hasSelection() ? this[CARET].to : -1;
  }

  /** Lets the user type in it, by giving it the focus, if it is editable. */
  edit(): void {
    if (this.editable) this.grabFocus();
  }

  /** Whether the user's keys now go into it. */
  isEditing(): boolean {
    return this.editable && this.hasFocus();
  }

  [TYPED](text: string, anchor: number, head: number): void {
    const before = this.text;
    // What does not fit is taken from the end of what was just put in, which is before the caret.
    const after = text.slice(head);
    const room = this.maxLength > 0 ? this.maxLength - lengthOf(after) : Infinity;
    const [kept, rejected] = splitAt(text.slice(0, head), room);
    this.text = kept + after;
    if (rejected) {
      this[CARET].move(kept.length);
      emit(this, "text_change_rejected", rejected);
    } else this[CARET].follow(anchor, head);
    if (this.text !== before) emit(this, "text_changed", this.text);
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const least = textWidthOf(this, [
      "M".repeat(Math.max(0, this.getThemeConstant("minimum_character_width"))),
    ]);
    const CARET_WIDTH = 2;
    const text = this.expandToTextLength
      ? textWidthOf(this, [this.text || this.placeholderText]) + CARET_WIDTH
      : 0;
    const icon = sizeOfTexture(this.rightIcon);
    const width = Math.max(least, text) + Math.max(icon.x, this.clearButtonEnabled ? CLEAR_BUTTON_WIDTH : 0);
    const content = new Vector2(width, Math.max(textHeightOf(this), icon.y));
    return content.add(styleMarginsOf(this, "normal", FIELD_PADDING).size);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if ((name === "text" || name === "max_length") && this.maxLength > 0) {
      const [kept, rejected] = splitAt(this.text, this.maxLength);
      this.text = kept;
      if (rejected) emit(this, "text_change_rejected", rejected);
    }
    if (name === "right_icon") this.#textures.show([this.rightIcon]);
    if (SIZING.includes(name) || (name === "text" && this.expandToTextLength)) this.updateMinimumSize();
  }
}

const lengthOf = (text: string): number => [...text].length;

function splitAt(text: string, count: number): [string, string] {
  const kept = text.length <= count ? text : [...text].slice(0, Math.max(count, 0)).join("");
  return [kept, text.slice(kept.length)];
}
