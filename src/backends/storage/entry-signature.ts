import type { FileEntry } from "../../project/file-store";

/** Equal for two entries of one path exactly when there is no change to report. */
export function entrySignature(entry: FileEntry): string {
  return `${entry.kind} ${entry.revision} ${entry.editorWide} ${entry.hidesEditorWide} ${entry.problem}`;
}
