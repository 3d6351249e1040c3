import { type Editor, expect, type Project, test } from "./fixtures";
import { click, drag, inPage, onScreen, type Place, type Point, selectedNames, shareOf } from "./view-3d";

const RIG = `import { exportVar, type float, Node3D, tool, Vector3 } from "pozzo";
@tool
export default class Rig extends Node3D {
  @exportVar reach: float = 2;
  @exportVar pegs: Vector3[] = [new Vector3(-1, 0, 2), new Vector3(1, 0, 2)];
}`;

/** Between them, the gizmo and the tests use every method of EditorNode3DGizmo. */
const PLUGIN = `import * as P from "pozzo";
import { Color, tool, Transform3D, Vector3 } from "pozzo";
import { EditorNode3DGizmo, EditorNode3DGizmoPlugin, EditorPlugin } from "pozzo/editor";
import Rig from "./rig";
const hear = (...words) => (globalThis.heard ??= []).push(words.join(" "));

class RigGizmo extends EditorNode3DGizmo {
  _redraw() {
    const rig = this.getNode3D(), plugin = this.getPlugin();
    if (rig.reach > 3.5) this.addLines([Vector3.ZERO], plugin.getMaterial("line"));
    const end = new Vector3(rig.reach, 0, 0);
    this.addLines([Vector3.ZERO, new Vector3(-2, 0, 0)], plugin.getMaterial("line", this), false, Color.MAGENTA);
    this.addCollisionSegments([Vector3.ZERO, new Vector3(-2, 0, 0)]);
    const block = Object.assign(new P.BoxMesh(), { size: Vector3.ONE.mul(0.6) });
    const place = Transform3D.IDENTITY.translated(new Vector3(0, 0, -2));
    this.addMesh(block, plugin.getMaterial("block"), place);
    const triangles = new P.TriangleMesh();
    triangles.createFromFaces(place.mul(block.generateTriangleMesh().getFaces()));
    this.addCollisionTriangles(triangles);
    this.addUnscaledBillboard(plugin.getMaterial("icon", this), 0.03, Color.GREEN);
    this.addHandles([end], plugin.getMaterial("dots"), [7]);
    this.addHandles([end], plugin.getMaterial("dots"), [], false, true);
    globalThis.state = { selected: this.isSelected(), pegs: this.getSubgizmoSelection(), first: this.isSubgizmoSelected(0) };
  }
  _getHandleName(id, secondary) { return secondary ? "Twin" : "Reach"; }
  _getHandleValue() { return this.getNode3D().reach; }
  _isHandleHighlighted() { return this.getNode3D().reach === 1.5; }
  _beginHandleAction(id, secondary) { hear("begin", id, secondary); }
  _setHandle(id, secondary, camera, point) {
    const rig = this.getNode3D(), eye = camera.projectRayOrigin(point), far = eye.add(camera.projectRayNormal(point).mul(1000));
    const [near] = P.Geometry3D.getClosestPointsBetweenSegments(Vector3.ZERO, new Vector3(99, 0, 0), rig.toLocal(eye), rig.toLocal(far));
    if (near.x < 0.5) throw new Error("too short");
    rig.reach = Math.round(near.x * 10) / 10;
  }
  _commitHandle(id, secondary, restore, cancel) { hear("commit", id, secondary, restore, cancel); }
  _subgizmosIntersectRay(camera, point) {
    const rig = this.getNode3D();
    return rig.pegs.findIndex((peg) => camera.unprojectPosition(rig.toGlobal(peg)).distanceTo(point) < 8);
  }
  _subgizmosIntersectFrustum(camera, frustum) {
    const rig = this.getNode3D();
    return rig.pegs.flatMap((peg, id) => (frustum.some((plane) => plane.isPointOver(rig.toGlobal(peg))) ? [] : id));
  }
  _getSubgizmoTransform(id) { return Transform3D.IDENTITY.translated(this.getNode3D().pegs[id]); }
  _setSubgizmoTransform(id, { origin }) { this.getNode3D().pegs = this.getNode3D().pegs.with(id, origin); }
  _commitSubgizmos(ids, restores, cancel) { hear("pegs", ids, restores.map(({ origin }) => origin.x), cancel); }
}

class RigGizmos extends EditorNode3DGizmoPlugin {
  constructor() {
    super();
    const image = P.Image.createEmpty(4, 4, false, P.Image.FORMAT_RGBA8);
    image.fill(Color.WHITE);
    this.createMaterial("line", Color.WHITE);
    this.createIconMaterial("icon", P.ImageTexture.createFromImage(image));
    this.createHandleMaterial("dots");
    this.addMaterial("block", Object.assign(new P.StandardMaterial3D(), { albedoColor: Color.RED, shadingMode: 0 }));
  }
  _getGizmoName() { return "Rig <b>"; }
  _isSelectableWhenHidden() { return false; }
  _createGizmo(node) {
    if (!(node instanceof Rig)) return null;
    const gizmo = new RigGizmo();
    gizmo.setNode3D(node);
    return gizmo;
  }
}

@tool
export default class extends EditorPlugin {
  spot = null;
  _enterTree() { this.addNode3DGizmoPlugin(new RigGizmos()); }
  _handles(object) { return object instanceof Rig; }
  _forward3DGuiInput(camera, event) {
    if (!(event instanceof P.InputEventMouseMotion) || !event.altPressed) return;
    this.spot = event.position;
    this.updateOverlays();
  }
  _forward3DDrawOverViewport(overlay) { if (this.spot) overlay.drawCircle(this.spot, 12, Color.MAGENTA); }
}`;

const SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://plugins/rig/rig.ts" id="1"]

[node name="Main" type="Node3D"]

[node name="Arm" type="Node3D" parent="."]
transform = Transform3D(0.8, 0, 0.18, 0, 1.5, 0, -0.24, 0, 0.6, 0, 0.3, 0)

[node name="Rig" type="Node3D" parent="Arm"]
script = ExtResource("1")
`;

function enable(project: Project, folder: string): void {
  project.write(
    "project.godot",
    `config_version=5\n\n[editor_plugins]\n\nenabled=PackedStringArray("res://plugins/${folder}/plugin.cfg")\n`,
  );
}

test.beforeEach(({ project }) => {
  project.write("plugins/rig/plugin.cfg", '[plugin]\nname="Rig"\nscript="plugin.ts"\n');
  project.write("plugins/rig/plugin.ts", PLUGIN);
  project.write("plugins/rig/rig.ts", RIG);
  project.write("main.tscn", SCENE);
  enable(project, "rig");
});

const RIG_PATH = "Arm/Rig";
const at = (editor: Editor, ...place: Place) => onScreen(editor, place, RIG_PATH);
const heard = (editor: Editor) => inPage<string[]>(editor, "return globalThis.heard.splice(0)");
const state = (editor: Editor) => inPage(editor, "return globalThis.state");
const reach = (editor: Editor) => editor.get(RIG_PATH, "reach");
const isUnsaved = async ({ page }: Editor) => (await page.getByRole("tab", { name: /\(\*\)/ }).count()) > 0;

test("what a gizmo adds is seen and clicked, until it is hidden or cleared", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  const parts: Place[] = [
    [-1.5, 0, 0],
    [0, 0, -2],
    [0, 0, 0],
  ];
  const picks = async () => {
    const names = [];
    for (const place of parts) {
      await inPage(editor, "E.getSelection().clear()");
      await click(editor, place, RIG_PATH);
      names.push(...(await selectedNames(editor)));
    }
    return names;
  };
  const [line, block, icon] = [
    await at(editor, ...parts[0]),
    await at(editor, ...parts[1]),
    await at(editor, ...parts[2]),
  ];
  expect([await shareOf(page, "red", block), await shareOf(page, "green", icon, 8)]).toEqual([1, 1]);
  expect(await shareOf(page, "magenta", line, 4)).toBe(0);
  expect(await picks()).toEqual(["Rig", "Rig", "Rig"]);
  expect(await state(editor)).toMatchObject({ selected: true });
  expect(await shareOf(page, "magenta", line, 4)).toBeGreaterThan(0);

  const gizmo = `root.getNode("${RIG_PATH}").getGizmos()[0]`;
  await inPage(editor, `${gizmo}.clear()`);
  expect(await shareOf(page, "red", block)).toBe(0);
  await inPage(editor, `${gizmo}.getNode3D().updateGizmos(); ${gizmo}.setHidden(true)`);
  expect([await shareOf(page, "red", block), await picks()]).toEqual([0, []]);
  await inPage(editor, `${gizmo}.setHidden(false)`);
  expect(await shareOf(page, "red", block)).toBe(1);

  await page.getByRole("button", { name: "View", exact: true }).click();
  await page.getByRole("menuitem", { name: "Gizmos" }).click();
  await page.getByRole("menuitemcheckbox", { name: "Rig <b>" }).click();
  await expect.poll(() => shareOf(page, "red", block)).toBe(0);
});

for (const [lens, deviceScaleFactor] of [
  ["perspective", 1],
  ["orthogonal", 2],
] as const) {
  test.describe(`in ${lens}, at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor, viewport: { width: 1280, height: 720 } });
    const open = async (editor: Editor) => {
      if (lens === "orthogonal") await editor.command("view3d.orthogonal");
      await editor.select("Rig");
      return editor;
    };

    test("a handle lights up, follows the pointer, tells its value, and is cancelled in three ways", async ({
      openEditor,
      page,
    }) => {
      const editor = await open(await openEditor({ scene: "main.tscn" }));
      const [from, to] = [await at(editor, 2, 0, 0), await at(editor, 3, 0, 0)];
      expect(await shareOf(page, "yellow", from)).toBe(0);
      await page.mouse.move(...from);
      await editor.idle();
      expect(await shareOf(page, "yellow", from)).toBe(1);

      await page.mouse.click(...from);
      await drag(editor, from, to, () => page.keyboard.press("Escape"));
      await drag(editor, from, to, async () => {
        await page.mouse.down({ button: "right" });
        await page.mouse.up({ button: "right" });
      });
      expect(await heard(editor)).toEqual(Array(3).fill(["begin 7 false", "commit 7 false 2 true"]).flat());
      expect([await reach(editor), await isUnsaved(editor)]).toEqual([2, false]);

      await page.keyboard.down("Shift");
      await drag(editor, from, to, () =>
        expect(page.getByRole("status", { name: "3D view status" })).toHaveText("Twin: 3"),
      );
      await page.keyboard.up("Shift");
      expect([await heard(editor), await reach(editor)]).toEqual([
        ["begin 0 true", "commit 0 true 2 false"],
        3,
      ]);
      await drag(editor, to, await at(editor, 1.5, 0, 0));
      await page.mouse.move(0, 0);
      expect(await shareOf(page, "yellow", await at(editor, 1.5, 0, 0))).toBe(1);
      await editor.command("edit.undo");
      expect(await reach(editor)).toBe(3);
    });

    test("subgizmos are picked by click, Shift and box, and the arrows move them", async ({
      openEditor,
      page,
    }) => {
      const editor = await open(await openEditor({ scene: "main.tscn" }));
      await click(editor, [1, 0, 2], RIG_PATH);
      expect(await state(editor)).toMatchObject({ pegs: [1], first: false });
      await page.keyboard.down("Shift");
      await click(editor, [-1, 0, 2], RIG_PATH);
      await page.keyboard.up("Shift");
      expect(await state(editor)).toMatchObject({ pegs: [1, 0], first: true });
      await page.keyboard.press("Escape");
      await page.keyboard.press("w");
      const [x, y] = await at(editor, -1, 0, 2);
      await drag(editor, [x - 25, y + 25], [x + 25, y - 25]);
      expect(await state(editor)).toMatchObject({ pegs: [0] });

      const middle = await at(editor, -1, 0, 2);
      await drag(editor, middle, [middle[0] + 40, middle[1] - 30]);
      const [peg] = (await editor.get(RIG_PATH, "pegs")) as Record<"x" | "y" | "z", number>[];
      expect(await at(editor, peg.x, peg.y, peg.z)).toEqual(
        [middle[0] + 40, middle[1] - 30].map((part) => expect.closeTo(part, -0.5)),
      );
      expect(await heard(editor)).toEqual(["pegs 0 -1 false"]);
      await editor.command("edit.undo");
      expect(await isUnsaved(editor)).toBe(false);
    });
  });
}

