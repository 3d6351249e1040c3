import fs from "node:fs";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import path from "node:path";
import type { Duplex } from "node:stream";
import { API_FOLDER, SOCKET_PATH } from "../../backends/storage/protocol";
import { TEMPLATES_FOLDER } from "../../project/template-folder";
import { DiskStore } from "../disk/disk-store";
import { causeOf } from "../disk/failure";
import { userRegistry } from "../npm-config";
import { updateProjectRecord, userConfigDir } from "../user-config";
import { answerCall, type CallTarget } from "./api-calls";
import { serveBuiltPage } from "./built-page";
import { ChangeSockets } from "./change-sockets";
import { listenFrom } from "./listen";
import { answerPlainly } from "./plain-answer";
import { GUARD_HEADERS, LOOPBACK, refusalOf } from "./request-guard";

const DEFAULT_PORT = 7420;

/** Serves the page in development. It sees only requests that passed the guard, with their whole URL. */
export interface PageMiddleware {
  (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void;
  /** Takes the WebSockets that are not the editor's own. */
  upgrade?(request: IncomingMessage, connection: Duplex, head: Buffer): void;
}

/** What to serve, and how. */
export interface ServerOptions {
  readonly projectDir: string;
  /** The editor-wide plugin folder. */
  readonly pluginsDir?: string;
  /** The per-user folder. Defaults to `userConfigDir()`. */
  readonly configDir?: string;
  /** The first port to try; 0 takes any. It defaults to, and 0 prefers, the one that this project last had. */
  readonly port?: number;
  /** Runs the project's code without asking, for this run only. */
  readonly trust: boolean;
  /** Starts with plugins and tool scripts off. */
  readonly safe: boolean;
  /** Shows a folder in the file manager, and rejects if it cannot. Without it, the page shows the path. */
  readonly openFolder?: (folder: string) => Promise<void>;
  /** The built editor's folder, or a middleware that serves the page. */
  readonly page: string | PageMiddleware;
}

/** A server that is listening. */
export interface RunningServer {
  /** The address to open. It holds the project's secret. */
  readonly url: string;
  /** Drops the pages, lets pending writes finish, and frees the port. */
  close(): Promise<void>;
}

/** The path, with both slashes, that a project's editor is served under. */
export async function pageBase(projectDir: string, configDir?: string): Promise<string> {
  return `/${(await updateProjectRecord(projectDir, {}, configDir)).secret}/`;
}

/** Serves the editor and a project's files on loopback. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { pluginsDir, page, safe, configDir = userConfigDir() } = options;
  const projectDir = path.resolve(options.projectDir);
  if (typeof page === "string" && !fs.existsSync(path.join(page, "index.html"))) {
    throw new Error(`The editor's page is not in ${page}. Run "npm run build" first.`);
  }
  const store = new DiskStore({ projectDir, pluginsDir, configDir });
  const record = await updateProjectRecord(projectDir, {}, configDir);
  const base = `/${record.secret}/`;
  const sockets = new ChangeSockets(store);
  let trusted = options.trust || record.trusted;
  const target: CallTarget = {
    store,
    registry: userRegistry(),
    session: () => ({ projectDir, trusted, safe }),
    async trust() {
      await updateProjectRecord(projectDir, { trusted: true }, configDir);
      trusted = true;
    },
    async openSettingsFolder() {
      const folder = path.resolve(configDir);
      await store.makeFolder(`config://${TEMPLATES_FOLDER}`);
      const isOpened = await options.openFolder?.(folder).then(
        () => true,
        () => false,
      );
      return { path: folder, isOpened: !!isOpened };
    },
  };

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(GUARD_HEADERS)) response.setHeader(name, value);
    // Browsers ask for this unbidden, and would print the refusal.
    if (request.url === "/favicon.ico") return void response.writeHead(204).end();
    const refusal = refusalOf(request, record.secret);
    if (refusal) return answerPlainly(response, 403, refusal);
    const url = new URL(request.url ?? "", `http://${LOOPBACK}`);
    // The page's relative addresses need the last slash.
    if (`${url.pathname}/` === base)
      return void response.writeHead(302, { Location: base + url.search }).end();
    const notFound = () => answerPlainly(response, 404, "The editor has no such file.");
    if (!url.pathname.startsWith(base)) return notFound();
    const route = url.pathname.slice(base.length);
    if (route.startsWith(API_FOLDER)) {
      return answerCall(target, route.slice(API_FOLDER.length), url.searchParams, request, response);
    }
    if (typeof page === "string") return serveBuiltPage(page, route, response);
    page(request, response, (error) => (error ? answerPlainly(response, 500, causeOf(error)) : notFound()));
  }

  const server = http.createServer((request, response) => {
    answer(request, response).catch((error) => answerPlainly(response, 500, causeOf(error)));
  });
  // `closeAllConnections` does not reach these.
  const upgraded = new Set<Duplex>();
  server.on("upgrade", (request, connection, head) => {
    upgraded.add(connection);
    connection.on("error", () => connection.destroy()).on("close", () => upgraded.delete(connection));
    if (refusalOf(request, record.secret)) refuseUpgrade(connection, "403 Forbidden");
    else if (request.url === base + SOCKET_PATH) sockets.accept(request, connection, head);
    else if (typeof page !== "string" && page.upgrade) page.upgrade(request, connection, head);
    else refuseUpgrade(connection, "404 Not Found");
  });

  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    sockets.close();
    for (const connection of upgraded) connection.destroy();
    server.closeAllConnections();
    await Promise.all([closed, store.close()]);
  }

  try {
    const port = await listenFrom(server, options.port ?? record.port ?? DEFAULT_PORT, record.port);
    await updateProjectRecord(projectDir, { port }, configDir);
    return { url: `http://${LOOPBACK}:${port}${base}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function refuseUpgrade(connection: Duplex, status: string): void {
  connection.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () =>
    connection.destroy(),
  );
}
