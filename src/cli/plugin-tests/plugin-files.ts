import fs from "node:fs";
import path from "node:path";
import { folderNameOf } from "../../editor/assets/find-packages";
import { ConfigText } from "../../format/config-text";
import { FileError } from "../../format/problem";
import { FileIndex } from "../../project/file-index";
import { isListedPath, isTextPath } from "../../project/file-store";
import { MemoryStore } from "../../project/memory-store";
import { isScriptPath, isTestPath, isWithin, ROOT } from "../../project/paths";
import { causeOf } from "../disk/failure";
import { BUNDLED_PLUGINS_DIR } from "../installation";

/** A copy in memory of a plugin and of those that it needs. */
export interface PluginFiles {
  /** The plugin's `res://` path. */
  readonly folder: string;
  /** By path below `res://`. */
  readonly files: Record<string, Uint8Array>;
  readonly index: FileIndex;
  /** The plugin's own scripts, and the tests among them. */
  readonly scripts: readonly string[];
  readonly tests: readonly string[];
  /** The text of the nearest tsconfig.json: the plugin's, or else its project's. */
  readonly tsconfig: string | undefined;
  /** Where a `res://` file came from, spelled as the folder was given. Any other stays as it is. */
  onDisk(file: string): string;
}

/** Reads a plugin's folder, given as such or as its plugin.cfg. A dependency is a folder beside it, a package, or a bundled plugin. */
export async function readPlugin(given: string): Promise<PluginFiles> {
  const dir = path.basename(given) === "plugin.cfg" ? path.dirname(given) : given;
  if (!isPlugin(dir)) {
    const cause = fs.existsSync(dir) ? "has no plugin.cfg" : "does not exist";
    throw new Error(`${path.resolve(dir)} ${cause}. Give the folder of a plugin.`);
  }
  const files: Record<string, Uint8Array> = {};
  const dirs = new Map([[idOf(dir), dir]]);
  const homes = new Map<string, string>();
  for (const [id, from] of dirs) {
    const own = new Map(filesIn(from));
    const folder = homeOf(from, id, own);
    homes.set(folder, from);
    for (const [name, bytes] of own) files[`${folder.slice(ROOT.length)}/${name}`] = bytes;
    for (const needed of dependenciesIn(own.get("plugin.cfg"))) {
      const project = projectOf(from);
      const places = [path.join(from, ".."), path.join(dir, "..")];
      if (project) places.push(path.join(project, "addons"), path.join(project, "plugins"));
      const found = [
        ...places.map((it) => path.join(it, needed)),
        ...packagesAround(dir).filter((it) => idOf(it) === needed),
        path.join(BUNDLED_PLUGINS_DIR, needed),
      ].find(isPlugin);
      // One that is missing is named when the plugin does not start.
      if (found && needed !== id && !dirs.has(needed)) dirs.set(needed, found);
    }
  }
  const [folder] = homes.keys();
  const index = new FileIndex(new MemoryStore(files));
  await index.open();
  const scripts = index.entries
    .filter(({ kind, path }) => kind === "file" && isWithin(path, folder) && isScriptPath(path))
    .map(({ path }) => path)
    .filter((file) => !index.isIgnored(file) && !index.isTemplate(file))
    .sort();
  const tsconfig = [dir, projectOf(dir) ?? dir]
    .map((it) => path.join(it, "tsconfig.json"))
    .find(fs.existsSync);
  return {
    folder,
    files,
    index,
    scripts,
    tests: scripts.filter(isTestPath),
    tsconfig: tsconfig && fs.readFileSync(tsconfig, "utf8"),
    onDisk(file) {
      const home = [...homes.keys()].find((it) => isWithin(file, it));
      return home ? path.join(homes.get(home)!, file.slice(home.length)) : file;
    },
  };
}

function isPlugin(dir: string): boolean {
  return fs.existsSync(path.join(dir, "plugin.cfg"));
}

/** Outside a project a folder is named for its repository or package, so it gets the name that an install would give. */
function idOf(dir: string): string {
  const full = path.resolve(dir);
  const isAtHome = projectOf(dir) || /^(addons|plugins)$/.test(path.basename(path.dirname(full)));
  return isAtHome ? path.basename(full) : folderNameOf(new Map(filesIn(dir)), path.basename(full));
}

/** The plugins that npm has installed for a folder, the nearest first. */
function packagesAround(dir: string): string[] {
  const inside = (folder: string): string[] =>
    fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : [];
  const at = path.resolve(dir);
  const here = inside(path.join(at, "node_modules"))
    .flatMap((it) => (path.basename(it).startsWith("@") ? inside(it) : it))
    .filter(isPlugin);
  return at === path.dirname(at) ? here : [...here, ...packagesAround(path.dirname(at))];
}

/** The project whose plugins/ or addons/ a folder is in. */
function projectOf(dir: string): string | undefined {
  for (let at = path.resolve(dir, ".."); at !== path.dirname(at); at = path.dirname(at)) {
    const isHome = ["plugins", "addons"].includes(path.basename(at));
    if (isHome && fs.existsSync(path.join(at, "../project.godot"))) return path.dirname(at);
  }
  return undefined;
}

/** Scenes name a plugin's files by their full paths, so it goes where its project has it, or where its files expect. */
function homeOf(dir: string, id: string, files: ReadonlyMap<string, Uint8Array>): string {
  const project = projectOf(dir);
  if (project) return ROOT + path.relative(project, path.resolve(dir)).replaceAll(path.sep, "/");
  const homes = ["addons", "plugins"].map((home) => `${ROOT}${home}/${id}`);
  const texts = [...files]
    .filter(([name]) => isTextPath(name) && !name.endsWith(".md"))
    .map(([, bytes]) => new TextDecoder().decode(bytes));
  return homes.find((home) => texts.some((text) => text.includes(`${home}/`))) ?? homes[0];
}

function dependenciesIn(bytes: Uint8Array | undefined): string[] {
  try {
    const config = new ConfigText({ path: "plugin.cfg", text: new TextDecoder().decode(bytes) });
    return config.keys("dependencies").filter((id) => id !== "pozzo" && /^[^./\\][^/\\]*$/.test(id));
  } catch (error) {
    // Starting the plugin reports it.
    if (error instanceof FileError) return [];
    throw error;
  }
}

/** The files that the editor would list, by path from `top`. Links are followed, unless they lead back up. */
function* filesIn(top: string, below = "", above: readonly string[] = []): Generator<[string, Uint8Array]> {
  const real = fs.realpathSync(path.join(top, below));
  if (above.some((it) => `${it}${path.sep}`.startsWith(`${real}${path.sep}`))) return;
  for (const name of fs.readdirSync(real).filter((it) => isListedPath(ROOT + it))) {
    const file = path.join(top, below, name);
    const stats = reading(file, () => fs.statSync(file, { throwIfNoEntry: false }));
    if (stats?.isDirectory()) yield* filesIn(top, `${below}${name}/`, [...above, real]);
    else if (stats?.isFile())
      yield [below + name, reading(file, () => new Uint8Array(fs.readFileSync(file)))];
  }
}

function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw FileError.about(file, `Cannot read it: ${causeOf(error)}.`);
  }
}
