import * as T from "../variant/variant-type";
import type { VariantType } from "../variant/variant-type";
import { type ElementType, type Literal, literalType, type Reference, valueOf } from "./literal";
import { MAX_NESTING } from "./read-value";
import {
  InlineObject,
  isTextType,
  MATH_TYPES,
  mathTypeOf,
  type MathValue,
  PACKED_ELEMENTS,
  sameValue,
  settled,
  TYPE_NAMES,
  typeNamed,
  typeOf,
} from "./value-types";

/** What the file being written supplies. */
export interface WriteContext {
  readonly lineEnd: string;
  /** Spells a reference to an object. `previous` is how the file spelled it, if it did. */
  refer?(object: unknown, previous?: Reference): string;
  /** The object that a reference in earlier text stands for. */
  resolve?(reference: Reference): unknown;
}

/** What is known of a value beyond itself, since JavaScript has one kind of number and of string. */
export interface Spelling {
  /** The declared type. */
  readonly type?: VariantType;
  /** The declared types of a collection's elements, by name. */
  readonly elementTypes?: readonly string[];
  /** The declared types of a dictionary's values, by key, at any depth. */
  readonly entryTypes?: ReadonlyMap<unknown, VariantType>;
  /** The text that the value replaces. What is unchanged keeps its spelling, and the rest its type. */
  readonly previous?: Literal;
}

/** Spells a value as Godot 4 does. */
export function writeValue(
  given: unknown,
  spelling: Spelling = {},
  context: WriteContext = { lineEnd: "\n" },
  depth = 0,
): string {
  if (depth > MAX_NESTING) throw new Error("A value that contains itself cannot be saved.");
  const [value, { previous }] = [settled(given), spelling];
  if (previous?.kind === "plain" && sameValue(previous.value, value ?? null)) return previous.text;
  const own = typeOf(value);
  const hinted = spelling.type || (previous && literalType(previous));
  if (own === T.TYPE_NIL) return "null";
  if (own === T.TYPE_BOOL) return String(value);
  if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value)
    throw new RangeError(`${value} does not fit the 64 bits of an int.`);
  if (own === T.TYPE_INT && (typeof value === "bigint" ? spelling.type : hinted) !== T.TYPE_FLOAT)
    return String(value);
  if (own === T.TYPE_INT || own === T.TYPE_FLOAT) return writeFloat(Number(value));
  if (own === T.TYPE_STRING) return writeText(value as string, isTextType(hinted) ? hinted : own, context);
  if (MATH_TYPES.has(own)) return `${TYPE_NAMES[own]}(${writeComponents(value, previous)})`;
  if (PACKED_ELEMENTS.has(own)) return writePacked([...(value as Uint8Array)], own, previous);
  const inner = (item: unknown, itemSpelling: Spelling): string =>
    writeValue(item, itemSpelling, context, depth + 1);
  if (own === T.TYPE_ARRAY) {
    const items = value as unknown[];
    return hinted && fitsPacked(items, hinted)
      ? writePacked(items, hinted, previous)
      : writeArray(items, spelling, context, inner);
  }
  if (own === T.TYPE_DICTIONARY) {
    const entries = value instanceof Map ? [...value] : Object.entries(value as object);
    return writeDictionary(entries, spelling, context, inner);
  }
  if (value instanceof InlineObject) {
    if (previous && sameValue(valueOf(previous, context.resolve), value)) return previous.text;
    const pairs = [...value.properties].map(([key, item]) => {
      const type = value.floats.includes(key) ? T.TYPE_FLOAT : undefined;
      return `,${quote(key)}:${inner(item, { type })}`;
    });
    return `Object(${value.className}${pairs.join("")})`;
  }
  if (own === T.TYPE_CALLABLE) return "Callable()";
  if (!context.refer) throw new Error("This file cannot hold objects.");
  return context.refer(value, previous?.kind === "reference" ? previous : undefined);
}

/** Quotes text on one line, as headings and names need. */
export function quote(text: string): string {
  const escapes: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t" };
  return `"${text.replace(/[\\"\n\r\t]/g, (character) => `\\${escapes[character] ?? character}`)}"`;
}

function writeText(text: string, type: VariantType | undefined, { lineEnd }: WriteContext): string {
  if (type === T.TYPE_STRING_NAME) return `&${quote(text)}`;
  if (type === T.TYPE_NODE_PATH) return `NodePath(${quote(text)})`;
  return `"${text.replace(/[\\"]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", lineEnd)}"`;
}

function writeNumber(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e16) ? value.toExponential() : String(value);
  return text.replace(/e([-+])(\d)$/, "e$10$2");
}

