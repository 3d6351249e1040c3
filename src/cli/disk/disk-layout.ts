import fs from "node:fs";
import path from "node:path";
import { PRIVATE_FOLDER } from "../user-config";
import { causeOf, isMissing } from "./failure";
import {
  ADDONS,
  childPath,
  PLUGINS,
  PROJECT_ROOT,
  SETTINGS_ROOT,
  splitPath,
} from "../../backends/storage/store-path";

/** The folders that a store may touch. */
export interface DiskFolders {
  /** What `res://` means. */
  readonly projectDir: string;
  /** Editor-wide plugins: each folder here shows as `res://addons/<folder>`. */
  readonly pluginsDir?: string;
  /** What `config://` means. Without it, such paths are refused. */
  readonly configDir?: string;
}

/** Where a store path lies on disk. Nothing need exist there. */
export interface Place {
  readonly path: string;
  /** Its name on disk, which may be a link. */
  readonly link: string;
  /** What that name leads to, free of links. */
  readonly real: string;
  readonly parent?: Place;
  /** The folders that a link below this place may lead into. */
  readonly bounds: readonly string[];
  readonly linksFollowed: number;
  readonly editorWide: boolean;
}

// Folders that all link to each other form no loop until the last, but have factorially many paths.
const MAX_NESTED_LINKS = 4;

/** Turns store paths into disk paths. Every rule about what may be reached is here. */
export class DiskLayout {
  readonly projectDir: string;
  readonly pluginsDir?: string;
  readonly #configDir?: string;
  readonly #privateDir?: string;

  constructor({ projectDir, pluginsDir, configDir }: DiskFolders) {
    try {
      this.projectDir = fs.realpathSync.native(projectDir);
      if (!isFolder(this.projectDir)) throw new Error("it is not a folder");
    } catch (error) {
      throw new Error(`Cannot open the project ${projectDir}: ${causeOf(error)}.`, { cause: error });
    }
    this.pluginsDir = pluginsDir && realPathSoFar(pluginsDir);
    this.#configDir = configDir && realPathSoFar(configDir);
    this.#privateDir = configDir && realPathSoFar(path.join(configDir, PRIVATE_FOLDER)).toLowerCase();
  }

  /** Where a path leads. Throws, with the reason, if it is refused. */
  locate(storePath: string): Place {
    return this.follow(this.locateName(storePath));
  }

