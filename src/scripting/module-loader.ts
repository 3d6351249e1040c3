import { isKnownClass } from "../core/class-lineage";
import { type Dispose, Listeners } from "../core/listeners";
import { Owner } from "../core/owner";
import { FileError, messageOf } from "../format/problem";
import type { FileIndex } from "../project/file-index";
import { extensionOf, isScriptPath } from "../project/paths";
import { resolveImport } from "../project/references";
import { type Compiled, type Compiler, GUARD, RUNTIME } from "./compiled";
import { LoopGuard } from "./loop-guard";
import { libraryAsModule, refuseOtherNames } from "./missing-exports";
import { createRuntime, ownedGlobals } from "./module-runtime";
import { SourceLocations } from "./source-locations";

/** What scripts need from the page or process that runs them. */
export interface ScriptHost {
  readonly compiler: Compiler;
  /** The modules that are imported by bare name, such as `pozzo` and `react`. */
  readonly libraries: Readonly<Record<string, object>>;
  /** More such modules, which answer for any name by themselves. */
  readonly standIns?: Readonly<Record<string, object>>;
  /** What scripts see as `window`, and whose timers they use. */
  readonly window: object;
  /** What scripts see as `document`. */
  readonly document: object;
  /** Applies an imported stylesheet. */
  addStyle(css: string): Dispose;
}

