import { Listeners } from "../../core/listeners";
import { ATTACHMENT } from "../../core/object-state";
import { callVirtual } from "../../core/user-code";
import { FileError } from "../../format/problem";
import { TYPE_PACKED_STRING_ARRAY } from "../../variant/variant-type";
import type { FileChanges } from "../../project/file-store";
import { isScriptPath, isWithin } from "../../project/paths";
import type { Script } from "../../scripting/script";
import { isToolClass, type ScriptClass } from "../../scripting/script-class";
import type { Editor } from "../editor";
import { EditorPlugin } from "../editor-plugin";
import { formatEntry } from "../output";
import { findPlugins, type Manifest, readManifest } from "./manifest";
import { ReportedFault, startPlugin, stopPlugin } from "./running-plugin";

const ENABLED = "editor_plugins/enabled";

/** A row of the Plugins tab. */
export interface PluginStatus {
  readonly manifest: Manifest;
  /** Whether project.godot lists it. */
  readonly isListed: boolean;
  readonly isRunning: boolean;
  /** Why it does not run, or would not. */
  readonly problem?: string;
}

/** Finds the project's plugins, and runs those that are switched on. */
export class PluginHost {
  readonly changed = new Listeners();
  readonly #editor: Editor;
  readonly #running = new Map<string, EditorPlugin>();
  /** By plugin.cfg path: why the last start failed. It is tried again when one of its files changes. */
  readonly #failures = new Map<string, string>();
  #manifests: Manifest[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Starts the plugins that project.godot lists, and follows the files from then on. */
  start(): Promise<void> {
    const { scripts } = this.#editor;
    scripts.updated.add((changes) => this.#followFiles(changes));
    scripts.unloading.add((paths, after) => {
      for (const manifest of this.#manifests.toReversed()) {
        if (!paths.has(manifest.script) || !this.#stop(manifest.path)) continue;
        // One whose script has moved starts from its new place, once that has been found.
        if (this.#editor.project.files.has(manifest.script)) after.unshift(() => this.#start(manifest));
      }
    });
    return this.#inTurn(() => this.#matchSettings());
  }

  get all(): PluginStatus[] {
    return this.#manifests.map((manifest) => {
      const isListed = this.#listed.includes(manifest.path);
      const refusal = isListed ? this.#editor.scripts.refusal : undefined;
      const problem = manifest.fault?.message ?? this.#failures.get(manifest.path) ?? refusal;
      return { manifest, isListed, isRunning: this.#running.has(manifest.path), problem };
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

  isRunning(name: string): boolean {
    return this.#running.has(this.find(name)?.path ?? "");
  }

  /** Switches a plugin, and notes that in project.godot. One that fails to start stays off, with the reason. */
  setEnabled(name: string, enabled: boolean): Promise<void> {
    return this.#inTurn(async () => {
      const { scripts, project } = this.#editor;
      const manifest = this.find(name);
      if (!manifest)
        throw new Error(
          `There is no plugin "${name}". A plugin is a folder with a plugin.cfg, in plugins/ or addons/.`,
        );
      if (project.settings.error) throw project.settings.error;
      const plugin = this.#running.get(manifest.path);
      if (enabled && !plugin && !scripts.refusal) {
        await this.#prepare(manifest);
        if (!this.#start(manifest)) return;
        callVirtual(this.#running.get(manifest.path)!, "_enablePlugin");
      } else if (!enabled) {
        if (plugin) callVirtual(plugin, "_disablePlugin");
        this.#failures.delete(manifest.path);
        this.#unload(manifest);
      }
      await this.#list(manifest.path, enabled);
    });
  }

  /** Looks at the disk again, and tries again the plugins that failed. */
  async rescan(): Promise<void> {
    await this.#editor.project.files.rescan();
    await this.#inTurn(() => this.#matchSettings(() => true));
  }

  /** Stops every plugin, last first, without changing project.godot. */
  stopAll(): void {
    for (const path of [...this.#running.keys()].reverse()) this.#stop(path);
  }

  get #listed(): string[] {
    const listed = this.#editor.project.settings.get(ENABLED);
    return Array.isArray(listed) ? listed.map(String) : [];
  }

  #list(path: string, enabled: boolean): Promise<void> {
    const listed = this.#listed;
    if (listed.includes(path) === enabled) return Promise.resolve();
    const next = enabled ? [...listed, path] : listed.filter((other) => other !== path);
    return this.#editor.project.settings.set(ENABLED, next, { type: TYPE_PACKED_STRING_ARRAY });
  }

  /** Switching takes a compile and a write, so one switch waits for the one before. */
  #inTurn(action: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(action).finally(() => this.changed.notify());
    this.#queue = turn.catch(() => undefined);
    return this.#editor.track(() => turn);
  }

  #followFiles({ changed, removed }: FileChanges): void {
    const paths = [...changed.map(({ path }) => path), ...removed];
    if (!paths.some((path) => /^res:\/\/(plugins|addons|project\.godot)(\/|$)/.test(path))) return;
    const isTouched = ({ folder }: Manifest): boolean => paths.some((path) => isWithin(path, folder));
    this.#inTurn(() => this.#matchSettings(isTouched)).catch((error: unknown) => this.#editor.report(error));
  }

  /** Finds the plugins, then starts and stops them until what runs is what project.godot lists. */
  async #matchSettings(shouldRetry: (manifest: Manifest) => boolean = () => false): Promise<void> {
    const { project, scripts } = this.#editor;
    const old = this.#manifests;
    const found = findPlugins(project.files);
    const lost = this.#listed.filter((path) => !project.files.has(path) && path.startsWith("res://"));
    this.#manifests = [...found, ...lost.map((path) => readManifest(project.files, path))];
    for (const manifest of old.toReversed()) {
      const now = this.#manifests.find(({ path }) => path === manifest.path);
      const stays = now && now.script === manifest.script && !now.fault && this.#listed.includes(now.path);
      if (!stays && this.#running.has(manifest.path)) this.#unload(manifest);
    }
    if (scripts.refusal) return;
    for (const manifest of this.#manifests) {
      const hasFailed = this.#failures.has(manifest.path);
      const isWanted = hasFailed ? shouldRetry(manifest) : this.#listed.includes(manifest.path);
      if (!isWanted || this.#running.has(manifest.path)) continue;
      await this.#prepare(manifest);
      if (this.#start(manifest)) await this.#list(manifest.path, true);
    }
  }

  #prepare({ folder }: Manifest): Promise<void> {
    const { project, scripts } = this.#editor;
    const inside = project.files.entries.map(({ path }) => path).filter((path) => isWithin(path, folder));
    return scripts.prepare(inside.filter((path) => isScriptPath(path) && !project.files.isIgnored(path)));
  }

  #start(manifest: Manifest): boolean {
    try {
      const plugin = new (this.#classOf(manifest))() as EditorPlugin;
      startPlugin(this.#editor, plugin, manifest.id);
      this.#running.set(manifest.path, plugin);
      this.#failures.delete(manifest.path);
      return true;
    } catch (error) {
      const isReported = error instanceof ReportedFault;
      const entry = this.#editor.describe(isReported ? error.cause : error);
      if (!isReported) this.#editor.output.add({ ...entry, plugin: manifest.name });
      this.#failures.set(manifest.path, formatEntry({ ...entry, plugin: undefined }));
      this.#editor.scripts.reloadFolder(manifest.folder);
      return false;
    } finally {
      this.changed.notify();
    }
  }

  #classOf({ script: path, fault }: Manifest): ScriptClass {
    if (fault) throw fault;
    const binding = (this.#editor.project.resources.load(path) as Script)[ATTACHMENT];
    if (!binding || !isScriptPath(path))
      throw FileError.about(path, "Pozzo runs plugins that are written in TypeScript or JavaScript.");
    const scriptClass = binding.language.classOf(path);
    if (!(scriptClass.prototype instanceof EditorPlugin)) {
      throw FileError.about(
        path,
        `A plugin's class must extend EditorPlugin, but this one extends ${binding.script.getInstanceBaseType()}.`,
      );
    }
    if (!isToolClass(scriptClass))
      throw FileError.about(path, 'A plugin\'s class needs @tool above it. Import tool from "pozzo".');
    return scriptClass;
  }

  #stop(path: string): boolean {
    const plugin = this.#running.get(path);
    this.#running.delete(path);
    if (plugin) stopPlugin(plugin);
    return !!plugin;
  }

  /** Stops a plugin and lets go of its code. Nodes of its types get a fresh copy, which holds nothing of the plugin's. */
  #unload(manifest: Manifest): void {
    if (this.#stop(manifest.path)) this.#editor.scripts.reloadFolder(manifest.folder);
  }
}
