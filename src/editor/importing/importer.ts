import { guarded } from "../../core/owner";
import { callVirtual, codeOwnerOf, hasVirtual } from "../../core/user-code";
import { type Described, readDescription, type ValueDescription } from "../../project/value-description";
import { EditorImportPlugin } from "./editor-import-plugin";

/** An import's options, by name. */
export type ImportOptions = ReadonlyMap<string, unknown>;

const REQUIRED = ["_getImporterName", "_getRecognizedExtensions", "_getSaveExtension", "_import"];

/** A registered import plugin, with its answers checked and the defaults filled in. */
export class Importer {
  readonly name: string;
  readonly label: string;
  readonly extensions: readonly string[];
  readonly saveExtension: string;
  readonly type: string;
  readonly priority: number;
  readonly order: number;
  readonly version: number;

  /** Throws if the plugin lacks something that it must have. */
  constructor(
    readonly plugin: EditorImportPlugin,
    readonly isFirst = false,
  ) {
    if (!(plugin instanceof EditorImportPlugin))
      throw new TypeError("addImportPlugin takes an EditorImportPlugin, such as new MyImporter().");
    const lacking = REQUIRED.filter((name) => !hasVirtual(plugin, name));
    if (lacking.length) throw new Error(`An import plugin must define ${lacking.join(", ")}.`);
    const ask = (name: string): unknown => callVirtual(plugin, name);
    const bare = (extension: unknown): string =>
      String(extension ?? "")
        .replace(/^\*?\./, "")
        .toLowerCase();
    this.name = String(ask("_getImporterName") ?? "");
    this.label = String(ask("_getVisibleName") ?? this.name);
    this.extensions = [ask("_getRecognizedExtensions") ?? []].flat().map(bare);
    this.saveExtension = bare(ask("_getSaveExtension"));
    this.type = String(ask("_getResourceType") ?? "Resource");
    this.priority = Number(ask("_getPriority") ?? 1);
    this.order = Number(ask("_getImportOrder") ?? 0);
    this.version = Number(ask("_getFormatVersion") ?? 0);
    if (!this.name) throw new Error("_getImporterName must return a name.");
    if (!/^\w+$/.test(this.saveExtension))
      throw new Error(`_getSaveExtension of "${this.name}" must return an extension, such as "tres".`);
  }

  /** The names of its presets. */
  get presets(): string[] {
    const length = Math.min(Number(callVirtual(this.plugin, "_getPresetCount")) || 0, 100);
    return Array.from({ length }, (_, at) =>
      String(callVirtual(this.plugin, "_getPresetName", at) ?? `Preset ${at + 1}`),
    );
  }

  /** Describes the options for a file, with a preset's defaults. */
  describeOptions(path: string, preset = 0): ValueDescription[] {
    const described = callVirtual<Described[]>(this.plugin, "_getImportOptions", path, preset) ?? [];
    return guarded(codeOwnerOf(this.plugin), () => described.map(readDescription)) ?? [];
  }

  /** A value for each option: the one in `chosen`, or else the preset's. */
  optionsFor(path: string, chosen?: ImportOptions, preset = 0): Map<string, unknown> {
    return new Map(
      this.describeOptions(path, preset).map(({ name, initial }) => [
        name,
        chosen?.get(name) ?? initial ?? null,
      ]),
    );
  }

  /** Whether the Import dock shows an option. */
  shows(path: string, option: string, options: ImportOptions): boolean {
    return !!(callVirtual(this.plugin, "_getOptionVisibility", path, option, new Map(options)) ?? true);
  }
}
