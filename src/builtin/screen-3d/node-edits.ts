import { isGrouped, isLocked, setMark } from "../../editor/space/node-locks";
import { AABB, Vector3 } from "../../variant";
import { movableNodes } from "./transform/targets";
import type { Workspace } from "./workspace";

/** Whether there is a selection, and all of it has a mark. */
export function hasMark({ selected }: Workspace, mark: "lock" | "group"): boolean {
  return selected.length > 0 && selected.every(mark === "lock" ? isLocked : isGrouped);
}

/** Locks, groups, unlocks or ungroups the selected nodes. */
export function markSelected({ editor, selected }: Workspace, mark: "lock" | "group", isSet: boolean): void {
  const label = { lock: ["Unlock", "Lock"], group: ["Ungroup", "Group"] }[mark][Number(isSet)];
  editor.undo.record(label, () => setMark(selected, mark, isSet));
}

/**
 * Drops each selected node until the bottom of its box meets the mesh below its middle. One that has sunk
 * less than its own height comes up. Gives how many had no floor.
 */
export function snapToFloor({ editor, view, bounds }: Workspace): number {
  view.sync();
  const nodes = movableNodes(editor);
  const drops = nodes.flatMap((node) => {
    const box = node.globalTransform.mul(bounds.of(node) ?? new AABB());
    const from = box.getCenter().withY(box.end.y + 0.001);
    const hit = editor.meshes.cast(from, Vector3.DOWN, { exclude: nodes });
    return hit ? { node, step: Vector3.UP.mul(hit.position.y - box.position.y).snapped(1e-6) } : [];
  });
  editor.undo.record("Snap to Floor", () => drops.forEach(({ node, step }) => node.globalTranslate(step)));
  return nodes.length - drops.length;
}

/** Gives the selected nodes the editor camera's rotation, and with `alsoPlace` its position. They keep their scale. */
export function alignWithView({ editor, eye }: Workspace, alsoPlace: boolean): void {
  editor.undo.record(`Align ${alsoPlace ? "Transform" : "Rotation"} with View`, () => {
    for (const node of movableNodes(editor)) {
      const parent = node.getParentNode3D()?.globalBasis;
      node.rotation = (parent?.inverse().mul(eye.basis).orthonormalized() ?? eye.basis).getEuler(
        node.rotationOrder,
      );
      if (alsoPlace) node.globalPosition = eye.origin;
    }
  });
}
