import { TYPE_BOOL } from "../variant/variant-type";
import { quietly } from "./changes";
import { addLineage } from "./class-lineage";
import type { GodotObject } from "./godot-object";
import { camelCase, snakeCase } from "./names";
import { type ClassInfo, ENGINE_CLASS } from "./object-state";
import { writeProperty } from "./property-access";
import { describeProperty, type PropertyInfo, type PropertyOptions } from "./property-info";
import { declaredSignals } from "./signal-info";
import { membersOf } from "./user-code";

/** How a built-in property is declared. */
export interface EnginePropertyOptions extends PropertyOptions {
  /** A view of other properties, as `position` is of `transform`. It is not saved, and only they announce. */
  alias?: boolean;
  /** Godot's accessor methods, where they are not `set<Name>` and `get<Name>` or `is<Name>`. */
  setter?: string;
  getter?: string;
  /** Runs before another value is written. It may refuse by throwing, and what it changes is undone with the write. */
  before?(object: never, value: never, name: string): void;
}

interface Declared {
  info: PropertyInfo;
  options: EnginePropertyOptions;
}

const engineClasses = new Map<string, ClassInfo>();
// Member decorators run just before their class's, which takes what they leave here.
let pending: Declared[] = [];

/** The built-in classes by name. */
export const ENGINE_CLASSES: ReadonlyMap<string, ClassInfo> = engineClasses;

/**
 * Declares a property of a built-in class, on an `accessor` field or on the getter of a pair.
 * The build supplies the last two arguments from the type annotation and the doc comment.
 */
export function property(options: EnginePropertyOptions = {}, annotation = "unknown", description = "") {
  return (_target: unknown, context: ClassAccessorDecoratorContext | ClassGetterDecoratorContext): void => {
    const member = String(context.name);
    const stored = options.stored ?? !options.alias;
    const name = options.name ?? snakeCase(member);
    const info = describeProperty(name, annotation, { ...options, stored }, { member, description });
    pending.push({ info, options });
  };
}

/** Declares a built-in class. The build supplies its name, doc comment and callbacks. */
export function engineClass(
  options: { abstract?: boolean; name?: string } = {},
  className = "",
  description = "",
  callbacks = "",
) {
  return (target: abstract new (...args: never[]) => GodotObject): void => {
    const name = options.name ?? className;
    const prototype = target.prototype as GodotObject;
    const parent = prototype[ENGINE_CLASS] as ClassInfo | undefined;
    const declared = pending;
    pending = [];
    for (const one of declared) install(prototype, one);
    const own = declared.map(({ info }) => ({ ...info, category: name }));
    const signals = declaredSignals(target, parent);
    const info = describeClass(target as new () => GodotObject, parent, own, { name, description, signals });
    Object.defineProperty(prototype, ENGINE_CLASS, {
      value: Object.assign(info, {
        isAbstract: options.abstract,
        virtuals: [...info.virtuals, ...callbacks.split(" ").filter(Boolean)],
      }),
    });
    engineClasses.set(name, info);
    if (parent) addLineage(name, parent.name);
  };
}

/** Describes a class. Its defaults are read from a throwaway object when they are first needed. */
export function describeClass(
  construct: new () => GodotObject,
  parent: ClassInfo | undefined,
  own: readonly PropertyInfo[],
  facts: Pick<ClassInfo, "name" | "description" | "signals" | "owner" | "beforeReady">,
  makeSample: () => GodotObject | undefined = () => new construct(),
): ClassInfo {
  const inherited = (parent?.properties ?? []).filter(({ name }) => !own.some((info) => info.name === name));
  const properties = [...inherited, ...own];
  let defaults: Map<string, unknown> | undefined;
  return {
    ...facts,
    parent,
    construct,
    virtuals: parent?.virtuals ?? [],
    properties,
    lookup: new Map(properties.flatMap((info) => [[info.member, info] as const, [info.name, info] as const])),
    get defaults() {
      if (defaults) return defaults;
      const sample = quietly(makeSample);
      return (defaults = new Map(
        sample && properties.map(({ name, member }) => [name, membersOf(sample)[member]]),
      ));
    },
  };
}

/** Makes an accessor check and announce what is written to it. */
export function announceWrites(
  prototype: object,
  info: PropertyInfo,
  { get, set }: PropertyDescriptor,
  before?: EnginePropertyOptions["before"],
): void {
  Object.defineProperty(prototype, info.member, {
    configurable: true,
    get,
    set(this: GodotObject, value: unknown) {
      writeProperty(this, info, value, get!, set!, before);
    },
  });
}

function install(prototype: object, { info, options }: Declared): void {
  const { member } = info;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, member)!;
  if (descriptor.set && !options.alias) announceWrites(prototype, info, descriptor, options.before);
  const define = (name: string, value: (this: object, value: unknown) => unknown): void => {
    if (!Object.hasOwn(prototype, name))
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  };
  define(options.getter ?? camelCase(`${info.type === TYPE_BOOL ? "is" : "get"}_${member}`), function () {
    return membersOf(this)[member];
  });
  if (!descriptor.set) return;
  define(options.setter ?? camelCase(`set_${member}`), function (value) {
    membersOf(this)[member] = value;
  });
}
