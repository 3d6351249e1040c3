import type { Dispose } from "../../core/listeners";
import type { Editor } from "../editor";

/** When the project's templates folder moves, makes scripts of the old one's files, and no longer of the new one's. */
export function followTemplateFolder(editor: Editor): Dispose {
  const { files, settings } = editor.project;
  let folder = files.templateFolder;
  return settings.changed.add(() => {
    if (folder === files.templateFolder) return;
    folder = files.templateFolder;
    editor.track(() => editor.scripts.prepareAll()).catch((error: unknown) => editor.report(error));
  });
}
