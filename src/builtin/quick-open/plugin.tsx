import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { isScenePath } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { openFile } from "../../shell/shared/open-file";
import { showDialog } from "../../ui";
import { isScriptOrText, listFiles } from "./find-files";
import { QuickOpenDialog } from "./quick-open-dialog";

/** Opens a file by a few letters of its path. */
export class QuickOpenPlugin extends EditorPlugin {
  _enterTree(): void {
    const editor = currentEditor();
    const isAnyKind = (path: string): boolean =>
      isScriptOrText(path) || editor.project.resources.canLoad(path);
    const kinds = [
      ["any", "Quick Open", ["Ctrl+P", "Shift+Alt+O"], isAnyKind],
      ["scene", "Quick Open Scene", ["Ctrl+Shift+O"], isScenePath],
      ["script", "Quick Open Script", ["Ctrl+Alt+O"], isScriptOrText],
    ] as const;
    kinds.forEach(([id, title, shortcuts, accepts], at) => {
      const pickAndOpen = async (): Promise<void> => {
        const entries = listFiles(editor.project.files, accepts);
        const path = await showDialog<string>((close) => <QuickOpenDialog {...{ title, entries, close }} />);
        if (path) await openFile(editor, path);
      };
      this.addCommand({
        id: `quickOpen.${id}`,
        label: `${title}…`,
        shortcuts,
        menu: { name: "Scene", order: 30 + at },
        run: () => void attempt(pickAndOpen),
      });
    });
  }
}
