import type { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { CollisionShape3D, type Node3D } from "../../scene";
import { AABB, Vector3 } from "../../variant";
import { moved } from "./transform/motions";
import { movableNodes, targetsOf } from "./transform/targets";
import type { Workspace } from "./workspace";

/**
 * Drops each selected node, the lowest first, until its bottom meets the mesh below its middle. One that has sunk
 * less than its own height comes up. Selected subgizmos drop instead of their node. Gives how many had no floor.
 */
export function snapToFloor(workspace: Workspace): number {
  const { editor } = workspace;
  const stepDown = (box: AABB, exclude: readonly Node[]): Vector3 | undefined => {
    const hit = editor.meshes.cast(box.getCenter().withY(box.end.y + 0.001), Vector3.DOWN, { exclude });
    return hit && Vector3.UP.mul(hit.position.y - box.position.y).snapped(1e-6);
  };
  const targets = targetsOf(editor);
  const { gizmo } = editor.gizmos.subgizmos;
  if (gizmo) {
    const steps = targets.all.map(({ space, transform }) =>
      stepDown(new AABB(space.mul(transform.origin), Vector3.ZERO), [gizmo.getNode3D()]),
    );
    const edit = targets.begin("Snap to Floor");
    edit.set(targets.all.map((target, at) => moved(target, steps[at] ?? Vector3.ZERO)));
    edit.finish();
    return steps.filter((step) => !step).length;
  }
  workspace.view.sync();
  const boxes = new Map(movableNodes(editor).map((node) => [node, footprintOf(workspace, node)]));
  const waiting = [...boxes.keys()].sort((a, b) => boxes.get(b)!.position.y - boxes.get(a)!.position.y);
  let misses = 0;
  editor.undo.record("Snap to Floor", () => {
    for (let node = waiting.at(-1); node; waiting.pop(), node = waiting.at(-1)) {
      const step = stepDown(boxes.get(node)!, waiting);
      if (step) node.globalTranslate(step);
      else misses++;
    }
  });
  return misses;
}

/** The box in the world around a branch's meshes, or if it has none, around its collision shapes. */
function footprintOf({ bounds }: Workspace, node: Node3D): AABB {
  const box = bounds.of(node);
  if (box) return node.globalTransform.mul(box);
  const shapes = subtreeOf(node).filter((it) => it instanceof CollisionShape3D);
  const points = shapes.flatMap(({ globalTransform, shape }) =>
    globalTransform.mul([...(shape?.getDebugLines?.() ?? [])]),
  );
  return points.reduce(
    (all, point) => all.expand(point),
    new AABB(points[0] ?? node.globalPosition, Vector3.ZERO),
  );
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
