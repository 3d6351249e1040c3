import semver from "semver";
import { readArchive } from "../../project/archive/read-archive";
import type { FileIndex } from "../../project/file-index";
import { meets } from "../plugins/dependencies";
import { findPlugins, type Manifest } from "../plugins/manifest";
import { findPackages } from "./find-packages";
import { type InstallPlan, planSteps } from "./install-plan";
import { KEYWORD, packageOfFolder } from "./npm-manifest";
import { type Origin, PLUGIN_LIMITS, type PluginPackage, withConfig } from "./plugin-package";
import { readReceipt } from "./receipt";
import { type NpmRegistry, type Release, releasesFitting } from "./registry/npm-registry";
import { type Candidate, Conflict, type Resident, type Resolution, resolve } from "./resolve";
import type { Work } from "./work";

/** The files of the built editor that hold its catalogue: the bundled plugins, and the others. */
const CATALOGUE_FILES = ["plugins.zip", "catalogue.zip"];

/** A plugin of the project, and where it came from if Pozzo installed it. */
export interface Installed {
  readonly manifest: Manifest;
  readonly origin?: Origin;
  /** Whether a plugin that it needs is absent, or at a version that will not do. */
  readonly lacksPlugins: boolean;
}

/** A plugin that is asked for: one in hand, or a package with a range or a tag. */
export type Wanted = PluginPackage | { readonly packageName: string; readonly range?: string };

/** Reads the catalogue. `read` gives a file of the built editor. */
export async function loadCatalogue(read: (name: string) => Promise<Uint8Array>): Promise<PluginPackage[]> {
  const parts = CATALOGUE_FILES.map(async (name) => {
    const files = await readArchive(name, await read(name), PLUGIN_LIMITS);
    const homed = new Map([...files].map(([path, bytes]) => [`addons/${path}`, bytes]));
    return files.size ? findPackages(homed, name, { kind: "catalogue" }) : [];
  });
  return (await Promise.all(parts)).flat();
}

/** Every plugin that the project sees. */
export function installedIn(files: FileIndex): Promise<Installed[]> {
  const all = findPlugins(files);
  return Promise.all(
    all.map(async (manifest) => ({
      manifest,
      lacksPlugins: manifest.dependencies.some(
        ({ id, range }) => id !== "pozzo" && !all.some((it) => it.id === id && meets(it.version, range)),
      ),
      origin: manifest.isEditorWide ? undefined : (await readReceipt(files.store, manifest.folder))?.origin,
    })),
  );
}

/** Whether one version comes after another. A plugin.cfg may spell one loosely. */
export function isNewer(version: string, than: string): boolean {
  const [a, b] = [version, than].map((it) => semver.coerce(it, { includePrerelease: true }) ?? "0.0.0");
  return semver.gt(a, b);
}

/** Where a project can get plugins from. */
export class Sources {
  constructor(
    private readonly files: FileIndex,
    readonly catalogue: readonly PluginPackage[],
    readonly registry: NpmRegistry,
  ) {}

  /** What an installed plugin would be updated to, or undefined if its source has nothing newer. */
  async updateOf({ manifest, origin }: Installed, work: Work = {}): Promise<[Wanted, string] | undefined> {
    if (origin?.kind === "catalogue") {
      const plugin = this.catalogue.find(({ id }) => id === manifest.id);
      return plugin && isNewer(plugin.version, manifest.version) ? [plugin, plugin.version] : undefined;
    }
    if (origin?.kind !== "registry") return undefined;
    const releases = await this.registry.releasesOf(origin.name, work);
    const [newest] = releases ? releasesFitting(releases) : [];
    if (!newest || !isNewer(newest.version, manifest.version)) return undefined;
    const now = semver.coerce(manifest.version, { includePrerelease: true })?.version ?? "0.0.0";
    return [{ packageName: origin.name, range: `>${now} <=${newest.version}` }, newest.version];
  }

  /** Plans the updates that these plugins have. One that cannot be had is left out, with a note. */
  async planUpdates(plugins: readonly Installed[], work: Work = {}): Promise<InstallPlan> {
    const wanted: Wanted[] = [];
    for (const plugin of plugins) {
      const [update] = (await this.updateOf(plugin, work)) ?? [];
      if (update) wanted.push(update);
    }
    const attempt = (some: Wanted[]): Promise<InstallPlan | Conflict> =>
      this.plan(some, work).catch((error: unknown) =>
        error instanceof Conflict ? error : Promise.reject(error),
      );
    const together = await attempt(wanted);
    if (!(together instanceof Conflict)) return together;
    const [fitting, notes]: [Wanted[], string[]] = [[], []];
    let plan: InstallPlan = { steps: [], notes: [] };
    for (const update of wanted) {
      const next = await attempt([...fitting, update]);
      if (next instanceof Conflict) notes.push(next.message);
      else {
        fitting.push(update);
        plan = next;
      }
    }
    return { ...plan, notes: [...plan.notes, ...notes] };
  }

