import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { folderOf, stemOf } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { askForScript } from "../../shell/shared/create-script/create-script-dialog";

/** The command that makes a script, in the folder that the FileSystem dock has selected. */
export class CreateScriptPlugin extends EditorPlugin {
  _enterTree(): void {
    const { documents, fileSelection } = currentEditor();
    const create = async ({ base, path }: { base?: string; path?: string }): Promise<void> => {
      const place = path ? { folder: folderOf(path), stem: stemOf(path) } : { folder: fileSelection.folder };
      const script = await askForScript({ ...place, base: base || undefined });
      if (script) await documents.show(script.path);
    };
    this.addCommand({
      id: "script.new",
      label: "New Script…",
      run: (options = {}) => void attempt(() => create(options)),
    });
  }
}
