import "../project/godot3/on-demand";
import { type Conversion, conversionOf, isOlder } from "../project/older-files";
import { SETTINGS_PATH } from "../project/settings";
import type { Editor } from "./editor";

function conversionsOf({ project: { files } }: Editor, paths: readonly string[]): Conversion[] {
  return paths.flatMap((path) => conversionOf({ path, text: files.text(path) ?? "" }, files) ?? []);
}

/** Asks before Godot 3 files among `paths` are written in today's format. True if there are none. */
export async function mayConvert(editor: Editor, paths: readonly string[]): Promise<boolean> {
  const conversions = conversionsOf(editor, paths);
  return !conversions.length || editor.host.prompts.confirmConversion(conversions);
}

/** The project's own files that are still Godot 3's. */
export function olderFilesOf({ project: { files } }: Editor): string[] {
  return files.entries
    .filter(({ path, text, editorWide }) => !editorWide && isOlder(path, text) && !files.isIgnored(path))
    .filter(({ path }) => !path.endsWith("/project.godot") || path === SETTINGS_PATH)
    .map(({ path }) => path)
    .sort();
}

/** Converts all of the project's Godot 3 files, after one question. Unsaved edits stay unsaved. */
export async function convertProject(editor: Editor): Promise<void> {
  const { files } = editor.project;
  if (!(await mayConvert(editor, olderFilesOf(editor)))) return;
  // A file may have changed while the question was open.
  const conversions = conversionsOf(editor, olderFilesOf(editor));
  await editor.track(() =>
    files.together(async () => {
      for (const { path, text } of conversions) {
        const before = files.text(path);
        if (!(await files.replace(path, text)))
          throw new Error(`${path} changed on disk. Convert again, to take that in.`);
        // What is open was built from this very text.
        editor.scenes.onlyMoved.add(files.entry(path)!);
        for (const scene of editor.scenes.all)
          if (scene.path === path && scene.savedText === before) scene.savedText = text;
      }
    }),
  );
  for (const { message, ...at } of conversions.flatMap(({ notes }) => notes))
    editor.output.add({ level: "warning", text: message, trace: [at] });
  editor.output.add({ level: "info", text: `Converted to Godot 4's format: ${conversions.length} files.` });
}
