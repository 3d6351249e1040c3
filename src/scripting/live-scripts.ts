import { quietly } from "../core/changes";
import { emit } from "../core/connections";
import type { GodotObject } from "../core/godot-object";
import { pushWarning } from "../core/log";
import { Node } from "../core/node";
import { updateProcessing } from "../core/node-lifecycle";
import { ATTACHMENT, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../core/object-state";
import { guarded, reportFault } from "../core/owner";
import { Signal } from "../core/signal";
import { membersOf } from "../core/user-code";
import { sameValue } from "../format/value-types";
import { isScriptPath } from "../project/paths";
import type { Project } from "../project/project";
import { CanvasItem } from "../scene/2d/canvas-item";
import { prototypeFor } from "./attach";
import type { ScriptHost } from "./module-loader";
import type { Script } from "./script";
import { infoOf, type ScriptClass } from "./script-class";
import { Scripts } from "./scripts";

type Class = abstract new (...args: never[]) => object;
/** Where compiled code keeps a #private field's values, or the objects that may call #private methods. */
type PrivateStore = WeakMap<object, unknown> | WeakSet<object>;
/** An object's fields, by name or by their private store. */
type Fields = Map<string | PrivateStore, unknown>;

/**
 * A running game's scripts. Saving one changes the code of the objects that carry it and nothing else: they keep their
 * fields, children, connections and tweens, and get no `_ready`.
 */
export class LiveScripts extends Scripts {
  readonly #privates = new Map<string, PrivateStore>();
  /** The file that declares each exported class, and its static fields as that file left them. */
  readonly #origins = new WeakMap<Class, { path: string; statics: Record<string, unknown> }>();

  constructor(project: Project, host: ScriptHost) {
    super(project, host);
    this.modules.keepPrivate = (key, store) =>
      this.#privates.get(key) ?? (this.#privates.set(key, store), store);
    this.modules.evaluated.add((path, exports) => {
      for (const made of Object.values(exports).filter(isClass))
        if (!this.#origins.has(made)) this.#origins.set(made, { path, statics: { ...made } });
    });
  }

  override reload(paths: Iterable<string>): void {
    const { modules } = this;
    const running = new Set(modules.loaded.filter((path) => !modules.failed.includes(path)));
    const changed = [...paths];
    // Code that never ran has nothing to keep, and its nodes still need their `_ready`.
    const others = changed.filter((path) => !running.has(path));
    const waiting = new Set(changed.filter((path) => running.has(path)));
    for (const path of waiting) {
      const before = this.#classesOf(path);
      const heirs = [...running].filter(
        (other) =>
          other !== path &&
          this.#classesOf(other).some((made) =>
            before.some((base) => Object.prototype.isPrototypeOf.call(base, made)),
          ),
      );
      try {
        this.#swap(path);
        // Each goes after its base, even if it has had its turn.
        for (const heir of heirs) {
          waiting.delete(heir);
          waiting.add(heir);
        }
      } catch (error) {
        reportFault(error);
      }
    }
    if (others.length) super.reload(others);
  }

  #classesOf(path: string): Class[] {
    return Object.values(this.modules.require(path))
      .filter(isClass)
      .filter((made) => this.#origins.get(made)?.path === path);
  }

  #swap(path: string): void {
    const old = { ...this.modules.require(path) };
    const script = isScriptPath(path) ? (old.default as { [ATTACHMENT]?: Script })?.[ATTACHMENT] : undefined;
    const carriers = script?.resourcePath === path ? script[ATTACHMENT]!.carriers : [];
    // Read first, since a constructor that runs for a sample may write to them.
    const statics = new Map(this.#classesOf(path).map((made) => [made, { ...made }]));
    const initial = carriers.length ? this.#initialFieldsOf(old.default as ScriptClass) : undefined;
    const next = this.modules.replace(path);
    const scriptClass = carriers.length ? script![ATTACHMENT]!.tryClass() : undefined;
    const pairs = Object.entries(old).flatMap(([name, before]) => {
      const after = name in next ? next[name] : undefined;
      return isClass(before) && isClass(after) && statics.has(before) ? [[before, after] as const] : [];
    });
    for (const [before, after] of pairs) forward(before, after);
    if (scriptClass) for (const object of carriers) this.#recode(object, scriptClass, initial);
    for (const [before, after] of pairs) {
      const [was, first] = [before, after].map((made) => this.#origins.get(made)!.statics);
      for (const [name, value] of Object.entries(statics.get(before)!))
        if (!isRetuned(value, was[name], first[name])) membersOf(after)[name] = value;
    }
  }

  #recode(object: GodotObject, scriptClass: ScriptClass, before: Fields | undefined): void {
    const { owner, beforeReady } = infoOf(scriptClass);
    if (!object.isClass((scriptClass.prototype as GodotObject)[ENGINE_CLASS].name))
      return pushWarning(`${owner!.path} extends another class now. Run the game again.`);
    const own = this.#fieldsOf(object);
    Object.setPrototypeOf(object, prototypeFor(scriptClass, object[ENGINE_CLASS], false));
    guarded(owner, () => {
      let hasNew = false;
      // Each object has a sample of its own, so that no two share an array.
      for (const [key, value] of this.#initialFieldsOf(scriptClass) ?? []) {
        // These two are tied to the sample. A signal needs no field.
        if (value instanceof Signal) continue;
        if (typeof value === "function" && !isClass(value)) {
          if (!own.has(key))
            pushWarning(`A new field of ${owner!.path} holds a function. Run the game again.`);
        } else if (!own.has(key) || (before && isRetuned(own.get(key), before.get(key), value))) {
          hasNew ||= !own.has(key);
          setField(object, key, value);
        }
      }
      if (!hasNew || !(object instanceof Node) || !object.isNodeReady()) return;
      // For a new `@onready` field. The others may have been given something else since.
      const kept = Object.entries(object).filter(([name]) => own.has(name));
      try {
        beforeReady?.(object);
      } finally {
        Object.assign(object, Object.fromEntries(kept));
      }
    });
    if (object instanceof Node) updateProcessing(object);
    if (object instanceof CanvasItem) object.queueRedraw();
    emit(object, "script_changed");
  }

  /** Undefined if the class cannot be made with no arguments. */
  #initialFieldsOf(scriptClass: ScriptClass): Fields | undefined {
    try {
      const sample = quietly(() => new scriptClass());
      const fields = this.#fieldsOf(sample);
      sample[STATE].freed = true;
      return fields;
    } catch {
      return undefined;
    }
  }

  #fieldsOf(object: GodotObject): Fields {
    const fields: Fields = new Map(Object.entries(object));
    for (const { name, member } of object[SCRIPT_CLASS]?.properties ?? [])
      if (object[STATE].scriptValues?.has(name)) fields.set(member, membersOf(object)[member]);
    for (const store of this.#privates.values())
      if (store.has(object)) fields.set(store, store instanceof WeakMap && store.get(object));
    return fields;
  }
}

function isClass(value: unknown): value is Class {
  return typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));
}

/** Whether a field was given another first value in the source, and the game has left the old one as it was. */
function isRetuned(now: unknown, before: unknown, after: unknown): boolean {
  return sameValue(now, before) && !sameValue(before, after);
}

function setField(object: object, key: string | PrivateStore, value: unknown): void {
  if (typeof key === "string") membersOf(object)[key] = value;
  else if (key instanceof WeakMap) key.set(object, value);
  else key.add(object);
}

/** Gives every object of a class the methods of its successor, and has `instanceof` take the two as one. */
function forward(before: Class, after: Class): void {
  const prototype = before.prototype as Record<string, unknown>;
  for (const name of Object.getOwnPropertyNames(prototype)) delete prototype[name];
  Object.setPrototypeOf(prototype, after.prototype as object);
  Object.defineProperty(before, Symbol.hasInstance, {
    configurable: true,
    value(this: Class, value: unknown): boolean {
      return this === before
        ? value instanceof after
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    },
  });
}
