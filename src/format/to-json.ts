import type { Entry, TextDocument } from "./document";
import type { Literal } from "./literal";
import { mathTypeOf, type MathValue } from "./value-types";

/**
 * A file as plain data: `{ sections: [{ tag, attributes, values }] }`. What JSON lacks is an object
 * with a `type`, such as `{ "type": "Vector2", "value": [1, 2] }`. Spelling and comments are left out.
 */
export function documentToJson(document: TextDocument): unknown {
  const byKey = (entries: readonly Entry[]): object =>
    Object.fromEntries(entries.map(({ key, value }) => [key, literalToJson(value)]));
  const sections = document.sections
    .filter(({ tag, entries }) => tag || entries.length)
    .map(({ tag, attributes, entries }) => ({ tag, attributes: byKey(attributes), values: byKey(entries) }));
  return { version: 1, sections };
}

function literalToJson(literal: Literal): unknown {
  switch (literal.kind) {
    case "plain":
      return plainToJson(literal.value);
    case "reference":
      return {
        type: { ext: "ExtResource", sub: "SubResource", path: "Resource" }[literal.scope],
        value: literal.id,
      };
    case "array":
      return literal.items.map(literalToJson);
    default:
      return {
        type: literal.kind === "object" ? literal.className : "Dictionary",
        value: literal.entries.map((pair) => pair.map(literalToJson)),
      };
  }
}

function plainToJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainToJson);
  if (typeof value === "bigint") return { type: "int", value: String(value) };
  if (typeof value === "number" && !Number.isFinite(value)) return { type: "float", value: String(value) };
  const math = mathTypeOf(value);
  return math ? { type: math.name, value: plainToJson((value as MathValue).toArray()) } : value;
}
