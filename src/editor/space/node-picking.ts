import type { Node } from "../../core/node";
import { compareTreeOrder } from "../../core/node-state";
import type { Plane, Vector2 } from "../../variant";
import type { Editor } from "../editor";
import { depthOfGizmo, isGizmoInside, pickableGizmos } from "../gizmos/gizmo-picking";
import { priorityOf } from "../gizmos/gizmos";
import type { Lens } from "./lens";
import { pickedFor } from "./node-locks";

/** Things closer together in depth than this many pixels are at one place, and priority decides. */
const TIE_PIXELS = 2;
/** A gizmo of any plugin goes before the mesh that it lies on. */
const MESH_PRIORITY = -2;

/** The node that a click at a pixel of the 3D view selects. A locked one lets the click through. */
export function nodeAt({ tree, meshes, gizmos }: Editor, lens: Lens, point: Vector2): Node | undefined {
  const root = tree.editedSceneRoot;
  if (!root) return undefined;
  const { origin, direction } = lens.rayThrough(point);
  const hit = meshes.cast(origin, direction, { filter: (node) => !!pickedFor(node, root) }, lens);
  const found = pickableGizmos(gizmos)
    .map((gizmo) => ({
      node: gizmo.getNode3D(),
      depth: depthOfGizmo(gizmo, lens, point),
      priority: priorityOf(gizmo),
    }))
    .filter(({ node, depth }) => depth < Infinity && pickedFor(node, root));
  if (hit) found.push({ node: hit.node, depth: lens.depthOf(hit.position), priority: MESH_PRIORITY });
  const [nearest] = found.sort((a, b) => a.depth - b.depth);
  if (!nearest) return undefined;
  const tied = found.filter(
    ({ depth }) => depth - nearest.depth <= TIE_PIXELS * Math.abs(lens.metresPerPixel(depth)),
  );
  return pickedFor(tied.sort((a, b) => b.priority - a.priority)[0].node, root);
}

/** The nodes that a box drag selects, in tree order: those with a mesh or a gizmo wholly inside it. */
export function nodesIn({ tree, meshes, gizmos }: Editor, lens: Lens, frustum: readonly Plane[]): Node[] {
  const root = tree.editedSceneRoot;
  if (!root) return [];
  const inside = [
    ...meshes.inside(frustum, lens),
    ...pickableGizmos(gizmos).flatMap((gizmo) =>
      isGizmoInside(gizmo, lens, frustum) ? gizmo.getNode3D() : [],
    ),
  ];
  return [...new Set(inside.flatMap((node) => pickedFor(node, root) ?? []))].sort(compareTreeOrder);
}
