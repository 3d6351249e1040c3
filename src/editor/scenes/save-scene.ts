import { derive } from "../../core/changes";
import { snakeCase } from "../../core/names";
import type { Node } from "../../core/node";
import { FileError } from "../../format/problem";
import { checkFile } from "../../project/check";
import type { FileIndex } from "../../project/file-index";
import { newUid } from "../../project/new-files";
import { isOlder } from "../../project/older-files";
import { extensionOf, isScenePath, ROOT } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import { sceneNodes } from "../../project/scene-membership";
import { mayConvert } from "../convert-files";
import type { Editor } from "../editor";
import type { EditedScene } from "./edited-scene";

/** Saves a scene to its file, or to `path`, which becomes its file. False if the user called it off. */
export async function saveScene(editor: Editor, scene: EditedScene, named?: string): Promise<boolean> {
  const { files } = editor.project;
  const { prompts } = editor.host;
  if (!scene.root) throw new Error("A scene needs a root node before it can be saved.");
  const chosen =
    named ?? (scene.path || (await prompts.chooseScenePath(`${ROOT}${snakeCase(scene.root.name)}.tscn`)));
  if (!chosen) return false;
  const path = files.resolve(chosen);
  if (extensionOf(path) !== "tscn")
    throw new Error(`Cannot save a scene as ${path}: the name must end in .tscn.`);
  if (path !== scene.path && editor.scenes.all.some((other) => other.path === path)) {
    throw new Error(`Cannot save as ${path}: it is open in another tab. Close that one first.`);
  }
  await Promise.allSettled(files.pending);
  if (files.has(path) && (path !== scene.path || files.text(path) !== scene.savedText)) {
    const fault = checkFile(files.source(path)).find(({ severity }) => severity === "error");
    if (fault)
      throw new FileError({
        ...fault,
        message: `${fault.message} Pozzo does not write over a broken file: mend it, or save under another name.`,
      });
    if (path === scene.path && !(await prompts.confirmOverwrite(path))) return false;
  }
  if (!(await mayConvert(editor, [path]))) return false;
  editor.scenes.events.notify("saving", scene);
  await editor.track(() => write(editor, scene, path));
  if (scene.root) warnOfStrayFields(editor, scene.root);
  await saveResources(editor);
  editor.scenes.events.notify("saved", scene);
  return true;
}

async function write({ project: { files } }: Editor, scene: EditedScene, path: string): Promise<void> {
  const { file, savedText } = scene;
  const [oldPath, oldUid] = [file.path, file.uid];
  const place = scene.history.place;
  try {
    // A copy must not share the uid of the file that it came from.
    if (path !== oldPath) Object.assign(file, { path, uid: files.uidOf(path) ?? newUid() });
    const text = scene.toText();
    if (
      [...text.matchAll(/^\[ext_resource type="PackedScene".*\bpath="([^"]*)"/gm)].some(
        ([, used]) => used === path || instances(files, used, path),
      )
    ) {
      throw new Error(`Cannot save ${path}: the scene uses that file, and so would contain itself.`);
    }
    scene.savedText = text;
    if (text !== files.text(path)) await files.write(path, text);
  } catch (error) {
    Object.assign(file, { path: oldPath, uid: oldUid });
    scene.savedText = savedText;
    throw error;
  }
  derive(() => scene.root && (scene.root.sceneFilePath = path));
  scene.markSaved(place);
}

/** Whether one scene needs another, through scenes alone: a script may name the scene that it is in. */
function instances(files: FileIndex, scene: string, other: string): boolean {
  const scenes = new Set([scene]);
  for (const path of scenes)
    for (const next of dependenciesOf(files, path)) if (isScenePath(next)) scenes.add(next);
  return scenes.has(other);
}

/** A field that no class declares is a property of a class that Pozzo lacks, or a misspelt one. Either way it is not saved. */
function warnOfStrayFields(editor: Editor, root: Node): void {
  for (const node of sceneNodes(root)) {
    for (const key of node.script ? [] : Object.keys(node)) {
      const text = `"${key}" on ${node.name} is not a property that Pozzo's ${node.getClass()} has, and was not saved. Use set("${snakeCase(key)}", …).`;
      editor.output.add({ level: "warning", text });
    }
  }
}

/** Saves the resources that have a .tres file and differ from it. */
export async function saveResources(editor: Editor): Promise<void> {
  const { resources, files } = editor.project;
  const unsaved = resources.unsaved();
  const older = unsaved.map((it) => it.resourcePath).filter((path) => isOlder(path, files.text(path)));
  const refused = !older.length || (await mayConvert(editor, older)) ? [] : older;
  return editor.track(async () => {
    for (const resource of unsaved)
      if (!refused.includes(resource.resourcePath)) await resources.save(resource);
  });
}
