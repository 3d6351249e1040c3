import type { Page } from "@playwright/test";
import fs from "node:fs";
import { type Editor, editorIn, expect, type Project, test } from "./fixtures";

declare const pozzo: typeof import("../src/scripting/api") & typeof import("../src/editor/api");

const LEVEL = `[gd_scene format=3]

[sub_resource type="BoxMesh" id="box"]

[node name="Level" type="Node3D"]

[node name="Crate" type="MeshInstance3D" parent="."]
mesh = SubResource("box")

[node name="Lamp" type="OmniLight3D" parent="."]
omni_range = 4.0
`;
const withRange = (range: number) => LEVEL.replace("4.0", `${range}.0`);

test.beforeEach(({ project }) => project.write("level.tscn", LEVEL));

async function setRange(editor: Editor, range: number): Promise<void> {
  await editor.select("Lamp");
  const field = editor.inspector.getByRole("spinbutton", { name: /Range$/ });
  await field.fill(String(range));
  await field.press("Enter");
  await editor.idle();
}

function backupsOf(project: Project): string[] {
  const names = project.exists(".pozzo/backups") ? fs.readdirSync(project.at(".pozzo/backups")) : [];
  return names
    .filter((name) => name.endsWith(".backup"))
    .map((name) => project.read(`.pozzo/backups/${name}`));
}

const sceneTab = (page: Page) =>
  page.getByRole("tablist", { name: "Scenes" }).getByRole("tab", { name: /^level/ });

async function openAnother({ page, url }: Editor): Promise<Editor> {
  const other = editorIn(await page.context().newPage(), url);
  await other.page.goto(url);
  await other.idle();
  return other;
}

test("a scene and a script come back unsaved after a reload and after a crash, with no question", async ({
  project,
  openEditor,
  page,
}) => {
  project.write("notes.ts", "export const kept = 1;\n");
  const editor = await openEditor({ scene: "level.tscn" });
  const questions: string[] = [];
  page.on("dialog", (dialog) => void (questions.push(dialog.type()), dialog.accept()));
  await setRange(editor, 11);
  await page.evaluate(() => pozzo.EditorInterface.editScript(pozzo.load("res://notes.ts")));
  await page.locator(".view-line").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("// typed");
  await expect
    .poll(() => backupsOf(project).join())
    .toMatch(/omni_range = 11.*typed|typed.*omni_range = 11/s);
  await editor.idle();

  await page.reload();
  await editor.idle();
  expect(await editor.get("Lamp", "omni_range")).toBe(11);
  expect(questions).toEqual([]);
  expect(backupsOf(project)).toHaveLength(2);

  const crashed = page.waitForEvent("crash");
  void (await page.context().newCDPSession(page)).send("Page.crash").catch(() => undefined);
  await crashed;
  const again = await openAnother(editor);
  await expect(sceneTab(again.page)).toHaveText(/\(\*\)/);
  expect([project.read("level.tscn"), project.read("notes.ts")]).toEqual([LEVEL, "export const kept = 1;\n"]);
  await again.command("scene.save");
  await again.tab("Script").click();
  await again.page.locator(".view-line").first().click();
  await again.page.keyboard.press("Control+s");
  await expect.poll(() => backupsOf(project)).toEqual([]);
  expect([project.read("level.tscn"), project.read("notes.ts")]).toEqual([
    withRange(11),
    "export const kept = 1;\n// typed",
  ]);
});

test("two tabs keep their own edits, and neither saves over the other unasked", async ({
  project,
  openEditor,
  page,
}) => {
  project.write("project.godot", '[application]\nrun/main_scene="res://level.tscn"\n');
  const first = await openEditor();
  await setRange(first, 7);
  await expect.poll(() => backupsOf(project)).toHaveLength(1);
  const second = await openAnother(first);
  expect(await second.get("Lamp", "omni_range")).toBe(4);
  await setRange(second, 9);
  await second.command("scene.save");

  await expect(page.getByText("res://level.tscn changed on disk while it had unsaved edits")).toBeVisible();
  await page.keyboard.press("Control+s");
  await page.getByRole("dialog", { name: "The file changed on disk" }).getByText("Cancel").click();
  expect(project.read("level.tscn")).toBe(withRange(9));
  await page.getByRole("button", { name: "Keep My Edits" }).click();
  await first.command("scene.save");
  expect(project.read("level.tscn")).toBe(withRange(7));
  await expect.poll(() => second.get("Lamp", "omni_range")).toBe(7);

  await setRange(first, 8);
  project.write("level.tscn", withRange(2));
  await page.getByRole("button", { name: "Reload from Disk" }).click();
  expect(await first.get("Lamp", "omni_range")).toBe(2);
  await expect(sceneTab(page)).not.toHaveText(/\(\*\)/);
});

