import { type Literal, literalType } from "../format/literal";
import { copyValue, sameValue, typeOf } from "../format/value-types";
import { TYPE_NIL, TYPE_OBJECT, type VariantType } from "../variant/variant-type";
import { makeChange } from "./changes";
import { lineageOf } from "./class-lineage";
import type { GodotObject } from "./godot-object";
import { looseName } from "./names";
import { ADJUST_PROPERTY, DYNAMIC_PROPERTIES, ENGINE_CLASS, PROPERTY_CHANGED } from "./object-state";
import { SCRIPT_CLASS, STATE, WRITE_VIEW } from "./object-state";
import { PROPERTY_USAGE_SCRIPT_VARIABLE, PROPERTY_USAGE_STORAGE } from "./property-hints";
import { coerce, describeProperty, type PropertyInfo } from "./property-info";
import { guarded } from "./owner";
import { scriptedDefault, scriptedProperties, scriptedValue, validated } from "./scripted-properties";
import { callVirtual, codeOwnerOf, hasVirtual, membersOf } from "./user-code";

/** What the file spelling of a metadata entry starts with. */
export const METADATA = "metadata/";

const SCRIPT = describeProperty(
  "script",
  "Script",
  {},
  { description: "The script that extends this object." },
);

/** The declaration of a property, by either spelling. */
export function declarationOf(object: GodotObject, name: string): PropertyInfo | undefined {
  if (name === "script") return SCRIPT;
  const script = object[SCRIPT_CLASS];
  const exact = script?.lookup.get(name) ?? object[ENGINE_CLASS].lookup.get(name);
  if (exact || !script) return exact;
  const loose = looseName(name);
  return script.properties.find((info) => looseName(info.name) === loose);
}

/** The body of every declared property's setter: checks the value, stores it, and announces the change. */
export function writeProperty<Self extends GodotObject>(
  object: Self,
  info: PropertyInfo,
  given: unknown,
  read: (this: Self) => unknown,
  store: (this: Self, value: never) => void,
  prepare?: (object: never, value: never, name: string) => void,
): void {
  const after = coerce(info, given);
  const before = read.call(object);
  // A collection may have been changed in place, and assigning it is how a script says so.
  if (Object.is(before, after) && !Array.isArray(after) && !(after instanceof Map)) return;
  prepare?.(object as never, after as never, info.name);
  makeChange({ kind: "property", object, name: info.name, before, after }, () => {
    store.call(object, after as never);
    object[PROPERTY_CHANGED](info.name);
  });
}

/** Sets a value that no declaration holds. Undefined removes it. */
export function writeExtra(object: GodotObject, name: string, after: unknown): void {
  if (object[WRITE_VIEW](name, after)) return;
  const state = object[STATE];
  const asksScript = hasVirtual(object, "_set") && !name.startsWith(METADATA);
  const before = (asksScript ? scriptedValue(object, name) : undefined) ?? state.extras?.get(name);
  state.claimed?.delete(name);
  if (before === undefined && after === undefined) return;
  makeChange({ kind: "property", object, name, before, after }, () => {
    const isTaken = asksScript && callVirtual(object, "_set", name, after ?? null);
    if (isTaken || after === undefined) state.extras?.delete(name);
    else (state.extras ??= new Map()).set(name, after);
    object[PROPERTY_CHANGED](name);
  });
}

/** Sets a property to what a file holds. Throws a TypeError if a declared property cannot take the value. */
export function restoreValue(object: GodotObject, name: string, value: unknown, spelling?: Literal): void {
  const declared = declarationOf(object, name);
  if (declared) membersOf(object)[declared.member] = value;
  else writeExtra(object, name, value);
  // A script's property needs it too: it is an undeclared value whenever the script does not load.
  const isPlain = declared && declared.type !== TYPE_NIL && declared.type <= TYPE_OBJECT;
  // The script's own is kept for its place: the values that follow it in a file are the script's.
  if (spelling && (!isPlain || declared === SCRIPT || declared.usage & PROPERTY_USAGE_SCRIPT_VARIABLE)) {
    (object[STATE].spellings ??= new Map()).set(declared?.name ?? name, spelling);
  }
}

