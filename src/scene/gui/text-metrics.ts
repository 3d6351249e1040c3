import type { Font } from "../theme/font";
import { TextServer } from "./text-server";

/** Measures one line of text in the font that it will be painted in. */
export interface TextMetrics {
  widthOf(line: string, fontSize: number, font?: Font): number;
}

/** For where nothing is painted: each character is half as wide as the font is large. */
export const FIXED_METRICS: TextMetrics = { widthOf: (line, fontSize) => ([...line].length * fontSize) / 2 };

let pageWide = FIXED_METRICS;

/** Measures text that is in no control. */
export function fontMetrics(): TextMetrics {
  return pageWide;
}

/** Has `Font` measure text as a page does. */
export function setFontMetrics(metrics: TextMetrics): void {
  pageWide = metrics;
}

/** The height of a line. Painters set it, so it is the same in every font. */
export function lineHeightOf(fontSize: number): number {
  return Math.round(fontSize * 1.41);
}

const graphemes = new Intl.Segmenter();

/** Breaks text into lines no wider than `width`, as far as the `TextServer.AUTOWRAP_*` mode allows. */
export function breakLines(
  text: string,
  mode: number,
  width: number,
  widthOf: (line: string) => number,
): string[] {
  const paragraphs = text.split(/\r?\n/);
  if (mode === TextServer.AUTOWRAP_OFF) return paragraphs;
  const fits = (line: string): boolean => widthOf(line.trimEnd()) <= width;
  const lettersOf = (part: string): string[] => Array.from(graphemes.segment(part), ({ segment }) => segment);
  return paragraphs.flatMap((paragraph) => {
    if (fits(paragraph)) return [paragraph];
    const lines = [""];
    const append = (piece: string): void => {
      const line = lines.at(-1)!;
      if (!line || !piece.trim() || fits(line + piece)) lines[lines.length - 1] += piece;
      else lines.push(piece);
    };
    if (mode === TextServer.AUTOWRAP_ARBITRARY) lettersOf(paragraph).forEach(append);
    else {
      // Chinese and Japanese have no spaces, and may break before any character.
      for (const word of paragraph.split(/(?<=\s)(?=\S)|(?=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])/u)) {
        const pieces = mode === TextServer.AUTOWRAP_WORD_SMART && !fits(word) ? lettersOf(word) : [word];
        if (pieces.length > 1 && lines.at(-1)) lines.push("");
        pieces.forEach(append);
      }
    }
    return lines.map((line) => line.trimEnd());
  });
}
