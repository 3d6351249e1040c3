import type { Locator, Page } from "@playwright/test";
import { type Editor, expect, type Project, test } from "./fixtures";

declare const pozzo: { EditorInterface: { setPluginEnabled(name: string, enabled: boolean): Promise<void> } };

/** Writes and lists a plugin that has a dock in each of `slots`, named "Slot 4" and so on. */
function addDocks(project: Project, slots: number[]): void {
  project.write("plugins/docks/plugin.cfg", '[plugin]\nname="Docks"\nscript="plugin.ts"\n');
  project.write(
    "plugins/docks/plugin.ts",
    `import { Label, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool export default class extends EditorPlugin {
  _enterTree() {
    for (const slot of [${slots}])
      this.addControlToDock(slot, Object.assign(new Label(), { name: "Slot " + slot, text: "First" }));
  }
}`,
  );
  project.write(
    "project.godot",
    'config_version=5\n[editor_plugins]\nenabled=PackedStringArray("res://plugins/docks/plugin.cfg")\n',
  );
}

/** The tabs and the box of each group on screen. The front tab has a star. */
function groupsOf(page: Page): Promise<string[]> {
  return page.locator(".dv-groupview").evaluateAll((groups) =>
    groups
      .flatMap((group) => {
        const { x, y, width, height } = group.getBoundingClientRect();
        const tabs = [...group.querySelectorAll(".dv-tab")].map(
          (tab) => tab.textContent + (tab.ariaSelected === "true" ? "*" : ""),
        );
        return tabs.length ? `${tabs} ${[x, y, width, height].map(Math.round)}` : [];
      })
      .sort(),
  );
}

async function boxOf(locator: Locator) {
  return (await locator.boundingBox())!;
}

async function drag({ page, idle }: Editor, from: { x: number; y: number }, x: number, y: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(x + 4, y, { steps: 4 });
  await page.mouse.move(x, y, { steps: 2 });
  await page.mouse.up();
  await idle();
}

test("the layout outlasts plugin reloads, toggles and a page reload", async ({ project, openEditor }) => {
  addDocks(project, [0, 4, 5, 8]);
  const editor = await openEditor();
  const { page } = editor;
  const side = await boxOf(editor.inspector);
  await drag(editor, { x: side.x - 2, y: 200 }, side.x + 48, 200);
  expect((await boxOf(editor.inspector)).width).toBeCloseTo(side.width - 50, -1);
  await editor.tab("Slot 4").click();
  await editor.tab("Slot 8").click();
  const arranged = await groupsOf(page);

  const tab = await editor.tab("Slot 4").elementHandle();
  project.write(
    "plugins/docks/plugin.ts",
    project.read("plugins/docks/plugin.ts").replace("First", "Second"),
  );
  await expect(page.getByText("Second").first()).toBeVisible();
  expect(await tab!.evaluate((it) => it.isConnected)).toBe(true);
  for (const enabled of [false, true, false, true]) {
    await page.evaluate((enabled) => pozzo.EditorInterface.setPluginEnabled("docks", enabled), enabled);
    await editor.idle();
    await expect(editor.tab("Slot 4")).toHaveCount(Number(enabled));
  }
  expect(await groupsOf(page)).toEqual(arranged);

  await expect
    .poll(() => project.exists(".pozzo/layout.json") && project.read(".pozzo/layout.json"))
    .toMatch(/"front":"docks\/Slot 8".*"title":"Slot 8"/);
  await page.reload();
  await editor.idle();
  expect(await groupsOf(page)).toEqual(arranged);
});

test("a dock keeps its width at the main screen's edge, and a named layout brings it back there", async ({
  page,
  openEditor,
}) => {
  // The Node dock stays behind, so there will be three columns of docks.
  await page.setViewportSize({ width: 1900, height: 900 });
  const editor = await openEditor();
  const first = await groupsOf(page);
  const { width } = await boxOf(editor.inspector);
  const [main, tab] = [await boxOf(page.locator(".pz-main-area")), await boxOf(editor.tab("Inspector"))];
  await drag(editor, { x: tab.x + 20, y: tab.y + 10 }, main.x + 30, main.y + main.height / 2);
  await expect.poll(async () => (await boxOf(editor.inspector)).x).toBeCloseTo(main.x, -1);
  expect((await boxOf(editor.inspector)).width).toBeCloseTo(width, 0);
  const moved = await groupsOf(page);

  await editor.menu("Editor", "Save Layout…");
  await page.getByRole("textbox", { name: "Name" }).fill('My "wide" one');
  await page.keyboard.press("Enter");
  await editor.menu("Editor", "Reset Layout");
  expect(await groupsOf(page)).toEqual(first);
  await page.reload();
  await editor.idle();
  await editor.menu("Editor", 'Load Layout: My "wide" one');
  expect(await groupsOf(page)).toEqual(moved);

  await editor.menu("Editor", "Delete Layout…");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await page.getByRole("menuitem", { name: "Editor", exact: true }).click();
  await expect(page.getByRole("menuitem", { name: "Delete Layout…" })).toBeDisabled();
});

test("the last bottom dock can move beside the main screen, and the others keep their widths", async ({
  openEditor,
}) => {
  const editor = await openEditor();
  const side = await boxOf(editor.inspector);
  const [main, tab] = [await boxOf(editor.page.locator(".pz-main-area")), await boxOf(editor.tab("Output"))];
  await editor.page.setViewportSize({ width: 1800, height: 900 });
  await editor.idle();
  await drag(editor, { x: tab.x + 20, y: tab.y + 10 }, main.x + 30, main.y + main.height / 2);
  await expect.poll(async () => (await boxOf(editor.tab("Output"))).y).toBe(main.y);
  expect((await boxOf(editor.inspector)).width).toBeCloseTo(side.width, 0);
});

test("side docks give way to the main screen, and the bottom panel folds", async ({
  project,
  openEditor,
}) => {
  addDocks(project, [0, 1, 2, 3, 4, 5, 6, 7]);
  const editor = await openEditor();
  const { page } = editor;
  const main = page.locator(".pz-main-area");
  await page.setViewportSize({ width: 1300, height: 700 });
  await expect.poll(async () => (await boxOf(main)).width).toBeCloseTo(600, -1);
  const { height } = await boxOf(main);
  await editor.tab("Output").click();
  await expect.poll(async () => (await boxOf(editor.tab("Output"))).y).toBeCloseTo(668, -1);
  await page.keyboard.press("Control+Shift+P");
  await page.getByRole("searchbox", { name: "Search commands" }).fill("show outp");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await boxOf(main)).height).toBe(height);
});

test("distraction free mode hides the side docks, and gives them back as they were", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor();
  const [files, view] = [page.getByRole("tree", { name: "FileSystem" }), page.getByRole("application")];
  const before = [await files.boundingBox(), await view.boundingBox()];
  await editor.menu("Editor", "Distraction Free Mode");
  await expect(files).toBeHidden();
  await expect(editor.inspector).toBeHidden();
  expect((await view.boundingBox())!.width).toBeGreaterThan(page.viewportSize()!.width - 30);
  await page.keyboard.press("Control+Shift+F11");
  await editor.idle();
  expect([await files.boundingBox(), await view.boundingBox()]).toEqual(before);
});
