import type { FileIndex } from "../../project/file-index";
import {
  extensionOf,
  fileNameOf,
  folderOf,
  isScriptPath,
  isWithin,
  joinPath,
  ROOT,
} from "../../project/paths";
import type { Project } from "../../project/project";
import { SETTINGS_PATH } from "../../project/settings";
import { ADDONS, foldersAbove, whyBadName, whyClosed } from "../../shell/shared/file-names";

/** The paths that are not inside another of them. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return [...all].filter((path) => !foldersAbove(path).some((folder) => all.has(folder)));
}

/** Why a file or folder cannot be moved, renamed or deleted. */
export function whyFixed(files: FileIndex, path: string): string | undefined {
  if (path === ROOT) return "The project's own folder cannot be moved or deleted here.";
  if (path === SETTINGS_PATH) return "project.godot makes this folder a project, so it must stay.";
  if (files.entry(path)?.editorWide || (path === ADDONS && files.entries.some((it) => it.editorWide)))
    return `${path} cannot be moved or deleted here: every project shares the editor-wide plugins.`;
  return undefined;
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

/** Throws the reason that a rule gave, if it gave one. */
export function refuse(reason: string | undefined): void {
  if (reason) throw new Error(reason);
}
