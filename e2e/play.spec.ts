import fs from "node:fs";
import { expect, stopGameWith, test } from "./fixtures";

const GAME = 'iframe[title="Game"]';

const scene = (script: string, text: string) => `[gd_scene format=3]
[ext_resource type="Script" path="res://${script}" id="1"]
[node name="Main" type="Label"]
text = "${text}"
script = ExtResource("1")
`;

const ticker = (word: string) => `import { Engine, type InputEvent, Label, print } from "pozzo";
import { EditorInterface } from "pozzo/editor";
export default class Ticker extends Label {
  _ready() {
    print("starts as ", this.text, " with ", this.getNode("/root/Globals").get("lives"), " lives");
    EditorInterface.getSelection();
  }
  _process() {
    this.text = "${word} " + Engine.getProcessFrames();
  }
  _input(event: InputEvent) {
    if (event.isActionPressed("ui_right")) this.getTree().changeSceneToFile("res://end.tscn");
    if (event.isActionPressed("ui_left")) for (print("hangs"); ; );
  }
}`;

test.beforeEach(({ project }) => {
  const files = {
    "project.godot": `config_version=5
[application]
run/main_scene="res://main.tscn"
[autoload]
Globals="*res://globals.ts"
`,
    "globals.ts": `import { exportVar, Node } from "pozzo";
export default class Globals extends Node { @exportVar lives = 3; }`,
    "main.tscn": scene("ticker.ts", "saved"),
    "ticker.ts": ticker("tick"),
    "end.tscn": scene("end.ts", "end"),
    "end.ts": `import { FileAccess, Label, print } from "pozzo";
export default class End extends Label {
  _ready() {
    print("played before: ", FileAccess.fileExists("user://played.txt"));
    FileAccess.open("user://played.txt", FileAccess.WRITE)!.storeString("yes");
    this.getTree().createTimer(0.1).timeout.connect(() => this.getTree().quit());
  }
}`,
  };
  for (const [name, text] of Object.entries(files)) project.write(name, text);
});

test("a game has unsaved edits, reports by line, pauses, steps and takes a saved script", async ({
  page,
  project,
  openEditor,
}) => {
  const editor = await openEditor();
  await page.evaluate(() => {
    pozzo.EditorInterface.getEditedSceneRoot().text = "edited";
    pozzo.EditorInterface.markSceneAsUnsaved();
  });
  await page.evaluate(() => new pozzo.EditorPlugin().hideBottomPanel());
  await expect(page.locator(".pz-group-folded")).toHaveCount(1);
  await page.keyboard.press("F5");
  await expect(page.locator(".pz-group-folded")).toHaveCount(0);
  const label = page.frameLocator(GAME).getByText(/t[io]ck \d+/);
  await expect(label).toBeVisible();
  await expect.poll(() => editor.output()).toMatch(/ticker.ts:5\s*starts as edited with 3 lives/);
  await expect.poll(() => editor.output()).toMatch(/ticker.ts:6\s*EditorInterface exists only in the editor/);

  await page.keyboard.press("F7");
  await expect(page.getByText(/^Paused/)).toBeVisible();
  const frame = await (await page.locator(GAME).elementHandle()).contentFrame();
  const count = async () => {
    for (let turn = 0; turn < 3; turn++) await frame.evaluate(() => new Promise(requestAnimationFrame));
    return Number((await label.innerText()).split(" ")[1]);
  };
  const paused = await count();
  // It would change the scene, if a paused game heard it.
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("F10");
  await expect.poll(count).toBe(paused + 1);
  await page.keyboard.press("F7");

  await editor.tab("2D").click();
  project.write("ticker.ts", ticker("tock"));
  await editor.tab("Game").click();
  await expect(label).toContainText("tock");
  expect((await editor.output()).match(/starts as/g)).toHaveLength(1);
  const played = () =>
    page.evaluate(() => [pozzo.EditorInterface.isPlayingScene(), pozzo.EditorInterface.getPlayingScene()]);
  expect(await played()).toEqual([true, "res://main.tscn"]);
  await stopGameWith(page, "F8");
  expect(await played()).toEqual([false, ""]);
  expect(await page.evaluate(() => pozzo.EditorInterface.getEditedSceneRoot().text)).toBe("edited");
  expect(project.read("main.tscn")).toContain("saved");
});

test("a game changes scene, keeps user:// and quits, and one that hangs is stopped", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor();
  const play = async (key: string) => {
    await page.getByRole("button", { name: "Run Project" }).click();
    await expect(page.frameLocator(GAME).getByText(/tick/)).toBeVisible();
    await page.keyboard.down(key);
  };
  for (const before of [false, true]) {
    await play("ArrowRight");
    await expect(page.locator(GAME)).toHaveCount(0);
    await page.keyboard.up("ArrowRight");
    expect(await editor.output()).toContain(`played before: ${before}`);
    await editor.idle();
  }
  await play("ArrowLeft");
  await expect.poll(() => editor.output()).toContain("hangs");
  await page.getByRole("button", { name: "Stop Game" }).click();
  await expect(page.locator(GAME)).toHaveCount(0);
});

