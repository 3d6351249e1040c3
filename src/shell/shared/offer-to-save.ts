import type { Editor } from "../../editor/editor";
import { confirm } from "../../ui";

/** The words of the question. */
export interface SaveOffer {
  readonly title: string;
  readonly message: string;
  /** What follows, as a button says it: "Export". */
  readonly verb: string;
}

/** Whether a scene, a resource or a script differs from its file. */
export function hasUnsavedWork({ scenes, project, documents }: Editor): boolean {
  return (
    scenes.all.some(({ isUnsaved }) => isUnsaved) ||
    !!project.resources.unsaved().length ||
    !!documents.unsaved.length
  );
}

/** Asks whether to save first, if anything is unsaved. False if what follows is called off. */
export async function offerToSave(editor: Editor, { title, message, verb }: SaveOffer): Promise<boolean> {
  if (!hasUnsavedWork(editor)) return true;
  const answer = await confirm({
    title,
    message,
    choices: [
      { id: "saved", label: `${verb} Without Saving` },
      { id: "save", label: `Save and ${verb}`, variant: "primary" },
    ],
  });
  if (answer !== "save") return !!answer;
  if (!(await editor.documents.saveAll())) return false;
  await editor.scenes.saveAll();
  // The user may have called off the save of a scene that has no file yet.
  return !editor.scenes.all.some(({ isUnsaved, root }) => isUnsaved && root);
}
