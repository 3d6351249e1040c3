import { pushError } from "../core/log";
import { messageOf } from "../format/problem";
import {
  type FileChanges,
  type FileEntry,
  type FileStore,
  isListedPath,
  isTextPath,
  textFields,
} from "./file-store";
import { fileNameOf, folderOf, joinPath } from "./paths";

type Kind = FileEntry["kind"];

/** What `ImmediateFiles` needs of the index. */
export interface IndexAccess {
  readonly store: FileStore;
  readonly entries: ReadonlyMap<string, FileEntry>;
  bytes(path: string): Uint8Array | null;
  /** Takes in changes that the store does not have yet. `paths` has the unlisted ones too. */
  show(changes: FileChanges, paths: Iterable<string>): void;
  /** Takes in the store's entry for a write, which may since have been written over. */
  written(entry: FileEntry, isLatest: boolean): void;
  /** Lists the store again. */
  relist(): Promise<void>;
  track(work: () => Promise<void>): Promise<void>;
}

/** What a path holds once the store has caught up. With no kind, nothing. */
interface Unflushed {
  readonly kind?: Kind;
  readonly bytes?: Uint8Array;
}

interface Job {
  readonly results: ReadonlyMap<string, Unflushed>;
  /** The file, if the job is a write. */
  readonly writes?: string;
  run(): Promise<void>;
}

/** File operations that take effect at once, and reach the store afterwards, in order. A failure goes to the log. */
export class ImmediateFiles {
  /** How many operations the store has refused. */
  failures = 0;
  readonly #index: IndexAccess;
  readonly #unflushed = new Map<string, Unflushed>();
  readonly #queue: Job[] = [];
  #flushing: Promise<void> | undefined;
  #revisions = 0;

  constructor(index: IndexAccess) {
    this.#index = index;
  }

  /** Settles when the store has caught up. Undefined if it has. */
  get flushing(): Promise<void> | undefined {
    return this.#flushing;
  }

  /** What a path holds, if the store does not know yet. */
  unflushed(path: string): Unflushed | undefined {
    return this.#unflushed.get(path);
  }

  /** What is at a path, listed or not. */
  kindOf(path: string): Kind | undefined {
    if (path.endsWith("://")) return "folder";
    if (this.#unflushed.has(path)) return this.#unflushed.get(path)!.kind;
    if (isListedPath(path)) return this.#index.entries.get(path)?.kind;
    return this.namesIn(folderOf(path), true).get(fileNameOf(path));
  }

  /** What a folder holds. What the index leaves out takes a blocking request, so it is only there `withUnlisted`. */
  namesIn(folder: string, withUnlisted = !isListedPath(folder)): Map<string, Kind> {
    const names = new Map<string, Kind>();
    for (const [name, kind] of withUnlisted ? this.#index.store.listNow(folder) : [])
      if (!isListedPath(joinPath(folder, name))) names.set(name, kind);
    for (const [path, { kind }] of [...this.#index.entries, ...this.#unflushed]) {
      if (folderOf(path) !== folder || (!withUnlisted && !isListedPath(path))) continue;
      if (kind) names.set(fileNameOf(path), kind);
      else names.delete(fileNameOf(path));
    }
    return names;
  }

  /** Replaces a file, making its folders. */
  write(path: string, content: string | Uint8Array): void {
    const result = {
      kind: "file",
      bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    } as const;
    const results = new Map([...this.#newFolders(folderOf(path)), [path, result]]);
    // A loop that appends to a file then costs one request, and not one for each turn.
    if (this.#queue.at(-1)?.writes === path)
      for (const [other, it] of this.#queue.pop()!.results) if (!results.has(other)) results.set(other, it);
    this.#enqueue({
      results,
      writes: path,
      run: async () => {
        const entry = await this.#index.store.write(path, result.bytes);
        if (isListedPath(path)) this.#index.written(entry, this.#unflushed.get(path) === result);
      },
    });
  }

  /** Makes a folder and its parents. */
  makeFolder(path: string): void {
    this.#enqueue({
      results: new Map(this.#newFolders(path)),
      run: () => this.#index.store.makeFolder(path),
    });
  }

  /** Moves a file or folder to where nothing is. */
  move(from: string, to: string): void {
    const results = new Map(this.#newFolders(folderOf(to)));
    for (const [path, kind] of this.#treeOf(from)) {
      const bytes = kind === "file" ? (this.#index.bytes(path) ?? undefined) : undefined;
      results.set(path, {}).set(to + path.slice(from.length), { kind, bytes });
    }
    this.#enqueue({ results, run: () => this.#index.store.move(from, to) });
  }

  /** Removes a file, or a folder with its contents. */
  remove(path: string): void {
    const results = new Map(this.#treeOf(path).map(([inside]) => [inside, {}]));
    this.#enqueue({ results, run: () => this.#index.store.remove(path) });
  }

  #treeOf(path: string, kind = this.kindOf(path)): [string, Kind | undefined][] {
    const inside = kind === "folder" ? [...this.namesIn(path, true)] : [];
    return [[path, kind], ...inside.flatMap(([name, inner]) => this.#treeOf(`${path}/${name}`, inner))];
  }

  #newFolders(folder: string): [string, Unflushed][] {
    if (folder.endsWith("://") || (isListedPath(folder) && this.kindOf(folder))) return [];
    return [...this.#newFolders(folderOf(folder)), [folder, { kind: "folder" }]];
  }

  #enqueue(job: Job): void {
    const changes = { changed: [] as FileEntry[], removed: [] as string[] };
    for (const [path, result] of job.results) {
      this.#unflushed.set(path, result);
      if (!isListedPath(path)) continue;
      if (result.kind) changes.changed.push(this.#entryFor(path, result.kind, result.bytes));
      else changes.removed.push(path);
    }
    this.#queue.push(job);
    this.#flushing ??= this.#index.track(() => this.#flush());
    this.#index.show(changes, job.results.keys());
  }

  #entryFor(path: string, kind: Kind, bytes: Uint8Array | undefined): FileEntry {
    const { editorWide } = this.#index.entries.get(path) ?? {};
    const entry = { path, kind, editorWide, revision: bytes ? `unflushed-${++this.#revisions}` : "" };
    return bytes && isTextPath(path) ? { ...entry, ...textFields(bytes) } : entry;
  }

  async #flush(): Promise<void> {
    // The running code finishes first, so that its writes can merge.
    await Promise.resolve();
    while (this.#queue.length) {
      let isInDoubt = false;
      for (let job; (job = this.#queue.shift());) {
        const isDone = await this.#attempt(job.run);
        for (const [path, result] of job.results)
          if (this.#unflushed.get(path) === result) this.#unflushed.delete(path);
        // After a move or a removal, a late report could bring back what has gone.
        isInDoubt ||= !isDone || [...job.results].some(([path, { kind }]) => !kind && isListedPath(path));
      }
      if (isInDoubt) await this.#attempt(() => this.#index.relist());
    }
    this.#flushing = undefined;
  }

  async #attempt(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.failures++;
      pushError(messageOf(error));
      return false;
    }
  }
}
