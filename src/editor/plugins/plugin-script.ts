import { inherits, isKnownClass } from "../../core/class-lineage";
import type { GodotObject } from "../../core/godot-object";
import { ATTACHMENT, STATE } from "../../core/object-state";
import { FileError } from "../../format/problem";
import type { FileIndex } from "../../project/file-index";
import { isScriptPath } from "../../project/paths";
import type { Project } from "../../project/project";
import { Control } from "../../scene";
import { Script } from "../../scripting/script";
import { isToolClass } from "../../scripting/script-class";
import type { Editor } from "../editor";
import { EditorPlugin } from "../editor-plugin";
import type { Manifest } from "./manifest";

const WRONG_LANGUAGE = "Pozzo runs plugins that are written in TypeScript or JavaScript.";
const NO_TOOL = 'A plugin\'s class needs @tool above it. Import tool from "pozzo".';
const wrongBase = (base: string): string =>
  `A plugin's class must extend EditorPlugin, but this one extends ${base}.`;

/** A plugin's class. This runs its script, and throws why the script is no plugin. */
export function pluginClassOf(
  { resources }: Project,
  { script: path, fault }: Manifest,
): new () => EditorPlugin {
  if (fault) throw fault;
  if (!isScriptPath(path)) throw FileError.about(path, WRONG_LANGUAGE);
  const { language, script } = (resources.load(path) as Script)[ATTACHMENT]!;
  const scriptClass = language.classOf(path);
  if (!(scriptClass.prototype instanceof EditorPlugin))
    throw FileError.about(path, wrongBase(script.getInstanceBaseType()));
  if (!isToolClass(scriptClass)) throw FileError.about(path, NO_TOOL);
  return scriptClass as new () => EditorPlugin;
}

/** The same faults, as far as the script's text shows them. It lets a plugin that is off be listed with its reason, with none of its code run. */
export function evidentFault(files: FileIndex, { script: path }: Manifest): FileError | undefined {
  if (!isScriptPath(path)) return FileError.about(path, WRONG_LANGUAGE);
  const text = files.text(path) ?? "";
  const head = /^[^/\n]*\bexport\s+default\s+(?:@\S+\s+)*class\b[^{]*?\bextends\s+(?:\w+\.)?(\w+)/m.exec(
    text,
  );
  if (!head) return undefined;
  const fail = (message: string): FileError => FileError.at({ path, text }, head.index, message);
  if (isKnownClass(head[1]) && !inherits(head[1], "EditorPlugin")) return fail(wrongBase(head[1]));
  return /^[^/\n]*@(\w+\.)?tool\b|\btool\s+as\b/m.test(text) ? undefined : fail(NO_TOOL);
}

/** Warns if a plugin has put a control in the editor whose script will not run there. */
export function warnIfAsleep({ project, tree, output }: Editor, path: string, { name }: Manifest): void {
  const script = project.resources.cached(path);
  const root = tree.editedSceneRoot;
  const isAsleep = (object: GodotObject): boolean =>
    object instanceof Control &&
    !!object[STATE].inert &&
    object.isInsideTree() &&
    object !== root &&
    !root?.isAncestorOf(object);
  if (!(script instanceof Script) || !script[ATTACHMENT]?.carriers.some(isAsleep)) return;
  const text =
    "A control of the plugin has this script, which runs in the editor only with @tool above its class.";
  output.add({ level: "warning", text, trace: [{ path, line: 1, column: 1 }], plugin: name });
}
