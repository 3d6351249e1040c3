import { ConfigText } from "../../../format/config-text";
import type { FileIndex } from "../../../project/file-index";
import { fileNameOf, folderOf, stemOf } from "../../../project/paths";
import type { Editor } from "../../editor";
import { checkDetails, type Faults, type PluginDetails, withDetails } from "./plugin-details";
import { STARTERS, type StarterId } from "./starters";

/** Where new plugins go. */
export const NEW_PLUGINS_FOLDER = "res://plugins";

/** What Create New Plugin asks for. */
export interface NewPlugin extends PluginDetails {
  /** The folder's name, which is the plugin's id. */
  readonly folder: string;
  readonly starter: StarterId;
}

const PORTABLE_NAME = /^(?!(node_modules|con|prn|aux|nul|com\d|lpt\d)$)\w[\w-]{0,63}$/i;

/** The plain letters and digits of a name, as words. */
function wordsOf(name: string): string[] {
  return (
    name
      .normalize("NFKD")
      .replace(/[\p{M}'’]/gu, "")
      .match(/[a-z\d]+/gi) ?? []
  );
}

/** The folder that suits a plugin's name: `my_plugin` for "My Plugin". */
export function folderFor(name: string): string {
  return wordsOf(name).join("_").toLowerCase().slice(0, 64);
}

/** What stands in the way of making a plugin. */
export function checkNewPlugin(files: FileIndex, plugin: NewPlugin): Faults<NewPlugin> {
  const folder = whyBadFolder(files, plugin.folder);
  const script = whyBadScript(plugin);
  return { ...checkDetails(plugin), ...(folder && { folder }), ...(script && { script }) };
}

function whyBadFolder(files: FileIndex, folder: string): string | undefined {
  if (!folder) return "Type a name for the folder.";
  if (!PORTABLE_NAME.test(folder))
    return "Use up to 64 letters, digits, _ and -, and no name that a system reserves.";
  if (folder.toLowerCase() === "pozzo")
    return 'In [dependencies], "pozzo" means the editor. Pick another name.';
  if (files.entry(NEW_PLUGINS_FOLDER)?.kind === "file")
    return `${NEW_PLUGINS_FOLDER} is a file, not a folder.`;
  // On Windows and macOS, names that differ only in case are one folder.
  const isNamedSo = (path: string): boolean => fileNameOf(path).toLowerCase() === folder.toLowerCase();
  const taken = files.entries.find(
    ({ path }) =>
      isNamedSo(path) &&
      (folderOf(path) === NEW_PLUGINS_FOLDER ||
        (/^res:\/\/(plugins|addons)\//.test(path) && files.has(`${path}/plugin.cfg`))),
  );
  return taken && `${taken.path} already exists.`;
}

function whyBadScript({ script, starter }: NewPlugin): string | undefined {
  const stem = /^(.*)\.tsx?$/.exec(script)?.[1];
  if (stem === undefined) return "The starters are TypeScript, so end the name in .ts or .tsx.";
  if (!PORTABLE_NAME.test(stem)) return "Use letters, digits, _ and -, as in plugin.ts.";
  const twin = Object.keys(STARTERS[starter].files ?? {}).find(
    (name) => stemOf(`/${name}`) === stem.toLowerCase(),
  );
  return twin && `This starter has a file of its own named ${twin}.`;
}

/** A new plugin's files, by name. plugin.cfg is last, since it is what makes the folder a plugin. */
export function filesOfPlugin(plugin: NewPlugin): [name: string, text: string][] {
  const { script, test, files = {} } = STARTERS[plugin.starter];
  const words = wordsOf(plugin.name).length ? wordsOf(plugin.name) : wordsOf(plugin.folder);
  const stem = words
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join("")
    .replace(/(?<=.)Plugin$/, "");
  // "Editor" would give a class named like the EditorPlugin that it extends.
  const className = /^(\d|Editor$|$)/.test(stem) ? `My${stem}` : stem;
  const names = {
    className,
    title: JSON.stringify(plugin.name),
    folder: `${NEW_PLUGINS_FOLDER}/${plugin.folder}`,
  };
  const config = withDetails(new ConfigText({ path: "plugin.cfg", text: "" }), plugin);
  return [
    ...Object.entries({ ...files, [plugin.script]: script, "plugin.test.ts": test }).map(
      ([name, text]): [string, string] => [name, text(names)],
    ),
    ["plugin.cfg", config.document.text],
  ];
}

/** Writes a new plugin, and gives its folder. Throws sooner than overwrite anything. */
export async function writePlugin(files: FileIndex, plugin: NewPlugin): Promise<string> {
  const folder = `${NEW_PLUGINS_FOLDER}/${plugin.folder}`;
  // The watcher may not have reported a folder that was made a moment ago.
  await files.rescan();
  const [fault] = Object.values(checkNewPlugin(files, plugin));
  if (fault) throw new Error(`Cannot create the plugin. ${fault}`);
  await files.together(async () => {
    for (const [name, text] of filesOfPlugin(plugin)) await files.write(`${folder}/${name}`, text);
  });
  return folder;
}

/** Writes a new plugin, and switches it on if asked. Gives its folder. */
export async function createPlugin(editor: Editor, plugin: NewPlugin, activate: boolean): Promise<string> {
  const folder = await writePlugin(editor.project.files, plugin);
  await editor.whenIdle();
  if (activate) await editor.plugins.setEnabled(folder, true);
  return folder;
}
