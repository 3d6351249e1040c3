import { derive } from "../../core/changes";
import { snakeCase } from "../../core/names";
import { FileError } from "../../format/problem";
import { checkFile } from "../../project/check";
import { newUid } from "../../project/new-files";
import { extensionOf, ROOT } from "../../project/paths";
import { allDependenciesOf } from "../../project/references";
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
  await editor.track(() => write(editor, scene, path));
  await saveResources(editor);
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
      path !== oldPath &&
      [...text.matchAll(/^\[ext_resource .*\bpath="([^"]*)"/gm)].some(
        ([, used]) => used === path || allDependenciesOf(files, used).has(path),
      )
    ) {
      throw new Error(`Cannot save as ${path}: the scene uses that file, and would then contain itself.`);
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

/** Saves the resources that have a .tres file and differ from it. */
export function saveResources(editor: Editor): Promise<void> {
  const { resources } = editor.project;
  return editor.track(async () => {
    for (const resource of resources.unsaved()) await resources.save(resource);
  });
}
