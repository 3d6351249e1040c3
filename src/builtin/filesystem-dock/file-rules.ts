import type { FileIndex } from "../../project/file-index";
import {
  extensionOf,
  fileNameOf,
  folderOf,
  isScriptPath,
  isWithin,
  joinPath,
  ROOT,
  stemOf,
} from "../../project/paths";
import type { Project } from "../../project/project";
import { SETTINGS_PATH } from "../../project/settings";
import { whyBadFileName } from "../../shell/shared/file-names";

/** Where editor-wide plugins show. The folder itself is always the project's to write in. */
export const ADDONS = "res://addons";

/** The paths that are not inside another of them. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return [...all].filter((path) => !foldersAbove(path).some((folder) => all.has(folder)));
}

/** The folders that a path is in, nearest first. */
export function foldersAbove(path: string): string[] {
  return path === ROOT ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

/** Why a file or folder cannot be moved, renamed or deleted. */
export function whyFixed(files: FileIndex, path: string): string | undefined {
  if (path === ROOT) return "The project's own folder cannot be moved or deleted here.";
  if (path === SETTINGS_PATH) return "project.godot makes this folder a project, so it must stay.";
  if (files.entry(path)?.editorWide || (path === ADDONS && files.entries.some((it) => it.editorWide)))
    return `${path} cannot be moved or deleted here: every project shares the editor-wide plugins.`;
  return undefined;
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

/** Why a file or folder cannot be given a name. */
export function whyBadRename({ files, resources }: Project, path: string, name: string): string | undefined {
  const fault = whyFixed(files, path) ?? whyBadName(files, folderOf(path), name, path);
  if (fault || files.entry(path)?.kind !== "file") return fault;
  const [before, after] = [extensionOf(path), extensionOf(`/${name}`)];
  const changesKind = before !== after && !(isScriptPath(path) && isScriptPath(name));
  return changesKind && resources.formats.has(before)
    ? `The name must end in .${before}, or the file could no longer be loaded.`
    : undefined;
}

/** Why these cannot all be moved into a folder. */
export function whyBadMove(files: FileIndex, paths: readonly string[], folder: string): string | undefined {
  const names = new Set<string>();
  for (const path of paths) {
    const name = fileNameOf(path);
    const fault = whyFixed(files, path) ?? whyClosed(files, folder);
    if (fault) return fault;
    if (isWithin(folder, path)) return `Cannot move ${path} into itself.`;
    if (files.has(joinPath(folder, name))) return `${joinPath(folder, name)} already exists.`;
    if (names.has(name.toLowerCase())) return `Two of these are named ${name}, and cannot share a folder.`;
    names.add(name.toLowerCase());
  }
  return undefined;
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

/** Throws the reason that a rule gave, if it gave one. */
export function refuse(reason: string | undefined): void {
  if (reason) throw new Error(reason);
}
