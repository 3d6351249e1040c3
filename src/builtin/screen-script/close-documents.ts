import type { Editor } from "../../editor/editor";
import type { OpenDocument } from "../../editor/scripts/open-document";
import { confirm } from "../../ui";

/** Closes open files, asking about each that has unsaved edits. Cancel leaves the rest open. */
export async function closeDocuments({ documents }: Editor, closing: readonly OpenDocument[]): Promise<void> {
  for (const opened of closing) {
    if (opened.isUnsaved) {
      const answer = await confirm({
        title: "Save before closing?",
        message: `${opened.path} has unsaved changes.`,
        choices: [
          { id: "discard", label: "Don't Save", variant: "danger" },
          { id: "save", label: "Save & Close", variant: "primary" },
        ],
      });
      if (!answer || (answer === "save" && !(await documents.save(opened)))) return;
    }
    documents.close(opened);
  }
}
