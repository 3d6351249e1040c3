import { describe, expect, it } from "vitest";
import { storedValues } from "../../core/property-access";
import { openEditor } from "../../editor/open-editor.test-support";
import { KEY_LEFT, KEY_MENU } from "../../scene/input";
import { AABB, Color, Vector2, Vector2i, Vector3 } from "../../variant";
import { checkFile } from "../check";
import { eventFrom, storedActions } from "../input-actions";
import { load } from "../load";
import { convert } from ".";

const scene = (body) => `[gd_scene format=2]\n\n${body}\n`;
const resource = (type, lines) => `[gd_resource type="${type}" format=2]\n\n[resource]\n${lines}\n`;
const open = (body, more = {}) => openEditor({ "a.tscn": scene(body), ...more }, "a.tscn");
const notesOf = (body) =>
  convert({ path: "res://a.tscn", text: scene(body) }).notes.map(({ line, message }) => `${line} ${message}`);
const near = (value, ...numbers) =>
  expect(value.toArray()).toEqual(numbers.map((number) => expect.closeTo(number, 4)));

describe("a Godot 3 node", () => {
  // prettier-ignore
  it.each([
    ["Spatial", "translation = Vector3( 1, 2, 3 )\npause_mode = 2", "Node3D", { position: new Vector3(1, 2, 3), process_mode: 3 }],
    ["Timer", "process_mode = 0\npause_mode = 1", "Timer", { process_callback: 0, process_mode: 1 }],
    ["Position2D", "rotation_degrees = 90.0", "Marker2D", { rotation: expect.closeTo(Math.PI / 2) }],
    ["YSort", "", "Node2D", { y_sort_enabled: true }],
    ["Camera", "", "Camera3D", { fov: 70, far: 100 }],
    ["Camera2D", "", "Camera2D", { enabled: false }],
    ["Camera2D", "current = true\nzoom = Vector2( 0.5, 4 )\nrotating = true", "Camera2D", { enabled: true, zoom: new Vector2(2, 0.25), ignore_rotation: false }],
    ["AnimatedSprite", 'animation = "run"\nplaying = true', "AnimatedSprite2D", { autoplay: "run" }],
    ["KinematicBody2D", '"collision/safe_margin" = 0.5', "CharacterBody2D", { safe_margin: 0.5 }],
    ["RigidBody", "mode = 2\nlinear_damp = 2.0", "RigidBody3D", { lock_rotation: true, freeze: false, linear_damp_mode: 1, linear_damp: 2 }],
    ["RigidBody2D", "mode = 3\nangular_damp = -1.0", "RigidBody2D", { freeze: true, freeze_mode: 1, angular_damp: 0 }],
    ["RayCast2D", "cast_to = Vector2( 5, 0 )", "RayCast2D", { enabled: false, target_position: new Vector2(5, 0) }],
    ["Label", "margin_left = 4.0\nalign = 1\nautowrap = true\ncustom_colors/font_color_shadow = Color( 1, 0, 0, 1 )", "Label", { offset_left: 4, horizontal_alignment: 1, autowrap_mode: 3, "theme_override_colors/font_shadow_color": new Color(1, 0, 0) }],
    ["ToolButton", "toggle_mode = true\npressed = true", "Button", { flat: true, button_pressed: true }],
    ["TextureRect", "", "TextureRect", { stretch_mode: 2, expand_mode: 0 }],
    ["TextureRect", "expand = true\nstretch_mode = 6", "TextureRect", { stretch_mode: 5, expand_mode: 1 }],
    ["RichTextLabel", 'bbcode_enabled = true\nbbcode_text = "[b]a[/b]"\ntext = "a"', "RichTextLabel", { text: "[b]a[/b]" }],
    ["OptionButton", 'text = "B"\nitems = [ "A", null, false, 0, null, "B", null, true, 7, null ]\nselected = 1', "OptionButton", { item_count: 2, text: "B", "popup/item_1/id": 7, "popup/item_1/disabled": true }],
    ["WindowDialog", 'visible = true\nmargin_left = 10.0\nmargin_right = 110.0\nmargin_bottom = 50.0\nwindow_title = "T"', "Window", { visible: false, title: "T", size: new Vector2i(100, 50), position: new Vector2i(10, 0) }],
    ["Node", '__meta__ = {\n"_edit_lock_": true,\n"_editor_description_": "Why"\n}', "Node", { "metadata/_edit_lock_": true, editor_description: "Why" }],
  ])("%s with %j is a %s", async (type, lines, className, values) => {
    const { root, output, text } = await open(`[node name="A" type="${type}"]\n${lines}`);
    expect(root().getClass()).toBe(className);
    expect(Object.fromEntries(Object.keys(values).map((key) => [key, root().get(key)]))).toEqual(values);
    expect(output()).toBe("");
    expect(text()).toBe(convert({ path: "res://a.tscn", text: scene(`[node name="A" type="${type}"]\n${lines}`) }).text);
  });

  it("takes its class from the scene that it overrides, be that converted or not, and gets no defaults", async () => {
    const { root } = await open(
      `[ext_resource path="res://heir.tscn" type="PackedScene" id=1]

[node name="A" instance=ExtResource( 1 )]

[node name="Path" parent="." index="0"]
offset = 3.0

[node name="Eye" parent="." index="1"]
offset = Vector2( 1, 2 )
zoom = Vector2( 2, 2 )`,
      {
        "heir.tscn": scene(
          '[ext_resource path="res://base.tscn" type="PackedScene" id=1]\n[node name="H" instance=ExtResource( 1 )]',
        ),
        "base.tscn":
          '[gd_scene format=3]\n[node name="B" type="Node2D"]\n[node name="Path" type="PathFollow2D" parent="."]\n[node name="Eye" type="Camera2D" parent="."]\n',
      },
    );
    const [path, eye] = root().getChildren();
    expect([path.progress, eye.offset, eye.zoom, eye.enabled]).toEqual([
      3,
      new Vector2(1, 2),
      new Vector2(0.5, 0.5),
      true,
    ]);
  });

  it("lays its capsule along Z, and leaves its children where they were", async () => {
    const { root } = await open(`[sub_resource type="CapsuleShape" id=1]
radius = 0.5
height = 3.0

[node name="A" type="CollisionShape"]
transform = Transform( 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 5, 0 )
shape = SubResource( 1 )

[node name="Tip" type="Position3D" parent="."]
transform = Transform( 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 3 )`);
    expect([root().shape.radius, root().shape.height]).toEqual([0.5, 4]);
    near(root().basis.y.abs(), 0, 0, 1);
    near(root().getChild(0).globalTransform, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 7, 3);
  });

  it("gets the size that was its font's", async () => {
    const font = `[gd_resource type="DynamicFont" format=2]
[sub_resource type="DynamicFontData" id=1]
font_path = "res://a.ttf"
[resource]
size = 40
font_data = SubResource( 1 )
`;
    for (const text of [font, convert({ path: "res://f.tres", text: font }).text]) {
      const { root, editor } = await open(
        '[ext_resource path="res://f.tres" type="DynamicFont" id=1]\n[node name="A" type="Label"]\ncustom_fonts/font = ExtResource( 1 )',
        { "f.tres": text },
      );
      expect(root().getThemeFontSize("font_size")).toBe(40);
      expect(root().getThemeFont("font").baseFont.baseFont.resourcePath).toBe("res://a.ttf");
      editor.close();
    }
  });

  it("is connected to the signal's new name", async () => {
    const { text } = await open(
      '[node name="A" type="LineEdit" groups=[\n"g",\n]]\n[connection signal="text_entered" from="." to="." method="hide" binds= [ 1 ]]',
    );
    expect(text()).toContain(
      'groups=["g"]]\n[connection signal="text_submitted" from="." to="." method="hide" binds= [1]]',
    );
  });
});

