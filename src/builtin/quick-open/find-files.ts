import fuzzysort from "fuzzysort";
import { isSidecar } from "../../editor/files/file-types";
import type { FileIndex } from "../../project/file-index";
import { type FileEntry, isTextPath } from "../../project/file-store";
import { fileNameOf, ROOT } from "../../project/paths";

/** Whether a file opens on the Script screen. */
export function isScriptOrText(path: string): boolean {
  return isTextPath(path) && !/\.(tscn|tres|gltf|gdignore)$/i.test(path);
}

/** The files of a kind, by path, with the project's own before those of the editor-wide plugins. */
export function listFiles(files: FileIndex, accepts: (path: string) => boolean): FileEntry[] {
  return files.entries
    .filter(
      ({ path, kind }) => kind === "file" && accepts(path) && !isSidecar(path) && !files.isIgnored(path),
    )
    .sort((a, b) => Number(!!a.editorWide) - Number(!!b.editorWide) || a.path.localeCompare(b.path));
}

/** The paths that fit a query, best first. A file's name counts for more than its folder's. */
export function findFiles(entries: readonly FileEntry[], query: string): string[] {
  const needle = query.trim().replace(ROOT, "");
  if (!needle) return entries.map(({ path }) => path);
  const scoreOf = (text: string): number => fuzzysort.single(needle, text)?.score ?? 0;
  return entries
    .map(({ path, editorWide }) => {
      const score = Math.max(scoreOf(fileNameOf(path)), scoreOf(path.slice(ROOT.length)) * 0.9);
      return { path, score: editorWide ? score * 0.7 : score };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ path }) => path);
}
