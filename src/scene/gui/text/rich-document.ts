import type { Color } from "../../../variant";
import type { Texture2D } from "../../resources/texture";

/** What a link stands for. All the runs of one link hold the same object. */
export interface Link {
  meta: unknown;
}

/** A list that is open, and how many items it has had. */
export interface List {
  /** A bullet, or how items are numbered: `1`, `a`, `A`, `i` or `I`. */
  readonly marker: string;
  readonly isOrdered: boolean;
  count: number;
}

/** How a piece of rich text looks. The last three apply to whole paragraphs. */
export interface TextStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly mono?: boolean;
  readonly color?: Color;
  readonly bgcolor?: Color;
  readonly fontSize?: number;
  readonly link?: Link;
  readonly hint?: string;
  readonly alignment?: number;
  readonly indent?: number;
  readonly list?: List;
}

/** A picture in rich text: a texture, or the path of one. A side of 0 follows from the other. */
export interface Picture {
  readonly source: Texture2D | string;
  readonly width: number;
  readonly height: number;
}

/** Text in one style, or a picture. */
export interface Run {
  readonly content: string | Picture;
  readonly style: TextStyle;
}

/** One line before wrapping. Its first run's style places it. */
export interface Paragraph {
  readonly runs: Run[];
  /** Its number in its list. */
  ordinal?: number;
}

interface Level {
  readonly tag: string;
  readonly style: TextStyle;
  readonly isBlock: boolean;
}

/** Styled text that is built from start to end. Only its last paragraph ever grows, so a log is cheap to paint. */
export class RichDocument {
  paragraphs: Paragraph[] = [{ runs: [] }];
  readonly #levels: Level[] = [];
  /** True after a block has opened or closed: what comes next starts a paragraph. */
  #isAtEdge = false;

  /** The style that text gets now. */
  get style(): TextStyle {
    return this.#levels.at(-1)?.style ?? {};
  }

  /** The innermost tag that is open. */
  get openTag(): string | undefined {
    return this.#levels.at(-1)?.tag;
  }

  /** The text with no styles. A picture counts as a space. */
  get text(): string {
    return this.paragraphs.map(textOf).join("\n");
  }

  /** Opens a tag. An `indent` adds to the one that there is. */
  push(tag: string, added: TextStyle): void {
    const isBlock = added.alignment !== undefined || added.indent !== undefined;
    const indent = (this.style.indent ?? 0) + (added.indent ?? 0);
    this.#levels.push({ tag, isBlock, style: { ...this.style, ...added, indent } });
    this.#isAtEdge ||= isBlock;
  }

  /** Closes the innermost tag. */
  pop(): void {
    const level = this.#levels.pop();
    this.#isAtEdge ||= !!level?.isBlock;
  }

  addText(text: string): void {
    text.split(/\r?\n/).forEach((line, at) => {
      if (at > 0) this.#startParagraph();
      if (line) this.add(line);
    });
  }

  add(content: string | Picture): void {
    if (this.#isAtEdge && this.paragraphs.at(-1)!.runs.length) this.#startParagraph();
    this.#isAtEdge = false;
    const [paragraph, { style }] = [this.paragraphs.at(-1)!, this];
    if (style.list && !paragraph.runs.length) paragraph.ordinal = ++style.list.count;
    paragraph.runs.push({ content, style });
  }

  /** Takes a paragraph out. Returns false if there is no such one. */
  remove(index: number): boolean {
    if (!this.paragraphs[index]) return false;
    // A new array tells the painter that more has happened than growth.
    this.paragraphs = this.paragraphs.length > 1 ? this.paragraphs.toSpliced(index, 1) : [{ runs: [] }];
    return true;
  }

  #startParagraph(): void {
    this.paragraphs.push({ runs: [] });
    this.#isAtEdge = false;
  }
}

/** A paragraph's text with no styles. */
export function textOf({ runs }: Paragraph): string {
  return runs.map(({ content }) => (typeof content === "string" ? content : " ")).join("");
}
