import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import fs from "node:fs";
import { hostEditor, hostFiles } from "./file-host";
import { test as base, editorIn, expect } from "./fixtures";

const test = base.extend<{ site: string }>({
  site: async ({ page }, use) => {
    const host = await hostEditor();
    await page.goto(host.url);
    await use(host.url);
    await page.close();
    host.close();
  },
});

const PLUGIN = `import { Button, print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool export default class Greeter extends EditorPlugin {
  _enterTree() {
    const button = Object.assign(new Button(), { name: "Greeter", text: "Say Hello" });
    button.pressed.connect(() => print("Hello from the browser"));
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, button);
  }
}
`;

const SETTINGS =
  'config_version=5\n[application]\nconfig/name="Gift <b>"\nrun/main_scene="res://main.tscn"\n';
const SCENE = '[gd_scene format=3]\n\n[node name="Main" type="Node"]\n';
/** It starts as UTF-16 text would, and has every byte. */
const BINARY = Uint8Array.of(0xff, 0xfe, ...Array(256).keys());

const zipOf = (name: string, files: Record<string, string | Uint8Array>) => ({
  name,
  mimeType: "application/zip",
  buffer: Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([at, it]) => [at, typeof it === "string" ? strToU8(it) : it]),
      ),
    ),
  ),
});

async function importZip(page: Page, zip: ReturnType<typeof zipOf>): Promise<void> {
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Import Zip…" }).click();
  await (await choosing).setFiles(zip);
}

async function downloaded(page: Page, start: () => Promise<void>): Promise<Record<string, Uint8Array>> {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return unzipSync(fs.readFileSync(await download.path()));
}

