import { folderOfPackage, type NpmManifest } from "../../editor/assets/npm-manifest";
import type { PluginPackage } from "../../editor/assets/plugin-package";
import { type Installed, isNewer } from "../../editor/assets/sources";

/** A row of the list: a plugin that is in the project, on offer, or both. */
export interface Entry {
  /** The same before and after an install. */
  readonly key: string;
  readonly title: string;
  readonly description: string;
  readonly author: string;
  readonly installed?: Installed;
  /** The catalogue's copy. */
  readonly shipped?: PluginPackage;
  /** Its name in the registry. */
  readonly packageName?: string;
  /** The version on offer. */
  readonly offered?: string;
}

/** Joins what is installed with its source, and sorts by title. */
export function entriesOf(
  installed: readonly Installed[],
  catalogue: readonly PluginPackage[],
  published: readonly NpmManifest[],
): Entry[] {
  const entries = new Map<string, Entry>();
  for (const shipped of catalogue) {
    const { id, name: title, description, author, version: offered } = shipped;
    entries.set(`catalogue:${id}`, { key: `catalogue:${id}`, title, description, author, shipped, offered });
  }
  for (const { name, description, author, version: offered } of published) {
    const key = registryKey(name);
    entries.set(key, { key, title: name, description, author, packageName: name, offered });
  }
  for (const it of installed) {
    const { manifest, origin } = it;
    const packageName = origin?.kind === "registry" ? origin.name : undefined;
    const shipped = catalogue.find(({ id }) => id === manifest.id);
    const isShipped = origin ? origin.kind === "catalogue" : shipped?.name === manifest.name;
    const key = packageName
      ? registryKey(packageName)
      : isShipped
        ? `catalogue:${manifest.id}`
        : manifest.path;
    const { name: title, description, author } = manifest;
    const source = entries.get(key);
    const row = {
      title,
      description: description || (source?.description ?? ""),
      author,
      installed: it,
      packageName,
    };
    // A copy of a plugin's folder has the same source.
    if (source?.installed) entries.set(manifest.path, { ...row, key: manifest.path });
    else entries.set(key, { ...source, ...row, key });
  }
  // Packages' names all begin alike, and a row should stay where it is when its plugin is installed.
  const placeOf = ({ title, packageName }: Entry): string =>
    title === packageName ? folderOfPackage(title) : title;
  return [...entries.values()].sort((a, b) => placeOf(a).localeCompare(placeOf(b)));
}

/** The key of a package's row. */
export function registryKey(name: string): string {
  return `registry:${name}`;
}

/** Whether the project's own copy is behind its source. */
export function hasUpdate({ installed, offered }: Entry): boolean {
  return (
    !!installed &&
    !installed.manifest.isEditorWide &&
    !!offered &&
    isNewer(offered, installed.manifest.version)
  );
}

/** Whether a row has every word of a query. */
export function matches(entry: Entry, query: string): boolean {
  const { title, description, author, packageName, installed, shipped } = entry;
  const text = [title, description, author, packageName, installed?.manifest.id, shipped?.id]
    .join(" ")
    .toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
