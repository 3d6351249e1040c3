import type { IncomingMessage, ServerResponse } from "node:http";
import { Writable } from "node:stream";
import {
  type Call,
  CALL_METHODS,
  type OpenedFolder,
  OUTCOME_HEADER,
  type Outcome,
  type Session,
  SIZE_HEADER,
} from "../../backends/storage/protocol";
import type { Download, RegistryLink } from "../../project/registry-link";
import type { DiskStore } from "../disk/disk-store";
import { causeOf } from "../disk/failure";
import { answerPlainly } from "./plain-answer";

/** What the page's calls act on. */
export interface CallTarget {
  readonly store: DiskStore;
  readonly registry: RegistryLink;
  session(): Session;
  trust(): Promise<void>;
  openSettingsFolder(): Promise<OpenedFolder>;
}

interface CallInput {
  readonly path: string;
  readonly to: string;
  readonly query: URLSearchParams;
  readonly request: IncomingMessage;
  /** Fires when the page no longer waits. */
  readonly signal: AbortSignal;
}

/** A body, null for a missing file, or nothing. */
type Answer = string | Uint8Array | Download | null | void;

const HANDLERS: Record<Call, (target: CallTarget, input: CallInput) => Promise<Answer>> = {
  session: async (target) => JSON.stringify(target.session()),
  trust: (target) => target.trust(),
  "open-settings-folder": async (target) => JSON.stringify(await target.openSettingsFolder()),
  read: ({ store }, { path }) => store.read(path),
  "read-base64": async ({ store }, { path }) => {
    const bytes = await store.read(path);
    return bytes && Buffer.from(bytes).toString("base64");
  },
  "list-folder": async ({ store }, { path }) => JSON.stringify(store.listNow(path)),
  // The whole body comes first, so an upload that is cut short writes nothing.
  write: async ({ store }, { path, request }) =>
    JSON.stringify(await store.write(path, await bodyOf(request))),
  replace: async ({ store }, { path, query, request }) => {
    const entry = await store.replace(path, await bodyOf(request), query.get("seen") ?? "");
    return JSON.stringify(entry && { ...entry, text: undefined });
  },
  "make-folder": ({ store }, { path }) => store.makeFolder(path),
  move: ({ store }, { path, to }) => store.move(path, to),
  remove: ({ store }, { path }) => store.remove(path),
  "registry-address": ({ registry }, { query }) => registry.address(query.get("setting") ?? ""),
  "registry-get": ({ registry }, { path, query, signal }) =>
    registry.get(
      { path, setting: query.get("setting") ?? "", tarball: query.get("tarball") ?? undefined },
      signal,
    ),
};

/** Answers one of the protocol's calls. */
export async function answerCall(
  target: CallTarget,
  name: string,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!Object.hasOwn(CALL_METHODS, name)) return answerPlainly(response, 404, "There is no such call.");
  const call = name as Call;
  if (request.method !== CALL_METHODS[call]) {
    response.setHeader("Allow", CALL_METHODS[call]);
    return answerPlainly(response, 405, `${call} needs ${CALL_METHODS[call]}.`);
  }
  const leaving = new AbortController();
  response.on("close", () => leaving.abort());
  let answer: Answer;
  let outcome: Outcome;
  try {
    answer = await HANDLERS[call](target, {
      path: query.get("path") ?? "",
      to: query.get("to") ?? "",
      query,
      request,
      signal: leaving.signal,
    });
    outcome = answer === null ? "missing" : "done";
  } catch (error) {
    answer = causeOf(error);
    outcome = "failed";
  }
  const download = answer && typeof answer === "object" && "body" in answer ? answer : undefined;
  if (download?.size) response.setHeader(SIZE_HEADER, download.size);
  response.writeHead(200, {
    [OUTCOME_HEADER]: outcome,
    // A project's HTML, SVG or script must never run with the editor's origin.
    "Content-Type": "application/octet-stream",
    "Content-Disposition": "attachment",
    "Content-Security-Policy": "sandbox; default-src 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
  });
  if (!download) return void response.end(answer ?? "");
  response.flushHeaders();
  // A break on either side ends the other, which is how the page learns of it.
  await download.body.pipeTo(Writable.toWeb(response)).catch(() => response.destroy());
}

/** Node's own `buffer` copies a large body several times. */
async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  return Buffer.concat((await request.toArray()) as Buffer[]);
}
