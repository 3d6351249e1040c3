import type { Editor } from "../../editor/editor";
import { playedFilesOf } from "../../editor/export/game-files";
import { userFolder } from "../../project/api/script-files";
import { resultNamedIn } from "../../project/import-record";
import { convertedIfWhole } from "../../project/older-files";
import { isScriptPath } from "../../project/paths";
import type { Compiled } from "../../scripting/compiled";
import type { GamePack } from "../../scripting/game-pack";

/** Where a scene that has no file yet is, in the game. */
export const UNSAVED_SCENE = "res://[unsaved].tscn";

/** The project as it is in the editor now, with unsaved scenes, resources and scripts. Nothing is written. */
export async function packForPlay(editor: Editor, played: string): Promise<GamePack> {
  const { scenes, documents, project } = editor;
  const { resources } = project;
  const unsaved = new Map<string, string>();
  for (const resource of resources.unsaved())
    unsaved.set(resource.resourcePath, resources.textOf(resource, resource.resourcePath));
  for (const { path, text } of documents.unsaved) unsaved.set(path, text);
  for (const scene of scenes.all) {
    const isWanted = scene.path ? scene.isUnsaved : scene === scenes.current;
    if (scene.root && isWanted) unsaved.set(scene.path || UNSAVED_SCENE, scene.toText());
  }
  return packOf(editor, await playedFilesOf(editor, played, unsaved), unsaved);
}

/** Some files, with their imported results and their code. A script that does not compile fails when it is used. */
export async function packOf(
  { project: { files }, host }: Editor,
  paths: Iterable<string>,
  unsaved: ReadonlyMap<string, string> = new Map(),
): Promise<GamePack> {
  const pack = { files: new Map<string, Uint8Array>(), scripts: new Map<string, Compiled>() };
  const add = async (path: string): Promise<void> => {
    const text = unsaved.get(path) ?? files.text(path);
    const bytes =
      text === undefined
        ? await files.read(path)
        : new TextEncoder().encode(convertedIfWhole({ path, text }, files));
    if (bytes) pack.files.set(path, bytes);
    if (text !== undefined && isScriptPath(path))
      pack.scripts.set(path, await host.compiler.compile({ path, text }));
    const result = path.endsWith(".import") && resultNamedIn(text);
    if (result) await add(result);
  };
  await Promise.all([...paths].filter((path) => !files.isIgnored(path) && !files.isTemplate(path)).map(add));
  return pack;
}

/** What earlier runs left in `user://`, by the path below it. */
export async function savedUserFiles({ project: { files } }: Editor): Promise<Map<string, Uint8Array>> {
  const saved = new Map<string, Uint8Array>();
  await files.now.flushing;
  const folders = [""];
  for (const folder of folders) {
    for (const [name, kind] of files.store.listNow(`${userFolder()}/${folder}`.replace(/\/$/, ""))) {
      const bytes = kind === "file" && (await files.store.read(`${userFolder()}/${folder}${name}`));
      if (bytes) saved.set(folder + name, bytes);
      else if (kind === "folder") folders.push(`${folder}${name}/`);
    }
  }
  return saved;
}
