import type { Dispose } from "../../core/listeners";
import type { Editor } from "../editor";
import { AUTOSAVE } from "../settings/built-in-settings";

/** Saves the edited text files once typing has paused, if the editor's settings ask for that. */
export function keepAutosaving(editor: Editor): Dispose {
  const { documents, settings } = editor;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    // One that has changed on disk waits for the user's choice.
    for (const opened of documents.unsaved.filter(({ changedOnDisk }) => changedOnDisk === undefined))
      documents.save(opened).catch((error: unknown) => editor.report(error));
  };
  const stop = documents.edited.add(() => {
    clearTimeout(timer);
    const seconds = Number(settings.get(AUTOSAVE));
    if (seconds) timer = setTimeout(save, seconds * 1000);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