describe("a Godot 3 resource", () => {
  // prettier-ignore
  it.each([
    ["CubeMesh", "", { size: new Vector3(2, 2, 2) }],
    ["SphereMesh", "radius = 3.0", { radius: 3, height: 2 }],
    ["CapsuleMesh", "", { radius: 1, height: 3 }],
    ["CapsuleShape2D", "height = 2.0\nradius = 30.0", { radius: 30, height: 62 }],
    ["BoxShape", "extents = Vector3( 1, 2, 3 )", { size: new Vector3(2, 4, 6) }],
    ["SpatialMaterial", "flags_transparent = true\nflags_unshaded = true\nparams_cull_mode = 2\nemission_energy = 3.0", { transparency: 1, shading_mode: 0, cull_mode: 2, emission_energy_multiplier: 3 }],
    ["Environment", "background_mode = 3\nfog_enabled = true\nfog_color = Color( 1, 0, 0, 0.5 )", { background_mode: 1, ambient_light_source: 3, fog_mode: 1, fog_density: 0.5, fog_light_color: new Color(1, 0, 0) }],
    ["StyleBoxTexture", "margin_left = 3.0", { texture_margin_left: 3 }],
    ["Theme", "ProgressBar/constants/hseparation = 2\nTabs/colors/font_color_fg = Color( 1, 0, 0, 1 )", { "ProgressBar/constants/h_separation": 2, "TabBar/colors/font_selected_color": new Color(1, 0, 0) }],
    ["Curve", "_data = [ Vector2( 0, 1 ), 0.0, 0.0, 0, 0, Vector2( 1, 0 ), 0.0, 0.0, 0, 0 ]", { point_count: 2 }],
    ["MultiMesh", "transform_format = 1\ninstance_count = 1\ntransform_array = PoolVector3Array( 1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6 )", { buffer: [1, 0, 0, 4, 0, 1, 0, 5, 0, 0, 1, 6] }],
  ])("%s with %j", async (type, lines, values) => {
    const { editor } = await openEditor({ "a.tres": resource(type, lines) });
    const loaded = load("res://a.tres");
    expect(Object.fromEntries(Object.keys(values).map((key) => [key, loaded.get(key)]))).toEqual(values);
    expect(editor.project.resources.unsaved()).toEqual([]);
  });

  it("gives a sky its material, and sprite frames their durations", async () => {
    await openEditor({
      "sky.tres": resource("ProceduralSky", "sky_energy = 2.0"),
      "run.tres": resource(
        "SpriteFrames",
        'animations = [ {\n"frames": [ null, null ],\n"loop": false,\n"name": "run",\n"speed": 8.0\n} ]',
      ),
    });
    expect(load("res://sky.tres").skyMaterial).toMatchObject({ skyEnergyMultiplier: 2, skyCurve: 0.09 });
    const frames = load("res://run.tres");
    expect([
      frames.getFrameCount("run"),
      frames.getAnimationSpeed("run"),
      frames.getFrameDuration("run", 1),
    ]).toEqual([2, 8, 1]);
  });

  it("has its compressed vertices unpacked", async () => {
    // Half floats for the position, and a signed byte for each part of the normal.
    const vertices = ["0, 0, 0, 0, 0, 0", "0, 64, 0, 0, 0, 0", "0, 0, 0, 184, 0, 0"].map(
      (it) => `${it}, 0, 60, 0, 0, 129, 0`,
    );
    const surface = `{ "array_data": PoolByteArray( ${vertices.join(", ")} ), "array_index_data": PoolByteArray( 0, 0, 2, 0, 1, 0 ), "format": 98051, "primitive": 4, "vertex_count": 3 }`;
    await openEditor({ "a.tres": resource("ArrayMesh", `surfaces/0 = ${surface}`) });
    const arrays = load("res://a.tres").surfaceGetArrays(0);
    expect(load("res://a.tres").getAabb()).toEqual(new AABB(new Vector3(0, -0.5, 0), new Vector3(2, 0.5, 0)));
    near(arrays[1][0], 0, 0, -1);
    expect([...arrays[12]]).toEqual([0, 2, 1]);
  });
});

