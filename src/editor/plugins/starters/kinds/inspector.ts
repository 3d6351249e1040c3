import type { Starter } from "../starter";

export const inspector: Starter = {
  label: "Inspector",
  summary: "A button at the top of the Inspector for every Node3D.",
  script: ({ className }) => `import { tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import ${className}Inspector from "./inspector";

@tool
export default class ${className}Plugin extends EditorPlugin {
  // There is no _exitTree: the editor removes the inspector plugin when this one stops.
  _enterTree(): void {
    this.addInspectorPlugin(new ${className}Inspector());
  }
}
`,
  test: () => `import { type Node3D, Vector3 } from "pozzo";
import { expect, test } from "pozzo/test";

// To run this: pozzo test, and then the path of this folder.
test("the button moves a node to the origin, which can be undone", async (editor) => {
  const node = await editor.add<Node3D>("Node3D");
  await editor.edit(() => (node.position = new Vector3(1, 2, 3)));
  await editor.press("Move to Origin");
  expect(node.position).toEqual(Vector3.ZERO);
  await editor.undo();
  expect(node.position).toEqual(new Vector3(1, 2, 3));
});
`,
  files: {
    "inspector.ts": ({
      className,
    }) => `import { Button, type GodotObject, Node3D, tool, Vector3 } from "pozzo";
import { EditorInspectorPlugin } from "pozzo/editor";

@tool
export default class ${className}Inspector extends EditorInspectorPlugin {
  /** Picks the objects that the _parse methods are called for. */
  _canHandle(object: GodotObject): boolean {
    return object instanceof Node3D;
  }

  /** Adds controls above the properties. _parseProperty can replace the editor of one. */
  _parseBegin(node: Node3D): void {
    const button = new Button();
    button.text = "Move to Origin";
    // What a button changes is one undo step.
    button.pressed.connect(() => (node.position = Vector3.ZERO));
    this.addCustomControl(button);
  }
}
`,
  },
};
