import { expect, stopGameWith, test } from "./fixtures";

const SCENE = `[gd_scene format=3]

[node name="Root" type="Node"]

[node name="Clock" type="Timer" parent="."]

[node name="Paths" type="NavigationRegion3D" parent="."]
`;

test("the class reference loads when asked for, finds Godot's spelling, and links its pages", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("main.tscn", SCENE);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const editor = await openEditor({ scene: "main.tscn" });
  expect(requests.filter((url) => /reference\.json|help-screen/.test(url))).toEqual([]);
  const help = page.getByRole("region", { name: "Class reference" });
  const title = help.getByRole("heading", { level: 2 });

  await page.keyboard.press("F1");
  await page.getByRole("searchbox", { name: "Search classes and members" }).fill("add_child");
  await page.keyboard.press("Enter");
  await expect(help.locator("[data-target]")).toContainText("addChild(");
  await expect(help.locator("[data-target]")).toBeInViewport();
  await help.getByRole("link", { name: "Timer", exact: true }).first().click();
  await expect(help).toContainText('import { Timer } from "pozzo";');
  await expect(help).toContainText("waitTime: float = 1");
  await page.keyboard.press("Alt+ArrowLeft");
  await expect(title).toHaveText(/^Node/);

  await editor.row("Paths").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Open Documentation" }).click();
  await expect(help).toContainText(/only keeps it.*acts as Node3D/);
  await editor.select("Clock");
  await editor.inspector.getByRole("spinbutton", { name: "Wait Time" }).press("Shift+F10");
  await page.getByRole("menuitem", { name: "Open Documentation" }).click();
  await expect(help.locator("[data-target]")).toContainText("getWaitTime");
  await help.getByRole("button", { name: "Close Help" }).click();
  await expect(editor.tab("Help")).toHaveCount(0);
});

test("a changed shortcut holds at once in menus, docks, the text and the game", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("main.tscn", SCENE);
  project.write("a.ts", "export const a = 1;\n");
  const editor = await openEditor({ scene: "main.tscn" });
  const { keyboard } = page;
  await page.getByRole("treeitem", { name: "a.ts" }).dblclick();
  const lines = page.locator(".view-lines");
  await expect(lines).toContainText("export");

  await editor.menu("Help", "Keyboard Shortcuts");
  const settings = page.getByRole("dialog", { name: "Editor Settings" });
  const recorder = page.getByRole("dialog", { name: /^Shortcut for/ });
  await expect(settings).toContainText("Save Scene");
  await expect(settings).not.toContainText("is also the key of");
  const record = async (command: string, old: string, key: string) => {
    await settings.getByRole("searchbox").fill(command.replace(":", ""));
    await settings
      .getByRole("group", { name: command, exact: true })
      .getByRole("button", { name: `Change ${old}` })
      .click();
    await recorder.getByRole("textbox").press(key);
  };
  await record("Stop Game", "F8", "Control+w");
  await expect(recorder).toContainText("Browsers keep Ctrl+W to close a tab");
  await expect(recorder.getByRole("button", { name: "Assign" })).toBeDisabled();
  await keyboard.press("Control+Alt+k");
  await expect(recorder).toContainText("is also the key of “Clear Output”");
  await keyboard.press("Enter");
  await record("Text: Toggle Comment", "Ctrl+K", "Alt+c");
  await keyboard.press("Enter");
  await record("Node: Move Up", "Ctrl+Up", "Alt+u");
  await keyboard.press("Enter");
  await settings.getByRole("button", { name: "Close" }).click();

  await lines.getByText("export").click();
  await keyboard.press("Control+k");
  await keyboard.press("Alt+c");
  await expect(lines).toHaveText(/^\/\/\sexport/);
  await keyboard.press("Control+z");
  await expect(lines).toHaveText(/^export/);
  await keyboard.press("F1");
  await expect(page.getByRole("dialog", { name: "Search Help" })).toBeVisible();
  await keyboard.press("Escape");

  await editor.select("Paths");
  await keyboard.press("Alt+u");
  await expect(page.getByRole("tree", { name: "Scene", exact: true })).toHaveText(/Paths.*Clock/);
  await page.getByRole("menuitem", { name: "Debug" }).click();
  await expect(page.getByRole("menuitem", { name: "Stop Game" })).toContainText("Ctrl+Alt+K");
  await expect(page.getByRole("menuitem", { name: "Clear Output" })).toHaveText("Clear Output");
  await keyboard.press("Escape");

  await editor.command("run.currentScene");
  await expect(page.getByRole("button", { name: "Pause Game" })).toBeEnabled();
  await expect(page.getByTitle("Game", { exact: true })).toBeFocused();
  await stopGameWith(page, "Control+Alt+k");
});

test("docks are reached, resized and moved by keyboard", async ({ page, project, openEditor }) => {
  project.write("main.tscn", SCENE);
  const editor = await openEditor({ scene: "main.tscn" });
  const press = (key: string) => page.keyboard.press(key).then(editor.idle);
  const files = page.getByRole("tree", { name: "FileSystem" });
  await editor.select("Clock");
  await press("Control+F6");
  await expect(files).toBeFocused();
  const before = (await files.boundingBox())!;
  await press("Alt+Shift+ArrowRight");
  await press("Alt+Shift+ArrowUp");
  const after = (await files.boundingBox())!;
  expect(Math.min(after.width - before.width, after.height - before.height)).toBeGreaterThan(20);

  await press("Alt+Shift+M");
  await page.getByRole("dialog", { name: "Move Dock" }).getByRole("searchbox").fill("Right, Bottom");
  await press("Enter");
  await expect(files).toBeFocused();
  expect((await files.boundingBox())!.x).toBeGreaterThan(page.viewportSize()!.width / 2);

  await editor.tab("Node").press("Shift+F10");
  await page.getByRole("menuitem", { name: "Move Tab Left" }).press("Enter");
  await editor.idle();
  const [inspector, moved] = await Promise.all(
    ["Inspector", "Node"].map((name) => editor.tab(name).boundingBox()),
  );
  expect(moved!.x).toBeLessThan(inspector!.x);
  await expect(editor.tab("Node")).toBeFocused();
});
