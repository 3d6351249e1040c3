import { EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { DockState } from "./dock-state";
import { FileActions } from "./file-actions";
import { FileSystemDock } from "./filesystem-dock";

/** The dock that shows the project's files, and makes, moves and deletes them. */
export class FileSystemDockPlugin extends EditorPlugin {
  _enterTree(): void {
    const actions = new FileActions(currentEditor(), new DockState());
    const dock = new ReactControl(<FileSystemDock actions={actions} />);
    dock.name = "FileSystem";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_BR, dock);
  }
}
