import type { FileIndex } from "../../project/file-index";
import { fileNameOf, folderOf, joinPath, ROOT, stemOf } from "../../project/paths";

/** Why a name cannot be a file's or a folder's on every system, or undefined if it can. */
export function whyBadFileName(name: string): string | undefined {
  if (!name.trim()) return "Type a name.";
  if (/[\\/:*?"<>|%\p{Cc}]/u.test(name)) return 'A name cannot have any of \\ / : * ? " < > | %';
  if (name.startsWith(".")) return "A name that starts with a dot would be hidden from the project.";
  if (/^\s|[\s.]$/.test(name)) return "A name cannot start with a space, or end in a space or a dot.";
  if (/^(node_modules|(con|prn|aux|nul|com\d|lpt\d)(\..*)?)$/i.test(name)) return `"${name}" is reserved.`;
  return undefined;
}

/** Where editor-wide plugins show. The folder itself is always the project's to write in. */
export const ADDONS = "res://addons";

/** The folders that a path is in, nearest first. */
export function foldersAbove(path: string): string[] {
  return path === ROOT ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

/** Why nothing can be put in a folder, which need not exist yet. */
export function whyClosed(files: FileIndex, folder: string): string | undefined {
  for (const path of [folder, ...foldersAbove(folder)]) {
    const entry = files.entry(path);
    if (entry?.kind === "file") return `${path} is a file, not a folder.`;
    if (entry?.editorWide && path !== ADDONS)
      return `${path} is part of an editor-wide plugin, which every project shares.`;
  }
  return undefined;
}

/** Why a new entry of a folder cannot have a name. `own` is the path of what is being renamed. */
export function whyBadName(files: FileIndex, folder: string, name: string, own?: string): string | undefined {
  const fault = whyBadFileName(name) ?? whyClosed(files, folder);
  if (fault) return fault;
  if (/\.(import|uid)$/.test(name)) return "Names that end in .import or .uid are for Godot's own files.";
  // On Windows and macOS, names that differ only in case are one file.
  const wanted = joinPath(folder, name).toLowerCase();
  const twin = files.entries.find(({ path }) => path !== own && path.toLowerCase() === wanted);
  return twin && `${twin.path} already exists.`;
}

/** The name of `path` if nothing has it, else the first free one of `name_2`, `name_3` and so on. */
export function freeName(files: FileIndex, path: string): string {
  const whole = fileNameOf(path);
  const stem = files.entry(path)?.kind === "folder" ? whole : stemOf(path);
  let name = whole;
  for (let count = 2; files.has(joinPath(folderOf(path), name)); count++)
    name = `${stem.replace(/_\d$/, "")}_${count}${whole.slice(stem.length)}`;
  return name;
}