  /** Fetches plugins with all that they need, and works out what would be written. `beside` came in the same archive. */
  async plan(
    wanted: readonly Wanted[],
    work: Work = {},
    beside: readonly PluginPackage[] = [],
  ): Promise<InstallPlan> {
    return this.#planOf(await this.#resolve(wanted, work, beside));
  }

  /** Plans what a plugin of the project needs and lacks. The plugin itself stays as it is. */
  async planNeeds(plugin: PluginPackage, work: Work = {}): Promise<InstallPlan> {
    const { packages, compromise } = await this.#resolve([plugin], work, []);
    return this.#planOf({ packages: packages.slice(1), compromise });
  }

  async #planOf({ packages, compromise }: Resolution): Promise<InstallPlan> {
    const notes = compromise ? [`A newer version was passed over. ${compromise}`] : [];
    return { steps: await planSteps(this.files, packages), notes };
  }

  async #resolve(
    wanted: readonly Wanted[],
    work: Work,
    beside: readonly PluginPackage[],
  ): Promise<Resolution> {
    const installed = await installedIn(this.files);
    /** The package that holds each folder, as the package.json of some plugin says. */
    const homes = new Map<string, string>();
    const inHand = (plugin: PluginPackage): Candidate => ({
      version: plugin.version,
      load: () => this.#withNpmNeeds(plugin, homes, work),
    });
    const published = (release: Release): Candidate => ({
      version: release.version,
      load: async () => inHand(await this.registry.load(release, work)).load(),
    });
    const candidatesFor = async (id: string, needer: Resident | PluginPackage): Promise<Candidate[]> => {
      const { origin } = installed.find(({ manifest }) => manifest.id === id) ?? {};
      const named = origin?.kind === "registry" ? origin.name : homes.get(id);
      const near = [...beside, ...(named ? [] : this.catalogue)].filter((it) => it.id === id);
      if (near.length || !(await this.registry.address())) return near.map(inHand);
      const name = named ?? packageOfFolder(id, "origin" in needer ? needer.npm?.name : undefined);
      const { all = [] } = (await this.registry.releasesOf(name, work)) ?? {};
      const isLesser = (it: Release): number => Number(!!it.deprecated || !!semver.prerelease(it.version));
      return all
        .filter((it) => it.isPlugin && it.id === id)
        .sort((a, b) => isLesser(a) - isLesser(b))
        .map(published);
    };
    const lists: Candidate[][] = [];
    for (const it of wanted)
      lists.push(
        "files" in it
          ? [inHand(it)]
          : (await this.#releasesFor(it.packageName, it.range, work)).map(published),
      );
    return resolve({
      installed: installed.map(({ manifest }) => manifest),
      wanted: lists,
      candidatesFor,
    });
  }

  async #releasesFor(name: string, range: string | undefined, work: Work): Promise<Release[]> {
    const releases = await this.registry.releasesOf(name, work);
    if (!releases) throw new Error(`The registry has no package ${name}.`);
    const fitting = releasesFitting(releases, range);
    if (!fitting.length)
      throw new Error(
        `${name} has no version ${range ?? "but previews"}. Its newest is ${releases.all[0].version}.`,
      );
    if (!fitting[0].isPlugin) throw new Error(`${name} is not a plugin: it lacks the keyword ${KEYWORD}.`);
    return fitting.filter(({ isPlugin }) => isPlugin);
  }

  /** Adds the plugins that a package.json depends on to those that plugin.cfg names. */
  async #withNpmNeeds(plugin: PluginPackage, homes: Map<string, string>, work: Work): Promise<PluginPackage> {
    let result = plugin;
    const warnings = [...(plugin.warnings ?? [])];
    for (const [name, range] of plugin.npm?.dependencies ?? []) {
      const releases = await this.registry.releasesOf(name, work).catch((error: unknown) => {
        // An archive must install with no registry at hand, as long as plugin.cfg's needs are met.
        if (plugin.origin.kind === "registry" || work.signal?.aborted) throw error;
      });
      const newest = releases?.all.find(({ isPlugin }) => isPlugin);
      if (newest) homes.set(newest.id, name);
      if (newest && semver.validRange(range) && !result.dependencies.some(({ id }) => id === newest.id))
        result = withConfig(result, "dependencies", newest.id, range);
      if (releases && !newest)
        warnings.push(`Its package.json names the library ${name}, which Pozzo does not install.`);
    }
    return { ...result, warnings };
  }
}
