import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

const SCENE =
  '[gd_scene format=3]\n\n[node name="Main" type="Node"]\n\n[node name="Kept" type="Node" parent="."]\n';
const JOB = `import { print, tool } from "pozzo";
import { EditorScript } from "pozzo/editor";
import { twice } from "res://lib/math";

@tool
export default class Job extends EditorScript {
  _run(): void {
    print(twice("2"));
  }
}
`;
const MATH = "/** Doubles a number. */\nexport const twice = (n: number) => n * 2;\n";

const textOf = (page: Page, path: string) => page.getByRole("textbox", { name: path });
const openFiles = (page: Page) => page.getByRole("tree", { name: "Open files" }).getByRole("treeitem");
const screenOf = (page: Page) => page.getByRole("region", { name: "Script editor" });

async function quickOpen(page: Page, query: string, path: string): Promise<void> {
  await page.keyboard.press("Control+Alt+o");
  await page.getByRole("searchbox", { name: "Search files" }).fill(query);
  await page.keyboard.press("Enter");
  await expect(textOf(page, path)).toBeFocused();
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("a script is checked, completed, followed to its definitions and run", async ({
  page,
  project,
  openEditor,
}) => {
  test.slow();
  project.write("job.ts", JOB);
  project.write("lib/math.ts", MATH);
  const downloads: string[] = [];
  page.on("request", (request) => downloads.push(request.url()));
  const monacoDownloads = () =>
    downloads.filter((url) => /code-view|language-worker|standard\.json/.test(url));
  const editor = await openEditor();
  await editor.tab("Script").click();
  await expect(page.getByText("No file is open")).toBeVisible();
  expect([monacoDownloads(), project.exists("tsconfig.json")]).toEqual([[], true]);

  await quickOpen(page, "job", "res://job.ts");
  expect(monacoDownloads()).not.toEqual([]);
  const problems = page.getByRole("status", { name: "Problems" });
  await problems
    .getByRole("button", { name: /^Line 8: Argument of type 'string'/ })
    .click({ timeout: 60_000 });
  await press(page, "Delete", "Delete", "Delete");
  await page.keyboard.type("degToRa");
  await expect(page.getByRole("option", { name: /^degToRad/ })).toBeVisible();
  await press(page, "Enter");
  await expect(screenOf(page)).toContainText("import { degToRad, print, tool }");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("degToRad(");
  await page.keyboard.type("90)");
  await expect(problems).toHaveText("No problems");
  await expect(openFiles(page)).toHaveText(["job.ts(*)"]);
  await press(page, "Control+Shift+X");
  await expect(page.getByRole("log")).toContainText("3.14159");
  await expect(openFiles(page)).toHaveText(["job.ts"]);

  const call = page.locator(".view-line").getByText("twice", { exact: true }).last();
  await call.hover();
  await expect(page.getByRole("tooltip").filter({ hasText: "Doubles a number." })).toBeVisible();
  await call.click();
  await press(page, "F12");
  await expect(textOf(page, "res://lib/math.ts")).toBeFocused();
  await press(page, "F2");
  await expect(page.getByRole("textbox", { name: /^Rename input/ })).toBeFocused();
  await page.keyboard.type("double\n");
  await expect(openFiles(page)).toHaveText(["job.ts(*)", "math.ts(*)"]);
  await press(page, "Control+Alt+s");
  await expect.poll(() => project.read("job.ts")).toContain("print(double(degToRad(90)));");

  await openFiles(page).first().click();
  await page.locator(".view-line").getByText("EditorScript").last().click();
  await press(page, "F12");
  await expect(screenOf(page)).toContainText("types://pozzo/editor.d.ts (read-only)");
  await page.keyboard.type("x");
  await expect(page.getByText("Declarations are read-only.").first()).toBeVisible();
});

test("typing stays out of the scene, and a plain Godot project gets no new files", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("main.tscn", SCENE);
  project.write("old.gd", "extends Node\n");
  const editor = await openEditor({ scene: "main.tscn" });
  await editor.select("Kept");
  await press(page, "Control+d");
  const nodes = page.getByRole("tree", { name: "Scene", exact: true }).getByRole("treeitem");
  await expect(nodes).toHaveCount(3);
  await quickOpen(page, "old", "res://old.gd");
  await press(
    page,
    "Control+z",
    "Control+d",
    "Control+ArrowUp",
    "Control+Shift+A",
    "F2",
    "Control+a",
    "Delete",
    "f",
    "w",
  );
  await press(page, "Control+s");
  await expect.poll(() => project.read("old.gd")).toBe("fw");
  await expect(nodes).toHaveText(["Main", "Kept", "Kept2"]);
  expect([project.read("main.tscn"), project.exists("tsconfig.json")]).toEqual([SCENE, false]);
  await press(page, "Control+Shift+P");
  await expect(page.getByRole("dialog", { name: "Command Palette" })).toBeVisible();
});

test("a text file is found, keeps its line ends, loses no change, and is open at the next start", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("notes.txt", "\uFEFFone\r\nneedle\r\n");
  const editor = await openEditor();
  await press(page, "Control+Shift+F");
  await expect(page.getByRole("searchbox", { name: "Find in files" })).toBeFocused();
  await page.keyboard.type("needle");
  await page.getByRole("treeitem", { name: "2: needle" }).click();
  await expect(textOf(page, "res://notes.txt")).toBeFocused();
  await page.keyboard.type("two\n");
  await press(page, "Control+s");
  await expect.poll(() => project.read("notes.txt")).toBe("\uFEFFone\r\ntwo\r\nneedle\r\n");

  await page.keyboard.type("mine");
  project.write("notes.txt", "theirs\n");
  await expect(screenOf(page)).toContainText("changed on disk");
  await press(page, "Control+s");
  await page.getByRole("dialog", { name: "The file changed on disk" }).getByText("Cancel").click();
  await page.getByRole("button", { name: "Reload", exact: true }).click();
  await expect(page.locator(".view-line").first()).toHaveText("theirs");

  await screenOf(page).getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "New Text File…" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("data.json");
  await press(page, "Enter");
  await expect(textOf(page, "res://data.json")).toBeFocused();
  await page.keyboard.type("1,");
  await expect(page.getByRole("status", { name: "Problems" })).toContainText("Line 1: Unexpected non-white");
  await press(page, "Control+Alt+w");
  await page.getByRole("button", { name: "Don't Save" }).click();
  await expect(textOf(page, "res://notes.txt")).toBeFocused();

  await expect
    .poll(() => project.exists(".pozzo/scripts.json") && project.read(".pozzo/scripts.json"))
    .toMatch(/^(?!.*data\.json).*notes/);
  await page.reload();
  await editor.idle();
  await editor.tab("Script").click();
  await expect(openFiles(page)).toHaveText(["notes.txt"]);
  await expect(textOf(page, "res://notes.txt")).toBeFocused();
});
