import { CONSTRUCTED, GodotObject } from "../core/godot-object";
import { Listeners } from "../core/listeners";
import { ATTACHMENT, SCRIPT_CLASS, STATE } from "../core/object-state";
import { reportFault } from "../core/owner";
import { FileError } from "../format/problem";
import type { FileChanges } from "../project/file-store";
import { isScriptPath } from "../project/paths";
import type { Project } from "../project/project";
import { allDependenciesOf } from "../project/references";
import { GlobalClasses } from "./global-classes";
import { ModuleLoader, type ScriptHost } from "./module-loader";
import { Script, ScriptBinding, type ScriptLanguage } from "./script";
import { infoOf, type ScriptClass } from "./script-class";

/** A project's scripts: makes them loadable as resources, and swaps their code when their files change. */
export class Scripts {
  readonly modules: ModuleLoader;
  readonly globalClasses: GlobalClasses;
  /** Notified before modules are unloaded. What a listener adds to `after` runs once the new code is on. */
  readonly unloading = new Listeners<[paths: ReadonlySet<string>, after: (() => void)[]]>();
  /** Asked what else must reload with some files. A listener adds to the set. */
  readonly widening = new Listeners<[paths: Set<string>]>();
  /** Notified when changed files have been compiled and their modules swapped. */
  readonly updated = new Listeners<[changes: FileChanges]>();
  /** Notified when `refusal` is set. */
  readonly refused = new Listeners();
  /** Asked once, before the first of the project's own scripts is compiled. It gives the reason not to run them, if any. */
  askFirst: (() => Promise<string | undefined>) | undefined;
  #answer: Promise<void> | undefined;
  #refusal: string | undefined;
  /** Changed files whose reload waits until all the code that it involves compiles. */
  readonly #stale = new Set<string>();
  readonly #project: Project;
  readonly #language: ScriptLanguage;
  #updating: Promise<void> = Promise.resolve();
  #updates = 0;

