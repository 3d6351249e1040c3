import { ItemList, type Node, signal, tool } from "pozzo";

@tool
export default class MembersDock extends ItemList {
  readonly memberChosen = signal<[node: Node]>();
  private members: Node[] = [];

  constructor() {
    super();
    this.name = "Members";
    this.itemSelected.connect((index) => {
      if (this.members[index].isInsideTree()) this.memberChosen.emit(this.members[index]);
    });
  }

  showMembers(members: Node[]): void {
    this.members = members;
    this.clear();
    for (const node of members) this.addItem(node.name, this.getThemeIcon(node.getClass(), "EditorIcons"));
  }
}
