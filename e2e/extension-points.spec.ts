import { expect, test } from "./fixtures";

const SCENE = `[gd_scene format=3]

[sub_resource type="BoxMesh" id="box"]

[node name="Level" type="Node3D"]

[node name="Crate" type="MeshInstance3D" parent="." groups=["loot"]]
mesh = SubResource("box")
`;

/** Opens the scene with a guide's example, or a bundled plugin, switched on. */
async function start({ project, openEditor }, ...plugins: string[]) {
  project.write("level.tscn", SCENE);
  for (const name of plugins.filter((it) => it.includes("/")))
    project.copyFrom(`docs/${name}`, `addons/${name.split("/")[1]}`);
  const editor = await openEditor({ scene: "level.tscn" });
  for (const name of plugins)
    await editor.page.evaluate(
      (id) => pozzo.EditorInterface.setPluginEnabled(id, true),
      name.split("/").at(-1),
    );
  await editor.idle();
  return editor;
}

const item = (page, name: string) => page.getByRole("menuitem", { name, exact: true });

test("the docks example shows its dock and panel on request", async ({ project, openEditor }) => {
  const { page, command } = await start({ project, openEditor }, "examples/docks");
  await command("scene.save");
  await expect(page.getByText("Root: Level")).toBeHidden();
  await page.getByRole("button", { name: "Show both" }).click();
  await expect(page.getByText("Root: Level")).toBeVisible();
  await expect(page.getByText("Saved res://level.tscn")).toBeVisible();
});

test("the menus example's items each make one undo step", async ({ project, openEditor }) => {
  const editor = await start({ project, openEditor }, "examples/menus");
  const { page } = editor;
  await editor.row("Crate").click({ button: "right" });
  await item(page, "Shout Name").click();
  await expect(editor.row("CRATE")).toBeVisible();
  await editor.command("edit.undo");
  await editor.menu("Project", "Tools");
  await item(page, "Add to Group").click();
  await item(page, "pickups").click();
  await expect(editor.tab("level(*)")).toBeVisible();
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toBe(SCENE.replace('"loot"', '"loot", "pickups"'));
  await page.keyboard.press("Control+Alt+c");
  await expect(page.getByRole("log")).toHaveText("Selected: 1");
});

test("the undo example merges quick repeats", async ({ project, openEditor }) => {
  const editor = await start({ project, openEditor }, "examples/undo");
  await editor.select("Crate");
  await editor.page.evaluate(() =>
    [1, 2, 3].forEach(() => pozzo.EditorInterface.executeCommand("undo.raise")),
  );
  expect(await editor.get("Crate", "position")).toMatchObject({ y: 3 });
  await editor.command("edit.undo");
  await expect(editor.tab("level")).toBeVisible();
});

test("the state example counts on after a restart, and its autoload goes with it", async ({
  project,
  openEditor,
}) => {
  const editor = await start({ project, openEditor }, "examples/state");
  await editor.command("tool.state.Roll");
  await Promise.all([
    editor.page.waitForEvent("load"),
    editor.page.evaluate(() => void pozzo.EditorInterface.restartEditor()),
  ]);
  await editor.idle();
  await editor.command("tool.state.Roll");
  expect(await editor.output()).toMatch(/^Roll 2: [1-6]$/);
  await editor.page.evaluate(() => pozzo.EditorInterface.setPluginEnabled("state", false));
  expect(project.read("project.godot")).not.toContain("Dice");
});

test("Group Browser's screen fills its dock, which selects a node", async ({ project, openEditor }) => {
  const editor = await start({ project, openEditor }, "group_browser");
  await editor.tab("Groups").click();
  await editor.page.getByRole("button", { name: "loot (1)" }).click();
  await editor.page.getByRole("option", { name: "Crate" }).click();
  await expect(editor.row("Crate")).toHaveAttribute("aria-selected", "true");
});

test("Stamp takes the clicks but not the camera, and Autosave waits for it", async ({
  project,
  openEditor,
}) => {
  const editor = await start({ project, openEditor }, "stamp", "autosave");
  const { page } = editor;
  const view = page.getByRole("application", { name: "3D view" });
  const cameraAt = () =>
    page.evaluate(() => String(pozzo.EditorInterface.getEditorViewport3D(0).getCamera3D().position));
  await editor.select("Crate");
  await page.getByRole("button", { name: "Stamp" }).click();
  await view.click({ position: { x: 200, y: 450 } });
  await expect(editor.row("Crate2")).toBeVisible();
  await expect(editor.row("Crate")).toHaveAttribute("aria-selected", "true");
  const before = await cameraAt();
  await page.mouse.wheel(0, 200);
  await expect.poll(cameraAt).not.toBe(before);

  await page.evaluate(() => pozzo.Interop.getPluginOrNull(null, "autosave").save());
  expect(project.read("level.tscn")).toBe(SCENE);
  await page.getByRole("button", { name: "Stamp" }).click();
  await expect.poll(() => project.read("level.tscn")).toContain('name="Crate2"');
  await editor.command("edit.undo");
  await expect(editor.row("Crate2")).toHaveCount(0);
});

test("Scene Stats counts, and Print Button prints and is copied into the project", async ({
  project,
  openEditor,
}) => {
  const editor = await start({ project, openEditor }, "scene_stats", "print_button");
  const { page } = editor;
  await page.getByRole("button", { name: "Add Child Node" }).click();
  await page.getByRole("dialog").getByRole("searchbox").fill("PrintButton");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Count nodes" }).click();
  await expect(page.getByText("Nodes: 3")).toBeVisible();
  await page.evaluate(() => pozzo.EditorInterface.getEditedSceneRoot().getNode("PrintButton").pressed.emit());
  await expect(page.getByRole("log")).toHaveText("Clicked!");

  await editor.command("scene.save");
  await page.getByRole("button", { name: "Copy into Project" }).click();
  await expect.poll(() => project.exists("addons/print_button/icon.svg")).toBe(true);
  await editor.idle();
  expect(await editor.get("PrintButton", "message")).toBe("Clicked!");
});

test("a failing render and a rejected promise name their plugin, and stop nothing else", async ({
  project,
  openEditor,
  allowErrors,
}) => {
  allowErrors(/no render|no promise/);
  project.write("addons/frail/plugin.cfg", '[plugin]\nname="Frail"\nscript="plugin.tsx"\n');
  project.write(
    "addons/frail/plugin.tsx",
    `import { tool } from "pozzo";
import { EditorPlugin, ReactControl } from "pozzo/editor";
function Panel() { throw new Error("no render"); }
@tool export default class Frail extends EditorPlugin {
  _enterTree() {
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, new ReactControl(<Panel />));
    Promise.reject(new Error("no promise"));
  }
}`,
  );
  const editor = await start({ project, openEditor }, "frail");
  await expect(editor.page.getByRole("log")).toContainText(/plugin\.tsx:3\s+Frail: no render/);
  await expect(editor.page.getByRole("log")).toContainText(/plugin\.tsx:7\s+Frail: no promise/);
  await editor.select("Crate");
});

test("a start that never finished is followed by an offer of recovery mode", async ({
  project,
  openEditor,
}) => {
  const editor = await start({ project, openEditor }, "scene_stats");
  project.write(".pozzo/starting", "");
  await editor.page.reload();
  await editor.page.getByRole("button", { name: "Open in Recovery Mode" }).click();
  await editor.idle();
  await expect(editor.page.getByText(/^Recovery mode/)).toBeVisible();
  await expect(editor.tab("Stats")).toHaveCount(0);
  await editor.page.reload();
  await expect(editor.tab("Stats")).toBeVisible();
});
