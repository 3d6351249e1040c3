import { expect, type Project, test } from "./fixtures";

const SCENE =
  '[gd_scene format=3]\n\n[node name="World" type="Node3D"]\n\n[node name="Lamp" type="OmniLight3D" parent="."]\n';

function enable(project: Project, folder: string): void {
  const setting = `\n[editor_plugins]\n\nenabled=PackedStringArray("res://addons/${folder}/plugin.cfg")\n`;
  project.write("project.godot", project.read("project.godot") + setting);
}

test("the guide's pad draws, explains, and moves nodes by click and by drop", async ({
  page,
  project,
  openEditor,
}) => {
  project.copyFrom("docs/examples/controls", "addons/pad");
  project.write("main.tscn", SCENE);
  enable(project, "pad");
  const editor = await openEditor({ scene: "main.tscn" });
  const canvas = page.locator("canvas.pz-control-drawing");
  const pad = canvas.locator("..");
  const { width, height } = (await pad.boundingBox())!;
  const at = (metres: number) => ({ x: width / 2 + metres * 20, y: height / 2 + 20 });
  const picture = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());

  await editor.select("Lamp");
  await pad.hover({ position: at(2) });
  await expect(page.getByRole("tooltip")).toHaveText("X 2, Z 1");
  const before = await picture();
  await pad.click({ position: at(2) });
  expect(await editor.get("Lamp", "position")).toMatchObject({ x: 2, z: 1 });
  expect(await picture()).not.toBe(before);

  await editor.row("Lamp").dragTo(pad, { targetPosition: at(-3) });
  expect(await editor.get("Lamp", "position")).toMatchObject({ x: -3, z: 1 });
  await editor.command("edit.undo");
  expect(await editor.get("Lamp", "position")).toMatchObject({ x: 2, z: 1 });
});

const PROBE = `
import { Button, Control, InputEventKey, InputEventMouseButton, Label, tool, VBoxContainer, Vector2 } from "pozzo";
import { EditorPlugin, ReactControl } from "pozzo/editor";

const Broken = () => <p>{{ not: "a child" }}</p>;

@tool
export default class Probe extends EditorPlugin {
  _enterTree() {
    const dock = Object.assign(new VBoxContainer(), { name: "Probe" });
    const label = (text) => Object.assign(new Label(), { text, mouseFilter: Control.MOUSE_FILTER_STOP });
    const [log, source, target] = ["Heard:", "Source", "Target"].map(label);
    const hear = (text) => (log.text += " " + text + ";");
    log.autowrapMode = 2;
    const button = Object.assign(new Button(), { text: "Guarded", focusNeighborBottom: "../Last" });
    const last = Object.assign(new Button(), { name: "Last", text: "Last" });
    button.pressed.connect(() => hear("pressed"));
    button.guiInput.connect((event) => {
      if (!event.isPressed() || !event.shiftPressed || event.asText() === "Shift") return;
      hear(event.asText());
      button.acceptEvent();
    });
    source.setDragForwarding(() => (source.setDragPreview(label("Flying")), "parcel"), null, null);
    target.setDragForwarding(null, () => true, (_, data) => hear(data));
    for (const child of [source, target, button, last, log, new ReactControl(<Broken />)]) dock.addChild(child);
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
  }
}
`;

test("scripts come before a button, drag between controls, and answer for their React errors", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("addons/probe/plugin.cfg", '[plugin]\nname="Probe"\nscript="plugin.tsx"\n');
  project.write("addons/probe/plugin.tsx", PROBE);
  enable(project, "probe");
  const editor = await openEditor();
  expect(await editor.output()).toContain("addons/probe/plugin.tsx");

  const button = page.getByRole("button", { name: "Guarded" });
  await button.click({ modifiers: ["Shift"] });
  await button.click();
  await page.keyboard.press("Shift+Space");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("button", { name: "Last" })).toBeFocused();

  await page.getByText("Source", { exact: true }).hover();
  await page.mouse.down();
  await page.getByText("Target", { exact: true }).hover();
  await page.getByText("Target", { exact: true }).hover({ position: { x: 5, y: 5 } });
  await expect(page.getByText("Flying")).toBeVisible();
  await page.mouse.up();
  await expect(page.getByText("Flying")).toHaveCount(0);
  await expect(page.getByText("Heard:")).toHaveText(
    "Heard: Shift+Left Mouse Button; pressed; Shift+Space; parcel;",
  );
});

const SHAPED = `
import { Button, Control, Label, LinkButton, tool, Vector2 } from "pozzo";
import { EditorPlugin } from "pozzo/editor";

@tool
class Cover extends Control {
  _hasPoint(point) {
    return point.x < 50;
  }
  _makeCustomTooltip(text) {
    return Object.assign(new Label(), { text: text + " " + this.getViewportRect().size.x });
  }
}

@tool
export default class Shaped extends EditorPlugin {
  _enterTree() {
    const dock = Object.assign(new Control(), { name: "Shaped" });
    const size = new Vector2(100, 30);
    const button = Object.assign(new Button(), { text: "Behind", size });
    button.pressed.connect(() => (button.text += "!"));
    dock.addChild(button);
    dock.addChild(Object.assign(new Cover(), { size, tooltipText: "Page width" }));
    dock.addChild(Object.assign(new LinkButton(), { text: "Manual", position: new Vector2(0, 40) }));
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
  }
}
`;

test("a control makes its own tooltip, and lets clicks through its holes", async ({
  page,
  project,
  openEditor,
}) => {
  project.write("addons/shaped/plugin.cfg", '[plugin]\nname="Shaped"\nscript="plugin.ts"\n');
  project.write("addons/shaped/plugin.ts", SHAPED);
  enable(project, "shaped");
  await openEditor();
  const button = page.getByRole("button", { name: "Behind" });
  const { x, y } = (await button.boundingBox())!;
  await page.mouse.move(x + 20, y + 10);
  await expect(
    page.getByRole("tooltip").getByText(`Page width ${page.viewportSize()!.width}`),
  ).toBeInViewport({ ratio: 0.8 });
  await page.mouse.click(x + 20, y + 10);
  await page.mouse.click(x + 80, y + 10);
  await expect(button).toHaveText("Behind!");
  await page.keyboard.press("Tab");
  await expect(page.locator(":focus")).toHaveText("Manual");
});
