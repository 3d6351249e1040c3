import { Button, Label, type Node, tool } from "pozzo";
import { EditorDock, EditorInterface, EditorPlugin } from "pozzo/editor";

@tool
export default class DocksPlugin extends EditorPlugin {
  _enterTree(): void {
    const sceneName = new Label();
    const dock = new EditorDock();
    dock.title = "Now Editing";
    dock.defaultSlot = EditorDock.DOCK_SLOT_LEFT_BR;
    dock.addChild(sceneName);
    this.addDock(dock);

    const show = (root: Node | null) => (sceneName.text = `Root: ${root?.name ?? "none"}`);
    show(EditorInterface.getEditedSceneRoot());
    this.sceneChanged.connect(show);

    const saves = new Label();
    saves.text = "Nothing saved yet.";
    this.addControlToBottomPanel(saves, "Saves");
    this.sceneSaved.connect((path) => (saves.text = `Saved ${path}`));

    const button = new Button();
    button.text = "Show both";
    button.pressed.connect(() => {
      dock.makeVisible();
      this.makeBottomPanelItemVisible(saves);
    });
    this.addControlToContainer(EditorPlugin.CONTAINER_TOOLBAR, button);
  }
}
