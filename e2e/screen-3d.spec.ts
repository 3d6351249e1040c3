import type { Page } from "@playwright/test";
import { type Editor, expect, test } from "./fixtures";

type Point = [x: number, y: number];
type Place = [x: number, y: number, z: number];

/** The part of `window.pozzo` that is used here, inside the page. */
declare const pozzo: {
  Vector3: new (...place: Place) => object;
  EditorInterface: {
    getEditedSceneRoot(): { getNode(path: string): { position: object } };
    getSelection(): { getSelectedNodes(): { name: string }[] };
    getViewport3DElement(): HTMLElement;
    getEditorViewport3D(index: number): {
      getCamera3D(): { unprojectPosition(point: object): { x: number; y: number } };
    };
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
const selected = (page: Page) =>
  page.evaluate(() =>
    pozzo.EditorInterface.getSelection()
      .getSelectedNodes()
      .map(({ name }) => name),
  );

function onScreen(page: Page, ...place: Place): Promise<Point> {
  return page.evaluate((place): Point => {
    const { EditorInterface, Vector3 } = pozzo;
    const point = EditorInterface.getEditorViewport3D(0)
      .getCamera3D()
      .unprojectPosition(new Vector3(...place));
    const box = EditorInterface.getViewport3DElement().getBoundingClientRect();
    return [box.x + point.x, box.y + point.y];
  }, place);
}

async function isRed(page: Page, [x, y]: Point): Promise<boolean> {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d")!;
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
      return red > 220 && green < 40 && blue < 40;
    },
    [...png],
  );
}

async function click({ page, idle }: Editor, ...place: Place): Promise<void> {
  await page.mouse.click(...(await onScreen(page, ...place)));
  await idle();
}

test.beforeEach(({ project }) => project.write("main.tscn", SCENE));

test("the picture agrees with the editor's camera through orbit, pan, zoom, focus and preview", async ({
  openEditor,
  page,
}) => {
  const editor = await openEditor({ scene: "main.tscn" });
  const home = await onScreen(page, -2, 0, 1);
  expect(await isRed(page, home)).toBe(true);

  await page.mouse.move(...home);
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(home[0] + 80, home[1] + 20);
  await page.keyboard.down("Shift");
  await page.mouse.move(home[0] + 200, home[1] - 60);
  await page.keyboard.up("Shift");
  await page.mouse.up({ button: "middle" });
  const panned = await onScreen(page, -2, 0, 1);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => onScreen(page, -2, 0, 1)).not.toEqual(panned);
  await editor.idle();
  expect([await isRed(page, home), await isRed(page, await onScreen(page, -2, 0, 1))]).toEqual([false, true]);

  const box = (await view(page).boundingBox())!;
  const middle: Point = [box.x + box.width / 2, box.y + box.height / 2];
  await click(editor, -2, 0, 3);
  await page.getByRole("button", { name: "Preview Camera" }).click();
  await editor.idle();
  expect(await isRed(page, middle)).toBe(true);
  await page.getByRole("button", { name: "Preview Camera" }).click();

  await click(editor, -2, 0.2, 0.7);
  await page.keyboard.press("f");
  expect(await onScreen(page, -2, 0, 1)).toEqual(middle.map((part) => expect.closeTo(part, -0.5)));
});

test("a click selects, Shift adds, and empty space clears", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await click(editor, -2, 0, 1);
  expect(await selected(page)).toEqual(["Red"]);
  await page.keyboard.down("Shift");
  await click(editor, 0, 0, 0);
  await page.keyboard.up("Shift");
  expect(await selected(page)).toEqual(["Red", "Plain"]);
  await click(editor, 2, 2, 0);
  expect(await selected(page)).toEqual([]);
});

test("a drag of the gizmo is one undo step and one line, and Escape cancels it", async ({
  openEditor,
  page,
  project,
}) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await click(editor, 0, 0, 0);
  const [origin, oneUp] = [await onScreen(page, 0, 0, 0), await onScreen(page, 0, 1, 0)];
  const grip = 50 / (origin[1] - oneUp[1]);
  const dragUp = async (beforeRelease?: () => Promise<void>) => {
    await page.mouse.move(...(await onScreen(page, 0, grip, 0)));
    await page.keyboard.down("Control");
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(page, 0, grip + 1.2, 0)), { steps: 4 });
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
