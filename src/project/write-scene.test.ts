import { describe, expect, it } from "vitest";
import { Node } from "../core/node";
import { STATE } from "../core/object-state";
import { openEditor } from "../editor/open-editor.test-support";
import { BoxMesh, Node3D, StandardMaterial3D } from "../scene";
import { Color, Vector3 } from "../variant";
import { load } from "./load";
import { PackedScene } from "./packed-scene";

const LAMP = `[gd_scene format=3 uid="uid://lamp"]

[node name="Lamp" type="Node3D" groups=["lit"]]
metadata/watts = 40

[node name="Bulb" type="OmniLight3D" parent="."]
omni_range = 4.0

[connection signal="renamed" from="Bulb" to="." method="hide"]
`;

const LEVEL = `[gd_scene load_steps=5 format=3]

[ext_resource type="PackedScene" uid="uid://lamp" path="res://moved_away.tscn" id="1"]
[ext_resource type="Script" path="res://gone.gd" id="2"]
[ext_resource type="Texture2D" path="res://unused.png" id="3"]

[sub_resource type="BoxMesh" id="Box"]
size = Vector3(1.50, 1, 1)

; The level.
[node name="Level" type="Node3D" node_paths=PackedStringArray("target")]
script = ExtResource("2")
target = NodePath("Crate")
loot = [1.0, &"key"]

[node name="Crate" type="MeshInstance3D" parent="."]
mesh = SubResource("Box")   ; shared
gi_mode = 0

[node name="Mist" type="FogMaker" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0)

[node name="Lamp" parent="." instance=ExtResource("1")]

[connection signal="ready" from="Crate" to="Mist" method="_on_ready" binds= [1.0]]
`;

const open = (level = LEVEL, more = {}) =>
  openEditor({ "level.tscn": level, "lamp.tscn": LAMP, ...more }, "level.tscn");

function add(parent, node, name, owner = parent) {
  node.name = name;
  parent.addChild(node);
  node.owner = owner;
  return node;
}

describe("saving a scene", () => {
  it.each([
    ["as it is", LEVEL],
    [
      "with a byte order mark, CRLF and no last line end",
      `\ufeff${LEVEL.trimEnd().replaceAll("\n", "\r\n")}`,
    ],
  ])("changes one line for one value, %s", async (_, level) => {
    const { root, text } = await open(level);
    expect(text()).toBe(level);
    root().getNode("Crate").mesh.size = new Vector3(1.5, 2, 1);
    expect(text()).toBe(level.replace("1.50, 1, 1", "1.50, 2, 1"));
  });

  it("keeps what it does not know, which acts as its nearest kind", async () => {
    const { root, text } = await open();
    expect(root().getNode("Mist")).toBeInstanceOf(Node3D);
    expect(root().script[STATE].missing).toMatch(/gone\.gd.*does not exist/);
    root().set("loot", [2, "key", 3]);
    expect(text()).toBe(LEVEL.replace('[1.0, &"key"]', '[2.0, &"key", 3]'));
  });

  it("follows a rename in node references and connections", async () => {
    const { root, text } = await open();
    root().getNode("Crate").name = "Chest";
    expect(text()).toBe(LEVEL.replaceAll('"Crate"', '"Chest"'));
  });

  it("drops what a deleted node alone used, and not what nothing ever used", async () => {
    const { root, text } = await open();
    root().getNode("Crate").free();
    expect(text()).not.toMatch(/Crate|BoxMesh|\[connection/);
    expect(text()).toMatch(/load_steps=4[^]*unused\.png/);
  });

  it("puts a new sub-resource above the one that uses it, with the same id each time", async () => {
    const { root, text } = await open();
    const material = Object.assign(new StandardMaterial3D(), { albedoColor: new Color(1, 0, 0) });
    root().getNode("Crate").mesh.material = material;
    expect(text()).toMatch(
      /id="(StandardMaterial3D_\w{5})"\]\nalbedo_color = Color\(1, 0, 0, 1\)\n\n\[sub_resource type="BoxMesh" id="Box"\]\nmaterial = SubResource\("\1"\)\nsize/,
    );
    expect(text()).toBe(text());
  });

  it("keeps the names that Godot makes up", async () => {
    const level = `${LEVEL.split("[connection")[0]}[node name="@Node@2" type="Node" parent="."]\n\n[node name="A" type="Node" parent="@Node@2"]\n`;
    expect((await open(level)).text()).toBe(level);
  });

  it("packs a typed array, and refuses a value that a file cannot hold", async () => {
    const { root, text } = await open();
    root().setMeta("m", new Float32Array([1, 2.5]));
    expect(text()).toContain("metadata/m = PackedFloat32Array(1, 2.5)");
    root().setMeta("m", new Set());
    expect(text).toThrow(/Level.* holds a Set/);
  });

  it("leaves out a node with no owner", async () => {
    const { root, text } = await open();
    root().addChild(new Node3D());
    expect(text()).toBe(LEVEL);
  });

  it("keeps a line whose value the property refuses", async () => {
    const level = LEVEL.replace("gi_mode = 0", 'visible = "yes"');
    const { text, output } = await open(level);
    expect(output()).toMatch(/level\.tscn:18:1: "visible" takes a value of type bool/);
    expect(text()).toBe(level);
  });
});

