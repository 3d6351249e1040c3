import { autoloadPaths } from "../../editor/contributions/autoloads";
import type { Editor } from "../../editor/editor";
import { userFolder } from "../../project/api/script-files";
import { resultNamedIn } from "../../project/import-record";
import { isScriptPath } from "../../project/paths";
import type { Compiled } from "../../scripting/compiled";
import type { GamePack } from "../../scripting/game-pack";

/** Where a scene that has no file yet is, in the game. */
export const UNSAVED_SCENE = "res://[unsaved].tscn";

/** The project as it is in the editor now, with unsaved scenes, resources and scripts. Nothing is written. */
export function packForPlay(editor: Editor): Promise<GamePack> {
  const { scenes, documents, project } = editor;
  const { files, resources } = project;
  const unsaved = new Map<string, string>();
  for (const resource of resources.unsaved())
    unsaved.set(resource.resourcePath, resources.textOf(resource, resource.resourcePath));
  for (const { path, text } of documents.unsaved) unsaved.set(path, text);
  for (const scene of scenes.all) {
    const isWanted = scene.path ? scene.isUnsaved : scene === scenes.current;
    if (scene.root && isWanted) unsaved.set(scene.path || UNSAVED_SCENE, scene.toText());
  }
  const entries = files.entries.filter(({ kind }) => kind === "file");
  // Of the editor's own plugins, the game gets those whose folder is named by something that it has.
  const paths = new Set([
    ...entries.filter((it) => !it.editorWide).map(({ path }) => path),
    ...unsaved.keys(),
  ]);
  const named = new Set<string>();
  const takeNamedIn = (text: string): void => {
    for (const [folder] of text.matchAll(/addons\/[^/"']+\/(?!plugin\.cfg)/g)) {
      if (named.has(folder)) continue;
      named.add(folder);
      for (const { path } of entries) if (path.startsWith(`res://${folder}`)) paths.add(path);
    }
  };
  autoloadPaths(editor).forEach(takeNamedIn);
  for (const path of paths) {
    takeNamedIn(unsaved.get(path) ?? files.text(path) ?? "");
    if (isScriptPath(path))
      for (const [, relative] of (files.text(path) ?? "").matchAll(/["'](\.\.\/[^"'\n]+)["']/g))
        takeNamedIn(files.resolve(relative, path));
  }
  return packOf(editor, paths, unsaved);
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
    const bytes = text === undefined ? await files.read(path) : new TextEncoder().encode(text);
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
