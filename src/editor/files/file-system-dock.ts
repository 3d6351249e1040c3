import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import { Listeners } from "../../core/listeners";
import { Signal } from "../../core/signal";
import { sameValue } from "../../format/value-types";
import { commitOpenFiles } from "../../project/api/script-files";
import { folderOf, isWithin, ROOT } from "../../project/paths";
import { currentEditor } from "../current-editor";
import { isSidecar, withSlash } from "./file-types";

/** The files that are selected. The dock, if there is one, shows them. */
export class FileSelection {
  /** Notified when it changes. `reveals` is true if a script asked for the files to be shown. */
  readonly changed = new Listeners<[reveals: boolean]>();
  /** The scripts' side of the dock. */
  readonly dock = new FileSystemDock();
  paths: readonly string[] = [];

  select(paths: readonly string[], reveals = false): void {
    const isSame = sameValue(paths, this.paths);
    if (isSame && !reveals) return;
    this.paths = paths;
    this.changed.notify(reveals);
    if (!isSame) emit(this.dock, "selection_changed");
  }

  /** The paths as scripts get them: a folder's ends in a slash. */
  get scriptPaths(): string[] {
    return this.paths.filter((path) => currentEditor().project.files.has(path)).map(asScriptPath);
  }

  /** The first selected folder, or the folder of the first selected file. */
  get folder(): string {
    return withSlash(folderOf(this.scriptPaths[0] ?? ROOT));
  }

  /** The files and folders at and under some paths, as scripts get them. */
  contentsOf(paths: readonly string[]): string[] {
    return currentEditor()
      .project.files.entries.filter(({ path }) => !isSidecar(path) && paths.some((it) => isWithin(path, it)))
      .map(({ path }) => asScriptPath(path))
      .sort();
  }

  /** Tells scripts that the user moved `from`, which had these `contents`. */
  tellMoved(contents: readonly string[], from: string, to: string): void {
    for (const path of contents)
      emit(
        this.dock,
        path.endsWith("/") ? "folder_moved" : "files_moved",
        path,
        to + path.slice(from.length),
      );
  }

  /** Tells scripts what the user deleted. */
  tellRemoved(contents: readonly string[]): void {
    for (const path of contents)
      emit(this.dock, path.endsWith("/") ? "folder_removed" : "file_removed", path);
  }
}

/** A path with a slash at its end if it is a folder's. */
export function asScriptPath(path: string): string {
  return currentEditor().project.files.entry(path)?.kind === "folder" ? withSlash(path) : path;
}

/** The FileSystem dock. Its signals tell what the user does there. A folder's path ends in a slash. */
@engineClass({ abstract: true })
export class FileSystemDock extends GodotObject {
  /** Emitted for each file that the user deletes, be it with its folder. */
  get fileRemoved(): Signal<[file: string]> {
    return new Signal(this, "file_removed");
  }

  /** Emitted for each folder that the user deletes. */
  get folderRemoved(): Signal<[folder: string]> {
    return new Signal(this, "folder_removed");
  }

  /** Emitted for each file that the user moves or renames, be it with its folder. */
  get filesMoved(): Signal<[oldFile: string, newFile: string]> {
    return new Signal(this, "files_moved");
  }

  /** Emitted for each folder that the user moves or renames. */
  get folderMoved(): Signal<[oldFolder: string, newFolder: string]> {
    return new Signal(this, "folder_moved");
  }

  /** Emitted when other files are selected. */
  get selectionChanged(): Signal {
    return new Signal(this, "selection_changed");
  }

  /** Selects a file or folder, and brings it into view. */
  navigateToPath(path: string): void {
    const { project, fileSelection } = currentEditor();
    commitOpenFiles();
    const whole = project.files.resolve(path);
    if (!project.files.has(whole))
      throw new Error(`Cannot show ${whole}: ${project.files.whyUnreadable(whole)}`);
    fileSelection.select([whole], true);
  }
}
