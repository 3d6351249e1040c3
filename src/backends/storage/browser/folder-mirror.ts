import {
  type FileEntry,
  isListedPath,
  isTextPath,
  MAX_TEXT_BYTES,
  textFields,
  TOO_LARGE,
} from "../../../project/file-store";
import { folderOf, isWithin } from "../../../project/paths";
import { childPath, splitPath } from "../store-path";
import { causeOf, unlessMissing } from "./failure";
import { childrenOf, type Handle, HandleTree } from "./handle-tree";

/** Other programs' folders, which can hold more files than the project does. */
const FOREIGN = /\/(\.git|\.hg|\.svn|\.godot|\.import|\.venv|node_modules)(\/|$)/;

/** Whether a path is in a folder that the mirror does not look into. */
export function isForeign(path: string): boolean {
  return FOREIGN.test(folderOf(path));
}

/** A file or folder as it was last seen. */
export interface Mirrored {
  readonly entry: FileEntry;
  /** Stands for the bytes, which stay on the disk. */
  readonly file?: File;
  /** Differs when the file has been written, as far as the clock can tell. */
  readonly stamp?: string;
}

/** What a folder holds, kept in memory for the calls that cannot wait. */
export class FolderMirror {
  /** By store path, a folder before its contents. */
  readonly known = new Map<string, Mirrored>();
  readonly tree: HandleTree;
  #rewrites = 0;

  constructor(folder: FileSystemDirectoryHandle) {
    this.tree = new HandleTree(folder);
  }

  /** Looks again at a path and all below it. `isWritten` says that a file there changed, whatever its stamp. */
  refresh(path: string, isWritten = false): Promise<void> {
    return this.#scan(this.#folderOfCaseTwin(path) ?? path, isWritten);
  }

  /** A disk that ignores case finds a name by any spelling, so only a listing tells which of two is real. */
  #folderOfCaseTwin(path: string): string | undefined {
    const folder = folderOf(path);
    if (folder === path || this.known.has(path)) return undefined;
    const lower = path.toLowerCase();
    for (const other of this.known.keys())
      if (other.length === path.length && other.toLowerCase() === lower)
        return this.#folderOfCaseTwin(folder) ?? folder;
    return this.#folderOfCaseTwin(folder);
  }

  async #scan(path: string, isWritten: boolean): Promise<void> {
    const top = await this.tree.find(splitPath(path).names);
    const found = new Map<string, Mirrored>();
    if (top) await this.#visit(path, top, found, isWritten);
    // All at once, so that a blocking read never meets half of a scan.
    if (top?.kind !== "file" || !this.known.get(path)?.file)
      for (const other of this.known.keys())
        if (isWithin(other, path) && !found.has(other)) this.known.delete(other);
    if (top) this.#addFolder(folderOf(path));
    for (const [other, mirrored] of found) if (!other.endsWith("://")) this.known.set(other, mirrored);
  }

  #addFolder(path: string): void {
    if (path.endsWith("://") || this.known.get(path)?.entry.kind === "folder") return;
    this.#addFolder(folderOf(path));
    this.known.set(path, { entry: { path, kind: "folder", revision: "" } });
  }

  async #visit(path: string, handle: Handle, found: Map<string, Mirrored>, isWritten = false): Promise<void> {
    if (handle.kind === "file") {
      const mirrored = await this.#look(path, handle, isWritten);
      if (mirrored) found.set(path, mirrored);
      return;
    }
    // A folder that cannot be read never stops a listing, unless it is the whole project.
    const children = FOREIGN.test(path)
      ? []
      : await childrenOf(handle).catch((error: unknown) =>
          path.endsWith("://") ? Promise.reject(error) : [],
        );
    found.set(path, { entry: { path, kind: "folder", revision: "" } });
    const visit = (child: Handle): Promise<void> => this.#visit(childPath(path, child.name), child, found);
    await Promise.all(children.filter(({ kind }) => kind === "file").map(visit));
    for (const child of children) if (child.kind === "directory") await visit(child);
  }

  async #look(path: string, handle: FileSystemFileHandle, isWritten: boolean): Promise<Mirrored | undefined> {
    try {
      const file = await handle.getFile().catch(unlessMissing);
      if (!file) return undefined;
      const [before, stamp] = [this.known.get(path), `${file.size}-${file.lastModified}`];
      if (before?.stamp === stamp && !isWritten) return { ...before, file };
      const revision = before?.stamp === stamp ? `${stamp}-${++this.#rewrites}` : stamp;
      const entry = { path, kind: "file", revision } as const;
      if (!isListedPath(path) || !isTextPath(path)) return { entry, file, stamp };
      const fields =
        file.size > MAX_TEXT_BYTES ? TOO_LARGE : textFields(new Uint8Array(await file.arrayBuffer()));
      return { entry: { ...entry, ...fields }, file, stamp };
    } catch (error) {
      const problem = `The file cannot be read: ${causeOf(error)}.`;
      return { entry: { path, kind: "file", revision: "", problem } };
    }
  }
}
