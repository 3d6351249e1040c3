import { type Dispose, Listeners } from "../../core/listeners";
import { type FileChanges, isListedPath } from "../../project/file-store";
import { WorkspaceFile } from "../../project/workspace-file";
import type { Editor } from "../editor";
import { OpenDocument } from "./open-document";
import { readText, toEditable, toStored } from "./stored-text";

/** A place in a text. Both numbers start at 1. */
export interface TextPlace {
  readonly line: number;
  readonly column?: number;
}

interface Remembered {
  open: { path: string; caret: number }[];
  current: string;
}

/** The text files that the user has open, with their unsaved edits. */
export class TextDocuments {
  /** Asks whoever shows them to bring one to the front. It is `current` by then, with its caret at the place. */
  readonly showRequests = new Listeners<[path: string, place?: TextPlace]>();
  /** Notified when the list, the current one, a path, an unsaved mark or `changedOnDisk` changes. */
  readonly changed = new Listeners();
  /** Notified at each edit of any of them. */
  readonly edited = new Listeners<[document: OpenDocument]>();
  /** Notified just before one is closed. */
  readonly closing = new Listeners<[document: OpenDocument]>();
  readonly #editor: Editor;
  #all: readonly OpenDocument[] = [];
  /** The same, with the one that was last in front at the end. */
  #recent: readonly OpenDocument[] = [];
  /** Those that were unsaved when `changed` was last notified. */
  #marked: readonly OpenDocument[] = [];
  readonly #saves = new Map<OpenDocument, Promise<boolean>>();
  readonly #writing = new Map<OpenDocument, string>();
  #remember: (() => void) | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** In the order of opening. The array is replaced, never changed. */
  get all(): readonly OpenDocument[] {
    return this.#all;
  }

  get current(): OpenDocument | undefined {
    return this.#recent.at(-1);
  }

  get unsaved(): OpenDocument[] {
    return this.#all.filter(({ isUnsaved }) => isUnsaved);
  }

  find(path: string): OpenDocument | undefined {
    return this.#all.find((it) => it.path === path);
  }

  /** Opens a file on the Script screen, at a place. */
  async show(path: string, place?: TextPlace): Promise<void> {
    const opened = this.openIndexed(path) ?? (await this.open(path));
    if (place) opened.goTo(place.line, place.column);
    this.activate(opened);
    this.showRequests.notify(path, place);
  }

  /** Opens a file behind the current one. Throws if it is not text. */
  async open(path: string): Promise<OpenDocument> {
    const { files } = this.#editor.project;
    const indexed = this.openIndexed(path);
    if (indexed) return indexed;
    const stored = await this.#editor.track(() => readText(files, path));
    if (stored === null) throw new Error(`Cannot open ${path}: ${files.whyUnreadable(path)}`);
    return this.find(path) ?? this.#add(new OpenDocument(path, stored));
  }

