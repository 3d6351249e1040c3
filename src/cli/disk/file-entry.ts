import { createHash } from "node:crypto";
import fs from "node:fs";
import { type FileEntry, isTextPath, MAX_TEXT_BYTES, textFields, TOO_LARGE } from "../../project/file-store";
import type { Place } from "./disk-layout";
import { causeOf, isMissing } from "./failure";

/** Differs when the file has been written, as far as the disk's clock can tell. A rename keeps it. */
export function stampOf(stats: fs.BigIntStats): string {
  return `${stats.size}-${stats.mtimeNs}-${stats.ino}`;
}

/** A text file's revision goes by content, so that touching it or saving it unchanged reloads nothing. */
export function revisionOf(bytes: Uint8Array): string {
  return createHash("sha1").update(bytes).digest("base64url");
}

/** Describes the plain file at `place`. Throws only if it has gone. Its `content` is read unless given. */
export function fileEntry(place: Place, stats: fs.BigIntStats, content?: string | Uint8Array): FileEntry {
  const entry: FileEntry = {
    path: place.path,
    kind: "file",
    revision: stampOf(stats),
    ...(place.editorWide && { editorWide: true }),
  };
  if (!isTextPath(place.path)) return entry;
  if (stats.size > MAX_TEXT_BYTES) return { ...entry, ...TOO_LARGE };
  let bytes: Uint8Array;
  try {
    bytes = typeof content === "string" ? Buffer.from(content) : (content ?? fs.readFileSync(place.real));
  } catch (error) {
    if (isMissing(error)) throw error;
    return { ...entry, problem: unreadable(error) };
  }
  const revision = revisionOf(bytes);
  return { ...entry, revision, ...textFields(bytes) };
}

/** The `problem` of a text file that could not be read. */
export function unreadable(error: unknown): string {
  return `The file cannot be read: ${causeOf(error)}.`;
}
