import { isPlainObject, isTextType, MATH_TYPES, mathTypeOf, type MathValue } from "../format/value-types";
import { PACKED_ELEMENTS, TYPE_NAMES, typeNamed, typeOf } from "../format/value-types";
import * as T from "../variant/variant-type";
import type { VariantType } from "../variant/variant-type";
import { inherits, isKnownClass } from "./class-lineage";
import type { GodotObject } from "./godot-object";
import { camelCase } from "./names";
import * as H from "./property-hints";

/** All that the inspector, files and undo know of a property. */
export interface PropertyInfo {
  /** The file spelling, such as `omni_range`. */
  readonly name: string;
  /** The script spelling, such as `omniRange`. */
  readonly member: string;
  /** A `TYPE_*` constant; `TYPE_NIL` takes any value. */
  readonly type: VariantType;
  /** A `PROPERTY_HINT_*` constant, which `hintString` details. */
  readonly hint: number;
  /** The details of `hint`, such as a range or the names of the choices. */
  readonly hintString: string;
  /** `PROPERTY_USAGE_*` flags. */
  readonly usage: number;
  /** The class of an object property. */
  readonly className: string;
  /** The names of the element types of a typed array or dictionary. */
  readonly elementTypes: readonly string[];
  /** The type that a file gives each entry of a dictionary whose keys are fixed. */
  readonly entryTypes?: ReadonlyMap<unknown, VariantType>;
  /** The class or script that declares it: the inspector's heading. */
  readonly category: string;
  /** The foldable section that it is in, or nothing. */
  readonly group: string;
  /** Its doc comment, which the inspector shows. */
  readonly description: string;
  /** Set on a value from a file that Pozzo saves again, but that has no effect here. */
  readonly kept?: boolean;
  /** What a property that comes and goes reads as while nothing is stored for it. */
  readonly initial?: unknown;
}

/** How a declaration departs from "saved, shown, and edited as its type suggests". */
export interface PropertyOptions {
  /** The file spelling, where it does not follow from the member's name. */
  name?: string;
  group?: string;
  /** Godot's range hint, such as `"0,4096,0.001,or_greater,suffix:m"`. */
  range?: string;
  /** Godot's enum hint, such as `"Off,On,Both:5"`. */
  choices?: string;
  /** Godot's flags hint, such as `"Fill:1,Expand:2"`. */
  flags?: string;
  /** Any other hint. */
  hint?: number;
  hintString?: string;
  entryTypes?: PropertyInfo["entryTypes"];
  stored?: boolean;
  shown?: boolean;
}

/** Describes a property from its name and its type as TypeScript spells it: `float`, `Mesh | null`, `int[]`. */
export function describeProperty(
  name: string,
  annotation: string,
  options: PropertyOptions = {},
  rest: Partial<PropertyInfo> = {},
): PropertyInfo {
  const typed = { ...readAnnotation(annotation), ...rest };
  const { range, choices, flags, stored = true, shown = true } = options;
  const { className } = typed;
  const objectHint = inherits(className, "Node") ? H.PROPERTY_HINT_NODE_TYPE : H.PROPERTY_HINT_RESOURCE_TYPE;
  const hints: [string | undefined, number][] = [
    [range, H.PROPERTY_HINT_RANGE],
    [choices, H.PROPERTY_HINT_ENUM],
    [flags, H.PROPERTY_HINT_FLAGS],
    [className, objectHint],
  ];
  const [hintString = "", hint = H.PROPERTY_HINT_NONE] = hints.find(([text]) => text) ?? [];
  return {
    name,
    member: camelCase(name),
    hint: options.hint ?? hint,
    hintString: options.hintString ?? hintString,
    usage: (stored ? H.PROPERTY_USAGE_STORAGE : 0) | (shown ? H.PROPERTY_USAGE_EDITOR : 0),
    category: "",
    group: options.group ?? "",
    description: "",
    ...(options.entryTypes && { entryTypes: options.entryTypes }),
    ...typed,
  };
}

