import { Color } from "../variant";
import * as T from "../variant/variant-type";
import type { ElementType, Literal, PlainLiteral, Reference } from "./literal";
import type { Scanner } from "./scanner";
import { MATH_TYPES, type MathType, PACKED_ELEMENTS, typeNamed } from "./value-types";

/** How deep arrays and dictionaries may nest in a file. */
export const MAX_NESTING = 256;

const NUMBER = /[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|(-?inf(_neg)?|-?nan)\b/iy;
const REFERENCE_SCOPES = new Map<string, Reference["scope"]>([
  ["ExtResource", "ext"],
  ["SubResource", "sub"],
  ["Resource", "path"],
]);

/** Reads one value at the scanner's position. */
export function readValue(scanner: Scanner, depth = 0): Literal {
  scanner.skipBlank();
  if (depth > MAX_NESTING) scanner.fail(`Values are nested more than ${MAX_NESTING} deep.`);
  const offset = scanner.at;
  const first = scanner.next;
  if (scanner.atString) return plain(scanner, offset, T.TYPE_STRING, scanner.string());
  if (first === "&" || first === "@" || first === "^") {
    scanner.at++;
    return plain(scanner, offset, first === "^" ? T.TYPE_NODE_PATH : T.TYPE_STRING_NAME, scanner.string());
  }
  if (first === "[" || first === "{") return readCollection(scanner, offset, depth, first === "[", []);
  const hex = first === "#" && scanner.match(/#([\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})\b/iy);
  if (hex) return plain(scanner, offset, T.TYPE_COLOR, new Color(hex));
  const digits = scanner.code < 65 || "iInN".includes(first) ? scanner.match(NUMBER) : undefined;
  if (digits === undefined) return readNamed(scanner, offset, depth);
  return /^[-+]?\d+$/.test(digits)
    ? plain(scanner, offset, T.TYPE_INT, wholeNumber(digits))
    : plain(scanner, offset, T.TYPE_FLOAT, realNumber(digits));
}

function plain(scanner: Scanner, offset: number, type: T.VariantType, value: unknown): PlainLiteral {
  return { kind: "plain", type, value, offset, text: scanner.text.slice(offset, scanner.at) };
}

function wholeNumber(digits: string): number | bigint {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value + 0 : BigInt(digits);
}

function realNumber(digits: string): number {
  const value = Number(digits);
  if (!Number.isNaN(value) || /nan/i.test(digits)) return value;
  return /^inf$/i.test(digits) ? Infinity : -Infinity;
}

/** Reads items up to `close`, which may follow a last comma. The opening bracket is already taken. */
function readList<Item>(scanner: Scanner, close: string, readItem: (scanner: Scanner) => Item): Item[] {
  const start = scanner.at - 1;
  const items: Item[] = [];
  while (!scanner.accept(close)) {
    if (scanner.at >= scanner.text.length)
      scanner.fail(`The "${scanner.text[start]}" here is never closed.`, start);
    items.push(readItem(scanner));
    if (!scanner.accept(",") && scanner.next && scanner.next !== close)
      scanner.unexpected(`"," or "${close}"`);
  }
  return items;
}

function readPair(scanner: Scanner, depth: number): [Literal, Literal] {
  const key = readValue(scanner, depth + 1);
  scanner.expect(":");
  return [key, readValue(scanner, depth + 1)];
}

function readCollection(
  scanner: Scanner,
  offset: number,
  depth: number,
  isArray: boolean,
  types: ElementType[],
): Literal {
  scanner.expect(isArray ? "[" : "{");
  const content = isArray
    ? ({ kind: "array", items: readList(scanner, "]", () => readValue(scanner, depth + 1)) } as const)
    : ({ kind: "dictionary", entries: readList(scanner, "}", () => readPair(scanner, depth)) } as const);
  if (types.length) scanner.expect(")");
  return { ...content, types, offset, text: scanner.text.slice(offset, scanner.at) };
}

function readReference(scanner: Scanner, offset: number, scope: Reference["scope"]): Reference {
  scanner.expect("(");
  const ids = readList(scanner, ")", readId);
  const id = ids.at(-1) ?? scanner.fail("This reference names no resource.", offset);
  return { kind: "reference", scope, id, offset, text: scanner.text.slice(offset, scanner.at) };
}

function readId(scanner: Scanner): string {
  return (!scanner.atString && scanner.match(/\d+/y)) || scanner.string();
}

function readElementType(scanner: Scanner): ElementType {
  const offset = scanner.at;
  const name = scanner.name("a type");
  const scope = scanner.next === "(" && REFERENCE_SCOPES.get(name);
  return scope ? readReference(scanner, offset, scope) : name;
}

function readNamed(scanner: Scanner, offset: number, depth: number): Literal {
  const name = scanner.name("a value");
  if (name === "true" || name === "false") return plain(scanner, offset, T.TYPE_BOOL, name === "true");
  if (name === "null" || name === "nil") return plain(scanner, offset, T.TYPE_NIL, null);
  const scope = REFERENCE_SCOPES.get(name);
  if (scope) return readReference(scanner, offset, scope);
  const type = typeNamed(name);
  if (type === T.TYPE_ARRAY || type === T.TYPE_DICTIONARY) {
    scanner.expect("[");
    const types = readList(scanner, "]", readElementType);
    if (types.length !== (type === T.TYPE_ARRAY ? 1 : 2)) {
      scanner.fail(`${name} takes ${type === T.TYPE_ARRAY ? "one type" : "two types"} in brackets.`, offset);
    }
    scanner.expect("(");
    return readCollection(scanner, offset, depth, type === T.TYPE_ARRAY, types);
  }
  if (type === undefined || type <= T.TYPE_STRING) {
    const hint =
      scanner.next === "(" ? "is not a type that files can hold" : "is not a value. Text needs quotes";
    scanner.fail(`"${name}" ${hint}.`, offset);
  }
  scanner.expect("(");
  if (type !== T.TYPE_OBJECT) return plain(scanner, offset, type, readArguments(scanner, offset, type));
  const className = scanner.name("a class name");
  scanner.accept(",");
  const entries = readList(scanner, ")", () => readPair(scanner, depth));
  return { kind: "object", className, entries, offset, text: scanner.text.slice(offset, scanner.at) };
}

function readDigits(scanner: Scanner): string {
  return scanner.match(NUMBER) ?? scanner.unexpected("a number");
}

function readReal(scanner: Scanner): number {
  return scanner.plainNumber() ?? realNumber(readDigits(scanner));
}

function readWhole(scanner: Scanner): number | bigint {
  const plain = scanner.plainNumber();
  if (plain !== undefined) return Math.trunc(plain) + 0;
  const digits = readDigits(scanner);
  return /^-?\d+$/.test(digits) ? wholeNumber(digits) : Math.trunc(realNumber(digits));
}

function wrongCount(math: MathType, numbers: readonly number[]): string {
  return `A ${math.name} takes ${math.size} numbers, but there are ${numbers.length}.`;
}

function readArguments(scanner: Scanner, offset: number, type: T.VariantType): unknown {
  const math = MATH_TYPES.get(type);
  if (math) {
    const numbers = readList(scanner, ")", readReal);
    if (numbers.length !== math.size) scanner.fail(wrongCount(math, numbers), offset);
    return math.valueClass.fromArray(numbers);
  }
  const element = PACKED_ELEMENTS.get(type);
  if (element === T.TYPE_STRING) return readList(scanner, ")", () => scanner.string());
  if (type === T.TYPE_NODE_PATH || type === T.TYPE_STRING_NAME) {
    const text = scanner.string();
    scanner.expect(")");
    return text;
  }
  scanner.skipBlank();
  if (type === T.TYPE_PACKED_BYTE_ARRAY && scanner.atString) return readBase64(scanner);
  if (element === T.TYPE_INT) return readList(scanner, ")", readWhole);
  const numbers = readList(scanner, ")", readReal);
  // An RID, Callable or Signal means nothing outside the run that wrote it.
  if (element === undefined) return null;
  const item = MATH_TYPES.get(element);
  if (!item) return numbers;
  if (numbers.length % item.size) scanner.fail(wrongCount(item, numbers), offset);
  return Array.from({ length: numbers.length / item.size }, (_, at) =>
    item.valueClass.fromArray(numbers.slice(at * item.size, (at + 1) * item.size)),
  );
}

function readBase64(scanner: Scanner): number[] {
  const offset = scanner.at;
  const text = scanner.string();
  scanner.expect(")");
  try {
    return Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    scanner.fail("These bytes are not valid base64.", offset);
  }
}
