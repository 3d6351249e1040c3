import path from "node:path";
import { expect, test } from "./fixtures";

test("the catalogue's plugins answer to real clicks and keys", async ({ project, openEditor, page }) => {
  const enabled = ["todo_finder", "batch_renamer", "level_generator"].map(
    (it) => `"res://addons/${it}/plugin.cfg"`,
  );
  project.write(
    "project.godot",
    `config_version=5\n\n[editor_plugins]\n\nenabled=PackedStringArray(${enabled})\n`,
  );
  project.write("main.tscn", '[gd_scene format=3]\n\n[node name="Main" type="Node2D"]\n');
  const editor = await openEditor({ scene: "main.tscn", flags: ["--plugins", path.resolve("catalogue")] });

  await editor.tab("Levels").click();
  await page.getByRole("button", { name: "Add to Scene" }).click();
  await editor.select("Start");
  await editor.row("Room1").click({ modifiers: ["Shift"] });
  await page.keyboard.press("Shift+F2");
  await page.getByRole("textbox", { name: "Replace" }).fill("Spawn{n}");
  await page.keyboard.press("Enter");
  await expect(editor.row("Spawn2")).toBeVisible();
  await editor.command("edit.undo");
  await expect(editor.row("Start")).toBeVisible();
  await editor.command("edit.undo");
  await expect(editor.row("Level")).toBeHidden();

  await editor.tab("TODO").click();
  project.write("enemy.gd", "extends Node\n\n# TODO: <b>port</b> this\n");
  await page.getByText("TODO: <b>port</b> this").click();
  await expect(page.getByText("Line 3, column 3")).toBeVisible();
});
