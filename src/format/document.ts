import { TYPE_STRING } from "../variant/variant-type";
import type { Literal } from "./literal";
import { FileError, type SourceText } from "./problem";
import { readValue } from "./read-value";
import { Scanner } from "./scanner";

/**
 * A `key = value` line or a heading's `key=value`. Its text is `lead + head + value.text + tail`.
 * The lead starts with the line end of the line before, so a line comes and goes as one piece.
 */
export interface Entry {
  readonly lead: string;
  readonly key: string;
  /** The key as spelled, with the equals sign and its spaces. */
  readonly head: string;
  readonly value: Literal;
  /** Spaces and a comment after the value, on its line. */
  readonly tail: string;
  readonly offset: number;
}

/** A heading and its lines. Its text is `lead + open + attributes + close + entries`. */
export interface Section {
  readonly lead: string;
  /** `node` in `[node name="A"]`. Empty for the lines above a config file's first heading. */
  readonly tag: string;
  readonly open: string;
  readonly attributes: readonly Entry[];
  readonly close: string;
  readonly entries: readonly Entry[];
  /** Where its heading starts, and where its last line's content ends. */
  readonly offset: number;
  readonly end: number;
  /** Its place among the file's sections. -1 for one that is not in the file yet. */
  readonly index: number;
}

type Parts = Pick<Section, "open" | "attributes" | "close" | "entries">;

/** A section of a file. Its parts take ten times the memory of its text, so it can drop them and read them again. */
class ReadSection implements Section {
  readonly #scanner: Scanner;
  readonly #dialect: Dialect;
  #parts: Parts | undefined;

  constructor(
    scanner: Scanner,
    dialect: Dialect,
    readonly lead: string,
    readonly tag: string,
    readonly offset: number,
    readonly end: number,
    readonly index: number,
    parts: Parts,
  ) {
    this.#scanner = scanner;
    this.#dialect = dialect;
    this.#parts = parts;
  }

  get open(): string {
    return this.#read().open;
  }

  get attributes(): readonly Entry[] {
    return this.#read().attributes;
  }

  get close(): string {
    return this.#read().close;
  }

  get entries(): readonly Entry[] {
    return this.#read().entries;
  }

  drop(): void {
    this.#parts = undefined;
  }