it("plays Godot 3 animations, in today's names and units", async () => {
  const track = (at, type, path, keys) =>
    `tracks/${at}/type = "${type}"\ntracks/${at}/path = NodePath("${path}")\ntracks/${at}/keys = ${keys}`;
  const values = (value) =>
    `{ "times": PoolRealArray( 0 ), "transitions": PoolRealArray( 1 ), "update": 2, "values": [ ${value} ] }`;
  const { root, output } = await open(`[sub_resource type="Animation" id=1]
loop = true
${track(0, "transform", "Bones:arm", "PoolRealArray( 0, 1, 1, 0, 0, 0, 0, 0, 1, 2, 2, 2 )")}
${track(1, "value", "Bones:translation", values("Vector3( 1, 2, 3 )"))}
${track(2, "value", "Eye:zoom", values("Vector2( 4, 4 )"))}
${track(3, "value", "Sign:rect_rotation", values("90.0"))}

[node name="A" type="Node"]
[node name="Bones" type="Skeleton" parent="."]
bones/0/name = "arm"
bones/0/parent = -1
bones/0/rest = Transform( 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0 )
[node name="Eye" type="Camera2D" parent="."]
[node name="Sign" type="Control" parent="."]
[node name="Player" type="AnimationPlayer" parent="."]
playback_speed = 2.0
anims/wave = SubResource( 1 )`);
  const [bones, eye, sign, player] = root().getChildren();
  near(bones.getBonePosePosition(0), 0, 5, 0);
  player.play("wave");
  player.advance(0.1);
  near(bones.getBonePosePosition(0), 0, 6, 0);
  near(bones.getBonePoseScale(0), 2, 2, 2);
  near(bones.position, 1, 2, 3);
  near(eye.zoom, 0.25, 0.25);
  expect([sign.rotation, player.speedScale, player.getAnimation("wave").loopMode]).toEqual([
    Math.PI / 2,
    2,
    1,
  ]);
  expect(output()).toBe("");
});

