import type { Locator } from "@playwright/test";
import { type Editor, expect, test } from "./fixtures";

declare const pozzo: {
  EditorInterface: {
    getEditedSceneRoot(): { getNode(path: string): { set(name: string, value: unknown): void } };
    getSelection(): { setSelectedNodes(nodes: unknown[]): void };
  };
};

const LEVEL = `[gd_scene format=3]

[ext_resource type="Script" path="res://mob.ts" id="1"]

[node name="Level" type="Node3D"]

[node name="Lamp" type="OmniLight3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 3)
omni_range = 4.0

[node name="Crate" type="MeshInstance3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6)

[node name="Mob" type="Node3D" parent="."]
script = ExtResource("1")
loot = [1.0, &"gem"]
`;

const MOB = `import { exportVar, Node3D } from "pozzo";
export default class Mob extends Node3D {
  @exportVar loot: unknown[] = [];
  @exportVar prices: Map<string, number> = new Map();
  @exportVar target: Node3D | null = null;
}
`;

async function inspect({ page, idle }: Editor, ...paths: string[]): Promise<void> {
  await page.evaluate((paths) => {
    const root = pozzo.EditorInterface.getEditedSceneRoot();
    pozzo.EditorInterface.getSelection().setSelectedNodes(paths.map((path) => root.getNode(path)));
  }, paths);
  await idle();
}

async function enter(field: Locator, text: string): Promise<void> {
  await field.fill(text);
  await field.press("Enter");
}

const named = (name: string) => ({ name, exact: true });

test.beforeEach(({ project }) => {
  project.write("level.tscn", LEVEL);
  project.write("mob.ts", MOB);
});

test("a number is typed, scrubbed as one step, and reverted", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  await expect(editor.inspector).toContainText("Select a node");
  await inspect(editor, "Lamp");
  const range = editor.inspector.getByRole("spinbutton", named("Range"));
  const scrub = async (): Promise<void> => {
    const { x, y } = (await range.boundingBox())!;
    await page.mouse.move(x + 5, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 45, y + 8, { steps: 3 });
    await expect(range).not.toHaveValue("4");
  };
  await scrub();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(range).toHaveValue("4");
  await scrub();
  await page.mouse.up();
  await editor.command("edit.undo");
  await expect(range).toHaveValue("4");

  await enter(range, "2 * 4 + 1");
  expect(await editor.get("Lamp", "omni_range")).toBe(9);
  await editor.inspector.getByRole("button", named("Revert Range")).click();
  await expect(range).toHaveValue("5");
});

test("a change from elsewhere shows, and leaves what is being typed", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  await inspect(editor, "Lamp");
  const x = editor.inspector.getByRole("spinbutton", named("Position X"));
  await x.fill("12");
  await page.evaluate(() => pozzo.EditorInterface.getEditedSceneRoot().getNode("Lamp").set("omni_range", 7));
  await expect(editor.inspector.getByRole("spinbutton", named("Range"))).toHaveValue("7");
  await page.keyboard.type("3");
  await expect(x).toHaveValue("123");
});

test("several nodes edit together, each keeping its other components", async ({ openEditor, project }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  await inspect(editor, "Lamp", "Crate");
  const x = editor.inspector.getByRole("spinbutton", named("Position X"));
  await expect(x).toHaveAttribute("aria-valuetext", "Mixed");
  await enter(x, "9");
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toBe(
    LEVEL.replace("1, 2, 3)", "9, 2, 3)").replace("4, 5, 6)", "9, 5, 6)"),
  );
});

test("a new resource unfolds in place, to any depth", async ({ openEditor, page, project }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  const { inspector } = editor;
  await inspect(editor, "Crate");
  await inspector.getByRole("button", named("Mesh")).click();
  await page.getByRole("menuitem", named("New BoxMesh")).click();
  await enter(inspector.getByRole("spinbutton", named("Size Y")), "3");
  await inspector.getByRole("button", named("Material")).click();
  await page.getByRole("menuitem", named("New StandardMaterial3D")).click();
  await inspector.getByRole("button", named("Roughness")).click();
  await enter(inspector.getByRole("spinbutton", named("Roughness")), "0.25");
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toMatch(/roughness = 0\.25\n[^]*size = Vector3\(1, 3, 1\)/);
});

test("arrays, dictionaries and node references are edited", async ({ openEditor, page, project }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  const button = (name: string) => editor.inspector.getByRole("button", named(name));
  await inspect(editor, "Mob");
  await button("Loot").click();
  await button("Loot 0 actions").click();
  await page.getByRole("menuitem", named("Move Down")).click();
  await button("Add Element").click();
  await button("Change Type of Loot 2").click();
  await page.getByRole("menuitemcheckbox", named("Vector2")).click();

  await button("Prices").click();
  await editor.inspector.getByRole("textbox", named("Prices New Key")).fill("gem");
  await button("Add Entry").click();
  await enter(editor.inspector.getByRole("spinbutton", named("Prices gem")), "2.5");

  await button("Target").click();
  await page.getByRole("dialog").getByRole("treeitem", { name: "Lamp" }).dblclick();
  await expect(button("Target")).toHaveText("Lamp");
  await editor.command("scene.save");
  const saved = project.read("level.tscn");
  expect(saved).toContain('loot = [&"gem", 1.0, Vector2(0, 0)]');
  expect(saved).toContain('"gem": 2.5');
  expect(saved).toContain('target = NodePath("../Lamp")');
});

test("a resource is dropped from the FileSystem dock, copied, made unique and pasted back", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("red.tres", '[gd_resource type="StandardMaterial3D" format=3]\n\n[resource]\n');
  const editor = await openEditor({ scene: "level.tscn" });
  const button = (name: string) => editor.inspector.getByRole("button", named(name));
  const choose = (name: string) => page.getByRole("menuitem", named(name)).click();
  await inspect(editor, "Crate");
  await editor.inspector.getByRole("searchbox").fill("material");
  await page.getByRole("treeitem", { name: /^red\.tres/ }).dragTo(button("Material Override"));
  await expect(button("Material Override")).toHaveText("red.tres");

  await button("Material Override").click({ button: "right" });
  await choose("Copy Value");
  await button("Material Override options").click();
  await choose("Make Unique");
  await expect(button("Material Override")).toHaveText("StandardMaterial3D");
  await button("Material Override").click({ button: "right" });
  await choose("Paste Value");
  await expect(button("Material Override")).toHaveText("red.tres");
});
