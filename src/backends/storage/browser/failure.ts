import { messageOf } from "../../../format/problem";

const CAUSES: Record<string, string> = {
  QuotaExceededError: "the disk is full, or the browser gives this site no more of it",
  NotFoundError: "there is no such file or folder",
  TypeMismatchError: "a file is where a folder should be, or the reverse",
  NotAllowedError: "the browser no longer allows access to the folder",
  SecurityError: "the browser does not allow it",
  NoModificationAllowedError: "it is read-only, or in use",
  InvalidModificationError: "the folder holds something that the browser cannot reach",
  NotReadableError: "it changed while it was being read, or is in use",
};

/** Why a file operation of the browser failed, as a clause that can follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as Error | undefined)?.name ?? ""] ?? messageOf(error).replace(/\.$/, "");
}

/** Does `work`. If it fails, the error reads "Cannot `action`: cause." */
export async function explained<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`Cannot ${action}: ${causeOf(error)}.`, { cause: error });
  }
}

/** For `catch`: undefined if the error only says that nothing of that kind is there. */
export function unlessMissing(error: unknown): undefined {
  if (["NotFoundError", "TypeMismatchError"].includes((error as Error).name)) return undefined;
  throw error;
}
