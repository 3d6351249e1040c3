import { expect, test } from "./fixtures";

const LEVEL = `[gd_scene format=3]

[node name="Level" type="Node3D"]

[node name="House" type="Node3D" parent="."]

[node name="Door" type="Node3D" parent="House"]

[node name="Tree" type="Node3D" parent="."]
`;

test("builds a scene from nothing with the keyboard", async ({ page, openEditor }) => {
  const editor = await openEditor();
  const rows = page.getByRole("tree", { name: "Scene", exact: true }).getByRole("treeitem");
  await page.getByRole("button", { name: "3D Scene" }).click();
  await expect(rows).toHaveText(["Node3D"]);

  await page.keyboard.press("Control+a");
  const dialog = page.getByRole("dialog", { name: "Create New Node" });
  await dialog.getByRole("searchbox").fill("omni");
  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
  await page.keyboard.press("F2");
  await page.keyboard.type("Lamp\n");
  await page.keyboard.press("Control+d");
  await page.keyboard.press("Control+ArrowUp");
  await expect(rows).toHaveText(["Node3D", "Lamp2", "Lamp"]);

  await page.keyboard.press("Control+x");
  await page.keyboard.press("Control+v");
  await expect(editor.row("Lamp2")).toHaveAttribute("aria-level", "3");
  await page.keyboard.press("Delete");
  await expect(rows).toHaveText(["Node3D", "Lamp"]);
  await page.keyboard.press("Control+z");
  await expect(editor.row("Lamp2")).toHaveAttribute("aria-selected", "true");
});

test("drags, hides, groups and saves a branch", async ({ page, project, openEditor }) => {
  project.write("level.tscn", LEVEL);
  const editor = await openEditor({ scene: "level.tscn" });
  await editor.row("Tree").dragTo(editor.row("House"));
  await editor.row("Door").getByRole("button", { name: "Hide" }).click();
  expect(await editor.get("House/Door", "visible")).toBe(false);

  await editor.row("Tree").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Groups…" }).click();
  await page.getByRole("textbox", { name: "New group" }).fill("plants");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("checkbox", { name: "plants" })).toBeChecked();

  await editor.row("House").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Save Branch as Scene…" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Save", exact: true }).click();
  await expect(editor.row("House").getByRole("button", { name: "Open res://house.tscn" })).toBeVisible();
  await editor.command("scene.save");
  expect(project.read("house.tscn")).toContain(
    '[node name="Tree" type="Node3D" parent="." groups=["plants"]]',
  );

  for (let step = 0; step < 4; step++) await editor.command("edit.undo");
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toBe(LEVEL);
});

test("takes scenes and scripts from the FileSystem dock", async ({ page, project, openEditor }) => {
  project.write("level.tscn", LEVEL);
  project.write("lamp.tscn", '[gd_scene format=3]\n\n[node name="Lamp" type="OmniLight3D"]\n');
  project.write("spin.ts", 'import { Node3D } from "pozzo";\nexport default class Spin extends Node3D {}\n');
  const editor = await openEditor({ scene: "level.tscn" });
  const file = (name: string) => page.getByRole("treeitem").getByText(name, { exact: true });
  await file("lamp.tscn").dragTo(editor.row("House"));
  await expect(editor.row("Lamp")).toHaveAttribute("aria-level", "3");
  await file("spin.ts").dragTo(editor.row("Tree"));
  await expect(editor.row("Tree").getByRole("button", { name: "Script: res://spin.ts" })).toBeVisible();
  await file("level.tscn").dragTo(editor.row("House"));
  await expect(page.getByRole("alert").getByText("level.tscn cannot be instanced in itself")).toBeVisible();

  // Delete in another dock's tree is about that tree.
  await file("spin.ts").click();
  await page.keyboard.press("Delete");
  await page.keyboard.press("Escape");
  await expect(editor.row("Tree")).toBeVisible();
});
