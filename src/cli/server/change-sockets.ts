import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import { HAVE_PREFIX, LIST_REQUEST, type ServerMessage } from "../../backends/storage/protocol";
import type { FileEntry, FileStore } from "../../project/file-store";
import { causeOf } from "../disk/failure";

// A whole project in one message could pass the longest string that JavaScript allows.
const PART_CHARACTERS = 4_000_000;

/** The server's end of the WebSockets: answers requests for listings, and tells every page of changes. */
export class ChangeSockets {
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  readonly #store: FileStore;
  /** The revisions whose text each page has. */
  readonly #had = new WeakMap<WebSocket, Set<string>>();
  #stopWatching?: () => void;

  constructor(store: FileStore) {
    this.#store = store;
  }

  /** Takes over a connection that has passed the guard. */
  accept(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, connection, head, (socket) => {
      socket.on("error", () => socket.terminate());
      const had = new Set<string>();
      this.#had.set(socket, had);
      socket.on("message", async (data) => {
        if (String(data).startsWith(HAVE_PREFIX)) return void had.add(String(data).slice(HAVE_PREFIX.length));
        if (String(data) !== LIST_REQUEST) return socket.close(1003, "Unknown request");
        send(socket, { kind: "listing", entries: await this.#store.list() });
      });
      this.#stopWatching ??= this.#store.watch(({ changed, removed }) => {
        for (const client of this.#server.clients) {
          const had = this.#had.get(client);
          const entries = changed.map((entry) =>
            had?.delete(entry.revision) ? { ...entry, text: undefined } : entry,
          );
          send(client, { kind: "changes", entries, removed });
        }
      });
    });
  }

  /** Drops every page. */
  close(): void {
    this.#stopWatching?.();
    for (const client of this.#server.clients) client.terminate();
    this.#server.close();
  }
}

function send(socket: WebSocket, message: ServerMessage): void {
  let entries: FileEntry[] = [];
  let size = 0;
  try {
    for (const entry of message.entries) {
      const length = entry.path.length + (entry.text?.length ?? 0);
      if (size > 0 && size + length > PART_CHARACTERS) {
        socket.send(JSON.stringify({ kind: "part", entries } satisfies ServerMessage));
        entries = [];
        size = 0;
      }
      entries.push(entry);
      size += length;
    }
    socket.send(JSON.stringify({ ...message, entries }));
  } catch (error) {
    console.error(`Cannot send ${entries[0]?.path} to the editor: ${causeOf(error)}.`);
    socket.terminate();
  }
}
