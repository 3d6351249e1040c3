import fc from "fast-check";
import { expect, it } from "vitest";
import { CONNECT_PERSIST, connectionsOf } from "../core/connections";
import { NODE, savedGroupsOf, subtreeOf } from "../core/node-state";
import { openEditor } from "../editor/open-editor.test-support";
import { BoxMesh, MeshInstance3D, Node3D } from "../scene";
import { Vector3 } from "../variant";
import { buildForEditing } from "./build-scene";
import { load } from "./load";
import { ResourceFile } from "./resource-file";

const LAMP = `[gd_scene format=3]

[node name="Lamp" type="Node3D" groups=["lit"]]
metadata/watts = 40

[node name="Bulb" type="OmniLight3D" parent="."]
omni_range = 4.0

[connection signal="renamed" from="Bulb" to="." method="hide"]
`;

const LEVEL = `[gd_scene load_steps=5 format=3]

[ext_resource type="PackedScene" path="res://lamp.tscn" id="1"]
[ext_resource type="Script" path="res://gone.gd" id="2"]
[ext_resource type="Texture2D" path="res://unused.png" id="3"]

[sub_resource type="BoxMesh" id="Box"]
size = Vector3(1.50, 1, 1)

; The level.
[node name="Level" type="Node3D" node_paths=PackedStringArray("target")]
script = ExtResource("2")
target = NodePath("Crate")

[node name="Crate" type="MeshInstance3D" parent="." groups=["z", "g"]]
mesh = SubResource("Box")   ; shared

[node name="Mist" type="FogMaker" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0)

[node name="Lamp" parent="." instance=ExtResource("1")]

[node name="Bulb" parent="Lamp" index="0"]
omni_range = 9.0

[node name="Moth" type="Node3D" parent="Lamp/Bulb"]

[connection signal="ready" from="Crate" to="Mist" method="_on_ready" binds= [1.0]]

[editable path="Lamp"]
`;

const HEIR = `[gd_scene format=3]

[ext_resource type="PackedScene" path="res://level.tscn" id="1"]

[node name="Heir" instance=ExtResource("1")]

[node name="First" type="Node3D" parent="." index="0"]

[node name="Crate" parent="." index="1"]
visible = false
`;

function add(parent, node, name, root) {
  node.name = name;
  parent.addChild(node);
  node.owner = root;
}

/** Edits of any node that the scene lists. */
const CHANGES = [
  (node) => node.addToGroup("g", true),
  (node) => node.setMeta("m", [node.name]),
  (node) => node.removeMeta("m"),
  (node) => (node.visible = !node.visible),
  (node) => (node.position = new Vector3(1, 2, node.position.z + 0.5)),
  (node) => node instanceof MeshInstance3D && (node.mesh = node.mesh ? null : new BoxMesh()),
  (node, _, root) =>
    node.mesh && !node[NODE].origin && !root[NODE].origin && (node.mesh.size = node.mesh.size.mul(2)),
  (node, other) =>
    node.isConnected("ready", other, "get_name") || node.connect("ready", other, "get_name", CONNECT_PERSIST),
  (node, _, root) => add(node, new MeshInstance3D(), 'Új "child"', root),
  (node, _, root) => add(node, load("res://lamp.tscn").instantiate(), "Lamp", root),
];

/** Edits of a node that the scene itself declares. */
const MOVES = [
  (node) => node.getParent().removeChild(node),
  (node) => (node.name = "Crate"),
  (node) => node.removeFromGroup("g"),
  (node) => {
    for (const { signal, receiver, instance } of connectionsOf(node))
      if (!instance) node.disconnect(signal, receiver.target, receiver.method);
  },
  (node, _, root) => add(root, node.duplicate(), "Copy", root),
  (node, other) =>
    node.getParent().moveChild(node, Math.min(other.getIndex(), node.getParent().getChildCount() - 1)),
  (node, other) => other !== node && !node.isAncestorOf(other) && node.reparent(other),
];

/** All that a save must keep of a scene. */
function outline(root: Node3D): unknown[] {
  const isSaved = (node) => node === root || (node?.owner && isSaved(node.getParent()));
  return subtreeOf(root)
    .filter(isSaved)
    .map((node) => [
      root.getPathTo(node),
      node.getClass(),
      savedGroupsOf(node).toSorted(),
      [node.visible, node.position.toArray(), node.getMeta("m", null), node.mesh?.size.toArray()],
      connectionsOf(node)
        .filter(({ flags, receiver }) => flags & CONNECT_PERSIST && isSaved(receiver.target))
        .map(({ signal, receiver }) => `${signal} ${root.getPathTo(receiver.target)}`)
        .sort(),
    ]);
}

it.each([
  ["a scene", LEVEL],
  ["a scene with Windows' marks", `\uFEFF${LEVEL.trimEnd().replaceAll("\n", "\r\n")}`],
  ["an inherited scene", HEIR],
])(
  "saves any run of edits to %s, and the original bytes once they are undone",
  async (_, original) => {
    const { editor, root, text } = await openEditor(
      { "a.tscn": original, "level.tscn": LEVEL, "lamp.tscn": LAMP },
      "a.tscn",
    );
    const isDeclared = (node) =>
      node.owner === root() && (!node[NODE].origin || node[NODE].origin.root === node);
    const isListed = (node) => node === root() || node.owner === root() || node.owner?.editableChildren;
    const pick = (test, at) => {
      const nodes = subtreeOf(root()).filter(test);
      return nodes[at % nodes.length];
    };
    const edits = [...CHANGES.map((edit) => [edit, isListed]), ...MOVES.map((edit) => [edit, isDeclared])];
    const runs = fc.array(fc.noBias(fc.tuple(fc.nat(edits.length - 1), fc.nat(99), fc.nat(99))), {
      maxLength: 10,
    });
    const { history } = editor.undo;
    const holds = (run) => {
      const undone = [];
      try {
        for (const [at, a, b] of run) {
          const [edit, fits] = edits[at];
          if (pick(fits, a)) editor.undo.record("Edit", () => edit(pick(fits, a), pick(isListed, b), root()));
        }
        const edited = text();
        const reopened = buildForEditing(
          new ResourceFile({ path: "res://a.tscn", text: edited }, editor.project.resources),
        );
        expect(outline(reopened), edited).toEqual(outline(root()));
        for (; history.nextUndo; history.undo()) undone.push(history.nextUndo);
        expect(text()).toBe(original);
        undone.forEach(() => history.redo());
        expect(text()).toBe(edited);
      } finally {
        while (history.nextUndo) history.undo();
      }
    };
    fc.assert(fc.property(runs, holds), { seed: 3, numRuns: 150 });
  },
  60_000,
);
