import { ERR_FILE_UNRECOGNIZED, ERR_INVALID_DATA, ERR_INVALID_PARAMETER, OK } from "../../core/error-codes";
import { pushError } from "../../core/log";
import { Resource } from "../../core/resource";
import { FileError, messageOf } from "../../format/problem";
import type { int } from "../../variant/variant-type";
import { currentProject } from "../current-project";
import { IMPORTED_FOLDER } from "../import-record";
import { PackedScene } from "../packed-scene";
import { extensionOf, isWithin, ROOT } from "../paths";
import { dependenciesOf } from "../references";
import { sceneText } from "../scene-recipes";
import { checkWritable, kindAt, readFile, storePathOf, USER, wholePath, writeFile } from "./script-files";
import { decodeSource } from "../file-store";
import { isOlder } from "../older-files";
import { locateAndWarn } from "../load";

/** Loads resources. Unlike the global `load`, it gives null for a file that it cannot read. */
export const ResourceLoader = {
  /** A cache mode: gives a new resource, which does not follow the file. */
  CACHE_MODE_IGNORE: 0,
  /** A cache mode: gives the one resource that all users of the file share. */
  CACHE_MODE_REUSE: 1,
  /** The same as `CACHE_MODE_REUSE`, since that resource always follows its file. */
  CACHE_MODE_REPLACE: 2,

  /** The resource of a file, or null, with the reason in Output. One under `user://` is read anew each time. */
  load<Kind extends Resource = Resource>(path: string, typeHint = "", cacheMode: int = 1): Kind | null {
    const { resources } = currentProject();
    const [stored, whole] = [storePathOf(path), wholePath(path)];
    try {
      if (!stored || !whole)
        throw FileError.about(path, "Only files under res:// and user:// can be loaded.");
      const isText = ["tres", "tscn"].includes(extensionOf(whole));
      const isAlone = whole.startsWith(USER) || (isText && cacheMode === ResourceLoader.CACHE_MODE_IGNORE);
      if (!isAlone) return resources.load(locateAndWarn(stored), typeHint || undefined) as Kind;
      if (!isText) throw FileError.about(path, "Under user://, only .tres and .tscn files can be loaded.");
      const bytes = readFile(whole);
      if (typeof bytes === "number") throw FileError.about(path, "The file does not exist.");
      return resources.fromText(decodeSource(whole, bytes)) as Kind;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      pushError(`Cannot load ${error.message}`);
      return null;
    }
  },

  /** Whether a file exists, and is of a kind that can be loaded. */
  exists(path: string): boolean {
    const stored = storePathOf(path);
    return kindAt(stored) === "file" && currentProject().resources.canLoad(stored!);
  },

  /** Whether a file has been loaded already. */
  hasCached(path: string): boolean {
    return !!currentProject().resources.cached(wholePath(path) ?? "");
  },

  /** The paths of the files that a scene, resource or script names. */
  getDependencies(path: string): string[] {
    return dependenciesOf(currentProject().files, storePathOf(path) ?? "");
  },
};

/** Saves resources as .tres files, and scenes as .tscn. A save shows at once, and reaches the disk just after. */
export const ResourceSaver = {
  /** No flag. */
  FLAG_NONE: 0,
  /** A flag: the file becomes the resource's own, so that scenes refer to it rather than hold a copy. */
  FLAG_CHANGE_PATH: 4,

  /** Saves a resource, by default to its own file. Gives `OK`, or an error code with the reason in Output. */
  save(resource: Resource, path = "", flags: int = 0): int {
    if (!(resource instanceof Resource))
      throw new TypeError("ResourceSaver.save takes the resource first, and then the path.");
    if (!path && resource.isBuiltIn())
      return refuse("a resource", "It has no file yet, so give a path.", ERR_INVALID_PARAMETER);
    const named = path || resource.resourcePath;
    const code = checkWritable(named);
    if (code !== OK) return refuse(named, "It must be a file in a folder that exists.", code);
    const whole = wholePath(named)!;
    const [extension] = ResourceSaver.getRecognizedExtensions(resource);
    // Only Pozzo reads an import's result, so an importer may ask for one of Godot's binary extensions.
    if (extensionOf(whole) !== extension && !isWithin(whole, IMPORTED_FOLDER))
      return refuse(
        whole,
        `The name of a ${resource.getClass()} must end in .${extension}.`,
        ERR_FILE_UNRECOGNIZED,
      );
    const { resources } = currentProject();
    if (isOlder(whole, resources.files.text(whole)))
      return refuse(
        whole,
        "It is a Godot 3 file, which only the user may convert: Project › Convert Godot 3 Files.",
        ERR_FILE_UNRECOGNIZED,
      );
    const isOwn = !!(flags & ResourceSaver.FLAG_CHANGE_PATH) || resource.resourcePath === whole;
    try {
      const isScene = resource instanceof PackedScene;
      const text = isScene ? sceneText(resources, resource, whole) : undefined;
      if (text && dependenciesOf(resources.files, whole, text).includes(whole))
        throw new Error("The scene uses that file, and so would contain itself.");
      const isHome = isOwn && whole.startsWith(ROOT) && !isWithin(whole, IMPORTED_FOLDER);
      if (isHome) resources.saveNow(resource, whole, text);
      return isHome ? OK : writeFile(whole, text ?? resources.textOf(resource, whole));
    } catch (error) {
      return refuse(whole, messageOf(error), ERR_INVALID_DATA);
    }
  },

  /** The extensions that a resource can be saved with. */
  getRecognizedExtensions(resource: Resource): string[] {
    return [resource instanceof PackedScene ? "tscn" : "tres"];
  },
};

function refuse(what: string, reason: string, code: int): int {
  pushError(`Cannot save ${what}: ${reason}`);
  return code;
}
