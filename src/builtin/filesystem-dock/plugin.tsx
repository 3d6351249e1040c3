import { EditorPlugin, ReactControl } from "../../editor/api";
import { DockedControl } from "../../editor/contributions/docks";
import { currentEditor } from "../../editor/current-editor";
import { ROOT } from "../../project/paths";
import { DockState } from "./dock-state";
import { FileActions } from "./file-actions";
import { fileCommands } from "./file-commands";
import { whyClosed } from "../../shell/shared/file-names";
import { FileSystemDock } from "./filesystem-dock";
import { newTextFile } from "./new-file-actions";

/** The dock that shows the project's files, and makes, moves and deletes them. */
export class FileSystemDockPlugin extends EditorPlugin {
  _enterTree(): void {
    const [editor, state] = [currentEditor(), new DockState()];
    const { fileSelection } = editor;
    const actions = new FileActions(editor, state);
    this.onExit(state.store.subscribe(({ selected }) => fileSelection.select(selected)));
    this.onExit(
      fileSelection.changed.add((reveals) => {
        if (!reveals) return;
        state.reveal(fileSelection.paths);
        DockedControl.of(dock).show();
      }),
    );
    const dock = new ReactControl(<FileSystemDock actions={actions} />);
    dock.name = "FileSystem";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_BR, dock);
    for (const command of fileCommands(actions, () => fileSelection.paths)) this.addCommand(command);
    this.addCommand({
      id: "file.newText",
      label: "New Text File…",
      async run() {
        const selected = actions.folderAt(fileSelection.paths[0]);
        const path = await newTextFile(editor, whyClosed(editor.project.files, selected) ? ROOT : selected);
        if (path) await editor.documents.show(path);
      },
    });
  }
}
