import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { declarationOf, writeProperty } from "../../../core/property-access";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../../core/property-hints";
import { Signal } from "../../../core/signal";
import { Color, type int, Vector2 } from "../../../variant";
import { invalidateMinimum, updateLayout } from "../layout";
import { hostOf, LAYOUT, MEASURE, repaints, RESIZED } from "../layout-state";
import { styleMarginsOf } from "../style-margins";
import { breakLines, lineHeightOf } from "../text-metrics";
import { TextServer } from "../text-server";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { paintedSizeOf } from "./content-size";
import { DOCUMENT_CHANGED, RichTextBuilder } from "./rich-text-builder";

/** What a `RichTextLabel` and its painter tell each other of selecting and scrolling. */
export const VIEW = Symbol("view");

interface View {
  selectedText: string;
  /** What code has asked for, until the page has done it. */
  wantsSelected?: "all" | "none";
  wantsParagraph?: int;
  /** How many lines into that paragraph. */
  wantsLine?: int;
}

const THEME: ThemeItems = {
  colors: { default_color: new Color(1, 1, 1), selection_color: new Color(0.1, 0.1, 1, 0.8) },
  constants: { line_separation: 0 },
  fontSizes: ["normal_font_size", "bold_font_size", "italics_font_size", "mono_font_size"],
  styles: ["normal"],
};

/** Shows text with styles, links, lists and pictures, from BBCode or from its `push` methods. */
@engineClass()
export class RichTextLabel extends RichTextBuilder {
  readonly [VIEW]: View = { selectedText: "" };
  #text = "";

  constructor() {
    super();
    quietly(() =>
      Object.assign(this, { clipContents: true, focusMode: RichTextBuilder.FOCUS_ACCESSIBILITY }),
    );
  }

  /** Whether `text` is read as BBCode. */
  @property({ setter: "setUseBbcode", getter: "isUsingBbcode" })
  accessor bbcodeEnabled: boolean = false;

