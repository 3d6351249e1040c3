import { Button, Control, HFlowContainer, Label, type Node, signal, tool, VBoxContainer } from "pozzo";
import { EditorInterface } from "pozzo/editor";

@tool
export default class GroupsScreen extends VBoxContainer {
  readonly groupChosen = signal<[members: Node[]]>();
  private readonly hint = new Label();
  private readonly buttons = new HFlowContainer();

  _ready(): void {
    this.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    this.addChild(this.hint);
    this.addChild(this.buttons);
  }

  refresh(): void {
    const root = EditorInterface.getEditedSceneRoot();
    const nodes = root ? [root, ...root.findChildren("*")] : [];
    const groups = [...new Set(nodes.flatMap((node) => node.getGroups()))].sort();
    this.hint.text = groups.length
      ? "Choose a group."
      : "No groups yet. Right-click a node, and pick Groups.";
    this.groupChosen.emit([]);
    for (const old of this.buttons.getChildren()) old.free();
    for (const group of groups) {
      const members = nodes.filter((node) => node.isInGroup(group));
      const button = new Button();
      button.text = `${group} (${members.length})`;
      button.pressed.connect(() => this.groupChosen.emit(members));
      this.buttons.addChild(button);
    }
  }
}
