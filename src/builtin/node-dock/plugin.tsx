import { EditorPlugin, ReactControl } from "../../editor/api";
import { DockedControl } from "../../editor/contributions/docks";
import { currentEditor } from "../../editor/current-editor";
import { OWNER } from "../../editor/plugins/plugin-owner";
import { DockState, TABS } from "./dock-state";
import { NodeDock } from "./node-dock";

/** The Node dock. The commands `nodeDock.signals` and `nodeDock.groups` bring one of its tabs to the front. */
export class NodeDockPlugin extends EditorPlugin {
  _enterTree(): void {
    const state = new DockState(currentEditor());
    this.onExit(state.follow());
    const control = Object.assign(new ReactControl(<NodeDock state={state} />), { name: "Node" });
    const dock = new DockedControl(this[OWNER], this.name, control, {
      slot: EditorPlugin.DOCK_SLOT_RIGHT_UL,
      key: control.name,
      look: () => ({ title: control.name }),
      shown: (isShown) => state.setShown(isShown),
    });
    dock.open();
    for (const { id, label } of TABS) {
      this.addCommand({
        id: `nodeDock.${id}`,
        label: `Node: Show ${label}`,
        run() {
          dock.show();
          state.setTab(id, true);
        },
      });
    }
  }
}
