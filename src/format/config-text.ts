import { type Entry, readDocument, type Section, type TextDocument } from "./document";
import { type Literal, valueOf } from "./literal";
import { newSection, printSection, spellKey } from "./patch";
import type { SourceText } from "./problem";
import { type Spelling, writeValue } from "./write-value";

/** A file such as project.godot or plugin.cfg. It is immutable: an edit gives a new one. */
export class ConfigText {
  readonly document: TextDocument;

  /** Throws a `FileError` if the text is broken. */
  constructor(source: SourceText) {
    this.document = readDocument(source);
  }

  /** The keys of a section, in the file's order. */
  keys(section: string): string[] {
    return [...new Set(this.#entries(section).map(({ key }) => key))];
  }

  /** A value as spelled. */
  literal(section: string, key: string): Literal | undefined {
    return this.#entries(section).findLast((entry) => entry.key === key)?.value;
  }

  /** A value, or undefined if the key is absent. */
  get(section: string, key: string): unknown {
    const literal = this.literal(section, key);
    return literal && valueOf(literal);
  }

  /** The file with one value set, or removed if it is null. No other line changes. */
  with(section: string, key: string, value: unknown, spelling: Spelling = {}): ConfigText {
    const previous = this.literal(section, key);
    const { lineEnd } = this.document;
    return this.withText(
      section,
      key,
      value === null ? null : writeValue(value, { ...spelling, previous }, { lineEnd }),
    );
  }

  /** As `with`, for a value that is already spelled. */
  withText(section: string, key: string, text: string | null): ConfigText {
    const { path, lineEnd, sections, trailer } = this.document;
    if (text === null && !this.literal(section, key)) return this;
    const named = sections.filter(({ tag }) => tag === section);
    const target = named.findLast(({ entries }) => entries.some((entry) => entry.key === key)) ?? named[0];
    const style = { lineEnd, equals: "=" } as const;
    const patch = { entries: new Map([[key, text]]) };
    const left = sections.filter((it) => it !== target || text !== null || !goesWithEntry(it, sections));
    const parts = left.map(
      (it) =>
        it.lead +
        (it === target
          ? printSection(text === null ? keepingGap(it, key) : it, patch, style)
          : printSection(it, {}, style)),
    );
    if (!target) {
      // Godot keeps sections in alphabetical order, with an empty line below each heading.
      const added = { ...newSection(section.replaceAll("]", "\\]"), ""), close: `]${lineEnd}` };
      const later = sections.findIndex(({ tag }, at) => tag > section && parts.slice(0, at).join("").trim());
      const at = later < 0 ? parts.length : later;
      const lead = parts.slice(0, at).join("").trim() ? lineEnd + lineEnd : "";
      parts.splice(at, 0, lead + printSection(added, patch, style));
    }
    return new ConfigText({ path, text: parts.join("") + (this.document.text ? trailer : lineEnd) });
  }

  /** The file with a key renamed. Its value's text and its place stay. */
  withKeyRenamed(section: string, key: string, newKey: string): ConfigText {
    const { path, lineEnd, sections, trailer } = this.document;
    const parts = sections.map((it) => {
      const entries = it.entries.map((entry) =>
        it.tag === section && entry.key === key ? { ...entry, head: `${spellKey(newKey)}=` } : entry,
      );
      return it.lead + printSection(withEntries(it, entries), {}, { lineEnd, equals: "=" });
    });
    return new ConfigText({ path, text: parts.join("") + trailer });
  }

  #entries(section: string) {
    return this.document.sections.filter(({ tag }) => tag === section).flatMap(({ entries }) => entries);
  }
}

/** Godot writes no heading without entries. One that has a comment, or starts the file, stays all the same. */
function goesWithEntry(section: Section, all: readonly Section[]): boolean {
  const { tag, lead, close, entries } = section;
  const isFirst = all.slice(0, all.indexOf(section)).every((it) => !it.tag && !it.entries.length);
  return !!tag && !isFirst && entries.length === 1 && !/[;#]/.test(lead + close + entries[0].lead);
}

/** The empty line below a heading is part of the first entry. When that is about to go, the second gets it. */
function keepingGap(section: Section, removed: string): Section {
  const [first, second, ...rest] = section.entries;
  if (first.key !== removed || !section.tag || first.lead.trim() || !/^\r?\n$/.test(second?.lead ?? ""))
    return section;
  return withEntries(section, [first, { ...second, lead: first.lead }, ...rest]);
}

/** A section's parts are getters, which spreading it would leave behind. */
function withEntries(section: Section, entries: readonly Entry[]): Section {
  const { open, attributes, close } = section;
  return { ...section, open, attributes, close, entries };
}
