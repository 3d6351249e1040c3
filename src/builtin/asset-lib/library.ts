import { type Dispose, Listeners } from "../../core/listeners";
import type { NpmManifest } from "../../editor/assets/npm-manifest";
import type { PluginPackage } from "../../editor/assets/plugin-package";
import { directLink } from "../../editor/assets/registry/direct-link";
import { NpmRegistry, releasesFitting } from "../../editor/assets/registry/npm-registry";
import { type Installed, installedIn, loadCatalogue, Sources } from "../../editor/assets/sources";
import type { Editor } from "../../editor/editor";
import { REGISTRY } from "../../editor/settings/built-in-settings";
import { messageOf } from "../../format/problem";
import { type Entry, entriesOf } from "./entries";

/** After this long, the screen says that the registry is slow. */
const SLOW_MS = 3000;

/** How the registry is doing. `off` is when none is set. */
export type RegistryState =
  | { readonly kind: "off" | "asking" | "slow" | "ready"; readonly address: string }
  | { readonly kind: "failed"; readonly address: string; readonly reason: string };

/** What the screen shows: the project's plugins, the catalogue and the registry, each as soon as it is known. */
export class Library {
  readonly changed = new Listeners();
  entries: readonly Entry[] = [];
  state: RegistryState = { kind: "asking", address: "" };
  #catalogue: PluginPackage[] = [];
  #installed: Installed[] = [];
  #published = new Map<string, NpmManifest>();
  #registry: NpmRegistry;
  #asking = new AbortController();

  constructor(readonly editor: Editor) {
    this.#registry = this.#newRegistry();
  }

  get sources(): Sources {
    return new Sources(this.editor.project.files, this.#catalogue, this.#registry);
  }

  /** Loads everything, and follows the project and the setting until the result is called. */
  start(): Dispose {
    const { editor } = this;
    const report = (error: unknown): void => editor.report(error);
    const readProject = (): Promise<void> =>
      editor
        .track(async () => {
          this.#installed = await installedIn(editor.project.files);
          this.#show();
        })
        .catch(report);
    void editor
      .track(async () => {
        this.#catalogue = await loadCatalogue(fetchPageFile);
        this.#show();
      })
      .catch(report);
    void readProject().then(() => this.refresh());
    let setting = editor.settings.get(REGISTRY);
    const stops = [
      editor.plugins.changed.add(() => void readProject()),
      editor.settings.changed.add(() => {
        if (setting === editor.settings.get(REGISTRY)) return;
        setting = editor.settings.get(REGISTRY);
        void this.refresh();
      }),
      () => this.#asking.abort(),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Asks the registry anew. */
  async refresh(): Promise<void> {
    this.#asking.abort();
    const { signal } = (this.#asking = new AbortController());
    const registry = (this.#registry = this.#newRegistry());
    let address = "";
    const become = (state: RegistryState): void => {
      if (signal.aborted) return;
      this.state = state;
      this.#show();
    };
    const slow = setTimeout(() => become({ kind: "slow", address }), SLOW_MS);
    try {
      address = await registry.address();
      if (address !== this.state.address) this.#published = new Map();
      become({ kind: address ? "asking" : "off", address });
      if (!address) return;
      // A search lags behind a publish, and may leave out private packages, so the installed ones are asked for by name.
      const names = this.#installed.flatMap(({ origin }) => (origin?.kind === "registry" ? origin.name : []));
      const own: NpmManifest[] = [];
      const askByName = async (): Promise<void> => {
        // One at a time: a browser has six connections to the editor's server, and a stalled registry must not hold them all.
        for (const name of names) {
          own.push(...(await this.#newest(name, signal).catch(() => [])));
          if (signal.aborted) return;
          for (const it of own) this.#published.set(it.name, it);
          this.#show();
        }
      };
      void askByName();
      const [listed] = await Promise.allSettled([registry.search({ signal })]);
      signal.throwIfAborted();
      const found = [...(listed.status === "fulfilled" ? listed.value : []), ...own];
      this.#published = new Map(found.map((it) => [it.name, it]));
      if (listed.status === "rejected") throw listed.reason;
      become({ kind: "ready", address });
    } catch (error) {
      become({ kind: "failed", address, reason: messageOf(error) });
    } finally {
      clearTimeout(slow);
    }
  }

  /** Adds a package that the search did not list. Throws if the registry has no such plugin. */
  async lookUp(name: string): Promise<void> {
    const [found] = await this.#newest(name, this.#asking.signal);
    if (!found) throw new Error(`The registry has no plugin named ${name}.`);
    this.#published.set(name, found);
    this.#show();
  }

  async #newest(name: string, signal: AbortSignal): Promise<NpmManifest[]> {
    const releases = await this.#registry.releasesOf(name, { signal });
    const newest = releases && (releasesFitting(releases)[0] ?? releases.all[0]);
    return newest?.isPlugin ? [newest] : [];
  }

  #newRegistry(): NpmRegistry {
    const { host, settings } = this.editor;
    return new NpmRegistry(host.registry ?? directLink(), String(settings.get(REGISTRY)));
  }

  #show(): void {
    this.entries = entriesOf(this.#installed, this.#catalogue, [...this.#published.values()]);
    this.changed.notify();
  }
}

async function fetchPageFile(name: string): Promise<Uint8Array> {
  const response = await fetch(new URL(name, document.baseURI));
  if (!response.ok) throw new Error(`The catalogue's ${name} is missing from this build of Pozzo.`);
  return new Uint8Array(await response.arrayBuffer());
}