  /** As `locate`, but a link at the end of the path is not followed. */
  locateName(storePath: string): Place {
    const { root, names } = splitPath(storePath);
    return names.reduce((place, name) => this.child(this.follow(place), name), this.#root(root));
  }

  /** The place of `name` in `folder`, not yet followed if it is a link. */
  child(folder: Place, name: string): Place {
    const shared = folder.path === ADDONS && this.#showsEditorWide(name) ? this.pluginsDir : undefined;
    const link = path.join(shared ?? folder.real, name);
    this.#refusePrivate(link);
    return {
      path: childPath(folder.path, name),
      link,
      real: link,
      parent: folder,
      bounds: folder.bounds,
      linksFollowed: folder.linksFollowed,
      editorWide: folder.editorWide || shared !== undefined,
    };
  }

  /** Follows the place if it is a link. Throws, with the reason, if it may not be followed. */
  follow(place: Place): Place {
    if (!place.parent || !lstat(place.link)?.isSymbolicLink()) return place;
    const refuse = (reason: string) => new Error(`the link ${place.path} ${reason}`);
    let real: string;
    try {
      real = fs.realpathSync.native(place.link);
    } catch (error) {
      throw isMissing(error) ? refuse("leads nowhere") : error;
    }
    this.#refusePrivate(real);
    const isPlugin = mayBePlugin(place.path) && holdsPlugin(real);
    if (!isPlugin && !place.bounds.some((folder) => isInside(real, folder))) {
      throw refuse(`leads out of the ${place.path.startsWith(PROJECT_ROOT) ? "project" : "settings folder"}`);
    }
    const bounds = isPlugin ? [...place.bounds, real] : place.bounds;
    const followed = { ...place, real, bounds, linksFollowed: place.linksFollowed + 1 };
    if (repeatsAncestor(followed)) throw refuse("forms a loop");
    if (followed.linksFollowed > MAX_NESTED_LINKS) throw refuse("lies behind too many other links");
    return followed;
  }

  /** The project's own place behind an editor-wide plugin's folder. Any other place is itself. */
  inProject(place: Place): Place {
    if (!place.editorWide || place.parent!.editorWide) return place;
    const link = path.join(place.parent!.real, path.basename(place.link));
    return { ...place, link, real: link, editorWide: false };
  }

  /** The editor-wide plugin folders that the project does not hide. */
  editorWideNames(): string[] {
    if (!this.pluginsDir || !isFolder(this.pluginsDir)) return [];
    return fs.readdirSync(this.pluginsDir).filter((name) => this.#showsEditorWide(name));
  }

  /** The links, on disk, that stand directly in the editor-wide plugin folder. */
  editorWideLinks(): string[] {
    const folder = this.pluginsDir;
    if (!folder || !isFolder(folder)) return [];
    const links = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isSymbolicLink());
    return links.map(({ name }) => path.join(folder, name));
  }

  /** Whether this folder of the project stands in for an editor-wide plugin. */
  hidesEditorWide(place: Place): boolean {
    const parent = place.parent?.path;
    if (place.editorWide || (parent !== ADDONS && parent !== PLUGINS)) return false;
    return this.#hasEditorWide(path.basename(place.link));
  }

  /** Throws if moving or removing this place would reach beyond the project's own things. */
  checkRemovable(place: Place): void {
    if (!place.parent) throw new Error("it is a root folder");
    if (place.editorWide && !place.parent.editorWide) {
      throw new Error(`it is an editor-wide plugin, which every project shares from ${this.pluginsDir}`);
    }
    if (this.#privateDir && isInside(this.#privateDir, place.link.toLowerCase())) {
      throw new Error("it holds Pozzo's private settings");
    }
  }

  #root(root: string): Place {
    const real = root === SETTINGS_ROOT ? this.#configDir : this.projectDir;
    if (!real) throw new Error("no settings folder is open");
    const bounds = root === PROJECT_ROOT && this.pluginsDir ? [real, this.pluginsDir] : [real];
    return { path: root, link: real, real, bounds, linksFollowed: 0, editorWide: false };
  }

  #hasEditorWide(name: string): boolean {
    return !!this.pluginsDir && isFolderOrPluginLink(path.join(this.pluginsDir, name));
  }

  #showsEditorWide(name: string): boolean {
    return (
      this.#hasEditorWide(name) &&
      !lstat(path.join(this.projectDir, "addons", name)) &&
      !isFolderOrPluginLink(path.join(this.projectDir, "plugins", name))
    );
  }

  // Checked on disk paths, since the project may itself contain the settings folder; and in lower case,
  // since the disk may ignore case.
  #refusePrivate(file: string): void {
    if (this.#privateDir && isInside(file.toLowerCase(), this.#privateDir)) {
      throw new Error("Pozzo keeps that folder private");
    }
  }
}

/** Whether a plugin's own folder could be at this store path. */
export function mayBePlugin(storePath: string): boolean {
  return storePath.startsWith(`${ADDONS}/`) || storePath.startsWith(`${PLUGINS}/`);
}

/** Whether a folder on disk has a plugin.cfg. */
export function holdsPlugin(folder: string): boolean {
  return fs.existsSync(path.join(folder, "plugin.cfg"));
}

/** Whether a place is one of the folders that lead to it. */
export function repeatsAncestor(place: Place): boolean {
  for (let above = place.parent; above; above = above.parent) if (above.real === place.real) return true;
  return false;
}

/** Whether an absolute disk path is `folder` or lies inside it. */
export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** What is at a disk path, a link not followed, or undefined if nothing is. */
export function lstat(file: string): fs.BigIntStats | undefined {
  try {
    return fs.lstatSync(file, { bigint: true, throwIfNoEntry: false });
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** An absolute path with links resolved as far as it exists. */
export function realPathSoFar(file: string): string {
  const absolute = path.resolve(file);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPathSoFar(parent), path.basename(absolute));
  }
}

function isFolderOrPluginLink(file: string): boolean {
  return isFolder(file) && (!lstat(file)?.isSymbolicLink() || holdsPlugin(file));
}

function isFolder(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}
