import { describe, expect, it } from "vitest";
import type { Node } from "../../../core/node";
import { classesExtending } from "../../../editor/class-catalogue";
import { openEditor } from "../../../editor/open-editor.test-support";
import { Node3D } from "../../../scene";
import { addNode, instantiateScenes } from "../../../editor/scenes/add-nodes";
import { deleteNodes, makeSceneRoot, moveNodes, renameNode, shiftNodes } from "./arrange-nodes";
import { duplicateNodes, NodeClipboard } from "./copy-nodes";
import { makeLocal, setEditableChildren } from "./instances";
import { attachScript, setUniqueName } from "./node-settings";
import { changeType } from "./replace-node";
import { saveBranch } from "./save-branch";

const LAMP = `[gd_scene format=3]

[sub_resource type="SphereMesh" id="Ball"]

[node name="Lamp" type="Node3D"]

[node name="Bulb" type="MeshInstance3D" parent="."]
mesh = SubResource("Ball")

[connection signal="ready" from="Bulb" to="." method="lit"]
`;

const LEVEL = `[gd_scene format=3]

[ext_resource type="PackedScene" path="res://lamp.tscn" id="1"]
[ext_resource type="Script" path="res://door.gd" id="2"]

[sub_resource type="BoxMesh" id="Box"]

[sub_resource type="Animation" id="Open"]
tracks/0/path = NodePath("House/Door:position")

[sub_resource type="AnimationLibrary" id="Library"]
_data = {
&"open": SubResource("Open")
}

[node name="Level" type="Node3D"]

[node name="House" type="Node3D" parent="."]
transform = Transform3D(0.8660254, 0, 0.5, 0, 1, 0, -0.5, 0, 0.8660254, 3.1, 0, 0.7)

[node name="Door" type="MeshInstance3D" parent="House" groups=["doors"]]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 1.3, 0, 0)
mesh = SubResource("Box")
script = ExtResource("2")
speed = 2.0

[node name="Remote" type="RemoteTransform3D" parent="." node_paths=PackedStringArray("door")]
remote_path = NodePath("../House/Door")
door = NodePath("../House/Door")

[node name="Player" type="AnimationPlayer" parent="."]
libraries = {
&"": SubResource("Library")
}

[node name="Lamp" parent="." instance=ExtResource("1")]

[node name="Bulb" parent="Lamp" index="0"]
visible = false

[connection signal="ready" from="House/Door" to="." method="opened"]
[connection signal="renamed" from="Remote" to="House/Door" method="knock"]
[connection signal="ready" from="Remote" to="." method="last"]

[editable path="Lamp"]
`;

async function openLevel() {
  const opened = await openEditor(
    {
      "level.tscn": LEVEL,
      "lamp.tscn": LAMP,
      "door.gd": "extends Node3D\n",
      "flat.ts": 'import { Node2D } from "pozzo";\nexport default class Flat extends Node2D {}\n',
      "world.tscn": `[gd_scene format=3]\n\n[ext_resource type="PackedScene" path="res://level.tscn" id="1"]\n\n[node name="World" instance=ExtResource("1")]\n`,
    },
    "level.tscn",
  );
  const { editor, root, text } = opened;
  return {
    ...opened,
    at: <Kind extends Node = Node>(path: string) => root().getNode<Kind>(path),
    names: () =>
      root()
        .getChildren()
        .map(({ name }) => name),
    type: (name: string) => classesExtending(editor, "Node").find((entry) => entry.name === name)!,
    /** Checks that the edit was one step, which undo and redo repeat to the byte. Gives the edited text. */
    oneStep(): string {
      const edited = text();
      editor.undo.history.undo();
      expect(text()).toBe(LEVEL);
      editor.undo.history.redo();
      expect(text()).toBe(edited);
      return edited;
    },
  };
}

