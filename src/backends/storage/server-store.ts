import { encodeText, type FileChanges, type FileEntry, type FileStore } from "../../project/file-store";
import type { ChangeFeed } from "./change-feed";
import { revisionOf } from "./protocol";
import type { ServerCalls } from "./server-calls";
import { WorkOrder } from "./work-order";

const LONG_TEXT = 100_000;

/** A project's files, reached through the local server. */
export class ServerStore implements FileStore {
  readonly #calls: ServerCalls;
  readonly #feed: ChangeFeed;
  // Requests travel on several connections and can overtake each other.
  readonly #order = new WorkOrder();

  constructor(calls: ServerCalls, feed: ChangeFeed) {
    this.#calls = calls;
    this.#feed = feed;
  }

  list(): Promise<FileEntry[]> {
    return this.#order.alone(() => this.#feed.list());
  }

  read(path: string): Promise<Uint8Array | null> {
    return this.#order.onPath(path, () => this.#calls.bytes("read", `read ${path}`, { path }));
  }

  readNow(path: string): Uint8Array | null {
    const encoded = this.#calls.textNow("read-base64", `read ${path}`, { path });
    if (encoded === null) return null;
    const binary = atob(encoded);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  }

  listNow(path: string): [string, FileEntry["kind"]][] {
    return JSON.parse(this.#calls.textNow("list-folder", `list ${path}`, { path }) ?? "[]");
  }

  listFolder(path: string): Promise<[string, FileEntry["kind"]][]> {
    return this.#calls.json("list-folder", `list ${path}`, { path });
  }

  write(path: string, content: string | Uint8Array): Promise<FileEntry> {
    const body = new Blob([typeof content === "string" ? encodeText(content) : (content as BlobPart)]);
    return this.#order.onPath(path, () => this.#calls.json("write", `write ${path}`, { path }, body));
  }

  replace(path: string, text: string, seen: string): Promise<FileEntry | null> {
    return this.#order.onPath(path, async () => {
      const bytes = encodeText(text);
      // If the write wins this race, the text merely comes back with its report.
      if (text.length > LONG_TEXT) void revisionOf(bytes).then((revision) => this.#feed.have(revision, text));
      const entry = await this.#calls.json<FileEntry | null>(
        "replace",
        `write ${path}`,
        { path, seen },
        new Blob([bytes]),
      );
      return entry && (entry.problem ? entry : { ...entry, text });
    });
  }

  async makeFolder(path: string): Promise<void> {
    await this.#order.alone(() => this.#calls.bytes("make-folder", `make the folder ${path}`, { path }));
  }

  async move(from: string, to: string): Promise<void> {
    await this.#order.alone(() => this.#calls.bytes("move", `move ${from} to ${to}`, { path: from, to }));
  }

  async remove(path: string): Promise<void> {
    await this.#order.alone(() => this.#calls.bytes("remove", `remove ${path}`, { path }));
  }

  watch(listener: (changes: FileChanges) => void): () => void {
    return this.#feed.watch(listener);
  }
}
