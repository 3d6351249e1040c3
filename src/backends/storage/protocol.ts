import type { FileEntry } from "../../project/file-store";

/** How the local server was started. */
export interface Session {
  /** The project's folder on disk. */
  readonly projectDir: string;
  /** Whether the project's code may run without asking. */
  readonly trusted: boolean;
  /** Whether plugins and tool scripts start switched off. */
  readonly safe: boolean;
}

/** The answer to `open-settings-folder`, which takes no path. */
export interface OpenedFolder {
  /** The folder on disk. */
  readonly path: string;
  /** Whether a file manager was asked to show it. */
  readonly isOpened: boolean;
}

/** The name of the meta element by which a page knows that Pozzo's server sent it, and no static host. */
export const SERVER_MARK = "pozzo-server";

/** The editor's page, as the server sends it. */
export function withServerMark(html: string): string {
  return html.replace("</head>", `<meta name="${SERVER_MARK}" content="" /></head>`);
}

/** Calls are at `api/<call>` below the page's address, with their arguments in the query. */
export const API_FOLDER = "api/";

/** Each call and its HTTP method. */
export const CALL_METHODS = {
  session: "GET",
  trust: "POST",
  "open-settings-folder": "POST",
  read: "GET",
  // A blocking request can only receive text, and loses a byte order mark even when told not to decode.
  "read-base64": "GET",
  "list-folder": "GET",
  write: "POST",
  // It answers with an entry that lacks the text, which the page has.
  replace: "POST",
  "make-folder": "POST",
  move: "POST",
  remove: "POST",
  "registry-address": "GET",
  "registry-get": "GET",
} as const;

export type Call = keyof typeof CALL_METHODS;

/**
 * Says how a call ended. The status is 200 for every outcome, because a browser prints any error
 * status in its console, and a missing file or a refused write is the caller's to report.
 */
export const OUTCOME_HEADER = "pozzo-outcome";

/** The length of an answer that is passed on as it arrives, where that is known. */
export const SIZE_HEADER = "pozzo-size";

/** With `failed`, the body is the message. */
export type Outcome = "done" | "missing" | "failed";

/** The WebSocket, below the page's address. Listings travel on it so as to stay in order with changes. */
export const SOCKET_PATH = `${API_FOLDER}changes`;

/** The page's request for a `listing`. */
export const LIST_REQUEST = "list";

/** Followed by a revision, says that the page has that text. The next report of it then leaves the text out. */
export const HAVE_PREFIX = "have ";

/** A text file's revision, as the server works it out. */
export async function revisionOf(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-1", bytes as BufferSource));
  return btoa(String.fromCharCode(...digest))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

/** What the server sends. The entries of a `listing` or `changes` include those of the `part`s before it. */
export type ServerMessage =
  | { readonly kind: "part" | "listing"; readonly entries: readonly FileEntry[] }
  | { readonly kind: "changes"; readonly entries: readonly FileEntry[]; readonly removed: readonly string[] };
