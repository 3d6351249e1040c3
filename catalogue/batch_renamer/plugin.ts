import { type Callable, type Node, tool, Vector2i } from "pozzo";
import { EditorContextMenuPlugin, EditorInterface, EditorPlugin } from "pozzo/editor";
import RenameDialog from "./rename_dialog";

const LABEL = "Batch Rename…";

class RenameMenu extends EditorContextMenuPlugin {
  constructor(private readonly open: Callable) {
    super();
  }

  _popupMenu(paths: string[]): void {
    const icon = EditorInterface.getBaseControl().getThemeIcon("Rename", "EditorIcons");
    if (paths.length) this.addContextMenuItem(LABEL, this.open, icon);
  }
}

@tool
export default class BatchRenamerPlugin extends EditorPlugin {
  /** Kept once it is made, so that the rules are still there the next time. */
  private dialog?: RenameDialog;

  _enterTree(): void {
    const run = (): void => this.open();
    const menu = { name: "Tools", order: 0 } as const;
    this.addCommand({ id: "batch_renamer.open", label: LABEL, shortcuts: ["Shift+F2"], menu, run });
    this.addContextMenuPlugin(EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE, new RenameMenu(run));
  }

  private open(): void {
    const root = EditorInterface.getEditedSceneRoot();
    const selection = EditorInterface.getSelection();
    const inTreeOrder: Node[] = root ? [root, ...root.findChildren("*", "", true, false)] : [];
    this.dialog ??= new RenameDialog();
    EditorInterface.popupDialogCentered(this.dialog, new Vector2i(580, 500));
    this.dialog.setNodes(inTreeOrder.filter((node) => selection.isSelected(node)));
  }
}
