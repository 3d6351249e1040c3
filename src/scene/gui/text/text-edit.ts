import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { defer } from "../../../core/deferred";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../../core/property-hints";
import { Signal } from "../../../core/signal";
import { Color, type float, type int, Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE, repaints } from "../layout-state";
import { styleMarginsOf } from "../style-margins";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { CARET, Caret, TYPED } from "./caret";
import { paintedSizeOf } from "./content-size";
import { FIELD_COLORS, FIELD_PADDING, textHeightOf } from "./field-theme";
import { REPLACE, TextLines } from "./text-lines";

/** How far a `TextEdit` is scrolled, in lines, and whether the page has yet to follow. */
export const SCROLL = Symbol("scroll");
/** On a `TextEdit`: the text of one level of indentation, and the columns between tab stops. */
export const INDENT = Symbol("indent");

const THEME: ThemeItems = {
  colors: { ...FIELD_COLORS, font_readonly_color: new Color(0.875, 0.875, 0.875, 0.5) },
  constants: { line_spacing: 0 },
  fontSizes: ["font_size"],
  styles: ["normal", "read_only", "focus"],
};

/** A field for many lines of text, with one caret. */
@engineClass()
export class TextEdit extends TextLines {
  /** Long lines scroll sideways. */
  static readonly LINE_WRAPPING_NONE = 0;
  /** Long lines are broken at the edge. */
  static readonly LINE_WRAPPING_BOUNDARY = 1;

  readonly [CARET]: Caret = new Caret(this, () => this.#emitSoon("caret_changed"));
  readonly [SCROLL] = { line: 0, isRequested: false };
  readonly #due = new Set<string>();
  #isEdit = false;

  constructor() {
    super();
    quietly(() => {
      this.focusMode = Control.FOCUS_ALL;
      this.mouseDefaultCursorShape = Control.CURSOR_IBEAM;
    });
  }

  /** What it holds. Setting this emits `textSet`, not `textChanged`, and leaves the caret where it is. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor text: string = "";

  /** A hint that shows while it is empty. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT, setter: "setPlaceholder", getter: "getPlaceholder" })
  accessor placeholderText: string = "";

  /** Whether the user can change the text. */
  @property()
  accessor editable: boolean = true;

  /** What happens to long lines: a `LINE_WRAPPING_*`. */
  @property({ choices: "None,Boundary", setter: "setLineWrappingMode", getter: "getLineWrappingMode" })
  accessor wrapMode: int = 0;

  /** Whether Tab types a tab. Escape and then Tab still moves the focus on. */
  @property({ getter: "getTabInputMode" })
  accessor tabInputMode: boolean = true;

  /** The line at the top of the view. */
  @property({ alias: true, shown: false, setter: "setVScroll", getter: "getVScroll" })
  get scrollVertical(): float {
    return this[SCROLL].line;
  }

  set scrollVertical(line: float) {
    Object.assign(this[SCROLL], { line: Math.max(0, line), isRequested: true });
    repaints.notify(this);
  }

  /** Whether it is always tall enough for its text. */
  @property({ group: "Scroll", setter: "setFitContentHeightEnabled", getter: "isFitContentHeightEnabled" })
  accessor scrollFitContentHeight: boolean = false;

  /** Emitted just after the user, or a method such as `setLine`, has changed the text. */
  get textChanged(): Signal {
    return new Signal(this, "text_changed");
  }

  /** Emitted when `text` is set. */
  get textSet(): Signal {
    return new Signal(this, "text_set");
  }

  /** Emitted just after the caret has moved. */
  get caretChanged(): Signal {
    return new Signal(this, "caret_changed");
  }

  /** The pixels from one line to the next. */
  getLineHeight(): int {
    return Math.max(1, textHeightOf(this) + this.getThemeConstant("line_spacing"));
  }

  get [INDENT](): { text: string; size: int } {
    return { text: "\t", size: 4 };
  }

  [REPLACE](from: number, to: number, inserted: string): void {
    this.#edit(() => this[CARET].replace(from, to, inserted.replaceAll("\r", "")));
  }

  [TYPED](text: string, anchor: number, head: number): void {
    this.#edit(() => (this.text = text));
    this[CARET].follow(anchor, head);
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const margins = styleMarginsOf(this, "normal", FIELD_PADDING).size;
    if (!this.scrollFitContentHeight) return margins;
    const height = paintedSizeOf(this)?.y ?? this.getLineCount() * this.getLineHeight();
    return margins.add(new Vector2(0, height));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "text" && !this.#isEdit) emit(this, "text_set");
    if (name === "scroll_fit_content_height" || (name === "text" && this.scrollFitContentHeight))
      this.updateMinimumSize();
  }

  #edit(change: () => void): void {
    const before = this.text;
    this.#isEdit = true;
    try {
      change();
    } finally {
      this.#isEdit = false;
    }
    if (this.text !== before) this.#emitSoon("text_changed");
  }

  /** Many edits in a row are reported once. */
  #emitSoon(signal: string): void {
    if (this.#due.has(signal)) return;
    this.#due.add(signal);
    defer(() => {
      this.#due.delete(signal);
      emit(this, signal);
    });
  }
}
