import { type Dispose, Listeners } from "../core/listeners";
import { FileError, type SourceText } from "../format/problem";
import { type FileChanges, type FileEntry, type FileStore, isListedPath, isTextPath } from "./file-store";
import { ImmediateFiles } from "./immediate-files";
import { prepareConverter } from "./older-files";
import { folderOf, isWithin, joinPath, ROOT } from "./paths";
import { TEMPLATES_FOLDER } from "./template-folder";

/** Every file of a project, with the text of the text files, kept in step with its store. */
export class FileIndex {
  /** Notified when files change, whoever changed them. */
  readonly changed = new Listeners<[changes: FileChanges]>();
  /** The same operations for code that cannot wait: the index has the result before the store does. */
  readonly now: ImmediateFiles;
  /** Where the project keeps its script templates, as its settings say. Undefined if they name no usable folder. */
  templateFolder: string | undefined;
  readonly #entries = new Map<string, FileEntry>();
  readonly #prefetched = new Map<string, Uint8Array>();
  /** Revisions that this index wrote and has since written over. A watcher may still report one. */
  readonly #superseded = new Set<string>();
  readonly #pending = new Set<Promise<unknown>>();
  /** Reports that came while a write was under way, and may describe it. */
  #held: FileChanges[] = [];
  #touched: Set<string> | undefined;
  #uids: Map<string, string> | undefined;
  /** The paths, by their spelling with letter case and the encoding of accents ignored. */
  #folded: Map<string, string> | undefined;

  constructor(readonly store: FileStore) {
    this.now = new ImmediateFiles({
      store,
      entries: this.#entries,
      bytes: (path) => this.bytes(path),
      show: (changes, paths) => {
        for (const path of paths) this.#prefetched.delete(path);
        for (const { path } of changes.changed) this.#supersede(this.#entries.get(path));
        this.#apply({ ...changes, byScripts: true }, true);
      },
      written: (entry, isLatest) =>
        isLatest ? this.#entries.set(entry.path, entry) : this.#supersede(entry),
      relist: () => this.#relist(),
      track: (work) => this.#track(work),
    });
  }

  /** Reads the listing. */
  async open(): Promise<void> {
    for (const entry of await this.store.list()) this.#entries.set(entry.path, entry);
    await prepareConverter(this.entries);
  }

