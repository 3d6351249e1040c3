import semver from "semver";
import { readArchive } from "../../../project/archive/read-archive";
import { findPackages } from "../find-packages";
import {
  isPackageName,
  KEYWORD,
  membersIn,
  type NpmManifest,
  npmManifestOf,
  stringIn,
} from "../npm-manifest";
import { PLUGIN_LIMITS, type PluginPackage, withConfig } from "../plugin-package";
import type { Work } from "../work";
import { checkIntegrity, download } from "./download";
import type { RegistryLink } from "../../../project/registry-link";

const PAGE_SIZE = 250;
const MAX_PAGES = 20;

/** A published version. */
export interface Release extends NpmManifest {
  readonly integrity: string;
  readonly shasum: string;
  /** What its author says, if they have withdrawn it. */
  readonly deprecated: string;
}

/** A package's versions. */
export interface Releases {
  /** The newest first. */
  readonly all: readonly Release[];
  /** Versions by tag, such as `latest`. */
  readonly tags: Readonly<Record<string, unknown>>;
}

/** The plugins of an npm-compatible registry. It remembers what it has fetched. */
export class NpmRegistry {
  readonly #releases = new Map<string, Releases | undefined>();
  readonly #packages = new Map<string, PluginPackage>();

  constructor(
    private readonly link: RegistryLink,
    private readonly setting = "",
  ) {}

  /** The address in use. Empty if there is none. */
  address(): Promise<string> {
    return this.link.address(this.setting);
  }

  /** The newest version of each package that has the keyword. */
  async search(work: Work = {}): Promise<NpmManifest[]> {
    const found = await this.#searchFor(`keywords:${KEYWORD}`, work);
    if (found.length) return found;
    // Verdaccio knows no qualifiers, and lists everything for an empty text. Others refuse that.
    return this.#searchFor("", work).catch(() => (work.signal?.throwIfAborted(), []));
  }

  /** Undefined if there is no such package. */
  async releasesOf(name: string, work: Work = {}): Promise<Releases | undefined> {
    if (!isPackageName(name)) return undefined;
    if (this.#releases.has(name)) return this.#releases.get(name);
    const json = await this.#json(name, name, work);
    const all = Object.entries(membersIn(json?.versions))
      .filter(([version]) => semver.valid(version))
      .sort(([a], [b]) => semver.rcompare(a, b))
      .map(([version, value]): Release => {
        const { dist, deprecated } = membersIn(value);
        return {
          ...npmManifestOf({ ...membersIn(value), name, version }),
          integrity: stringIn(membersIn(dist).integrity),
          shasum: stringIn(membersIn(dist).shasum),
          deprecated: stringIn(deprecated),
        };
      });
    this.#releases.set(name, all.length ? { all, tags: membersIn(json?.["dist-tags"]) } : undefined);
    return this.#releases.get(name);
  }

  /** Downloads, checks and unpacks a version. None of its code runs. */
  async load(release: Release, work: Work = {}): Promise<PluginPackage> {
    const { name, version } = release;
    const label = `${name}@${version}`;
    const known = this.#packages.get(label);
    if (known) return known;
    const bytes = await download(
      this.link,
      { setting: this.setting, path: name, tarball: version },
      label,
      work,
    );
    if (!bytes) throw new Error(`The registry lists ${label}, but has no file for it.`);
    await checkIntegrity(bytes, release, label);
    const files = await readArchive(label, bytes, PLUGIN_LIMITS);
    const found = findPackages(files, label, { kind: "registry", name }, release.id);
    const plugin = found.find(({ id }) => id === release.id) ?? (found.length === 1 ? found[0] : undefined);
    if (!plugin)
      throw new Error(`${label} holds several plugins, and its package.json names none in "pozzo.folder".`);
    const warnings = release.deprecated ? [`Its author has deprecated it: ${release.deprecated}`] : [];
    // `npm version` leaves plugin.cfg behind, and that is what other plugins' ranges are checked against.
    const versioned = plugin.version === version ? plugin : withConfig(plugin, "plugin", "version", version);
    this.#packages.set(label, { ...versioned, warnings });
    return this.#packages.get(label)!;
  }

  async #searchFor(text: string, work: Work): Promise<NpmManifest[]> {
    const found = new Map<string, NpmManifest>();
    for (let page = 0; page < MAX_PAGES; page++) {
      const query = new URLSearchParams({ text, size: `${PAGE_SIZE}`, from: `${page * PAGE_SIZE}` });
      const json = await this.#json(`-/v1/search?${query}`, "the list of plugins", work);
      if (!json) throw new Error("The registry has no search. A plugin can still be looked up by its name.");
      const hits = Object.values(membersIn(json.objects)).map((hit) => membersIn(membersIn(hit).package));
      for (const hit of hits) {
        const version = hit.version ?? membersIn(hit["dist-tags"]).latest;
        const manifest = npmManifestOf({ author: membersIn(hit.publisher).username, ...hit, version });
        if (manifest.isPlugin && isPackageName(manifest.name)) found.set(manifest.name, manifest);
      }
      if (hits.length < PAGE_SIZE) break;
    }
    return [...found.values()];
  }

  async #json(path: string, label: string, work: Work): Promise<Record<string, unknown> | undefined> {
    const bytes = await download(this.link, { setting: this.setting, path }, label, work);
    try {
      return bytes ? membersIn(JSON.parse(new TextDecoder().decode(bytes))) : undefined;
    } catch {
      throw new Error(`${await this.address()} did not answer as an npm registry does.`);
    }
  }
}

/** The versions that a range or a tag allows, the most wanted first. With neither, no newer than `latest`. */
export function releasesFitting({ all, tags }: Releases, wanted = ""): Release[] {
  const tagged = stringIn(tags[wanted]);
  const latest = semver.valid(stringIn(tags.latest));
  const fitting = all.filter(({ version }) => {
    if (wanted) return tagged ? version === tagged : semver.satisfies(version, wanted);
    return version === latest || (!semver.prerelease(version) && (!latest || semver.lt(version, latest)));
  });
  return fitting.sort((a, b) => Number(!!a.deprecated) - Number(!!b.deprecated));
}
