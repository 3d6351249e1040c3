import { ConfigText } from "../../format/config-text";
import type { FileIndex } from "../../project/file-index";
import { IMPORTED_FOLDER } from "../../project/import-record";
import { newUid } from "../../project/new-files";
import { fileNameOf } from "../../project/paths";
import type { Importer, ImportOptions } from "./importer";

/** What the `.import` file beside a source says. */
export interface ImportFile {
  readonly config: ConfigText;
  readonly importerName: string;
  readonly options: ImportOptions;
}

/** What an import that succeeded has made. */
export interface ImportResult {
  readonly path: string;
  readonly generated: readonly string[];
}

/** Reads the `.import` file of a source, if it has one. Throws a `FileError` if that is broken. */
export function readImportFile(files: FileIndex, source: string): ImportFile | undefined {
  if (!files.has(`${source}.import`)) return undefined;
  const config = new ConfigText(files.source(`${source}.import`));
  const options = new Map(config.keys("params").map((key) => [key, config.get("params", key)]));
  return { config, options, importerName: String(config.get("remap", "importer") ?? "") };
}

/** The text of a source's `.import` file after an import. With no `result`, it goes on naming the last good one. */
export function importFileText(
  files: FileIndex,
  source: string,
  importer: Importer,
  options: ImportOptions,
  result?: ImportResult,
): string {
  const old = readImportFile(files, source);
  let config =
    old?.config ?? new ConfigText({ path: `${source}.import`, text: "[remap]\n\n[deps]\n\n[params]\n" });
  const set = (section: string, key: string, value: unknown): void =>
    void (config = config.with(section, key, value));
  set("remap", "importer", importer.name);
  set("remap", "importer_version", importer.version || null);
  if (result || !old) set("remap", "type", importer.type);
  set("remap", "uid", files.uidOf(source) ?? newUid());
  if (result) set("remap", "path", result.path);
  if (result) set("deps", "files", result.generated.length ? result.generated : null);
  set("deps", "source_file", source);
  if (result) set("deps", "dest_files", [result.path, ...result.generated]);
  if (old && old.importerName !== importer.name)
    for (const key of old.options.keys()) set("params", key, null);
  for (const [key, value] of options) set("params", key, value);
  // Godot leaves an empty line below each heading.
  return old ? config.document.text : config.document.text.replace(/^(\[\w+\])\n(?=\S)/gm, "$1\n\n");
}

/** Where a source's result goes, less its extension. */
export function savePathOf(source: string): string {
  return `${IMPORTED_FOLDER}/${fileNameOf(source).replace(/["\\]/g, "_")}-${fingerprint([source])}`;
}

/** A short text that differs when the parts do. It guards against no one, so it is fast rather than strong. */
export function fingerprint(parts: readonly (string | Uint8Array)[]): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (const part of parts) {
    const bytes = typeof part === "string" ? new TextEncoder().encode(part) : part;
    for (let at = 0; at <= bytes.length; at++) {
      const value = at < bytes.length ? bytes[at] : 256;
      a = Math.imul(a ^ value, 0x01000193);
      b = Math.imul(b ^ value ^ (b >>> 15), 0x5bd1e995);
    }
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
