import { engineClass } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import type { FileIndex } from "../../project/file-index";
import { fileNameOf, folderOf, ROOT } from "../../project/paths";
import type { int } from "../../variant/variant-type";
import { currentEditor } from "../current-editor";
import { fileTypeOf, isSidecar, withSlash } from "./file-types";

const CONTENT = Symbol("content");
const NATURAL = new Intl.Collator("en", { numeric: true });

/** One folder of the project, as it was when it was asked for. Files and folders are sorted by name. */
@engineClass({ abstract: true })
export class EditorFileSystemDirectory extends GodotObject {
  readonly [CONTENT] = {
    path: ROOT,
    parent: null as EditorFileSystemDirectory | null,
    folders: [] as EditorFileSystemDirectory[],
    files: [] as string[],
  };

  /** Its name; empty for `res://`. */
  getName(): string {
    return fileNameOf(this[CONTENT].path);
  }

  /** Its path, which ends in a slash. */
  getPath(): string {
    return withSlash(this[CONTENT].path);
  }

  /** The folder that it is in; null for `res://`. */
  getParent(): EditorFileSystemDirectory | null {
    return this[CONTENT].parent;
  }

  /** How many folders it holds. */
  getSubdirCount(): int {
    return this[CONTENT].folders.length;
  }

  /** One of its folders. */
  getSubdir(index: int): EditorFileSystemDirectory {
    return this.#at(this[CONTENT].folders, index, "folder");
  }

  /** How many files it holds, leaving out `.import` and `.uid` files. */
  getFileCount(): int {
    return this[CONTENT].files.length;
  }

  /** A file's name. */
  getFile(index: int): string {
    return fileNameOf(this.getFilePath(index));
  }

  /** A file's path. */
  getFilePath(index: int): string {
    return this.#at(this[CONTENT].files, index, "file");
  }

  /** The class that a file loads as, such as `PackedScene`. Empty if that is not known. */
  getFileType(index: int): string {
    return fileTypeOf(currentEditor().project.files, this.getFilePath(index));
  }

  /** False if a file's last import failed. */
  getFileImportIsValid(index: int): boolean {
    return !currentEditor().imports.failureOf(this.getFilePath(index));
  }

  /** The index of the file with a name, or -1. */
  findFileIndex(name: string): int {
    return this[CONTENT].files.findIndex((path) => fileNameOf(path) === name);
  }

  /** The index of the folder with a name, or -1. */
  findDirIndex(name: string): int {
    return this[CONTENT].folders.findIndex((folder) => folder.getName() === name);
  }

  #at<Item>(items: Item[], index: int, kind: string): Item {
    if (index in items) return items[index];
    throw new RangeError(`${this.getPath()} has no ${kind} at index ${index}: it has ${items.length}.`);
  }
}

/** Every folder of a project, by path. */
export function directoriesOf(files: FileIndex): Map<string, EditorFileSystemDirectory> {
  const directories = new Map([[ROOT, new EditorFileSystemDirectory()]]);
  const directoryAt = (path: string): EditorFileSystemDirectory => {
    let directory = directories.get(path);
    if (directory) return directory;
    const parent = directoryAt(folderOf(path));
    directories.set(path, (directory = new EditorFileSystemDirectory()));
    Object.assign(directory[CONTENT], { path, parent });
    parent[CONTENT].folders.push(directory);
    return directory;
  };
  for (const { path, kind } of files.entries.sort((a, b) => NATURAL.compare(a.path, b.path))) {
    if (files.isIgnored(path)) continue;
    if (kind === "folder") directoryAt(path);
    else if (!isSidecar(path)) directoryAt(folderOf(path))[CONTENT].files.push(path);
  }
  return directories;
}
