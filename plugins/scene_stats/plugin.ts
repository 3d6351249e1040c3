import { type Control, type PackedScene, preload, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";

@tool
export default class SceneStatsPlugin extends EditorPlugin {
  // There is no _exitTree: the editor removes the dock when the plugin is switched off.
  _enterTree(): void {
    const dock = preload<PackedScene>("./dock.tscn").instantiate<Control>();
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
  }
}