  constructor(project: Project, host: ScriptHost) {
    this.#project = project;
    this.modules = new ModuleLoader(project.files, host);
    this.globalClasses = new GlobalClasses(project.files, this.modules);
    this.#language = {
      classOf: (path) => this.#classOf(path),
      report: (error) => this.refusal ?? reportFault(error),
    };
    const languages = {
      ts: this.#language,
      tsx: this.#language,
      js: this.#language,
      gd: notRun("Pozzo does not run GDScript. The script and its values are kept."),
      cs: notRun("Pozzo does not run C#. The script and its values are kept."),
    };
    for (const [extension, language] of Object.entries(languages)) {
      project.resources.formats.set(extension, {
        create() {
          const script = new Script();
          script[ATTACHMENT] = new ScriptBinding(script, language);
          return script;
        },
        fill: (script) => void (language !== this.#language && (script as Script)[ATTACHMENT]!.tryClass()),
      });
    }
    this.modules.evaluated.add((path, exports) => this.#adopt(path, defaultExportOf(exports)));
    project.files.changed.add((changes) => {
      this.#updates++;
      this.#updating = this.#updating
        .then(() => this.#update(changes))
        .catch(reportFault)
        .finally(() => this.#updates--);
    });
  }

  /** Why no code runs, if none does. */
  get refusal(): string | undefined {
    return this.#refusal;
  }

  /** Runs no more code, for this reason. */
  refuse(reason: string): void {
    this.#refusal = reason;
    this.refused.notify();
  }

  /** The compiling and reloading that is under way. */
  get pending(): Promise<unknown>[] {
    return this.#updates ? [this.#updating] : [];
  }

  /** Gets files, and all that they need, ready to be loaded at once. */
  async prepare(paths: readonly string[]): Promise<void> {
    const { files, resources } = this.#project;
    const needed = new Set(paths.flatMap((path) => [path, ...allDependenciesOf(files, path)]));
    for (const path of needed) if (files.isTemplate(path)) needed.delete(path);
    if (
      this.askFirst &&
      !this.refusal &&
      [...needed].some((path) => isScriptPath(path) && files.has(path) && !files.entry(path)!.editorWide)
    ) {
      await (this.#answer ??= this.askFirst().then((reason) => void (reason && this.refuse(reason))));
    }
    const seen = new Set<string>();
    await Promise.all([
      this.refusal || this.modules.prepare(needed),
      ...paths.map((path) => resources.prepare(path, seen)),
    ]);
    this.globalClasses.refresh();
  }

  /** Gets the project's own scripts ready. An editor-wide plugin's wait until something needs them. */
  prepareAll(): Promise<void> {
    const { files } = this.#project;
    const own = files.entries.filter(
      ({ path, editorWide }) => isScriptPath(path) && !editorWide && !files.isIgnored(path),
    );
    return this.prepare(own.map(({ path }) => path));
  }

  /** Evaluates modules and their dependents afresh, on the objects that carry them. */
  reload(paths: Iterable<string>): void {
    const affected = this.#affectedBy(paths);
    const after: (() => void)[] = [];
    this.unloading.notify(affected, after);
    const resumes = [...affected].flatMap((path) => {
      const script = this.#project.resources.cached(path);
      return (script instanceof Script && script[ATTACHMENT]?.suspend()) || [];
    });
    this.modules.unload(affected);
    for (const resume of [...resumes, ...after]) resume();
  }

  #affectedBy(paths: Iterable<string>): Set<string> {
    let affected = new Set(paths);
    for (let size = -1; size !== affected.size;) {
      size = affected.size;
      this.widening.notify(affected);
      affected = this.modules.withDependents(affected);
    }
    return affected;
  }

  async #update(changes: FileChanges): Promise<void> {
    const { files, resources } = this.#project;
    const loaded = new Set(this.modules.loaded);
    const isUsed = (path: string): boolean => loaded.has(path) || !!resources.cached(path);
    const changed = changes.changed
      .filter(({ kind, path }) => kind === "file" && !files.isIgnored(path) && !files.isTemplate(path))
      .map(({ path }) => path);
    await this.prepare(
      changed.filter((path) => isUsed(path) || (isScriptPath(path) && !files.entry(path)?.editorWide)),
    );
    // Were a plugin to reload for the data that it writes, it might never stop.
    for (const path of changed) if (!changes.byScripts || loaded.has(path)) this.#stale.add(path);
    // A module may have failed for want of the file that has now come.
    if (changed.some((path) => !loaded.has(path) && /\.(tsx?|js|json|css)$/.test(path))) {
      for (const path of this.modules.failed) this.#stale.add(path);
    }
    const ready = changed.length ? this.#readyToReload([...this.#stale], changed) : [];
    for (const path of ready) this.#stale.delete(path);
    if (ready.length) this.reload(ready);
    this.updated.notify(changes);
  }

  /** The files for which all the code that a reload would run compiles. For the others, what is running goes on. */
  #readyToReload(paths: string[], justChanged: readonly string[]): string[] {
    // One look at them all is enough after most checkouts.
    if (paths.length > 1 && !this.#faultAround(paths)) return paths;
    return paths.filter((path) => {
      const fault = this.#faultAround([path]);
      if (fault && !this.refusal && justChanged.some((it) => it === path || fault.involved.has(it)))
        reportFault(fault.error);
      return !fault;
    });
  }

  #faultAround(paths: readonly string[]): { error: unknown; involved: ReadonlySet<string> } | undefined {
    const { files } = this.#project;
    const loaded = new Set(this.modules.loaded);
    const affected = [...this.#affectedBy(paths)].filter((it) => loaded.has(it));
    const involved = new Set(affected.flatMap((it) => [it, ...allDependenciesOf(files, it)]));
    try {
      for (const it of involved)
        if (isScriptPath(it) && files.has(it) && !files.isTemplate(it)) this.modules.codeOf(it);
      this.modules.checkImports(affected.filter((it) => files.has(it)));
      return undefined;
    } catch (error) {
      return { error, involved };
    }
  }

  #classOf(path: string): ScriptClass {
    if (this.refusal) throw new Error(this.refusal);
    const exported = defaultExportOf(this.modules.require(path));
    if (exported === undefined)
      throw FileError.about(path, 'The script has no default export. Write "export default class".');
    if (!isScriptClass(exported)) {
      throw FileError.about(
        path,
        "A script's default export must be a class that extends a Pozzo class, such as Node3D.",
      );
    }
    // Reading the defaults also settles the types of exports that have no annotation.
    void infoOf(exported).defaults;
    return exported;
  }

  /** Makes a file's class stand for its script resource, and the objects that `new` makes carry it. */
  #adopt(path: string, exported: unknown): void {
    if (!isScriptClass(exported) || (exported as { [ATTACHMENT]?: Script })[ATTACHMENT]) return;
    const script = this.#project.resources.load(path) as Script;
    const constructed = (object: GodotObject): void => {
      object[STATE].script = script;
      script[ATTACHMENT]!.track(object, false);
    };
    Object.defineProperties(exported, {
      [ATTACHMENT]: { value: script },
      [CONSTRUCTED]: { value: constructed },
    });
  }
}

function defaultExportOf(exports: Record<string, unknown>): unknown {
  return Object.hasOwn(exports, "default") ? exports.default : undefined;
}

function isScriptClass(value: unknown): value is ScriptClass {
  return (
    typeof value === "function" &&
    value.prototype instanceof GodotObject &&
    Object.hasOwn(value.prototype, SCRIPT_CLASS)
  );
}

function notRun(reason: string): ScriptLanguage {
  return {
    classOf() {
      throw new Error(reason);
    },
    // The mark on the script says it all.
    report: () => undefined,
  };
}
