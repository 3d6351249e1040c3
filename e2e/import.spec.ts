import { expect, test } from "./fixtures";

const settings = (plugin: string) =>
  `config_version=5\n\n[editor_plugins]\n\nenabled=PackedStringArray("res://addons/${plugin}/plugin.cfg")\n`;

test("the Import dock reimports the selected file with new options, and goes with the last importer", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("project.godot", settings("palette_importer"));
  project.write("art/sea.gpl", "GIMP Palette\n255 0 0 Red\n0 0 255 Blue\n");
  const editor = await openEditor();
  const width = (name = "sea") =>
    page.evaluate((path) => pozzo.load(path).getWidth(), `res://art/${name}.gpl`);
  expect(await width()).toBe(16);
  await expect(editor.tab("Import")).toHaveAttribute("aria-selected", "false");

  await page.evaluate(() => pozzo.EditorInterface.selectFile("res://art/sea.gpl"));
  await expect(page.getByRole("treeitem", { name: "sea.gpl" })).toHaveAttribute("aria-selected", "true");
  await editor.tab("Import").click();
  await expect(page.getByRole("spinbutton", { name: "Columns" })).toBeVisible();
  await page.getByRole("button", { name: "Preset" }).click();
  await page.getByRole("menuitem", { name: "Lookup Strip" }).click();
  await expect(page.getByRole("spinbutton", { name: "Columns" })).toBeHidden();
  await page.getByRole("button", { name: "Reimport" }).click();
  await editor.idle();
  expect(await width()).toBe(2);
  expect(project.read("art/sea.gpl.import")).toContain("single_row=true");

  await page.evaluate(() => {
    const dock = pozzo.EditorInterface.getFileSystemDock();
    dock.filesMoved.connect((from: string, to: string) => pozzo.print(`${from} is now ${to}`));
  });
  await page.getByRole("treeitem", { name: "sea.gpl" }).click();
  await page.keyboard.press("F2");
  await page.keyboard.type("sky\n");
  await expect.poll(editor.output).toContain("res://art/sea.gpl is now res://art/sky.gpl");
  await editor.idle();

  await page.evaluate(() => pozzo.EditorInterface.setPluginEnabled("palette_importer", false));
  await expect(editor.tab("Import")).toBeHidden();
  await page.reload();
  await editor.idle();
  expect(await width("sky")).toBe(2);
});

test("a plugin's setting is edited in Project Settings, and its files reach the disk", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("project.godot", settings("file_list"));
  project.copyFrom("docs/examples/files", "addons/file_list");
  project.write("a.tscn", '[gd_scene format=3]\n\n[node name="A" type="Node"]\n');
  const editor = await openEditor();
  expect(project.read("lists/scenes.txt")).toBe("res://a.tscn\n");
  expect(await page.evaluate(() => pozzo.DirAccess.getFilesAt("user://"))).toEqual(["file_list.cfg"]);

  await editor.menu("Project", "Project Settings…");
  await page.getByRole("tab", { name: "General" }).click();
  await page.getByRole("textbox", { name: "Output" }).fill("res://all.txt");
  await page.keyboard.press("Tab");
  await editor.idle();
  expect(project.read("project.godot")).toContain('output="res://all.txt"');
  expect(project.read("all.txt")).toBe("res://a.tscn\n");
});