test("a fault in a drag is named and takes the drag back, and the view goes on", async ({ openEditor }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await editor.select("Rig");
  const from = await at(editor, 2, 0, 0);
  await drag(editor, from, await at(editor, 0.2, 0, 0));
  await drag(editor, from, await at(editor, 3.7, 0, 0));
  expect([await reach(editor), await isUnsaved(editor)]).toEqual([2, false]);
  expect(await editor.output()).toMatch(
    /"Rig <b>" of "Rig" failed in _setHandle: too short[^]*failed in _redraw: addLines takes two points/,
  );
  await drag(editor, from, await at(editor, 3, 0, 0));
  expect(await reach(editor)).toBe(3);
});

test("a plugin draws over the view while it handles the selection", async ({ openEditor, page }) => {
  const editor = await openEditor({ scene: "main.tscn" });
  await editor.select("Rig");
  const spot: Point = await at(editor, -1, 1, 0);
  await page.keyboard.down("Alt");
  await page.mouse.move(...spot);
  await page.keyboard.up("Alt");
  await editor.idle();
  expect(await shareOf(page, "magenta", spot, 6)).toBe(1);
  await editor.select("Arm");
  expect(await shareOf(page, "magenta", spot, 6)).toBe(0);
});

test("the guide's example gives a node a handle, with undo", async ({ openEditor, project }) => {
  project.copyFrom("docs/examples/gizmos", "plugins/zone");
  project.write("main.tscn", SCENE.replace("rig/rig.ts", "zone/zone.ts"));
  enable(project, "zone");
  const editor = await openEditor({ scene: "main.tscn" });
  await click(editor, [0, 0, 2], RIG_PATH);
  await drag(editor, await at(editor, 2, 0, 0), await at(editor, 0, 0, 3));
  expect(await editor.get(RIG_PATH, "radius")).toBeCloseTo(3, 1);
  await editor.command("edit.undo");
  expect([await editor.get(RIG_PATH, "radius"), await editor.output()]).toEqual([2, ""]);
});
