import fs from "node:fs";
import path from "node:path";
import { expect, test } from "./fixtures";

const LEVEL = `[gd_scene format=3]

[ext_resource type="Script" path="res://spin.ts" id="spin"]

[node name="Level" type="Node3D"]

[node name="Fan" type="Node3D" parent="."]
script = ExtResource("spin")
speed = 7.0

[node name="BigMoon" type="MeshInstance3D" parent="."]
`;
const SPIN = `import { exportVar, type float, Node3D } from "pozzo";
export default class Spin extends Node3D {
  @exportVar speed: float = 1;
}
`;
const ORBIT = `// meta-description: Circles <b>its</b> parent
// meta-default: true
import { _BASE_ } from "_BINDINGS_NAMESPACE_";
export default class _CLASS_ extends _BASE_ {
    orbit = true;
}
`;

test.beforeEach(({ project }) => {
  project.write("level.tscn", LEVEL);
  project.write("spin.ts", SPIN);
});

test("attaches a script made from a template, in one undo step", async ({ page, project, openEditor }) => {
  project.write("script_templates/Node3D/slow_orbit.ts", ORBIT);
  project.write("script_templates/node/lost.ts", "");
  const editor = await openEditor({ scene: "level.tscn" });
  const dialog = page.getByRole("dialog", { name: "Attach Script" });
  const mark = editor.row("BigMoon").getByRole("button", { name: /^Script: / });
  await editor.select("BigMoon");
  await page.getByRole("button", { name: "Attach Script" }).click();
  await expect(dialog.getByRole("combobox", { name: "Template" })).toHaveText("Node3D: Slow Orbit (project)");
  await expect(dialog).toContainText("Circles <b>its</b> parent");
  await expect(dialog).toContainText("Rename its folder to Node");
  await page.keyboard.type("luna");
  await expect(dialog.getByRole("region", { name: "Preview" })).toContainText(
    "class Luna extends MeshInstance3D",
  );
  await page.keyboard.press("Enter");
  await expect(mark).toHaveAccessibleName("Script: res://luna.ts");
  expect(project.read("luna.ts")).toContain("\n  orbit = true;");
  await expect(page.getByRole("textbox", { name: "res://luna.ts" })).toBeFocused();
  await editor.select("Fan");
  await expect(editor.tab("Script")).toHaveAttribute("aria-selected", "true");
  await editor.select("BigMoon");
  await editor.command("edit.undo");
  await expect(mark).toBeHidden();

  await page.getByRole("button", { name: "Attach Script" }).click();
  await page.keyboard.type("spin");
  await dialog.getByRole("button", { name: "Load" }).click();
  await expect(mark).toHaveAccessibleName("Script: res://spin.ts");
  expect(project.read("spin.ts")).toBe(SPIN);
  await page.getByRole("button", { name: "Detach Script" }).click();
  await expect(mark).toBeHidden();
});

test("the inspector's Script field opens a script, and makes one", async ({ page, project, openEditor }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  const field = page
    .getByRole("region", { name: "Inspector" })
    .getByRole("button", { name: "Script", exact: true });
  await editor.select("Fan");
  await field.click();
  await expect(page.getByRole("textbox", { name: "res://spin.ts" })).toBeFocused();
  await editor.select("BigMoon");
  await field.click();
  await page.getByRole("menuitem", { name: "New Script…" }).click();
  await page.getByRole("button", { name: "Create", exact: true }).click();
  await expect(page.getByRole("textbox", { name: "res://big_moon.ts" })).toBeFocused();
  await expect(
    editor.row("BigMoon").getByRole("button", { name: "Script: res://big_moon.ts" }),
  ).toBeVisible();
  expect(project.read("big_moon.ts")).toContain("class BigMoon extends MeshInstance3D");
});

test("extends a node's script, and keeps its values", async ({ page, project, openEditor }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  await editor.row("Fan").getByText("Fan").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Extend Script…" }).click();
  await page.getByRole("button", { name: "Create", exact: true }).click();
  await expect(
    editor.row("Fan").getByRole("button", { name: "Script: res://spin_extended.ts" }),
  ).toBeVisible();
  expect(project.read("spin_extended.ts")).toBe(
    'import Spin from "./spin";\n\nexport default class SpinExtended extends Spin {}\n',
  );
  expect(await editor.get("Fan", "speed")).toBe(7);
  await editor.command("edit.undo");
  await expect(editor.row("Fan").getByRole("button", { name: "Script: res://spin.ts" })).toBeVisible();
  expect(await editor.get("Fan", "speed")).toBe(7);
});

test("offers a template put in the settings folder, and remembers it", async ({
  page,
  project,
  openEditor,
}) => {
  const editor = await openEditor();
  await editor.menu("Editor", "Open Settings Folder");
  const folder = path.join(
    await page.getByRole("textbox", { name: "Path" }).inputValue(),
    "script_templates",
  );
  await page.getByRole("button", { name: "OK" }).click();
  fs.mkdirSync(path.join(folder, "Object"));
  fs.writeFileSync(path.join(folder, "Object/mine.ts"), ORBIT);

  const dialog = page.getByRole("dialog", { name: "Create Script" });
  const template = dialog.getByRole("combobox", { name: "Template" });
  await editor.command("script.new");
  await page.keyboard.type("spin");
  await expect(dialog.getByRole("alert")).toContainText("res://spin.ts already exists");
  await page.keyboard.type("_job");
  await dialog.getByRole("button", { name: "Choose a Class" }).click();
  await page.getByRole("searchbox", { name: "Search", exact: true }).fill("EditorScript");
  await page.keyboard.press("Enter");
  await template.click();
  await page.getByRole("option", { name: "Object: Mine (your settings folder)" }).click();
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(dialog).toBeHidden();
  expect(project.read("spin_job.ts")).toContain('import { EditorScript } from "pozzo/editor";');

  await editor.command("script.new");
  await expect(template).toHaveText("Node: Default (built-in)");
  await dialog.getByRole("textbox", { name: "Base Class" }).fill("EditorScript");
  await expect(template).toHaveText(/Mine/);
});
