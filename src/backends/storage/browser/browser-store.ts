import { Listeners } from "../../../core/listeners";
import type { FileMap } from "../../../project/archive/unpacking";
import { type FileChanges, type FileEntry, type FileStore, isListedPath } from "../../../project/file-store";
import { fileNameOf, folderOf, isWithin } from "../../../project/paths";
import { entrySignature } from "../entry-signature";
import { ADDONS, PROJECT_ROOT, SETTINGS_ROOT, splitPath } from "../store-path";
import { WorkOrder } from "../work-order";
import { type BundledPlugin, BundledPlugins } from "./bundled-plugins";
import { causeOf, explained } from "./failure";
import { FolderMirror, isForeign } from "./folder-mirror";
import type { HandleTree, Names } from "./handle-tree";
import { readBlocking } from "./read-blocking";

const CACHE_FOLDER = "res://.pozzo";
const CACHE_IGNORE = `${CACHE_FOLDER}/.gitignore`;

/** What a store in the browser is made of. */
export interface BrowserFolders {
  /** What `res://` means. Without it, such paths are refused. */
  readonly project?: FileSystemDirectoryHandle;
  /** What `config://` means. */
  readonly settings: FileSystemDirectoryHandle;
  /** The editor-wide plugins' files, by their path below the plugin folder. */
  readonly plugins?: FileMap;
}

/** A project's files in the browser's own storage or in a picked folder, with the build's plugins and the user's settings. */
export class BrowserStore implements FileStore {
  readonly copiesEditorWide = true;
  /** Notified with the paths that this store has changed, listed or not. */
  readonly wrote = new Listeners<[paths: readonly string[]]>();
  readonly #mirrors = new Map<string, FolderMirror>();
  readonly #bundled: BundledPlugins;
  readonly #order = new WorkOrder();
  readonly #watchers = new Listeners<[FileChanges]>();
  /** The listing as its readers know it. */
  #reported = new Map<string, FileEntry>();
  #ignoring?: Promise<void>;

  constructor({ project, settings, plugins = new Map() }: BrowserFolders) {
    if (project) this.#mirrors.set(PROJECT_ROOT, new FolderMirror(project));
    this.#mirrors.set(SETTINGS_ROOT, new FolderMirror(settings));
    this.#bundled = new BundledPlugins(plugins, (path) => this.#mirrorOf(path).known.has(path));
  }

  list(): Promise<FileEntry[]> {
    return this.#alone(`list ${PROJECT_ROOT}`, async () => {
      await Promise.all([...this.#mirrors].map(([root, mirror]) => mirror.refresh(root)));
      this.#report();
      this.#reported = this.#listing();
      return [...this.#reported.values()];
    });
  }

  read(path: string): Promise<Uint8Array | null> {
    return this.#order.onPath(path, () =>
      explained(`read ${path}`, async () => {
        const [tree, names] = this.#locate(path);
        return this.#bundled.at(path) ? this.readNow(path) : tree.read(names);
      }),
    );
  }

  readNow(path: string): Uint8Array | null {
    try {
      const bundled = this.#bundled.at(path);
      if (bundled) return bundled.files.get(path)?.slice() ?? null;
      const { entry, file } = this.#mirrorOf(path).known.get(path) ?? {};
      if (entry?.text !== undefined) return new TextEncoder().encode(entry.text);
      if (file) return readBlocking(file);
      if (entry?.problem) throw new Error(entry.problem);
      if (isForeign(path)) throw new Error("without its server, Pozzo does not look into that folder");
      return null;
    } catch (error) {
      throw new Error(`Cannot read ${path}: ${causeOf(error)}.`, { cause: error });
    }
  }

