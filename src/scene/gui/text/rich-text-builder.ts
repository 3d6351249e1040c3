import type { Color, int } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { appendBbcode } from "./bbcode";
import { RichDocument } from "./rich-document";

/** A `RichTextLabel`'s `RichDocument`. */
export const DOCUMENT = Symbol("document");
/** Called when a `RichTextLabel`'s document has changed. */
export const DOCUMENT_CHANGED = Symbol("documentChanged");

/** The methods of `RichTextLabel` that build what it shows, which it inherits. None of them changes `text`. */
export abstract class RichTextBuilder extends Control {
  /** A list numbered 1, 2, 3. */
  static readonly LIST_NUMBERS = 0;
  /** A list numbered a, b, c. */
  static readonly LIST_LETTERS = 1;
  /** A list numbered i, ii, iii. */
  static readonly LIST_ROMAN = 2;
  /** A list with bullets. */
  static readonly LIST_DOTS = 3;

  [DOCUMENT] = new RichDocument();
  abstract [DOCUMENT_CHANGED](): void;

  /** Adds plain text, in the styles that are pushed. */
  addText(text: string): void {
    this[DOCUMENT].addText(String(text));
    this[DOCUMENT_CHANGED]();
  }

  /** Adds BBCode. */
  appendText(bbcode: string): void {
    appendBbcode(this[DOCUMENT], String(bbcode));
    this[DOCUMENT_CHANGED]();
  }

  /** Shows this BBCode in place of all that it shows. */
  parseBbcode(bbcode: string): void {
    this.clear();
    this.appendText(bbcode);
  }

  /** Adds a picture. A side of 0 follows from the other, or from the texture. */
  addImage(image: Texture2D, width: int = 0, height: int = 0): void {
    this[DOCUMENT].add({ source: image, width, height });
    this[DOCUMENT_CHANGED]();
  }

  /** Starts a new line. */
  newline(): void {
    this.addText("\n");
  }

  /** Removes all that it shows, and every style that is pushed. */
  clear(): void {
    this[DOCUMENT] = new RichDocument();
    this[DOCUMENT_CHANGED]();
  }

  /** Removes a paragraph. Returns false if there is no such one. */
  removeParagraph(paragraph: int): boolean {
    const wasThere = this[DOCUMENT].remove(paragraph);
    this[DOCUMENT_CHANGED]();
    return wasThere;
  }

  /** How many lines it shows, not counting those that wrapping makes. */
  getParagraphCount(): int {
    return this[DOCUMENT].paragraphs.length;
  }

  /** What it shows, with no tags. */
  getParsedText(): string {
    return this[DOCUMENT].text;
  }

  /** Makes what is added bold, until `pop`. */
  pushBold(): void {
    this[DOCUMENT].push("b", { bold: true });
  }

  /** Makes what is added italic, until `pop`. */
  pushItalics(): void {
    this[DOCUMENT].push("i", { italic: true });
  }

  /** Makes what is added bold and italic, until `pop`. */
  pushBoldItalics(): void {
    this[DOCUMENT].push("b", { bold: true, italic: true });
  }

  /** Underlines what is added, until `pop`. */
  pushUnderline(): void {
    this[DOCUMENT].push("u", { underline: true });
  }

  /** Strikes out what is added, until `pop`. */
  pushStrikethrough(): void {
    this[DOCUMENT].push("s", { strikethrough: true });
  }

  /** Sets what is added in the font for code, until `pop`. */
  pushMono(): void {
    this[DOCUMENT].push("code", { mono: true });
  }

  /** Sets what is added upright, in the usual font and weight, until `pop`. */
  pushNormal(): void {
    this[DOCUMENT].push("normal", { bold: false, italic: false, mono: false });
  }

  /** Colours what is added, until `pop`. */
  pushColor(color: Color): void {
    this[DOCUMENT].push("color", { color });
  }

  /** Puts a colour behind what is added, until `pop`. */
  pushBgcolor(bgcolor: Color): void {
    this[DOCUMENT].push("bgcolor", { bgcolor });
  }

  /** Gives what is added a size, until `pop`. */
  pushFontSize(fontSize: int): void {
    this[DOCUMENT].push("font_size", { fontSize });
  }

  /** Makes what is added a link, until `pop`. A click on it emits `metaClicked` with `data`. */
  pushMeta(data: unknown): void {
    this[DOCUMENT].push("url", { link: { meta: data } });
  }

  /** Gives what is added a tooltip, until `pop`. */
  pushHint(description: string): void {
    this[DOCUMENT].push("hint", { hint: description });
  }

  /** Starts paragraphs with a `HORIZONTAL_ALIGNMENT_*`, until `pop`. */
  pushParagraph(alignment: int): void {
    this[DOCUMENT].push("p", { alignment });
  }

  /** Starts paragraphs that are indented by some levels more, until `pop`. */
  pushIndent(level: int): void {
    this[DOCUMENT].push("indent", { indent: level });
  }

  /** Starts a list of a `LIST_*` type, with one item a line, until `pop`. */
  pushList(level: int, type: int, capitalize: boolean, bullet = "•"): void {
    const numbering = (capitalize ? "1AI" : "1ai")[type] as string | undefined;
    const list = { marker: numbering ?? bullet, isOrdered: !!numbering, count: 0 };
    this[DOCUMENT].push(numbering ? "ol" : "ul", { indent: Math.max(level, 1), list });
  }

  /** Ends the style that was pushed last. */
  pop(): void {
    this[DOCUMENT].pop();
  }

  /** Ends every style that is pushed. */
  popAll(): void {
    while (this[DOCUMENT].openTag !== undefined) this.pop();
  }
}
