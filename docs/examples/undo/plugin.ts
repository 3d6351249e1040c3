import { Node3D, tool, Vector3 } from "pozzo";
import { EditorInterface, EditorPlugin, UndoRedo } from "pozzo/editor";

@tool
export default class UndoPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addCommand({ id: "undo.raise", label: "Raise Node", shortcuts: ["Alt+U"], run: () => this.raise() });
  }

  raise(): void {
    const [node] = EditorInterface.getSelection().getSelectedNodes();
    if (!(node instanceof Node3D)) return;
    const history = this.getUndoRedo();
    history.createAction(`Raise ${node.name}`, UndoRedo.MERGE_ENDS);
    history.addDoProperty(node, "position", node.position.add(Vector3.UP));
    history.addUndoProperty(node, "position", node.position);
    history.commitAction();
  }
}