describe("what cannot be converted", () => {
  const body =
    '[node name="A" type="Sprite"]\n; Mine.\nnormal_map = null\n[node name="T" type="Tween" parent="."]\nrepeat = true\n[node name="V" type="VisibilityNotifier2D" parent="."]\n[connection signal="viewport_entered" from="V" to="." method="m"]';

  it("is listed by line, and stays in the text", () => {
    expect(notesOf(body)).toEqual([
      `5 Godot 4's Sprite2D has nothing like "normal_map".`,
      "6 Godot 4 has no Tween. This node becomes a Node.",
      `9 Godot 4's VisibleOnScreenNotifier2D has no signal like "viewport_entered".`,
    ]);
    expect(convert({ path: "res://a.tscn", text: scene(body) }).text).toMatch(
      /; Mine.\nnormal_map = null[^]*repeat = true[^]*viewport_entered/,
    );
  });

  it("is a warning at most to a check", () => {
    const problems = checkFile({ path: "res://a.tscn", text: scene(body) });
    expect(problems.map(({ severity, line }) => `${severity} ${line}`)).toEqual(
      [1, 5, 6, 9].map((line) => `warning ${line}`),
    );
  });

  it("does not shift the lines that faults are reported at", async () => {
    const { output } = await open(
      '[node name="A" type="Camera"]\n[node name="B" type="Camera" parent="."]\nnear = "close"',
    );
    expect(output()).toMatch(/a\.tscn:5:1: /);
  });
});

it("reads a Godot 3 project.godot", async () => {
  const key = (code, more = "") => `Object(InputEventKey,"scancode":${code}${more},"script":null)`;
  const pad = (button) => `Object(InputEventJoypadButton,"button_index":${button},"pressure":0.0)`;
  const text = `config_version=4

[autoload]

Game="*res://game.ts"

[display]

window/size/width=480
window/stretch/mode="2d"

[editor_plugins]

enabled=PoolStringArray( "tools" )

[input]

go={
"deadzone": 0.5,
"events": [ ${key(16777231, ',"shift":true')}, ${key(16777262)}, ${key(16777286)}, ${pad(12)}, ${pad(7)} ]
}
`;
  const { editor, read } = await openEditor({ "project.godot": text, "game.ts": "" });
  const { settings } = editor.project;
  const names = [
    "size/viewport_width",
    "size/viewport_height",
    "stretch/mode",
    "stretch/aspect",
    "size/width",
  ];
  expect(names.map((name) => settings.get(`display/window/${name}`))).toEqual([
    480,
    600,
    "canvas_items",
    "ignore",
    undefined,
  ]);
  expect(settings.get("editor_plugins/enabled")).toEqual(["res://addons/tools/plugin.cfg"]);
  expect(settings.get("autoload/Game")).toBe("*res://game.ts");
  const events = storedActions(settings).get("go").events.map(eventFrom);
  expect(events.map((event) => Object.fromEntries(storedValues(event)))).toMatchObject([
    { keycode: KEY_LEFT, shift_pressed: true },
    { keycode: KEY_MENU },
    { keycode: 4194382 },
    { button_index: 11 },
    { axis: 5, axis_value: 1 },
  ]);
  expect(read("project.godot")).toBe(text);
});