/** What the compiler makes of an `import` statement. */
export const COMPILED_IMPORT = /^(?:(?:const|var) \w+ = (?:\w+\()?)?require\((["'])(.+?)\1\)/gm;

/** What the compiler makes of a class's #private member. */
const PRIVATE_STORE = /\b(_\w+) = (new Weak(Map|Set)\(\))/g;
const KEEP = "__keepPrivate";

interface Module {
  readonly exports: Record<string, unknown>;
  readonly owner: Owner;
  readonly guard: LoopGuard;
  /** The files that it imported or preloaded, whether or not they exist. */
  readonly uses: Set<string>;
  /** What its evaluation threw. It is thrown again at each import, until the module is unloaded. */
  failure?: { error: unknown };
}

/** Evaluates compiled scripts. Unlike `import()`, it can let go of a module, so reloading leaks nothing. */
export class ModuleLoader {
  readonly locations = new SourceLocations();
  /** Notified when a module has been evaluated. */
  readonly evaluated = new Listeners<[path: string, exports: Record<string, unknown>]>();
  /** Where old code runs on beside new, gives the one store that all versions of a #private member share. */
  keepPrivate: ((key: string, store: WeakMap<object, unknown> | WeakSet<object>) => object) | undefined;
  readonly #files: FileIndex;
  readonly #host: ScriptHost;
  readonly #libraries: ReadonlyMap<string, object>;
  readonly #compiled = new Map<string, { text: string; result: Compiled }>();
  readonly #prepared = new Set<string>();
  readonly #modules = new Map<string, Module>();

  constructor(files: FileIndex, host: ScriptHost) {
    this.#files = files;
    this.#host = host;
    this.#libraries = new Map([
      ...Object.entries(host.libraries).map(
        ([name, library]) => [name, libraryAsModule(name, library, host.libraries)] as const,
      ),
      ...Object.entries(host.standIns ?? {}),
    ]);
  }

  /** Compiles scripts, so that `require` can have them at once. */
  async prepare(paths: Iterable<string>): Promise<void> {
    const scripts = [...paths].filter(isScriptPath);
    for (const path of scripts) this.#prepared.add(path);
    if (this.#host.compiler.isImmediate) return;
    const compileOne = async (path: string): Promise<void> => {
      // The file may change again while it is being compiled.
      for (
        let text;
        (text = this.#files.text(path)) !== undefined && text !== this.#compiled.get(path)?.text;
      ) {
        this.#compiled.set(path, { text, result: await this.#host.compiler.compile({ path, text }) });
      }
    };
    await Promise.all(scripts.map(compileOne));
  }

  /** Whether a script has been through `prepare`. */
  isPrepared(path: string): boolean {
    return this.#prepared.has(path);
  }

  /** A script's code. Throws a `FileError` if it does not compile. */
  codeOf(path: string): Compiled {
    if (this.#files.isTemplate(path))
      throw FileError.about(path, "The file is in a folder of script templates, so it is not run.");
    const source = this.#files.source(path);
    const { compiler } = this.#host;
    if (compiler.isImmediate && this.#compiled.get(path)?.text !== source.text) {
      this.#compiled.set(path, { text: source.text, result: compiler.compile(source) as Compiled });
    }
    const result = this.#compiled.get(path)?.result;
    if (!result)
      throw FileError.about(path, "The script is not compiled yet. Import it, or name it in preload.");
    if (result.errors.length) throw new FileError(result.errors[0]);
    return result;
  }

  /** Throws if one of these modules, or one that they import, would fail for a missing import or bad JSON. Runs nothing. */
  checkImports(paths: readonly string[]): void {
    const found = new Set(paths);
    for (const path of found) {
      const source = this.#files.source(path);
      if (extensionOf(path) === "json") parseJson(path, source.text);
      if (!isScriptPath(path)) continue;
      for (const [, , specifier] of this.codeOf(path).code.matchAll(COMPILED_IMPORT)) {
        try {
          if (!this.#libraries.has(specifier)) found.add(this.#resolve(path, specifier));
        } catch (error) {
          throw FileError.at(source, Math.max(0, source.text.indexOf(specifier)), messageOf(error));
        }
      }
    }
  }

  /** A module's exports. It is evaluated on first use. */
  require(path: string): Record<string, unknown> {
    let module = this.#modules.get(path);
    if (!module) {
      this.#modules.set(path, (module = newModule(path)));
      try {
        this.#evaluate(path, module);
        this.evaluated.notify(path, module.exports);
      } catch (error) {
        module.failure = { error };
        module.owner.dispose();
      }
    }
    if (module.failure) throw module.failure.error;
    return module.exports;
  }

  /**
   * Evaluates a script that no reload touches, such as a test, and whose imports always give the code that is loaded
   * now. The result stops it, and gives back what it acquired.
   */
  runApart(path: string): Dispose {
    const module = newModule(path);
    const current = (target: string): object => {
      this.require(target);
      return new Proxy({}, { get: (_, name: string) => this.require(target)[name] });
    };
    const stop = (): void => {
      module.guard.isStopped = true;
      module.owner.dispose();
    };
    try {
      this.#evaluate(path, module, current);
      return stop;
    } catch (error) {
      stop();
      throw error;
    }
  }

  /**
   * Evaluates a loaded module afresh, and has those that imported it see the new exports. What a script's old code
   * acquired goes on. If the new code throws, so does this, and the old module stays.
   */
  replace(path: string): Record<string, unknown> {
    const old = this.#modules.get(path)!;
    this.#modules.delete(path);
    try {
      const exports = this.require(path);
      for (const name of Object.keys(exports))
        Reflect.defineProperty(old.exports, name, {
          enumerable: true,
          configurable: true,
          get: () => this.require(path)[name],
          set: (value) => Reflect.set(this.require(path), name, value),
        });
      if (!isScriptPath(path)) old.owner.dispose();
      return exports;
    } catch (error) {
      this.#modules.set(path, old);
      throw error;
    }
  }

  /** The paths of the modules that have been evaluated, or have failed to be. */
  get loaded(): string[] {
    return [...this.#modules.keys()];
  }

  /** The modules whose evaluation failed. */
  get failed(): string[] {
    return this.loaded.filter((path) => this.#modules.get(path)!.failure);
  }

  /** These paths, and every loaded module that uses one of them, however indirectly. */
  withDependents(paths: Iterable<string>): Set<string> {
    const found = new Set(paths);
    for (const path of found)
      for (const [other, { uses }] of this.#modules) if (uses.has(path)) found.add(other);
    return found;
  }

  /** Keeps a module's async functions from going on. It must then be unloaded. False if it is not loaded. */
  stop(path: string): boolean {
    const module = this.#modules.get(path);
    if (module) module.guard.isStopped = true;
    return !!module;
  }

  /** Lets go of modules, and of all that their code acquired. */
  unload(paths: ReadonlySet<string>): void {
    for (const [path, { owner }] of [...this.#modules].reverse()) {
      if (!paths.has(path)) continue;
      this.#modules.delete(path);
      owner.dispose();
    }
  }

  #evaluate(path: string, module: Module, load = (target: string): object => this.require(target)): void {
    const { text } = this.#files.source(path);
    const extension = extensionOf(path);
    if (extension === "css") return void module.owner.hold(this.#host.addStyle(text));
    if (extension === "json") {
      const data = parseJson(path, text);
      return void Object.assign(module.exports, Array.isArray(data) ? {} : data, {
        __esModule: true,
        default: data,
      });
    }
    if (!isScriptPath(path))
      throw FileError.about(
        path,
        "Only scripts, .json and .css can be imported. Use preload for a resource.",
      );
    const compiled = this.codeOf(path);
    const use = (target: string): string => (module.uses.add(target), target);
    const home = { owner: module.owner, builtInBaseOf: (name: string) => this.#builtInBaseOf(name) };
    const scope = {
      ...ownedGlobals(module.owner, this.#host.window),
      window: this.#host.window,
      document: this.#host.document,
      exports: module.exports,
      require: (specifier: string) =>
        this.#libraries.get(specifier) ?? load(use(this.#resolve(path, specifier))),
      [RUNTIME]: createRuntime(home, (named) => this.#files.resolve(named, path), this.locations),
      [GUARD]: module.guard,
      [KEEP]: (name: string, store: WeakSet<object>) => this.keepPrivate!(`${path} ${name}`, store),
    };
    const code = this.keepPrivate
      ? compiled.code.replace(PRIVATE_STORE, `$1 = ${KEEP}("$1 $3", $2)`)
      : compiled.code;
    // The inner function lets a script declare a name that the scope has too.
    const body = `return (function () {\n${code}\n})();\n${this.locations.register(path, text, compiled, !!this.keepPrivate)}`;
    let run: (...values: unknown[]) => void;
    try {
      run = new Function(Object.keys(scope).join(), body) as typeof run;
    } catch (error) {
      throw FileError.about(
        path,
        `${messageOf(error)}. Note that a script cannot use await or import.meta outside a function.`,
      );
    }
    run(...Object.values(scope));
    refuseOtherNames(module.exports, path);
  }

  #resolve(from: string, specifier: string): string {
    if (specifier === "pozzo/test")
      throw new Error('Only a test can import "pozzo/test". Run a plugin\'s tests with: pozzo test DIR');
    if (!/^(\.\.?\/|res:\/\/)/.test(specifier)) {
      const offered = [...this.#libraries.keys()].filter((name) => !name.includes("jsx")).join(", ");
      throw new Error(
        `Cannot import "${specifier}". Scripts can import ${offered}, and files by a path such as "./helper".`,
      );
    }
    const path = resolveImport(this.#files, from, specifier);
    if (!path)
      throw new Error(
        `Cannot import "${specifier}". ${this.#files.whyUnreadable(this.#files.resolve(specifier, from))}`,
      );
    return path;
  }

  /** Reads the sources, since a class that is only used as a type is never evaluated. */
  #builtInBaseOf(className: string, depth = 0): string | undefined {
    if (isKnownClass(className)) return className;
    if (depth > 16 || !/^\w+$/.test(className)) return undefined;
    const pattern = new RegExp(`\\bclass\\s+${className}\\s+extends\\s+(?:\\w+\\.)?(\\w+)`);
    for (const { path, text = "" } of this.#files.entries) {
      const base = isScriptPath(path) && pattern.exec(text)?.[1];
      if (base) return this.#builtInBaseOf(base, depth + 1);
    }
    return undefined;
  }
}

function newModule(path: string): Module {
  return { exports: {}, owner: new Owner(path, path), guard: new LoopGuard(), uses: new Set() };
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    throw FileError.at({ path, text }, offset, messageOf(error));
  }
}
