import type { Starter } from "../starter";

export const mainScreen: Starter = {
  label: "Main Screen",
  summary: "A screen of its own, with a tab beside 2D and 3D.",
  script: ({ className, title }) => `import { Button, Control, print, tool, VBoxContainer } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";

@tool
export default class ${className}Plugin extends EditorPlugin {
  screen!: VBoxContainer;

  _enterTree(): void {
    this.screen = new VBoxContainer();
    this.screen.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;

    const button = new Button();
    button.text = "Say Hello";
    button.sizeFlagsHorizontal = Control.SIZE_SHRINK_CENTER;
    button.sizeFlagsVertical = Control.SIZE_EXPAND | Control.SIZE_SHRINK_CENTER;
    button.pressed.connect(() => print(\`Hello from \${this._getPluginName()}!\`));
    this.screen.addChild(button);

    EditorInterface.getEditorMainScreen().addChild(this.screen);
  }

  _exitTree(): void {
    this.screen.free();
  }

  _hasMainScreen(): boolean {
    return true;
  }

  /** The title of its tab. */
  _getPluginName(): string {
    return ${title};
  }

  /** All screens share one container, so each shows and hides its own control. */
  _makeVisible(visible: boolean): void {
    this.screen.visible = visible;
  }
}
`,
  test: ({ title }) => `import { expect, test } from "pozzo/test";

// To run this: pozzo test, and then the path of this folder.
test("the screen shows a button that says hello", async (editor) => {
  expect(editor.texts()).toEqual([]);
  await editor.showScreen(${title});
  await editor.press("Say Hello");
  expect(editor.output().join()).toMatch(/^Hello from/);
});
`,
};
