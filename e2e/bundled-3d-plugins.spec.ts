import { type Editor, expect, type Project, test } from "./fixtures";

type Point = [x: number, y: number];
type Place = [x: number, y: number, z: number];
type Vector = { x: number; y: number; z: number };

interface Spatial {
  readonly globalPosition: Vector;
  getChildren(): Spatial[];
  toGlobal(point: object): Vector;
  get(property: string): Vector | Vector[];
}

/** The part of `window.pozzo` that is used here, inside the page. */
declare const pozzo: {
  Vector3: new (...place: Place) => object;
  EditorInterface: {
    getEditedSceneRoot(): { getNodeOrNull(path: string): Spatial | null };
    selectFile(path: string): void;
    getViewport3DElement(): HTMLElement;
    getEditorViewport3D(): { getCamera3D(): { unprojectPosition(point: object): Vector } };
  };
};

/** A floor whose top is at 0.5, and a turned, unevenly scaled parent for the node under test. */
const level = (script?: string) => `[gd_scene format=3]
${script ? `[ext_resource type="Script" path="res://addons/${script}/${script}.ts" id="script"]` : ""}
[sub_resource type="BoxMesh" id="floor"]
size = Vector3(10, 1, 10)

[node name="Main" type="Node3D"]

[node name="Floor" type="MeshInstance3D" parent="."]
mesh = SubResource("floor")

[node name="Skew" type="Node3D" parent="."]
transform = Transform3D(1.2, 0, 0.6, 0, 2, 0, -0.9, 0, 0.8, -3, 0.5, 2)

[node name="It" type="Node3D" parent="Skew"]
${script ? 'script = ExtResource("script")' : "metadata/scatter_brush = true"}
`;

const PROP = `[gd_scene format=3]

[sub_resource type="BoxMesh" id="box"]

[node name="Prop" type="MeshInstance3D"]
mesh = SubResource("box")
`;

/** The plugin is copied into the project, where a test can change it. */
function install(project: Project, plugin: string, scene: string): void {
  project.copyFrom(`plugins/${plugin}`, `addons/${plugin}`);
  const enabled = `PackedStringArray("res://addons/${plugin}/plugin.cfg")`;
  project.write("project.godot", `config_version=5\n\n[editor_plugins]\n\nenabled=${enabled}\n`);
  project.write("main.tscn", scene);
}

/** The pixel of a place in a node's space. */
function pixel({ page }: Editor, place: Place, node = "."): Promise<Point> {
  return page.evaluate(
    ([place, node]): Point => {
      const { EditorInterface, Vector3 } = pozzo;
      const world = EditorInterface.getEditedSceneRoot()
        .getNodeOrNull(node)!
        .toGlobal(new Vector3(...place));
      const point = EditorInterface.getEditorViewport3D().getCamera3D().unprojectPosition(world);
      const box = EditorInterface.getViewport3DElement().getBoundingClientRect();
      return [box.x + point.x, box.y + point.y];
    },
    [place, node] as const,
  );
}

/** The places in the world, to a decimetre, of the points in a property of It, or else of its children. */
function places({ page }: Editor, property?: string): Promise<number[][]> {
  return page.evaluate((property) => {
    const node = pozzo.EditorInterface.getEditedSceneRoot().getNodeOrNull("Skew/It")!;
    const found = property
      ? [node.get(property)].flat().map((point) => node.toGlobal(point))
      : node.getChildren().map((child) => child.globalPosition);
    return found.map(({ x, y, z }) => [x, y, z].map((part) => Math.round(part * 10) / 10 + 0));
  }, property);
}

async function drag({ page, idle }: Editor, from: Point, to: Point): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
  await idle();
}

async function click(editor: Editor, place: Place, node?: string): Promise<void> {
  await editor.page.mouse.click(...(await pixel(editor, place, node)));
  await editor.idle();
}