  /** What it shows. Setting this replaces all that methods have added. */
  @property({ hint: PROPERTY_HINT_MULTILINE_TEXT, alias: true, stored: true })
  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    // Scripts empty a log this way, although its `text` was empty all along.
    if (text === "") this.clear();
    const store = (stored: string): void => void (this.#text = stored);
    writeProperty(this, declarationOf(this, "text")!, text, () => this.#text, store);
  }

  /** Whether it is always tall enough for its text, and with no wrapping wide enough too. */
  @property({ getter: "isFitContentEnabled" })
  accessor fitContent: boolean = false;

  /** Whether text that does not fit can be scrolled to. */
  @property()
  accessor scrollActive: boolean = true;

  /** Whether it scrolls to text that is added, unless the user has scrolled up. */
  @property({ setter: "setScrollFollow" })
  accessor scrollFollowing: boolean = false;

  /** How long lines are broken to fit the width: a `TextServer.AUTOWRAP_*`. */
  @property({ choices: "Off,Arbitrary,Word,Word (Smart)" })
  accessor autowrapMode: int = TextServer.AUTOWRAP_WORD_SMART;

  /** The spaces in a tab, and in one level of indentation. */
  @property({ range: "0,24,1" })
  accessor tabSize: int = 4;

  /** Where lines sit that no tag places: a `HORIZONTAL_ALIGNMENT_*`. */
  @property({ choices: "Left,Center,Right,Fill" })
  accessor horizontalAlignment: int = 0;

  /** Where the text sits between top and bottom: a `VERTICAL_ALIGNMENT_*`. */
  @property({ choices: "Top,Center,Bottom,Fill" })
  accessor verticalAlignment: int = 0;

  /** Whether links are underlined. */
  @property({ group: "Markup", setter: "setMetaUnderline" })
  accessor metaUnderlined: boolean = true;

  /** Whether text that has a tooltip is underlined with dots. */
  @property({ group: "Markup", setter: "setHintUnderline" })
  accessor hintUnderlined: boolean = true;

  /** Whether the user can select and copy the text. */
  @property({ group: "Text Selection" })
  accessor selectionEnabled: boolean = false;

  /** Emitted when a link is clicked, with what its `[url]` tag or `pushMeta` gave. Nothing opens by itself. */
  get metaClicked(): Signal<[meta: unknown]> {
    return new Signal(this, "meta_clicked");
  }

  /** Emitted when the pointer comes over a link. */
  get metaHoverStarted(): Signal<[meta: unknown]> {
    return new Signal(this, "meta_hover_started");
  }

  /** Emitted when the pointer leaves a link. */
  get metaHoverEnded(): Signal<[meta: unknown]> {
    return new Signal(this, "meta_hover_ended");
  }

  /** The height that the text takes at the present width. It is an estimate until the text is painted. */
  getContentHeight(): int {
    updateLayout(this);
    return contentSizeOf(this).y;
  }

  /** Scrolls a paragraph to the top of the view. */
  scrollToParagraph(paragraph: int): void {
    this.#ask({ wantsParagraph: paragraph, wantsLine: 0 });
  }

  /** How many lines the text takes, after wrapping. It is worked out as if all were in the normal font. */
  getLineCount(): int {
    return lineCountsOf(this).reduce((sum, count) => sum + count, 0);
  }

  /** Scrolls a line, as `getLineCount` counts them, to the top of the view. */
  scrollToLine(line: int): void {
    const counts = lineCountsOf(this);
    let [paragraph, rest] = [0, Math.max(line, 0)];
    while (paragraph < counts.length - 1 && rest >= counts[paragraph]) rest -= counts[paragraph++];
    this.#ask({ wantsParagraph: paragraph, wantsLine: Math.min(rest, counts[paragraph] - 1) });
  }

  /** The text that is selected. */
  getSelectedText(): string {
    return this[VIEW].selectedText;
  }

  /** Selects all the text, if `selectionEnabled` is on. */
  selectAll(): void {
    if (this.selectionEnabled) this.#ask({ wantsSelected: "all", selectedText: this.getParsedText() });
  }

  /** Ends the selection. */
  deselect(): void {
    this.#ask({ wantsSelected: "none", selectedText: "" });
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [DOCUMENT_CHANGED](): void {
    if (this.fitContent) this.updateMinimumSize();
    repaints.notify(this);
  }

  [MEASURE](): Vector2 {
    const margins = styleMarginsOf(this, "normal", Vector2.ZERO).size;
    if (!this.fitContent) return margins;
    const { x, y } = contentSizeOf(this);
    return margins.add(new Vector2(this.autowrapMode === TextServer.AUTOWRAP_OFF ? x : 1, y));
  }

  [RESIZED](before: Vector2): void {
    if (this.fitContent && before.x !== this[LAYOUT].rect.size.x) invalidateMinimum(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "text" || (name === "bbcode_enabled" && this.text)) {
      this.clear();
      if (this.bbcodeEnabled) this.appendText(this.text);
      else this.addText(this.text);
    } else if (name === "fit_content" || name === "autowrap_mode") this.updateMinimumSize();
    else if (name === "selection_enabled" && !this.selectionEnabled) this.deselect();
  }

  #ask(wish: Partial<View>): void {
    Object.assign(this[VIEW], wish);
    repaints.notify(this);
  }
}

/** How many lines each paragraph takes. */
function lineCountsOf(label: RichTextLabel): int[] {
  const fontSize = label.getThemeFontSize("normal_font_size");
  const font = label.getThemeFont("normal_font");
  const widthOf = (line: string): number => hostOf(label).metrics.widthOf(line, fontSize, font);
  const room = (label.size.x || Infinity) - styleMarginsOf(label, "normal", Vector2.ZERO).size.x;
  const paragraphs = label.getParsedText().split("\n");
  return paragraphs.map((text) => breakLines(text, label.autowrapMode, room, widthOf).length);
}

function contentSizeOf(label: RichTextLabel): Vector2 {
  const painted = paintedSizeOf(label);
  if (painted) return painted;
  const fontSize = label.getThemeFontSize("normal_font_size");
  const widthOf = (line: string): number => hostOf(label).metrics.widthOf(line, fontSize);
  const room = label[LAYOUT].rect.size.x || Infinity;
  const lines = breakLines(label.getParsedText(), label.autowrapMode, room, widthOf);
  return new Vector2(
    Math.ceil(lines.reduce((most, line) => Math.max(most, widthOf(line)), 0)),
    lines.length * (lineHeightOf(fontSize) + label.getThemeConstant("line_separation")),
  );
}
