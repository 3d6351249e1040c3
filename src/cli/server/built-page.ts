import fs from "node:fs";
import type { ServerResponse } from "node:http";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { withServerMark } from "../../backends/storage/protocol";
import { isInside } from "../disk/disk-layout";
import { answerPlainly } from "./plain-answer";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".webp": "image/webp",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

/** Answers with the file of the built editor at `route`, which is relative and still URL-encoded. */
export async function serveBuiltPage(folder: string, route: string, response: ServerResponse): Promise<void> {
  const found = await findFile(folder, route || "index.html");
  if (!found) return answerPlainly(response, 404, "The editor has no such file.");
  const isPage = path.basename(found.file) === "index.html";
  const page = isPage
    ? Buffer.from(withServerMark(await fs.promises.readFile(found.file, "utf8")))
    : undefined;
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(found.file)] ?? "application/octet-stream",
    "Content-Length": page?.length ?? found.size,
    // The build names each asset after its content.
    "Cache-Control": route.startsWith("assets/") ? "private, max-age=31536000, immutable" : "no-cache",
  });
  if (page) response.end(page);
  else await pipeline(fs.createReadStream(found.file), response);
}

async function findFile(folder: string, route: string): Promise<{ file: string; size: number } | null> {
  try {
    const root = await fs.promises.realpath(folder);
    const file = await fs.promises.realpath(path.join(root, decodeURIComponent(route)));
    const stats = await fs.promises.stat(file);
    return isInside(file, root) && stats.isFile() ? { file, size: stats.size } : null;
  } catch {
    return null;
  }
}
