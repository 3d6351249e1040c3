import { currentEditor } from "../../editor/current-editor";
import { runEditorScript } from "../../editor/editor-script";
import { attempt } from "./attempt";

/** Runs an `EditorScript` for the user, who is told if it cannot run or fails. */
export async function runScriptFile(path: string): Promise<void> {
  await attempt(() => runEditorScript(currentEditor(), path));
}
