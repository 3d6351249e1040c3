import { isScriptPath, isWithin } from "../project/paths";
import { followMove } from "../project/references";
import type { Editor } from "./editor";

/** The files that Godot keeps beside another, and that go where it goes. */
export const SIDECARS = [".import", ".uid"];

/** Moves or renames a file or folder. References in files, in open scenes and in loaded resources follow. */
export function moveFiles(editor: Editor, from: string, to: string): Promise<void> {
  const { files, resources, settings } = editor.project;
  const map = (path: string): string => (isWithin(path, from) ? to + path.slice(from.length) : path);
  return editor.track(async () => {
    await settings.written;
    if (isWithin(to, from)) throw new Error(`Cannot move ${from} into itself.`);
    const sidecars = SIDECARS.filter((ending) => files.has(from + ending));
    const taken = ["", ...sidecars].map((ending) => to + ending).find((path) => files.has(path));
    if (taken) throw new Error(`Cannot move ${from}: ${taken} already exists.`);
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
    // What a scene lists but does not use would be loaded at the next save, from its old place.
    for (const { file } of editor.scenes.all)
      for (const section of file.text.ext.values()) file.resourceOf(section);
    await files.together(async () => {
      await files.move(from, to);
      for (const ending of sidecars) await files.move(from + ending, to + ending);
      resources.moved(map, new Map(rewrites.map(({ path, text }) => [path, text])));
      editor.scenes.moved(map);
      editor.documents.moved(map);
      for (const { path, before, text } of rewrites) {
        if (!(await files.replace(path, text).catch((error: unknown) => editor.report(error)))) {
          const message = `${path} could not be rewritten, and still refers to ${from}. Change that to ${to}.`;
          editor.output.add({ level: "error", text: message });
          continue;
        }
        for (const scene of editor.scenes.all)
          if (scene.path === path && scene.savedText === before) scene.savedText = text;
      }
      const rewritten = new Set(rewrites.map(({ path }) => path));
      for (const entry of files.entries)
        if (isWithin(entry.path, to) || rewritten.has(entry.path)) editor.scenes.onlyMoved.add(entry);
      await editor.scripts.prepare([...scripts.map(map), ...rewritten]);
    });
    if (scripts.length) editor.scripts.reload([...scripts, ...scripts.map(map)]);
    editor.scenes.changed.notify();
  });
}
