import { ConfigText } from "../../format/config-text";
import { FileError } from "../../format/problem";
import type { ArchiveLimits, FileMap } from "../../project/archive/unpacking";
import { fileNameOf, joinPath, ROOT } from "../../project/paths";
import { configText, factsOf, type PluginFacts } from "../plugins/manifest";
import { type NpmManifest, readNpmManifest } from "./npm-manifest";

/** The most that a plugin's archive may hold. */
export const PLUGIN_LIMITS: ArchiveLimits = { files: 5000, megabytes: 100 };

const LICENSE = /^(licen[cs]e|copying)(\.\w+)?$/i;
const README = /^readme(\.(md|markdown|txt))?$/i;

/** Where a plugin came from. `name` is the archive's or the package's. */
export type Origin =
  { readonly kind: "catalogue" } | { readonly kind: "archive" | "registry"; readonly name: string };

/** What a repository says on behalf of a plugin in it. */
export interface Borrowed {
  readonly license?: string;
  readonly readme?: string;
}

/** A plugin's files, ready to be installed. */
export interface PluginPackage extends PluginFacts {
  /** Its folder's name. */
  readonly id: string;
  /** Where it goes in a project that does not have it yet. */
  readonly folder: string;
  readonly origin: Origin;
  readonly files: FileMap;
  readonly license: string;
  readonly readme: string;
  /** Those of the two that come from its repository, and so are not among its files. */
  readonly borrowed?: Borrowed;
  readonly npm?: NpmManifest;
  /** What its source says that the user should know. */
  readonly warnings?: readonly string[];
}

/** A plugin's own files, and what lay around them. */
export interface PackageParts {
  readonly folder: string;
  readonly origin: Origin;
  readonly files: FileMap;
  /** What errors call the folder. */
  readonly label: string;
  /** The repository that it is part of, whose README, licence and package.json stand in for its own. */
  readonly around?: FileMap;
}

/** Reads what a plugin says of itself. Throws a `FileError` if it could never start. */
export function describePackage({
  folder,
  origin,
  files,
  label,
  around = files,
}: PackageParts): PluginPackage {
  const textOf = (pattern: RegExp): string | undefined =>
    textMatching(files, pattern) ?? textMatching(around, pattern);
  const config = new ConfigText({ path: `${label}/plugin.cfg`, text: textOf(/^plugin\.cfg$/) ?? "" });
  const facts = factsOf(config, fileNameOf(folder));
  const script = configText(config, "script").replace(/^res:\/\/(addons|plugins)\/[^/]+\//, "");
  if (!files.has(joinPath(ROOT, script).slice(ROOT.length))) {
    const cause = script ? `Its script ${script} is missing.` : "[plugin] names no script.";
    throw FileError.at(config.document, config.literal("plugin", "script")?.offset ?? 0, cause);
  }
  const json = textOf(/^package\.json$/);
  const npm = json === undefined ? undefined : readNpmManifest(json, `${label}/package.json`);
  const stated = configText(config, "license");
  const license = stated || npm?.license || titleOf(textOf(LICENSE) ?? "");
  const readme = textOf(README) ?? "";
  const hasOwnLicense = stated || (npm?.license ? files.has("package.json") : textMatching(files, LICENSE));
  return {
    ...facts,
    description: facts.description || (npm?.description ?? ""),
    id: fileNameOf(folder),
    folder,
    origin,
    files,
    npm,
    license,
    readme,
    borrowed: {
      ...(license && !hasOwnLicense && { license }),
      ...(readme && !textMatching(files, README) && { readme }),
    },
  };
}

/** A plugin with its plugin.cfg edited. */
export function withConfig(
  plugin: PluginPackage,
  section: string,
  key: string,
  value: string,
): PluginPackage {
  const text = new TextDecoder().decode(plugin.files.get("plugin.cfg"));
  const config = new ConfigText({ path: "plugin.cfg", text }).with(section, key, value);
  const files = new Map(plugin.files).set("plugin.cfg", new TextEncoder().encode(config.document.text));
  const { version, dependencies } = factsOf(config, plugin.id);
  return { ...plugin, version, dependencies, files };
}

/** A source in words, as in "from the catalogue". */
export function describeOrigin(origin: Origin): string {
  if (origin.kind === "catalogue") return "the catalogue";
  return origin.kind === "registry" ? `the package ${origin.name}` : origin.name;
}

/** The path of its icon among its files. */
export function iconOf({ files }: Pick<PluginPackage, "files">): string | undefined {
  return ["icon.svg", "icon.png", "icon.webp"].find((path) => files.has(path));
}

function textMatching(files: FileMap, pattern: RegExp): string | undefined {
  const path = [...files.keys()].find((it) => pattern.test(it));
  return path === undefined ? undefined : new TextDecoder().decode(files.get(path));
}

function titleOf(text: string): string {
  return /[^\s#].{0,59}/.exec(text)?.[0] ?? "";
}
