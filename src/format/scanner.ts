import { FileError, type SourceText } from "./problem";

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r" };
const MERGE_MARKER = /(<{7}|={7}|>{7}|\|{7})(?=\s|$)/y;
const STRING_STOP = { '"': /["\\\r]/g, "'": /['\\\r]/g };

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

/** A position in a file's text, and the smallest pieces of Godot's syntax. */
export class Scanner {
  at = 0;
  readonly text: string;

  /** `forgiving` also takes `#` comments and single quotes, which people write in config files. */
  constructor(
    readonly source: SourceText,
    readonly forgiving: boolean,
  ) {
    this.text = source.text;
  }

  /** The character at the position; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** The code of that character; 0 at the end. */
  get code(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : 0;
  }

  fail(message: string, offset = this.at): never {
    throw FileError.at(this.source, Math.min(offset, this.text.length), message);
  }

  /** Fails, saying what should stand at the position and what does. */
  unexpected(wanted: string): never {
    this.refuseMergeMarker();
    const found = /^\S{1,24}/.exec(this.text.slice(this.at, this.at + 24))?.[0];
    const instead = found ? `found ${JSON.stringify(found)}` : this.next ? "the line ends" : "the file ends";
    this.fail(`Expected ${wanted}, but ${instead}.`);
  }

  refuseMergeMarker(): void {
    MERGE_MARKER.lastIndex = this.at;
    if (MERGE_MARKER.test(this.text)) this.fail("A merge conflict is unresolved here. Keep one side of it.");
  }

  /** Skips white space and comments. */
  skipBlank(): void {
    while (this.at < this.text.length) {
      const code = this.text.charCodeAt(this.at);
      if (code === 32 || (code >= 9 && code <= 13) || code === 0xfeff) this.at++;
      else if (code === 59 || (code === 35 && this.forgiving)) this.match(/[^\r\n]*/y);
      else return;
    }
  }

  /** Takes what a sticky pattern matches at the position. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(this.at, (this.at = pattern.lastIndex));
  }

  /** Takes a character if it is the next one that is not blank. */
  accept(character: string): boolean {
    this.skipBlank();
    if (this.code !== character.charCodeAt(0)) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.unexpected(`"${character}"`);
  }

  name(what: string): string {
    this.skipBlank();
    const start = this.at;
    if (!isLetter(this.code)) this.unexpected(what);
    while (isLetter(this.code) || isDigit(this.code)) this.at++;
    return this.text.slice(start, this.at);
  }

  /** Takes a number such as `-12.5`, which most are. Up to 15 digits, one division rounds as `Number` does. */
  plainNumber(): number | undefined {
    const { text } = this;
    const isNegative = this.code === 45;
    let at = isNegative ? this.at + 1 : this.at;
    let value = 0;
    let digits = 0;
    let point = -1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) {
        value = value * 10 + (code - 48);
        digits++;
      } else if (code === 46 && point < 0) point = digits;
      else if (isLetter(code)) return undefined;
      else break;
    }
    if (digits === 0 || digits > 15) return undefined;
    this.at = at;
    if (point >= 0) value /= POWERS_OF_TEN[digits - point];
    return isNegative ? -value : value;
  }

  get atString(): boolean {
    return this.code === 34 || (this.forgiving && this.code === 39);
  }

  /** Reads quoted text. A Windows line end inside it reads as `\n`. */
  string(): string {
    this.skipBlank();
    if (!this.atString) this.unexpected("quoted text");
    const start = this.at++;
    const quote = this.text[start] as '"' | "'";
    // Most texts are short and have no escape, and a pattern costs more than they do.
    for (let at = this.at; at < this.text.length && at < start + 64; at++) {
      const code = this.text.charCodeAt(at);
      if (code === 92 || code === 13) break;
      if (code === quote.charCodeAt(0)) return this.text.slice(start + 1, (this.at = at + 1) - 1);
    }
    const stop = STRING_STOP[quote];
    for (let result = ""; ;) {
      stop.lastIndex = this.at;
      if (!stop.test(this.text)) this.fail("The text that starts here has no closing quote.", start);
      result += this.text.slice(this.at, stop.lastIndex - 1);
      this.at = stop.lastIndex;
      const character = this.text[this.at - 1];
      if (character === quote) return result;
      if (character === "\\") result += this.#escape();
      else if (this.next !== "\n") result += "\r";
    }
  }

  #escape(): string {
    const letter = this.text.charAt(this.at++);
    if (letter !== "u" && letter !== "U") return ESCAPES[letter] ?? letter;
    const digits = this.match(letter === "u" ? /[\da-f]{4}/iy : /[\da-f]{6}/iy);
    const code = parseInt(digits ?? "", 16);
    if (!(code <= 0x10ffff)) {
      this.fail(
        `"\\${letter}" must be followed by a character code. Write a backslash as "\\\\".`,
        this.at - 2,
      );
    }
    return String.fromCodePoint(code);
  }
}

/** Where a whole merge conflict begins, or -1. In a file that has been read it is inside a string, which may be meant. */
export function conflictInText(text: string): number {
  let at = 0;
  const found = ["\n<<<<<<< ", "\n=======", "\n>>>>>>> "].map(
    (mark) => (at = at < 0 ? at : text.indexOf(mark, at)),
  );
  return at < 0 ? -1 : found[0] + 1;
}
