import type { ParameterFacts } from "../../../core/signal-info";
import type { FileIndex } from "../../../project/file-index";
import { folderOf, relativePath } from "../../../project/paths";
import { resolveImport } from "../../../project/references";
import type { Binding } from "../../../scripting/outline";
import type { OutlinedScript } from "./outline-of";

/** The names in built-in signals' types that are JavaScript's own. All others come from `pozzo`. */
const GLOBALS = new Set(["Array", "ReadonlyArray", "Map", "ReadonlyMap"]);

/** Collects the imports that a script needs in order to name the types of a signal's parameters. */
export class TypeImports {
  /** The imports to add. */
  readonly needed: Required<Binding>[] = [];
  readonly #files: FileIndex;
  readonly #script: OutlinedScript;

  constructor(files: FileIndex, script: OutlinedScript) {
    this.#files = files;
    this.#script = script;
  }

  /**
   * A parameter as the script can declare it. `home` is the script that declares its signal, if one does.
   * A type that is not exported, or whose name means something else here, becomes `unknown`.
   */
  adopt(parameter: ParameterFacts, home?: OutlinedScript): ParameterFacts {
    if (home?.path === this.#script.path) return parameter;
    const missing: Required<Binding>[] = [];
    for (const name of parameter.uses) {
      const wanted = this.#originOf(name, home);
      const present = [...this.#script.outline.bindings, ...this.needed].find((it) => it.name === name);
      const { path } = this.#script;
      if (wanted && !present && wanted.exportedAs) {
        missing.push({ name, from: this.#specifierOf(wanted.module), exportedAs: wanted.exportedAs });
      } else if (
        wanted?.exportedAs !== present?.exportedAs ||
        wanted?.module !== (present && this.#moduleOf(present, path))
      ) {
        return { ...parameter, annotation: parameter.isRest ? "unknown[]" : "unknown", uses: [] };
      }
    }
    this.needed.push(...missing);
    return parameter;
  }

  /** Where a name comes from. Nothing for a global one. */
  #originOf(name: string, home?: OutlinedScript): { module: string; exportedAs?: string } | undefined {
    if (!home) return GLOBALS.has(name) ? undefined : { module: "pozzo", exportedAs: name };
    const binding = home.outline.bindings.find((it) => it.name === name);
    return binding && { module: this.#moduleOf(binding, home.path), exportedAs: binding.exportedAs };
  }

  /** A library's name or a file's path. */
  #moduleOf({ from }: Pick<Binding, "from">, path: string): string {
    if (from === undefined) return path;
    if (!/^(\.|res:)/.test(from)) return from;
    return resolveImport(this.#files, path, from) ?? this.#files.resolve(from, path);
  }

  #specifierOf(module: string): string {
    const { path, outline } = this.#script;
    const written = outline.imports.find((it) => this.#moduleOf(it, path) === module)?.from;
    if (written || !module.startsWith("res:")) return written ?? module;
    return relativePath(folderOf(path), module).replace(/\.tsx?$/, "");
  }
}
