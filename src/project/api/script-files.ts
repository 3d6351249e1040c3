import { pushError } from "../../core/log";
import { messageOf } from "../../format/problem";
import { currentProject } from "../current-project";
import { ERR_FILE_NOT_FOUND, OK } from "./error-codes";

/** A file's bytes, or an error code. */
export function readFile(path: string): Uint8Array | number {
  return currentProject().files.bytes(path) ?? ERR_FILE_NOT_FOUND;
}

/** Writes a file, and gives an error code. */
export function writeFile(path: string, content: string | Uint8Array): number {
  currentProject()
    .files.write(path, content)
    .catch((error: unknown) => pushError(messageOf(error)));
  return OK;
}
