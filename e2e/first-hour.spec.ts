import type { FrameLocator, Page } from "@playwright/test";
import { unzipSync } from "fflate";
import fs from "node:fs";
import { hostFiles } from "./file-host";
import { expect, stopGameWith, test } from "./fixtures";
import { pozzoIn, stepsIn } from "./user-steps";
import { drag, onScreen } from "./view-3d";

const COLLECT = `if (body.name !== "Player") return;
const score = this.getNode("../Score");
score.set("text", "Score: " + (Number(String(score.get("text")).slice(7)) + 1));
this.queueFree();`;

const FLAG_PLUGIN = `import * as P from "pozzo";
import * as E from "pozzo/editor";
import Flag from "./flag";

class Poles extends E.EditorNode3DGizmoPlugin {
  _hasGizmo(node: P.Node3D) {
    return node instanceof Flag;
  }
  _redraw(gizmo: E.EditorNode3DGizmo) {
    const top = P.Vector3.UP.mul(gizmo.getNode3D<Flag>().height);
    gizmo.addLines([P.Vector3.ZERO, top], this.getMaterial("pole", gizmo));
    gizmo.addHandles([top], this.getMaterial("handles"));
  }
  _setHandle(gizmo: E.EditorNode3DGizmo, _id: P.int, _secondary: boolean, camera: P.Camera3D, point: P.Vector2) {
    const hit = P.Plane.PLANE_XY.intersectsRay(camera.projectRayOrigin(point), camera.projectRayNormal(point));
    if (hit) gizmo.getNode3D<Flag>().height = hit.y;
  }
}

class HeightEditor extends E.EditorProperty {
  readonly button = new P.Button();
  constructor() {
    super();
    this.addChild(this.button);
    this.button.pressed.connect(() => this.emitChanged("height", (this.getEditedObject() as Flag).height + 1));
  }
  _updateProperty() {
    this.button.text = "Raise from " + Math.round((this.getEditedObject() as Flag).height);
  }
}

class Fields extends E.EditorInspectorPlugin {
  _canHandle(object: P.GodotObject) {
    return object instanceof Flag;
  }
  _parseProperty(_object: P.GodotObject, _type: P.int, name: string) {
    if (name === "height") this.addPropertyEditor(name, new HeightEditor());
    return name === "height";
  }
}

@P.tool
export default class FlagsPlugin extends E.EditorPlugin {
  _enterTree() {
    const dock = P.preload<P.PackedScene>("./dock.tscn").instantiate<P.Control>();
    dock.name = "Flags";
    this.addControlToDock(E.EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
    const poles = new Poles();
    poles.createMaterial("pole", P.Color.ORANGE);
    poles.createHandleMaterial("handles");
    this.addNode3DGizmoPlugin(poles);
    this.addInspectorPlugin(new Fields());
    this.addCustomType("Flag", "Node3D", Flag);
  }
}
`;
const FLAG = `import { exportVar, type float, Node3D } from "pozzo";
export default class Flag extends Node3D {
  @exportVar height: float = 1;
}
`;

// The second journey installs its plugin in the project that the first has made.
test.describe.configure({ mode: "serial", timeout: 300_000 });
test.use({ viewport: { width: 1280, height: 720 }, permissions: ["clipboard-read", "clipboard-write"] });
const game = new Map<string, string>();

async function walkToScore(page: Page, screen: Page | FrameLocator): Promise<void> {
  await screen.getByText("Score: 0").click({ force: true, timeout: 60_000 });
  await page.keyboard.down("ArrowUp");
  await expect(screen.getByText("Score: 2")).toBeVisible({ timeout: 60_000 });
  await page.keyboard.up("ArrowUp");
}

