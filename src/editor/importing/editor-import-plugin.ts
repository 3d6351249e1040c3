import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { Described } from "../../project/value-description";
import type { float, int } from "../../variant/variant-type";

/** Turns files of some kind into resources. Register one with `EditorPlugin.addImportPlugin`. */
@engineClass({ abstract: true })
export class EditorImportPlugin extends RefCounted {
  /** A name that no other importer has, such as `my_plugin.palette`. `.import` files hold it. Required. */
  _getImporterName?(): string;
  /** The name in the Import dock. By default, the importer's name. */
  _getVisibleName?(): string;
  /** The extensions of the files that it imports, with no dot. Required. */
  _getRecognizedExtensions?(): string[];
  /** The extension that `_import` gives its result, such as `tres` or `tscn`. Required. */
  _getSaveExtension?(): string;
  /** The class of the result. By default `Resource`. */
  _getResourceType?(): string;
  /** Of several importers for a new file, the highest wins. By default 1, which a format of Pozzo's own beats. */
  _getPriority?(): float;
  /** Files with a lower order are imported first. By default 0. */
  _getImportOrder?(): int;
  /** Raise it to have every file imported again. A change to the importer's script does that too. */
  _getFormatVersion?(): int;
  /** How many sets of default options there are. A new file gets the first. */
  _getPresetCount?(): int;
  /** The name of a preset. */
  _getPresetName?(presetIndex: int): string;
  /** The options, each with a `name` and a `default_value`, and perhaps a `property_hint` and a `hint_string`. */
  _getImportOptions?(path: string, presetIndex: int): Described[];
  /** Return false to hide an option in the Import dock, given the others' values. */
  _getOptionVisibility?(path: string, optionName: string, options: Map<string, unknown>): boolean;
  /**
   * Reads `sourceFile`, saves the result as `savePath` plus a dot and the save extension, and returns `OK` or an
   * error code. It cannot be async. Other files that it writes go in `genFiles`. `platformVariants` is not read.
   */
  _import?(
    sourceFile: string,
    savePath: string,
    options: Map<string, unknown>,
    platformVariants: string[],
    genFiles: string[],
  ): int;
}