/** Copies of the values that a file would hold: those that differ from the class's defaults, in file order. */
export function storedValues(object: GodotObject): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const { script, extras } = object[STATE];
  for (const info of [object[ENGINE_CLASS], object[SCRIPT_CLASS]]) {
    if (script && info !== object[ENGINE_CLASS]) values.set("script", script);
    if (!info) continue;
    const { defaults } = info;
    for (const declared of info.properties) {
      const { name, member, usage } = script ? validated(object, declared) : declared;
      if (!(usage & PROPERTY_USAGE_STORAGE)) continue;
      const value = membersOf(object)[member];
      if (!sameValue(value, defaults.get(name))) values.set(name, copyValue(value));
    }
  }
  for (const [name, value] of script ? scriptedValues(object) : []) values.set(name, value);
  // A value that its property refused is kept only until the property is given another.
  for (const [name, value] of extras ?? []) if (!values.has(name)) values.set(name, copyValue(value));
  return values;
}

/** Copies of the values of `_getPropertyList`'s properties that a file would hold. */
export function scriptedValues(object: GodotObject): [name: string, value: unknown][] {
  return scriptedProperties(object).flatMap((info) => {
    const value =
      validated(object, info).usage & PROPERTY_USAGE_STORAGE ? scriptedValue(object, info.name) : undefined;
    return value === undefined || sameValue(value, scriptedDefault(object, info.name))
      ? []
      : [[info.name, copyValue(value)]];
  });
}

/** Gives `target` the stored values of `source`. Objects among them pass through `mapObject`. */
export function copyStoredValues(
  source: GodotObject,
  target: GodotObject,
  mapObject?: (leaf: unknown) => unknown,
): void {
  for (const [name, value] of storedValues(source)) {
    const copy = name === "script" ? value : copyValue(value, mapObject);
    guarded(codeOwnerOf(target), () => restoreValue(target, name, copy, source[STATE].spellings?.get(name)));
  }
}

/** A new object of the same built-in class, or a placeholder for the same class. */
export function blankCopyOf<Kind extends GodotObject>(object: Kind): Kind {
  const copy = new object[ENGINE_CLASS].construct();
  const { className, missing } = object[STATE];
  if (className || missing) Object.assign(copy[STATE], { className, missing });
  return copy as Kind;
}

/** A property's value on a new object of the same class. Undefined if nothing declares it. */
export function classDefaultOf(object: GodotObject, name: string): unknown {
  if (name === "script") return null;
  const script = object[SCRIPT_CLASS];
  const { defaults } = script?.lookup.has(name) ? script : object[ENGINE_CLASS];
  return copyValue(defaults.has(name) || !script ? defaults.get(name) : scriptedDefault(object, name));
}

/** The object's class, then each ancestor's name. A placeholder's own name comes first. */
export function ancestryOf(object: GodotObject): string[] {
  return [...new Set([...lineageOf(object.getClass()), ...lineageOf(object[ENGINE_CLASS].name)])];
}

/** Describes all of an object's properties, in file order. */
export function listProperties(object: GodotObject): PropertyInfo[] {
  const dynamic = object[DYNAMIC_PROPERTIES]();
  // One that has no default is never offered a revert.
  const scripted = scriptedProperties(object).map((info) => ({ ...info, initial: object.get(info.name) }));
  const { extras, spellings } = object[STATE];
  const kept = [...(extras ?? [])]
    .filter(([name]) => ![...dynamic, ...scripted].some((info) => info.name === name))
    .map(([name, value]) => {
      const spelling = spellings?.get(name);
      const type = undeclaredType(value, spelling);
      const elementTypes = spelling && "types" in spelling ? spelling.types : [];
      return describeProperty(name, type === TYPE_OBJECT ? "Resource" : "unknown", undefined, {
        type,
        elementTypes: elementTypes.map((element) => (typeof element === "string" ? element : "Resource")),
        kept: !name.startsWith(METADATA),
      });
    });
  const declared = [
    ...object[ENGINE_CLASS].properties,
    ...dynamic,
    SCRIPT,
    ...(object[SCRIPT_CLASS]?.listed ?? []),
    ...scripted,
  ];
  return [...declared.map((info) => validated(object, object[ADJUST_PROPERTY](info))), ...kept];
}

/** The type of a value that nothing declares. Its spelling tells a float from an int, and a path from text. */
export function undeclaredType(value: unknown, spelling?: Literal): VariantType {
  const own = typeOf(value);
  if (!spelling) return own;
  const spelled = literalType(spelling);
  const fits =
    spelling.kind === "plain"
      ? typeof spelling.value === typeof value &&
        (typeof value !== "object" || (Array.isArray(value) && Array.isArray(spelling.value)))
      : value === null && spelled === TYPE_OBJECT;
  return fits ? Math.max(own, spelled) : own;
}
