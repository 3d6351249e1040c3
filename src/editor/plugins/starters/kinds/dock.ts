import type { Starter } from "../starter";

export const dock: Starter = {
  label: "Dock",
  summary: "A dock beside the Inspector that shows the selected nodes.",
  script: ({ className, title }) => `import { Button, Label, print, tool, VBoxContainer } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";

@tool
export default class ${className}Plugin extends EditorPlugin {
  summary!: Label;

  // There is no _exitTree: the editor removes the dock and the connections when the plugin stops.
  _enterTree(): void {
    const dock = new VBoxContainer();
    dock.name = ${title}; // The title of its tab.

    this.summary = new Label();
    dock.addChild(this.summary);

    const button = new Button();
    button.text = "Print Their Names";
    button.pressed.connect(this.printNames);
    dock.addChild(button);

    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
    EditorInterface.getSelection().selectionChanged.connect(this.refresh);
    this.refresh();
  }

  refresh(): void {
    this.summary.text = \`Selected nodes: \${EditorInterface.getSelection().getSelectedNodes().length}\`;
  }

  printNames(): void {
    const nodes = EditorInterface.getSelection().getSelectedNodes();
    print(nodes.map((node) => node.name).join(", ") || "Nothing is selected.");
  }
}
`,
  test: () => `import { expect, test } from "pozzo/test";

// To run this: pozzo test, and then the path of this folder.
test("the dock counts the selected nodes, and prints their names", async (editor) => {
  await editor.add("Marker3D");
  await editor.select(".", "Marker3D");
  expect(editor.texts()).toContain("Selected nodes: 2");
  await editor.press("Print Their Names");
  expect(editor.output()).toEqual(["Main, Marker3D"]);
});
`,
};
