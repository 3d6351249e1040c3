import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { execFile } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { zipOf } from "../src/project/archive/archives.test-support";
import { expect, type Project, test as base } from "./fixtures";
import { startVerdaccio } from "./verdaccio";

const test = base.extend<{ registry: Awaited<ReturnType<typeof startVerdaccio>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  registry: async ({}, use) => {
    const registry = await startVerdaccio();
    await use(registry);
    await registry.dispose();
  },
});

const HOSTILE = `<img src=x onerror="window.pwned=1"><script>window.pwned=1</script>`;

function pluginFiles(name: string, version: string, needs = ""): Record<string, string> {
  return {
    "plugin.cfg": `[plugin]\nname="${name}"\nversion="${version}"\nauthor="Test"\nscript="plugin.ts"\n\n[dependencies]\n${needs}\n`,
    "plugin.ts": `import { print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool
export default class Plugin extends EditorPlugin {
  _enterTree(): void { print("${name} ${version} is on"); }
}`,
  };
}

/** Writes a package where the project does not look, and gives its folder. */
function writePackage(project: Project, name: string, version: string, needs = "", more = {}): string {
  const folder = `.packages/${name}-${version}`;
  const json = {
    name: `pozzo-plugin-${name.toLowerCase()}`,
    version,
    description: `Makes a ${name}. ${HOSTILE}`,
    license: "Apache-2.0",
    keywords: ["pozzo-plugin"],
    scripts: { postinstall: "echo ran > ran.txt" },
  };
  const files = { ...pluginFiles(name, version, needs), "package.json": JSON.stringify(json), ...more };
  for (const [file, text] of Object.entries(files)) project.write(`${folder}/${file}`, text);
  return project.at(folder);
}

function screenOf(page: Page) {
  const screen = page.getByRole("region", { name: "AssetLib" });
  const details = screen.getByRole("region", { name: "Plugin details" });
  const dialog = page.getByRole("dialog").last();
  const press = (place: typeof screen, name: string) =>
    place.getByRole("button", { name, exact: true }).click();
  const row = (name: RegExp) => screen.getByRole("option", { name });
  return { screen, details, dialog, press, row };
}

async function expectAccessible(page: Page, selector: string) {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
}

