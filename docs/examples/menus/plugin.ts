import { type Node, PopupMenu, print, tool } from "pozzo";
import { EditorContextMenuPlugin, EditorInterface, EditorPlugin } from "pozzo/editor";

const selected = () => EditorInterface.getSelection().getSelectedNodes();

function shout(nodes: Node[]): void {
  for (const node of nodes) node.name = node.name.toUpperCase();
}

class ShoutMenu extends EditorContextMenuPlugin {
  _popupMenu(paths: string[]): void {
    if (paths.length) this.addContextMenuItem("Shout Name", shout);
  }
}

@tool
export default class MenusPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addToolMenuItem("Shout Selected Names", () => shout(selected()));
    this.addContextMenuPlugin(EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE, new ShoutMenu());

    const groups = new PopupMenu();
    for (const group of ["enemies", "pickups"]) groups.addItem(group);
    groups.indexPressed.connect((index) => {
      for (const node of selected()) node.addToGroup(groups.getItemText(index), true);
    });
    this.addToolSubmenuItem("Add to Group", groups);

    this.addCommand({
      id: "menus.count",
      label: "Count Selected Nodes",
      shortcuts: ["Ctrl+Alt+C"],
      run: () => print(`Selected: ${selected().length}`),
    });
  }
}
