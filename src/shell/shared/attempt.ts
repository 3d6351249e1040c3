import { currentEditor } from "../../editor/current-editor";
import { formatEntry } from "../../editor/output";
import { toast } from "../../ui";

/** Does something that the user asked for. If it fails, a toast says why and Output keeps it. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    const editor = currentEditor();
    const entry = editor.describe(error);
    editor.output.add(entry);
    toast(formatEntry(entry), "error");
    return undefined;
  }
}
