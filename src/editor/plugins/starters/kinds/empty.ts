import type { Starter } from "../starter";

export const empty: Starter = {
  label: "Empty",
  summary: "A plugin that adds nothing yet.",
  script: ({ className }) => `import { tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";

// Saving any file in this folder reloads the plugin.
@tool
export default class ${className}Plugin extends EditorPlugin {
  _enterTree(): void {
    // Add docks, custom types and commands here.
  }

  _exitTree(): void {
    // The editor removes what you added. Undo anything else here.
  }
}
`,
  test: () => `import { expect, test } from "pozzo/test";

// To run this: pozzo test, and then the path of this folder.
test("it can be switched off and on with a scene open", async (editor) => {
  await editor.newScene();
  await editor.disable();
  await editor.enable();
  expect(editor.plugin().isInsideTree()).toBe(true);
});
`,
};
