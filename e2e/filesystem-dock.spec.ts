import type { Page } from "@playwright/test";
import fs from "node:fs";
import { expect, test } from "./fixtures";

const treeIn = (page: Page) => page.getByRole("tree", { name: "FileSystem", exact: true });
const rowIn = (page: Page, name: string) =>
  treeIn(page)
    .getByRole("treeitem")
    .filter({ has: page.getByText(name, { exact: true }) });

const MAIN = `[gd_scene format=3]

[ext_resource type="PackedScene" path="res://part.tscn" id="1"]

[node name="Main" type="Node"]

[node name="Part" parent="." instance=ExtResource("1")]
`;

test("files are renamed, moved and deleted, and their users follow or are named", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("main.tscn", MAIN);
  project.write("part.tscn", '[gd_scene format=3]\n\n[node name="Part" type="Node"]\n');
  const editor = await openEditor();
  await rowIn(page, "main.tscn").dblclick();
  await expect(editor.row("Part")).toBeVisible();

  await rowIn(page, "part.tscn").click();
  await page.keyboard.press("F2");
  await page.keyboard.type("gear\n");
  await expect(rowIn(page, "gear.tscn")).toHaveAttribute("aria-selected", "true");

  await page.keyboard.press("Home");
  await page.keyboard.press("Shift+F10");
  await page.getByRole("menuitem", { name: "New Folder…" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("parts");
  await page.keyboard.press("Enter");
  await rowIn(page, "gear.tscn").dragTo(rowIn(page, "parts"));
  await expect(rowIn(page, "gear.tscn")).toHaveAttribute("aria-level", "3");
  expect(project.read("main.tscn")).toBe(MAIN.replace("res://part.", "res://parts/gear."));

  await rowIn(page, "parts").click();
  await page.keyboard.press("Delete");
  await expect(page.getByRole("dialog")).toContainText("res://main.tscn uses gear.tscn");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(rowIn(page, "parts")).toHaveCount(0);
  expect(project.exists("parts")).toBe(false);
});

test("a folder dropped from the desktop is copied in, and asks before replacing", async ({
  page,
  project,
  openEditor,
}, info) => {
  const folder = info.outputPath("pack");
  fs.mkdirSync(`${folder}/deep`, { recursive: true });
  for (const name of ["old.txt", "deep/new.txt", ".DS_Store"])
    fs.writeFileSync(`${folder}/${name}`, "dropped");
  project.write("pack/old.txt", "kept");
  await openEditor();
  const box = (await rowIn(page, "res://").boundingBox())!;
  const devtools = await page.context().newCDPSession(page);
  const drag = { x: box.x + 60, y: box.y + 12, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await devtools.send("Input.dispatchDragEvent", { type, ...drag });
  await page.getByRole("button", { name: "Keep Existing" }).click();
  await expect(rowIn(page, "deep")).toBeVisible();
  expect([project.read("pack/old.txt"), project.read("pack/deep/new.txt")]).toEqual(["kept", "dropped"]);
  expect(project.exists("pack/.DS_Store")).toBe(false);
});
