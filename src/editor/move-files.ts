import { derive } from "../core/changes";
import { isScriptPath, isWithin } from "../project/paths";
import { followMove } from "../project/references";
import type { Editor } from "./editor";

/** The files that Godot keeps beside another, and that go where it goes. */
export const SIDECARS = [".import", ".uid"];

/** Moves or renames a file or folder. References in files, in open scenes and in loaded resources follow. */
export function moveFiles(editor: Editor, from: string, to: string): Promise<void> {
  const { files, resources } = editor.project;
  const map = (path: string): string => (isWithin(path, from) ? to + path.slice(from.length) : path);
  return editor.track(async () => {
    if (isWithin(to, from)) throw new Error(`Cannot move ${from} into itself.`);
    if (files.has(to)) throw new Error(`Cannot move ${from}: ${to} already exists.`);
    const sidecars = SIDECARS.filter((ending) => files.has(from + ending));
    const rewrites = files.entries.flatMap(({ path, text, editorWide }) => {
      const next = editorWide ? text : followMove(files, path, map);
      const place = sidecars.some((ending) => path === from + ending)
        ? to + path.slice(from.length)
        : map(path);
      return next === text ? [] : [{ path: place, before: text, text: next! }];
    });
    const scripts = editor.scripts.modules.loaded.filter(
      (path) => isWithin(path, from) && isScriptPath(path),
    );
    // A resource file whose text changes is read again, which would drop edits that are not saved yet.
    for (const resource of resources.unsaved()) {
      if (!rewrites.some(({ path }) => path === map(resource.resourcePath))) continue;
      throw new Error(`${resource.resourcePath} refers to ${from}, and has unsaved edits. Save first.`);
    }
    await files.together(async () => {
      await files.move(from, to);
      for (const ending of sidecars) await files.move(from + ending, to + ending);
      resources.moved(from, to);
      for (const scene of editor.scenes.all) {
        scene.file.moved(map);
        derive(() => scene.root && scene.path && (scene.root.sceneFilePath = scene.path));
      }
      for (const { path, before, text } of rewrites) {
        await files.write(path, text);
        for (const scene of editor.scenes.all)
          if (scene.path === path && scene.savedText === before) scene.savedText = text;
      }
      await editor.scripts.prepare([...scripts.map(map), ...rewrites.map(({ path }) => path)]);
    });
    if (scripts.length) editor.scripts.reload([...scripts, ...scripts.map(map)]);
    editor.scenes.changed.notify();
  });
}
