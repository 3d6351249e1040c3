import { type Editor, expect, type Project, test } from "./fixtures";

async function openPluginsTab(editor: Editor) {
  await editor.menu("Project", "Project Settings…");
  await editor.tab("Plugins").click();
  return editor.page.getByRole("dialog", { name: "Project Settings" });
}

function addPlugin(project: Project, name: string, body = "", more = ""): void {
  project.write(
    `plugins/${name}/plugin.cfg`,
    `[plugin]\nname="${name}"\nversion="1.0.0"\nscript="plugin.ts"\n${more}`,
  );
  project.write(
    `plugins/${name}/plugin.ts`,
    `import { Label, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool export default class extends EditorPlugin {
  _enterTree() {
    ${body}
  }
}`,
  );
}

test("a plugin is created from a starter, runs, and has its details edited", async ({
  project,
  openEditor,
}) => {
  project.write("plugins/taken/notes.txt", "");
  const editor = await openEditor();
  const { page } = editor;
  const settings = await openPluginsTab(editor);
  await settings.getByRole("button", { name: "Create New Plugin" }).click();
  const form = page.getByRole("dialog", { name: "Create New Plugin" });
  await page.keyboard.type("Taken");
  await expect(form.getByRole("alert")).toHaveText("res://plugins/taken already exists.");
  await page.keyboard.type(" Over");
  await form.getByRole("combobox", { name: "Starter" }).click();
  await page.getByRole("option", { name: "Dock", exact: true }).click();
  await form.getByRole("button", { name: "Create" }).click();
  await expect(settings.getByText('Dock "Taken Over"')).toBeInViewport();

  await settings.getByRole("button", { name: "Edit Taken Over" }).click();
  await page.getByRole("textbox", { name: "Author" }).fill('A "B"');
  await page.keyboard.press("Enter");
  await expect(settings.getByRole("cell", { name: 'A "B"' })).toBeVisible();
  await settings.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: "Print Their Names" }).click();
  await expect.poll(editor.output).toBe("Nothing is selected.");
});

test("a plugin's reason opens its file at the line, and saving there starts it", async ({
  project,
  openEditor,
}) => {
  addPlugin(project, "zed", 'throw new Error("Not yet");');
  const editor = await openEditor();
  const { page } = editor;
  const settings = await openPluginsTab(editor);
  await settings.getByRole("checkbox", { name: "zed" }).click();
  const place = settings.getByRole("button", { name: "res://plugins/zed/plugin.ts:5" });
  await expect(place).toBeInViewport();
  await expect(settings.getByRole("columnheader", { name: "Status" })).toBeInViewport();
  await place.click();
  const text = page.getByRole("textbox", { name: "res://plugins/zed/plugin.ts" });
  await expect(text).toBeFocused();
  await expect(settings).toBeHidden();
  await page.keyboard.press("Home");
  await page.keyboard.type("//");
  await page.keyboard.press("Control+s");
  await openPluginsTab(editor);
  await expect(settings.getByRole("row", { name: /zed/ })).toContainText("Running");
  await settings.getByRole("button", { name: "Close" }).click();
  await editor.tab("3D").click();
  await page.getByRole("log").getByRole("button", { name: "res://plugins/zed/plugin.ts:5" }).click();
  await expect(text).toBeFocused();
});

test("switching asks about dependencies, and a plugin's page gets a tab", async ({ project, openEditor }) => {
  const page = 'Object.assign(new Label(), { name: "Base Page", text: "Its settings" })';
  addPlugin(
    project,
    "base",
    `this.addControlToContainer(EditorPlugin.CONTAINER_PROJECT_SETTING_TAB_RIGHT, ${page});`,
  );
  addPlugin(project, "top", "", '[dependencies]\nbase="^1"\n');
  const editor = await openEditor();
  const settings = await openPluginsTab(editor);
  const box = (name: string) => settings.getByRole("checkbox", { name, exact: true });
  await box("top").click();
  await editor.page.getByRole("button", { name: "Enable Both" }).click();
  await editor.tab("Base Page").click();
  await expect(settings.getByText("Its settings")).toBeVisible();
  await editor.tab("Plugins").click();
  await expect(box("top")).toBeChecked();
  await box("base").click();
  await editor.page.getByRole("button", { name: "Disable Both" }).click();
  await expect(box("top")).not.toBeChecked();
  await expect(editor.tab("Base Page")).toHaveCount(0);
});

test("Editor Settings shows a plugin's settings, and keeps the theme", async ({ project, openEditor }) => {
  project.copyFrom("docs/examples/settings", "plugins/greeter");
  project.write(
    "project.godot",
    'config_version=5\n[editor_plugins]\nenabled=PackedStringArray("res://plugins/greeter/plugin.cfg")\n',
  );
  const editor = await openEditor();
  const { page } = editor;
  await editor.menu("Editor", "Editor Settings…");
  await page.getByRole("combobox", { name: "Preset" }).click();
  await page.getByRole("option", { name: "Light" }).click();
  await page.getByRole("searchbox", { name: "Filter settings" }).fill("greeter");
  await expect(page.getByRole("combobox", { name: "Preset" })).toHaveCount(0);
  await page.getByRole("spinbutton", { name: "Times" }).press("ArrowUp");
  await page.getByRole("textbox", { name: "Greeting" }).fill("Ciao");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Revert Times" }).click();
  await editor.idle();
  await page.reload();
  await editor.idle();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  await page.keyboard.press("Control+Shift+P");
  await page.getByRole("option", { name: "Greet", exact: true }).click();
  await expect.poll(editor.output).toBe("Ciao!");
});

test("a promise that is rejected with a string shows in Output", async ({ project, openEditor }) => {
  addPlugin(project, "zed", 'Promise.reject("no reason");');
  const editor = await openEditor();
  const settings = await openPluginsTab(editor);
  await settings.getByRole("checkbox", { name: "zed" }).click();
  await settings.getByRole("button", { name: "Close" }).click();
  await expect(editor.page.getByRole("log")).toContainText("no reason");
});
