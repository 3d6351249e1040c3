import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { attempt } from "../../shell/shared/attempt";
import { askForScript } from "../../shell/shared/create-script/create-script-dialog";

/** The command that makes a script, in the folder that the FileSystem dock has selected. */
export class CreateScriptPlugin extends EditorPlugin {
  _enterTree(): void {
    const { documents, fileSelection } = currentEditor();
    const create = async (): Promise<void> => {
      const script = await askForScript({ folder: fileSelection.folder });
      if (script) await documents.show(script.path);
    };
    this.addCommand({ id: "script.new", label: "New Script…", run: () => void attempt(create) });
  }
}