function writeFloat(value: number): string {
  const text = writeNumber(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** Godot holds components in 32 bits, so digits beyond those would only be noise in a diff. */
function writeSingle(value: number): string {
  const single = Math.fround(value);
  if (Number.isInteger(value) || !Number.isFinite(single)) return writeNumber(value);
  for (let digits = 1; ; digits++) {
    const shortened = Number(single.toPrecision(digits));
    if (Math.fround(shortened) === single) return writeNumber(shortened);
  }
}

/** Joins numbers, keeping the old spelling of each one that still stands at its place. */
function writeNumbers(numbers: unknown[], write: (value: number) => string, previous?: Literal): string {
  const old = previous?.text.slice(previous.text.indexOf("(") + 1, -1).split(",") ?? [];
  return numbers
    .map((value, at) => {
      if (old[at]?.trim() && Number(old[at]) === value) return old[at].trim();
      return typeof value === "bigint" ? String(value) : write(value as number);
    })
    .join(", ");
}

function writeComponents(value: unknown, previous?: Literal): string {
  const write = mathTypeOf(value)?.whole ? String : writeSingle;
  const sameType = previous?.kind === "plain" && previous.type === typeOf(value);
  return writeNumbers((value as MathValue).toArray(), write, sameType ? previous : undefined);
}

function fitsPacked(items: unknown[], type: VariantType): boolean {
  const element = PACKED_ELEMENTS.get(type);
  if (element === undefined) return false;
  return items.every(
    (item) => typeOf(item) === element || (element === T.TYPE_FLOAT && typeof item === "number"),
  );
}

function writePacked(items: unknown[], type: VariantType, previous?: Literal): string {
  const element = PACKED_ELEMENTS.get(type)!;
  const old = previous?.kind === "plain" && previous.type === type ? previous : undefined;
  let inside: string;
  if (element === T.TYPE_STRING) inside = (items as string[]).map(quote).join(", ");
  else if (old?.text.includes('"')) {
    inside = quote(btoa(items.map((byte) => String.fromCharCode((byte as number) & 255)).join("")));
  } else {
    const numbers = MATH_TYPES.has(element) ? items.flatMap((item) => (item as MathValue).toArray()) : items;
    inside = writeNumbers(numbers, type === T.TYPE_PACKED_FLOAT64_ARRAY ? writeNumber : writeSingle, old);
  }
  return `${TYPE_NAMES[type]}(${inside})`;
}

type WriteInner = (item: unknown, spelling: Spelling) => string;

/** The element types of a collection: as the file had them, else as declared. */
function elementTypesOf(spelling: Spelling, old: readonly ElementType[] | undefined, context: WriteContext) {
  const types = old?.length ? old : (spelling.elementTypes ?? []);
  const names = types.map((type) => {
    if (typeof type === "string") return type;
    const script = context.resolve?.(type);
    return script && context.refer ? context.refer(script, type) : "Object";
  });
  return {
    names,
    types: names.map(typeNamed),
    unchanged: !old?.some((type, at) => typeof type !== "string" && type.text !== names[at]),
  };
}

/** Finds the earlier literal of each value: the one that equals it, near its place if possible. */
function matchPrevious(values: unknown[], old: readonly Literal[], context: WriteContext) {
  const oldValues = old.map((literal) => valueOf(literal, context.resolve));
  const shift = old.length - values.length;
  const taken = new Set<number>();
  const matches = values.map((value, at) => {
    const free = (index: number): boolean =>
      index >= 0 && index < old.length && !taken.has(index) && sameValue(oldValues[index], value);
    const moved = (index: number): boolean => free(index) && !sameValue(oldValues[index], values[index]);
    const index = [at, at + shift].find(free) ?? oldValues.findIndex((_, other) => moved(other));
    taken.add(index);
    return index;
  });
  return matches.map((index, at) => (index >= 0 ? index : taken.has(at) ? -1 : at));
}

function writeArray(items: unknown[], spelling: Spelling, context: WriteContext, inner: WriteInner): string {
  const old = spelling.previous?.kind === "array" ? spelling.previous : undefined;
  const { names, types, unchanged } = elementTypesOf(spelling, old?.types, context);
  const matches = matchPrevious(items, old?.items ?? [], context);
  const texts = Array.from(items, (item, at) =>
    inner(item, { type: types[0], entryTypes: spelling.entryTypes, previous: old?.items[matches[at]] }),
  );
  if (old?.text && unchanged && sameValue(texts, old.items.map(textOf))) return old.text;
  // Godot ends the line after an object that is written in place.
  const list = texts
    .map((text, at) => (items[at] instanceof InlineObject ? text + context.lineEnd : text))
    .join(", ");
  return names.length ? `Array[${names[0]}]([${list}])` : `[${list}]`;
}

function writeDictionary(
  entries: [unknown, unknown][],
  spelling: Spelling,
  context: WriteContext,
  inner: WriteInner,
): string {
  const old = spelling.previous?.kind === "dictionary" ? spelling.previous : undefined;
  const { names, types, unchanged } = elementTypesOf(spelling, old?.types, context);
  const matches = matchPrevious(
    entries.map(([key]) => key),
    old?.entries.map(([key]) => key) ?? [],
    context,
  );
  const pairs = entries.map((pair, at) =>
    pair.map((part, side) => {
      const type = (side && spelling.entryTypes?.get(pair[0])) || types[side];
      return inner(part, {
        type,
        entryTypes: spelling.entryTypes,
        previous: old?.entries[matches[at]]?.[side],
      });
    }),
  );
  if (old?.text && unchanged && sameValue(pairs.flat(), old.entries.flat().map(textOf))) return old.text;
  const { lineEnd } = context;
  const lines = pairs.map((pair) => pair.join(": ")).join(`,${lineEnd}`);
  const body = lines ? `{${lineEnd}${lines}${lineEnd}}` : "{}";
  return names.length ? `Dictionary[${names.join(", ")}](${body})` : body;
}

function textOf(literal: Literal): string {
  return literal.text;
}
