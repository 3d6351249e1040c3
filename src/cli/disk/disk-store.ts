import fs from "node:fs";
import path from "node:path";
import { WorkOrder } from "../../backends/storage/work-order";
import type { FileChanges, FileEntry, FileStore } from "../../project/file-store";
import { writeAtomically } from "./atomic-write";
import { ChangeTracker } from "./change-tracker";
import { type DiskFolders, DiskLayout, isInside, lstat, type Place } from "./disk-layout";
import { causeOf, codeOf, isMissing } from "./failure";
import { fileEntry, revisionOf } from "./file-entry";
import { isAtOrUnder } from "../../backends/storage/store-path";

const CACHE_FOLDER = "res://.pozzo";

/** A project's files on disk, with the editor-wide plugins and the user's settings. */
export class DiskStore implements FileStore {
  readonly #layout: DiskLayout;
  readonly #tracker: ChangeTracker;
  readonly #order = new WorkOrder();

  /** Throws if `projectDir` is not a folder. The other two need not exist yet. */
  constructor(folders: DiskFolders) {
    this.#layout = new DiskLayout(folders);
    this.#tracker = new ChangeTracker(this.#layout);
  }

  list(): Promise<FileEntry[]> {
    return this.#order.alone(async () => this.#tracker.list());
  }

  read(file: string): Promise<Uint8Array | null> {
    return this.#order.onPath(file, async () => {
      try {
        const real = this.#plainFile(file);
        return real === null ? null : plainBytes(await fs.promises.readFile(real));
      } catch (error) {
        if (isMissing(error)) return null;
        throw failure(`read ${file}`, error);
      }
    });
  }

  readNow(file: string): Uint8Array | null {
    try {
      const real = this.#plainFile(file);
      return real === null ? null : plainBytes(fs.readFileSync(real));
    } catch (error) {
      if (isMissing(error)) return null;
      throw failure(`read ${file}`, error);
    }
  }

  listNow(folder: string): [string, FileEntry["kind"]][] {
    try {
      const inside = fs.readdirSync(this.#layout.locate(folder).real, { withFileTypes: true });
      return inside.map((entry) => [entry.name, entry.isDirectory() ? "folder" : "file"]);
    } catch {
      return [];
    }
  }

  async write(file: string, content: string | Uint8Array): Promise<FileEntry> {
    return (await this.#write(file, content))!;
  }

  replace(file: string, text: string | Uint8Array, seen: string): Promise<FileEntry | null> {
    return this.#write(file, text, seen);
  }

  makeFolder(folder: string): Promise<void> {
    return this.#order.alone(() =>
      explained(`make the folder ${folder}`, async () => {
        const place = this.#layout.locate(folder);
        await this.#prepareFolder(place.real, place);
        this.#tracker.noticeOnDisk(place.real);
      }),
    );
  }

  move(from: string, to: string): Promise<void> {
    return this.#order.alone(() =>
      explained(`move ${from} to ${to}`, async () => {
        const source = this.#removable(from);
        const target = this.#layout.inProject(this.#layout.locateName(to));
        if (lstat(target.link) && !differsOnlyInCase(source.link, target.link)) {
          throw new Error("something is already there");
        }
        if (isInside(target.link, source.link)) throw new Error("a folder cannot go inside itself");
        await this.#prepareFolder(path.dirname(target.link), target);
        await moveOnDisk(source.link, target.link);
        this.#tracker.noticeOnDisk(source.link);
        this.#tracker.noticeOnDisk(target.link);
      }),
    );
  }

  remove(file: string): Promise<void> {
    return this.#order.alone(() =>
      explained(`remove ${file}`, async () => {
        const { link } = this.#removable(file);
        await fs.promises.rm(link, { recursive: true });
        this.#tracker.noticeOnDisk(link);
      }),
    );
  }

  watch(listener: (changes: FileChanges) => void): () => void {
    return this.#tracker.watch(listener);
  }

  /** Lets pending writes finish, and stops watching. */
  close(): Promise<void> {
    return this.#order.alone(() => this.#tracker.close());
  }

  #write(file: string, content: string | Uint8Array, seen?: string): Promise<FileEntry | null> {
    return this.#order.onPath(file, () =>
      explained(`write ${file}`, async () => {
        const place = this.#layout.locate(file);
        if (!place.parent) throw new Error("it is a folder");
        await this.#prepareFolder(path.dirname(place.real), place);
        const mayReplace = (): boolean =>
          seen === undefined || !lstat(place.real) || revisionOf(fs.readFileSync(place.real)) === seen;
        const isWritten = await writeAtomically(place.real, content, { mayReplace });
        this.#tracker.noticeOnDisk(place.real);
        // Read back, it could be what another program has written since.
        return isWritten ? fileEntry(place, fs.statSync(place.real, { bigint: true }), content) : null;
      }),
    );
  }

  // Reading a pipe or a device could block for ever.
  #plainFile(file: string): string | null {
    const { real } = this.#layout.locate(file);
    const stats = lstat(real);
    if (!stats || stats.isDirectory()) return null;
    if (!stats.isFile()) throw new Error("it is not a plain file");
    return real;
  }

  #removable(file: string): Place {
    const place = this.#layout.locateName(file);
    this.#layout.checkRemovable(place);
    fs.lstatSync(place.link);
    return place;
  }

  async #prepareFolder(folder: string, destination: Place): Promise<void> {
    await fs.promises.mkdir(folder, { recursive: true });
    if (!isAtOrUnder(destination.path, CACHE_FOLDER)) return;
    const cache = this.#layout.locate(CACHE_FOLDER).real;
    const ignoreFile = path.join(cache, ".gitignore");
    if (lstat(cache) && !lstat(ignoreFile)) await writeAtomically(ignoreFile, "*\n");
  }
}

function failure(action: string, error: unknown): Error {
  return new Error(`Cannot ${action}: ${causeOf(error)}.`, { cause: error });
}

function explained<T>(action: string, work: () => Promise<T>): Promise<T> {
  return work().catch((error) => Promise.reject(failure(action, error)));
}

// A Buffer's `slice` shares memory and a small one's `buffer` is a pool; callers expect neither.
function plainBytes(buffer: Buffer): Uint8Array {
  return buffer.length === buffer.buffer.byteLength ? new Uint8Array(buffer.buffer) : new Uint8Array(buffer);
}

/** On a disk that ignores case, the new spelling of a name seems to be taken. */
function differsOnlyInCase(from: string, to: string): boolean {
  return from !== to && from.toLowerCase() === to.toLowerCase() && lstat(from)?.ino === lstat(to)?.ino;
}

async function moveOnDisk(from: string, to: string): Promise<void> {
  try {
    await fs.promises.rename(from, to);
  } catch (error) {
    // A linked or editor-wide plugin may be on another disk.
    if (codeOf(error) !== "EXDEV") throw error;
    await fs.promises.cp(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
    await fs.promises.rm(from, { recursive: true });
  }
}
