import type { Entry, Section } from "./document";
import { quote } from "./write-value";

/** New text by key. Null removes the key; a key that is left out stays as it is. */
export type Edits = ReadonlyMap<string, string | null>;

/** What to change in a section. */
export interface SectionPatch {
  readonly attributes?: Edits;
  readonly entries?: Edits;
  /** The order that new attributes and entries are fitted into. One that is not named goes last. */
  readonly attributeOrder?: readonly string[];
  readonly entryOrder?: readonly string[];
}

/** How new lines look in a file. */
export interface LineStyle {
  readonly lineEnd: string;
  readonly equals: " = " | "=";
}

/** An empty section, to be filled by a patch. */
export function newSection(tag: string, lead: string): Section {
  return {
    lead,
    tag,
    open: `[${tag}`,
    attributes: [],
    close: "]",
    entries: [],
    offset: 0,
    end: 0,
    index: -1,
  };
}

/** A section's text without its lead, with the patch applied and all else as it was. */
export function printSection(section: Section, patch: SectionPatch, { lineEnd, equals }: LineStyle): string {
  const attributes = printEntries(section.attributes, patch.attributes, patch.attributeOrder, " ", "=");
  const entries = printEntries(section.entries, patch.entries, patch.entryOrder, lineEnd, equals);
  return section.open + attributes + section.close + entries;
}

/** The comments in a lead, which outlive the line below them. */
export function commentsIn(lead: string): string {
  return /[;#]/.test(lead) ? lead.trimEnd() : "";
}

/** A key as a file has it, in quotes where it needs them. */
export function spellKey(key: string): string {
  return /^[^\s="';#[\]\u0080-\uffff]+$/.test(key) ? key : quote(key);
}

function printEntries(
  entries: readonly Entry[],
  edits: Edits | undefined,
  order: readonly string[] = [],
  lead: string,
  equals: string,
): string {
  const lines = entries.map((entry, at) => {
    const edit = edits?.get(entry.key);
    if (edit === null) return { key: entry.key, text: commentsIn(entry.lead) };
    // Of a key that is given twice, the last counts.
    const counts = edit !== undefined && entries.findLastIndex(({ key }) => key === entry.key) === at;
    return {
      key: entry.key,
      text: entry.lead + entry.head + (counts ? edit : entry.value.text) + entry.tail,
    };
  });
  for (const [key, text] of edits ?? []) {
    if (text === null || lines.some((line) => line.key === key)) continue;
    const rank = order.indexOf(key);
    const later = rank < 0 ? -1 : lines.findIndex((line) => order.indexOf(line.key) > rank);
    lines.splice(later < 0 ? lines.length : later, 0, { key, text: lead + spellKey(key) + equals + text });
  }
  return lines.map((line) => line.text).join("");
}
