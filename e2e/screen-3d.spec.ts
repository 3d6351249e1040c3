import type { Page } from "@playwright/test";
import { type Editor, expect, test } from "./fixtures";
import { click, drag, inPage, onScreen, type Point, selectedNames, shareOf } from "./view-3d";

/** The part of `window.pozzo` that is used here, inside the page. */
declare const pozzo: {
  Vector3: new (x: number, y: number, z: number) => object;
  EditorInterface: {
    getEditedSceneRoot(): { getNode(path: string): { position: object } };
    getViewport3DElement(): HTMLElement;
  };
};

const at = (x: number, y: number, z: number) =>
  `transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, ${x}, ${y}, ${z})`;

const SCENE = `[gd_scene format=3]

[sub_resource type="StandardMaterial3D" id="red"]
shading_mode = 0
albedo_color = Color(1, 0, 0, 1)

[sub_resource type="BoxMesh" id="box"]

[node name="Main" type="Node3D"]

[node name="Red" type="MeshInstance3D" parent="."]
${at(-2, 0, 1)}
material_override = SubResource("red")
mesh = SubResource("box")

[node name="Plain" type="MeshInstance3D" parent="."]
mesh = SubResource("box")

[node name="Camera" type="Camera3D" parent="."]
${at(-2, 0, 3)}
`;

const view = (page: Page) => page.getByRole("application", { name: "3D view" });
const count = async (page: Page, what: string) => Number(await view(page).getAttribute(`data-${what}`));
const isRed = async (page: Page, point: Point) => (await shareOf(page, "red", point)) === 1;
const eyeOf = (editor: Editor) =>
  inPage<number[]>(editor, "return E.getEditorViewport3D(0).getCamera3D().transform.toArray()");

test.beforeEach(({ project }) => project.write("main.tscn", SCENE));

test("the picture agrees with the editor's camera through orbit, pan, zoom, focus and preview", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor({ scene: "main.tscn" });
  const home = await onScreen(editor, [-2, 0, 1]);
  expect(await isRed(page, home)).toBe(true);

  await page.mouse.move(...home);
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(home[0] + 80, home[1] + 20);
  await page.keyboard.down("Shift");
  await page.mouse.move(home[0] + 200, home[1] - 60);
  await page.keyboard.up("Shift");
  await page.mouse.up({ button: "middle" });
  const panned = await onScreen(editor, [-2, 0, 1]);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => onScreen(editor, [-2, 0, 1])).not.toEqual(panned);
  await editor.idle();
  expect([await isRed(page, home), await isRed(page, await onScreen(editor, [-2, 0, 1]))]).toEqual([
    false,
    true,
  ]);

  const box = (await view(page).boundingBox())!;
  const middle: Point = [box.x + box.width / 2, box.y + box.height / 2];
  await click(editor, [-2, 0, 3]);
  await page.getByRole("button", { name: "Preview Camera" }).click();
  await editor.idle();
  expect(await isRed(page, middle)).toBe(true);
  await page.getByRole("button", { name: "Preview Camera" }).click();

  await click(editor, [-2, 0.2, 0.7]);
  await page.keyboard.press("f");
  expect(await onScreen(editor, [-2, 0, 1])).toEqual(middle.map((part) => expect.closeTo(part, -0.5)));
});

test("a click selects, Shift adds, and empty space clears", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await click(editor, [-2, 0.2, 0.7]);
  expect(await selectedNames(editor)).toEqual(["Red"]);
  await page.keyboard.down("Shift");
  await click(editor, [0, 0, 0]);
  await page.keyboard.up("Shift");
  expect(await selectedNames(editor)).toEqual(["Red", "Plain"]);
  await click(editor, [2, 2, 0]);
  expect(await selectedNames(editor)).toEqual([]);
});

