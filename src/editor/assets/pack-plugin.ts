import semver from "semver";
import type { FileMap } from "../../project/archive/unpacking";
import { isPackageName, KEYWORD, membersIn, packageOfFolder, parseJsonFile } from "./npm-manifest";
import type { PluginPackage } from "./plugin-package";

/** A fixed time, so that equal files give an equal archive. */
const MODIFIED = new Date(2024, 0, 1);

/** An archive, and the name that suits it. */
export interface Packed {
  readonly fileName: string;
  readonly bytes: Uint8Array;
}

/** A zip that also suits Godot's habit of unpacking into a project. */
export async function packZip({ id, version, files }: PluginPackage): Promise<Packed> {
  const { zipSync } = await import("fflate");
  const entries = [...files].map(([path, bytes]) => [`addons/${id}/${path}`, bytes] as const);
  const fileName = `${[id, semver.coerce(version, { includePrerelease: true })?.version].filter(Boolean).join("-")}.zip`;
  return { fileName, bytes: zipSync(Object.fromEntries(entries), { mtime: MODIFIED }) };
}

/** A tarball for `npm publish`. Its package.json is the plugin's own, if it has one, completed from plugin.cfg. */
export async function packTarball(plugin: PluginPackage, packageName?: string): Promise<Packed> {
  const name = packageName ?? (plugin.npm?.name || packageOfFolder(plugin.id));
  if (!isPackageName(name) || name !== name.toLowerCase())
    throw new Error(`"${name}" cannot name a package. Use lower-case letters, digits and dashes.`);
  const version = semver.coerce(plugin.version, { includePrerelease: true })?.version;
  if (!version) throw new Error(`${plugin.name} has no version. Add version="1.0.0" to its plugin.cfg.`);
  const ownText = plugin.files.get("package.json");
  const own = ownText ? parseJsonFile(new TextDecoder().decode(ownText), "package.json") : {};
  const json = {
    ...own,
    name,
    version,
    description: plugin.description,
    author: own.author ?? (plugin.author || undefined),
    license: own.license ?? (plugin.license || undefined),
    keywords: [...new Set([KEYWORD, ...Object.values(membersIn(own.keywords))])],
    pozzo: { ...membersIn(own.pozzo), folder: plugin.id },
  };
  const text = new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
  const fileName = `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
  return { fileName, bytes: await tarballOf(new Map(plugin.files).set("package.json", text)) };
}

async function tarballOf(files: FileMap): Promise<Uint8Array> {
  const [{ gzipSync }, { packTar }] = await Promise.all([import("fflate"), import("modern-tar")]);
  const entries = [...files].map(([path, body]) => ({
    header: { name: `package/${path}`, size: body.length, mtime: MODIFIED },
    body,
  }));
  return gzipSync(await packTar(entries), { mtime: 0 });
}
