import { FileError, messageOf } from "../../format/problem";

/** What marks a package as a plugin. */
export const KEYWORD = "pozzo-plugin";

/** Libraries that the editor lends to every plugin. */
const LENT = ["pozzo", "react", "react-dom", "three"];

/** What Pozzo reads of a package.json. */
export interface NpmManifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly license: string;
  readonly author: string;
  readonly isPlugin: boolean;
  /** The name of the plugin's folder. */
  readonly id: string;
  /** Version ranges by package, without the editor's own libraries. */
  readonly dependencies: ReadonlyMap<string, string>;
}

/** A JSON value as an object whose members are not yet checked. */
export function membersIn(value: unknown): Record<string, unknown> {
  return value && typeof value === "object" ? (value as Record<string, unknown>) : {};
}

/** A JSON value if it is a string, and else the empty one. */
export function stringIn(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** Parses a package.json. */
export function parseJsonFile(text: string, path: string): Record<string, unknown> {
  try {
    return membersIn(JSON.parse(text));
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    throw FileError.at({ path, text }, offset, `The file is not JSON: ${messageOf(error)}`);
  }
}

/** Reads the text of a package.json. */
export function readNpmManifest(text: string, path: string): NpmManifest {
  return npmManifestOf(parseJsonFile(text, path));
}

/** Takes what is usable from a package.json, or from a registry's account of one. */
export function npmManifestOf(value: unknown): NpmManifest {
  const json = membersIn(value);
  const name = stringIn(json.name);
  const keywords = Array.isArray(json.keywords) ? json.keywords : stringIn(json.keywords).split(/[\s,]+/);
  const ranges = Object.entries({ ...membersIn(json.peerDependencies), ...membersIn(json.dependencies) });
  return {
    name,
    version: stringIn(json.version),
    description: stringIn(json.description),
    license: stringIn(json.license),
    author: stringIn(json.author) || stringIn(membersIn(json.author).name),
    isPlugin: keywords.includes(KEYWORD),
    id: stringIn(membersIn(json.pozzo).folder) || folderOfPackage(name),
    dependencies: new Map(
      ranges.flatMap(([it, range]) => (LENT.includes(it) ? [] : [[it, stringIn(range)]])),
    ),
  };
}

/** `level_tools` for `@team/pozzo-plugin-level-tools`. */
export function folderOfPackage(name: string): string {
  return name.replace(/^(@[^/]*\/)?(pozzo-(plugin-)?)?/, "").replace(/[-.]/g, "_");
}

/** The name that a plugin's package has unless its author picks another. It shares the scope of `neighbour`. */
export function packageOfFolder(id: string, neighbour = ""): string {
  const scope = /^@[^/]+\//.exec(neighbour)?.[0] ?? "";
  return `${scope}${KEYWORD}-${id.toLowerCase().replace(/[^a-z\d]+/g, "-")}`;
}

/** Whether npm would take a name. Nothing else is ever put in an address. */
export function isPackageName(name: string): boolean {
  return /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/i.test(name) && name.length <= 214;
}