  /** Follows changes that others make. */
  watch(): Dispose {
    return this.store.watch((changes) => {
      const converter = prepareConverter(changes.changed);
      if (converter) void this.#track(() => converter);
      if (this.#pending.size) this.#held.push(changes);
      else this.#apply(changes);
    });
  }

  /** Every file and folder, in no order. */
  get entries(): FileEntry[] {
    return [...this.#entries.values()];
  }

  entry(path: string): FileEntry | undefined {
    return this.#entries.get(path);
  }

  has(path: string): boolean {
    return path === ROOT || this.#entries.has(path);
  }

  /** Whether the index can tell, without asking the store, that there is no such file. */
  isAbsent(path: string): boolean {
    return isListedPath(path) && this.#entries.get(path)?.kind !== "file";
  }

  /** A text file's content, if it exists and can be read. */
  text(path: string): string | undefined {
    return this.#entries.get(path)?.text;
  }

  /** A text file. Throws a `FileError` that says why, if it cannot be had. */
  source(path: string): SourceText {
    const text = this.text(path);
    if (text === undefined) throw FileError.about(path, this.whyUnreadable(path), this.entry(path)?.place);
    return { path, text };
  }

  /** Why a file has no text. */
  whyUnreadable(path: string): string {
    const entry = this.#entries.get(path);
    if (entry) return entry.problem ?? "This is not a text file.";
    const twin = this.twinOf(path);
    return twin
      ? `The file does not exist, but ${twin} does: the letter case differs.`
      : "The file does not exist.";
  }

  /** A file's bytes, at once. This blocks unless `prefetch` came first. */
  bytes(path: string): Uint8Array | null {
    const unflushed = this.now.unflushed(path);
    if (unflushed) return unflushed.bytes ?? null;
    const text = this.text(path);
    if (text !== undefined) return new TextEncoder().encode(text);
    const bytes = this.#prefetched.get(path) ?? this.store.readNow(path);
    this.#prefetched.delete(path);
    return bytes;
  }

  /** A file's bytes, without blocking. */
  async read(path: string): Promise<Uint8Array | null> {
    if (this.now.unflushed(path) || this.text(path) !== undefined) return this.bytes(path);
    return this.#prefetched.get(path) ?? this.store.read(path);
  }

  /** Fetches a binary file for the next call of `bytes`. */
  async prefetch(path: string): Promise<Uint8Array | null> {
    if (this.isAbsent(path)) return null;
    if (this.text(path) !== undefined) return this.bytes(path);
    const bytes = await this.read(path);
    if (bytes && !this.now.unflushed(path)) this.#prefetched.set(path, bytes);
    return bytes;
  }

  /** Whether a `.gdignore` in a folder above hides a file from the project. */
  isIgnored(path: string): boolean {
    for (let folder = path; folder !== ROOT; folder = folderOf(folder)) {
      if (this.#entries.has(`${folder}/.gdignore`)) return true;
    }
    return false;
  }

  /** Whether a file is among the project's or a plugin's script templates, and so is never compiled. */
  isTemplate(path: string): boolean {
    for (let folder = path; folder !== folderOf(folder); folder = folderOf(folder)) {
      if (folder === this.templateFolder) return true;
      if (folder.endsWith(`/${TEMPLATES_FOLDER}`) && this.has(`${folderOf(folder)}/plugin.cfg`)) return true;
    }
    // Those that were left behind when the setting moved the folder are still no scripts.
    return isWithin(path, ROOT + TEMPLATES_FOLDER);
  }

  /** The `uid://` that Godot gave a file, from its header or the file beside it. */
  uidOf(path: string): string | undefined {
    const uid = (text: string | undefined, pattern: RegExp): string | undefined =>
      text && pattern.exec(text)?.[1];
    return /\.(tscn|tres)$/.test(path)
      ? uid(this.text(path), /^[^[]*\[gd_[^\]]*?\buid="(uid:\/\/\w+)"/)
      : (uid(this.text(`${path}.uid`), /(uid:\/\/\w+)/) ??
          uid(this.text(`${path}.import`), /^uid="(uid:\/\/\w+)"/m));
  }

  /** The file that a path means: `res://`, `uid://`, or relative to `from`. As in Godot, a known `uid` wins. */
  resolve(path: string, from = ROOT, uid?: string): string {
    if (path.startsWith("uid://")) return this.#pathOfUid(path) ?? path;
    const named = joinPath(folderOf(from), path);
    return !uid || this.uidOf(named) === uid ? named : (this.#pathOfUid(uid) ?? named);
  }

  /** As `resolve`, for a file to be read: as on Windows and macOS, a path in the wrong letter case finds it too. */
  locate(path: string, from = ROOT, uid?: string): string {
    const named = this.resolve(path, from, uid);
    return this.twinOf(named) ?? named;
  }

  /** The warning for a path that `locate` finds and `resolve` does not. */
  misspelling(path: string, from = ROOT, uid?: string): string | undefined {
    const named = this.resolve(path, from, uid);
    const twin = this.twinOf(named);
    const cause = twin?.normalize() === named.normalize() ? "encoding of its accents" : "letter case";
    return twin && `${named} is taken as ${twin}: the ${cause} differs. Godot on Linux would not find it.`;
  }

  /** For a path that does not exist, one that does and differs only in letter case or in how accents are encoded. */
  twinOf(path: string): string | undefined {
    if (this.has(path)) return undefined;
    const fold = (text: string): string => text.normalize().toLowerCase();
    this.#folded ??= new Map([...this.#entries.keys()].sort().map((other) => [fold(other), other]));
    return this.#folded.get(fold(path));
  }

  /** Writes a file. The index has it once the store has. */
  write(path: string, content: string | Uint8Array): Promise<void> {
    return this.#track(async () => {
      if (this.now.flushing) await this.now.flushing;
      const entry = await this.store.write(path, content);
      const converter = prepareConverter([entry]);
      if (converter) await converter;
      this.#takeWritten(path, entry);
    });
  }

  /** Saves a text file, unless it has a change that the index has not seen. Then it takes that in, and gives false. */
  async replace(path: string, text: string): Promise<boolean> {
    let entry: FileEntry | null = null;
    if (!isListedPath(path) || !isTextPath(path)) return this.write(path, text).then(() => true);
    await this.#track(async () => {
      if (this.now.flushing) await this.now.flushing;
      const seen = this.#entries.get(path);
      entry = await this.store.replace(path, text, seen?.revision ?? "");
      if (!entry) await this.#relist();
      // Some stores give a file that was only touched a new revision.
      const now = this.#entries.get(path);
      if (!entry && now?.text === seen?.text && now?.problem === seen?.problem)
        entry = await this.store.replace(path, text, now?.revision ?? "");
      if (entry) this.#takeWritten(path, entry);
    });
    return !!entry;
  }

  makeFolder(path: string): Promise<void> {
    return this.#track(async () => {
      if (this.now.flushing) await this.now.flushing;
      await this.store.makeFolder(path);
      this.#apply({ changed: this.#newFolders(path), removed: [] });
    });
  }

  /** Moves a file or folder. */
  move(from: string, to: string): Promise<void> {
    return this.#track(async () => {
      if (this.now.flushing) await this.now.flushing;
      await this.store.move(from, to);
      const inside = this.entries.filter(({ path }) => isWithin(path, from));
      const changed = inside.map((entry) => ({ ...entry, path: to + entry.path.slice(from.length) }));
      this.#apply({
        changed: [...this.#newFolders(folderOf(to)), ...changed],
        removed: inside.map(({ path }) => path),
      });
    });
  }

  remove(path: string): Promise<void> {
    return this.#track(async () => {
      if (this.now.flushing) await this.now.flushing;
      await this.store.remove(path);
      this.#apply({
        changed: [],
        removed: [...this.#entries.keys()].filter((other) => isWithin(other, path)),
      });
    });
  }

  /** Lists the store again, for changes that no watcher reported. */
  rescan(): Promise<void> {
    return this.#track(() => this.#relist());
  }

  /** Reports a file as changed, when what it loads as has changed and its content has not. */
  touch(path: string): void {
    const entry = this.#entries.get(path);
    if (entry) this.changed.notify({ changed: [entry], removed: [] });
  }

  /** Runs several operations, and reports what they changed as one. */
  together(operations: () => Promise<void>): Promise<void> {
    return this.#track(async () => {
      const touched = (this.#touched = new Set<string>());
      try {
        await operations();
      } finally {
        this.#touched = undefined;
        const changed = [...touched].flatMap((path) => this.#entries.get(path) ?? []);
        this.changed.notify({ changed, removed: [...touched].filter((path) => !this.has(path)) });
      }
    });
  }

  /** The writes that are under way. */
  get pending(): Promise<unknown>[] {
    return [...this.#pending];
  }

  async #track(operation: () => Promise<void>): Promise<void> {
    const running = operation();
    this.#pending.add(running);
    try {
      await running;
    } finally {
      this.#pending.delete(running);
      if (!this.#pending.size) for (const changes of this.#held.splice(0)) this.#apply(changes);
    }
  }

  async #relist(): Promise<void> {
    const listed = await this.store.list();
    // Reports and listings come in order, so this one says all that those before it did.
    this.#held = [];
    const converter = prepareConverter(listed);
    if (converter) await converter;
    const present = new Set(listed.map(({ path }) => path));
    const changed = listed.filter(({ path }) => !this.now.unflushed(path));
    const removed = [...this.#entries.keys()].filter(
      (path) => !present.has(path) && !this.now.unflushed(path),
    );
    this.#apply({ changed, removed }, true);
  }

  #takeWritten(path: string, entry: FileEntry): void {
    if (this.now.unflushed(path)) return this.#supersede(entry);
    const old = this.#entries.get(path);
    if (old?.revision !== entry.revision) this.#supersede(old);
    if (!/\/\./.test(path) && path.startsWith(ROOT))
      this.#apply({ changed: [...this.#newFolders(folderOf(path)), entry], removed: [] }, true);
  }

  #supersede(entry: FileEntry | undefined): void {
    if (entry && !entry.revision.startsWith("unflushed"))
      this.#superseded.add(`${entry.revision} ${entry.path}`);
  }

  #newFolders(folder: string): FileEntry[] {
    return this.has(folder)
      ? []
      : [...this.#newFolders(folderOf(folder)), { path: folder, kind: "folder", revision: "" }];
  }

  #pathOfUid(uid: string): string | undefined {
    this.#uids ??= new Map([...this.#entries.keys()].map((path) => [this.uidOf(path) ?? "", path]));
    return this.#uids.get(uid);
  }

  #apply(changes: FileChanges, isFresh = false): void {
    const removed = changes.removed.filter((path) => this.#entries.delete(path));
    const changed = changes.changed.filter((entry) => {
      const old = this.#entries.get(entry.path);
      if (
        !isFresh &&
        old?.revision !== entry.revision &&
        this.#superseded.delete(`${entry.revision} ${entry.path}`)
      ) {
        // Either a late report of our own write, or someone put the old content back. The store knows which.
        this.rescan().catch(() => this.#apply({ changed: [entry], removed: [] }));
        return false;
      }
      this.#entries.set(entry.path, entry);
      return !old || differs(old, entry);
    });
    if (!changed.length && !removed.length) return;
    for (const path of [...removed, ...changed.map((entry) => entry.path)]) this.#prefetched.delete(path);
    this.#uids = this.#folded = undefined;
    void prepareConverter(changed);
    if (!this.#touched) return this.changed.notify({ ...changes, changed, removed });
    for (const path of [...removed, ...changed.map((entry) => entry.path)]) this.#touched.add(path);
  }
}

function differs(a: FileEntry, b: FileEntry): boolean {
  if (a.kind !== b.kind || !a.editorWide !== !b.editorWide || !a.hidesEditorWide !== !b.hidesEditorWide)
    return true;
  return a.kind === "file" && (a.text === undefined ? a.revision !== b.revision : a.text !== b.text);
}
