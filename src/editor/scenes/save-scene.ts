import { derive } from "../../core/changes";
import { snakeCase } from "../../core/names";
import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { FileError } from "../../format/problem";
import { checkFile } from "../../project/check";
import type { FileIndex } from "../../project/file-index";
import { newUid } from "../../project/new-files";
import { isOlder } from "../../project/older-files";
import { extensionOf, isScenePath, ROOT } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import { isOfScene } from "../../project/scene-membership";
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
  const seen = files.text(path);
  if (files.has(path) && (path !== scene.path || seen !== scene.savedText)) {
    refuseBroken(files, path);
    if (path === scene.path && !(await prompts.confirmOverwrite(path))) return false;
  }
  if (!(await mayConvert(editor, [path]))) return false;
  editor.scenes.events.notify("saving", scene);
  // What another program wrote at the last moment has now been seen, and is asked about like any other change.
  if (!(await editor.track(() => write(editor, scene, path, seen)))) return saveScene(editor, scene, path);
  if (scene.root) warnOfStrayFields(editor, scene.root);
  await saveResources(editor);
  editor.scenes.events.notify("saved", scene);
  return true;
}

/** False if the file no longer holds the text that was `seen`. */
async function write(
  { project: { files } }: Editor,
  scene: EditedScene,
  path: string,
  seen?: string,
): Promise<boolean> {
  if (files.text(path) !== seen) return false;
  const { file, savedText } = scene;
  const [oldPath, oldUid] = [file.path, file.uid];
  const place = scene.history.place;
  let isWritten = false;
  try {
    // A copy must not share the uid of the file that it came from.
    if (path !== oldPath) Object.assign(file, { path, uid: files.uidOf(path) ?? newUid() });
    const text = scene.toText();
    if (dependenciesOf(files, path, text).some((used) => isScenePath(used) && instances(files, used, path)))
      throw new Error(`Cannot save ${path}: the scene uses that file, and so would contain itself.`);
    Object.assign(scene, { savedText: text, isSaving: true });
    isWritten = text === seen || (await files.replace(path, text));
  } finally {
    scene.isSaving = false;
    // A scene that has been read again meanwhile has another file.
    if (!isWritten && scene.file === file) {
      Object.assign(file, { path: oldPath, uid: oldUid });
      scene.savedText = savedText;
    }
  }
  if (!isWritten) return false;
  derive(() => scene.root && (scene.root.sceneFilePath = path));
  scene.markSaved(place);
  return true;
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
  const visit = (node: Node): void => {
    for (const key of node.script ? [] : Object.keys(node)) {
      const text = `"${key}" on ${node.name} is not a property that Pozzo's ${node.getClass()} has, and was not saved. Use set("${snakeCase(key)}", …).`;
      editor.output.add({ level: "warning", text });
    }
    for (const child of childrenOf(node)) if (isOfScene(child, root)) visit(child);
  };
  visit(root);
}

/** Saves the resources that have a .tres file and differ from it. */
export async function saveResources(editor: Editor): Promise<void> {
  const { resources, files } = editor.project;
  const unsaved = resources.unsaved();
  const older = unsaved.map((it) => it.resourcePath).filter((path) => isOlder(path, files.text(path)));
  const refused = !older.length || (await mayConvert(editor, older)) ? [] : older;
  for (const resource of unsaved) {
    if (refused.includes(resource.resourcePath)) continue;
    if (resources.conflicts.has(resource)) {
      refuseBroken(files, resource.resourcePath);
      if (!(await editor.host.prompts.confirmOverwrite(resource.resourcePath))) continue;
    }
    await editor.track(() => resources.save(resource));
  }
}

function refuseBroken(files: FileIndex, path: string): void {
  const fault = checkFile(files.source(path)).find(({ severity }) => severity === "error");
  const advice = "Pozzo does not write over a broken file: mend it, or save under another name.";
  if (fault) throw new FileError({ ...fault, message: `${fault.message} ${advice}` });
}
