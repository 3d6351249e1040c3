import { unlessMissing } from "./failure";

const WRITES_AT_ONCE = 16;

export type Handle = FileSystemFileHandle | FileSystemDirectoryHandle;

/** A path below a folder, one name a level. */
export type Names = readonly string[];

/** The browser has these, though not every one has `move`. */
type Listable = FileSystemDirectoryHandle & { values(): AsyncIterable<Handle> };
type Movable = Handle & { move?(folder: FileSystemDirectoryHandle, name: string): Promise<void> };

/** What is directly in a folder, without the files that Chromium keeps beside one that is being written. */
export async function childrenOf(folder: FileSystemDirectoryHandle): Promise<Handle[]> {
  const children: Handle[] = [];
  for await (const child of (folder as Listable).values())
    if (!child.name.endsWith(".crswap")) children.push(child);
  return children.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** File operations by path on a folder of the browser's own storage, or on one that the user picked. */
export class HandleTree {
  constructor(readonly root: FileSystemDirectoryHandle) {}

  /** A folder. With `create`, it and its parents are made if need be. */
  async folder(names: Names, create = false): Promise<FileSystemDirectoryHandle> {
    let folder = this.root;
    for (const name of names) folder = await folder.getDirectoryHandle(name, { create });
    return folder;
  }

  /** What is at a path, if anything is. */
  async find(names: Names): Promise<Handle | undefined> {
    if (!names.length) return this.root;
    const folder = await this.folder(names.slice(0, -1)).catch(unlessMissing);
    return (
      (await folder?.getFileHandle(names.at(-1)!).catch(unlessMissing)) ??
      (await folder?.getDirectoryHandle(names.at(-1)!).catch(unlessMissing))
    );
  }

  /** A file's bytes, or null if there is no such file. */
  async read(names: Names): Promise<Uint8Array | null> {
    const found = await this.find(names);
    return found?.kind === "file" ? new Uint8Array(await (await found.getFile()).arrayBuffer()) : null;
  }

  /** Replaces a file, making its folders. A failure leaves the old file, or none. */
  async write(names: Names, content: string | Uint8Array | Blob): Promise<void> {
    if (!names.length) throw new Error("it is a folder");
    const [folder, name] = [await this.folder(names.slice(0, -1), true), names.at(-1)!];
    const old = await folder.getFileHandle(name).catch(unlessMissing);
    const file = old ?? (await folder.getFileHandle(name, { create: true }));
    let stream: FileSystemWritableFileStream | undefined;
    try {
      // The browser writes aside, and swaps the result in on closing.
      stream = await file.createWritable();
      await stream.write(content as BlobPart);
      await stream.close();
    } catch (error) {
      await stream?.abort().catch(ignore);
      if (!old) await folder.removeEntry(name).catch(ignore);
      throw error;
    }
  }

  /** Writes many files, by paths with slashes. When it fails, no write is still under way. */
  async writeAll(
    files: readonly (readonly [string, Uint8Array])[],
    progress?: (part: number) => void,
  ): Promise<void> {
    for (let done = 0; done < files.length; done += WRITES_AT_ONCE) {
      progress?.(done / files.length);
      const writes = files
        .slice(done, done + WRITES_AT_ONCE)
        .map(([path, bytes]) => this.write(path.split("/"), bytes));
      await Promise.allSettled(writes);
      await Promise.all(writes);
    }
  }

  /** Removes a file or a folder, with its contents unless `recursive` is off. */
  async remove(names: Names, recursive = true): Promise<void> {
    await (await this.folder(names.slice(0, -1))).removeEntry(names.at(-1)!, { recursive });
  }

  /** What is at a path and all below it, a folder before its contents. `skips` leaves out a part. */
  async walk(names: Names, skips?: (names: Names) => boolean): Promise<[Names, Handle][]> {
    const top = await this.find(names);
    const found: [Names, Handle][] = top ? [[names, top]] : [];
    for (const [at, handle] of found)
      for (const child of handle.kind === "directory" ? await childrenOf(handle) : [])
        if (!skips?.([...at, child.name])) found.push([[...at, child.name], child]);
    return found;
  }

  /** Moves a file or folder to where nothing is, in this tree or another. */
  async move(from: Names, to: Names, target: HandleTree = this): Promise<void> {
    const source: Movable | undefined = await this.find(from);
    if (!source) throw new Error("there is no such file or folder");
    // A picked folder may be on a disk that ignores case, where the two spellings name one thing.
    const startsAlike = target === this && from.every((name, at) => isAlike(name, to[at]));
    if (startsAlike && to.length > from.length) throw new Error("a folder cannot go inside itself");
    if (await target.find(to)) {
      const siblings = await childrenOf(await target.folder(to.slice(0, -1)));
      if (!startsAlike || siblings.some(({ name }) => name === to.at(-1)))
        throw new Error("something is already there");
      const aside = [...from.slice(0, -1), `${from.at(-1)}.moving-${Date.now()}`];
      await this.move(from, aside);
      return this.move(aside, to);
    }
    const folder = await target.folder(to.slice(0, -1), true);
    const isMoved = await source.move?.(folder, to.at(-1)!).then(
      () => true,
      () => false,
    );
    if (!isMoved) await this.#moveByCopy(from, to, target);
  }

  async #moveByCopy(from: Names, to: Names, target: HandleTree): Promise<void> {
    const all = await this.walk(from);
    try {
      for (const [names, handle] of all) {
        const place = [...to, ...names.slice(from.length)];
        if (handle.kind === "file") await target.write(place, await handle.getFile());
        else await target.folder(place, true);
      }
    } catch (error) {
      await target.remove(to).catch(ignore);
      throw error;
    }
    // One by one, so that what the browser hides, such as a link, is not destroyed with its folder.
    for (const [names] of all.reverse()) await this.remove(names, false);
  }
}

function isAlike(a: string, b: string | undefined): boolean {
  return a.toLowerCase() === b?.toLowerCase();
}

function ignore(): void {}
