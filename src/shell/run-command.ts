import { executeCommand } from "../editor/commands";
import type { Editor } from "../editor/editor";
import { attempt } from "./shared/attempt";

/** Runs a command for the user, who is told if it fails. */
export function runCommand(editor: Editor, id: string): Promise<void> {
  return attempt(() => executeCommand(editor, id));
}
