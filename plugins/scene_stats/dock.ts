import { type Label, onready, tool, VBoxContainer } from "pozzo";
import { EditorInterface } from "pozzo/editor";

@tool
export default class StatsDock extends VBoxContainer {
  @onready("Report") report!: Label;

  _onCountPressed(): void {
    const root = EditorInterface.getEditedSceneRoot();
    const nodes = root ? [root, ...root.findChildren("*")] : [];
    const counts = new Map<string, number>();
    for (const node of nodes) counts.set(node.getClass(), (counts.get(node.getClass()) ?? 0) + 1);
    const lines = [...counts].sort((a, b) => b[1] - a[1]).map(([name, count]) => `${count} × ${name}`);
    this.report.text = [`Nodes: ${nodes.length}`, ...lines].join("\n");
  }
}
