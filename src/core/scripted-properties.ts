import { isPlainObject, TYPE_NAMES } from "../format/value-types";
import { TYPE_OBJECT } from "../variant/variant-type";
import { derive } from "./changes";
import type { GodotObject } from "./godot-object";
import { labelOf, snakeCase } from "./names";
import { SCRIPT_CLASS } from "./object-state";
import { guarded } from "./owner";
import * as H from "./property-hints";
import { describeProperty, type PropertyInfo } from "./property-info";
import { callVirtual, codeOwnerOf, hasVirtual, levelsOf } from "./user-code";

// The properties that a script makes up as it goes, through `_getPropertyList`, `_get` and `_set`.

/** One entry of `_getPropertyList`. A `Map` with Godot's keys does too. */
export interface PropertyDescription {
  /** What `_get` and `_set` are called with. */
  readonly name: string;
  /** A `TYPE_*` constant. */
  readonly type?: number;
  /** A `PROPERTY_HINT_*` constant, which `hintString` details. */
  readonly hint?: number;
  /** The details of `hint`, such as a range or the names of the choices. */
  readonly hintString?: string;
  /** `PROPERTY_USAGE_*` flags. By default it is saved and shown. */
  readonly usage?: number;
  /** The class of an object. */
  readonly className?: string;
}

/** What `_validateProperty` is handed. Change its fields, or as in Godot its entries. */
export class PropertyDictionary extends Map<string, unknown> {
  /** The file spelling. */
  declare readonly name: string;
  /** A `TYPE_*` constant. */
  declare readonly type: number;
  /** A `PROPERTY_HINT_*` constant, which `hintString` details. */
  declare hint: number;
  /** The details of `hint`. */
  declare hintString: string;
  /** `PROPERTY_USAGE_*` flags. */
  declare usage: number;
}

for (const field of ["name", "type", "hint", "hintString", "hint_string", "usage"]) {
  Object.defineProperty(PropertyDictionary.prototype, field, {
    get(this: PropertyDictionary) {
      return this.get(snakeCase(field));
    },
    set(this: PropertyDictionary, value: unknown) {
      this.set(snakeCase(field), value);
    },
  });
}

/** The objects whose list is being asked for. A script that asks for it there gets none. */
const listing = new Set<GodotObject>();

/** The properties that each class of an object's script lists now, base first. */
export function scriptedProperties(object: GodotObject): PropertyInfo[] {
  if (!hasVirtual(object, "_getPropertyList") || listing.has(object)) return [];
  listing.add(object);
  const lists = levelsOf(object, "_getPropertyList").map((method) =>
    guarded(codeOwnerOf(object), () => derive(() => describeAll(object, method.call(object)))),
  );
  listing.delete(object);
  return [...new Map(lists.flatMap((list) => list ?? []).map((info) => [info.name, info])).values()];
}

function describeAll(object: GodotObject, list: unknown): PropertyInfo[] {
  if (!Array.isArray(list)) throw new TypeError("_getPropertyList must return an array.");
  let [category, group] = [object[SCRIPT_CLASS]?.name || "Script", ""];
  return list.flatMap((entry: unknown, at) => {
    const pairs = entry instanceof Map ? [...entry] : isPlainObject(entry) ? Object.entries(entry) : [];
    const given = new Map<string, unknown>(pairs.map(([key, value]) => [snakeCase(String(key)), value]));
    const [name, type, usage] = [
      given.get("name"),
      Number(given.get("type") ?? 0),
      Number(given.get("usage") ?? H.PROPERTY_USAGE_DEFAULT),
    ];
    const isHeading = usage & (H.PROPERTY_USAGE_CATEGORY | H.PROPERTY_USAGE_GROUP);
    if (typeof name !== "string" || !(name || isHeading) || !TYPE_NAMES[type])
      throw new TypeError(
        `Entry ${at} of _getPropertyList needs a "name", and a TYPE_* constant as its "type".`,
      );
    if (usage & H.PROPERTY_USAGE_CATEGORY) [category, group] = [name, ""];
    else if (isHeading) group = name;
    if (isHeading) return [];
    const hintString = given.has("hint_string") ? String(given.get("hint_string")) : undefined;
    const annotation =
      type === TYPE_OBJECT
        ? String(given.get("class_name") || hintString?.split(",")[0] || "Resource")
        : TYPE_NAMES[type];
    const options = {
      hint: given.get("hint") as number | undefined,
      hintString,
      group: group || pathGroupOf(name),
    };
    return describeProperty(name, annotation, options, {
      type,
      category,
      usage: usage | H.PROPERTY_USAGE_SCRIPT_VARIABLE,
    });
  });
}

/** As in Godot, `stats/speed` is in the section "Stats". */
function pathGroupOf(name: string): string {
  return name.includes("/") ? labelOf(name.split("/")[0]) : "";
}

/** What `_get` says of a property. Undefined if the script does not know it. */
export function scriptedValue(object: GodotObject, name: string): unknown {
  return callVirtual(object, "_get", name) ?? undefined;
}

/** The value that a scripted property reverts to, if it has one. */
export function scriptedDefault(object: GodotObject, name: string): unknown {
  return callVirtual(object, "_propertyCanRevert", name)
    ? (callVirtual(object, "_propertyGetRevert", name) ?? null)
    : undefined;
}

/** A property as `_validateProperty` wants it now. */
export function validated(object: GodotObject, info: PropertyInfo): PropertyInfo {
  if (!hasVirtual(object, "_validateProperty")) return info;
  const { name, type, hint, hintString, usage, className } = info;
  const entries = { name, type, hint, hint_string: hintString, usage, class_name: className };
  const property = new PropertyDictionary(Object.entries(entries));
  for (const method of levelsOf(object, "_validateProperty"))
    guarded(codeOwnerOf(object), () => method.call(object, property));
  if (property.hint === hint && property.hintString === hintString && property.usage === usage) return info;
  return {
    ...info,
    hint: Number(property.hint),
    hintString: String(property.hintString),
    usage: Number(property.usage),
  };
}
