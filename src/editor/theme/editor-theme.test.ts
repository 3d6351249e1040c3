import fs from "node:fs";
import { expect, test } from "vitest";
import { type Control, FontFile, type Label } from "../../scene";
import { IMAGE } from "../../scene/resources/texture";
import { Color } from "../../variant";
import { openEditor } from "../open-editor.test-support";
import { SET_APPEARANCE } from "./editor-theme";
import { DARK_PALETTE } from "./palette";

const SCENE = `[gd_scene load_steps=4 format=3]

[ext_resource type="FontFile" path="res://a.ttf" id="1"]

[sub_resource type="StyleBoxFlat" id="box"]
bg_color = Color(1, 0, 0, 1)
corner_detail = 3

[sub_resource type="Theme" id="theme"]
default_font = ExtResource("1")
Big/base_type = &"Label"
Big/font_sizes/font_size = 40
Label/fonts/font = null
Label/styles/normal = SubResource("box")

[node name="Ui" type="Control"]
theme = SubResource("theme")

[node name="Title" type="Label" parent="."]
theme_type_variation = &"Big"
`;

test("every class has an icon in its family's colour, which follows the appearance", async () => {
  const { editor } = await openEditor({});
  const icon = editor.baseControl.getThemeIcon("HingeJoint3D", "EditorIcons");
  const svg = () => new TextDecoder().decode(icon[IMAGE]!.bytes);
  expect(svg()).toContain(DARK_PALETTE["node-3d"]);
  editor.theme[SET_APPEARANCE]({ colorOf: () => "#102030", glyphOf: () => "" });
  expect(svg()).toContain("#102030");
  expect(editor.baseControl.getThemeColor("accent_color", "Editor")).toEqual(Color.html("#102030"));
});

test("an icon that the editor lacks still shows", async () => {
  const { baseControl } = (await openEditor({})).editor;
  expect(baseControl.hasThemeIcon("Nonsense", "EditorIcons")).toBe(false);
  expect(baseControl.getThemeIcon("Nonsense", "EditorIcons").getWidth()).toBe(16);
});

test("the colours used with no page are the page's dark ones", () => {
  const css = fs.readFileSync(new URL("../../backends/dom/theme.css", import.meta.url), "utf8");
  for (const [token, color] of Object.entries(DARK_PALETTE))
    expect(css).toContain(`--pz-${token}: ${color};`);
});

test("a scene has its own theme and not the editor's, and saves what changed in it", async () => {
  const { root, text } = await openEditor({ "ui.tscn": SCENE, "a.ttf": new Uint8Array(4) }, "ui.tscn");
  const title = root().getNode<Label>("Title");
  expect(title.getThemeFontSize("font_size")).toBe(40);
  expect(title.getThemeFont("font")).toBeInstanceOf(FontFile);
  expect(title.getThemeColor("font_color")).toEqual(new Color(1, 1, 1));
  expect(text()).toBe(SCENE);
  (root() as Control).theme!.setTypeVariation("Bigger", "Big");
  expect(text()).toContain('Bigger/base_type = &"Big"\n');
});

test("a scene saves without the editor's icons that a script has put in it", async () => {
  const scene = '[gd_scene format=3]\n\n[node name="Add" type="Button"]\ntext = "Add"\n';
  const { editor, root, text } = await openEditor({ "dock.tscn": scene }, "dock.tscn");
  const icon = editor.baseControl.getIcon("Add", "EditorIcons");
  root().set("icon", icon);
  expect(text()).toBe(scene);
  root().setMeta("icons", [icon]);
  expect(text()).toBe(`${scene}metadata/icons = [null]\n`);
});
