import { inherits } from "../../core/class-lineage";
import type { Entry } from "../../format/document";
import { type Literal, valueOf } from "../../format/literal";
import { commentsIn, spellKey } from "../../format/patch";
import { readValue } from "../../format/read-value";
import { Scanner } from "../../format/scanner";
import { writeValue } from "../../format/write-value";
import { TYPE_FLOAT } from "../../variant/variant-type";
import { respell } from "./respell";

/** A value that is already spelled. */
export class Spelled {
  constructor(readonly text: string) {}
}

/** An int. A bare number that is given to a draft is written as a float. */
export function int(value: number): Spelled {
  return new Spelled(String(Math.trunc(value)));
}

/** A `key = value` line on its way from one format to the other. */
export class Line {
  /** Set once the key is Godot 4's, so that no later rule takes it for a Godot 3 key of the same name. */
  isDone = false;
  isRemoved = false;
  #text: string | undefined;
  #literal: Literal | undefined;

  constructor(
    public key: string,
    /** Where it comes from in the user's file. */
    readonly offset: number,
    readonly entry?: Pick<Entry, "value" | "lead" | "tail">,
  ) {
    this.#literal = entry?.value;
  }

  get text(): string {
    return (this.#text ??= respell(this.entry!.value.text));
  }

  set text(text: string) {
    this.#text = text;
    this.#literal = undefined;
  }

  get literal(): Literal {
    return (this.#literal ??= readValue(new Scanner({ path: "", text: this.text }, false)));
  }

  /** A reference in it is `Spelled`, so that it can be written again. */
  get value(): unknown {
    return valueOf(this.literal, ({ text }) => new Spelled(respell(text)));
  }
}

/** What a draft needs of its file. */
export interface DraftHome {
  readonly lineEnd: string;
  /** Records something that could not be converted. */
  note(offset: number, message: string): void;
  /** The converted resource that a reference means, if it is in a text file. */
  resourceOf(literal: Literal): Draft | undefined;
  /** Adds a `[sub_resource]` that `user` needs, and gives the reference to it. */
  addResource(className: string, values: Record<string, unknown>, user: Draft): Spelled;
  /** Adds an `[ext_resource]`, and gives the reference to it. */
  addFile(className: string, path: string, user: Draft): Spelled;
}

/** A node, a resource or an input event, whose lines the rules rewrite. */
export class Draft {
  readonly lines: Line[];
  /** Godot 4's name for the class. Empty if it is in a file that cannot be read. */
  className = "";
  /** Godot 3's, if the section names one. */
  oldClass = "";
  /** Set when another file gives the values that this one leaves out, and so no default applies. */
  isOverride = false;
  /** What that other file says. */
  base: Draft | undefined;
  parent: Draft | undefined;

  constructor(
    readonly home: DraftHome,
    readonly offset: number,
    entries: readonly Pick<Entry, "key" | "offset" | "value" | "lead" | "tail">[] = [],
  ) {
    this.lines = entries.map((entry) => new Line(entry.key, entry.offset, entry));
  }

  is(className: string): boolean {
    return inherits(this.className, className);
  }

  /** The line that has a Godot 3 key. */
  old(key: string): Line | undefined {
    return this.lines.findLast((line) => line.key === key && !line.isDone);
  }

  /** The lines whose Godot 3 keys match. */
  matching(pattern: RegExp): Line[] {
    return this.lines.filter((line) => !line.isDone && pattern.test(line.key));
  }

  /** The line that has a key now. */
  line(key: string): Line | undefined {
    return this.lines.findLast((line) => line.key === key && !line.isRemoved);
  }

  /** A value by its present key, from here or from the base. */
  value(key: string): unknown {
    const line = this.line(key);
    return line ? line.value : this.base?.value(key);
  }

  number(key: string, fallback: number): number {
    const value = this.value(key);
    return typeof value === "number" ? value : fallback;
  }

  /** The resource that a property holds, here or in the base. */
  resource(key: string): Draft | undefined {
    const line = this.line(key);
    return line ? this.home.resourceOf(line.literal) : this.base?.resource(key);
  }

  /** Puts any number of lines in the place of one. An undefined value gives no line. */
  replace(line: Line, values: Record<string, unknown>): void {
    const added = this.#linesOf(values, line.offset);
    const [first] = added.splice(0, 1);
    Object.assign(line, first ? { key: first.key, text: first.text } : { isRemoved: true }, { isDone: true });
    this.lines.splice(this.lines.indexOf(line) + 1, 0, ...added);
  }

  /** Replaces a Godot 3 line, if there is one. Where `convert` gives undefined, the line is kept and noted. */
  change(key: string, convert: (value: unknown, line: Line) => Record<string, unknown> | undefined): void {
    const line = this.old(key);
    const values = line && convert(line.value, line);
    if (values) this.replace(line, values);
    else if (line) this.keep(line, `"${key}" has a value that cannot be converted.`);
  }

  /** As `change`, for a number. */
  changeNumber(key: string, convert: (value: number) => Record<string, unknown> | undefined): void {
    this.change(key, (value) => (typeof value === "number" ? convert(value) : undefined));
  }

  rename(line: Line | undefined, key: string): void {
    if (line) Object.assign(line, { key, isDone: true });
  }

  /** Removes a Godot 3 line whose meaning goes elsewhere, and gives its value. */
  take(key: string): unknown {
    const line = this.old(key);
    if (line) this.replace(line, {});
    return line?.value;
  }

  /** Leaves a line as it is, and says why. */
  keep(line: Line, why: string): void {
    line.isDone = true;
    this.home.note(line.offset, why);
  }

  /** Sets values by Godot 4's keys. New lines go above the script's. */
  set(values: Record<string, unknown>): void {
    for (const added of this.#linesOf(values, this.offset)) {
      const known = this.line(added.key);
      const script = this.lines.findIndex(({ key }) => /^(script$|__meta__$|metadata\/)/.test(key));
      if (known) Object.assign(known, { text: added.text, isDone: true });
      else this.lines.splice(script < 0 ? this.lines.length : script, 0, added);
    }
  }

  /** Writes out what Godot 3 took for granted and Godot 4 does not. */
  setDefaults(values: Record<string, unknown>): void {
    if (!this.isOverride)
      this.set(Object.fromEntries(Object.entries(values).filter(([key]) => !this.line(key))));
  }

  /** Spells a value that a rule gives. */
  spell(value: unknown): string {
    if (value instanceof Spelled) return value.text;
    const context = { lineEnd: this.home.lineEnd, refer: (object: unknown) => (object as Spelled).text };
    return typeof value === "number"
      ? writeValue(Number(value.toPrecision(9)), { type: TYPE_FLOAT })
      : writeValue(value, {}, context);
  }

  /** Each line's text, line end first, with its place in the user's file. */
  print(): [offset: number, text: string][] {
    return this.lines.map((line) => {
      const { key, offset, entry, isRemoved } = line;
      const [lead, tail] = [entry?.lead ?? this.home.lineEnd, entry?.tail ?? ""];
      if (isRemoved) return [offset, commentsIn(lead) + (tail.trim() && this.home.lineEnd + tail.trim())];
      return [offset, `${lead}${spellKey(key)} = ${line.text}${tail}`];
    });
  }

  #linesOf(values: Record<string, unknown>, offset: number): Line[] {
    return Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => Object.assign(new Line(key, offset), { text: this.spell(value), isDone: true }));
  }
}
