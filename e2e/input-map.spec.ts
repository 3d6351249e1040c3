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
