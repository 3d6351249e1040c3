import type { Node } from "../../core/node";
import { isListed, nearestListed } from "../../project/scene-membership";

/** The metadata by which Godot's scenes mark a node that views cannot pick or move, and one that takes its children's clicks. */
export const MARKS = { lock: "_edit_lock_", group: "_edit_group_" } as const;

export function isLocked(node: Node): boolean {
  return !!node.getMeta(MARKS.lock);
}

export function isGrouped(node: Node): boolean {
  return !!node.getMeta(MARKS.group);
}

/** Sets or removes a mark on nodes. */
export function setMark(nodes: readonly Node[], mark: keyof typeof MARKS, isSet: boolean): void {
  for (const node of nodes) node.setMeta(MARKS[mark], isSet || null);
}

/** The node that a click on `node` in a view selects: its topmost group, else its nearest listed node. None if that is locked. */
export function pickedFor(node: Node, root: Node): Node | undefined {
  const listed = nearestListed(node, root);
  if (!listed) return undefined;
  let picked = listed;
  for (let at = listed; at !== root;) {
    at = at.getParent()!;
    if (isGrouped(at) && isListed(at, root)) picked = at;
  }
  return isLocked(picked) ? undefined : picked;
}
