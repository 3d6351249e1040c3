import { expect, test } from "./fixtures";

test("an action is added, bound to a key and a stick, renamed and removed", async ({
  project,
  openEditor,
}) => {
  const editor = await openEditor();
  const { page } = editor;
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const file = () => expect.poll(() => project.read("project.godot"));
  await editor.menu("Project", "Project Settings…");
  await editor.tab("Input Map").click();
  await page.getByRole("textbox", { name: "New Action" }).fill("jump");
  await page.keyboard.press("Enter");

  await button("Add Event to jump").click();
  await page.getByRole("textbox", { name: "Key" }).press("Shift+KeyW");
  await button("OK").click();
  await file().toMatch(/"shift_pressed":true.*"physical_keycode":87/);

  await button("Add Event to jump").click();
  await page.getByRole("combobox", { name: "Joypad Axis" }).click();
  await page.getByRole("option", { name: "Left Stick Up" }).click();
  await button("OK").click();
  await file().toContain('"axis":1,"axis_value":-1.0');

  await button("Rename jump").click();
  await page.getByRole("textbox", { name: "Name" }).fill("leap");
  await page.keyboard.press("Enter");
  await file().toContain("leap={");
  await button("Remove leap").click();
  await button("Remove").click();
  await file().not.toContain("leap");
});

test("autoloads are added, put in order, renamed and removed, and gravity is set", async ({
  project,
  openEditor,
}) => {
  project.write("game_state.ts", 'import { Node } from "pozzo";\nexport default class extends Node {}');
  project.write("sums.ts", "export const two = 2;");
  project.write("music.tscn", '[gd_scene format=3]\n\n[node name="Music" type="Node"]\n');
  const editor = await openEditor();
  const { page } = editor;
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const file = () => expect.poll(() => project.read("project.godot"));
  await editor.menu("Project", "Project Settings…");
  await page.getByRole("spinbutton", { name: "2D Gravity" }).fill("500");
  await page.keyboard.press("Tab");
  await file().toContain("2d/default_gravity=500");

  await editor.tab("Autoload").click();
  for (const name of ["game_state.ts", "music.tscn"]) {
    await button("Add Autoload…").click();
    const choices = page.getByRole("dialog", { name: "Choose a Script or Scene" }).getByRole("treeitem");
    await expect(choices.filter({ hasText: /^(game_state|sums)/ })).toHaveText(["game_state.ts"]);
    await choices.filter({ hasText: name }).dblclick();
    await button("Add").click();
  }
  await button("Move Music Up").click();
  await button("Rename Music").click();
  await page.getByRole("textbox", { name: "Name" }).fill("Band");
  await page.keyboard.press("Enter");
  await file().toContain('Band="*res://music.tscn"\nGameState="*res://game_state.ts"\n');
  await button("Remove Band").click();
  await file().not.toContain("Band");
});
