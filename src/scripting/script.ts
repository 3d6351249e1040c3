import { derive } from "../core/changes";
import { emit } from "../core/connections";
import { engineClass } from "../core/declare";
import type { GodotObject } from "../core/godot-object";
import { Node } from "../core/node";
import { NODE } from "../core/node-state";
import { type Attachable, ATTACHMENT, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../core/object-state";
import { guarded } from "../core/owner";
import { Resource } from "../core/resource";
import { attachClass, detachClass } from "./attach";
import { infoOf, isToolClass, type ScriptClass } from "./script-class";

/** One scripting language. TypeScript is the only one that runs; the others' files are kept and shown. */
export interface ScriptLanguage {
  /** The class that a file declares. Throws if it cannot be had, saying why. */
  classOf(path: string): ScriptClass;
  /** Reports why a script that is in use did not load. */
  report(error: unknown): void;
}

/** The exported values of a script that was taken off an object, for undo or a script with the same names. */
const setAside = new WeakMap<GodotObject, Map<string, unknown>>();

/** Ties a script file to the objects that carry it, through every reload. */
export class ScriptBinding implements Attachable {
  /** Each object, and whether the script was attached to it (as opposed to `new` having made it). */
  readonly #carriers = new Map<WeakRef<GodotObject>, boolean>();
  readonly #references = new WeakMap<GodotObject, WeakRef<GodotObject>>();
  readonly #gone = new FinalizationRegistry<WeakRef<GodotObject>>((reference) =>
    this.#carriers.delete(reference),
  );

  constructor(
    readonly script: Script,
    readonly language: ScriptLanguage,
  ) {}

  /** The script's class. If it does not load, undefined, and the script is marked with the reason. */
  tryClass(): ScriptClass | undefined {
    try {
      const scriptClass = this.language.classOf(this.script.resourcePath);
      delete this.script[STATE].missing;
      return scriptClass;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      if (this.script[STATE].missing !== reason) this.language.report(error);
      this.script[STATE].missing = reason;
      return undefined;
    }
  }

  attachTo(object: GodotObject): void {
    this.track(object, true);
    const scriptClass = this.tryClass();
    if (!scriptClass) return;
    for (const [name, value] of setAside.get(object) ?? []) {
      if (infoOf(scriptClass).lookup.has(name) || "_set" in scriptClass.prototype)
        (object[STATE].extras ??= new Map()).set(name, value);
    }
    setAside.delete(object);
    guarded(infoOf(scriptClass).owner, () => attachClass(object, scriptClass));
  }

  detachFrom(object: GodotObject): void {
    this.#carriers.delete(this.#references.get(object)!);
    setAside.set(object, detachClass(object));
  }

  /** The objects that carry the script now. */
  get carriers(): GodotObject[] {
    return [...this.#carriers.keys()].flatMap((it) => it.deref() ?? []).filter((it) => !it[STATE].freed);
  }

  track(object: GodotObject, wasAttached: boolean): void {
    const reference = this.#references.get(object) ?? new WeakRef(object);
    if (!this.#references.has(object)) this.#gone.register(object, reference);
    this.#references.set(object, reference);
    this.#carriers.set(reference, wasAttached);
  }

  /**
   * Takes the old code off each object that is part of a scene, leaving the exported values stored.
   * The result puts the new code on. What running code made for itself goes with that code instead.
   */
  suspend(): () => void {
    const objects: GodotObject[] = [];
    for (const [reference, wasAttached] of this.#carriers) {
      const object = reference.deref();
      if (
        object &&
        (wasAttached || object instanceof Resource || (object instanceof Node && isOfScene(object)))
      )
        objects.push(object);
      else this.#carriers.delete(reference);
    }
    for (const object of objects) derive(() => unload(object));
    return () => {
      for (const object of objects) {
        if (object[STATE].freed || object.script !== this.script) continue;
        derive(() => this.attachTo(object));
        emit(object, "script_changed");
        object.notifyPropertyListChanged();
      }
    };
  }
}

function isOfScene(node: Node): boolean {
  return !!node.owner || node[NODE].hadOwner;
}

function unload(object: GodotObject): void {
  const wasRunning = object[SCRIPT_CLASS] && !object[STATE].inert;
  for (const [name, value] of detachClass(object)) (object[STATE].extras ??= new Map()).set(name, value);
  if (!wasRunning || !(object instanceof Node) || object[STATE].freed) return;
  for (const child of object.getChildren()) if (!child.owner) child.free();
}

/** A file of code that extends a node or a resource. */
@engineClass({ abstract: true })
export class Script extends Resource {
  /** Absent on a script that is missing, or built into a scene. */
  [ATTACHMENT]: ScriptBinding | undefined;

  /** A new object of the script's class. It is live, with or without `@tool`. */
  new<Kind extends GodotObject = GodotObject>(...args: unknown[]): Kind {
    const scriptClass = this[ATTACHMENT]?.tryClass();
    if (!scriptClass) throw new Error(this[STATE].missing ?? "This script has no code that Pozzo runs.");
    return new scriptClass(...args) as Kind;
  }

  /** Whether the script loads. */
  canInstantiate(): boolean {
    return !!this[ATTACHMENT]?.tryClass();
  }

  /** Whether its class has `@tool`. */
  isTool(): boolean {
    const scriptClass = this[ATTACHMENT]?.tryClass();
    return !!scriptClass && isToolClass(scriptClass);
  }

  /** The built-in class that it extends, or nothing if it does not load. */
  getInstanceBaseType(): string {
    return (this[ATTACHMENT]?.tryClass()?.prototype as GodotObject | undefined)?.[ENGINE_CLASS].name ?? "";
  }
}