test("a plugin and its dependency are found, installed, enabled, updated and removed", async ({
  page,
  project,
  openEditor,
  registry,
}) => {
  test.slow();
  const readme = `# Maze\n\nMakes **mazes**. [Run](javascript:window.pwned=1) ![far](${registry.url}far.png) ![near](icon.svg)\n\n${HOSTILE}`;
  const icon =
    '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" onload="top.pwned=1"><circle cx="8" cy="8" r="7" fill="tomato"/></svg>';
  await Promise.all([
    registry.publish(writePackage(project, "Grid", "1.0.0")),
    registry.publish(
      writePackage(project, "Maze", "1.0.0", 'grid="^1"', {
        "README.md": readme,
        "icon.svg": icon,
        "old.ts": "",
      }),
    ),
  ]);
  const editor = await openEditor({ env: registry.env });
  const { screen, details, dialog, press, row } = screenOf(page);
  await editor.tab("AssetLib").click();
  await screen.getByRole("searchbox").fill("maze");
  await row(/^pozzo-plugin-maze 1\.0\.0/).click();
  await expect(details).toContainText("Makes mazes.");
  await expect(details).toContainText(/Apache-2\.0.*grid \^1/);
  await expect(details).toContainText(HOSTILE);
  await expect(details.getByRole("img")).toHaveAttribute("alt", "near");
  await expect(details.getByRole("link")).toHaveCount(0);
  await expectAccessible(page, ".pz-assets");

  await press(details, "Install");
  await expect(dialog.getByRole("region", { name: "Grid" })).toContainText("Needed by Maze");
  await expectAccessible(page, ".pz-asset-dialog");
  expect(project.exists("addons")).toBe(false);
  await press(dialog, "Install");
  await details.getByRole("checkbox", { name: "Enabled" }).click();
  await press(dialog, "Enable Both");
  await expect.poll(editor.output).toContain("Maze 1.0.0 is on");
  expect(project.exists("addons/maze/ran.txt")).toBe(false);

  await Promise.all([
    registry.publish(writePackage(project, "Grid", "2.0.0")),
    registry.publish(writePackage(project, "Seeds", "1.0.0")),
    registry.publish(writePackage(project, "Maze", "2.0.0", 'grid="^2"\nseeds="^1"')),
  ]);
  project.write("addons/maze/plugin.ts", `${project.read("addons/maze/plugin.ts")}\n// mine`);
  const tarball = registry.tarballOf("pozzo-plugin-grid", "2.0.0");
  const sound = fs.readFileSync(tarball);
  fs.writeFileSync(tarball, sound.subarray(0, 200));
  await press(screen, "Refresh");
  await press(details, "Update to 2.0.0");
  await expect(dialog.getByRole("alert")).toContainText("pozzo-plugin-grid@2.0.0 was refused");
  expect(project.read("addons/maze/plugin.cfg")).toContain("1.0.0");
  fs.writeFileSync(tarball, sound);
  await press(dialog, "Try Again");
  await expect(dialog).toContainText("You edited plugin.ts");
  await expect(dialog.getByRole("listitem").filter({ hasText: "old.ts" })).toContainText("Removed");
  await press(dialog, "Replace My Edits");
  await expect.poll(editor.output).toContain("Maze 2.0.0 is on");
  await expect(dialog).toBeHidden();
  await expect(screen.getByRole("listbox")).toBeFocused();
  expect(await editor.output()).toMatch(
    /Maze 1\.0\.0 is on\S*\nGrid 2.0.0 is on\nSeeds 1.0.0 is on\nMaze 2.0.0 is on$/,
  );
  expect(project.exists("addons/maze/old.ts")).toBe(false);
  expect(project.read(".pozzo/replaced/maze/plugin.ts")).toContain("// mine");

  await registry.stop();
  await press(screen, "Refresh");
  await expect(screen.getByRole("status")).toContainText("cannot be reached");
  project.write(
    "uses.tres",
    '[gd_resource type="Resource" format=3]\n[ext_resource type="Script" path="res://addons/grid/plugin.ts" id="1"]\n[resource]\n',
  );
  await page.getByRole("treeitem", { name: "uses.tres" }).waitFor();
  await screen.getByRole("searchbox").fill("grid");
  await row(/^Grid 2\.0\.0/).click();
  await press(details, "Remove");
  await expect(dialog.getByRole("listitem")).toHaveText(["res://uses.tres", "Maze"]);
  await press(dialog, "Remove");
  await expect(row(/^Grid/)).toBeHidden();
  await editor.idle();
  expect(project.exists("addons/grid")).toBe(false);
  expect(project.read("project.godot")).not.toMatch(/grid|maze/);
  await screen.getByRole("searchbox").fill("maze");
  await expect(row(/^Maze/)).toContainText("Problem");
  await press(details, "Install What It Needs");
  await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
  expect(await page.evaluate("window.pwned")).toBeUndefined();
});

