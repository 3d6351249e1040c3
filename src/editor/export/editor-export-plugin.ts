import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { int } from "../../variant/variant-type";

/** What a plugin may do to the export that is calling it. */
export interface ExportActions {
  addFile(path: string, file: Uint8Array | readonly number[], remap: boolean): void;
  skip(): void;
}

/** The export that each plugin is taking part in now. */
export const runningExports = new WeakMap<object, ExportActions>();

/**
 * Adds, changes or leaves out files when the game is exported. Register one with `EditorPlugin.addExportPlugin`.
 * Its callbacks may be async. One that throws stops the export.
 */
@engineClass({ abstract: true })
export class EditorExportPlugin extends RefCounted {
  /** Its name in messages. Export plugins run in the order of their names. */
  _getName?(): string;
  /** Called before the files are chosen. `path` is the output folder, or the zip's name. `flags` is 0. */
  _exportBegin?(features: string[], isDebug: boolean, path: string, flags: int): void;
  /** Called for each file that is to be packed. `type` is the class that it loads as, or empty. */
  _exportFile?(path: string, type: string, features: string[]): void;
  /** Called last, even if the export has failed. The site is not written yet. */
  _exportEnd?(): void;

  /**
   * Packs `file` as the `res://` path `path`, in place of any file there. With `remap`, in `_exportFile`, it also
   * becomes the content of the file at hand.
   */
  addFile(path: string, file: Uint8Array | readonly number[], remap = false): void {
    actionsOf(this, "addFile").addFile(path, file, remap);
  }

  /** In `_exportFile`, leaves the file at hand out of the game. Later plugins are not asked about it. */
  skip(): void {
    actionsOf(this, "skip").skip();
  }
}

function actionsOf(plugin: EditorExportPlugin, method: string): ExportActions {
  const actions = runningExports.get(plugin);
  if (!actions) throw new Error(`${method} works only during an export, in _exportBegin or _exportFile.`);
  return actions;
}
