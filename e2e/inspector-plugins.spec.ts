import { expect, type Project, test } from "./fixtures";

interface Parent {
  getChild(index: number): Parent;
}

declare const pozzo: {
  EditorInterface: {
    setPluginEnabled(name: string, isOn: boolean): Promise<void>;
    reloadSceneFromPath(path: string): void;
    getInspector(): Parent;
  };
};

const LEVEL = `[gd_scene format=3]

[ext_resource type="Script" path="res://mob.ts" id="1"]

[node name="Level" type="Node"]

[node name="Mob" type="Node" parent="."]
script = ExtResource("1")
health = 7

[node name="Boss" type="Node" parent="."]
script = ExtResource("1")
health = 90
`;

const MOB = `import { exportRange, exportVar, type float, type int, Node } from "pozzo";
import Item from "./addons/items/item";
export default class Mob extends Node {
  @exportRange(1, 100) health: int = 10;
  @exportRange(200, 205) gold: int = 0;
  @exportVar speed: float = 1;
  @exportVar title: string = "";
  @exportVar loot: Item | null = null;
}
`;

const ITEMS = `import { Button, type GodotObject, Label, LineEdit, preload, print, tool, VBoxContainer } from "pozzo";
import { EditorInspectorPlugin, EditorPlugin, EditorProperty } from "pozzo/editor";
import { EditorResourcePicker, EditorSpinSlider } from "pozzo/editor";
import Item from "./item";
import Sword from "./sword";

class TitleEditor extends EditorProperty {
  line = new LineEdit();
  constructor() {
    super();
    this.checkable = true;
    this.propertyChecked.connect((name, isOn) => print(name, " ", isOn));
    this.line.placeholderText = "A title";
    this.addChild(this.line);
    this.setBottomEditor(this.line);
    this.line.textChanged.connect((text) => this.emitChanged("title", text, "", true));
  }
  updateProperty() {
    this.line.text = this.getEditedObject().get("title");
  }
}

class Inspector extends EditorInspectorPlugin {
  canHandle(object: GodotObject) {
    return !!object.getScript();
  }
  parseBegin(object: GodotObject) {
    if (object instanceof Item) this.addCustomControl(Object.assign(new Label(), { text: "An item" }));
  }
  parseProperty(_object: GodotObject, _type: number, name: string) {
    if (name === "title") this.addCustomPropertyEditor(name, new TitleEditor());
    return name === "title";
  }
  parseEnd() {
    this.addCustomControl(Object.assign(new Button(), { text: "The end" }));
  }
}

@tool
export default class Items extends EditorPlugin {
  _enterTree() {
    this.addCustomType("Item", "Resource", Item, preload("./icon.svg"));
    this.addCustomType("Sword", "Item", Sword, preload("./icon.svg"));
    this.addInspectorPlugin(new Inspector());
    const dock = Object.assign(new VBoxContainer(), { name: "Forge" });
    const picker = Object.assign(new EditorResourcePicker(), { baseType: "Item", tooltipText: "Blank" });
    picker.resourceChanged.connect((it) => print("picked " + (it instanceof Sword)));
    picker.resourceSelected.connect((_, inspect) => print("selected " + inspect));
    const heat = Object.assign(new EditorSpinSlider(), { label: "Heat", suffix: "°" });
    heat.valueChanged.connect((value) => print("heat " + value));
    dock.addChild(picker);
    dock.addChild(heat);
    this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_UL, dock);
  }
}
`;

function writeProject(project: Project, plugin: string): void {
  const enabled = `[editor_plugins]\n\nenabled=PackedStringArray("res://addons/${plugin}/plugin.cfg")\n`;
  project.write("project.godot", `config_version=5\n\n${enabled}`);
  project.write("level.tscn", LEVEL);
  project.write("mob.ts", MOB);
  project.write("addons/items/plugin.cfg", '[plugin]\n\nname="Items"\nscript="plugin.ts"\n');
  project.write("addons/items/plugin.ts", ITEMS);
  project.write(
    "addons/items/icon.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle cx="8" cy="8" r="6" fill="gold"/></svg>',
  );
  project.write(
    "addons/items/item.ts",
    `import { exportVar, type int, Resource } from "pozzo";
    export default class Item extends Resource { @exportVar price: int = 1; }`,
  );
  project.write(
    "addons/items/sword.ts",
    `import Item from "./item"; export default class Sword extends Item {}`,
  );
}

