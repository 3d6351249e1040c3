import { isKnownClass, lineageOf } from "../core/class-lineage";
import { Listeners } from "../core/listeners";
import { pushWarning } from "../core/log";
import type { FileIndex } from "../project/file-index";
import { isScriptPath, isTestPath } from "../project/paths";
import { resolveImport } from "../project/references";
import type { ExportedClass } from "./compiled";
import type { ModuleLoader } from "./module-loader";

/** A script whose class has `@globalClass`. */
export interface GlobalClass {
  readonly name: string;
  readonly path: string;
  /** Its name, those of the global classes that it extends, and then the built-in ones. */
  readonly ancestry: readonly string[];
  readonly description: string;
  readonly isAbstract: boolean;
  /** The path of its `@icon`, or of the nearest one above it. */
  readonly icon: string | undefined;
}

/** The project's global classes. They are read from the compiled scripts, none of which is run for it. */
export class GlobalClasses {
  readonly changed = new Listeners();
  /** The array is replaced, never changed. */
  all: readonly GlobalClass[] = [];
  readonly #files: FileIndex;
  readonly #modules: ModuleLoader;
  /** What each script last said when it compiled, so that a slip of the pen does not take its class away. */
  readonly #known = new Map<string, ExportedClass | undefined>();
  #warnings: string[] = [];

  constructor(files: FileIndex, modules: ModuleLoader) {
    this.#files = files;
    this.#modules = modules;
  }

  named(name: string): GlobalClass | undefined {
    return this.all.find((it) => it.name === name);
  }

  /** Looks at the scripts again. */
  refresh(): void {
    const found = new Map<string, GlobalClass>();
    const warnings: string[] = [];
    for (const { path, text } of this.#files.entries) {
      if (!isScriptPath(path) || !text?.includes("globalClass") || !this.#modules.isPrepared(path)) continue;
      const global = this.#describe(path);
      if (!global) continue;
      const { name } = global;
      const taker = isKnownClass(name) ? "a built-in class" : found.get(name)?.path;
      if (name && !taker) found.set(name, global);
      else
        warnings.push(
          `${path}: ${name ? `The global class name "${name}" is taken by ${taker}.` : "A global class needs a name."}`,
        );
    }
    for (const warning of warnings) if (!this.#warnings.includes(warning)) pushWarning(warning);
    this.#warnings = warnings;
    const all = [...found.values()].sort(
      (a, b) => a.ancestry.length - b.ancestry.length || a.name.localeCompare(b.name),
    );
    if (JSON.stringify(all) === JSON.stringify(this.all)) return;
    this.all = all;
    this.changed.notify();
  }

  /** A script's class and the script classes above it, with the built-in class that the last extends. */
  chainOf(path: string): { classes: (ExportedClass & { path: string })[]; builtIn: string | undefined } {
    const classes: (ExportedClass & { path: string })[] = [];
    for (let at: string | undefined = path; at && !classes.some((it) => it.path === at);) {
      const exported = this.#exportOf(at);
      if (!exported) break;
      classes.push({ ...exported, path: at });
      const { name, from } = exported.base;
      if (!from || from.startsWith("pozzo"))
        return { classes, builtIn: isKnownClass(name) ? name : undefined };
      at = resolveImport(this.#files, at, from);
    }
    return { classes, builtIn: undefined };
  }

  /** The path of the `@icon` of a script's class, or of the nearest one above it. */
  iconOf(path: string): string | undefined {
    const holder = this.chainOf(path).classes.find(({ icon }) => icon);
    return holder && this.#files.resolve(holder.icon!, holder.path);
  }

  #describe(path: string): GlobalClass | undefined {
    const { classes, builtIn } = this.chainOf(path);
    const [own] = classes;
    if (!own?.isGlobal || !builtIn || this.#files.isTemplate(path) || isTestPath(path)) return undefined;
    const ancestry = [
      ...classes.filter(({ isGlobal }) => isGlobal).map(({ name }) => name),
      ...lineageOf(builtIn),
    ];
    const { name, description, isAbstract } = own;
    return { name, path, ancestry, description, isAbstract, icon: this.iconOf(path) };
  }

  #exportOf(path: string): ExportedClass | undefined {
    if (!isScriptPath(path)) return undefined;
    try {
      this.#known.set(path, this.#modules.codeOf(path).exported);
    } catch {
      // Whoever uses the script is told why it does not compile.
    }
    return this.#known.get(path);
  }
}