const GODOT_NAMES = new Map(
  Object.entries({
    number: "float",
    bigint: "int",
    boolean: "bool",
    string: "String",
    unknown: "Variant",
    any: "Variant",
    GodotObject: "Object",
    Map: "Dictionary",
  }),
);

function readAnnotation(annotation: string): Pick<PropertyInfo, "type" | "className" | "elementTypes"> {
  const text = annotation.replace(/\breadonly\b|\|\s*(null|undefined)\b|\b\w+\.|[\s()]/g, "");
  const nameOf = (part: string): string => GODOT_NAMES.get(part) ?? (/^\w+$/.test(part) ? part : "Variant");
  const array = /^(?:(.*)\[\]|(?:Readonly)?Array<(.*)>)$/.exec(text);
  const map = /^(?:Readonly)?Map<(\w+),(.*)>$/.exec(text);
  if (array || map) {
    const names = (map ? [map[1], map[2]] : [array![1] ?? array![2]]).map(nameOf);
    const elementTypes = names.every((name) => name === "Variant") ? [] : names;
    return { type: map ? T.TYPE_DICTIONARY : T.TYPE_ARRAY, className: "", elementTypes };
  }
  const type = typeNamed(nameOf(text));
  return { type: type ?? T.TYPE_OBJECT, className: type === undefined ? text : "", elementTypes: [] };
}

/** Thrown when a property is given a value that it cannot hold. */
export class WrongTypeError extends TypeError {}

/** A value as a property holds it. Converts where Godot does, and otherwise throws a TypeError. */
export function coerce(info: PropertyInfo, value: unknown): unknown {
  const converted = convert(info, value);
  if (Array.isArray(converted)) checkElements(info, converted);
  if (converted !== undefined) return converted;
  const actual = (value as Partial<GodotObject> | null)?.getClass?.() ?? TYPE_NAMES[typeOf(value)];
  const given = value === null || value === undefined ? String(value) : actual;
  throw new WrongTypeError(
    `"${info.name}" takes a value of type ${info.className || TYPE_NAMES[info.type]}, not ${given}.`,
  );
}

function checkElements({ name, type, elementTypes }: PropertyInfo, items: unknown[]): void {
  const element = PACKED_ELEMENTS.get(type) ?? typeNamed(elementTypes[0]);
  if (!element || element >= T.TYPE_OBJECT) return;
  const at = items.findIndex((item) => convert({ type: element, className: "" }, item) === undefined);
  if (at >= 0)
    throw new WrongTypeError(
      `"${name}" holds values of type ${TYPE_NAMES[element]}, and element ${at} is not one.`,
    );
}

function convert({ type, className }: Pick<PropertyInfo, "type" | "className">, value: unknown): unknown {
  if (type === T.TYPE_NIL) return value ?? null;
  if (type <= T.TYPE_FLOAT) {
    if (typeof value !== "number" && typeof value !== "boolean" && typeof value !== "bigint")
      return undefined;
    if (type === T.TYPE_BOOL) return Boolean(value);
    if (type === T.TYPE_FLOAT) return Number(value);
    return typeof value === "bigint" ? value : Math.trunc(Number(value)) || 0;
  }
  if (isTextType(type)) return typeof value === "string" ? value : undefined;
  if (type === T.TYPE_OBJECT) {
    if (value === null || value === undefined) return null;
    const object = value as Partial<GodotObject>;
    return object.isClass && (!isKnownClass(className) || object.isClass(className)) ? value : undefined;
  }
  if (type === T.TYPE_DICTIONARY) {
    return value instanceof Map ? value : isPlainObject(value) ? new Map(Object.entries(value)) : undefined;
  }
  if (type >= T.TYPE_ARRAY)
    return Array.isArray(value) ? value : ArrayBuffer.isView(value) ? [...(value as Uint8Array)] : undefined;
  const [wanted, actual] = [MATH_TYPES.get(type), mathTypeOf(value)];
  if (wanted === actual) return value;
  const differsInWholeness =
    wanted && actual && wanted.name.replace(/i$/, "") === actual.name.replace(/i$/, "");
  return differsInWholeness ? wanted.valueClass.fromArray((value as MathValue).toArray()) : undefined;
}