test("Random Int rolls, drags as one step, edits several nodes, and goes", async ({
  project,
  openEditor,
}) => {
  writeProject(project, "random_int");
  const editor = await openEditor({ scene: "level.tscn" });
  const { page, inspector } = editor;
  await editor.select("Mob");
  const health = inspector.getByRole("spinbutton", { name: "Health" });
  await expect(health).toHaveValue("7");
  await inspector.getByRole("button", { name: "Roll" }).last().click();
  await editor.idle();
  const gold = String(await editor.get("Mob", "gold"));
  expect(gold).toMatch(/^20[0-5]$/);
  await expect(inspector.getByRole("spinbutton", { name: "Gold" })).toHaveValue(gold);

  await health.fill("3 * 4");
  await health.press("Enter");
  await editor.idle();
  await expect(health).toBeFocused();
  await health.blur();
  const box = (await health.boundingBox())!;
  await page.mouse.move(box.x + 5, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x + 65, box.y + 10, { steps: 4 });
  await page.mouse.up();
  await expect(health).toHaveValue("42");
  await editor.command("edit.undo");
  await expect(health).toHaveValue("12");

  await editor.row("Boss").click({ modifiers: ["Control"] });
  await expect(health).toHaveAttribute("aria-valuetext", "Mixed");
  await health.fill("12");
  await health.press("Enter");
  expect(await editor.get("Boss", "health")).toBe(12);
  await expect(health).toHaveValue("12");
  await inspector.getByRole("button", { name: "Revert Health" }).click();
  await expect(health).toHaveValue("10");

  await page.evaluate(() => pozzo.EditorInterface.setPluginEnabled("random_int", false));
  await expect(inspector.getByRole("button", { name: "Roll" })).toHaveCount(0);
  await expect(health).toHaveValue("10");
});

test("custom resources are made, parsed in place, saved and loaded", async ({ project, openEditor }) => {
  writeProject(project, "items");
  const editor = await openEditor({ scene: "level.tscn" });
  const { page, inspector } = editor;
  await editor.select("Mob");
  const loot = inspector.getByRole("button", { name: "Loot", exact: true });
  await loot.click();
  await expect(page.getByRole("menuitem", { name: /^New/ })).toHaveText(["New Item", "New Sword"]);
  await page.getByRole("menuitem", { name: "New Sword" }).click();
  await expect(inspector.getByText("An item")).toBeVisible();
  await inspector.getByRole("spinbutton", { name: "Price" }).fill("30");
  await page.keyboard.press("Enter");

  await editor.command("scene.save");
  expect(project.read("level.tscn")).toMatch(/\[sub_resource type="Resource".*\nscript = .*\nprice = 30/);
  await page.evaluate(() => pozzo.EditorInterface.reloadSceneFromPath("res://level.tscn"));
  await editor.idle();
  await editor.select("Mob");
  await expect(loot).toHaveText("Sword");
  await expect(loot.locator("img")).toBeVisible();

  await page.getByRole("button", { name: "Blank", exact: true }).click();
  await page.getByRole("menuitem", { name: "New Sword" }).click();
  await page.getByRole("button", { name: "Blank", exact: true }).click();
  await page.getByRole("spinbutton", { name: "Heat" }).press("ArrowUp");
  await editor.idle();
  expect(await editor.output()).toMatch(/picked true[^]*selected false[^]*heat 1/);
});

test("typing in a plugin's editor keeps the caret, and is one step", async ({ project, openEditor }) => {
  writeProject(project, "items");
  const editor = await openEditor({ scene: "level.tscn" });
  const { page, inspector } = editor;
  await editor.select("Mob");
  const title = inspector.getByPlaceholder("A title");
  await title.pressSequentially("Ogr");
  await title.press("Home");
  await page.keyboard.type("An ");
  expect(await editor.get("Mob", "title")).toBe("An Ogr");
  await editor.command("edit.undo");
  await expect(title).toHaveValue("");
  await inspector.getByRole("checkbox", { name: "Enable Title" }).click();
  await editor.idle();
  expect(await editor.output()).toContain("title true");
});

test("a plugin's editors are collected once it is off", async ({ project, openEditor }) => {
  writeProject(project, "random_int");
  const editor = await openEditor({ scene: "level.tscn" });
  const { page, inspector } = editor;
  await editor.select("Mob");
  await inspector.getByRole("button", { name: "Roll" }).first().click();
  await inspector.getByRole("spinbutton", { name: "Gold" }).press("ArrowUp");
  const editorClass = await page.evaluateHandle(
    () => new WeakRef(pozzo.EditorInterface.getInspector().getChild(0).getChild(0).constructor),
  );
  await page.evaluate(() => pozzo.EditorInterface.setPluginEnabled("random_int", false));
  await editor.idle();
  const isAlive = () => page.requestGC().then(() => editorClass.evaluate((it) => !!it.deref()));
  await expect.poll(isAlive).toBe(false);
});
