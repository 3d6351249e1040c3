import { Listeners } from "../core/listeners";
import {
  type FileChanges,
  type FileEntry,
  type FileStore,
  isListedPath,
  isTextPath,
  textFields,
} from "./file-store";
import { fileNameOf, folderOf, isWithin, ROOT } from "./paths";

/** A project held in memory, for tests. */
export class MemoryStore implements FileStore {
  /** A folder's content is null. */
  readonly #files = new Map<string, { bytes: Uint8Array | null; revision: string }>();
  readonly #watchers = new Listeners<[FileChanges]>();
  #revisions = 0;

  /** `files` has each file's content by its path below `res://`. */
  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [path, content] of Object.entries(files)) this.#put(ROOT + path, content);
  }

  async list(): Promise<FileEntry[]> {
    return [...this.#files.keys()].filter(isListedPath).map((path) => this.#entry(path));
  }

  async read(path: string): Promise<Uint8Array | null> {
    return this.readNow(path);
  }

  readNow(path: string): Uint8Array | null {
    return this.#files.get(path)?.bytes ?? null;
  }

  listNow(folder: string): [string, FileEntry["kind"]][] {
    return [...this.#files]
      .filter(([path]) => folderOf(path) === folder)
      .map(([path, { bytes }]) => [fileNameOf(path), bytes ? "file" : "folder"]);
  }

  async write(path: string, content: string | Uint8Array): Promise<FileEntry> {
    this.#report(this.#put(path, content), []);
    return this.#entry(path);
  }

  async replace(path: string, text: string, seen: string): Promise<FileEntry | null> {
    return (this.#files.get(path)?.revision ?? seen) === seen ? this.write(path, text) : null;
  }

  async makeFolder(path: string): Promise<void> {
    this.#report(this.#put(path, null), []);
  }

  async move(from: string, to: string): Promise<void> {
    if (this.#files.has(to)) throw new Error(`Cannot move ${from}: ${to} already exists.`);
    const moved = this.#take(from);
    const changed = moved.flatMap(([path, bytes]) => this.#put(to + path.slice(from.length), bytes));
    this.#report(
      changed,
      moved.map(([path]) => path),
    );
  }

  async remove(path: string): Promise<void> {
    this.#report(
      [],
      this.#take(path).map(([removed]) => removed),
    );
  }

  watch(listener: (changes: FileChanges) => void): () => void {
    return this.#watchers.add(listener);
  }

  #put(path: string, content: string | Uint8Array | null): string[] {
    const folder = folderOf(path);
    const made = folder.endsWith("://") || this.#files.has(folder) ? [] : this.#put(folder, null);
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.#files.set(path, { bytes, revision: String(++this.#revisions) });
    return [...made, path];
  }

  #take(root: string): [string, Uint8Array | null][] {
    const taken = [...this.#files].filter(([path]) => isWithin(path, root));
    if (!taken.length) throw new Error(`${root} does not exist.`);
    for (const [path] of taken) this.#files.delete(path);
    return taken.map(([path, { bytes }]) => [path, bytes]);
  }

  #entry(path: string): FileEntry {
    const { bytes, revision } = this.#files.get(path)!;
    return {
      path,
      kind: bytes ? "file" : "folder",
      revision,
      ...(bytes && isTextPath(path) && textFields(bytes)),
    };
  }

  #report(changed: string[], removed: string[]): void {
    this.#watchers.notify({
      changed: changed.filter(isListedPath).map((path) => this.#entry(path)),
      removed,
    });
  }
}