  /** As `open`, but at once. Undefined if the index lacks the file's text. */
  openIndexed(path: string): OpenDocument | undefined {
    const stored = this.#editor.project.files.text(path);
    return this.find(path) ?? (stored === undefined ? undefined : this.#add(new OpenDocument(path, stored)));
  }

  /** Opens a text that is no file of the project, behind the current one. */
  openReadOnly(path: string, text: string): OpenDocument {
    return this.find(path) ?? this.#add(new OpenDocument(path, text, true));
  }

  activate(opened: OpenDocument): void {
    if (opened === this.current) return;
    this.#recent = [...this.#recent.filter((it) => it !== opened), opened];
    this.#announce();
  }

  /** Closes one, dropping its unsaved edits. */
  close(opened: OpenDocument): void {
    if (!this.#all.includes(opened)) return;
    this.closing.notify(opened);
    this.#all = this.#all.filter((it) => it !== opened);
    this.#recent = this.#recent.filter((it) => it !== opened);
    this.#announce();
  }

  /** A file's text as the user sees it, with its unsaved edits if it is open, and with the file's own line ends. */
  textOf(path: string): string {
    return this.find(path)?.toStore ?? this.#editor.project.files.source(path).text;
  }

  /** Gives a file another text, and saves it. If it is open, that is an edit that can be undone there. */
  async rewrite(path: string, text: string): Promise<void> {
    const { files } = this.#editor.project;
    const opened = this.find(path);
    if (!opened) return files.write(path, toStored(toEditable(text), files.text(path) ?? text));
    opened.text = text;
    if (!(await this.save(opened))) throw new Error(`${path} was not saved, since it has changed on disk.`);
  }

  /** Saves one, asking first if that would replace another program's change. Gives whether the file holds the edits. */
  save(opened: OpenDocument): Promise<boolean> {
    const start = (): Promise<boolean> => this.#save(opened);
    const saving = this.#saves.get(opened)?.then(start, start) ?? start();
    this.#saves.set(opened, saving);
    return saving.finally(() => this.#saves.get(opened) === saving && this.#saves.delete(opened));
  }

  /** Saves all that are unsaved, and gives whether it could. One that fails does not keep the others from being saved. */
  async saveAll(): Promise<boolean> {
    const errors: unknown[] = [];
    for (const opened of this.unsaved) await this.save(opened).catch((error: unknown) => errors.push(error));
    if (errors.length) throw errors[0];
    return !this.unsaved.length;
  }

  /** Drops the edits, and takes what the file holds. That is an edit too, so it can be undone. */
  async revert(opened: OpenDocument): Promise<void> {
    const stored = await this.#read(opened);
    if (stored === null) throw new Error(`Cannot reload ${opened.path}: it no longer exists.`);
    this.#load(opened, stored);
  }

  /** Opens a file with the unsaved `text`. `isOutdated` says that the file has changed since. */
  async recover(path: string, text: string, isOutdated: boolean): Promise<void> {
    const stored = await this.#editor.track(() => readText(this.#editor.project.files, path));
    const opened = this.find(path) ?? this.#add(new OpenDocument(path, stored ?? ""));
    opened.text = text;
    if (stored === null || isOutdated) {
      // The text that the edits started from is gone, so nothing on disk can be taken for it.
      opened.stored = "";
      opened.changedOnDisk = stored;
    }
    this.#announce();
  }

  /** Accepts that the next save replaces the change that `changedOnDisk` holds. */
  keepEdits(opened: OpenDocument): void {
    if (typeof opened.changedOnDisk !== "string") return;
    opened.stored = opened.changedOnDisk;
    this.#announce();
  }

  /** Looks at each one's file, for changes that no watcher reported. */
  async recheck(): Promise<void> {
    const files = this.#all.filter(({ isReadOnly }) => !isReadOnly);
    await Promise.all(files.map(async (opened) => this.#notice(opened, await this.#read(opened))));
  }

  /** Follows files that the editor has moved. */
  moved(map: (path: string) => string): void {
    for (const opened of this.#all) opened.path = map(opened.path);
    this.#announce();
  }

  /** Follows changes to the open files. */
  follow(): Dispose {
    return this.#editor.project.files.changed.add((changes) => {
      for (const opened of this.#all) this.#followChanges(opened, changes);
    });
  }

  /** Opens the files that were open last time, and remembers them from then on. */
  async restore(): Promise<void> {
    const file = new WorkspaceFile<Remembered>(this.#editor.project.files.store, "scripts", 1);
    const { open, current } = await file.read();
    const shown = this.current;
    for (const entry of Array.isArray(open) ? open : []) {
      if (typeof entry?.path !== "string" || !isListedPath(entry.path) || this.find(entry.path)) continue;
      const opened = await this.open(entry.path).catch(() => undefined);
      opened?.select(Math.min(Number(entry.caret) || 0, opened.text.length));
      if (opened && !shown && entry.path === current) this.activate(opened);
    }
    this.#remember = () =>
      file.writeSoon(() => ({
        open: this.#all.flatMap(({ path, selection, isReadOnly }) =>
          isReadOnly ? [] : { path, caret: selection.head },
        ),
        current: this.current?.path ?? "",
      }));
  }

  #announce(): void {
    this.#marked = this.unsaved;
    this.changed.notify();
    this.#remember?.();
  }

  #add(opened: OpenDocument): OpenDocument {
    opened.selected.add(() => this.#remember?.());
    opened.edited.add(() => {
      this.edited.notify(opened);
      if (opened.isUnsaved !== this.#marked.includes(opened)) this.#announce();
    });
    this.#all = [...this.#all, opened];
    this.#recent = [opened, ...this.#recent];
    this.#announce();
    return opened;
  }

  #read({ path }: OpenDocument): Promise<string | null> {
    return this.#editor.track(() => readText(this.#editor.project.files, path));
  }

  #load(opened: OpenDocument, stored: string): void {
    opened.stored = stored;
    opened.text = stored;
    this.#announce();
  }

  async #save(opened: OpenDocument): Promise<boolean> {
    const editor = this.#editor;
    const { files } = editor.project;
    let seen = opened.stored;
    /** Gives what the file holds instead, if the user has not agreed to replace that. */
    const write = async (): Promise<string | undefined> => {
      const bytes = await files.store.read(opened.path);
      const onDisk = bytes && new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
      const text = opened.toStore;
      if (onDisk !== null && onDisk !== seen && onDisk !== text) return onDisk;
      this.#writing.set(opened, text);
      const isWritten = await files.replace(opened.path, text).finally(() => this.#writing.delete(opened));
      if (!isWritten) return write();
      // A newer change may have been reported while the write was under way.
      const newer = files.text(opened.path);
      opened.stored = text;
      if (newer !== undefined) this.#notice(opened, newer);
      this.#announce();
      return undefined;
    };
    if (!opened.isUnsaved) return true;
    for (let unseen; (unseen = await editor.track(write)) !== undefined; seen = unseen) {
      this.#notice(opened, unseen);
      if (!(await editor.host.prompts.confirmOverwrite(opened.path))) return false;
    }
    return true;
  }

  #followChanges(opened: OpenDocument, { changed, removed }: FileChanges): void {
    const { files } = this.#editor.project;
    if (removed.includes(opened.path) && !files.has(opened.path)) {
      // Another program's move is reported as one file gone, and another with its content.
      const twins = changed.filter(({ path, text }) => !!text && text === opened.stored && !this.find(path));
      const from = opened.path;
      if (twins.length === 1) this.moved((path) => (path === from ? twins[0].path : path));
      else this.#notice(opened, null);
      return;
    }
    const entry = changed.find(({ path }) => path === opened.path);
    if (entry?.text !== undefined) return this.#notice(opened, entry.text);
    if (!entry || this.#writing.has(opened)) return;
    const report = (error: unknown): void => this.#editor.report(error);
    this.#read(opened).then((stored) => this.#notice(opened, stored), report);
  }

  /** Takes in what a file now holds: at once if it has no edits, and otherwise as a question for the user. */
  #notice(opened: OpenDocument, stored: string | null): void {
    if (
      this.#writing.has(opened) ||
      stored === (opened.changedOnDisk === undefined ? opened.stored : opened.changedOnDisk)
    )
      return;
    const isEdited = opened.text !== toEditable(opened.stored);
    if (stored === null && !isEdited) return this.close(opened);
    if (stored !== null && (!isEdited || opened.text === toEditable(stored)))
      return this.#load(opened, stored);
    opened.changedOnDisk = stored === opened.stored ? undefined : stored;
    this.#announce();
  }
}
