import { expect, test } from "./fixtures";

const OLD = `[gd_scene format=2]

[node name="Old" type="Node2D"]

[node name="Sign" type="Label" parent="."]
margin_left = 20.0
text = "From Godot 3"

[node name="Fade" type="Tween" parent="."]
`;

test("a Godot 3 scene that arrives later opens and plays, and saving it asks", async ({
  project,
  openEditor,
  page,
}) => {
  const editor = await openEditor();
  project.write("old.tscn", OLD);
  await page.getByRole("treeitem", { name: "old.tscn" }).dblclick();
  await editor.select("Sign");
  expect(await editor.get("Sign", "offset_left")).toBe(20);
  await editor.command("run.currentScene");
  await expect(page.frameLocator("iframe[title=Game]").getByText("From Godot 3")).toBeVisible();
  await editor.command("run.stop");

  const question = page.getByRole("dialog", { name: "Convert from Godot 3?" });
  await page.keyboard.press("Control+s");
  await expect(question).toContainText("Godot 3 will no longer open it");
  await expect(question.getByRole("listitem")).toHaveText(/Line 9 Godot 4 has no Tween/);
  await question.getByRole("button", { name: "Cancel" }).click();
  await editor.idle();
  expect(project.read("old.tscn")).toBe(OLD);
  await page.keyboard.press("Control+s");
  await question.getByRole("button", { name: "Convert and Save" }).click();
  await expect.poll(() => project.read("old.tscn")).toMatch(/format=3[^]*offset_left = 20.0/);
});
