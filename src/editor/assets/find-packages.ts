import { readArchive } from "../../project/archive/read-archive";
import { type FileMap, filesUnder } from "../../project/archive/unpacking";
import { isListedPath, isTextPath } from "../../project/file-store";
import { ROOT } from "../../project/paths";
import { isPluginFolderName } from "../plugins/manifest";
import { readNpmManifest } from "./npm-manifest";
import { describePackage, type Origin, PLUGIN_LIMITS, type PluginPackage } from "./plugin-package";

const HOME = /(?:^|\/)(?:addons|plugins)\/(.+)$/;

/** The plugins in a zip or a tarball. Throws if it has none, or is refused. */
export async function readPackages(name: string, bytes: Uint8Array): Promise<PluginPackage[]> {
  return findPackages(await readArchive(name, bytes, PLUGIN_LIMITS), name, { kind: "archive", name });
}

/**
 * The plugins among some files, however those are wrapped: a repository with an `addons/` folder, a plugin's
 * folder, or just its contents. A plugin inside another is part of that one. `id` names a lone plugin's folder.
 */
export function findPackages(all: FileMap, label: string, origin: Origin, id?: string): PluginPackage[] {
  const folders = [...all.keys()]
    .filter((path) => /(^|\/)plugin\.cfg$/.test(path) && isListedPath(ROOT + path))
    .map((path) => path.slice(0, -"/plugin.cfg".length));
  const outermost = folders.filter(
    (folder) => !folders.some((other) => other !== folder && (!other || folder.startsWith(`${other}/`))),
  );
  if (!outermost.length) throw new Error(`${label} holds no plugin: there is no plugin.cfg in it.`);
  const around = filesUnder(all, wrapperOf(all));
  const byId = new Map<string, PluginPackage>();
  // A repository's demo project may hold a second copy, further down.
  for (const from of outermost.sort((a, b) => a.split("/").length - b.split("/").length)) {
    const files = ownFiles(filesUnder(all, from));
    const where = from ? `${label}/${from}` : label;
    const place =
      HOME.exec(from)?.[1] ??
      (outermost.length === 1 ? (id ?? folderNameOf(files, where)) : from.split("/").at(-1)!);
    if (!place.split("/").every(isPluginFolderName))
      throw new Error(`${label} was refused: "${place}" cannot name a plugin's folder.`);
    const found = describePackage({ folder: `res://addons/${place}`, origin, files, label: where, around });
    if (!byId.has(found.id)) byId.set(found.id, found);
  }
  return [...byId.values()];
}

/** Leaves out what belongs to a plugin's repository: hidden files, libraries for its tools, and a demo's settings. */
export function ownFiles(files: FileMap): FileMap {
  return new Map([...files].filter(([path]) => isListedPath(ROOT + path) && path !== "project.godot"));
}

/** The one folder that all is in, if there is one. */
function wrapperOf(files: FileMap): string {
  const tops = new Set([...files.keys()].map((path) => path.slice(0, Math.max(path.indexOf("/"), 0))));
  return tops.size === 1 ? [...tops][0] : "";
}

/** A download's folder is named for its branch or version, so what the files say comes first. */
export function folderNameOf(files: FileMap, where: string): string {
  const decoder = new TextDecoder();
  for (const [path, bytes] of files) {
    if (!isTextPath(path)) continue;
    for (const [, id, file] of decoder
      .decode(bytes)
      .matchAll(/res:\/\/(?:addons|plugins)\/([^/"']+)\/([^"']+)/g))
      if (files.has(file) && /\.(tsx?|js|gd|tscn)$/.test(file) && !/^plugin\.\w+$/.test(file)) return id;
  }
  const json = files.get("package.json");
  const npm = json && readNpmManifest(decoder.decode(json), `${where}/package.json`);
  if (npm?.id) return npm.id;
  return where
    .split("/")
    .at(-1)!
    .replace(/\.(zip|tgz|tar\.gz)$/i, "")
    .replace(/( \(\d+\)|-(main|master)|[-_ ]v?\d+(\.\d+)+(-[\w.]+)?)+$/, "")
    .replace(/[\s.]+/g, "_");
}
