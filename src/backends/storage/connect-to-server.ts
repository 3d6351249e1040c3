import { ChangeFeed } from "./change-feed";
import type { ProjectConnection } from "./project-connection";
import type { Session } from "./protocol";
import { ServerCalls, UNREACHABLE } from "./server-calls";
import { ServerStore } from "./server-store";

/** The page's link to the local server. It reconnects by itself, and the store's watchers then hear what changed meanwhile. */
export interface ServerConnection extends Required<ProjectConnection> {
  /** How the server was started. */
  readonly session: Session;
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
    title: session.projectDir,
    reach: "all of the project's files",
    session,
    secret: base.pathname,
    async trust() {
      await calls.bytes("trust", "trust the project");
      session.trusted = true;
    },
    openSettingsFolder: () => calls.json("open-settings-folder", "open the settings folder"),
    registry: {
      address: async (setting) =>
        new TextDecoder().decode((await calls.bytes("registry-address", "ask the registry", { setting }))!),
      get: ({ tarball, ...query }, signal) =>
        calls.stream("registry-get", "ask the registry", { ...query, ...(tarball && { tarball }) }, signal),
    },
    onConnection: (listener) => feed.onConnection(listener),
    close: () => feed.close(),
  };
}
