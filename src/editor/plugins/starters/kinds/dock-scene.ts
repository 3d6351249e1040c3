import type { Starter } from "../starter";

export const dockScene: Starter = {
  label: "Dock from a Scene",
  summary: "A dock that you lay out in the 2D screen. Open dock.tscn in its folder.",
  script: ({ className, title }) => `import { type Control, type PackedScene, preload, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";

// Saving dock.tscn or a script in this folder reloads the plugin.
@tool
export default class ${className}Plugin extends EditorPlugin {
  _enterTree(): void {
    const dock = preload<PackedScene>("./dock.tscn").instantiate<Control>();
    dock.name = ${title}; // The title of its tab.
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
  }
}
`,
  test: () => `import { expect, test } from "pozzo/test";

// To run this: pozzo test, and then the path of this folder.
test("the button counts the scene's nodes", async (editor) => {
  await editor.add("Marker3D");
  await editor.press("Count Nodes");
  expect(editor.texts()).toContain("Nodes: 2");
});
`,
  files: {
    "dock.ts": ({ className }) => `import { type Label, tool, VBoxContainer } from "pozzo";
import { EditorInterface } from "pozzo/editor";

// Without @tool, this would run only in a game.
@tool
export default class ${className}Dock extends VBoxContainer {
  /** The Node dock connects a signal to a method like this one. */
  _onCountPressed(): void {
    const root = EditorInterface.getEditedSceneRoot();
    this.getNode<Label>("Result").text = \`Nodes: \${root ? root.findChildren("*").length + 1 : 0}\`;
  }
}
`,
    "dock.tscn": ({ folder }) => `[gd_scene format=3]

[ext_resource type="Script" path="${folder}/dock.ts" id="1_dock"]

[node name="Dock" type="VBoxContainer"]
offset_right = 240.0
offset_bottom = 160.0
script = ExtResource("1_dock")

[node name="Count" type="Button" parent="."]
layout_mode = 2
text = "Count Nodes"

[node name="Result" type="Label" parent="."]
layout_mode = 2
text = "Not counted yet"

[connection signal="pressed" from="Count" to="." method="_on_count_pressed"]
`,
  },
};
