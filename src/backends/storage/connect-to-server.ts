import type { FileStore } from "../../project/file-store";
import { ChangeFeed } from "./change-feed";
import type { OpenedFolder, Session } from "./protocol";
import { ServerCalls, UNREACHABLE } from "./server-calls";
import { ServerStore } from "./server-store";

/** The page's link to the local server. It reconnects by itself. */
export interface ServerConnection {
  /** The project's files. After a reconnection, its watchers hear what changed meanwhile. */
  readonly store: FileStore;
  /** How the server was started. */
  readonly session: Session;
  /** Records that the user trusts this project's code, for this and later runs. */
  trust(): Promise<void>;
  /** Shows the user's settings folder in the file manager, if the server has one. */
  openSettingsFolder(): Promise<OpenedFolder>;
  /** Reports each loss and return of the connection, until the returned function is called. */
  onConnection(listener: (connected: boolean) => void): () => void;
  /** Disconnects for good. */
  close(): void;
}

/** Connects to the server that served this page, or to the one at `address`. */
export async function connectToServer(address: string = location.href): Promise<ServerConnection> {
  const base = new URL(".", address);
  const calls = new ServerCalls(base);
  const session = { ...(await calls.json<Session>("session", "open the project")) };
  const feed = new ChangeFeed(base);
  if (!(await feed.open())) {
    feed.close();
    throw new Error(`Cannot open the project: ${UNREACHABLE}.`);
  }
  return {
    store: new ServerStore(calls, feed),
    session,
    async trust() {
      await calls.bytes("trust", "trust the project");
      session.trusted = true;
    },
    openSettingsFolder: () => calls.json("open-settings-folder", "open the settings folder"),
    onConnection: (listener) => feed.onConnection(listener),
    close: () => feed.close(),
  };
}
