import { quietly } from "../core/changes";
import { Engine } from "../core/engine";
import type { GodotObject } from "../core/godot-object";
import { pushWarning } from "../core/log";
import { Node } from "../core/node";
import { readyScript, updateProcessing } from "../core/node-lifecycle";
import { NODE } from "../core/node-state";
import { type ClassInfo, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../core/object-state";
import { guarded } from "../core/owner";
import { declarationOf, METADATA, restoreValue, scriptedValues } from "../core/property-access";
import { callVirtual, hasVirtual, membersOf } from "../core/user-code";
import { messageOf } from "../format/problem";
import { copyValue, sameValue, zeroOf } from "../format/value-types";
import { infoOf, isToolClass, plainAccessor, type ScriptClass } from "./script-class";

// A script is attached by changing the object's prototype, so the object keeps its identity.

const prototypes = new WeakMap<ScriptClass, Map<string, object>>();
const engineFields = new WeakMap<ClassInfo, string[]>();

/** Makes an object an instance of a script's class, and gives its exports the values that were waiting for them. */
export function attachClass(object: GodotObject, scriptClass: ScriptClass): void {
  const base = (scriptClass.prototype as GodotObject)[ENGINE_CLASS].name;
  if (!object.isClass(base))
    throw new TypeError(`The script extends ${base}, so it cannot be attached to a ${object.getClass()}.`);
  const state = object[STATE];
  const { properties, defaults } = infoOf(scriptClass);
  const isInert = Engine.isEditorHint() && !isToolClass(scriptClass);
  Object.setPrototypeOf(object, prototypeFor(scriptClass, object[ENGINE_CLASS], isInert));
  state.inert = isInert;
  try {
    if (isInert)
      state.scriptValues = new Map(
        properties.map(({ name, type }) => [name, copyValue(defaults.get(name)) ?? zeroOf(type)]),
      );
    else quietly(() => constructOn(object, scriptClass));
  } catch (error) {
    strip(object);
    throw error;
  }
  for (const [name, value] of [...(state.extras ?? [])]) {
    if (!declarationOf(object, name)) continue;
    try {
      restoreValue(object, name, value, state.spellings?.get(name));
      state.extras!.delete(name);
    } catch (error) {
      pushWarning(`${String(object)}: ${messageOf(error)} The stored value is kept.`);
    }
  }
  // After the exports, on which the list of a script's other properties often depends.
  for (const [name, value] of hasVirtual(object, "_set") ? [...(state.extras ?? [])] : [])
    if (
      !declarationOf(object, name) &&
      !name.startsWith(METADATA) &&
      callVirtual(object, "_set", name, value)
    )
      state.extras!.delete(name);
  if (!(object instanceof Node) || !object.isInsideTree()) return;
  callVirtual(object, "_enterTree");
  updateProcessing(object);
  if (object[NODE].isReady) readyScript(object);
}

/** Takes a script's class off an object. Gives the exported values that were set, as opposed to defaults. */
export function detachClass(object: GodotObject): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const info = object[SCRIPT_CLASS];
  if (!info) return values;
  const { spellings, extras } = object[STATE];
  // They are read first, since `_exitTree` may take down what a getter reads from.
  for (const { name, member } of info.properties) {
    guarded(info.owner, () => {
      const value = copyValue(membersOf(object)[member]);
      // A stored value that the script refused is among the extras, and a default must not replace it.
      if (!sameValue(value, info.defaults.get(name)) || (spellings?.has(name) && !extras?.has(name)))
        values.set(name, value);
    });
  }
  for (const [name, value] of scriptedValues(object)) values.set(name, value);
  if (object instanceof Node && object.isInsideTree()) callVirtual(object, "_exitTree");
  strip(object);
  if (object instanceof Node) {
    object[NODE].process = object[NODE].physicsProcess = undefined;
    delete object[NODE].inputSwitches;
    updateProcessing(object);
  }
  return values;
}

function strip(object: GodotObject): void {
  const engine = object[ENGINE_CLASS];
  if (!engineFields.has(engine)) engineFields.set(engine, Object.keys(quietly(() => new engine.construct())));
  for (const key of Object.keys(object))
    if (!engineFields.get(engine)!.includes(key)) delete membersOf(object)[key];
  Object.setPrototypeOf(object, engine.construct.prototype as object);
  object[STATE].scriptValues = object[STATE].inert = undefined;
}

/** The script's classes, from the one that extends a built-in class down. */
function chainOf(scriptClass: ScriptClass): ScriptClass[] {
  const chain: ScriptClass[] = [];
  for (
    let at = scriptClass;
    !Object.hasOwn(at.prototype as object, ENGINE_CLASS);
    at = Object.getPrototypeOf(at) as ScriptClass
  )
    chain.unshift(at);
  return chain;
}

/** Runs the constructors and field initialisers of a script on an object that already exists. */
function constructOn(object: GodotObject, scriptClass: ScriptClass): void {
  const [topmost] = chainOf(scriptClass);
  const engine = Object.getPrototypeOf(topmost) as object;
  // `super()` calls whatever the class's parent is at that moment, and takes what it returns as `this`.
  function handOver(): GodotObject {
    Object.setPrototypeOf(topmost, engine);
    return object;
  }
  Object.setPrototypeOf(topmost, Object.setPrototypeOf(handOver, engine) as object);
  try {
    new scriptClass();
  } finally {
    Object.setPrototypeOf(topmost, engine);
  }
}

/** The prototype that an object of a built-in class has while it carries a script. */
export function prototypeFor(scriptClass: ScriptClass, engine: ClassInfo, isInert: boolean): object {
  const known = prototypes.get(scriptClass) ?? new Map<string, object>();
  const key = `${engine.name} ${isInert}`;
  if (known.has(key)) return known.get(key)!;
  let prototype = scriptClass.prototype as GodotObject;
  if (prototype[ENGINE_CLASS] !== engine) {
    // The object is of a subclass of what the script extends: lay the script's classes over that one.
    prototype = chainOf(scriptClass).reduce(
      (below, level) =>
        Object.create(below, Object.getOwnPropertyDescriptors(level.prototype)) as GodotObject,
      engine.construct.prototype as GodotObject,
    );
  }
  if (isInert) {
    const accessors = infoOf(scriptClass).properties.map(
      (info) => [info.member, plainAccessor(info)] as const,
    );
    prototype = Object.create(prototype, Object.fromEntries(accessors)) as GodotObject;
  }
  prototypes.set(scriptClass, known.set(key, prototype));
  return prototype;
}
