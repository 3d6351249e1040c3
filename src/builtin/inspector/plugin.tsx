import { EditorPlugin, ReactControl } from "../../editor/api";
import { Inspector } from "./inspector";

/** The dock that shows and edits the properties of the selected nodes, or of an opened resource. */
export class InspectorPlugin extends EditorPlugin {
  _enterTree(): void {
    const dock = new ReactControl(<Inspector />);
    dock.name = "Inspector";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_UL, dock);
  }
}
