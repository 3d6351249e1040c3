import type { Node } from "../../../core/node";
import { childrenOf, savedGroupsOf, subtreeOf } from "../../../core/node-state";
import { DYNAMIC_PROPERTIES, SCRIPT_CLASS, STATE } from "../../../core/object-state";
import { declarationOf, METADATA, restoreValue, storedValues } from "../../../core/property-access";
import type { Resource } from "../../../core/resource";
import type { CatalogueEntry } from "../../../editor/class-catalogue";
import type { Editor } from "../../../editor/editor";
import type { EditedScene } from "../../../editor/scenes/edited-scene";
import { sceneNodes } from "../../../project/scene-membership";
import { Script } from "../../../scripting/script";
import { insertBranch, placeAfter } from "../../../editor/scenes/add-nodes";
import { savedConnectionsOf } from "../../../project/saved-connections";
import { reconnect, redirect } from "../../../editor/scenes/node-references";
import { editedScene, refuse, whyNotPlain } from "../../../editor/scenes/refusals";

/** Takes a branch out, and puts another in its place under the same name. The scene comes to own `owned`. */
export function swapBranch(editor: Editor, old: Node, top: Node, owned = [top]): void {
  const place = old === editor.scenes.current!.root ? undefined : placeAfter(old);
  old.getParent()!.removeChild(old);
  top.name = old.name;
  insertBranch(editor, top, place, owned);
}

/** Gives each replaced node's connections, and the references to it, to its heir. */
export function handOverLinks(scene: EditedScene, heirs: ReadonlyMap<Node, Node>): void {
  const heirOf = (node: Node): Node => heirs.get(node) ?? node;
  redirect(sceneNodes(scene.root!), heirOf, scene.file);
  for (const [old, heir] of heirs)
    for (const connection of savedConnectionsOf(old))
      if (!connection.instance) reconnect(connection, heir, heirOf(connection.receiver.target), scene.file);
}

/** The class that a script needs and a node is not, if that is known. A script that does not run fits any node. */
export function unmetBaseOf(script: Resource, node: Node): string | undefined {
  const base = script instanceof Script ? script.getInstanceBaseType() : "";
  return base && !node.isClass(base) ? base : undefined;
}

/** Replaces nodes with ones of another class, which keep all that the class can take. */
export function changeType(editor: Editor, nodes: readonly Node[], type: CatalogueEntry): void {
  const { scene, root } = editedScene(editor, ...nodes);
  refuse(whyNotPlain(nodes, root, "given another type"));
  editor.undo.record("Change Type", () => {
    const heirs = new Map(nodes.map((old) => [old, replace(editor, scene, old, type.create!() as Node)]));
    handOverLinks(scene, heirs);
    editor.selection.setSelectedNodes(heirs.values());
  });
}

function replace(editor: Editor, scene: EditedScene, old: Node, node: Node): Node {
  const { script } = old;
  // A custom type's script is its class, and that is what is being changed.
  const isType = editor.points.customTypes.items.some((type) => type.script === script);
  if (script && !node.script && !isType && !unmetBaseOf(script, node)) node.script = script;
  carryValues(scene, old, node);
  for (const group of savedGroupsOf(old)) node.addToGroup(group, true);
  node.sceneFilePath = old.sceneFilePath;

  const root = scene.root!;
  const owned = subtreeOf(old).filter((it) => it !== old && it.owner === root);
  const children = childrenOf(old).filter((child) => child.owner);
  swapBranch(editor, old, node);
  for (const child of children) {
    old.removeChild(child);
    node.addChild(child);
  }
  for (const each of owned) if (node.isAncestorOf(each)) each.owner = scene.root;
  scene.file.handOver(old, node);
  return node;
}

function carryValues(scene: EditedScene, old: Node, node: Node): void {
  const keys = scene.file.loadedNode(old)?.section.entries.map(({ key }) => key) ?? [];
  // Only its place in the file, below `script`, tells that a value is of a script that does not run.
  const keepsIdleScript = !!old.script && node.script === old.script && !old[SCRIPT_CLASS];
  const scriptKeys = keepsIdleScript ? keys.slice(keys.indexOf("script") + 1) : [];
  const isSubclass = node.isClass(old.getClass()) && node.script === old.script;
  for (const [name, value] of storedValues(old)) {
    const fits =
      isSubclass ||
      !!declarationOf(node, name) ||
      name.startsWith(METADATA) ||
      scriptKeys.includes(name) ||
      node[DYNAMIC_PROPERTIES]().some((info) => info.name === name);
    if (name === "script" || !fits) continue;
    try {
      restoreValue(node, name, value, old[STATE].spellings?.get(name));
    } catch (error) {
      // The new class has a property of this name that takes another type.
      if (!(error instanceof TypeError)) throw error;
    }
  }
}