test("a running game cannot write to the project", async ({ page, project, openEditor }) => {
  project.write("main.tscn", scene("writer.ts", "saved"));
  project.write(
    "writer.ts",
    `import { DirAccess, FileAccess, Label, ProjectSettings, Resource, ResourceSaver, print } from "pozzo";
export default class Writer extends Label {
  _ready() {
    for (const path of ["res://globals.ts", "res://new.txt", "user://../../out.txt"])
      this.attempt(() => FileAccess.open(path, FileAccess.WRITE)?.storeString("from the game"));
    this.attempt(() => DirAccess.removeAbsolute("res://end.tscn"));
    this.attempt(() => ResourceSaver.save(new Resource(), "res://made.tres"));
    this.attempt(() => (ProjectSettings.setSetting("game/played", true), ProjectSettings.save()));
    print("reaches the editor: ", this.attempt(() => window.parent.document.title), ", origin: ", window.origin);
    FileAccess.open("user://last.txt", FileAccess.WRITE)!.storeString("done");
    this.getTree().createTimer(0.1).timeout.connect(() => this.getTree().quit());
  }
  attempt(action: () => unknown) {
    try { action(); return true; } catch { return false; }
  }
}`,
  );
  const editor = await openEditor();
  const contents = () =>
    fs
      .readdirSync(project.dir, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => [name, project.read(name)]);
  const before = contents();
  await page.keyboard.press("F5");
  await expect.poll(() => editor.output()).toContain("reaches the editor: false, origin: null");
  await expect(page.locator(GAME)).toHaveCount(0);
  // The game's writes arrive in order, so all the others have been dealt with by now.
  await page.waitForFunction(() => pozzo.FileAccess.fileExists("user://last.txt"));
  await editor.idle();
  expect(contents()).toEqual(before);
});

const MENU = `[gd_scene format=3]
[ext_resource type="Script" path="res://menu.ts" id="1"]
[node name="Menu" type="VBoxContainer"]
offset_right = 120.0
script = ExtResource("1")
[node name="Start" type="Button" parent="."]
text = "Start"
[node name="Volume" type="HSlider" parent="."]
[node name="Level" type="OptionButton" parent="."]
selected = 0
item_count = 2
popup/item_0/text = "Easy"
popup/item_1/text = "Hard"
popup/item_1/id = 1
[node name="Flag" type="Polygon2D" parent="."]
polygon = PackedVector2Array(200, 10, 300, 40, 200, 70)
`;

test("a small game's menu is scaled with it, and is worked by the arrow keys and a joypad", async ({
  page,
  project,
  openEditor,
}) => {
  const display =
    'window/size/viewport_width=320\nwindow/size/viewport_height=180\nwindow/stretch/mode="viewport"';
  project.write("project.godot", `config_version=5\n[display]\n${display}\n`);
  project.write("menu.tscn", MENU);
  project.write(
    "menu.ts",
    `import { Control, InputEventJoypadButton, InputMap, VBoxContainer } from "pozzo";
export default class Menu extends VBoxContainer {
  _ready() {
    InputMap.actionAddEvent("ui_accept", new InputEventJoypadButton());
    this.getNode<Control>("Start").grabFocus();
  }
}`,
  );
  await openEditor();
  await page.evaluate(() => pozzo.EditorInterface.playCustomScene("res://menu.tscn"));
  const game = page.frameLocator(GAME);
  await expect(game.getByRole("button", { name: "Start" })).toBeFocused();
  await expect(game.locator("canvas")).toHaveAttribute("width", "320");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(game.getByRole("slider")).toHaveAttribute("aria-valuenow", "1");

  const tap = (button: number) =>
    game.locator("body").evaluate(async (_, button) => {
      for (const isDown of [true, false]) {
        const buttons = Array.from({ length: 17 }, (_, at) => ({ pressed: isDown && at === button }));
        const pad = { index: 0, id: "Pad", connected: true, mapping: "standard", axes: [], buttons };
        navigator.getGamepads = () => [pad as unknown as Gamepad];
        await new Promise(requestAnimationFrame);
      }
    }, button);
  const [A, DOWN] = [0, 13];
  for (const button of [DOWN, A]) await tap(button);
  const [list, row] = [game.getByRole("combobox"), game.getByRole("option", { name: "Easy" })];
  const [above, below] = [(await list.boundingBox())!, (await row.boundingBox())!];
  expect(below.height / above.height).toBeGreaterThan(0.6);
  expect(Math.abs(below.y - above.y - above.height)).toBeLessThan(below.height / 2);
  for (const button of [DOWN, A]) await tap(button);
  await expect(list).toHaveText("Hard");

  await page.evaluate(() => pozzo.EditorInterface.stopPlayingScene());
  await expect(page.locator(GAME)).toHaveCount(0);
});
