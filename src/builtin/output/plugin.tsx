import { EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { OutputPanel } from "./output-panel";

/** The bottom panel that shows what scripts print, and what went wrong. */
export class OutputPlugin extends EditorPlugin {
  _enterTree(): void {
    const { output } = currentEditor();
    const panel = new ReactControl(<OutputPanel output={output} />);
    panel.name = "Output";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_BOTTOM, panel);
    this.addCommand({
      id: "output.clear",
      label: "Clear Output",
      shortcuts: ["Ctrl+Alt+K"],
      menu: { name: "Debug", order: 910 },
      run: () => output.clear(),
    });
  }
}
