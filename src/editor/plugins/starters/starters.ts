/** What a starter's code is filled in with. */
export interface StarterNames {
  /** The plugin's name as a string literal, quotes and all. */
  readonly title: string;
  /** An identifier made from that name. */
  readonly className: string;
}

/** A small working plugin to begin from. */
export interface Starter {
  readonly label: string;
  /** What the user gets, and where to find it. */
  readonly summary: string;
  /** The plugin's script. */
  script(names: StarterNames): string;
  /** Its test, which `pozzo test` runs. */
  test(names: StarterNames): string;
  /** Its other files, by name. */
  readonly files?: Readonly<Record<string, (names: StarterNames) => string>>;
}

const empty: Starter = {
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

const dock: Starter = {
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

const mainScreen: Starter = {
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

const inspector: Starter = {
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

const customType: Starter = {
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

/** The starters that Create New Plugin offers, by id. */
export const STARTERS = { empty, dock, mainScreen, inspector, customType };

export type StarterId = keyof typeof STARTERS;
