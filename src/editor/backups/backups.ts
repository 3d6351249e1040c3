import { onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import { Resource } from "../../core/resource";
import { messageOf } from "../../format/problem";
import type { Editor } from "../editor";
import { BACKUP_FOLDER, type BackupHeader, encodeBackup, fingerprint } from "./backup-file";

/** An edit waits this long for others, so that typing or dragging makes one write. */
const DELAY_MS = 700;
const RETRY_MS = 3000;
const CHECK_MS = 2000;

/** A scene, resource or text file that differs from what is saved. */
interface Unsaved extends Pick<BackupHeader, "kind" | "path"> {
  /** The file's text that the edits started from. */
  readonly base: string;
  /** Differs whenever the text may, and is cheaper to get. */
  readonly stamp: unknown;
  text(): string;
}

interface Written {
  readonly file: string;
  /** Absent until a write has worked. */
  as?: Omit<Unsaved, "text"> & { fingerprint: string };
}

/** Keeps a copy of all that is unsaved in the project's `.pozzo/`, for as long as it is unsaved. */
export class Backups {
  readonly #editor: Editor;
  readonly #page: string;
  readonly #written = new Map<object, Written>();
  /** The backups of other pages that this one has taken over. They go once its own are written. */
  #inherited: readonly string[];
  #count = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: Promise<void> = Promise.resolve();
  #lastFault = "";

  /** `page` names this page among those that have the project open. */
  constructor(editor: Editor, page: string, inherited: readonly string[] = []) {
    this.#editor = editor;
    this.#page = page;
    this.#inherited = inherited;
  }

  /** Whether closing the page now would lose nothing, and bring back nothing that was saved or dropped. */
  get isCurrent(): boolean {
    const unsaved = this.#unsaved();
    return (
      unsaved.size === this.#written.size &&
      [...unsaved].every(([key, it]) => holds(this.#written.get(key), it))
    );
  }

  /** Follows edits and saves until the result is called. */
  follow(): Dispose {
    const { scenes, documents, project } = this.#editor;
    const soon = (): void => this.#schedule(DELAY_MS);
    // A backup of what has been saved or dropped goes at once, or a reload would bring it back.
    const review = (): void => {
      const open = new Set<object>([...scenes.all.filter((it) => it.isUnsaved), ...documents.unsaved]);
      if ([...this.#written.keys()].some((key) => !(key instanceof Resource) && !open.has(key)))
        void this.flush();
      else soon();
    };
    const reviewFiles = (): void =>
      void ([...this.#written.keys()].some((key) => key instanceof Resource) && this.flush());
    const checks = setInterval(() => void this.#check(), CHECK_MS);
    const stops = [
      () => clearInterval(checks),
      scenes.changed.add(review),
      documents.changed.add(review),
      documents.edited.add(soon),
      project.files.changed.add(reviewFiles),
      project.resources.conflictsChanged.add(reviewFiles),
      onChange(({ object }) => object instanceof Resource && object.resourcePath.includes(".tres") && soon()),
      () => clearTimeout(this.#timer),
    ];
    void this.flush();
    return () => stops.forEach((stop) => stop());
  }

  /** Brings the backups up to date now. It never fails: a fault goes to Output, and it tries again. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#running = this.#editor.track(() => this.#running.then(() => this.#update())));
  }

  /** Writes again what `git clean` has removed, or a browser that cannot see this page has taken over. */
  async #check(): Promise<void> {
    const known = [...this.#written.values()].filter((it) => it.as);
    if (!known.length || this.#lastFault) return;
    const listed = await this.#editor.project.files.store.listFolder?.(BACKUP_FOLDER).catch(() => undefined);
    const gone = listed
      ? known.filter(({ file }) => !listed.some(([name]) => file === `${BACKUP_FOLDER}/${name}`))
      : [];
    for (const written of gone) written.as = undefined;
    if (gone.length) await this.flush();
  }

  #schedule(delay: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // A backup would hold the save up, and is needed only if that fails.
      if (this.#editor.scenes.all.some(({ isSaving }) => isSaving)) this.#schedule(DELAY_MS);
      else void this.flush();
    }, delay);
  }

  #unsaved(): Map<object, Unsaved> {
    const { scenes, documents, project } = this.#editor;
    const all = new Map<object, Unsaved>();
    for (const scene of scenes.all.filter(({ isUnsaved, root }) => isUnsaved && root)) {
      const [base, stamp] = [scene.savedText ?? "", scene.history.changed.version];
      all.set(scene, { kind: "scene", path: scene.path, base, stamp, text: () => scene.toText() });
    }
    for (const opened of documents.unsaved)
      all.set(opened, {
        kind: "text",
        path: opened.path,
        base: opened.stored,
        stamp: opened.text,
        text: () => opened.toStore,
      });
    for (const { resource, text } of project.resources.unsavedTexts()) {
      const path = resource.resourcePath;
      const base = project.resources.conflicts.has(resource) ? "" : (project.files.text(path) ?? "");
      all.set(resource, { kind: "resource", path, base, stamp: text, text: () => text });
    }
    return all;
  }

  async #update(): Promise<void> {
    if (this.#editor.isClosed) return;
    const { store } = this.#editor.project.files;
    const faults: unknown[] = [];
    const remove = async (file: string): Promise<void> => {
      await store
        .remove(file)
        .catch(async (error: unknown) => (await store.read(file)) && Promise.reject(error));
    };
    try {
      const unsaved = this.#unsaved();
      for (const [key, { file }] of this.#written) {
        if (unsaved.has(key)) continue;
        await remove(file);
        this.#written.delete(key);
      }
      for (const [key, it] of unsaved)
        await this.#write(key, it).catch((error: unknown) => faults.push(error));
      if (!faults.length) for (const file of this.#inherited) await remove(file);
      if (!faults.length) this.#inherited = [];
    } catch (error) {
      faults.push(error);
    }
    // The backup's own name would mean nothing to the user.
    const fault = faults.length ? messageOf(faults[0]).replace(/^Cannot \w+ res:\S+: /, "") : "";
    if (fault && fault !== this.#lastFault)
      this.#editor.output.add({ level: "warning", text: `Unsaved work is not being backed up: ${fault}` });
    this.#lastFault = fault;
    if (fault) this.#schedule(RETRY_MS);
  }

  async #write(key: object, unsaved: Unsaved): Promise<void> {
    const written = this.#written.get(key) ?? {
      file: `${BACKUP_FOLDER}/${this.#page}-${++this.#count}.backup`,
    };
    if (holds(written, unsaved)) return;
    const { kind, path, base, stamp } = unsaved;
    const text = unsaved.text();
    const hash = written.as?.base === base ? written.as.fingerprint : await fingerprint(base);
    this.#written.set(key, written);
    const content = encodeBackup({ kind, path, base: hash, page: this.#page, time: Date.now(), text });
    await this.#editor.project.files.store.write(written.file, content);
    written.as = { kind, path, base, stamp, fingerprint: hash };
  }
}

function holds(written: Written | undefined, { path, base, stamp }: Unsaved): boolean {
  return written?.as?.path === path && written.as.stamp === stamp && written.as.base === base;
}