describe("an instanced scene", () => {
  it("saves only its overrides, and loses them when they are reverted", async () => {
    const { root, text } = await open();
    const bulb = root().getNode("Lamp/Bulb");
    root().getNode("Lamp").editableChildren = true;
    bulb.omniRange = 5;
    add(bulb, new Node3D(), "Moth", root());
    const added =
      '[node name="Bulb" parent="Lamp" index="0"]\nomni_range = 5.0\n\n[node name="Moth" type="Node3D" parent="Lamp/Bulb"]\n\n';
    expect(text()).toBe(`${LEVEL.replace("[connection", `${added}[connection`)}\n[editable path="Lamp"]\n`);
    bulb.omniRange = 4;
    expect(text()).not.toContain('name="Bulb"');
  });

  it("saves metadata that a script set on it, even if its scene has the same", async () => {
    const { root, text } = await open();
    root().getNode("Lamp").setMeta("watts", 40);
    expect(text()).toContain('instance=ExtResource("1")]\nmetadata/watts = 40\n');
  });

  it("saves nothing of its children while it is closed, and refuses a renamed one", async () => {
    const { root, text } = await open();
    root().getNode("Lamp/Bulb").omniRange = 1;
    expect(text()).toBe(LEVEL);
    root().getNode("Lamp").editableChildren = true;
    root().getNode("Lamp/Bulb").name = "Globe";
    expect(text).toThrow(/"Bulb" belongs to res:\/\/lamp\.tscn/);
  });

  it("saves an edit to its own copy of a local resource", async () => {
    const lamp =
      '[gd_scene format=3 uid="uid://lamp"]\n[sub_resource type="BoxMesh" id="a"]\nresource_local_to_scene = true\n[node name="L" type="MeshInstance3D"]\nmesh = SubResource("a")\n';
    const { root, text } = await open(LEVEL, { "lamp.tscn": lamp });
    expect(text()).toBe(LEVEL);
    root().getNode("Lamp").mesh.size = new Vector3(7, 7, 7);
    expect(text()).toMatch(/size = Vector3\(7, 7, 7\)[^]*instance=ExtResource\("1"\)\]\nmesh = SubResource/);
  });

  it("stays an instance when it is duplicated", async () => {
    const { root, text } = await open();
    add(root(), root().getNode("Lamp").duplicate(), "Twin");
    expect(text()).toBe(
      LEVEL.replace("[connection", '[node name="Twin" parent="." instance=ExtResource("1")]\n\n[connection'),
    );
  });

  it("keeps its overrides and children when its file is missing", async () => {
    const level = LEVEL.replace(
      "[connection",
      '[node name="Bulb" parent="Lamp" index="0"]\nomni_range = 1.0\n\n[node name="Moth" type="Node" parent="Lamp/Bulb/Glass"]\n\n[connection',
    );
    const { root, text, write } = await openEditor({ "level.tscn": level }, "level.tscn");
    expect(text()).toBe(level);
    await write("moved_away.tscn", LAMP);
    expect(root().getNode("Lamp/Bulb").omniRange).toBe(1);
    expect(text()).toBe(level);
  });

  it("is refused by name when it contains itself", async () => {
    const level = LEVEL.replace('uid="uid://lamp" path="res://moved_away.tscn"', 'path="res://level.tscn"');
    const { text, output } = await open(level);
    expect(output()).toMatch(/cannot contain itself: res:\/\/level\.tscn → res:\/\/level\.tscn/);
    expect(text()).toBe(level);
  });

  it("shows a change to its file, beside unsaved edits", async () => {
    const { editor, root, write } = await open();
    editor.undo.record("Hide", () => root().hide());
    await write("lamp.tscn", LAMP.replace("4.0", "6.0"));
    expect([root().getNode("Lamp/Bulb").omniRange, root().visible, editor.scenes.current.isUnsaved]).toEqual([
      6,
      false,
      true,
    ]);
  });
});

