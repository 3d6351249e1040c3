import { AxeBuilder } from "@axe-core/playwright";
import { type Editor, expect, type Project, test } from "./fixtures";

const SCENE = `[gd_scene format=3]

[node name="Level" type="Node3D"]

[node name="Bar" type="HSlider" parent="."]
value = 50.0
`;

/** Writes a plugin whose dock holds what `body` passes to `add`. */
function writeDock(project: Project, body: string): void {
  project.write("level.tscn", SCENE);
  project.write(
    "project.godot",
    '[editor_plugins]\nenabled=PackedStringArray("res://addons/form/plugin.cfg")\n',
  );
  project.write("addons/form/plugin.cfg", '[plugin]\nname="Form"\nscript="plugin.ts"\n');
  project.write(
    "addons/form/plugin.ts",
    `import * as P from "pozzo";
import { print, tool } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
@tool
export default class Form extends EditorPlugin {
  _enterTree() {
    const dock = Object.assign(new P.VBoxContainer(), { name: "Form" });
    const add = (kind, values) => {
      const control = Object.assign(new kind(), values);
      dock.addChild(control);
      return control;
    };
    const bar = () => EditorInterface.getEditedSceneRoot().getNode("Bar");
    ${body}
    this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_UL, dock);
  }
}`,
  );
}

async function expectPrinted(editor: Editor, ...lines: string[]): Promise<void> {
  await expect
    .poll(async () => (await editor.output()).split(/\s*\n\s*/).join("|"))
    .toContain(lines.join("|"));
}

test("text that code sets while the user types keeps the caret and the focus", async ({
  project,
  openEditor,
}) => {
  writeDock(
    project,
    `const line = add(P.LineEdit, { name: "Shout", text: "AZ", clearButtonEnabled: true });
    line.textChanged.connect((text) => (line.text = text.toUpperCase()));
    line.textSubmitted.connect((text) => print("said ", text, " ", line.caretColumn));
    const spin = add(P.SpinBox, { name: "Width", suffix: "px" });
    spin.valueChanged.connect((value) => print("width ", value));
    add(P.CodeEdit, { name: "Code", indentAutomatic: true, scrollFitContentHeight: true });`,
  );
  const editor = await openEditor();
  const { page } = editor;
  const line = page.getByRole("textbox", { name: "Shout" });
  await line.press("End");
  await line.press("ArrowLeft");
  await page.keyboard.type("bc\n");
  await page.getByRole("button", { name: "Clear", exact: true }).first().click();
  await expect(line).toHaveValue("");
  await expect(line).toBeFocused();

  const spin = page.getByRole("spinbutton", { name: "Width" });
  await spin.fill("6*7");
  await spin.press("Enter");
  await spin.press("ArrowUp");
  await spin.press("Tab");
  await expect(spin).toHaveValue("43 px");
  await expectPrinted(editor, "said ABCZ 3", "width 42", "width 43");

  const code = page.getByRole("textbox", { name: "Code" });
  await page.keyboard.type("if a:\nb\nc");
  await page.keyboard.press("Shift+Tab");
  await expect(code).toHaveValue("if a:\n\tb\nc");
  expect(await code.evaluate((area) => area.scrollHeight - area.clientHeight)).toBe(0);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(code).not.toBeFocused();
});

test("a drag that edits the scene is one undo step", async ({ project, openEditor }) => {
  writeDock(
    project,
    `add(P.HSlider, { name: "Most", value: 100 }).valueChanged.connect((value) => (bar().maxValue = value));`,
  );
  const editor = await openEditor({ scene: "level.tscn" });
  const { mouse } = editor.page;
  const { x, y, width } = (await editor.page.getByRole("slider", { name: "Most" }).boundingBox())!;
  await mouse.move(x + width - 7, y + 8);
  await mouse.down();
  await mouse.move(x - 20, y + 40, { steps: 6 });
  await mouse.up();
  expect(await editor.get("Bar", "value")).toBe(0);
  await editor.page.keyboard.press("Control+z");
  expect([await editor.get("Bar", "max_value"), await editor.get("Bar", "value")]).toEqual([100, 50]);
  await expect(editor.tab("level")).toBeVisible();
});

test("buttons, a colour picker and rich text answer clicks and keys", async ({ project, openEditor }) => {
  writeDock(
    project,
    `const buttonGroup = new P.ButtonGroup();
    buttonGroup.pressed.connect((button) => print("chose ", button.text));
    for (const text of ["Tea", "Milk"]) add(P.CheckBox, { text, buttonGroup });
    const events = [Object.assign(new P.InputEventKey(), { keycode: P.KEY_J, altPressed: true })];
    add(P.CheckButton, { text: "Hot", shortcut: Object.assign(new P.Shortcut(), { events }) });
    const early = add(P.Button, { text: "Early", actionMode: 0, buttonMask: 3 });
    for (const name of ["button_down", "pressed", "button_up"]) early.connect(name, () => print(name));
    add(P.LinkButton, { text: "Odd", uri: "file:///notes.txt" });
    const tint = add(P.ColorPickerButton, { name: "Tint" });
    tint.colorChanged.connect((color) => print("tint ", color.toHtml()));
    tint.popupClosed.connect(() => print("closed"));
    const rich = add(P.RichTextLabel, { name: "Rich", fitContent: true });
    rich.appendText("<b>x</b> [url=seven][b]Go[/b] on[/url]");
    rich.metaClicked.connect((meta) => rich.appendText("\\n[i]" + meta + "[/i]"));`,
  );
  const editor = await openEditor();
  const { page } = editor;
  await page.getByRole("radio", { name: "Tea" }).click();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("radio", { checked: true, name: /Tea|Milk/ })).toHaveText("Milk");
  await page.keyboard.press("Alt+j");
  await expect(page.getByRole("switch", { name: "Hot" })).toBeChecked();
  await page.getByRole("button", { name: "Early" }).click();
  await page.getByRole("button", { name: "Early" }).click({ button: "right" });
  await page.getByRole("button", { name: "Tint" }).click();
  await page.getByRole("textbox", { name: "Hex" }).fill("red");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  const press = ["button_down", "pressed", "button_up"];
  await expectPrinted(editor, "chose Tea", "chose Milk", ...press, ...press, "tint ff0000ff", "closed");

  await page.getByRole("link", { name: "Odd" }).click();
  await expect(page.getByRole("log")).toContainText("not an http, https or mailto address");
  await page.getByRole("link", { name: "Go on" }).click();
  await expect(page.getByText("seven", { exact: true })).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("<b>x</b>")).toBeVisible();
  expect((await new AxeBuilder({ page }).include(".pz-control-frame").analyze()).violations).toEqual([]);
});
