import { callVirtual } from "../../core/user-code";
import { messageOf } from "../../format/problem";
import { commitOpenFiles } from "../../project/api/script-files";
import { isWithin, joinPath, ROOT } from "../../project/paths";
import type { Editor } from "../editor";
import { fileTypeOf } from "../files/file-types";
import { type EditorExportPlugin, type ExportActions, runningExports } from "./editor-export-plugin";

const FEATURES = ["web", "release"];

/** An export plugin's name, for people. */
export function exportPluginName(plugin: EditorExportPlugin): string {
  return String(callVirtual(plugin, "_getName") ?? plugin.constructor.name);
}

/** Takes the export plugins through one export, and keeps what they ask for. */
export class PluginPass implements ExportActions {
  readonly added = new Map<string, Uint8Array>();
  readonly skipped = new Set<string>();
  readonly #editor: Editor;
  readonly #begun: EditorExportPlugin[] = [];
  #current: string | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  async begin(target: string): Promise<void> {
    const plugins = this.#editor.points.exportPlugins.items;
    for (const plugin of plugins.sort((a, b) => exportPluginName(a).localeCompare(exportPluginName(b)))) {
      this.#begun.push(plugin);
      runningExports.set(plugin, this);
      await this.#call(plugin, "_exportBegin", () => plugin._exportBegin?.([...FEATURES], false, target, 0));
    }
    commitOpenFiles();
  }

  async offer(path: string): Promise<void> {
    const type = fileTypeOf(this.#editor.project.files, path);
    this.#current = path;
    for (const plugin of this.#begun) {
      if (this.skipped.has(path)) break;
      await this.#call(plugin, `_exportFile for ${path}`, () =>
        plugin._exportFile?.(path, type, [...FEATURES]),
      );
    }
    this.#current = undefined;
  }

  /** Every plugin that began is told, even if another throws. */
  async end(): Promise<void> {
    for (const plugin of this.#begun) runningExports.delete(plugin);
    const failures: unknown[] = [];
    for (const plugin of this.#begun)
      await this.#call(plugin, "_exportEnd", () => plugin._exportEnd?.()).catch((error) =>
        failures.push(error),
      );
    if (failures.length) throw failures[0];
  }

  addFile(path: string, file: Uint8Array | readonly number[], remap: boolean): void {
    const whole = joinPath(ROOT, path);
    if (!isWithin(whole, ROOT) || whole === ROOT || isWithin(whole, `${ROOT}..`))
      throw new Error(`addFile takes a file's path inside res://, not "${path}".`);
    if (!Array.isArray(file) && !(file instanceof Uint8Array))
      throw new TypeError("addFile takes bytes. For text, use new TextEncoder().encode(text).");
    this.added.set(whole, Uint8Array.from(file));
    if (remap && this.#current) this.added.set(this.#current, Uint8Array.from(file));
  }

  skip(): void {
    if (!this.#current) throw new Error("skip works only in _exportFile.");
    this.skipped.add(this.#current);
  }

  async #call(plugin: EditorExportPlugin, step: string, callback: () => unknown): Promise<void> {
    try {
      await callback();
    } catch (error) {
      this.#editor.report(error);
      const name = exportPluginName(plugin);
      throw new Error(`The export plugin "${name}" failed in ${step}: ${messageOf(error)}`, { cause: error });
    }
  }
}