describe("an inherited scene", () => {
  it("holds its base and its differences", async () => {
    const { editor, root, read } = await open();
    const scene = await editor.scenes.createInherited("res://lamp.tscn");
    root().getNode("Bulb").omniRange = 9;
    root().moveChild(add(root(), new Node(), "Switch"), 0);
    await editor.scenes.save(scene, "res://big.tscn");
    expect(read("big.tscn").replace(/uid="uid:\/\/\w{9,}"|1_\w{5}/g, "?")).toBe(`[gd_scene format=3 ?]

[ext_resource type="PackedScene" uid="uid://lamp" path="res://lamp.tscn" id="?"]

[node name="Lamp" instance=ExtResource("?")]

[node name="Switch" type="Node" parent="." index="0"]

[node name="Bulb" parent="." index="1"]
omni_range = 9.0
`);
    const copy = load("res://big.tscn").instantiate();
    expect([copy.getChild(0).name, copy.getNode("Bulb").omniRange, copy.isInGroup("lit")]).toEqual([
      "Switch",
      9,
      true,
    ]);
  });
});

describe("files on disk", () => {
  it("are not written over once they are broken", async () => {
    const { editor, read, write, output } = await open();
    await write("level.tscn", `${LEVEL}<<<<<<< HEAD\n`);
    expect(output()).toMatch(/level\.tscn:26:1: A merge conflict/);
    await expect(editor.scenes.save(editor.scenes.current)).rejects.toThrow(
      /does not write over a broken file/,
    );
    expect(read("level.tscn")).toContain("<<<<<<<");
  });

  it("take a .tres edit as one line, and give one back", async () => {
    const tres = '[gd_resource type="BoxMesh" format=3]\n\n[resource]\nsize = Vector3(2, 2, 2)\nodd = 1\n';
    const { editor, read, write } = await open(LEVEL, { "box.tres": tres });
    const box = load("res://box.tres");
    box.size = new Vector3(3, 2, 2);
    await editor.scenes.saveResources();
    expect(read("box.tres")).toBe(tres.replace("(2", "(3"));
    await write("box.tres", tres.replace("size = Vector3(2, 2, 2)\n", ""));
    expect(box.size).toEqual(Vector3.ONE);
  });
});

it("packs a branch into a scene that can be instantiated", async () => {
  const { root } = await open();
  const packed = new PackedScene();
  packed.pack(root());
  expect(packed.instantiate().getNode("Crate").mesh).toBeInstanceOf(BoxMesh);
});
