import { pushError } from "../../core/log";
import { messageOf } from "../../format/problem";
import { currentProject } from "../current-project";
import type { FileEntry } from "../file-store";
import { folderOf, isWithin, joinPath, ROOT } from "../paths";
import {
  ERR_FILE_BAD_PATH,
  ERR_FILE_CANT_OPEN,
  ERR_FILE_CANT_READ,
  ERR_FILE_NOT_FOUND,
  OK,
} from "../../core/error-codes";

/** The project's own place in the user's folder. */
export const USER = "user://";

const unclosed = new Set<() => void>();

/** Has `commit` run before the next file operation, or else once the running code has finished. */
export function commitSoon(commit: () => void): void {
  if (!unclosed.size) queueMicrotask(commitOpenFiles);
  unclosed.add(commit);
}

/** Brings the index up to date with the files that are open for writing. */
export function commitOpenFiles(): void {
  for (const commit of unclosed) {
    unclosed.delete(commit);
    commit();
  }
}

/** A script's path in full, or undefined if it leads outside `res://` and `user://`. */
export function wholePath(path: string, from = ROOT): string | undefined {
  if (typeof path !== "string") throw new TypeError(`A path must be text, not ${String(path)}.`);
  if (/^(\/|[a-z]:(?!\/\/))|[\\\0]/i.test(path)) return undefined;
  const whole = path.startsWith("uid://") ? currentProject().files.resolve(path) : joinPath(from, path);
  return /^(res|user):\/\/(?!\.\.(\/|$))/.test(whole) ? whole : undefined;
}

/** Where the store keeps what a script's path names. Every file operation starts here. */
export function storePathOf(path: string, from = ROOT): string | undefined {
  commitOpenFiles();
  const whole = wholePath(path, from);
  return whole?.startsWith(USER) ? joinPath(userFolder(), `./${whole.slice(USER.length)}`) : whole;
}

/** As in Godot, it is named after the project, and so survives a move of the project's folder. */
export function userFolder(): string {
  const name = String(currentProject().settings.get("application/config/name"));
  const safe = name.replace(/[^\p{L}\p{N} _()-]/gu, "-").trim();
  return `config://app_userdata/${safe.slice(0, 60).trim() || "[unnamed project]"}`;
}

/** Whether a store path is `res://` or `user://` itself. */
export function isTopFolder(stored: string): boolean {
  return stored === ROOT || stored === userFolder();
}

/** What is at a store path. What the store refuses to reach, such as a link that leads out, is not there. */
export function kindAt(stored: string | undefined): FileEntry["kind"] | undefined {
  if (!stored) return undefined;
  return isTopFolder(stored) ? "folder" : currentProject().files.now.kindOf(stored);
}

/** A file's bytes, or an error code. */
export function readFile(path: string): Uint8Array | number {
  const stored = storePathOf(path);
  if (!stored) return refusePath(path);
  const { files } = currentProject();
  try {
    return (files.isAbsent(stored) ? null : files.bytes(stored)) ?? ERR_FILE_NOT_FOUND;
  } catch (error) {
    pushError(messageOf(error));
    return ERR_FILE_CANT_READ;
  }
}

/** `OK` if a file can be written at a path, or else why not. As in Godot, its folder must exist. */
export function checkWritable(path: string): number {
  const stored = storePathOf(path);
  if (!stored) return refusePath(path);
  if (kindAt(stored) === "folder") return ERR_FILE_CANT_OPEN;
  return isWithin(stored, "res://.pozzo") || kindAt(folderOf(stored)) === "folder" ? OK : ERR_FILE_NOT_FOUND;
}

/** Writes a file, and gives an error code. */
export function writeFile(path: string, content: string | Uint8Array): number {
  const code = checkWritable(path);
  if (code === OK) currentProject().files.now.write(storePathOf(path)!, content);
  return code;
}

/** Says why a path cannot be used, and gives the code for that. */
export function refusePath(path: string): number {
  pushError(`Cannot use the path "${path}": scripts reach only what is under res:// and user://.`);
  return ERR_FILE_BAD_PATH;
}
