import { addConnection, removeConnection } from "../../../core/connections";
import type { Node } from "../../../core/node";
import { NODE, savedGroupsOf, subtreeOf } from "../../../core/node-state";
import { STATE } from "../../../core/object-state";
import { restoreValue, storedValues } from "../../../core/property-access";
import type { Editor } from "../../../editor/editor";
import { copyValue, sameValue } from "../../../format/value-types";
import { extensionOf, fileNameOf } from "../../../project/paths";
import { instancedScene, unsetValueOf } from "../../../project/scene-membership";
import { copyBranch, separateResources, unowned } from "./copy-nodes";
import { savedConnectionsOf } from "../../../project/saved-connections";
import { editedScene, refuse, whyFixed } from "../../../editor/scenes/refusals";
import { handOverLinks, swapBranch } from "./replace-node";

/** The file that a node is an instance of, even inside another instance, or that the root inherits. Else nothing. */
export function scenePathOf(node: Node, root: Node): string {
  return instancedScene(node)?.resourcePath ?? (node === root ? "" : node.sceneFilePath);
}

function innerNodesOf(instance: Node): Node[] {
  return subtreeOf(instance).filter(
    (node) =>
      node !== instance && node[NODE].origin?.root === instance[NODE].origin?.root && node[NODE].origin,
  );
}

/** What this scene sets on the nodes inside an instance, each as the function that takes it back. */
export function overridesInside(instance: Node, root: Node): (() => void)[] {
  return innerNodesOf(instance).flatMap((node) => {
    const { values, groups } = node[NODE].origin!;
    const stored = storedValues(node);
    const changed = [...new Set([...stored.keys(), ...values.keys()])].filter(
      (name) =>
        !sameValue(stored.has(name) ? stored.get(name) : node.get(name), unsetValueOf(node, root, name)),
    );
    return [
      ...changed.map((name) => () => restoreValue(node, name, copyValue(unsetValueOf(node, root, name)))),
      ...savedGroupsOf(node)
        .filter((group) => !groups.includes(group))
        .map((group) => () => node.removeFromGroup(group)),
    ];
  });
}

/** Lists or hides an instance's children. Hiding them takes back what this scene set on them. */
export function setEditableChildren(editor: Editor, instance: Node, editable: boolean): void {
  const { root } = editedScene(editor, instance);
  editor.undo.record("Editable Children", () => {
    if (!editable) {
      for (const revert of overridesInside(instance, root)) revert();
      for (const node of innerNodesOf(instance)) node.editableChildren = false;
    }
    instance.editableChildren = editable;
  });
}

/** The reason that an instance cannot be made local, if there is one. */
export function whyNotLocal(instance: Node, root: Node): string | undefined {
  const path = instancedScene(instance)?.resourcePath;
  if (path === undefined) return `"${instance.name}" is not an instance.`;
  if (instance[STATE].missing) return `${fileNameOf(path)} did not load, so there is nothing to make local.`;
  if (extensionOf(path) !== "tscn") return `The meshes of ${fileNameOf(path)} cannot be saved in a scene.`;
  return whyFixed([instance], root, "made local");
}

/** Replaces an instance with nodes of the scene's own, which no longer follow the instanced file. */
export function makeLocal(editor: Editor, instance: Node): void {
  const { scene, root } = editedScene(editor, instance);
  refuse(whyNotLocal(instance, root));
  const path = instancedScene(instance)!.resourcePath;
  // History does not record a node's origin, so it is copies that lose theirs.
  const copies = copyBranch(instance, root);
  const top = copies.get(instance)!;
  for (const copy of copies.values()) {
    const state = copy[NODE];
    if (state.origin?.root === top) state.origin = state.origin.inner;
    // If the instanced scene inherits another, that one's nodes are still an instance's.
    if (copy.owner === top && state.origin?.root !== top) copy.owner = null;
    for (const connection of savedConnectionsOf(copy).filter((it) => it.instance === top)) {
      removeConnection(connection);
      addConnection({ ...connection, instance: undefined });
    }
  }
  top.sceneFilePath = instancedScene(top)?.resourcePath ?? "";
  top.editableChildren &&= !!top.sceneFilePath;
  separateResources(copies.values(), ({ resourcePath }) => resourcePath.startsWith(`${path}::`));
  editor.undo.record("Make Local", () => {
    swapBranch(editor, instance, top, unowned(copies));
    for (const [old, copy] of copies) scene.file.handOver(old, copy);
    handOverLinks(scene, copies);
    editor.selection.setSelectedNodes([top]);
  });
}
