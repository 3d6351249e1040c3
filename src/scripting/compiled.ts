import type { Problem, SourceText } from "../format/problem";
import type { Outline } from "./outline";

/** A script as CommonJS, or the reasons why it does not compile. Plain data, so that it can be cached. */
export interface Compiled {
  readonly code: string;
  /** The source map, as JSON. */
  readonly map: string;
  readonly errors: readonly Problem[];
  readonly exported?: ExportedClass;
  readonly outline?: Outline;
}

/** What the source says of the class that a script exports by default. */
export interface ExportedClass {
  readonly name: string;
  readonly description: string;
  readonly isGlobal: boolean;
  readonly isAbstract: boolean;
  /** The path that `@icon` names, as it is written. */
  readonly icon?: string;
  /** The class that it extends, and the module that this is imported from. */
  readonly base: { readonly name: string; readonly from?: string };
}

/** Turns scripts into code. In Node it can answer at once; in the page a worker does it. */
export interface Compiler {
  compile(source: SourceText): Compiled | Promise<Compiled>;
  /** True if `compile` never returns a promise, so that a script need not be compiled before it is used. */
  readonly isImmediate: boolean;
}

/** The name by which compiled code reaches its `ModuleRuntime`. */
export const RUNTIME = "__pozzo";

/** The name by which compiled code reaches its `LoopGuard`. */
export const GUARD = "__guard";
