import { lendPainter } from "../../backends/dom/lent-painters";
import { EditorPlugin, EditorResourcePicker, EditorSpinSlider, ReactControl } from "../../editor/api";
import { BuiltInEditors } from "./built-in-editors";
import { paintResourcePicker } from "./controls/resource-picker-painter";
import { paintSpinSlider } from "./controls/spin-slider-painter";
import { Inspector } from "./inspector";

/** The dock that shows and edits the properties of the selected nodes, or of an opened resource. */
export class InspectorPlugin extends EditorPlugin {
  _enterTree(): void {
    this.onExit(lendPainter(EditorSpinSlider, paintSpinSlider));
    this.onExit(lendPainter(EditorResourcePicker, paintResourcePicker));
    this.addInspectorPlugin(new BuiltInEditors());
    const dock = new ReactControl(<Inspector />);
    dock.name = "Inspector";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_UL, dock);
  }
}
