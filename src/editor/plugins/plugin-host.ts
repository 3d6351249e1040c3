import { defer } from "../../core/deferred";
import type { Dispose, Listeners } from "../../core/listeners";
import type { Owner } from "../../core/owner";
import { callVirtual } from "../../core/user-code";
import type { FileChanges } from "../../project/file-store";
import { isScriptPath, isTestPath, isWithin } from "../../project/paths";
import { TYPE_PACKED_STRING_ARRAY } from "../../variant/variant-type";
import { dropAutoloadsIn } from "../contributions/autoloads";
import type { Editor } from "../editor";
import { dependentsOf, whyUnmet, withNeedsFirst } from "./dependencies";
import { ENABLED_SETTING, findPlugins, type Manifest, readManifest } from "./manifest";
import { PluginRunner } from "./plugin-runner";
import { evidentFault } from "./plugin-script";
import { followReloads } from "./reloading";
import { additionsOf } from "./running-plugin";

/** A row of the Plugins tab. */
export interface PluginStatus {
  readonly manifest: Manifest;
  /** Whether project.godot lists it. */
  readonly isListed: boolean;
  readonly isRunning: boolean;
  /** Why it does not run, or would not. */
  readonly problem?: string;
  /** What it has put in the editor, such as `Dock "Stats"`. */
  readonly added: string[];
  readonly startMs?: number;
}

