import { inherits, isKnownClass } from "../core/class-lineage";
import { announceWrites, describeClass } from "../core/declare";
import { CONSTRUCTED, GodotObject } from "../core/godot-object";
import { snakeCase } from "../core/names";
import type { Node } from "../core/node";
import { ATTACHMENT, type ClassInfo, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../core/object-state";
import { guarded, type Owner } from "../core/owner";
import { writeProperty } from "../core/property-access";
import {
  PROPERTY_HINT_NODE_TYPE,
  PROPERTY_HINT_RESOURCE_TYPE,
  PROPERTY_HINT_TOOL_BUTTON,
  PROPERTY_USAGE_DEFAULT,
  PROPERTY_USAGE_EDITOR,
  PROPERTY_USAGE_SCRIPT_VARIABLE,
} from "../core/property-hints";
import { describeProperty, type PropertyInfo, type PropertyOptions } from "../core/property-info";
import { signal } from "../core/signal";
import type { SignalFacts } from "../core/signal-info";
import { membersOf } from "../core/user-code";
import { TYPE_NAMES, typeNamed, typeOf, zeroOf } from "../format/value-types";
import { TYPE_ARRAY, TYPE_CALLABLE, TYPE_NIL, TYPE_OBJECT } from "../variant/variant-type";
import type { Notes } from "./decorators";
import { matchVirtuals } from "./virtuals";

/** A class that a script declares, and that extends a built-in one. */
export type ScriptClass = new (...args: unknown[]) => GodotObject;

/** What the compiler reads from a decorated member's source. */
export interface MemberFacts {
  readonly member: string;
  readonly annotation: string;
  readonly description: string;
  /** The enum hint, if the annotation is an enum of the same file or a union of strings. */
  readonly choices?: string;
}

/** What the compiler reads from a class's source. */
export interface ClassFacts {
  readonly name: string;
  readonly description: string;
  readonly members: readonly MemberFacts[];
  /** The fields whose value is `signal()`. */
  readonly signals: readonly SignalFacts[];
}

/** What the module that declares a class supplies. */
export interface ClassHome {
  readonly owner: Owner;
  /** The built-in class that a script class of this name extends, if the project has one. */
  builtInBaseOf(className: string): string | undefined;
}

const toolClasses = new WeakSet<object>();

/** Whether a class itself has `@tool`. */
export function isToolClass(scriptClass: object): boolean {
  return toolClasses.has(scriptClass);
}

/** The description of a script's class. */
export function infoOf(scriptClass: ScriptClass): ClassInfo {
  return (scriptClass.prototype as GodotObject)[SCRIPT_CLASS]!;
}

/** Makes a script's class known to the engine, and gives its exports accessors that announce changes. */
export function defineScriptClass(
  target: ScriptClass,
  facts: ClassFacts,
  notes: Notes,
  home: ClassHome,
): void {
  const prototype = target.prototype as GodotObject;
  if (notes.isTool) toolClasses.add(target);
  const parent = prototype[SCRIPT_CLASS];
  const own: PropertyInfo[] = [];
  const listed: PropertyInfo[] = [];
  const settle: ((sample: GodotObject) => void)[] = [];
  let [category, group] = [facts.name || "Script", ""];

  for (const { member, annotation, description, choices } of facts.members) {
    const { exported, button, startsCategory, startsGroup } = notes.members.get(member) ?? {};
    if (startsCategory !== undefined) [category, group] = [startsCategory, ""];
    group = startsGroup ?? group;
    if (button !== undefined) {
      const options = { hint: PROPERTY_HINT_TOOL_BUTTON, hintString: button, group };
      const usage = PROPERTY_USAGE_EDITOR | PROPERTY_USAGE_SCRIPT_VARIABLE;
      listed.push(
        describeProperty(snakeCase(member), "unknown", options, {
          member,
          category,
          description,
          usage,
          type: TYPE_CALLABLE,
        }),
      );
    }
    if (!exported) continue;
    const clash = prototype[ENGINE_CLASS].lookup.get(member);
    if (clash)
      throw new Error(`"${member}" cannot be exported, since ${clash.category} has a property of that name.`);
    const options: PropertyOptions = { choices, ...exported, group };
    const rest = {
      member,
      category,
      description,
      usage: PROPERTY_USAGE_DEFAULT | PROPERTY_USAGE_SCRIPT_VARIABLE,
    };
    const describe = (type: string): PropertyInfo => describeProperty(snakeCase(member), type, options, rest);
    const declared = withBuiltInElements(describe(annotation || "unknown"), home);
    const isSettled =
      annotation &&
      (declared.type !== TYPE_OBJECT || !declared.className || isKnownClass(declared.className));
    const info = isSettled ? declared : describe("unknown");
    if (!isSettled) {
      settle.push((sample) => {
        const named = declared.className;
        Object.assign(info, describe(inferType(membersOf(sample)[member], named, options, home)));
        // The hint keeps a script class's name, so that the inspector offers only what fits.
        if (named && [PROPERTY_HINT_RESOURCE_TYPE, PROPERTY_HINT_NODE_TYPE].includes(info.hint))
          Object.assign(info, { hintString: named });
      });
    }
    own.push(info);
    listed.push(info);
    const pair = Object.getOwnPropertyDescriptor(prototype, member);
    if (pair && !(pair.get && pair.set))
      throw new Error(`The export "${member}" needs both a getter and a setter.`);
    if (pair) announceWrites(prototype, info, pair);
    else Object.defineProperty(prototype, member, plainAccessor(info));
  }

  // The field's own handle takes the place of this one, which serves objects whose constructor never runs.
  for (const { member } of facts.signals) {
    Object.defineProperty(prototype, member, {
      configurable: true,
      get(this: GodotObject) {
        return signal(this, member);
      },
      set(this: GodotObject, value: unknown) {
        Object.defineProperty(this, member, { value, configurable: true, enumerable: true, writable: true });
      },
    });
  }
  matchVirtuals(prototype, home.owner.path);

  const beforeReady = (node: GodotObject): void => {
    parent?.beforeReady?.(node);
    for (const [member, { nodePath }] of notes.members) {
      if (nodePath !== undefined) membersOf(node)[member] = (node as Node).getNode(nodePath);
    }
  };
  const makeSample = (): GodotObject | undefined => {
    void parent?.defaults;
    const sample = info.properties.length ? guarded(home.owner, () => new target()) : undefined;
    for (const step of sample ? settle : []) step(sample!);
    if (sample) sample[STATE].freed = true;
    return sample;
  };
  const { name, description, signals } = facts;
  const info = describeClass(
    target,
    parent,
    own,
    { name, description, signals, owner: home.owner, beforeReady },
    makeSample,
  );
  const inherited = (parent?.listed ?? []).filter(({ name }) => !listed.some((it) => it.name === name));
  Object.defineProperty(prototype, SCRIPT_CLASS, {
    value: Object.assign(info, { listed: [...inherited, ...listed] }),
  });
  // Only a file's default export is a script resource, so these are not inherited.
  for (const key of [ATTACHMENT, CONSTRUCTED])
    Object.defineProperty(target, key, { value: undefined, configurable: true });
  Object.defineProperty(target, Symbol.hasInstance, { value: hasInstance, configurable: true });
}

/** A script may sit on a subclass of what it extends, and then its own prototype is not in the object's chain. */
function hasInstance(this: ScriptClass, value: unknown): boolean {
  if (!(value instanceof GodotObject)) return false;
  for (let info = value[SCRIPT_CLASS]; info; info = info.parent) if (info.construct === this) return true;
  return Object.prototype.isPrototypeOf.call(this.prototype, value);
}

/** A collection of a script's class is typed, in files, by the built-in class that this extends. An array's hint keeps the name. */
function withBuiltInElements(info: PropertyInfo, home: ClassHome): PropertyInfo {
  const isOwn = (name: string): boolean => typeNamed(name) === undefined && !isKnownClass(name);
  if (!info.elementTypes.some(isOwn)) return info;
  const elementTypes = info.elementTypes.map((name) =>
    isOwn(name) ? (home.builtInBaseOf(name) ?? "Variant") : name,
  );
  if (elementTypes.every((name) => name === "Variant")) return { ...info, elementTypes: [] };
  if (info.type !== TYPE_ARRAY) return { ...info, elementTypes };
  const hint = inherits(elementTypes[0], "Node") ? PROPERTY_HINT_NODE_TYPE : PROPERTY_HINT_RESOURCE_TYPE;
  return { ...info, elementTypes, hint, hintString: info.elementTypes[0] };
}

/** The type of an export whose annotation is absent, or names something that only the script knows. */
function inferType(value: unknown, named: string, options: PropertyOptions, home: ClassHome): string {
  if (typeof value === "number") return named || options.choices || options.flags ? "int" : "float";
  const type = typeOf(value);
  if (type !== TYPE_NIL && type !== TYPE_OBJECT) return TYPE_NAMES[type];
  return (
    (named && home.builtInBaseOf(named)) || (value instanceof GodotObject ? value.getClass() : "unknown")
  );
}

/** An export that is only a stored value. */
export function plainAccessor(info: PropertyInfo): PropertyDescriptor {
  function get(this: GodotObject): unknown {
    return this[STATE].scriptValues?.get(info.name);
  }
  function store(this: GodotObject, value: unknown): void {
    (this[STATE].scriptValues ??= new Map()).set(info.name, value);
  }
  return {
    configurable: true,
    get,
    set(this: GodotObject, value: unknown) {
      const given = value === undefined ? zeroOf(info.type) : value;
      // A field's first value is its initialiser's, which is no edit.
      if (this[STATE].scriptValues?.has(info.name)) writeProperty(this, info, given, get, store);
      else store.call(this, given);
    },
  };
}
