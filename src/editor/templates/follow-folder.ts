import type { Dispose } from "../../core/listeners";
import type { Editor } from "../editor";

/** When the project's templates folder moves, makes scripts of the old one's files, and no longer of the new one's. */
export function followTemplateFolder(editor: Editor): Dispose {
  const { files, settings } = editor.project;
  let folder = files.templateFolder;
  const { scripts } = editor;
  const refresh = async (): Promise<void> => {
    await scripts.prepareAll();
    // Some may have failed only for lying in the old folder.
    if (scripts.modules.failed.length) scripts.reload(scripts.modules.failed);
  };
  return settings.changed.add(() => {
    if (folder === files.templateFolder) return;
    folder = files.templateFolder;
    editor.track(refresh).catch((error: unknown) => editor.report(error));
  });
}
