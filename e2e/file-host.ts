import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { distFolder } from "../scripts/build.js";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A plain file server on loopback, which sends no header but the type. */
export interface FileHost {
  readonly url: string;
  close(): void;
}

/** Serves what `fileAt` gives, under the sub-path `base`. */
export async function hostFiles(
  base: string,
  fileAt: (name: string) => Uint8Array | undefined,
): Promise<FileHost> {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const name = pathname.slice(base.length) || "index.html";
    const file = pathname.startsWith(base) ? fileAt(name) : undefined;
    const type = TYPES[path.extname(name)] ?? "application/octet-stream";
    response.writeHead(file ? 200 : 404, { "content-type": type }).end(file);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves a folder's files, under the sub-path `base`. */
export function hostFolder(base: string, folder: string): Promise<FileHost> {
  return hostFiles(base, (name) => {
    const file = path.join(folder, name);
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
  });
}

/** Serves the built editor as a static host would. */
export function hostEditor(): Promise<FileHost> {
  return hostFolder("/tools/pozzo/", path.join(distFolder(), "editor"));
}
