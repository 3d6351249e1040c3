import { derive } from "../../core/changes";
import { ClassDB } from "../../core/class-db";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { PackedScene } from "../../project/packed-scene";
import { isScenePath, isScriptPath, isWithin } from "../../project/paths";
import { autoloadsOf, nodeForAutoload } from "../../scripting/autoloads";
import { Script } from "../../scripting/script";
import type { Editor } from "../editor";
import { refuse } from "../scenes/refusals";

const retiring = new Set<string>();

/** Why no autoload can have a name, if none can. */
export function whyNoAutoloadName(name: string): string | undefined {
  if (/^[A-Za-z_]\w*$/.test(name) && !ClassDB.classExists(name)) return undefined;
  return `"${name}" cannot name an autoload. Use an identifier that no class has.`;
}

/** Lists a script or scene in project.godot as a node that is always there, at `/root/<name>`. */
export function addAutoload(editor: Editor, name: string, path: string): void {
  const { settings, files } = editor.project;
  refuse(whyNoAutoloadName(name));
  if (!files.has(path)) throw new Error(`Cannot autoload ${path}: ${files.whyUnreadable(path)}`);
  if (!isScriptPath(path) && !isScenePath(path))
    throw new Error(`Cannot autoload ${path}: it is neither a script nor a scene.`);
  const taken = autoloadsOf(editor.project).get(name);
  if (!retiring.delete(name) && taken && taken !== path && files.has(taken))
    throw new Error(`The autoload "${name}" already is ${taken}.`);
  if (taken !== path)
    settings.set(`autoload/${name}`, `*${path}`).catch((error: unknown) => editor.report(error));
}

/** Takes an autoload out of project.godot. */
export function removeAutoload(editor: Editor, name: string): Promise<void> {
  return editor.project.settings
    .set(`autoload/${name}`, null)
    .catch((error: unknown) => editor.report(error));
}

/** Has an autoload enter the tree after the one that now follows it. */
export async function delayAutoload({ project: { settings } }: Editor, name: string): Promise<void> {
  const names = settings.keysIn("autoload");
  const [moved, next, ...rest] = names.slice(names.indexOf(name));
  if (!next) return;
  // A new key comes last in its section.
  const writes = [moved, ...rest].flatMap((key) => {
    const value = settings.get(`autoload/${key}`);
    return [settings.set(`autoload/${key}`, null), settings.set(`autoload/${key}`, value)];
  });
  await Promise.all(writes);
}

/** As `removeAutoload`, from `_exitTree`: project.godot stays as it is if a reload adds it again, or the editor closes. */
export function retireAutoload(editor: Editor, name: string): Promise<void> {
  retiring.add(name);
  return editor.track(async () => {
    await Promise.resolve();
    if (retiring.delete(name) && !editor.isClosed) await removeAutoload(editor, name);
  });
}

/** Whether an autoload is listed, and no plugin is taking it out. */
export function isAutoloadKept(editor: Editor, name: string): boolean {
  return autoloadsOf(editor.project).has(name) && !retiring.has(name);
}

/** Takes out the autoloads whose file is in a plugin's folder. */
export async function dropAutoloadsIn(editor: Editor, folder: string): Promise<void> {
  for (const [name, path] of autoloadsOf(editor.project))
    if (isWithin(path, folder)) await removeAutoload(editor, name);
}

/** Keeps a node under `/root` for each autoload that is a tool script, or a scene whose root has one. */
export function runToolAutoloads(editor: Editor): Dispose {
  const running = new Map<string, { path: string; node?: Node }>();
  const match = (wanted = autoloadsOf(editor.project)): void => {
    for (const [name, { path, node }] of running)
      if (wanted.get(name) !== path && running.delete(name)) derive(() => node?.free());
    for (const [name, path] of wanted) {
      if (running.has(name) || !editor.project.files.has(path)) continue;
      running.set(name, { path });
      try {
        const node = toolNodeOf(editor, path);
        running.set(name, { path, node });
        if (node) derive(() => editor.tree.root.addChild(Object.assign(node, { name })));
      } catch (error) {
        editor.report(error);
      }
    }
  };
  match();
  const stop = editor.project.settings.changed.add(match);
  return () => {
    stop();
    match(new Map());
  };
}

/** The paths to get ready before `runToolAutoloads`. */
export function autoloadPaths(editor: Editor): string[] {
  return [...autoloadsOf(editor.project).values()];
}

function toolNodeOf({ project }: Editor, path: string): Node | undefined {
  const resource = project.resources.load(path);
  if (resource instanceof PackedScene) {
    const root = resource.instantiate();
    return root.script instanceof Script && root.script.isTool() ? root : undefined;
  }
  return resource instanceof Script && resource.isTool() ? nodeForAutoload(resource) : undefined;
}