test("a drag of the gizmo is one undo step and one line, and Escape cancels it", async ({
  openEditor,
  page,
  project,
}) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await click(editor, [0, 0, 0]);
  const [origin, oneUp] = [await onScreen(editor, [0, 0, 0]), await onScreen(editor, [0, 1, 0])];
  const grip = 100 / (origin[1] - oneUp[1]);
  const dragUp = async (beforeRelease?: () => Promise<void>) => {
    await page.mouse.move(...(await onScreen(editor, [0, grip, 0])));
    await page.keyboard.down("Control");
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(editor, [0, grip + 1.2, 0])), { steps: 4 });
    expect(await editor.get("Plain", "position")).toEqual({ x: 0, y: 1, z: 0 });
    await page.keyboard.up("Control");
    await beforeRelease?.();
    await page.mouse.up();
    await editor.idle();
  };

  await dragUp(() => page.keyboard.press("Escape"));
  expect(await editor.get("Plain", "position")).toEqual({ x: 0, y: 0, z: 0 });
  await expect(page.getByRole("tablist", { name: "Scenes" })).not.toContainText("(*)");

  await dragUp();
  await editor.command("scene.save");
  const header = '[node name="Plain" type="MeshInstance3D" parent="."]\n';
  expect(project.read("main.tscn")).toBe(SCENE.replace(header, `${header}${at(0, 1, 0)}\n`));
  await editor.command("edit.undo");
  expect(await editor.get("Plain", "position")).toEqual({ x: 0, y: 0, z: 0 });
});

test("an edit draws once, and an idle or hidden view draws nothing", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  const frames = () =>
    page.evaluate(() => Number(pozzo.EditorInterface.getViewport3DElement().dataset.frames));
  const settle = async () => {
    await editor.idle();
    await page.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
  };
  const move = (y: number) =>
    page.evaluate((y) => {
      for (const name of ["Red", "Plain"])
        pozzo.EditorInterface.getEditedSceneRoot().getNode(name).position = new pozzo.Vector3(0, y, 0);
    }, y);
  await settle();
  const before = await frames();
  await move(1);
  await settle();
  expect(await frames()).toBe(before + 1);

  await editor.tab("Script").click();
  await settle();
  await move(2);
  await settle();
  expect(await frames()).toBe(before + 1);
  await editor.tab("3D").click();
  await editor.idle();
  expect(await frames()).toBe(before + 2);
});

test("10,000 boxes of one mesh take fewer than 50 draw calls", async ({ openEditor, page, project }) => {
  const boxes = Array.from({ length: 10_000 }, (_, index) => {
    const place = at((index % 100) * 2, 0, Math.floor(index / 100) * 2);
    return `\n[node name="Box${index}" type="MeshInstance3D" parent="."]\n${place}\nmesh = SubResource("box")\n`;
  });
  project.write("main.tscn", SCENE + boxes.join(""));
  await openEditor({ scene: "main.tscn" });
  expect(await count(page, "draw-calls")).toBeGreaterThan(5);
  expect(await count(page, "draw-calls")).toBeLessThan(50);
});

test("the right button and WASD fly, a trackpad orbits, and the widget gives an axis view that the scene remembers", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("other.tscn", SCENE);
  const editor = await openEditor({ scene: "main.tscn" });
  const home = await eyeOf(editor);
  await view(page).hover();
  await page.mouse.down({ button: "right" });
  await page.keyboard.down("e");
  await expect.poll(async () => (await eyeOf(editor))[10]).toBeGreaterThan(home[10]);
  await page.keyboard.up("e");
  await page.mouse.up({ button: "right" });
  await expect(page.getByRole("button", { name: "Select Mode" })).toHaveAttribute("aria-pressed", "true");
  await page.mouse.wheel(30, 0);
  await expect.poll(async () => (await eyeOf(editor))[0]).not.toBe(home[0]);

  await page.keyboard.press("o");
  await page.getByRole("button", { name: "Top View" }).click();
  await expect(page.getByText("Top Orthogonal")).toBeVisible();
  expect(await isRed(page, await onScreen(editor, [-2, 0, 1]))).toBe(true);
  const top = await eyeOf(editor);
  await inPage(editor, 'return E.openSceneFromPath("res://other.tscn")');
  expect(await eyeOf(editor)).toEqual(home);
  await editor.tab("main").click();
  expect(await eyeOf(editor)).toEqual(top.map((part) => expect.closeTo(part, 4)));

  await view(page).press("3");
  const stored = ".pozzo/plugin-state.json";
  await expect.poll(() => project.exists(stored) && project.read(stored)).toMatch(/yaw\W+1\.57/);
  await page.reload();
  await editor.idle();
  await inPage(editor, 'return E.openSceneFromPath("res://main.tscn")');
  await expect(page.getByText("Right Orthogonal")).toBeVisible();
});

