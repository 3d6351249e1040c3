import semver from "semver";
import { ConfigText } from "../../../format/config-text";
import type { FileIndex } from "../../../project/file-index";
import { joinPath, isScriptPath, relativePath } from "../../../project/paths";
import type { Manifest } from "../manifest";

const KEYS = ["name", "description", "author", "version", "script"] as const;

/** The `[plugin]` section of a plugin.cfg. `script` is relative to the plugin's folder. */
export type PluginDetails = Record<(typeof KEYS)[number], string>;

/** What is wrong with each field that has something wrong. */
export type Faults<Fields> = Partial<Record<keyof Fields, string>>;

/** A plugin's details as its form shows them. */
export function detailsOf({ name, description, author, version, folder, script }: Manifest): PluginDetails {
  return {
    name,
    description,
    author,
    version,
    script: script && relativePath(folder, script).replace(/^\.\//, ""),
  };
}

/** A plugin.cfg with these details put in. No other line changes. */
export function withDetails(config: ConfigText, details: Partial<PluginDetails>): ConfigText {
  return KEYS.reduce(
    (edited, key) => (details[key] === undefined ? edited : edited.with("plugin", key, details[key])),
    config,
  );
}

/** Why a name or a version will not do. */
export function checkDetails({ name, version }: Partial<PluginDetails>): Faults<PluginDetails> {
  const faults: Faults<PluginDetails> = {};
  if (name !== undefined && !name.trim()) faults.name = "Type a name.";
  if (version && !(/^v?\d/.test(version) && semver.coerce(version)))
    faults.version = "Begin with a number, as in 1.0.0, so that other plugins can ask for a version.";
  return faults;
}

/** The details that differ from the plugin's. */
export function editedDetails(manifest: Manifest, details: PluginDetails): Partial<PluginDetails> {
  const before = detailsOf(manifest);
  return Object.fromEntries(
    KEYS.filter((key) => details[key] !== before[key]).map((key) => [key, details[key]]),
  );
}

/** Why edits to a plugin's details will not do. */
export function checkEdits(
  files: FileIndex,
  { folder }: Manifest,
  edits: Partial<PluginDetails>,
): Faults<PluginDetails> {
  const faults = checkDetails(edits);
  const { script } = edits;
  if (script === undefined) return faults;
  if (!isScriptPath(script)) faults.script = "Name a .ts, .tsx or .js file.";
  else if (!files.has(joinPath(folder, script))) faults.script = `${folder} has no file ${script}.`;
  return faults;
}

/** Writes edits to a plugin.cfg, over what the file holds now. */
export async function saveEdits(
  files: FileIndex,
  manifest: Manifest,
  edits: Partial<PluginDetails>,
): Promise<void> {
  const [fault] = Object.values(checkEdits(files, manifest, edits));
  if (fault) throw new Error(fault);
  const before = new ConfigText(files.source(manifest.path));
  const { text } = withDetails(before, edits).document;
  if (text !== before.document.text) await files.write(manifest.path, text);
}
