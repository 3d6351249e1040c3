import { TYPE_STRING, type VariantType } from "../variant/variant-type";
import type { Literal } from "./literal";

// Literals that no file holds. As the earlier spelling of a value that code has made, they tell the writer
// the types inside it.

/** Says that a number or a string is of a type. */
export function typeHint(type: VariantType, value: unknown = Symbol(), text = ""): Literal {
  return { kind: "plain", type, value, text, offset: 0 };
}

/** Says what each element of an array is. */
export function arrayHint(items: Literal[]): Literal {
  return { kind: "array", types: [], items, text: "", offset: 0 };
}

/** Says what some entries of a dictionary are. A key that is a string stands for itself. */
export function dictionaryHint(hints: [key: string | Literal, value: Literal][]): Literal {
  const entries = hints.map(([key, value]): [Literal, Literal] => [
    typeof key === "string" ? typeHint(TYPE_STRING, key, JSON.stringify(key)) : key,
    value,
  ]);
  return { kind: "dictionary", types: [], entries, text: "", offset: 0 };
}