describe("adding", () => {
  it("makes the first node the root of a new tab", async () => {
    const { editor, text } = await openEditor({});
    addNode(editor, new Node3D());
    expect(text()).toContain('[node name="Node3D" type="Node3D"]');
  });

  it("instances a scene at a place, under a free name", async () => {
    const { editor, at, names, oneStep } = await openLevel();
    await instantiateScenes(editor, ["res://lamp.tscn"], { parent: at("."), before: at("Remote") });
    expect(oneStep()).toContain('[node name="Lamp2" parent="." instance=ExtResource("1")]');
    expect(names()[1]).toBe("Lamp2");
  });

  it("refuses a scene that contains the edited one", async () => {
    const { editor, at } = await openLevel();
    await expect(instantiateScenes(editor, ["res://world.tscn"], { parent: at(".") })).rejects.toThrow(
      "world.tscn contains level.tscn",
    );
  });
});

describe("renaming and moving", () => {
  it("has paths, tracks and connections follow a rename", async () => {
    const { editor, at, oneStep } = await openLevel();
    renameNode(editor, at("House"), "Hut");
    expect(oneStep()).toBe(LEVEL.replaceAll("House", "Hut"));
  });

  it("keeps a reparented node where it is in the world", async () => {
    const { editor, at, oneStep } = await openLevel();
    const before = at<Node3D>("House/Door").globalTransform;
    moveNodes(editor, [at("House/Door")], { parent: at("."), before: at("House") });
    const text = oneStep();
    expect(at<Node3D>("Door").globalTransform.isEqualApprox(before)).toBe(true);
    expect(text).toContain('remote_path = NodePath("../Door")');
    expect(text).toContain('tracks/0/path = NodePath("Door:position")');
  });

  it("keeps a moved animation player on the same nodes", async () => {
    const { editor, at, oneStep } = await openLevel();
    moveNodes(editor, [at("Player")], { parent: at("House") });
    expect(oneStep()).toContain('root_node = NodePath("../..")');
  });

  it("reorders several nodes, and stops at the end", async () => {
    const { editor, at, names } = await openLevel();
    moveNodes(editor, [at("Player"), at("House")], { parent: at("."), before: at("Lamp") });
    expect(names()).toEqual(["Remote", "House", "Player", "Lamp"]);
    shiftNodes(editor, [at("Remote"), at("Player")], -1);
    expect(names()).toEqual(["Remote", "Player", "House", "Lamp"]);
  });

  it("makes a deep node the root", async () => {
    const { editor, at, oneStep } = await openLevel();
    makeSceneRoot(editor, at("House/Door"));
    const text = oneStep();
    expect(text).toContain('[node name="Door" type="MeshInstance3D" groups=["doors"]]');
    expect(text).toContain('[node name="House" type="Node3D" parent="Level"]');
    expect(text).toContain('from="." to="Level" method="opened"');
  });

  it("refuses to restructure another scene's node, and a bad name", async () => {
    const { editor, at, type } = await openLevel();
    const bulb = at("Lamp/Bulb");
    for (const edit of [
      () => renameNode(editor, bulb, "Other"),
      () => moveNodes(editor, [bulb], { parent: at(".") }),
      () => deleteNodes(editor, [bulb]),
      () => duplicateNodes(editor, [bulb]),
      () => changeType(editor, [bulb], type("Node")),
    ])
      expect(edit).toThrow('"Bulb" belongs to lamp.tscn');
    expect(() => renameNode(editor, at("House"), "a/b")).toThrow("cannot have");
  });
});

