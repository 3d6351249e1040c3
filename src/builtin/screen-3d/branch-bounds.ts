import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { GeometryInstance3D, Node3D } from "../../scene/3d";
import type { AABB } from "../../variant";

/** The box around each node's geometry and its descendants', remembered until something in it changes. */
export class BranchBounds {
  #known = new WeakMap<Node, AABB | null>();

  /** In the node's own space. Null if the branch has no geometry. */
  of(node: Node3D): AABB | null {
    let box = this.#known.get(node);
    if (box !== undefined) return box;
    const own = node instanceof GeometryInstance3D ? node.getAabb() : null;
    box = own?.hasSurface() ? own : null;
    for (const child of childrenOf(node)) {
      if (!(child instanceof Node3D) || child.topLevel || !child.visible) continue;
      const inner = this.of(child);
      const placed = inner && child.transform.mul(inner);
      if (placed?.isFinite()) box = box?.merge(placed) ?? placed;
    }
    this.#known.set(node, box);
    return box;
  }

  forgetAll(): void {
    this.#known = new WeakMap();
  }

  /** Forgets the boxes that a node is part of. */
  forget(node: Node): void {
    for (let at: Node | null = node; at; at = at.getParent()) this.#known.delete(at);
  }
}
