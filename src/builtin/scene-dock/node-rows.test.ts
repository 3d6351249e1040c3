import fc from "fast-check";
import { expect, test } from "vitest";
import { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { openEditor } from "../../editor/open-editor.test-support";
import { listedChildren } from "../../project/scene-membership";
import { listOfRows, rowsIn, type TreeRow } from "../../ui/tree/tree-row";
import { DockState } from "./dock-state";
import { keyOf } from "./outline";

const PART =
  '[gd_scene format=3]\n[node name="Part" type="Node"]\n[node name="A" type="Node" parent="."]\n[node name="B" type="Node" parent="A"]\n';
const LEVEL = `[gd_scene format=3]\n[ext_resource type="PackedScene" path="res://part.tscn" id="1"]\n[node name="Level" type="Node"]\n[node name="Part" parent="." instance=ExtResource("1")]\n`;

test("after any run of edits and folds, the counted rows are those of a walk over the scene", async () => {
  const { editor, root } = await openEditor({ "level.tscn": LEVEL, "part.tscn": PART }, "level.tscn");
  const state = new DockState(editor);
  const stop = state.follow();
  const folded = new Set<Node>();
  const walk = (item: Node, depth: number): TreeRow<Node>[] => {
    const children = listedChildren(item, root());
    const row = { key: keyOf(item), item, depth, label: item.name, expandable: children.length > 0 };
    return [row, ...(folded.has(item) ? [] : children.flatMap((child) => walk(child, depth + 1)))];
  };
  const edits: ((node: Node, other: Node) => unknown)[] = [
    (node) => {
      const child = new Node();
      node.addChild(child);
      child.owner = root();
    },
    (node) => node.owner === root() && node.name !== "Part" && !node.getChildCount() && node.free(),
    (node, other) =>
      node.owner === root() && node !== other && !node.isAncestorOf(other) && node.reparent(other),
    (node) => node.owner === root() && node.getParent()!.moveChild(node, 0),
    (node) => node.sceneFilePath && node !== root() && (node.editableChildren = !node.editableChildren),
  ];
  const step = fc.tuple(fc.nat(edits.length + 1), fc.nat(), fc.nat());
  for (const [kind, first, second] of fc.sample(step, { numRuns: 400, seed: 8 })) {
    const nodes = subtreeOf(root());
    const [node, other] = [first, second].map((at) => nodes[at % nodes.length]);
    if (kind < edits.length) editor.undo.record("Edit", () => edits[kind](node, other));
    else if (kind === edits.length) editor.undo.step("undo");
    else if (node.getChildCount()) state.setFolded(node, !folded.delete(node) && !!folded.add(node), false);
    const wanted = listOfRows(walk(root(), 0));
    const describe = (rows: typeof wanted) =>
      rowsIn(rows).map(({ key, depth, expandable }, at) => {
        const { parent, position, size } = rows.placeOf(at);
        return [key, depth, expandable, parent, position, size];
      });
    expect(describe(state.rows)).toEqual(describe(wanted));
    expect(nodes.map((it) => state.rows.indexOf(keyOf(it)))).toEqual(
      nodes.map((it) => wanted.indexOf(keyOf(it))),
    );
  }
  stop();
});