test("a level is made from nothing, played and exported", async ({ page, project, openEditor }) => {
  fs.rmSync(project.at("project.godot"));
  pozzoIn(project.dir, "new", ".", "--template", "empty");
  const editor = await openEditor();
  const { add, click, connect, inScript, paste, pick, press, rename, set } = stepsIn(editor);

  await test.step("the ground and the sky", async () => {
    await click("3D Scene");
    await rename("Level");
    await add("Level", "MeshInstance3D", "Floor");
    await pick("Mesh", "New BoxMesh");
    await set({ "Size X": 20, "Size Z": 20 });
    for (const item of ["Create Static Body", "Add Sun to Scene", "Add Environment to Scene"])
      await pick("Add", item);
  });
  await test.step("a player, a coin and a score", async () => {
    for (const [type, name, mesh, z] of [
      ["CharacterBody3D", "Player", "CapsuleMesh", 0],
      ["Area3D", "Coin", "SphereMesh", -3],
    ] as const) {
      await add("Level", type, name);
      await set({ "Position Y": 1.6, "Position Z": z });
      await add(name, "MeshInstance3D");
      await pick("Mesh", `New ${mesh}`);
      await pick("Add", "Create Collision Sibling");
    }
    await add("Player", "Camera3D");
    await set({ "Position Y": 3, "Position Z": 6, "Rotation X": -20 });
    await add("Level", "Label", "Score");
    await set({ Text: "Score: 0" });
  });
  await test.step("their scripts", async () => {
    for (const name of ["Player", "Coin"]) {
      await editor.select(name);
      await click("Attach Script");
      await press("Enter");
      await inScript(`res://${name.toLowerCase()}.ts`);
    }
    await connect("bodyEntered", "res://coin.ts");
    await paste(COLLECT);
    await press("Control+s");
    await editor.select("Coin");
    await press("Control+d");
    await set({ "Position Z": -6 });
  });
  await test.step("playing", async () => {
    await page.keyboard.press("F5");
    await page.getByRole("button", { name: "Save and Use" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Save", exact: true }).click();
    await walkToScore(page, page.getByTitle("Game", { exact: true }).contentFrame());
    await stopGameWith(page, "F8");
    await expect(page.getByRole("log")).toBeEmpty();
  });
  await test.step("exporting", async () => {
    const downloading = page.waitForEvent("download");
    await editor.menu("Project", "Export");
    const site = unzipSync(fs.readFileSync(await (await downloading).path()));
    const host = await hostFiles("/level/", (name) => site[name]);
    try {
      await page.goto(host.url);
      await walkToScore(page, page);
    } finally {
      host.close();
    }
  });
  for (const file of ["project.godot", "icon.svg", "level.tscn", "player.ts", "coin.ts"])
    game.set(file, project.read(file));
});

test("a plugin is made, broken, mended, tested, packed and installed", async ({
  page,
  project,
  server,
  openEditor,
}) => {
  let editor = await openEditor();
  const { add, click, connect, inScript, open, paste, press, set } = stepsIn(editor);
  const log = page.getByRole("log");
  const plant = page.locator("[data-dock]").getByRole("button", { name: "Plant a Flag" });

  await test.step("Create New Plugin", async () => {
    await editor.menu("Project", "Project Settings");
    await editor.tab("Plugins").click();
    await click("Create New Plugin");
    await page.keyboard.type("Flags");
    await page.getByRole("combobox", { name: "Starter" }).click();
    await page.getByRole("option", { name: "Dock from a Scene" }).click();
    await click("Create");
    await click("Close");
    await page.getByRole("treeitem", { name: "dock.tscn" }).dblclick();
  });
  await test.step("a button in its dock, and a reload at each pause in typing", async () => {
    await add("Dock", "Button", "Plant");
    await set({ Text: "Plant a Flag" });
    await connect("pressed", "res://plugins/flags/dock.ts");
    await page.keyboard.type('this.getNode<Label>("Result").text = "Planted";');
    await press("Control+s");
    await plant.click();
    await expect(page.getByText("Planted", { exact: true })).toBeVisible();

    await editor.menu("Editor", "Editor Settings");
    await page.getByRole("dialog").getByRole("searchbox").fill("autosave");
    await page.getByRole("spinbutton", { name: "Autosave Interval Secs" }).fill("0.5");
    await press("Tab");
    await click("Close");
    await open("res://plugins/flags/plugin.ts");
    await paste(project.read("plugins/flags/plugin.ts").replace('"Flags"', '"Banners"'), { whole: true });
    await expect(editor.tab("Banners")).toBeVisible();
  });
  await test.step("three mistakes, each named with its place", async () => {
    project.write("plugins/flags/flag.ts", FLAG);
    await expect(page.getByRole("treeitem", { name: "flag.ts" })).toBeVisible();
    for (const [right, wrong, message] of [
      ["dock.name =", "dock.name = =", /plugin\.ts:46.*Expression expected/],
      ["addCustomType", "add_custom_type", /plugin\.ts:53.*try addCustomType/],
      ["@P.tool", "", /plugin\.ts.*needs @tool/],
    ] as const) {
      await paste(FLAG_PLUGIN.replace(right, wrong), { whole: true });
      await expect(log).toContainText(message);
      await log
        .getByText(/^res:\/\/plugins\/flags\/plugin\.ts/)
        .last()
        .click();
      await inScript("res://plugins/flags/plugin.ts");
    }
    await paste(FLAG_PLUGIN, { whole: true });
    await expect(editor.tab("Flags")).toBeVisible();
  });

  expect(pozzoIn(project.dir, "test", "plugins/flags")).toContain("1 test passed");
  pozzoIn(project.dir, "plugin", "pack", "plugins/flags");
  const name = "pozzo-plugin-flags-1.0.0.tgz";
  const buffer = fs.readFileSync(project.at(name));
  await page.goto("about:blank");
  await server.kill();
  for (const file of fs.readdirSync(project.dir)) fs.rmSync(project.at(file), { recursive: true });
  for (const [file, text] of game) project.write(file, text);
  editor = await openEditor({ scene: "level.tscn" });

  await test.step("installing it in the first project", async () => {
    await editor.tab("AssetLib").click();
    const choosing = page.waitForEvent("filechooser");
    await click("Install from Zip…");
    await (await choosing).setFiles({ name, mimeType: "application/gzip", buffer });
    await page.getByRole("dialog").getByRole("button", { name: "Install" }).click();
    await page.getByRole("checkbox", { name: "Enabled" }).click();
    await plant.click();
    await expect(page.getByText("Planted", { exact: true })).toBeVisible();
  });
  await test.step("its node, with the gizmo and the editor", async () => {
    await editor.tab("3D").click();
    await add("Level", "Flag");
    await click("Raise from 1");
    await page.getByRole("application").press("f");
    await editor.idle();
    await drag(editor, await onScreen(editor, [0, 2, 0]), await onScreen(editor, [0, 1, 0]));
    await expect(page.getByRole("button", { name: "Raise from 1" })).toBeVisible();
    await press("Control+z");
    await press("Control+s");
    expect(project.read("level.tscn")).toContain("height = 2.0");
  });
});