test("a Bridge follows its handles, and neither saves nor doubles its parts", async ({
  project,
  openEditor,
}) => {
  install(project, "bridge", level("bridge"));
  const editor = await openEditor({ scene: "main.tscn" });
  const at = (...place: Place) => pixel(editor, place, "Skew/It");
  await editor.select("It");
  await drag(editor, await at(2, -0.3, 0.6), await at(2, -0.3, 1));
  expect(await editor.get("Skew/It", "width")).toBeCloseTo(2, 1);
  await drag(editor, await at(2, -0.3, 0), await at(2, 0.5, 0));
  expect(await editor.get("Skew/It", "sag")).toBeCloseTo(-0.5, 1);
  await editor.page.keyboard.down("Control");
  await drag(editor, await at(4, 0, 0), await pixel(editor, [3.2, 0.5, 1.8]));
  await editor.page.keyboard.up("Control");
  expect(await places(editor, "end")).toEqual([[3, 0.5, 2]]);
  await editor.command("edit.undo");
  expect(await places(editor, "end")).toEqual([[1.8, 0.5, -1.6]]);
  await editor.command("edit.redo");

  const script = "addons/bridge/bridge.ts";
  project.write(script, project.read(script).replace('"Planks"', '"Boards"'));
  await editor.page.waitForFunction(
    () => !!pozzo.EditorInterface.getEditedSceneRoot().getNodeOrNull("Skew/It/Boards"),
  );
  expect(await places(editor)).toHaveLength(3);
  expect(await places(editor, "end")).toEqual([[3, 0.5, 2]]);
  await editor.command("scene.save");
  expect(project.read("main.tscn")).toContain("end = Vector3(");
  expect(project.read("main.tscn")).not.toContain("MultiMesh");
});

test("a SplineFence's points are added, inserted, picked and deleted", async ({ project, openEditor }) => {
  install(project, "spline_fence", level("spline_fence"));
  const editor = await openEditor({ scene: "main.tscn" });
  const { keyboard } = editor.page;
  await editor.select("It");
  await editor.page.getByRole("button", { name: "Add Points" }).click();
  await click(editor, [1, 0, 0], "Skew/It");
  await click(editor, [3, 0.5, 2]);
  await keyboard.press("Escape");
  const points = [
    [-3, 0.5, 2],
    [-1.8, 0.5, 1.1],
    [-0.6, 0.5, 0.2],
    [3, 0.5, 2],
  ];
  expect(await places(editor, "points")).toEqual(points);

  await click(editor, [3, 0.5, 2]);
  await keyboard.down("Shift");
  await click(editor, [-1.8, 0.5, 1.1]);
  await keyboard.up("Shift");
  await keyboard.press("Delete");
  expect(await places(editor, "points")).toEqual([points[0], points[2]]);
  await editor.command("edit.undo");
  expect(await places(editor, "points")).toEqual(points);
  expect(await places(editor)).toHaveLength(3);
});

test("Scatter Brush paints and erases a stroke at a time, and refuses the scene itself", async ({
  project,
  openEditor,
}) => {
  install(project, "scatter_brush", level());
  project.write("prop.tscn", PROP);
  const editor = await openEditor({ scene: "main.tscn" });
  const { page } = editor;
  const button = page.getByRole("button", { name: "Scatter", exact: true });
  const pick = (path: string) =>
    page.evaluate((path) => pozzo.EditorInterface.selectFile(path), path).then(editor.idle);
  const stroke = async () =>
    drag(editor, await pixel(editor, [-2, 0.5, 0]), await pixel(editor, [2, 0.5, 0]));
  await button.click();
  await pick("res://main.tscn");
  await stroke();
  await expect(page.getByText(/would\s+contain\s+itself/)).toBeVisible();
  expect(await places(editor)).toEqual([]);

  await pick("res://prop.tscn");
  await stroke();
  const painted = await places(editor);
  expect(painted.length).toBeGreaterThan(2);
  expect(painted.filter(([, y, z]) => y !== 0.5 || Math.abs(z) > 1.6)).toEqual([]);
  await page.keyboard.down("Shift");
  await stroke();
  await page.keyboard.up("Shift");
  expect((await places(editor)).length).toBeLessThan(painted.length);
  await editor.command("edit.undo");
  expect(await places(editor)).toEqual(painted);
  await editor.command("edit.undo");
  expect(await places(editor)).toEqual([]);

  await page.getByRole("checkbox", { name: "Random Yaw" }).click();
  await page.mouse.move(...(await pixel(editor, [0, 0.5, 0])));
  await page.keyboard.press("Escape");
  await expect(button).toHaveAttribute("aria-pressed", "false");
});