/** Finds the project's plugins, and keeps those running that are switched on. */
export class PluginHost {
  readonly changed: Listeners;
  readonly #editor: Editor;
  readonly #runner: PluginRunner;
  #manifests: Manifest[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(editor: Editor) {
    this.#editor = editor;
    this.#runner = new PluginRunner(editor);
    this.changed = this.#runner.changed;
    this.#runner.gaveUp.add((manifest, reason) =>
      // The fault is still on its way out of the plugin's code.
      defer(
        () =>
          this.#runner.running.has(manifest.path) &&
          (this.#unload(manifest), this.#runner.fail(manifest, reason)),
      ),
    );
  }

  /** Follows the plugins' files and faults, until the result is called. */
  follow(): Dispose {
    const stops = [
      followReloads(this.#editor, this.#runner, () => this.#manifests),
      this.#editor.scripts.updated.add((changes) => this.#followFiles(changes)),
      this.#runner.watchFaults(),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Starts the plugins that project.godot lists. */
  start(): Promise<void> {
    return this.#inTurn(() => this.#matchSettings());
  }

  get all(): PluginStatus[] {
    const { scripts, project, points } = this.#editor;
    return this.#manifests.map((manifest) => {
      const isListed = this.#listed.includes(manifest.path);
      const running = this.#runner.running.get(manifest.path);
      const whyOff = (): string | undefined =>
        this.#runner.failures.get(manifest.path)?.reason ??
        evidentFault(project.files, manifest)?.message ??
        whyUnmet(manifest, this.#manifests) ??
        (isListed ? scripts.refusal : undefined);
      const problem = manifest.fault?.message ?? (running ? undefined : whyOff());
      const added = running ? additionsOf(points, running.plugin, manifest.folder) : [];
      return { manifest, isListed, isRunning: !!running, problem, added, startMs: running?.startMs };
    });
  }

  /** The plugin that a name means: its folder's name, its folder below `addons/`, or a `res://` path. */
  find(name: string): Manifest | undefined {
    const fits = ({ path, folder }: Manifest): boolean =>
      [path, folder].includes(name) || folder === `res://addons/${name}`;
    return this.#manifests.find(fits) ?? this.#manifests.find(({ id }) => id === name);
  }

  /** The plugin that a file belongs to. */
  containing(path: string): Manifest | undefined {
    return this.#manifests
      .filter(({ folder }) => isWithin(path, folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
  }

  /** Whether some code is no part of the plugin, or of the project's own scripts, that `actor` belongs to. */
  isBystander(code: Owner | undefined, actor: Owner | undefined): boolean {
    return !!code?.path && !!actor?.path && this.containing(code.path) !== this.containing(actor.path);
  }

  /** The plugin that a fault is laid to: that of its innermost frame in any plugin, else that of the code that was called. */
  behind(trace: readonly { path: string }[] = [], owner?: { path: string }): Manifest | undefined {
    return [...trace, owner].map((it) => it && this.containing(it.path)).find(Boolean);
  }

  isRunning(name: string): boolean {
    return this.#runner.running.has(this.find(name)?.path ?? "");
  }

  /** The plugins that are off, and must be switched on before this one, in that order. None if that would not help. */
  missingFor(name: string): Manifest[] {
    const manifest = this.#named(name);
    const needed = withNeedsFirst([manifest], this.#manifests);
    if (needed.some((it) => whyUnmet(it, this.#manifests))) return [];
    return needed.filter((it) => it !== manifest && !this.isRunning(it.path));
  }

  /** The running plugins that stop with this one. */
  dependentsOf(name: string): Manifest[] {
    return dependentsOf(this.#named(name), this.#manifests).filter(({ path }) => this.isRunning(path));
  }

  /** Switches a plugin, and notes that in project.godot. One that fails to start stays off, with the reason. */
  setEnabled(name: string, enabled: boolean): Promise<void> {
    return this.#inTurn(async () => {
      const { scripts, project } = this.#editor;
      const manifest = this.#named(name);
      if (project.settings.error) throw project.settings.error;
      if (project.settings.needsConversion && this.#listed.includes(manifest.path) !== enabled)
        await project.settings.askToConvert();
      if (!enabled)
        for (const it of [...this.dependentsOf(name).reverse(), manifest]) await this.#disable(it);
      else if (scripts.refusal) await this.#list(manifest.path, true);
      else await this.#enable(manifest);
      // Those that were waiting for this one can start now.
      if (enabled) await this.#startWanted(() => false);
    });
  }

  /** Stops the plugins in some folders while their files are swapped. They start again with whatever they then need. */
  whileReplacing(folders: readonly string[], replace: () => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      const { project, scripts } = this.#editor;
      const isReplaced = ({ folder }: Manifest): boolean => folders.includes(folder);
      const stopped = this.#manifests.filter((it) => isReplaced(it) && this.isRunning(it.path));
      for (const manifest of stopped) this.#unload(manifest);
      try {
        await replace();
      } finally {
        await Promise.allSettled(scripts.pending);
        this.#manifests = findPlugins(project.files);
        const again = this.#manifests.filter(({ path }) => stopped.some((it) => it.path === path));
        for (const manifest of withNeedsFirst(again, this.#manifests)) await this.#enable(manifest);
        await this.#matchSettings(isReplaced);
      }
    });
  }

  /** Looks at the disk again, and tries again the plugins that failed. */
  async rescan(): Promise<void> {
    await this.#editor.project.files.rescan();
    await this.#inTurn(() => this.#matchSettings(() => true));
  }

  /** Stops every plugin, last first, without changing project.godot. */
  stopAll(): void {
    for (const path of [...this.#runner.running.keys()].reverse()) this.#runner.stop(path);
  }

  #named(name: string): Manifest {
    const manifest = this.find(name);
    if (!manifest)
      throw new Error(
        `There is no plugin "${name}". A plugin is a folder with a plugin.cfg, in plugins/ or addons/.`,
      );
    return manifest;
  }

  get #listed(): string[] {
    const { settings, files } = this.#editor.project;
    const listed = settings.get(ENABLED_SETTING);
    return Array.isArray(listed) ? listed.map(String).map((path) => files.twinOf(path) ?? path) : [];
  }

  #list(path: string, enabled: boolean): Promise<void> {
    const listed = this.#listed;
    if (listed.includes(path) === enabled) return Promise.resolve();
    const next = enabled ? [...listed, path] : listed.filter((other) => other !== path);
    return this.#editor.project.settings.set(ENABLED_SETTING, next, { type: TYPE_PACKED_STRING_ARRAY });
  }

  /** Switching takes a compile and a write, so one switch waits for the one before. */
  #inTurn(action: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(action).finally(() => this.changed.notify());
    this.#queue = turn.catch(() => undefined);
    return this.#editor.track(() => turn);
  }

  /** Gets the scripts of some plugins ready to run. */
  #prepare(manifests: readonly Manifest[]): Promise<void> {
    const { project, scripts } = this.#editor;
    const isTheirs = (file: string): boolean => manifests.some(({ folder }) => isWithin(file, folder));
    return scripts.prepare(
      project.files.entries
        .map(({ path }) => path)
        .filter((file) => isScriptPath(file) && isTheirs(file))
        .filter((file) => !isTestPath(file) && !project.files.isIgnored(file)),
    );
  }

  /** Starts a plugin that is prepared. Gives whether it runs. */
  #start(manifest: Manifest): boolean {
    if (this.#editor.scripts.refusal) return false;
    return this.isRunning(manifest.path) || this.#runner.start(manifest, this.#manifests);
  }

  async #enable(manifest: Manifest): Promise<void> {
    const { path } = manifest;
    await this.#prepare([manifest]);
    if (!this.#start(manifest) || this.#listed.includes(path)) return;
    callVirtual(this.#runner.running.get(path)!.plugin, "_enablePlugin");
    await this.#list(path, true);
  }

  async #disable(manifest: Manifest): Promise<void> {
    const { plugin } = this.#runner.running.get(manifest.path) ?? {};
    if (plugin) callVirtual(plugin, "_disablePlugin");
    this.#runner.failures.delete(manifest.path);
    this.#unload(manifest);
    await dropAutoloadsIn(this.#editor, manifest.folder);
    await this.#list(manifest.path, false);
  }

  /** Stops a plugin, after those that need it, and lets go of their code. Nodes of their types get a fresh copy. */
  #unload(manifest: Manifest): void {
    const current = this.#manifests.find(({ path }) => path === manifest.path);
    const dependents = current ? this.dependentsOf(current.path).reverse() : [];
    const stopped = [...dependents, manifest].filter(({ path }) => this.#runner.stop(path));
    for (const it of stopped) this.#editor.scripts.reload(this.#runner.modulesOf(it));
    for (const dependent of dependents) {
      this.#runner.failures.set(dependent.path, {
        reason: `It needs the plugin ${manifest.id}, which is not running.`,
        isWaiting: true,
      });
    }
  }

  #followFiles({ changed, removed }: FileChanges): void {
    const { files } = this.#editor.project;
    const paths = [...changed.map(({ path }) => path), ...removed].filter(
      (it) => !files.isTemplate(it) && !isTestPath(it),
    );
    const mayMatter = (path: string): boolean =>
      /^res:\/\/(plugins|addons|project\.godot)(\/|$)/.test(path) || isScriptPath(path);
    if (!paths.some(mayMatter)) return;
    // A plugin that failed is tried again when something that it is made of is saved, and not when it writes its own data.
    const tried = new Set(this.#runner.justFailed);
    const isTouched = ({ folder, path: config }: Manifest): boolean =>
      (!tried.has(config) || paths.includes(config)) &&
      paths.some((path) =>
        isWithin(path, folder)
          ? /\.(tsx?|js|tscn|css|svg|png)$|\/plugin\.cfg$/.test(path)
          : isScriptPath(path) && !this.containing(path),
      );
    this.#inTurn(() => this.#matchSettings(isTouched)).catch((error: unknown) => this.#editor.report(error));
  }

  /** Finds the plugins, then starts and stops them until what runs is what project.godot lists. */
  async #matchSettings(shouldRetry: (manifest: Manifest) => boolean = () => false): Promise<void> {
    const { files } = this.#editor.project;
    const lost = this.#listed.filter((path) => !files.has(path) && path.startsWith("res://"));
    const found = [...findPlugins(files), ...lost.map((path) => readManifest(files, path))];
    for (const { manifest } of [...this.#runner.running.values()].reverse()) {
      const now = found.find(({ path }) => path === manifest.path);
      const exists =
        now && files.has(now.path) && files.has(manifest.script) && this.#listed.includes(now.path);
      // As with a script that does not compile, a plugin.cfg that cannot be read leaves the plugin running.
      if (exists && now.fault && now.fault.message !== this.find(now.path)?.fault?.message)
        this.#editor.report(now.fault);
      if (!exists || (!now.fault && now.text !== manifest.text)) this.#unload(manifest);
    }
    this.#manifests = found;
    await this.#startWanted(shouldRetry);
  }

  async #startWanted(shouldRetry: (manifest: Manifest) => boolean): Promise<void> {
    // With no wait between two starts, the page is redrawn once for them all.
    const listed = this.#listed;
    const prepared = this.#manifests.filter(
      ({ path }) =>
        listed.includes(path) && !this.#runner.running.has(path) && !this.#runner.failures.has(path),
    );
    if (prepared.length) await this.#prepare(prepared);
    for (const manifest of withNeedsFirst(this.#manifests, this.#manifests)) {
      const failure = this.#runner.failures.get(manifest.path);
      const isListed = this.#listed.includes(manifest.path);
      const isWanted = failure && !failure.isWaiting ? shouldRetry(manifest) : isListed;
      if (
        failure?.isWaiting &&
        !isListed &&
        !this.missingFor(manifest.path).length &&
        !whyUnmet(manifest, this.#manifests)
      )
        this.#runner.failures.delete(manifest.path);
      if (!isWanted || this.#editor.scripts.refusal || this.isRunning(manifest.path)) continue;
      if (prepared.includes(manifest)) this.#start(manifest);
      else await this.#enable(manifest);
    }
  }
}
