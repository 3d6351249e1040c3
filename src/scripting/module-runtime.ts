import { GodotObject } from "../core/godot-object";
import type { Owner } from "../core/owner";
import { Acquirer, bound, boundPrivate } from "./acquirer";
import { notesOf } from "./decorators";
import { HOST_CALLS } from "./routed-calls";
import { type ClassFacts, type ClassHome, defineScriptClass, type ScriptClass } from "./script-class";
import type { SourceLocations } from "./source-locations";

/** What the compiler's additions call. Each evaluation of a module has its own. */
export interface ModuleRuntime {
  via(target: object | null | undefined): Acquirer | undefined;
  bound(object: object, name: string): unknown;
  boundPrivate(object: object, value: unknown): unknown;
  /** The full path of a file that the module preloads. */
  locate(path: string): string;
  /** Gives back a value that is about to be thrown or to reject a promise. */
  thrown(value: unknown): unknown;
  define(facts: string): (target: ScriptClass, context: ClassDecoratorContext) => void;
}

/** The runtime of a module. */
export function createRuntime(
  home: ClassHome,
  locate: (path: string) => string,
  locations: SourceLocations,
): ModuleRuntime {
  return {
    via: (target) =>
      target === null || target === undefined
        ? undefined
        : new Acquirer(home.owner, Object(target) as object),
    bound,
    boundPrivate,
    locate,
    thrown: (value) => (locations.noteThrown(value), value),
    define: (facts) => (target, context) => {
      if (target.prototype instanceof GodotObject)
        defineScriptClass(target, JSON.parse(facts) as ClassFacts, notesOf(context), home);
    },
  };
}

/** The global functions that a module sees in place of the host's, which are never patched. */
export function ownedGlobals(owner: Owner, host: object): Record<string, unknown> {
  const acquirer = new Acquirer(owner, host);
  return Object.fromEntries(HOST_CALLS.map((name) => [name, acquirer[name].bind(acquirer)]));
}
