import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import { pushError } from "../../core/log";
import { readDocument, type Section, type TextDocument } from "../../format/document";
import { valueOf } from "../../format/literal";
import { newSection, printSection } from "../../format/patch";
import { FileError, type SourceText } from "../../format/problem";
import { writeValue } from "../../format/write-value";
import type { int } from "../../variant/variant-type";
import { ERR_PARSE_ERROR, OK } from "../../core/error-codes";
import { readFile, writeFile } from "./script-files";
import { decodeSource } from "../file-store";

const EMPTY = readDocument({ path: "", text: "" });

/** Values by section and key, in a file such as plugin.cfg. A save keeps comments and untouched lines. */
@engineClass()
export class ConfigFile extends RefCounted {
  #document: TextDocument = EMPTY;
  readonly #values = new Map<string, Map<string, unknown>>();

  /** Reads a file's values, on top of those that it has. Gives `OK`, `ERR_FILE_NOT_FOUND` or `ERR_PARSE_ERROR`. */
  load(path: string): int {
    const bytes = readFile(path);
    if (typeof bytes === "number") return bytes;
    return this.#read(() => decodeSource(path, bytes));
  }

  /** As `load`, from text. */
  parse(data: string): int {
    return this.#read(() => ({ path: "<text>", text: data }));
  }

  /** Writes the file, and gives `OK` or an error code. */
  save(path: string): int {
    return writeFile(path, this.encodeToText());
  }

  /** The text that `save` would write. */
  encodeToText(): string {
    const { sections, lineEnd, trailer } = this.#document;
    const [top, ...headed] = sections;
    let text = top.lead + (top.entries.length ? this.#print(top) : this.#print(top).trimStart());
    for (const section of headed) {
      if (section.entries.length && !this.#values.has(section.tag)) continue;
      // The file's first heading has no line end before it, and needs one below keys that are new.
      const followsNewKeys = section === headed[0] && !top.entries.length && text.trim();
      text += (followsNewKeys ? lineEnd + lineEnd : "") + section.lead + this.#print(section);
    }
    for (const name of this.#values.keys()) {
      if (sections.some(({ tag }) => tag === name)) continue;
      const heading = newSection(name.replaceAll("]", "\\]"), "");
      text +=
        (text.trim() && lineEnd + lineEnd) + this.#print({ ...heading, tag: name, close: `]${lineEnd}` });
    }
    return text + (this.#document.text ? trailer : text && lineEnd);
  }

  /** A value, or `fallback` if the key is absent. */
  getValue<Value = unknown>(section: string, key: string, fallback: Value | null = null): Value {
    return (this.#values.get(section)?.get(key) ?? fallback) as Value;
  }

  /** Sets a value. Null removes the key, and a section goes with its last key. */
  setValue(section: string, key: string, value: unknown): void {
    if (value === null || value === undefined) return this.eraseSectionKey(section, key);
    if (/[\r\n]/.test(section)) throw new Error("A section's name cannot have a line break.");
    this.#put(section, key, value);
  }

  /** Whether a section has any key. */
  hasSection(section: string): boolean {
    return this.#values.has(section);
  }

  /** Whether a section has a key. */
  hasSectionKey(section: string, key: string): boolean {
    return !!this.#values.get(section)?.has(key);
  }

  /** The names of the sections, in order. */
  getSections(): string[] {
    return [...this.#values.keys()];
  }

  /** The keys of a section, in order. */
  getSectionKeys(section: string): string[] {
    return [...(this.#values.get(section)?.keys() ?? [])];
  }

  /** Removes a section with its keys. */
  eraseSection(section: string): void {
    this.#values.delete(section);
  }

  /** Removes one key. */
  eraseSectionKey(section: string, key: string): void {
    const values = this.#values.get(section);
    if (values?.delete(key) && !values.size) this.#values.delete(section);
  }

  /** Removes everything, comments included. */
  clear(): void {
    this.#values.clear();
    this.#document = EMPTY;
  }

  #put(section: string, key: string, value: unknown): void {
    this.#values.set(section, (this.#values.get(section) ?? new Map<string, unknown>()).set(key, value));
  }

  #read(sourceOf: () => SourceText): int {
    try {
      const source = sourceOf();
      this.#document = readDocument(source, source.path.endsWith("/plugin.cfg") ? "handwritten" : "config");
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      pushError(error.message);
      return ERR_PARSE_ERROR;
    }
    for (const { tag, entries } of this.#document.sections)
      for (const { key, value } of entries) this.#put(tag, key, valueOf(value));
    return OK;
  }

  #print(section: Section): string {
    const { sections, lineEnd } = this.#document;
    const values = this.#values.get(section.tag) ?? new Map<string, unknown>();
    const namesakes = sections.filter(({ tag }) => tag === section.tag);
    const old = new Map(namesakes.flatMap(({ entries }) => entries.map((entry) => [entry.key, entry])));
    const edits = new Map<string, string | null>();
    const write = (key: string): void =>
      void edits.set(key, writeValue(values.get(key), { previous: old.get(key)?.value }, { lineEnd }));
    for (const entry of section.entries) {
      if (!values.has(entry.key)) edits.set(entry.key, null);
      else if (old.get(entry.key) === entry) write(entry.key);
    }
    if (section === (namesakes[0] ?? section)) for (const key of values.keys()) if (!old.has(key)) write(key);
    return printSection(section, { entries: edits }, { lineEnd, equals: "=" });
  }
}
