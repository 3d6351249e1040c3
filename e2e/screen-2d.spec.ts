import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

const SCENE = `[gd_scene format=3]

[node name="Menu" type="Control"]
layout_mode = 3
anchors_preset = 15
anchor_right = 1.0
anchor_bottom = 1.0
grow_horizontal = 2
grow_vertical = 2

[node name="Play" type="Button" parent="."]
layout_mode = 0
offset_left = 100.0
offset_top = 100.0
offset_right = 300.0
offset_bottom = 180.0
text = "Start game"

[node name="Column" type="VBoxContainer" parent="."]
layout_mode = 0
offset_left = 600.0
offset_top = 100.0
offset_right = 900.0
offset_bottom = 400.0

[node name="Quit" type="Button" parent="Column"]
layout_mode = 2
text = "Leave game"
`;

const view = (page: Page) => page.getByRole("application", { name: "2D view" });
const boxOf = async (page: Page, text: string) =>
  (await view(page).locator("button", { hasText: text }).boundingBox())!;

/** Presses on a button's picture, and moves the pointer by some pixels. */
async function grab(page: Page, text: string, dx: number, dy: number): Promise<void> {
  const { x, y, width, height } = await boxOf(page, text);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
}

test.beforeEach(({ project }) => project.write("menu.tscn", SCENE));

test("a control is moved, nudged and laid out, each in one undo step", async ({
  openEditor,
  page,
  project,
}) => {
  const editor = await openEditor({ scene: "menu.tscn" });
  await expect(editor.tab("2D")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("button", { name: "Start game" })).toHaveCount(0);
  const zoom = (await boxOf(page, "Start game")).width / 200;

  await grab(page, "Start game", 80, 80);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await editor.get("Play", "offset_left")).toBe(100);

  await grab(page, "Start game", 50 * zoom, 0);
  await page.mouse.up();
  await page.keyboard.press("Shift+ArrowRight");
  expect(await editor.get("Play", "offset_left")).toBe(160);

  await page.getByRole("toolbar", { name: "2D view" }).getByRole("button", { name: "Layout" }).click();
  await page.getByRole("button", { name: "Full Rect" }).click();
  await expect.poll(async () => (await boxOf(page, "Start game")).width / zoom).toBeCloseTo(1152, 0);

  for (let step = 0; step < 3; step++) await editor.command("edit.undo");
  await editor.command("scene.save");
  expect(project.read("menu.tscn")).toBe(SCENE);
});

test("a container's child says why it stays, and offers its size flags", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "menu.tscn" });
  await grab(page, "Leave game", 30, 30);
  await page.mouse.up();
  await expect(page.getByText('"Quit" is placed by its container')).toBeVisible();
  await page.getByRole("toolbar", { name: "2D view" }).getByRole("button", { name: "Layout" }).click();
  await page
    .getByRole("group", { name: "Vertical Sizing" })
    .getByRole("checkbox", { name: "Expand" })
    .click();
  expect(await editor.get("Column/Quit", "size_flags_vertical")).toBe(3);
});

test("the view pans with Space, zooms with the wheel and frames with F", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "menu.tscn" });
  const before = await boxOf(page, "Start game");
  await page.keyboard.down("Space");
  await grab(page, "Start game", 40, 0);
  await page.mouse.up();
  await page.keyboard.up("Space");
  await expect.poll(async () => (await boxOf(page, "Start game")).x).toBeCloseTo(before.x + 40, 0);
  await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await boxOf(page, "Start game")).width).toBeGreaterThan(before.width * 1.1);

  await editor.select("Play");
  await view(page).press("f");
  await expect(page.getByRole("button", { name: "Zoom: 200%" })).toBeVisible();
});

test("a right click adds a node at its place, and a right drag only pans", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "menu.tscn" });
  await page.mouse.move(700, 600);
  await page.mouse.down({ button: "right" });
  await page.mouse.move(740, 600);
  await page.mouse.up({ button: "right" });
  await editor.idle();
  await expect(page.getByRole("menu")).toHaveCount(0);

  const { x, y, width, height } = await boxOf(page, "Start game");
  await page.mouse.click(x + width / 2, y + height / 2, { button: "right" });
  await page.getByRole("menuitem", { name: "Add Node Here…" }).click();
  await page.getByRole("dialog").getByRole("searchbox").fill("Marker2D");
  await page.getByRole("button", { name: "Create", exact: true }).click();
  await expect(editor.row("Marker2D")).toBeVisible();
  const place = (await editor.get("Marker2D", "position")) as { x: number; y: number };
  expect(Math.hypot(place.x - 200, place.y - 140)).toBeLessThan(3);
});

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><path d="M0 0h120v40z"/></svg>`;

test("a dropped picture becomes a sprite, which turns and snaps to the grid", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("hero.svg", PICTURE);
  project.write("level.tscn", '[gd_scene format=3]\n\n[node name="Level" type="Node2D"]\n');
  const editor = await openEditor({ scene: "level.tscn" });
  await page.getByRole("treeitem", { name: "hero.svg" }).dragTo(view(page));
  await expect(
    page.getByRole("tree", { name: "Scene" }).getByRole("treeitem", { name: "Hero" }),
  ).toBeVisible();
  const { x, y, width, height } = (await view(page).boundingBox())!;
  const drag = async (key: string, from: number[], to: number[]) => {
    await view(page).press(key);
    await page.mouse.move(x + width / 2 + from[0], y + height / 2 + from[1]);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + to[0], y + height / 2 + to[1], { steps: 3 });
    await page.mouse.up();
  };
  await drag("e", [100, 0], [0, 100]);
  expect(await editor.get("Hero", "rotation")).toBeCloseTo(Math.PI / 2, 1);
  await editor.command("view2d.configureSnap");
  await page.getByRole("spinbutton", { name: "Grid Step X" }).fill("50");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await view(page).press("Shift+G");
  await drag("q", [0, 0], [33, 21]);
  await editor.command("scene.save");
  const position = /position = Vector2\((.*), (.*)\)/.exec(project.read("level.tscn"))!;
  expect([Number(position[1]) % 50, Number(position[2]) % 8]).toEqual([0, 0]);
});

test("frames are cut from a sheet, and their preview leaves the scene saved", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("sheet.svg", PICTURE);
  project.write("hero.tscn", '[gd_scene format=3]\n\n[node name="Hero" type="AnimatedSprite2D"]\n');
  const editor = await openEditor({ scene: "hero.tscn" });
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await editor.select("Hero");
  await press("New SpriteFrames");
  await press("Add Frames from Sprite Sheet");
  await page.getByRole("dialog").getByRole("treeitem", { name: "sheet.svg" }).dblclick();
  await press("Select All");
  await press("Add 3 Frames");
  await expect(page.getByRole("listbox", { name: "Frames" }).getByRole("option")).toHaveCount(3);
  await editor.command("scene.save");
  expect(project.read("hero.tscn")).toContain("region = Rect2(80, 0, 40, 40)");
  await press("Play Preview");
  await expect(page.getByRole("group", { name: "Preview" })).toContainText(/Frame [12]/);
  await expect(page.getByRole("tablist", { name: "Scenes" })).not.toContainText("(*)");
});
