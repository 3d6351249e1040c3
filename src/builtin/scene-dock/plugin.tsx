import { EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { perform, statusOf } from "./action";
import { createActions } from "./actions";
import { DockState } from "./dock-state";
import { SceneDock } from "./scene-dock";

/** The Scene dock, and a `node.…` command for each thing that it does. */
export class SceneDockPlugin extends EditorPlugin {
  _enterTree(): void {
    const state = new DockState(currentEditor());
    const actions = createActions(state);
    this.onExit(state.follow());
    const control = new ReactControl(<SceneDock state={state} actions={actions} />);
    control.name = "Scene";
    this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_UR, control);
    for (const action of actions.flat()) {
      this.addCommand({
        id: `node.${action.id}`,
        label: `Node: ${action.label}`,
        shortcuts: action.shortcut ? [action.shortcut] : [],
        panel: action.isLocal ? "the Scene dock" : undefined,
        isEnabled: () => statusOf(state, action).applies,
        run: () => perform(state, action),
      });
    }
  }
}
