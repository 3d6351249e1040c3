import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { int } from "../../variant/variant-type";
import { currentProject } from "../current-project";
import { folderOf, isWithin, ROOT } from "../paths";
import {
  ERR_ALREADY_EXISTS,
  ERR_CANT_CREATE,
  ERR_FILE_NOT_FOUND,
  ERR_INVALID_PARAMETER,
  FAILED,
  OK,
} from "../../core/error-codes";
import {
  checkWritable,
  isTopFolder,
  kindAt,
  readFile,
  refusePath,
  storePathOf,
  wholePath,
  writeFile,
} from "./script-files";

let openError = OK;

/** Lists, makes, moves and removes what is under `res://` and `user://`. A relative path starts at its folder. */
@engineClass({ abstract: true })
export class DirAccess extends RefCounted {
  /** Whether listings have the names that start with a dot. */
  includeHidden = false;
  /** Whether `getNext` gives `.` and `..` too. */
  includeNavigational = false;
  #folder = ROOT;
  #listing: [name: string, isFolder: boolean][] = [];
  #isAtFolder = false;

  /** Opens a folder, or gives null, and then `getOpenError` says why. */
  static open(path: string): DirAccess | null {
    const access = new DirAccess();
    openError = access.changeDir(path);
    return openError === OK ? access : null;
  }

  /** The error code of the last `open`. */
  static getOpenError(): int {
    return openError;
  }

  /** Whether there is a folder at a path. */
  static dirExistsAbsolute(path: string): boolean {
    return new DirAccess().dirExists(path);
  }

  /** The sorted names of the files in a folder. */
  static getFilesAt(path: string): string[] {
    return DirAccess.open(path)?.getFiles() ?? [];
  }

  /** The sorted names of the folders in a folder. */
  static getDirectoriesAt(path: string): string[] {
    return DirAccess.open(path)?.getDirectories() ?? [];
  }

  /** As `makeDir`, with a full path. */
  static makeDirAbsolute(path: string): int {
    return new DirAccess().makeDir(path);
  }

  /** As `makeDirRecursive`, with a full path. */
  static makeDirRecursiveAbsolute(path: string): int {
    return new DirAccess().makeDirRecursive(path);
  }

  /** As `copy`, with full paths. */
  static copyAbsolute(from: string, to: string): int {
    return new DirAccess().copy(from, to);
  }

  /** As `rename`, with full paths. */
  static renameAbsolute(from: string, to: string): int {
    return new DirAccess().rename(from, to);
  }

  /** As `remove`, with a full path. */
  static removeAbsolute(path: string): int {
    return new DirAccess().remove(path);
  }

  /** Goes to another folder. Gives `ERR_INVALID_PARAMETER` if there is none. */
  changeDir(path: string): int {
    if (!this.#stored(path)) return refusePath(path);
    if (!this.dirExists(path)) return ERR_INVALID_PARAMETER;
    this.#folder = wholePath(path, this.#folder)!;
    return OK;
  }

  /** The path of its folder. */
  getCurrentDir(): string {
    return this.#folder;
  }

  /** Whether there is a file at a path. */
  fileExists(path: string): boolean {
    return kindAt(this.#stored(path)) === "file";
  }

  /** Whether there is a folder at a path. */
  dirExists(path: string): boolean {
    return kindAt(this.#stored(path)) === "folder";
  }

  /** The sorted names of its files. */
  getFiles(): string[] {
    return this.#list().flatMap(([name, isFolder]) => (isFolder ? [] : name));
  }

  /** The sorted names of its folders. */
  getDirectories(): string[] {
    return this.#list().flatMap(([name, isFolder]) => (isFolder ? name : []));
  }

  /** Starts a listing, which `getNext` walks. */
  listDirBegin(): int {
    this.#listing = this.#list().reverse();
    if (this.includeNavigational) this.#listing.push(["..", true], [".", true]);
    return OK;
  }

  /** The next name of the listing, or an empty one at its end. */
  getNext(): string {
    const [name, isFolder] = this.#listing.pop() ?? ["", false];
    this.#isAtFolder = isFolder;
    return name;
  }

  /** Whether the name that `getNext` gave last is a folder's. */
  currentIsDir(): boolean {
    return this.#isAtFolder;
  }

  /** Ends the listing. */
  listDirEnd(): void {
    this.#listing = [];
  }

  /** Makes a folder inside one that exists. Gives `ERR_ALREADY_EXISTS` if the name is taken. */
  makeDir(path: string): int {
    const stored = this.#stored(path);
    if (!stored) return refusePath(path);
    if (kindAt(stored)) return ERR_ALREADY_EXISTS;
    return kindAt(folderOf(stored)) === "folder" ? this.makeDirRecursive(path) : ERR_CANT_CREATE;
  }

  /** Makes a folder and those above it. One that exists is no error. */
  makeDirRecursive(path: string): int {
    const stored = this.#stored(path);
    if (!stored) return refusePath(path);
    let existing = stored;
    while (!kindAt(existing)) existing = folderOf(existing);
    if (kindAt(existing) === "file") return ERR_CANT_CREATE;
    if (existing !== stored) currentProject().files.now.makeFolder(stored);
    return OK;
  }

  /** Copies a file, over any that is at `to`. */
  copy(from: string, to: string): int {
    const bytes = readFile(wholePath(from, this.#folder) ?? from);
    return typeof bytes === "number" ? bytes : writeFile(wholePath(to, this.#folder) ?? to, bytes);
  }

  /** Moves a file or folder. A file replaces one that is at `to`. References to it are not rewritten. */
  rename(from: string, to: string): int {
    const [source, target] = [this.#stored(from), this.#stored(to)];
    if (!source || !target) return refusePath(source ? to : from);
    if (!kindAt(source)) return ERR_FILE_NOT_FOUND;
    if (source === target) return OK;
    if (isTopFolder(source) || isWithin(target, source)) return ERR_INVALID_PARAMETER;
    // Written over rather than removed first, so that a failure cannot lose both.
    if (kindAt(source) === "file" && kindAt(target) === "file")
      return this.copy(from, to) || this.remove(from);
    if (kindAt(target)) return ERR_ALREADY_EXISTS;
    const code = checkWritable(wholePath(to, this.#folder)!);
    if (code === OK) currentProject().files.now.move(source, target);
    return code;
  }

  /** Removes a file or an empty folder, for good. Gives `FAILED` for anything else. */
  remove(path: string): int {
    const stored = this.#stored(path);
    if (!stored) return refusePath(path);
    const [kind, { now }] = [kindAt(stored), currentProject().files];
    if (!kind || isTopFolder(stored) || (kind === "folder" && now.namesIn(stored, true).size)) return FAILED;
    now.remove(stored);
    return OK;
  }

  #stored(path: string): string | undefined {
    return storePathOf(path, this.#folder);
  }

  #list(): [name: string, isFolder: boolean][] {
    return [...currentProject().files.now.namesIn(this.#stored(".")!, this.includeHidden || undefined)]
      .filter(([name]) => this.includeHidden || !name.startsWith("."))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, kind]) => [name, kind === "folder"]);
  }
}
