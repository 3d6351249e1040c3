import { Listeners } from "../../core/listeners";
import { faults, type Owner } from "../../core/owner";
import { isWithin } from "../../project/paths";
import type { Editor } from "../editor";
import type { EditorPlugin } from "../editor-plugin";
import { formatEntry } from "../output";
import { whyUnmet } from "./dependencies";
import { FaultTally } from "./fault-tally";
import type { Manifest } from "./manifest";
import { pluginClassOf, warnIfAsleep } from "./plugin-script";
import { ReportedFault, startPlugin, stopPlugin } from "./running-plugin";

/** A plugin that has started. */
export interface Running {
  readonly manifest: Manifest;
  readonly plugin: EditorPlugin;
  /** How long its script, `_enterTree` and `_ready` took. */
  readonly startMs: number;
  readonly tally: FaultTally;
}

/** Why a plugin does not run. */
export interface Failure {
  readonly reason: string;
  /** True if the cause is another plugin, so that it is worth trying again whenever anything changes. */
  readonly isWaiting: boolean;
}

/** Starts and stops single plugins, and remembers why one did not start. */
export class PluginRunner {
  readonly changed = new Listeners();
  /** Notified when a running plugin has failed too often to go on, or its async start has failed. */
  readonly gaveUp = new Listeners<[manifest: Manifest, reason: string]>();
  /** Both by the path of plugin.cfg. `running` is in the order of starting. */
  readonly running = new Map<string, Running>();
  readonly failures = new Map<string, Failure>();
  /** Those that have failed to start in this very turn, which another try would only repeat. */
  readonly justFailed = new Set<string>();
  readonly #editor: Editor;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Counts the faults of running plugins, until the result is called. */
  watchFaults(): () => void {
    return faults.add((error, owner) => this.#count(error, owner));
  }

  /** Starts a plugin whose scripts have been prepared. False, with the reason noted, if it does not start. */
  start(manifest: Manifest, all: readonly Manifest[]): boolean {
    const editor = this.#editor;
    const isOff = ({ id }: { id: string }): boolean =>
      id !== "pozzo" && ![...this.running.values()].some((it) => it.manifest.id === id);
    const off = manifest.dependencies.find(isOff);
    const unmet = whyUnmet(manifest, all) ?? (off && `It needs the plugin ${off.id}, which is not running.`);
    try {
      if (unmet) return this.fail(manifest, unmet, true);
      const began = performance.now();
      const plugin = new (pluginClassOf(editor.project, manifest))();
      Promise.all(startPlugin(editor, plugin, manifest.id)).catch((error: unknown) => {
        if (this.running.get(manifest.path)?.plugin !== plugin) return;
        this.gaveUp.notify(manifest, formatEntry({ ...editor.describe(error), plugin: undefined }));
      });
      this.running.set(manifest.path, {
        manifest,
        plugin,
        startMs: performance.now() - began,
        tally: new FaultTally(),
      });
      this.failures.delete(manifest.path);
      for (const path of this.modulesOf(manifest)) warnIfAsleep(editor, path, manifest);
      editor.pluginState.restore(plugin);
      editor.inspection.introduce();
      return true;
    } catch (error) {
      const isReported = error instanceof ReportedFault;
      const entry = editor.describe(isReported ? error.cause : error);
      if (!isReported) editor.output.add({ ...entry, plugin: manifest.name });
      this.failures.set(manifest.path, {
        reason: formatEntry({ ...entry, plugin: undefined }),
        isWaiting: false,
      });
      this.justFailed.add(manifest.path);
      queueMicrotask(() => this.justFailed.delete(manifest.path));
      editor.scripts.reload(this.modulesOf(manifest));
      return false;
    } finally {
      this.changed.notify();
    }
  }

  /** Notes why a plugin does not run, and says so in Output unless that is old news. */
  fail({ path, name }: Manifest, reason: string, isWaiting = false): false {
    if (this.failures.get(path)?.reason !== reason)
      this.#editor.output.add({ level: "error", text: reason, plugin: name });
    this.failures.set(path, { reason, isWaiting });
    this.changed.notify();
    return false;
  }

  /** Stops a plugin. Its modules stay loaded. False if it was not running. */
  stop(path: string): boolean {
    const { plugin } = this.running.get(path) ?? {};
    if (!plugin) return false;
    this.running.delete(path);
    this.#editor.pluginState.remember(plugin);
    stopPlugin(plugin);
    this.changed.notify();
    return true;
  }

  /** The loaded modules in a plugin's folder, but for those of a plugin inside it. */
  modulesOf({ folder }: Manifest): string[] {
    const { scripts, plugins } = this.#editor;
    const isInner = (path: string): boolean => (plugins.containing(path)?.folder.length ?? 0) > folder.length;
    return scripts.modules.loaded.filter((path) => isWithin(path, folder) && !isInner(path));
  }

  #count(error: unknown, owner: Owner | undefined): void {
    const entry = this.#editor.describe(error, owner);
    const running = this.running.get(this.#editor.plugins.behind(entry.trace, owner)?.path ?? "");
    const reason = running?.tally.add(error);
    if (reason)
      this.gaveUp.notify(
        running!.manifest,
        `${reason} The last fault: ${formatEntry({ ...entry, plugin: undefined })}`,
      );
  }
}
