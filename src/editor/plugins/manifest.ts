import { ConfigText } from "../../format/config-text";
import { FileError } from "../../format/problem";
import type { FileIndex } from "../../project/file-index";
import { fileNameOf, folderOf } from "../../project/paths";

/** The setting that lists the plugins that are switched on. */
export const ENABLED_SETTING = "editor_plugins/enabled";

/** What a plugin.cfg says, wherever it lies. */
export interface PluginFacts {
  readonly name: string;
  readonly description: string;
  readonly author: string;
  readonly version: string;
  /** The plugins that it needs, by folder name, and `pozzo` itself. */
  readonly dependencies: readonly { readonly id: string; readonly range: string }[];
}

/** A plugin as its folder and plugin.cfg describe it. */
export interface Manifest extends PluginFacts {
  /** The folder's name, by which other plugins and `setPluginEnabled` know it. */
  readonly id: string;
  readonly folder: string;
  /** The path of its plugin.cfg, which is how project.godot lists it. */
  readonly path: string;
  /** The full path of its script. */
  readonly script: string;
  /** All of plugin.cfg, to tell when it has changed. */
  readonly text: string;
  readonly isEditorWide: boolean;
  /** Where the plugin of the same folder name is that this one takes the place of. */
  readonly hides?: string;
  /** Why it cannot start, as far as its files tell. */
  readonly fault?: FileError;
}

const HOMES = ["res://plugins/", "res://addons/"];

/** Every plugin that the project sees, sorted by name. */
export function findPlugins(files: FileIndex): Manifest[] {
  const byId = new Map<string, Manifest[]>();
  for (const home of HOMES) {
    for (const { path } of files.entries) {
      if (
        !path.startsWith(home) ||
        !path.endsWith("/plugin.cfg") ||
        `${folderOf(path)}/` === home ||
        files.isIgnored(path)
      )
        continue;
      const manifest = readManifest(files, path);
      const twins = byId.get(manifest.id) ?? [];
      // Within one home, two folders of a name are two plugins. Across homes, the later one wins.
      const hidden = twins.find((twin) => !twin.path.startsWith(home));
      byId.set(manifest.id, [
        ...twins.filter((twin) => twin !== hidden),
        hidden ? { ...manifest, hides: hidden.folder } : manifest,
      ]);
    }
  }
  return [...byId.values()].flat().sort((a, b) => a.name.localeCompare(b.name));
}

/** Reads a plugin.cfg. What is wrong with it becomes the manifest's `fault`. */
export function readManifest(files: FileIndex, path: string): Manifest {
  const folder = folderOf(path);
  const id = fileNameOf(folder);
  const { editorWide = false, hidesEditorWide } = files.entry(folder) ?? {};
  const hides = hidesEditorWide ? "the editor's own plugin folder" : undefined;
  const blank = {
    id,
    folder,
    path,
    name: id,
    description: "",
    author: "",
    version: "",
    script: "",
    dependencies: [],
    text: files.text(path) ?? "",
    isEditorWide: editorWide,
    hides,
  };
  try {
    const config = new ConfigText(files.source(path));
    const named = configText(config, "script");
    const script = named && files.locate(named, path);
    const manifest = { ...blank, ...factsOf(config, id), script };
    const at = config.literal("plugin", "script")?.offset ?? 0;
    const fail = (message: string): Manifest => ({
      ...manifest,
      fault: FileError.at(config.document, at, message),
    });
    if (!config.keys("plugin").length) return fail("The file has no [plugin] section.");
    if (!script) return fail('[plugin] names no script. Add a line such as script="plugin.ts".');
    if (!files.has(script)) return fail(`Its script ${script} is missing. ${files.whyUnreadable(script)}`);
    return manifest;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { ...blank, fault: error };
  }
}

/** A value of a plugin.cfg as text, even if it has no quotes or its key has capitals. */
export function configText(config: ConfigText, key: string, section = "plugin"): string {
  const spelled = config.keys(section).find((other) => other.toLowerCase() === key) ?? key;
  const literal = config.literal(section, key) ?? config.literal(section, spelled);
  return literal?.kind === "plain" && typeof literal.value === "string"
    ? literal.value
    : (literal?.text ?? "");
}

/** What a plugin.cfg says. `id` stands in for a missing name. */
export function factsOf(config: ConfigText, id: string): PluginFacts {
  return {
    name: configText(config, "name") || id,
    description: configText(config, "description"),
    author: configText(config, "author"),
    version: configText(config, "version"),
    dependencies: config
      .keys("dependencies")
      .map((other) => ({ id: other, range: configText(config, other, "dependencies") })),
  };
}

/** Whether every system can give a plugin's folder this name. */
export function isPluginFolderName(name: string): boolean {
  return /^(?!(pozzo|node_modules|con|prn|aux|nul|com\d|lpt\d)$)[\p{L}\d_]([\p{L}\d_. +-]{0,98}[\p{L}\d_+-])?$/iu.test(
    name,
  );
}
