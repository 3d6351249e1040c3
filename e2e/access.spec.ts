import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

declare const pozzo: {
  EditorInterface: {
    executeCommand(id: string): Promise<void>;
    selectFile(path: string): void;
    getEditorSettings(): { setSetting(name: string, value: unknown): void };
  };
};

const MAIN = ".pz-main-area";
const DIALOG = ".pz-dialog-overlay:last-of-type > .pz-dialog";

/** The names of the controls in a part that the window, or a box that does not scroll, cuts off at a side. */
function cutOff(page: Page, part: string): Promise<string[]> {
  return page.locator(`${part} :is(button, input, [role=tab])`).evaluateAll((controls) =>
    controls.flatMap((control) => {
      const { left, right, width } = control.getBoundingClientRect();
      if (
        width < 4 ||
        !control.checkVisibility({ visibilityProperty: true }) ||
        control.closest(".monaco-editor")
      )
        return [];
      for (let box = control.parentElement; box; box = box.parentElement) {
        const { overflowX } = getComputedStyle(box);
        if (/auto|scroll/.test(overflowX)) return [];
        const edges = box.getBoundingClientRect();
        if (overflowX !== "visible" && (left < edges.left - 1 || right > edges.right + 1))
          return control.ariaLabel ?? control.textContent;
      }
      return [];
    }),
  );
}

test.use({ viewport: { width: 1280, height: 720 } });

test("every screen, dock and dialog is accessible and whole, in both themes", async ({
  page,
  project,
  openEditor,
}) => {
  test.setTimeout(400_000);
  const warnings: string[] = [];
  page.on(
    "console",
    (it) => it.type() === "warning" && !it.text().includes("GL Driver") && warnings.push(it.text()),
  );
  project.copyFrom("public/samples/3d");
  project.write("space.tscn", project.read("main.tscn"));
  project.copyFrom("public/samples/2d");
  project.write(
    "main.tscn",
    project
      .read("main.tscn")
      .replace('[node name="Sky"', '[node name="Frames" type="AnimatedSprite2D" parent="."]\n\n$&'),
  );
  const plugins = '[editor_plugins]\n\nenabled=PackedStringArray("res://addons/palette_importer/plugin.cfg")';
  project.write(
    "project.godot",
    `${project.read("project.godot").replace(/^\[editor_plugins]\s+.*/m, "")}\n${plugins}\n`,
  );
  project.write("a.gpl", "GIMP Palette\n255 0 0 Red\n");
  const editor = await openEditor({ scene: "main.tscn" });
  const button = (name: string) => page.getByRole("button", { name, exact: true }).last();

  let theme = "Dark";
  /** Checks a part in the theme that is on, then its colours in the other. */
  async function check(name: string, part: string): Promise<void> {
    await page.locator(part).first().waitFor();
    for (const isFirst of [true, false]) {
      await editor.idle();
      const axe = new AxeBuilder({ page }).setLegacyMode().include(part);
      const { violations } = await axe
        .options({
          iframes: false,
          resultTypes: ["violations"],
          runOnly: isFirst ? undefined : ["color-contrast"],
        })
        .analyze();
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      const faults = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      expect.soft(faults, `${name}, ${theme}`).toEqual([]);
      if (!isFirst) break;
      theme = theme === "Dark" ? "Light" : "Dark";
      await page.evaluate(
        (it) => pozzo.EditorInterface.getEditorSettings().setSetting("interface/theme/preset", it),
        theme,
      );
    }
    expect.soft(await cutOff(page, part), `cut off in ${name}`).toEqual([]);
  }
  async function checkAndClose(name: string): Promise<void> {
    await check(name, DIALOG);
    await page.locator(DIALOG).getByRole("button", { name: "Dismiss" }).click();
  }
  // Most of these end only when their dialog closes.
  const start = (id: string) => page.evaluate((id) => void pozzo.EditorInterface.executeCommand(id), id);

  await editor.select("Water");
  await check("2D", "body");
  await editor.tab("Node").click();
  await check("Signals", ".pz-node-dock");
  await page.getByRole("treeitem", { name: /^bodyExited/ }).dblclick();
  await checkAndClose("Connect");
  await editor.command("nodeDock.groups");
  await check("Groups", ".pz-node-dock");
  await editor.tab("Inspector").click();
  await button("Add Metadata").click();
  await checkAndClose("Add Metadata");
  await editor.row("Water").click({ button: "right" });
  await check("Context menu", ".pz-menu");
  await expect(page.getByRole("menuitem").last()).toBeInViewport();
  await page.keyboard.press("Escape");

  for (const id of [
    "node.add",
    "node.reparent",
    "node.instantiate",
    "script.new",
    "file.newText",
    "scene.saveAs",
    "quickOpen.any",
    "editor.commandPalette",
    "view2d.configureSnap",
    "layout.save",
    "help.about",
    "help.search",
  ]) {
    await start(id);
    await checkAndClose(id);
  }
  await start("editor.settings");
  await check("Editor Settings", DIALOG);
  await editor.tab("Shortcuts").click();
  await page.getByRole("searchbox", { name: "Filter shortcuts" }).fill("scene");
  await check("Shortcuts", DIALOG);
  await button("Change Ctrl+S").click();
  await page.keyboard.press("F5");
  await checkAndClose("Record a shortcut");
  await button("Close").click();
  await start("project.settings");
  for (const name of ["General", "Input Map", "Autoload", "Plugins"]) {
    await editor.tab(name).click();
    await check(name, DIALOG);
    if (name !== "Input Map") continue;
    await button("Add Event to jump").click();
    await checkAndClose("Input event");
  }
  await page.getByRole("button", { name: /^Create New Plugin/ }).click();
  await checkAndClose("Create New Plugin");
  await button("Close").click();

  await editor.select("Frames");
  await button("New SpriteFrames").click();
  await check("SpriteFrames", "[data-dock*=SpriteFrames]");
  await editor.command("help.open");
  await check("A class", MAIN);
  await editor.command("help.classes");
  await check("All classes", MAIN);
  for (const name of ["AssetLib", "Game"]) {
    await editor.tab(name).click();
    await check(name, MAIN);
  }
  await start("quickOpen.script");
  await page.getByRole("searchbox", { name: "Search files" }).fill("player.ts");
  await page.keyboard.press("Enter");
  await expect(page.locator(".view-lines")).toContainText("import");
  await editor.command("script.findInFiles");
  await page.evaluate(() => pozzo.EditorInterface.selectFile("res://a.gpl"));
  await editor.tab("Import").click();
  await check("Script, Find in Files and Import", "body");

  await start("file.delete");
  await checkAndClose("Delete a file");

  await start("quickOpen.scene");
  await page.getByRole("searchbox", { name: "Search files" }).fill("space.tscn");
  await page.keyboard.press("Enter");
  await editor.tab("Scene").click();
  await editor.tab("3D").click();
  await check("3D", MAIN);
  await start("view3d.configureSnap");
  await checkAndClose("3D snap");
  expect(warnings).toEqual([]);
});
