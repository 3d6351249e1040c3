import { readDocument } from "../format/document";
import { FileError } from "../format/problem";
import { isCheckable } from "../project/check";
import { misspellingsIn } from "../project/misspellings";
import { SETTINGS_PATH } from "../project/settings";
import { olderFilesOf } from "./convert-files";
import type { Editor } from "./editor";

/** Warns in Output of the paths in some files that are in the wrong letter case. */
export function reportMisspellings({ project: { files }, output }: Editor, paths: readonly string[]): void {
  for (const path of paths.filter(isCheckable)) {
    try {
      for (const { message, ...at } of misspellingsIn(readDocument(files.source(path)), files))
        output.add({ level: "warning", text: message, trace: [at] });
    } catch (error) {
      // Whatever needs a broken file reports it.
      if (!(error instanceof FileError)) throw error;
    }
  }
}

/** Says what the user should know of a project's files when it opens. */
export function reportProjectFiles(editor: Editor): void {
  const manifests = editor.project.files.entries.filter(
    (it) => !it.editorWide && it.path.endsWith("/plugin.cfg"),
  );
  reportMisspellings(editor, [SETTINGS_PATH, ...manifests.map(({ path }) => path)]);
  if (!editor.host.hasWindow || !olderFilesOf(editor).length) return;
  const text =
    "This project has Godot 3 files. They open as they are, and saving one asks to convert it. Project › Convert Godot 3 Files converts them all.";
  editor.output.add({ level: "info", text });
}