test("wireframe leaves faces open, and locking is saved, shown and undone from the Scene dock", async ({
  openEditor,
  page,
  project,
}) => {
  const editor = await openEditor({ scene: "main.tscn" });
  const face = await onScreen(editor, [-2.3, 0.1, 1.5]);
  await page.getByRole("button", { name: "View", exact: true }).click();
  await page.getByRole("menuitemcheckbox", { name: "Display Wireframe" }).click();
  await expect.poll(() => isRed(page, face)).toBe(false);
  await editor.command("view3d.normal");

  await drag(editor, [face[0] - 70, face[1] - 110], [face[0] + 170, face[1] + 110]);
  expect(await selectedNames(editor)).toContain("Red");
  await editor.select("Red");
  await page.keyboard.press("Control+l");
  await editor.command("scene.save");
  expect(project.read("main.tscn")).toContain("metadata/_edit_lock_ = true");
  await page.mouse.click(...face);
  expect(await selectedNames(editor)).not.toContain("Red");
  await editor
    .row("Red")
    .getByRole("button", { name: /^Locked/ })
    .click();
  await editor.command("scene.save");
  expect(project.read("main.tscn")).toBe(SCENE);
});

test("a scene dragged from the FileSystem dock shows and lands on a surface, and a material coats a mesh", async ({
  openEditor,
  page,
  project,
}) => {
  project.write(
    "prop.tscn",
    SCENE.slice(0, SCENE.indexOf('[node name="Plain"'))
      .replace(at(-2, 0, 1), at(0, 0.5, 0))
      .replace("Main", "Prop"),
  );
  project.write(
    "paint.tres",
    '[gd_resource type="StandardMaterial3D" format=3]\n\n[resource]\nshading_mode = 0\nalbedo_color = Color(0, 1, 0, 1)\n',
  );
  const editor = await openEditor({ scene: "main.tscn" });
  const fileAt = async (name: string): Promise<Point> => {
    const { x, y } = (await page.getByRole("treeitem", { name }).boundingBox())!;
    return [x + 80, y + 10];
  };
  const [top, above] = [await onScreen(editor, [0, 0.5, 0]), await onScreen(editor, [0.2, 1.3, 0.5])];
  await drag(editor, await fileAt("prop.tscn"), top, () => expect.poll(() => isRed(page, above)).toBe(true));
  expect(await editor.get("Prop", "position")).toEqual({
    x: expect.closeTo(0, 1),
    y: 0.5,
    z: expect.closeTo(0, 1),
  });
  await editor.command("edit.undo");
  expect(await isRed(page, above)).toBe(false);

  const status = page.getByRole("status", { name: "3D view status" });
  await drag(editor, await fileAt("paint.tres"), top, () =>
    expect(status).toHaveText("Drop to put it on Plain"),
  );
  await editor.command("scene.save");
  expect(project.read("main.tscn")).toMatch(/name="Plain".*\nmaterial_override = ExtResource/);
  await drag(editor, await fileAt("main.tscn"), top, () =>
    expect(status).toHaveText(/cannot be instanced in itself/),
  );
  await expect(page.getByRole("tablist", { name: "Scenes" })).not.toContainText("(*)");
});

test("a new path takes clicks as points, and Delete removes the selected ones and not the node", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("main.tscn", `${SCENE}\n[node name="Path" type="Path3D" parent="."]\n`);
  const editor = await openEditor({ scene: "main.tscn" });
  const points = () => inPage(editor, 'return root.getNode("Path").curve.pointCount');
  await editor.select("Path");
  for (const z of [-1, 1, 2]) await click(editor, [2, 0, z]);
  expect(await points()).toBe(3);
  await page.getByRole("button", { name: /^Edit Points/ }).click();
  await click(editor, [2, 0, 1]);
  await page.keyboard.press("Delete");
  expect(await points()).toBe(2);
  await editor.command("edit.undo");
  expect(await points()).toBe(3);
});