describe("deleting and copying", () => {
  it("drops the references and connections to a deleted branch", async () => {
    const { editor, at, oneStep } = await openLevel();
    deleteNodes(editor, [at("House/Door"), at("House")]);
    expect(oneStep()).not.toMatch(/name="Door"|opened|knock|door = NodePath/);
  });

  it("duplicates an instance with its overrides", async () => {
    const { editor, at, oneStep } = await openLevel();
    duplicateNodes(editor, [at("Lamp")]);
    expect(oneStep()).toContain('[node name="Bulb" parent="Lamp2" index="0"]\nvisible = false');
  });

  it("leaves a unique name with the original", async () => {
    const { editor, at } = await openLevel();
    setUniqueName(editor, [at("House/Door")], true);
    duplicateNodes(editor, [at("House")]);
    expect(at("House2/Door").uniqueNameInOwner).toBe(false);
    expect(() => setUniqueName(editor, [at("House2/Door")], true)).toThrow("%Door already leads");
  });

  it("pastes into another tab with resources of its own, and never into itself", async () => {
    const { editor, at, text } = await openLevel();
    const clipboard = new NodeClipboard(editor);
    const mesh = at("House/Door").get("mesh");
    clipboard.copy([at("House")]);
    await editor.scenes.open("res://lamp.tscn");
    clipboard.paste(at("."));
    expect(at("House/Door").get("mesh")).not.toBe(mesh);
    expect(text()).toMatch(/type="BoxMesh"[^]*name="Door" type="MeshInstance3D" parent="House"/);
    await editor.scenes.open("res://level.tscn");
    clipboard.copy([at(".")]);
    await editor.scenes.open("res://lamp.tscn");
    expect(() => clipboard.paste(at("."))).toThrow("lamp.tscn cannot be instanced in itself");
  });
});

describe("changing type", () => {
  it("changes only the type and the values that the class cannot take", async () => {
    const { editor, at, type, oneStep } = await openLevel();
    changeType(editor, [at("House/Door")], type("Marker3D"));
    expect(oneStep()).toBe(
      LEVEL.replace("MeshInstance3D", "Marker3D")
        .replace('mesh = SubResource("Box")\n', "")
        .replace('[sub_resource type="BoxMesh" id="Box"]\n\n', ""),
    );
    expect(at("Remote").get("door")).toBe(at("House/Door"));
  });

  it("works on the root and a child at once", async () => {
    const { editor, at, type, oneStep } = await openLevel();
    changeType(editor, [at("."), at("House")], type("Marker3D"));
    expect(oneStep()).toBe(LEVEL.replaceAll('"Node3D"', '"Marker3D"'));
  });
});

describe("instances and scripts", () => {
  it("saves a branch, and keeps its place and outside links", async () => {
    const { editor, at, read, oneStep } = await openLevel();
    await saveBranch(editor, at("House"), "res://house.tscn");
    await editor.whenIdle();
    const text = oneStep();
    expect(read("house.tscn")).toContain(
      '[node name="Door" type="MeshInstance3D" parent="." groups=["doors"]]',
    );
    expect(read("house.tscn")).not.toContain("connection");
    expect(text).toMatch(/\[node name="House" parent="." instance=.*\ntransform = .*3.1, 0, 0.7\)/);
    expect(text).not.toContain('name="Door"');
    expect(text.slice(text.indexOf("[connection"))).toBe(LEVEL.slice(LEVEL.indexOf("[connection")));
  });

  it("refuses to save a branch over a scene that is in use", async () => {
    const { editor, at, read } = await openLevel();
    await expect(saveBranch(editor, at("House"), "res://lamp.tscn")).rejects.toThrow("uses that file");
    expect(read("lamp.tscn")).toBe(LAMP);
  });

  it("reverts overrides when children stop being editable", async () => {
    const { editor, at, oneStep } = await openLevel();
    setEditableChildren(editor, at("Lamp"), false);
    expect(oneStep()).not.toMatch(/Bulb|editable/);
  });

  it("makes an instance local, with its overrides and connections", async () => {
    const { editor, at, oneStep } = await openLevel();
    makeLocal(editor, at("Lamp"));
    const text = oneStep();
    expect(text).not.toMatch(/lamp\.tscn|editable/);
    expect(text).toMatch(/name="Bulb" type="MeshInstance3D" parent="Lamp".*\nvisible = false\nmesh = Sub/);
    expect(text).toContain('from="Lamp/Bulb" to="Lamp" method="lit"');
  });

  it("refuses a script that extends another class", async () => {
    const { editor, at, text } = await openLevel();
    await expect(attachScript(editor, [at("House")], "res://flat.ts")).rejects.toThrow(
      "flat.ts extends Node2D",
    );
    expect(text()).toBe(LEVEL);
  });
});
