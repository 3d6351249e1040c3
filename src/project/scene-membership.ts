import type { Node } from "../core/node";
import { childrenOf, NODE, type Origin } from "../core/node-state";
import { STATE } from "../core/object-state";
import { classDefaultOf } from "../core/property-access";
import type { Resource } from "../core/resource";

// How a node relates to the scene that is being edited, whose root is `root` throughout.

/** The scene that a node is an instance of. For the edited root, the scene that it inherits. */
export function instancedScene(node: Node): Resource | undefined {
  const { origin } = node[NODE];
  return origin?.root === node ? origin.scene : undefined;
}

/** Whether another scene declares the node. It can be overridden here, but not renamed, moved or deleted. */
export function isForeign(node: Node, root: Node): boolean {
  const { origin } = node[NODE];
  if (!origin || origin.root === node || node === root) return false;
  return origin.root === root || (node.owner !== root && origin.root.isAncestorOf(node));
}

/** What the node's overrides are measured against, if it has any base but its class. */
export function baseOf(node: Node, root: Node): Origin | undefined {
  return instancedScene(node) || isForeign(node, root) ? node[NODE].origin : undefined;
}

/** The value that a property has when this scene does not set it. Undefined if it then has none. */
export function unsetValueOf(node: Node, root: Node, name: string): unknown {
  const values = baseOf(node, root)?.values;
  return values?.has(name) ? values.get(name) : classDefaultOf(node, name);
}

/** Whether the Scene dock lists a node: the scene owns it, or it is an editable child. */
export function isListed(node: Node, root: Node): boolean {
  const { owner } = node;
  if (node === root || owner === root) return true;
  return !!owner && (owner.editableChildren || !!node[STATE].missing) && isListed(owner, root);
}

/** The listed nodes just below a node, with those that the scene added inside a closed instance. */
export function listedChildren(node: Node, root: Node): Node[] {
  const listed: Node[] = [];
  for (const child of childrenOf(node)) {
    if (isListed(child, root)) listed.push(child);
    else if (child.owner) for (const inner of listedChildren(child, root)) listed.push(inner);
  }
  return listed;
}

/** The node that a click on `node` selects: itself, or its nearest listed ancestor. */
export function nearestListed(node: Node, root: Node): Node | null {
  let at: Node | null = node;
  while (at && !isListed(at, root)) at = at.getParent();
  return at;
}

/** Whether a save that considers a node's parent considers the node. */
export function isOfScene(node: Node, root: Node): boolean {
  return node[NODE].owner === root || isForeign(node, root);
}

/** Whether a node is one of `sceneNodes`. */
export function isWithinScene(node: Node, root: Node): boolean {
  let at: Node | null = node;
  while (at?.[NODE] && at !== root && isOfScene(at, root)) at = at[NODE].parent;
  return at === root;
}

/** The nodes that a save considers, parents first: the scene's own, and those of the scenes that it instances. */
export function sceneNodes(root: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    for (const child of childrenOf(node)) if (isOfScene(child, root)) visit(child);
  };
  visit(root);
  return nodes;
}