test("the editor works on while the server is gone, and catches up when it is back", async ({
  project,
  openEditor,
  server,
  page,
  allowErrors,
}) => {
  allowErrors(/ERR_CONNECTION_REFUSED|WebSocket/);
  const editor = await openEditor({ scene: "level.tscn" });
  await server.kill();
  await expect(page.getByText("The server has stopped")).toBeVisible();
  await setRange(editor, 6);
  await page.keyboard.press("Control+s");
  await expect(
    page.getByText(/Cannot write res:..level.tscn: Pozzo's server is not answering/).first(),
  ).toBeVisible();
  await expect(sceneTab(page)).toHaveText(/\(\*\)/);

  project.write("meanwhile.txt", "new");
  expect(await server.start()).toBe(editor.url);
  await expect(page.getByText("The server has stopped")).toBeHidden();
  await expect(page.getByRole("treeitem", { name: "meanwhile.txt" })).toBeVisible();
  await expect.poll(() => backupsOf(project).join()).toContain("omni_range = 6.0");
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toBe(withRange(6));
});

test("a server that is killed in the middle of a save leaves a whole file, and no litter for long", async ({
  project,
  server,
}) => {
  const long = LEVEL + "; padding\n".repeat(6_000_000);
  const write = async (body: string) =>
    fetch(`${await server.start()}api/write?path=res://level.tscn`, { method: "POST", body });
  const litter = () => fs.readdirSync(project.dir).filter((name) => name.endsWith(".tmp"));
  const watcher = fs.watch(project.dir, (_, name) => name?.endsWith(".tmp") && void server.kill());
  await write(long).catch(() => undefined);
  watcher.close();
  await server.kill();
  expect([LEVEL.length, long.length]).toContain(project.read("level.tscn").length);
  await write(withRange(5));
  expect([project.read("level.tscn"), litter()]).toEqual([withRange(5), []]);
});

test("a write that fails is shown, and the scene stays unsaved", async ({ project, openEditor, page }) => {
  test.skip(process.platform === "win32", "It limits a file's size with ulimit.");
  const long = LEVEL + "; padding\n".repeat(20_000);
  project.write("level.tscn", long);
  // Past this size the system fails the write partway, as a full disk does.
  const editor = await openEditor({
    scene: "level.tscn",
    under: ["sh", "-c", 'ulimit -f 100; exec "$@"', "sh"],
  });
  await setRange(editor, 6);
  await page.keyboard.press("Control+s");
  await expect(
    page.getByText(/level.tscn: the file is larger than this system allows/).first(),
  ).toBeVisible();
  await expect.poll(editor.output).toContain("Unsaved work is not being backed up");

  fs.chmodSync(project.at("level.tscn"), 0o444);
  await page.keyboard.press("Control+s");
  await expect(page.getByText(/level.tscn: the file is read-only/).first()).toBeVisible();
  await expect(sceneTab(page)).toHaveText(/\(\*\)/);
  expect(project.read("level.tscn")).toBe(long);

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).accept();
});

for (const screen of ["3D", "2D"]) {
  test(`the ${screen} view comes back after its WebGL context is lost`, async ({
    project,
    openEditor,
    page,
  }) => {
    const shape = "polygon = PackedVector2Array(0, 0, 300, 0, 0, 300)\ncolor = Color(1, 0, 0, 1)";
    if (screen === "2D")
      project.write("level.tscn", `[gd_scene format=3]\n[node name="A" type="Polygon2D"]\n${shape}\n`);
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      const contexts = new Set();
      Object.assign(window, { contexts });
      HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, ...args: [string]) {
        const context = getContext.apply(this, args);
        if (args[0] === "webgl2" && context) contexts.add(context);
        return context;
      } as typeof getContext;
    });
    const editor = await openEditor({ scene: "level.tscn" });
    const picture = () => page.screenshot({ clip: { x: 400, y: 150, width: 450, height: 300 } });
    const before = await picture();
    const lost = await page.evaluate(async () => {
      const contexts = [...(window as unknown as { contexts: Set<WebGL2RenderingContext> }).contexts];
      for (const context of contexts) {
        const switches = context.getExtension("WEBGL_lose_context")!;
        const event = (type: string) =>
          new Promise((heard) => context.canvas.addEventListener(type, () => setTimeout(heard)));
        await Promise.all([event("webglcontextlost"), switches.loseContext()]);
        await Promise.all([event("webglcontextrestored"), switches.restoreContext()]);
      }
      return contexts.length;
    });
    await editor.idle();
    expect(lost).toBeGreaterThan(0);
    expect((await picture()).equals(before)).toBe(true);
  });
}

test("text that is still being typed is backed up, and again if its backup is removed", async ({
  project,
  openEditor,
  page,
}) => {
  project.write("level.tscn", '[gd_scene format=3]\n\n[node name="Level" type="Label"]\n');
  const editor = await openEditor({ scene: "level.tscn" });
  await editor.select("Level");
  const field = editor.inspector.getByRole("textbox", { name: "Text", exact: true });
  await field.fill("Once upon");
  await expect.poll(() => backupsOf(project).join()).toContain("Once upon");
  await editor.idle();
  fs.rmSync(project.at(".pozzo/backups"), { recursive: true });
  await expect.poll(() => backupsOf(project).join()).toContain("Once upon");
  await page.keyboard.type(" a time");
  await expect(field).toHaveValue("Once upon a time");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asked).dismiss();
  expect(await editor.get(".", "text")).toBe("Once upon a time");
});

test("the parts that could not load while the server was gone load when it is back", async ({
  project,
  openEditor,
  server,
  page,
  allowErrors,
}) => {
  allowErrors(/ERR_CONNECTION_REFUSED|WebSocket/);
  project.write("notes.txt", "kept");
  const editor = await openEditor();
  await server.kill();
  await page.getByRole("treeitem", { name: "notes.txt" }).dblclick();
  await expect(page.getByText("The code editor did not load")).toBeVisible();
  await editor.tab("AssetLib").click();
  await expect(page.getByText("AssetLib did not load")).toBeVisible();
  await server.start();
  await expect(page.getByText("The server has stopped")).toBeHidden();
  await page.getByRole("button", { name: "Try Again" }).click();
  await expect(page.getByRole("button", { name: "Install from Zip…" })).toBeVisible();
  await editor.tab("Script").click();
  await expect(page.locator(".view-line")).toHaveText("kept");
  await expect(page.locator(".view-line")).toHaveCSS("position", "absolute");
});
