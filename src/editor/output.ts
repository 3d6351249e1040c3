import { Listeners } from "../core/listeners";
import type { LogMessage } from "../core/log";
import type { SourceLocation } from "../scripting/source-locations";

/** A message in Output. */
export interface OutputEntry extends LogMessage {
  /** The plugin that it is about. */
  readonly plugin?: string;
  /** Where it came from, innermost first. */
  readonly trace?: readonly SourceLocation[];
}

/** An entry, with how often it came in a row. */
export interface OutputLine extends OutputEntry {
  readonly id: number;
  readonly count: number;
}

const MAX_LINES = 5000;

/** What scripts print, and what went wrong. */
export class Output {
  /** Notified with each entry, and with none when the lines are cleared. */
  readonly changed = new Listeners<[entry?: OutputEntry]>();
  /** The last 5,000 lines. */
  readonly lines: OutputLine[] = [];
  #lastId = 0;

  add(entry: OutputEntry): void {
    const last = this.lines.at(-1);
    const repeats = last?.level === entry.level && formatEntry(last) === formatEntry(entry);
    if (repeats) this.lines[this.lines.length - 1] = { ...last, count: last.count + 1 };
    else if (this.lines.push({ ...entry, id: ++this.#lastId, count: 1 }) > MAX_LINES) this.lines.shift();
    this.changed.notify(entry);
  }

  clear(): void {
    this.lines.length = 0;
    this.changed.notify();
  }
}

/** An entry as one line of text. */
export function formatEntry({ text, plugin, trace: [at] = [] }: OutputEntry): string {
  return `${at ? `${at.path}:${at.line}:${at.column}: ` : ""}${plugin ? `[${plugin}] ` : ""}${text}`;
}
