import type { StringName } from "../variant/variant-type";
import { inherits, lineageOf } from "./class-lineage";
import { ENGINE_CLASSES } from "./declare";
import { GodotObject } from "./godot-object";
import { STATE } from "./object-state";
import type { PropertyInfo } from "./property-info";

/** Answers questions about the built-in classes, by name. */
export const ClassDB = {
  /** Whether Pozzo has a class. */
  classExists: (name: StringName): boolean => ENGINE_CLASSES.has(name),

  /** Whether a class exists and is more than a base for others. */
  canInstantiate: (name: StringName): boolean =>
    ENGINE_CLASSES.has(name) && !ENGINE_CLASSES.get(name)!.isAbstract,

  /** A new object of a class. */
  instantiate<Kind extends GodotObject = GodotObject>(name: StringName): Kind {
    if (!ClassDB.canInstantiate(name)) throw new Error(`"${name}" is not a class that can be instantiated.`);
    return new (ENGINE_CLASSES.get(name)!.construct)() as Kind;
  },

  /** The names of all classes, sorted. */
  getClassList: (): string[] => [...ENGINE_CLASSES.keys()].sort(),

  /** The class that a class extends, or nothing. */
  getParentClass: (name: StringName): StringName => ENGINE_CLASSES.get(name)?.parent?.name ?? "",

  /** Whether a class is `base` or extends it. */
  isParentClass: (name: StringName, base: StringName): boolean => inherits(name, base),

  /** The names of all classes that extend `base`. */
  getInheritersFromClass: (base: StringName): string[] =>
    ClassDB.getClassList().filter((name) => name !== base && inherits(name, base)),

  /** Describes a class's properties, with or without those that it inherits. */
  classGetPropertyList: (name: StringName, noInheritance = false): PropertyInfo[] =>
    (ENGINE_CLASSES.get(name)?.properties ?? []).filter(
      ({ category }) => !noInheritance || category === name,
    ),

  /** The value that a property has on a new object, or null. */
  classGetPropertyDefaultValue(name: StringName, property: string): unknown {
    const info = ENGINE_CLASSES.get(name);
    return info?.defaults.get(info.lookup.get(property)?.name ?? property) ?? null;
  },
};

/**
 * An object for a class that a file names. If Pozzo lacks the class, it is a placeholder that keeps the
 * name and acts as the nearest ancestor that Pozzo has, or as `fallback` if that is not of the kind `base`.
 */
export function createForFile(name: string, base: "Node" | "Resource", fallback: string = base): GodotObject {
  const known =
    inherits(name, base) &&
    (ENGINE_CLASSES.has(name) ? name : lineageOf(name).find((ancestor) => ENGINE_CLASSES.has(ancestor)));
  const object = new (ENGINE_CLASSES.get(known || fallback)?.construct ?? GodotObject)();
  if (known !== name) object[STATE].className = name;
  return object;
}

/** Whether an object stands in for a class that Pozzo lacks. */
export function isPlaceholder(object: GodotObject): boolean {
  return object[STATE].className !== undefined;
}
