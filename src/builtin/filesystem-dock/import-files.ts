import { messageOf } from "../../format/problem";
import type { FileIndex } from "../../project/file-index";
import { fileNameOf, folderOf, joinPath } from "../../project/paths";
import { whyBadFileName, whyClosed } from "../../shell/shared/file-names";

/** A file or folder from outside the project. */
export interface Incoming {
  /** Its name, after those of the dropped folders that it is in. */
  readonly names: readonly string[];
  /** Absent on a folder. */
  readonly read?: () => Promise<Uint8Array>;
}

/** What the import needs from the user's side. */
export interface ImportWatcher {
  /** What to do about files that exist. Undefined calls the import off. */
  askToReplace(paths: readonly string[]): Promise<"replace" | "skip" | undefined>;
  onProgress(done: number, total: number): void;
  readonly signal: AbortSignal;
}

/** Copies files into a folder. Gives the paths that it wrote, and a line for each that it could not. */
export async function importFiles(
  files: FileIndex,
  folder: string,
  incoming: readonly Incoming[],
  watcher: ImportWatcher,
): Promise<{ written: string[]; faults: string[] }> {
  const written: string[] = [];
  const faults: string[] = [];
  const known = new Map(files.entries.map(({ path }) => [path.toLowerCase(), path]));
  const planned = incoming.flatMap(({ names, read }) => {
    const named = joinPath(folder, names.join("/"));
    // Where letter case does not count, this would replace the twin anyway.
    const path = known.get(named.toLowerCase()) ?? named;
    const kind = files.entry(path)?.kind;
    const fault =
      names.map((name) => name !== ".gdignore" && whyBadFileName(name)).find(Boolean) ||
      whyClosed(files, read ? folderOf(path) : path) ||
      (read && kind === "folder" && `${path} is a folder.`);
    if (fault) faults.push(`${names.join("/")}: ${fault}`);
    return fault || kind === "folder" ? [] : [{ path, read }];
  });
  const clashes = new Set(planned.map(({ path }) => path).filter((path) => files.has(path)));
  const answer = clashes.size ? await watcher.askToReplace([...clashes]) : "skip";
  if (!answer) return { written, faults: [] };

  // A plugin is found by its plugin.cfg, and should be whole by then.
  const rank = (path: string): number => Number(fileNameOf(path) === "plugin.cfg");
  const queue = planned
    .filter(({ path }) => answer === "replace" || !clashes.has(path))
    .sort((a, b) => rank(a.path) - rank(b.path));
  for (const [done, { path, read }] of queue.entries()) {
    if (watcher.signal.aborted) break;
    watcher.onProgress(done, queue.length);
    try {
      const bytes = await read?.();
      if (bytes && files.has(path) && !clashes.has(path)) throw new Error("It already exists.");
      await (bytes ? files.write(path, bytes) : files.makeFolder(path));
      written.push(path);
    } catch (error) {
      faults.push(`${path}: ${messageOf(error)}`);
    }
  }
  return { written, faults };
}
