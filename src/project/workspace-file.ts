import type { FileStore } from "./file-store";

const WRITE_DELAY_MS = 300;
const waiting = new Map<object, () => Promise<void>>();

/** A JSON file in the project's `.pozzo/`. It only spares the user some clicks, so one that is unreadable counts as absent. */
export class WorkspaceFile<Content extends object> {
  readonly #store: FileStore;
  readonly #path: string;
  readonly #version: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #written = "";

  constructor(store: FileStore, name: string, version: number) {
    this.#store = store;
    this.#path = `res://.pozzo/${name}.json`;
    this.#version = version;
  }

  /** Writes at once all that is waiting to be written. */
  static async flushAll(): Promise<void> {
    await Promise.all([...waiting.values()].map((write) => write()));
  }

  async read(): Promise<Partial<Content>> {
    try {
      this.#written = new TextDecoder().decode((await this.#store.read(this.#path)) ?? undefined);
      const content = JSON.parse(this.#written) as Content & { version: number };
      return content.version === this.#version ? content : {};
    } catch {
      return {};
    }
  }

  /** Writes what `content` gives once the calls have paused, if that differs from the file. */
  writeSoon(content: () => Content): void {
    clearTimeout(this.#timer);
    const write = async (): Promise<void> => {
      if (!waiting.delete(this)) return;
      const text = JSON.stringify({ version: this.#version, ...content() });
      if (text !== this.#written)
        await this.#store.write(this.#path, (this.#written = text)).catch(() => (this.#written = ""));
    };
    waiting.set(this, write);
    this.#timer = setTimeout(write, WRITE_DELAY_MS);
  }
}
