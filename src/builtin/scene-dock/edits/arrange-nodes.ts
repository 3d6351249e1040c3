import type { Node } from "../../../core/node";
import { childrenOf, compareTreeOrder } from "../../../core/node-state";
import type { Editor } from "../../../editor/editor";
import { isListed, nearestListed, sceneNodes } from "../../../project/scene-membership";
import type { Place } from "../../../editor/scenes/add-nodes";
import { followingPaths } from "../../../editor/scenes/follow-paths";
import { redirect } from "../../../editor/scenes/node-references";
import { editedScene, refuse, whyFixed, whyForeign, whyNotMovable } from "../../../editor/scenes/refusals";
import { whyBadName, whyNotPlain, whyNotUnique } from "../../../editor/scenes/refusals";

/** Those of `nodes` that have no ancestor among them, in tree order. */
export function topsOf(nodes: readonly Node[]): Node[] {
  const all = new Set(nodes);
  const isTop = (node: Node): boolean => {
    for (let at = node.getParent(); at; at = at.getParent()) if (all.has(at)) return false;
    return true;
  };
  return nodes.filter(isTop).sort(compareTreeOrder);
}

/** Renames a node. A name that a sibling has gets a number. */
export function renameNode(editor: Editor, node: Node, name: string): void {
  const { scene, root } = editedScene(editor, node);
  refuse(whyForeign([node], root, "renamed"), whyBadName(name));
  editor.undo.record("Rename Node", () =>
    followingPaths(scene, () => {
      refuse(node.uniqueNameInOwner && whyNotUnique(node, root, name));
      node.name = name;
    }),
  );
}

/** Moves branches to a place. They stay where they are in the world. */
export function moveNodes(editor: Editor, nodes: readonly Node[], { parent, before }: Place): void {
  const { scene, root } = editedScene(editor, parent, ...nodes);
  const tops = topsOf(nodes);
  refuse(whyNotMovable(tops, root, parent));
  const moving = new Set(tops);
  const anchor =
    before &&
    childrenOf(parent)
      .slice(before.getIndex())
      .find((it) => !moving.has(it));
  const isReorder = tops.every((node) => node.getParent() === parent);
  editor.undo.record(isReorder ? "Move Nodes" : "Reparent Nodes", () =>
    followingPaths(scene, () => {
      for (const node of tops) {
        if (node.getParent() !== parent) node.reparent(parent);
        const at = anchor ? anchor.getIndex() - Number(node.getIndex() < anchor.getIndex()) : -1;
        parent.moveChild(node, at);
      }
      editor.selection.setSelectedNodes(nodes);
    }),
  );
}

/** The nearest sibling that has a row, upwards (-1) or downwards (1). */
function neighbourOf(node: Node, root: Node, step: -1 | 1): Node | undefined {
  const siblings = childrenOf(node.getParent()!);
  let at = node.getIndex() + step;
  while (siblings[at] && !isListed(siblings[at], root)) at += step;
  return siblings[at];
}

/** Moves each node one row up (-1) or down (1) among its siblings, as far as there is room. */
export function shiftNodes(editor: Editor, nodes: readonly Node[], step: -1 | 1): void {
  const { root } = editedScene(editor, ...nodes);
  refuse(whyFixed(nodes, root, "moved"));
  const moving = new Set(nodes);
  editor.undo.record(step < 0 ? "Move Up" : "Move Down", () => {
    for (const node of nodes.toSorted((a, b) => -step * compareTreeOrder(a, b))) {
      const neighbour = neighbourOf(node, root, step);
      if (neighbour && !moving.has(neighbour)) node.getParent()!.moveChild(node, neighbour.getIndex());
    }
  });
}

/** Deletes branches, with the references and connections to them, and selects a node nearby. */
export function deleteNodes(editor: Editor, nodes: readonly Node[], label = "Delete Nodes"): void {
  const { scene, root } = editedScene(editor, ...nodes);
  const tops = topsOf(nodes);
  refuse(whyForeign(tops, root, "deleted"));
  editor.undo.record(label, () => {
    // From the end, so that the siblings that remain are renumbered as little as can be.
    for (const node of tops.slice(1).reverse()) node.getParent()!.removeChild(node);
    const [first] = tops;
    const parent = first.getParent()!;
    const near = neighbourOf(first, root, 1) ?? neighbourOf(first, root, -1) ?? nearestListed(parent, root);
    parent.removeChild(first);
    if (scene.root)
      redirect(scene.linkHolders.all, (node) => (scene.holder.isAncestorOf(node) ? node : null));
    editor.selection.setSelectedNodes(near ? [near] : []);
  });
}

/** The reason that a node cannot become the root, if there is one. */
export function whyNotRoot(node: Node, root: Node): string | undefined {
  return (
    (node === root ? `"${node.name}" is the root already.` : undefined) ??
    whyNotPlain([node], root, "made the root") ??
    whyNotPlain([root], root, "replaced as the root")
  );
}

/** Makes a node the root, with the old root as its last child. */
export function makeSceneRoot(editor: Editor, node: Node): void {
  const { scene, root } = editedScene(editor, node);
  refuse(whyNotRoot(node, root));
  const owned = sceneNodes(root).filter((it) => it !== node && (it === root || it.owner === root));
  editor.undo.record("Make Scene Root", () =>
    followingPaths(scene, () => {
      node.getParent()!.removeChild(node);
      scene.holder.removeChild(root);
      scene.holder.addChild(node);
      node.addChild(root);
      for (const each of owned) each.owner = node;
      node.uniqueNameInOwner = false;
      node.sceneFilePath = root.sceneFilePath;
      root.sceneFilePath = "";
      editor.selection.setSelectedNodes([node]);
    }),
  );
}