async function pick(page: Page, menu: string, item: string): Promise<void> {
  await page
    .getByRole("button", { name: menu, exact: true })
    .or(page.getByRole("menuitem", { name: menu, exact: true }))
    .click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function violations(page: Page): Promise<string[]> {
  return (await new AxeBuilder({ page }).analyze()).violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html}`,
  );
}

test("on a plain file server, a project gets a plugin, survives a reload, plays and exports", async ({
  page,
  site,
}) => {
  test.slow();
  await expect(page.getByText("No projects yet")).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.getByRole("button", { name: "2D Platformer" }).click();
  await page.getByRole("textbox", { name: "Project name" }).fill("My Game");
  await page.keyboard.press("Enter");
  const editor = editorIn(page, site);
  await editor.idle();

  const settings = page.getByRole("dialog", { name: "Project Settings" });
  const openPlugins = () =>
    editor.menu("Project", "Project Settings…").then(() => editor.tab("Plugins").click());
  await openPlugins();
  await settings.getByRole("checkbox", { name: "Scene Stats" }).click();
  await settings.getByRole("button", { name: "Create New Plugin" }).click();
  const form = page.getByRole("dialog", { name: "Create New Plugin" });
  await page.keyboard.type("Greeter");
  await form.getByRole("checkbox").uncheck();
  await form.getByRole("button", { name: "Create" }).click();
  await settings.getByRole("button", { name: "Close" }).click();
  await page.keyboard.press("Control+Alt+o");
  await page.getByRole("searchbox", { name: "Search files" }).fill("greeter/plugin.ts");
  await page.keyboard.press("Enter");
  const code = page.getByRole("textbox", { name: "res://plugins/greeter/plugin.ts" });
  await expect(code).toBeFocused();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(PLUGIN.replaceAll("\n", " "));
  await page.keyboard.press("Control+s");
  await openPlugins();
  await settings.getByRole("checkbox", { name: "Greeter" }).click();
  await expect(settings.getByRole("row", { name: /Greeter/ })).toContainText("Running");
  await editor.idle();

  await page.reload();
  await editor.idle();
  await expect(page).toHaveTitle(/My Game/);
  await expect(editor.tab("Stats")).toBeVisible();
  await editor.tab("Greeter").click();
  await page.getByRole("button", { name: "Say Hello" }).click();
  await expect.poll(editor.output).toBe("Hello from the browser");

  await page.keyboard.press("F5");
  await expect(page.frameLocator('iframe[title="Game"]').getByText("Score: 0")).toBeVisible();
  await editor.command("run.stop");
  const game = await downloaded(page, () => editor.menu("Project", "Export"));
  const project = await downloaded(page, () => editor.menu("Project", "Download Project as Zip"));
  expect(strFromU8(project["plugins/greeter/plugin.ts"])).toContain("Say Hello");
  expect(Object.keys(project).filter((name) => /^(\.|_|addons)/.test(name))).toEqual([".gitignore"]);

  await page.evaluate(() =>
    pozzo.EditorInterface.getEditorSettings().setSetting("interface/theme/preset", "Light"),
  );
  await pick(page, "Project", "Quit to Project List");
  await expect(page.getByRole("link", { name: /^My Game/ })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  expect(await violations(page)).toEqual([]);

  const host = await hostFiles("/game/", (name) => game[name]);
  await page.goto(host.url);
  await expect(page.getByText("Score: 0")).toBeVisible().finally(host.close);
});

test("an imported project is asked about, shared by two tabs, renamed and deleted", async ({
  page,
  site,
  context,
}) => {
  test.slow();
  await importZip(page, zipOf("notes.zip", { "README.md": "" }));
  await expect(page.getByRole("alert")).toHaveText(
    "notes.zip is not a project, since it has no project.godot.",
  );
  const gift = zipOf("gift.zip", {
    "gift-main/project.godot": `${SETTINGS}[editor_plugins]\nenabled=PackedStringArray("res://addons/greeter/plugin.cfg")\n`,
    "gift-main/main.tscn": SCENE,
    "gift-main/data.bin": BINARY,
    "gift-main/addons/greeter/plugin.cfg": '[plugin]\nname="Greeter"\nscript="plugin.ts"\n',
    "gift-main/addons/greeter/plugin.ts": PLUGIN,
    "gift-main/.DS_Store": "",
    "__MACOSX/gift-main/._project.godot": "",
  });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], "gift.zip"));
      return transfer;
    },
    [...gift.buffer],
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  const editor = editorIn(page, site);
  await page.waitForURL(/project=/);
  await page.getByRole("dialog", { name: "Run this project's code?" }).waitFor();
  await expect(page.getByRole("button", { name: "Open Without Running" })).toBeFocused();
  await page.keyboard.press("Enter");
  await editor.idle();
  await expect(editor.tab("Greeter")).toBeHidden();
  await page.reload();
  await page.getByRole("button", { name: "Trust and Run" }).click();
  await expect(editor.tab("Greeter")).toBeVisible();
  await editor.idle();
  expect(await page.evaluate(() => [...pozzo.FileAccess.getFileAsBytes("res://data.bin")])).toEqual([
    ...BINARY,
  ]);
  await editor.tab("AssetLib").click();
  await page.getByRole("option", { name: /^Greeter/ }).click();
  await page.getByRole("button", { name: "Remove", exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByText("Removed Greeter.")).toBeVisible();

  const other = editorIn(await context.newPage(), page.url());
  await other.page.goto(other.url);
  await other.idle();
  await other.page.evaluate(() => {
    pozzo.EditorInterface.getEditedSceneRoot().name = "Renamed";
    pozzo.DirAccess.makeDirAbsolute("res://moved");
    pozzo.DirAccess.renameAbsolute("res://data.bin", "res://moved/data.bin");
  });
  await other.command("scene.save");
  await expect(editor.row("Renamed")).toBeVisible();

  await pick(other.page, "Project", "Quit to Project List");
  await pick(other.page, "Actions for Gift <b>", "Rename…");
  await other.page.getByRole("textbox", { name: "Project name" }).fill('A "gift"');
  await other.page.keyboard.press("Enter");
  await expect(page).toHaveTitle(/A "gift"/);
  const files = await downloaded(other.page, () =>
    pick(other.page, 'Actions for A "gift"', "Download as Zip"),
  );
  expect([files["moved/data.bin"], files["data.bin"], files[".DS_Store"]]).toEqual([
    BINARY,
    undefined,
    undefined,
  ]);
  expect(strFromU8(files[".pozzo/replaced/greeter/plugin.ts"])).toBe(PLUGIN);
  const remove = async () => {
    await pick(other.page, 'Actions for A "gift"', "Delete…");
    await other.page.getByRole("button", { name: "Delete" }).click();
  };
  await remove();
  await expect(other.page.getByRole("alert")).toContainText("it is open in another tab");
  await pick(page, "Project", "Quit to Project List");
  await expect(page.getByRole("link", { name: /gift/ })).toBeVisible();
  await remove();
  await expect(other.page.getByText("No projects yet")).toBeVisible();
  await page.goto(other.url);
  await expect(page.getByRole("alert")).toContainText("This browser does not have the project");
});

test("a full disk is an error that leaves the scene unsaved and its file whole", async ({
  page,
  site,
  context,
}) => {
  const devtools = await context.newCDPSession(page);
  const origin = new URL(site).origin;
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1_000_000 });
  await importZip(
    page,
    zipOf("big.zip", { "project.godot": SETTINGS, "big.bin": new Uint8Array(2_000_000) }),
  );
  await expect(page.getByRole("alert")).toContainText("Cannot store Gift <b>: the disk is full");
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(page.getByText("No projects yet")).toBeVisible();

  await importZip(page, zipOf("gift.zip", { "project.godot": SETTINGS, "main.tscn": SCENE }));
  const editor = editorIn(page, site);
  await editor.idle();
  await page.evaluate(() => {
    pozzo.EditorInterface.getEditedSceneRoot().setMeta("notes", "long ".repeat(500_000));
    pozzo.EditorInterface.markSceneAsUnsaved();
  });
  await editor.menu("Scene", "Save Scene");
  await expect(
    page.getByRole("alert").getByText("Cannot write res://main.tscn: the disk is full"),
  ).toBeVisible();
  const tab = page.getByRole("tablist", { name: "Scenes" }).getByRole("tab");
  await expect(tab).toContainText("(*)");
  const files = await downloaded(page, async () => {
    await pick(page, "Project", "Download Project as Zip");
    await page.getByRole("button", { name: "Download Without Saving" }).click();
  });
  expect(strFromU8(files["main.tscn"])).toBe(SCENE);

  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await editor.menu("Scene", "Save Scene");
  await expect(tab).not.toContainText("(*)");
});

test("a picked folder is edited in place, followed and remembered", async ({ page, site }) => {
  // No test can work the system's picker, so it gives a folder of the site's storage, which has the same interface.
  const write = (files: Record<string, string>) =>
    page.evaluate(async (files) => {
      const folder = await (
        await navigator.storage.getDirectory()
      ).getDirectoryHandle("game", { create: true });
      Object.assign(window, { showDirectoryPicker: async () => folder });
      for (const [name, text] of Object.entries(files)) {
        const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
        await stream.write(text).then(() => stream.close());
      }
    }, files);
  const openFolder = () => page.getByRole("button", { name: "Open Folder…" }).click();
  await write({ "main.tscn": SCENE, "tool.ts": "export {};" });
  await openFolder();
  await expect(page.getByRole("alert")).toHaveText("Cannot open the folder game: it has no project.godot.");
  await write({ "project.godot": SETTINGS });
  await openFolder();
  await page.getByRole("button", { name: "Trust and Run" }).click();
  const editor = editorIn(page, site);
  await editor.idle();
  await write({ "main.tscn": SCENE.replace("Main", "Outside") });
  await expect(editor.row("Outside")).toBeVisible();

  // As in a later session, and in a browser that reports no changes.
  await page.addInitScript(() => {
    delete window.FileSystemObserver;
    FileSystemHandle.prototype.queryPermission = async () => sessionStorage.access ?? "prompt";
    FileSystemHandle.prototype.requestPermission = async () => (sessionStorage.access = "granted");
  });
  await page.reload();
  await page.getByRole("button", { name: "Allow Access" }).click();
  await editor.idle();
  await write({ "main.tscn": SCENE.replace("Main", "Meanwhile") });
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(editor.row("Meanwhile")).toBeVisible();

  await pick(page, "Project", "Quit to Project List");
  await expect(page.getByRole("link", { name: /In the folder game/ })).toBeVisible();
  await pick(page, "Actions for Gift <b>", "Remove from List…");
  await page.getByRole("button", { name: "Remove" }).click();
  await expect(page.getByText("No projects yet")).toBeVisible();
  await write({});
  await openFolder();
  await page.getByRole("button", { name: "Open Without Running" }).click();
  await expect(editor.row("Meanwhile")).toBeVisible();
});

test("a page that cannot keep files says why", async ({ page, site }) => {
  await page.addInitScript(() => delete StorageManager.prototype.getDirectory);
  await page.goto(site);
  await expect(page.getByText("This browser has no file storage")).toBeVisible();
  await page.addInitScript(() => Object.defineProperty(window, "isSecureContext", { value: false }));
  await page.reload();
  await expect(page.getByText("only to secure pages")).toBeVisible();
});
