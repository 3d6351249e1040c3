import type { FileEntry } from "../project/file-store";
import { MemoryStore } from "../project/memory-store";
import { joinPath } from "../project/paths";

/** Stores a file of `user://` for the next run, or with null forgets it. `name` is its path below `user://`. */
export type KeepUserFile = (name: string, bytes: Uint8Array | null) => void;

/** A game's files. Only what it writes under `user://` outlasts it. */
export class GameStore extends MemoryStore {
  #afterChange: (() => void) | undefined;

  /** Puts saved files in the store's `folder`, and has `keep` told of each change there. */
  keepFolder(folder: string, saved: ReadonlyMap<string, Uint8Array>, keep: KeepUserFile): void {
    for (const [name, bytes] of saved) void super.write(joinPath(folder, `./${name}`), bytes);
    let known = this.#filesIn(folder);
    this.#afterChange = () => {
      const now = this.#filesIn(folder);
      for (const path of new Set([...known.keys(), ...now.keys()]))
        if (known.get(path) !== now.get(path)) keep(path.slice(folder.length + 1), now.get(path) ?? null);
      known = now;
    };
  }

  override write(path: string, content: string | Uint8Array): Promise<FileEntry> {
    return this.#noting(super.write(path, content));
  }

  override move(from: string, to: string): Promise<void> {
    return this.#noting(super.move(from, to));
  }

  override remove(path: string): Promise<void> {
    return this.#noting(super.remove(path));
  }

  /** A `MemoryStore` has made its change by the time that it returns. */
  #noting<Result>(result: Result): Result {
    this.#afterChange?.();
    return result;
  }

  #filesIn(folder: string, found = new Map<string, Uint8Array>()): Map<string, Uint8Array> {
    for (const [name, kind] of this.listNow(folder)) {
      const path = `${folder}/${name}`;
      if (kind === "folder") this.#filesIn(path, found);
      else found.set(path, this.readNow(path)!);
    }
    return found;
  }
}
