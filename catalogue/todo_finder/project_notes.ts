import { FileAccess } from "pozzo";
import { type EditorFileSystemDirectory, EditorInterface } from "pozzo/editor";
import { type Note, notesIn } from "./notes";

/** A script, and the notes that were found in this text of it. */
export interface ScriptNotes {
  readonly path: string;
  readonly source: string;
  readonly notes: readonly Note[];
}

/** The notes of each of the project's scripts. Those that are as they were in `known` are not searched again. */
export function scanProject(known: readonly ScriptNotes[]): ScriptNotes[] {
  const before = new Map(known.map((script) => [script.path, script]));
  return scriptsIn(EditorInterface.getResourceFilesystem().getFilesystem()).map((path) => {
    const [source, old] = [FileAccess.getFileAsString(path), before.get(path)];
    return old?.source === source ? old : { path, source, notes: notesIn(path, source) };
  });
}

function scriptsIn(folder: EditorFileSystemDirectory): string[] {
  const files = Array.from({ length: folder.getFileCount() }, (_, at) => folder.getFilePath(at));
  const folders = Array.from({ length: folder.getSubdirCount() }, (_, at) => folder.getSubdir(at));
  return [...files.filter((path) => /\.(tsx?|js|gd)$/.test(path)), ...folders.flatMap(scriptsIn)];
}
