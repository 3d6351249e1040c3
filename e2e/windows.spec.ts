import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Project, test } from "./fixtures";

const sceneOf = (name: string) => `[gd_scene format=3]\n\n[node name="${name}" type="Node3D"]\n`;

const PALETTE = `import { Button, Control, PopupMenu, tool, Vector2i, Window, print } from "pozzo";
import { EditorPlugin } from "pozzo/editor";

@tool
export default class extends EditorPlugin {
  _enterTree() {
    const [window, button, menu, more] = [new Window(), new Button(), new PopupMenu(), new PopupMenu()];
    Object.assign(window, { title: "Palette", position: new Vector2i(400, 200), size: new Vector2i(300, 200) });
    window.minSize = new Vector2i(200, 150);
    window.closeRequested.connect(() => window.hide());
    button.text = "Paint";
    button.setAnchorsPreset(Control.PRESET_FULL_RECT);
    button.pressed.connect(() => menu.popup());
    menu.addCheckItem("Snap");
    menu.addSubmenuNodeItem("Colours", more);
    more.addItem("Red", 10);
    more.addItem("Green", 11);
    more.idPressed.connect((id) => print("chose " + id));
    window.addChild(button);
    window.addChild(menu);
    this.addChild(window);
  }
}
`;

function enable(project: Project, folder: string): void {
  const enabled = `\n[editor_plugins]\n\nenabled=PackedStringArray("res://addons/${folder}/plugin.cfg")\n`;
  project.write("project.godot", project.read("project.godot") + enabled);
}

test("the guide's dialogs are modal, make one undo step, and go with their plugin", async ({
  project,
  openEditor,
}) => {
  project.copyFrom("docs/examples/dialogs", "addons/dialogs");
  enable(project, "dialogs");
  project.write("level.tscn", sceneOf("Level"));
  project.write("rooms/cave.tscn", sceneOf("Cave"));
  const editor = await openEditor({ scene: "level.tscn" });
  const { page } = editor;
  const tools = page.getByRole("button", { name: "Scene Tools" });
  const choose = (name: string) => tools.click().then(() => page.getByRole("menuitem", { name }).click());

  await choose("Rename Root…");
  const dialog = page.getByRole("dialog", { name: "Rename Root" });
  await expect(dialog.getByRole("textbox")).toBeFocused();
  await dialog.getByRole("textbox").fill("Hall");
  await dialog.getByRole("combobox", { name: "Letters" }).click();
  await expect(page.getByRole("listbox", { name: "Letters" })).toBeFocused();
  expect((await new AxeBuilder({ page }).include(".pz-window").analyze()).violations).toEqual([]);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(dialog.getByRole("combobox")).toHaveText("Capitals");
  for (const key of ["Control+Shift+p", "Tab", "Tab", "Tab"]) await page.keyboard.press(key);
  await expect(dialog.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(editor.row("HALL")).toBeVisible();
  await expect(tools).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(editor.row("Level")).toBeVisible();

  await choose("Open Scene…");
  await page.getByRole("option", { name: "rooms" }).dblclick();
  await page.getByRole("option", { name: "cave.tscn" }).dblclick();
  await expect(editor.row("Cave")).toBeVisible();

  await choose("Open Scene…");
  await expect(page.getByRole("dialog", { name: "Open a File" })).toBeVisible();
  await page.evaluate('pozzo.EditorInterface.setPluginEnabled("dialogs", false)');
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a window is moved, resized and closed, and its menu works by keyboard", async ({
  project,
  openEditor,
}) => {
  project.write("addons/palette/plugin.cfg", '[plugin]\n\nname="Palette"\nscript="plugin.ts"\n');
  project.write("addons/palette/plugin.ts", PALETTE);
  enable(project, "palette");
  const editor = await openEditor();
  const { page } = editor;
  const button = page.getByRole("dialog", { name: "Palette" }).getByRole("button", { name: "Paint" });
  const drag = async (x: number, y: number, toX: number, toY: number) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY);
    await page.mouse.up();
  };
  await drag(500, 180, 400, 0);
  await drag(601, 239, 650, 50);
  expect(await button.boundingBox()).toEqual({ x: 300, y: 38, width: 349, height: 150 });

  await button.click();
  await page.mouse.click(900, 500);
  await expect(page.getByRole("menu")).toHaveCount(0);
  for (const key of ["Enter", "c", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect.poll(editor.output).toContain("chose 11");
  await expect(button).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button).toHaveCount(0);
});
