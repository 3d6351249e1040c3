import type { FileChanges, FileEntry } from "../../project/file-store";
import { entrySignature } from "./entry-signature";
import { HAVE_PREFIX, LIST_REQUEST, type ServerMessage, SOCKET_PATH } from "./protocol";
import { UNREACHABLE } from "./server-calls";

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;

interface ListRequest {
  resolve(entries: FileEntry[]): void;
  reject(error: Error): void;
}

/** The page's end of the WebSocket: listings, changes, and catching up after a lost connection. */
export class ChangeFeed {
  readonly #url: URL;
  readonly #watchers = new Set<(changes: FileChanges) => void>();
  readonly #connectionListeners = new Set<(connected: boolean) => void>();
  /** One for each listing on its way; null for those that only serve to catch up. */
  readonly #requests: (ListRequest | null)[] = [];
  /** By revision, the texts that the server will leave out of a report. */
  readonly #had = new Map<string, string>();
  /** Changes that came after a listing but before anyone watched. */
  #unheard: FileChanges[] = [];
  #signatures?: Map<string, string>;
  #parts: FileEntry[] = [];
  #socket?: WebSocket;
  #connected = false;
  #retryMs = FIRST_RETRY_MS;
  #retry?: ReturnType<typeof setTimeout>;

  constructor(base: URL) {
    this.#url = new URL(SOCKET_PATH, base);
    this.#url.protocol = base.protocol.replace("http", "ws");
  }

  /** Connects. Gives whether this attempt worked; either way it keeps connecting until `close`. */
  open(): Promise<boolean> {
    const socket = (this.#socket = new WebSocket(this.#url));
    return new Promise((resolve) => {
      socket.onopen = () => {
        this.#retryMs = FIRST_RETRY_MS;
        if (this.#signatures || this.#watchers.size > 0) this.#requestListing(null);
        else this.#setConnected(true);
        resolve(true);
      };
      socket.onmessage = (event) => this.#receive(JSON.parse(event.data));
      // An error says nothing of its cause, and a close always follows it.
      socket.onerror = () => resolve(false);
      socket.onclose = () => {
        this.#parts = [];
        this.#had.clear();
        for (const request of this.#requests.splice(0)) request?.reject(cannotList());
        if (this.#socket !== socket) return;
        this.#retry = setTimeout(() => this.open(), this.#retryMs);
        this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
        this.#setConnected(false);
      };
    });
  }

  /** Disconnects for good. */
  close(): void {
    clearTimeout(this.#retry);
    this.#socket?.close();
    this.#socket = undefined;
  }

  /** Every entry, as the server sees them now. */
  list(): Promise<FileEntry[]> {
    return new Promise((resolve, reject) => this.#requestListing({ resolve, reject }));
  }

  /** Spares the page getting back a long text that it is about to write. */
  have(revision: string, text: string): void {
    if (this.#socket?.readyState !== WebSocket.OPEN) return;
    this.#had.set(revision, text);
    this.#socket.send(HAVE_PREFIX + revision);
  }

  /** Reports changes since the last listing, until the returned function is called. */
  watch(listener: (changes: FileChanges) => void): () => void {
    // Catching up needs a listing to compare with.
    if (!this.#signatures && this.#requests.length === 0) this.#requestListing(null);
    queueMicrotask(() => this.#deliver());
    return subscribe(this.#watchers, listener);
  }

  /** Reports a lost connection, and a restored one once what changed meanwhile has been reported. */
  onConnection(listener: (connected: boolean) => void): () => void {
    return subscribe(this.#connectionListeners, listener);
  }

  #requestListing(request: ListRequest | null): void {
    if (this.#socket?.readyState !== WebSocket.OPEN) return request?.reject(cannotList());
    this.#requests.push(request);
    this.#socket.send(LIST_REQUEST);
  }

  #receive(message: ServerMessage): void {
    const entries = this.#parts.concat(message.entries);
    this.#parts = message.kind === "part" ? entries : [];
    if (message.kind === "listing") this.#receiveListing(entries);
    if (message.kind === "changes")
      this.#receiveChanges(
        entries.map((entry) => this.#withText(entry)),
        message.removed,
      );
  }

  #withText(entry: FileEntry): FileEntry {
    const text = this.#had.get(entry.revision);
    if (text === undefined || entry.text !== undefined) return entry;
    this.#had.delete(entry.revision);
    return { ...entry, text };
  }

  #receiveListing(entries: FileEntry[]): void {
    const request = this.#requests.shift();
    const before = this.#signatures;
    const now = new Map(entries.map((entry) => [entry.path, entrySignature(entry)]));
    this.#signatures = now;
    if (before) {
      const changed = entries.filter(({ path }) => before.get(path) !== now.get(path));
      const removed = [...before.keys()].filter((path) => !now.has(path));
      if (changed.length > 0 || removed.length > 0) this.#unheard.push({ changed, removed });
    }
    request?.resolve(entries);
    this.#deliver();
    if (request) this.#unheard = [];
    this.#setConnected(true);
  }

  #receiveChanges(changed: FileEntry[], removed: readonly string[]): void {
    // The listing that is on its way covers these, along with those missed before them.
    if (!this.#connected) return;
    if (!this.#signatures && this.#watchers.size === 0) return;
    for (const path of removed) this.#signatures?.delete(path);
    for (const entry of changed) this.#signatures?.set(entry.path, entrySignature(entry));
    this.#unheard.push({ changed, removed });
    this.#deliver();
  }

  #deliver(): void {
    if (this.#watchers.size === 0) return;
    for (const changes of this.#unheard.splice(0)) notify(this.#watchers, changes);
  }

  #setConnected(connected: boolean): void {
    if (connected === this.#connected) return;
    this.#connected = connected;
    notify(this.#connectionListeners, connected);
  }
}

function cannotList(): Error {
  return new Error(`Cannot list res://: ${UNREACHABLE}.`);
}

function subscribe<T>(listeners: Set<(value: T) => void>, listener: (value: T) => void): () => void {
  const own = (value: T) => listener(value);
  listeners.add(own);
  return () => void listeners.delete(own);
}

// A listener that throws must not cost the others a report, which would never be repeated.
function notify<T>(listeners: Set<(value: T) => void>, value: T): void {
  for (const listener of [...listeners]) {
    try {
      listener(value);
    } catch (error) {
      console.error(error);
    }
  }
}