  #read(): Parts {
    if (this.#parts) return this.#parts;
    this.#scanner.at = this.offset;
    return (this.#parts = readSection(this.#scanner, this.#dialect, "", this.index).#parts!);
  }
}

/** Frees a section's parsed parts. They are read again when they are next asked for. */
export function dropParts(section: Section): void {
  if (section instanceof ReadSection) section.drop();
}

/** A file, cut into pieces that join to exactly its text. */
export interface TextDocument extends SourceText {
  readonly sections: readonly Section[];
  /** What follows the last line's content. */
  readonly trailer: string;
  /** The line end that new lines take. */
  readonly lineEnd: string;
}

/**
 * `resource` is .tscn and .tres. `config` has headings that are only a name. `handwritten` is a config
 * file that people type, where an unquoted value such as `1.0.2` is taken as text.
 */
export type Dialect = "resource" | "config" | "handwritten";

/** The dialect of a file, by its name. */
export function dialectOf(path: string): Dialect {
  if (/\.(tscn|tres)$/i.test(path)) return "resource";
  return /(^|[\\/])plugin\.cfg$/.test(path) ? "handwritten" : "config";
}

/** Reads a file in Godot's text syntax. Throws a `FileError` at the first fault. `onSection` gets each as it is read. */
export function readDocument(
  source: SourceText,
  dialect = dialectOf(source.path),
  onSection?: (section: Section) => void,
): TextDocument {
  const scanner = new Scanner(source, dialect !== "resource");
  const sections: Section[] = [];
  if (dialect !== "resource") {
    const lead = scanner.match(/\ufeff?/y)!;
    const entries = readEntries(scanner, dialect);
    sections.push({
      lead,
      tag: "",
      open: "",
      attributes: [],
      close: "",
      entries,
      offset: 0,
      end: scanner.at,
      index: 0,
    });
  }
  for (;;) {
    const lead = readLead(scanner);
    if (!scanner.next) {
      const lineEnd = /\r?\n/.exec(source.text)?.[0] ?? "\n";
      return { path: source.path, text: source.text, sections, trailer: lead, lineEnd };
    }
    if (scanner.next !== "[") scanner.unexpected("a [gd_scene] or [gd_resource] heading");
    const section = readSection(scanner, dialect, lead, sections.length);
    sections.push(section);
    onSection?.(section);
  }
}

/** Reads lines up to the next heading, and stops before its lead. */
function readEntries(scanner: Scanner, dialect: Dialect): Entry[] {
  for (const entries: Entry[] = []; ;) {
    const end = scanner.at;
    const lead = readLead(scanner);
    if (scanner.next && scanner.next !== "[") entries.push(readEntry(scanner, lead, dialect));
    else {
      scanner.at = end;
      return entries;
    }
  }
}

/** The same text, as one string for all of a large scene's sections. */
function shared(text: string): string {
  return text === "node" ? "node" : text === "\n\n" ? "\n\n" : text;
}

function readLead(scanner: Scanner): string {
  const start = scanner.at;
  scanner.skipBlank();
  return scanner.text.slice(start, scanner.at);
}

function readTail(scanner: Scanner): string {
  if (scanner.code === 10) return "";
  return scanner.match(scanner.forgiving ? /[ \t]*([;#][^\r\n]*)?/y : /[ \t]*(;[^\r\n]*)?/y)!;
}

function readSection(scanner: Scanner, dialect: Dialect, lead: string, index: number): ReadSection {
  const offset = scanner.at++;
  const tag =
    dialect === "resource"
      ? scanner.name("a heading's name")
      : scanner
          .match(/(\\\]|[^\]\r\n])*/y)!
          .trim()
          .replaceAll("\\]", "]");
  const open = scanner.text.slice(offset, scanner.at);
  if (dialect !== "resource" && scanner.next !== "]") scanner.unexpected('"]"');
  const attributes: Entry[] = [];
  for (;;) {
    const gap = readLead(scanner);
    if (scanner.accept("]")) {
      const close = `${gap}]${readTail(scanner)}`;
      const parts = { open, attributes, close, entries: readEntries(scanner, dialect) };
      return new ReadSection(scanner, dialect, shared(lead), shared(tag), offset, scanner.at, index, parts);
    }
    if (!scanner.next || scanner.next === "[") scanner.fail('This heading has no closing "]".', offset);
    const start = scanner.at;
    const key = scanner.name('a name or "]"');
    scanner.expect("=");
    const value = readValue(scanner);
    attributes.push({
      lead: gap,
      key,
      head: scanner.text.slice(start, value.offset),
      value,
      tail: "",
      offset: start,
    });
  }
}

/** Whether a character is a small letter, a digit, `_` or `/`. */
function isKeyCode(code: number): boolean {
  return (code >= 97 && code <= 122) || code === 95 || (code >= 47 && code <= 57);
}

function readKey(scanner: Scanner): string {
  const { at: offset, text } = scanner;
  // Godot's own spelling, `key = `, needs no pattern.
  while (isKeyCode(scanner.code)) scanner.at++;
  if (scanner.at > offset && text.startsWith(" = ", scanner.at) && text.charCodeAt(scanner.at + 3) > 32)
    return text.slice(offset, (scanner.at += 3) - 3);
  scanner.at = offset;
  scanner.refuseMergeMarker();
  const key = scanner.atString ? scanner.string() : scanner.match(/[^=\r\n"]*/y)!.trim();
  if (scanner.match(/[ \t]*=[ \t]*/y) !== undefined && key) return key;
  scanner.at = offset;
  scanner.unexpected('a line of the form "name = value"');
}

function readEntry(scanner: Scanner, lead: string, dialect: Dialect): Entry {
  const offset = scanner.at;
  const key = readKey(scanner);
  const value = dialect === "handwritten" ? readHandwritten(scanner) : readValueOf(key, scanner);
  const head = scanner.text.slice(offset, value.offset);
  const tail = readTail(scanner);
  if (!atLineEnd(scanner)) {
    const isRunOn = value.text.includes("\n") && value.kind === "plain" && value.type === TYPE_STRING;
    if (isRunOn) scanner.fail(`The text of "${key}" seems to lack its closing quote.`, value.offset);
    scanner.unexpected(`the line to end after the value of "${key}"`);
  }
  return { lead, key, head, value, tail, offset };
}

function atLineEnd(scanner: Scanner): boolean {
  return scanner.next === "" || scanner.next === "\n" || scanner.next === "\r";
}

function readValueOf(key: string, scanner: Scanner): Literal {
  const start = scanner.at;
  const startsBelow = atLineEnd(scanner);
  try {
    return readValue(scanner);
  } catch (error) {
    if (startsBelow && error instanceof FileError) scanner.fail(`"${key}" has no value.`, start);
    throw error;
  }
}

function readHandwritten(scanner: Scanner): Literal {
  const offset = scanner.at;
  const line = scanner.match(/[^\r\n]*/y)!;
  if (/^(["'[{&]|\w+\(|(true|false|-?\d+(\.\d+)?)\s*([;#]|$))/.test(line)) {
    scanner.at = offset;
    if (line.startsWith('"')) return readValue(scanner);
    // It may only look like a value, as `[WIP] Tools` does.
    try {
      const value = readValue(scanner);
      if (/^[ \t]*([;#\r\n]|$)/.test(scanner.text.slice(scanner.at, scanner.at + 200))) return value;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  const quoted = /^['‘“„](.*)['’”“](?=\s*([;#]|$))/.exec(line);
  const text = quoted?.[0] ?? line.split(/(?:^|\s)[;#]/)[0].trimEnd();
  scanner.at = offset + text.length;
  return { kind: "plain", type: TYPE_STRING, value: quoted?.[1] ?? text, text, offset };
}

/** The value of a heading's attribute. */
export function attributeOf(section: Section, key: string): Literal | undefined {
  for (const attribute of section.attributes) if (attribute.key === key) return attribute.value;
  return undefined;
}

/** A heading's attribute as text, whether it is spelled `"1"` or `1`. */
export function attributeText(section: Section, key: string): string | undefined {
  const literal = attributeOf(section, key);
  return literal?.kind === "plain" ? String(literal.value) : undefined;
}
