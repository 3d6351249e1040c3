import type { Change } from "../../core/changes";
import { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import { Resource } from "../../core/resource";
import { isWithinScene } from "../../project/scene-membership";
import { linkProperties } from "./node-references";

/**
 * The few nodes of a scene that may lead to other nodes, or are reached by a unique name. A rename or a deletion
 * looks only at these. The scene is searched once, when they are first asked for, and followed from then on.
 */
export class LinkHolders {
  readonly #holder: Node;
  #nodes: Set<Node> | undefined;

  /** `holder` is the parent of the scene's root. */
  constructor(holder: Node) {
    this.#holder = holder;
  }

  /** Those that are in the scene now. */
  get all(): Node[] {
    const nodes = (this.#nodes ??= new Set(subtreeOf(this.#holder).slice(1).filter(mayLink)));
    for (const node of nodes) if (!this.#holder.isAncestorOf(node)) nodes.delete(node);
    return [...nodes].filter((node) => isWithinScene(node, this.#holder.getChild(0)));
  }

  /** Hears a change to any object. */
  hear(change: Change): void {
    const { kind, object } = change;
    if (!this.#nodes || !(object instanceof Node)) return;
    // Another root, as after a reload, must not leave the old nodes held.
    if (object === this.#holder && kind.startsWith("child")) this.#nodes = undefined;
    else if (change.kind === "childAdded") {
      if (this.#holder.isAncestorOf(object))
        for (const node of subtreeOf(change.child)) if (mayLink(node)) this.#nodes.add(node);
    } else if (kind === "property" || kind === "propertyList" || kind === "connection") {
      if (mayLink(object) && this.#holder.isAncestorOf(object)) this.#nodes.add(object);
    }
  }
}

function mayLink(node: Node): boolean {
  const { connections, script, extras } = node[STATE];
  if (connections || script || node.uniqueNameInOwner) return true;
  return linkProperties(node).some((name) => !(extras?.get(name) instanceof Resource));
}
