import {
  TYPE_ARRAY,
  TYPE_DICTIONARY,
  TYPE_NIL,
  TYPE_OBJECT,
  type VariantType,
} from "../variant/variant-type";
import { copyValue, InlineObject } from "./value-types";

interface Spelled {
  /** Exactly what the file says. */
  readonly text: string;
  readonly offset: number;
}

/** A value that refers to nothing: a number, text, a math value or a packed array. */
export interface PlainLiteral extends Spelled {
  readonly kind: "plain";
  readonly type: VariantType;
  readonly value: unknown;
}

/** `ExtResource("id")`, `SubResource("id")` or `Resource("res://path")`. */
export interface Reference extends Spelled {
  readonly kind: "reference";
  readonly scope: "ext" | "sub" | "path";
  readonly id: string;
}

/** What a typed collection holds: a type's name, or a script. */
export type ElementType = string | Reference;

/** `[…]` or `Array[Type]([…])`. */
export interface ArrayLiteral extends Spelled {
  readonly kind: "array";
  readonly types: readonly ElementType[];
  readonly items: readonly Literal[];
}

/** `{…}` or `Dictionary[Key, Value]({…})`. */
export interface DictionaryLiteral extends Spelled {
  readonly kind: "dictionary";
  readonly types: readonly ElementType[];
  readonly entries: readonly (readonly [key: Literal, value: Literal])[];
}

/** `Object(Class, "name": value, …)`. */
export interface ObjectLiteral extends Spelled {
  readonly kind: "object";
  readonly className: string;
  readonly entries: readonly (readonly [key: Literal, value: Literal])[];
}

/** A value as a file spells it. */
export type Literal = PlainLiteral | Reference | ArrayLiteral | DictionaryLiteral | ObjectLiteral;

/** A fresh value for a literal. Without `resolve`, references read as null. */
export function valueOf(literal: Literal, resolve: (reference: Reference) => unknown = () => null): unknown {
  switch (literal.kind) {
    case "plain":
      return copyValue(literal.value);
    case "reference":
      return resolve(literal);
    case "array":
      return literal.items.map((item) => valueOf(item, resolve));
    default: {
      const map = new Map(
        literal.entries.map(([key, item]) => [valueOf(key, resolve), valueOf(item, resolve)]),
      );
      return literal.kind === "object"
        ? new InlineObject(literal.className, map as Map<string, unknown>)
        : map;
    }
  }
}

/** The Variant type that a literal spells. */
export function literalType(literal: Literal): VariantType {
  if (literal.kind === "plain") return literal.type;
  if (literal.kind === "array") return TYPE_ARRAY;
  return literal.kind === "dictionary" ? TYPE_DICTIONARY : TYPE_OBJECT;
}

/** Every reference inside a literal, those that type a collection included. */
export function referencesIn(literal: Literal, found: Reference[] = []): Reference[] {
  if (literal.kind === "plain") return found;
  if (literal.kind === "reference") {
    found.push(literal);
    return found;
  }
  if (literal.kind !== "object") {
    for (const type of literal.types) if (typeof type !== "string") found.push(type);
  }
  for (const item of literal.kind === "array" ? literal.items : literal.entries.flat())
    referencesIn(item, found);
  return found;
}

/** The strings of a list such as `["a", "b"]` or `PackedStringArray("a")`. Anything else gives none. */
export function stringsOf(literal: Literal | undefined): string[] {
  const value = literal && valueOf(literal);
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

/** A literal with null for each reference, so that it can guide the spelling of a value in another file. */
export function withoutReferences(literal: Literal): Literal {
  if (literal.kind === "plain" || !referencesIn(literal).length) return literal;
  if (literal.kind === "reference" || literal.kind === "object") {
    return { kind: "plain", type: TYPE_NIL, value: null, text: "null", offset: literal.offset };
  }
  const types = literal.types.every((type) => typeof type === "string") ? literal.types : [];
  if (literal.kind === "array") {
    const items = literal.items.map(withoutReferences);
    return { ...literal, types, items, text: "" };
  }
  const entries = literal.entries.map(
    ([key, item]) => [withoutReferences(key), withoutReferences(item)] as const,
  );
  return { ...literal, types, entries, text: "" };
}
