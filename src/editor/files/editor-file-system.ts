import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { defer } from "../../core/deferred";
import { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import { Signal } from "../../core/signal";
import { commitOpenFiles } from "../../project/api/script-files";
import { ROOT } from "../../project/paths";
import type { float } from "../../variant/variant-type";
import { currentEditor } from "../current-editor";
import type { Editor } from "../editor";
import { directoriesOf, type EditorFileSystemDirectory } from "./editor-file-system-directory";
import { fileTypeOf } from "./file-types";

/** On an `EditorFileSystem`: starts following an editor's files. */
export const FOLLOW_FILES = Symbol("followFiles");

/** The project's files, as the editor knows them. It follows the disk by itself, so scanning is rarely needed. */
@engineClass({ abstract: true })
export class EditorFileSystem extends GodotObject {
  #directories: Map<string, EditorFileSystemDirectory> | undefined;
  #isScanning = false;
  #isDue = false;

  /** Emitted once after any number of files have come, gone or changed, and after each scan. */
  get filesystemChanged(): Signal {
    return new Signal(this, "filesystem_changed");
  }

  /** Emitted before files are imported. */
  get resourcesReimporting(): Signal<[paths: string[]]> {
    return new Signal(this, "resources_reimporting");
  }

  /** Emitted after files have been imported, with those that succeeded. */
  get resourcesReimported(): Signal<[paths: string[]]> {
    return new Signal(this, "resources_reimported");
  }

  /** Emitted when loaded resources have followed a change to their files. */
  get resourcesReload(): Signal<[paths: string[]]> {
    return new Signal(this, "resources_reload");
  }

  /** The project's top folder. */
  getFilesystem(): EditorFileSystemDirectory {
    return this.getFilesystemPath(ROOT)!;
  }

  /** A folder, or null if there is none at the path. */
  getFilesystemPath(path: string): EditorFileSystemDirectory | null {
    const { files } = currentEditor().project;
    commitOpenFiles();
    return (this.#directories ??= directoriesOf(files)).get(files.resolve(path)) ?? null;
  }

  /** The class that a file loads as, such as `PackedScene`. Empty if that is not known. */
  getFileType(path: string): string {
    const { files } = currentEditor().project;
    commitOpenFiles();
    return fileTypeOf(files, files.resolve(path));
  }

  /** Reads the project's folder again, and imports what is stale. `filesystemChanged` follows. */
  scan(): void {
    if (this.#isScanning) return;
    const editor = currentEditor();
    this.#isScanning = true;
    editor
      .track(async () => {
        await editor.project.files.rescan().finally(() => (this.#isScanning = false));
        editor.imports.check();
        this.#tellSoon();
      })
      .catch((error: unknown) => editor.report(error));
  }

  /** The same as `scan`. */
  scanSources(): void {
    this.scan();
  }

  /** Makes sure that the editor knows a file as it is now. `filesystemChanged` follows. */
  updateFile(path: string): void {
    const { files } = currentEditor().project;
    commitOpenFiles();
    // What a script wrote is in the index already. Only another program's change can be missing.
    if (files.now.unflushed(files.resolve(path))) this.#tellSoon();
    else this.scan();
  }

  /** Imports files again, stale or not, before it returns. A file that Pozzo reads by itself needs no import. */
  reimportFiles(paths: readonly string[]): void {
    const { imports, project } = currentEditor();
    commitOpenFiles();
    imports.reimport(paths.map((path) => project.files.resolve(path)));
  }

  /** Whether a scan is under way. */
  isScanning(): boolean {
    return this.#isScanning;
  }

  /** 0 during a scan, and 1 otherwise. */
  getScanningProgress(): float {
    return this.#isScanning ? 0 : 1;
  }

  /** Whether an import plugin is at work. */
  isImporting(): boolean {
    return currentEditor().imports.isImporting;
  }

  [FOLLOW_FILES]({ project: { files, resources } }: Editor): Dispose {
    return files.changed.add(({ changed }) => {
      this.#directories = undefined;
      this.#tellSoon();
      const reloaded = changed.map(({ path }) => path).filter((path) => resources.cached(path));
      if (reloaded.length) defer(() => emit(this, "resources_reload", reloaded));
    });
  }

  #tellSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    defer(() => {
      this.#isDue = false;
      emit(this, "filesystem_changed");
    });
  }
}
