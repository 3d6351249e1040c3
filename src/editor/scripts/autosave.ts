import type { Dispose } from "../../core/listeners";
import { messageOf } from "../../format/problem";
import type { Editor } from "../editor";
import { AUTOSAVE } from "../settings/built-in-settings";

const RETRY_SECONDS = 3;

/** Saves the edited text files once typing has paused, if the editor's settings ask for that. */
export function keepAutosaving(editor: Editor): Dispose {
  const { documents, settings } = editor;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastFault = "";
  const save = (): void => {
    // One that has changed on disk waits for the user's choice.
    for (const opened of documents.unsaved.filter(({ changedOnDisk }) => changedOnDisk === undefined))
      documents.save(opened).then(
        () => (lastFault = ""),
        (error: unknown) => {
          if (lastFault !== messageOf(error)) editor.report(error);
          lastFault = messageOf(error);
          saveLater(RETRY_SECONDS);
        },
      );
  };
  const saveLater = (atLeast = 0): void => {
    clearTimeout(timer);
    const seconds = Number(settings.get(AUTOSAVE));
    if (seconds && !editor.isClosed) timer = setTimeout(save, Math.max(seconds, atLeast) * 1000);
  };
  const stops = [
    documents.edited.add(() => saveLater()),
    documents.changed.add(() => saveLater()),
    () => clearTimeout(timer),
  ];
  return () => stops.forEach((stop) => stop());
}
