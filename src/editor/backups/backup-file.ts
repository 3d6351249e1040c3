import { encodeText, isListedPath } from "../../project/file-store";

/** Where a project keeps the backups of unsaved work, one file each. */
export const BACKUP_FOLDER = "res://.pozzo/backups";
const VERSION = 1;
const KINDS = ["resource", "scene", "text"] as const;

/** What a backup's first line says, as JSON. The unsaved text follows as it is, so a person can rescue it by hand. */
export interface BackupHeader {
  readonly kind: (typeof KINDS)[number];
  /** Empty for a scene that has no file yet. */
  readonly path: string;
  /** The `fingerprint` of the file's text that the edits started from. */
  readonly base: string;
  /** The page that wrote it, and when, in milliseconds since 1970. */
  readonly page: string;
  readonly time: number;
}

export interface Backup extends BackupHeader {
  readonly text: string;
}

export function encodeBackup({ text, ...header }: Backup): string {
  return `${JSON.stringify({ version: VERSION, ...header })}\n${text}`;
}

/** Throws if the content is no backup that this version can read. */
export function decodeBackup(content: string): Backup {
  const end = content.indexOf("\n");
  const { version, kind, path, base, page, time } = JSON.parse(content.slice(0, end)) as Backup & {
    version: unknown;
  };
  if (version !== VERSION) throw new Error("A later version of Pozzo wrote it.");
  const isOfProject = typeof path === "string" && (path ? isListedPath(path) : kind === "scene");
  if (!KINDS.includes(kind) || !isOfProject) throw new Error("Its first line names no file of the project.");
  return {
    kind,
    path,
    base: String(base),
    page: String(page),
    time: Number(time),
    text: content.slice(end + 1),
  };
}

/** A hash of a text. */
export async function fingerprint(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", encodeText(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
