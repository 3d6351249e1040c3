import type { Starter } from "../starter";

export const customType: Starter = {
  label: "Custom Type",
  summary: "A new kind of node in Create New Node, with a property of its own.",
  script: ({ className }) => `import { preload, type Texture2D, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import ${className}Node from "./custom_node";

@tool
export default class ${className}Plugin extends EditorPlugin {
  // There is no _exitTree: the type leaves the dialog when the plugin stops, and its nodes keep their data.
  _enterTree(): void {
    this.addCustomType("${className}Node", "Node3D", ${className}Node, preload<Texture2D>("./icon.svg"));
  }
}
`,
  test: ({ className }) => `import { expect, test } from "pozzo/test";
import type ${className}Node from "./custom_node";

// To run this: pozzo test, and then the path of this folder.
test("the node can be added, and its speed is saved with the scene", async (editor) => {
  const node = await editor.add<${className}Node>("${className}Node");
  await editor.edit(() => (node.turnSpeed = 45));
  expect(await editor.save()).toContain("turn_speed = 45.0");
});
`,
  files: {
    "custom_node.ts": ({ className }) => `import { degToRad, exportRange, type float, Node3D } from "pozzo";

/** Turns while the game runs. With @tool above the class, it would turn in the editor too. */
export default class ${className}Node extends Node3D {
  /** Degrees a second. An exported property shows in the Inspector, and is saved with the scene. */
  @exportRange(-360, 360) turnSpeed: float = 90;

  _process(delta: float): void {
    this.rotateY(degToRad(this.turnSpeed) * delta);
  }
}
`,
    "icon.svg": () => `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" viewBox="0 0 16 16">
  <path d="M8 2l6 6-6 6-6-6z" fill="none" stroke="#f07878" stroke-width="2" stroke-linejoin="round"/>
</svg>
`,
  },
};