  listNow(folder: string): [string, FileEntry["kind"]][] {
    const mirrored = [...this.#mirrors.values()].flatMap(({ known }) => [...known.values()]);
    const inside = [...this.#bundledEntries(), ...mirrored.map(({ entry }) => entry)].filter(
      ({ path }) => folderOf(path) === folder,
    );
    return [...new Map(inside.map(({ path, kind }) => [fileNameOf(path), kind]))];
  }

  write(path: string, content: string | Uint8Array): Promise<FileEntry> {
    const work = (): Promise<FileEntry> =>
      explained(`write ${path}`, async () => {
        await this.#change([path], async () => {
          const [tree, names] = this.#locate(path);
          await tree.write(names, content);
        });
        const written = this.#mirrorOf(path).known.get(path);
        if (!written) throw new Error("another program removed it at once");
        return written.entry;
      });
    return this.#bundled.at(path) ? this.#order.alone(work) : this.#order.onPath(path, work);
  }

  replace(path: string, text: string, seen: string): Promise<FileEntry | null> {
    const work = async (): Promise<FileEntry | null> => {
      await this.#alone(`read ${path}`, () => this.#refresh([path], false));
      const revision = this.#mirrorOf(path).known.get(path)?.entry.revision ?? seen;
      return revision === seen ? this.write(path, text) : null;
    };
    // The lock keeps another tab from writing between the look and the write.
    return globalThis.navigator?.locks?.request(`pozzo-replace ${path}`, work) ?? work();
  }

  makeFolder(path: string): Promise<void> {
    return this.#alone(`make the folder ${path}`, () =>
      this.#change([path], async () => {
        const [tree, names] = this.#locate(path);
        await tree.folder(names, true);
      }),
    );
  }

  move(from: string, to: string): Promise<void> {
    return this.#alone(`move ${from} to ${to}`, async () => {
      const [[tree, names], [target, newNames]] = [this.#locateRemovable(from), this.#locate(to)];
      const hides = this.#bundled.at(to)?.folder === to;
      await this.#change([from, to], () => tree.move(names, newNames, target), hides ? to : undefined);
    });
  }

  remove(path: string): Promise<void> {
    return this.#alone(`remove ${path}`, async () => {
      const [tree, names] = this.#locateRemovable(path);
      await this.#change([path], () => tree.remove(names));
    });
  }

  watch(listener: (changes: FileChanges) => void): () => void {
    queueMicrotask(() => this.#report());
    return this.#watchers.add(listener);
  }

  /** Looks again at paths that something else may have changed. `isWritten` says that it did. */
  notice(paths: readonly string[], isWritten = false): Promise<void> {
    return this.#alone(`read ${paths.join(", ")}`, () => this.#refresh(paths, isWritten));
  }

  /** Runs `work` once all earlier operations have ended, and before any later one. */
  whileStill<T>(work: () => Promise<T>): Promise<T> {
    return this.#order.alone(work);
  }

  #alone<T>(action: string, work: () => Promise<T>): Promise<T> {
    return this.#order.alone(() => explained(action, work));
  }

  /** Does `work`, which changes `paths`. A bundled plugin among them, unless it is `replaced`, is first copied into the project. */
  async #change(paths: string[], work: () => Promise<void>, replaced?: string): Promise<void> {
    const touched = [...paths];
    let isDone = false;
    try {
      for (const path of paths) {
        const bundled = this.#bundled.at(path);
        if (!bundled || path === replaced || touched.includes(bundled.folder, paths.length)) continue;
        touched.push(bundled.folder);
        await this.#copyIn(bundled);
      }
      if (paths.some((path) => isWithin(path, CACHE_FOLDER))) await this.#ignoreCache();
      await work();
      isDone = true;
    } finally {
      // Even work that failed may have done a part.
      const refreshed = this.#refresh(touched, isDone);
      await (isDone ? refreshed : refreshed.catch(() => undefined));
      this.wrote.notify(touched);
    }
  }

  async #refresh(paths: readonly string[], isWritten: boolean): Promise<void> {
    for (const path of paths) await this.#mirrorOf(path).refresh(path, isWritten);
    if (paths.some(isListedPath)) this.#report();
  }

  async #copyIn({ folder, files }: BundledPlugin): Promise<void> {
    const [tree, names] = this.#locate(folder);
    // Another tab or program may have put one there since the last look.
    if (await tree.find(names)) return;
    try {
      await tree.writeAll([...files].map(([path, bytes]) => [path.slice(PROJECT_ROOT.length), bytes]));
    } catch (error) {
      // Half of a copy would hide the whole plugin.
      await tree.remove(names).catch(() => undefined);
      throw error;
    }
  }

  async #ignoreCache(): Promise<void> {
    const mirror = this.#mirrorOf(CACHE_IGNORE);
    if (mirror.known.has(CACHE_IGNORE)) return;
    await (this.#ignoring ??= mirror.tree
      .write(splitPath(CACHE_IGNORE).names, "*\n")
      .then(() => mirror.refresh(CACHE_IGNORE))
      .finally(() => (this.#ignoring = undefined)));
  }

  #mirrorOf(path: string): FolderMirror {
    const mirror = this.#mirrors.get(splitPath(path).root);
    if (!mirror) throw new Error("no project is open");
    return mirror;
  }

  #locate(path: string): [HandleTree, Names] {
    return [this.#mirrorOf(path).tree, splitPath(path).names];
  }

  #locateRemovable(path: string): [HandleTree, Names] {
    if (path.endsWith("://")) throw new Error("it is a root folder");
    if (this.#bundled.at(path)?.folder === path)
      throw new Error("it is an editor-wide plugin, which comes with this copy of Pozzo");
    return this.#locate(path);
  }

  #bundledEntries(): FileEntry[] {
    const entries = this.#bundled.shown.flatMap((plugin) => [...plugin.entries.values()]);
    return entries.length
      ? [{ path: ADDONS, kind: "folder", revision: "", editorWide: true }, ...entries]
      : [];
  }

  #listing(): Map<string, FileEntry> {
    const listing = new Map(this.#bundledEntries().map((entry) => [entry.path, entry]));
    for (const [path, { entry }] of this.#mirrors.get(PROJECT_ROOT)?.known ?? []) {
      if (!isListedPath(path)) continue;
      const hides = entry.kind === "folder" && this.#bundled.isHiddenBy(path);
      listing.set(path, hides ? { ...entry, hidesEditorWide: true } : entry);
    }
    return listing;
  }

  #report(): void {
    if (this.#watchers.isEmpty) return;
    const [before, now] = [this.#reported, (this.#reported = this.#listing())];
    const changed = [...now.values()].filter((entry) => {
      const old = before.get(entry.path);
      return old !== entry && (!old || entrySignature(old) !== entrySignature(entry));
    });
    const removed = [...before.keys()].filter((path) => !now.has(path));
    if (changed.length || removed.length) this.#watchers.notify({ changed, removed });
  }
}
