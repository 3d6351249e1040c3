import { AxeBuilder } from "@axe-core/playwright";
import fs from "node:fs";
import { expect, test } from "./fixtures";

const SCENE =
  '[gd_scene format=3]\n\n[node name="Level" type="Node3D"]\n\n[node name="Lamp" type="OmniLight3D" parent="."]\n';

test("closing an unsaved scene asks, and saves on request", async ({ project, openEditor }) => {
  project.write("level.tscn", SCENE);
  const editor = await openEditor({ scene: "level.tscn" });
  const { page } = editor;
  await editor.select("Lamp");
  await page.keyboard.press("Delete");
  await expect(editor.tab("level(*)")).toBeVisible();
  await editor.menu("Scene", "Close Scene");
  await page.getByRole("button", { name: "Save & Close" }).click();
  await expect(editor.tab("[empty]")).toBeVisible();
  expect(project.read("level.tscn")).not.toContain("Lamp");
});

test("a new scene is saved under the name that is typed", async ({ project, openEditor }) => {
  const editor = await openEditor();
  const { page } = editor;
  await page.getByRole("button", { name: "3D Scene" }).click();
  await page.keyboard.press("Control+s");
  await page.getByRole("textbox", { name: "File name" }).fill("levels/first");
  await page.keyboard.press("Enter");
  await expect(editor.tab("first")).toBeVisible();
  expect(project.read("levels/first.tscn")).toMatch(
    /^\[gd_scene format=3 uid="uid:\/\/\w+"\]\n\n\[node name="Node3D" type="Node3D"\]\n$/,
  );
});

test("a setting changes one line of project.godot", async ({ project, openEditor }) => {
  const before = project.read("project.godot");
  const editor = await openEditor();
  await editor.menu("Project", "Project Settings");
  await editor.page.getByRole("textbox", { name: "Name" }).fill('<b>"Quest"</b>');
  await editor.page.keyboard.press("Enter");
  await expect
    .poll(() => project.read("project.godot"))
    .toBe(before.replace('"Test"', '"<b>\\"Quest\\"</b>"'));
  await expect(editor.page).toHaveTitle('<b>"Quest"</b> – Pozzo');
});

test("the README's plugin works as it says", async ({ project, openEditor }) => {
  const readme = fs.readFileSync("README.md", "utf8");
  const block = (language: string) => readme.split(`\`\`\`${language}\n`)[1].split("```")[0];
  project.write("level.tscn", SCENE);
  const editor = await openEditor({ scene: "level.tscn" });
  const { page } = editor;
  await editor.menu("Project", "Project Settings");
  await editor.tab("Plugins").click();
  project.write("plugins/hello/plugin.ts", block("ts"));
  project.write("plugins/hello/plugin.cfg", block("ini"));
  await page.getByRole("checkbox", { name: "Hello" }).click();
  await expect(page.getByRole("row", { name: /Hello/ })).toContainText("Running");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Greet the scene" }).click();
  await expect(page.getByRole("log")).toHaveText("Hello, Level");

  project.write("plugins/hello/plugin.ts", block("ts").replace("Greet the", "Hail the"));
  await expect(page.getByRole("button", { name: "Hail the scene" })).toBeVisible();
  await page.evaluate(() => pozzo.EditorInterface.setPluginEnabled("hello", false));
  await expect(editor.tab("Hello")).toHaveCount(0);
});

test("an untrusted project's code does not run until the user agrees", async ({ project, openEditor }) => {
  project.write("addons/spy/plugin.cfg", '[plugin]\nscript="plugin.ts"\n');
  project.write("addons/spy/plugin.ts", 'import { print } from "pozzo"; print("it ran");');
  project.write(
    "project.godot",
    '[editor_plugins]\nenabled=PackedStringArray("res://addons/spy/plugin.cfg")\n',
  );
  const editor = await openEditor({ trust: false });
  await editor.page.getByRole("button", { name: "Open Without Running" }).click();
  await editor.idle();
  expect(await editor.output()).not.toContain("it ran");
  await editor.page.reload();
  await editor.page.getByRole("button", { name: "Trust and Run" }).click();
  await expect(editor.page.getByRole("log")).toContainText("it ran");
});

test("the sample opens with no message and nothing serious for axe", async ({ project, openEditor }) => {
  project.copyFrom("public/samples/island");
  const editor = await openEditor({ scene: "island.tscn" });
  await editor.select("Sun");
  expect(await editor.output()).toBe("");
  const { violations } = await new AxeBuilder({ page: editor.page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test("Reset Layout gives the docks their first places and sizes", async ({ openEditor }) => {
  const { page, inspector } = await openEditor({});
  const first = (await inspector.boundingBox())!;
  await page.getByRole("menuitem", { name: "Editor", exact: true }).click();
  await page.getByRole("menuitem", { name: "Reset Layout" }).click();
  await expect(page.getByRole("tab", { name: "Scene", exact: true })).toBeInViewport();
  await expect.poll(async () => (await inspector.boundingBox())?.x).toBeCloseTo(first.x, -1);
});