test("with no registry, plugins come from the catalogue and from zips", async ({
  page,
  project,
  openEditor,
}) => {
  const editor = await openEditor();
  const { screen, details, dialog, press, row } = screenOf(page);
  await editor.tab("AssetLib").click();
  await row(/^Batch Renamer/).click();
  await press(details, "Install");
  await expect(dialog).toContainText("plugin.cfg");
  await page.keyboard.press("Enter");
  await details.getByRole("checkbox", { name: "Enabled" }).click();
  await expect.poll(() => project.read("project.godot")).toContain("res://addons/batch_renamer/plugin.cfg");

  await row(/^Stamp/).click();
  await press(details, "Copy into Project");
  await press(dialog, "Install");
  await press(details, "Remove");
  expect(project.exists("addons/stamp/plugin.ts")).toBe(true);
  await press(dialog, "Remove");
  await expect(row(/^Stamp/)).toContainText("Bundled");

  const choosing = page.waitForEvent("filechooser");
  await press(screen, "Install from Zip…");
  const buffer = Buffer.from(zipOf({ ...pluginFiles("Bad", "1.0.0"), "../out.ts": "" }));
  await (await choosing).setFiles({ name: "bad.zip", mimeType: "application/zip", buffer });
  await expect(dialog.getByRole("alert")).toHaveText(
    'bad.zip was refused: "../out.ts" leads out of its folder.',
  );
  await press(dialog, "Close");

  const inRepository = (id: string) =>
    Object.entries(pluginFiles(id, "1.0.0")).map(([file, text]) => [`repo-main/addons/${id}/${file}`, text]);
  const zip = zipOf({
    ...Object.fromEntries([...inRepository("waves"), ...inRepository("tests")]),
    "repo-main/project.godot": "theirs",
    "repo-main/LICENSE": "MIT License",
    "__MACOSX/repo-main/._project.godot": "",
  });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "repo-main.zip"));
      return transfer;
    },
    [...zip],
  );
  await screen.dispatchEvent("drop", { dataTransfer });
  await dialog.getByRole("checkbox", { name: /^tests/ }).click();
  await expect(dialog.getByRole("listitem")).toHaveText(["plugin.cfg New", "plugin.ts New"]);
  await press(dialog, "Install");
  await expect(details.getByRole("heading", { level: 2 })).toHaveText("waves");
  await expect(details).toContainText("MIT License");
  expect(fs.readdirSync(project.at("addons")).sort()).toEqual(["batch_renamer", "waves"]);
  expect(project.read("project.godot")).not.toContain("theirs");
});

test("the command line makes, packs, adds, lists, updates and removes a plugin", async ({
  project,
  registry,
}) => {
  test.slow();
  const bin = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));
  const env = { ...process.env, ...registry.env, POZZO_CONFIG_DIR: project.at(".config") };
  const plugin = (cwd: string, ...args: string[]) =>
    new Promise<string>((resolve) =>
      execFile(
        process.execPath,
        [bin, "plugin", ...args],
        { cwd: project.at(cwd), env },
        (error, out, errors) => resolve(`${out}${errors}exit ${error?.code ?? 0}`),
      ),
    );
  project.write(".game/project.godot", "config_version=5\n");
  expect(await plugin(".", "new", "Tide Pool", "--description", "Wet \x1b[2J")).toContain(
    "res://plugins/tide_pool",
  );
  expect(await plugin(".", "pack", "plugins/tide_pool")).toContain(
    "npm publish ./pozzo-plugin-tide-pool-1.0.0.tgz",
  );
  await registry.publish(project.at("pozzo-plugin-tide-pool-1.0.0.tgz"));
  const offers = await plugin(".game", "list", "--available");
  expect(offers).toMatch(/todo_finder .* catalogue.*pozzo-plugin-tide-pool +1\.0\.0 +registry +Wet \uFFFD/s);
  expect(await plugin(".game", "add", "tide_pool", "todo_finder")).toMatch(/\+ plugin\.ts.*exit 0/s);

  const config = "plugins/tide_pool/plugin.cfg";
  project.write(config, project.read(config).replace("1.0.0", "1.1.0"));
  await plugin("plugins/tide_pool", "pack", "--out", "../..");
  await registry.publish(project.at("pozzo-plugin-tide-pool-1.1.0.tgz"));
  project.write(
    `.game/addons/tide_pool/plugin.cfg`,
    `${project.read(".game/addons/tide_pool/plugin.cfg")}; mine\n`,
  );
  expect(await plugin(".game", "update")).toMatch(/~ plugin\.cfg \(you edited it\).*--force.*exit 1/s);
  expect(await plugin(".game", "update", "--force")).toMatch(/1\.0\.0 to 1\.1\.0.*exit 0/s);
  expect(await plugin(".game", "remove", "todo_finder")).toContain("exit 0");
  const listed = await plugin(".game/addons", "list");
  expect(listed).toMatch(/tide_pool +1\.1\.0 +off +the package pozzo-plugin-tide-pool/);
  expect(listed).not.toContain("todo_finder");
});
