import { Listeners } from "../../core/listeners";
import { ConfigText } from "../../format/config-text";
import { FileError, messageOf } from "../../format/problem";
import { copyValue, sameValue } from "../../format/value-types";
import type { FileStore } from "../../project/file-store";

const VERSION = 1;

type Edit = readonly [section: string, key: string, value: unknown];

/**
 * A versioned config file that several editors may have open. A save reads it again and puts in only this
 * editor's edits. Edits that cannot be saved still hold here, and go with the next save that works.
 */
export class SharedConfigFile {
  /** Notified after an edit, and after a read that found the file changed. */
  readonly changed = new Listeners();
  readonly #store: FileStore;
  readonly #path: string;
  readonly #warn: (message: string) => void;
  #config: ConfigText;
  #unsaved: readonly Edit[] = [];
  #queue: Promise<void> = Promise.resolve();
  #lastWarning = "";

  constructor(store: FileStore, path: string, warn: (message: string) => void) {
    this.#store = store;
    this.#path = path;
    this.#warn = warn;
    this.#config = this.#parse("");
  }

  /** Settles when the reads and saves so far have ended, well or not. */
  get settled(): Promise<void> {
    return this.#queue;
  }

  keys(section: string): string[] {
    return this.#config.keys(section);
  }

  /** A copy of a value, or undefined. */
  get(section: string, key: string): unknown {
    return copyValue(this.#config.get(section, key));
  }

  /** Changes a value at once, and saves it soon. Null removes it. Throws for a value that a file cannot hold. */
  set(section: string, key: string, value: unknown): void {
    if (sameValue(value, this.get(section, key) ?? null)) return;
    this.#config = this.#config.with(section, key, value);
    const others = this.#unsaved.filter((edit) => edit[0] !== section || edit[1] !== key);
    this.#unsaved = [...others, [section, key, copyValue(value)]];
    this.changed.notify();
    void this.#inTurn(() => this.#save());
  }

  /** Takes in what the file holds now. A store that cannot be read, or has no such folder, leaves things as they are. */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#read().catch((error: unknown) => {
        if (error instanceof FileError) throw error;
      });
    });
  }

  async #read(): Promise<void> {
    const bytes = await this.#store.read(this.#path);
    const stored = this.#parse(new TextDecoder().decode(bytes ?? undefined));
    const before = this.#config.document.text;
    this.#config = this.#unsaved.reduce((config, edit) => config.with(...edit), stored);
    if (this.#config.document.text !== before) this.changed.notify();
  }

  async #save(): Promise<void> {
    if (!this.#unsaved.length) return;
    await this.#read();
    const saved = this.#unsaved;
    await this.#store.write(this.#path, this.#config.document.text);
    this.#unsaved = this.#unsaved.filter((edit) => !saved.includes(edit));
    this.#lastWarning = "";
  }

  #parse(text: string): ConfigText {
    const config = new ConfigText({ path: this.#path, text: text.trim() ? text : `version=${VERSION}\n` });
    if (Number(config.get("", "version")) > VERSION)
      throw FileError.about(this.#path, "A newer Pozzo wrote this file, so this one leaves it alone.");
    return config;
  }

  #inTurn(action: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(action).catch((error: unknown) => {
      const warning = `${messageOf(error)} Until that is mended, changes to it are not kept.`;
      if (warning !== this.#lastWarning) this.#warn((this.#lastWarning = warning));
    }));
  }
}
