import { BaseMaterial3D, type Material, type Node3D } from "../../scene";
import { type Plane, Transform3D, type Vector2, type Vector3 } from "../../variant";
import type { Lens } from "../space/lens";
import { localPlanes, localRay } from "../space/local-space";
import { checkedIds, type EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { askGizmo, callGizmo, guardGizmo } from "./gizmo-calls";
import type { Handle } from "./gizmo-drawing";
import { GIZMO } from "./gizmo-state";
import type { Gizmos } from "./gizmos";
import type { HandleRef } from "./handle-drag";

const HANDLE_REACH_PIXELS = 10;
const SEGMENT_REACH_PIXELS = 6;

/** Whether lines or handles turn to face the camera, by their own flag or by their material's. */
export function isBillboard({ billboard, material }: { billboard: boolean; material: Material }): boolean {
  return (
    billboard ||
    (material instanceof BaseMaterial3D && material.billboardMode !== BaseMaterial3D.BILLBOARD_DISABLED)
  );
}

/** What takes a part of a node's gizmo into the world. A billboard has the camera's axes, and no scale. */
export function frameOf(node: Node3D, facesCamera: boolean, lens: Lens): Transform3D {
  return facesCamera ? new Transform3D(lens.transform.basis, node.globalPosition) : node.globalTransform;
}

/** Where a handle is in the world. */
export function placeOfHandle(gizmo: EditorNode3DGizmo, handle: Handle, lens: Lens): Vector3 {
  return frameOf(gizmo.getNode3D(), isBillboard(handle), lens).mul(handle.position);
}

/** The handles of a gizmo that can be seen and pressed through a lens. */
export function shownHandles(gizmo: EditorNode3DGizmo, lens: Lens): Handle[] {
  return gizmo[GIZMO].drawing.handles.filter(
    ({ id, secondary }) => askGizmo(gizmo, "_isHandleShown", id, secondary, lens.camera) !== false,
  );
}

/** The handle at a pixel. Rank goes first, then the gizmo's priority, then nearness to the pointer and to the eye. */
export function handleAt(
  gizmos: Gizmos,
  lens: Lens,
  point: Vector2,
  prefersSecondary: boolean,
): HandleRef | undefined {
  const { active } = gizmos;
  for (const secondary of [prefersSecondary, !prefersSecondary]) {
    for (const gizmo of active) {
      const near = shownHandles(gizmo, lens).flatMap((handle) => {
        const place = placeOfHandle(gizmo, handle, lens);
        const pixels = lens.toScreen(place)?.distanceTo(point) ?? Infinity;
        const isNear = handle.secondary === secondary && pixels <= HANDLE_REACH_PIXELS;
        return isNear ? { id: handle.id, pixels: Math.round(pixels), depth: lens.depthOf(place) } : [];
      });
      const [best] = near.sort((a, b) => a.pixels - b.pixels || a.depth - b.depth);
      if (best) return { gizmo, id: best.id, secondary };
    }
  }
  return undefined;
}

/** Some subgizmos of one gizmo. */
export interface SubgizmoPick {
  readonly gizmo: EditorNode3DGizmo;
  readonly ids: number[];
}

/** The subgizmo of the edited node at a pixel. */
export function subgizmoAt(gizmos: Gizmos, lens: Lens, point: Vector2): SubgizmoPick | undefined {
  for (const gizmo of gizmos.active) {
    const id = askGizmo(gizmo, "_subgizmosIntersectRay", lens.camera, point);
    if (Number.isInteger(id) && id! >= 0) return { gizmo, ids: [id!] };
  }
  return undefined;
}

/** The subgizmos of the edited node in a volume, from the first gizmo that has any there. */
export function subgizmosIn(gizmos: Gizmos, lens: Lens, frustum: readonly Plane[]): SubgizmoPick | undefined {
  const name = "_subgizmosIntersectFrustum";
  for (const gizmo of gizmos.active) {
    const ids = guardGizmo(gizmo, name, () =>
      checkedIds("its answer", callGizmo(gizmo, name, lens.camera, [...frustum])),
    );
    if (ids?.length) return { gizmo, ids };
  }
  return undefined;
}

/** The gizmos that a click or a box can select a node by. */
export function pickableGizmos(gizmos: Gizmos): EditorNode3DGizmo[] {
  gizmos.sync();
  return gizmos.all.filter((gizmo) => {
    const { kind, node } = gizmo[GIZMO];
    return gizmos.isShown(gizmo) || (kind?.isSelectableWhenHidden && node!.isVisibleInTree());
  });
}

/** How far ahead of the camera a gizmo is at a pixel, or Infinity. Icons and lines count as nearer, to win over what they lie on. */
export function depthOfGizmo(gizmo: EditorNode3DGizmo, lens: Lens, point: Vector2): number {
  const node = gizmo.getNode3D();
  const { billboards, segments, triangles, reach } = gizmo[GIZMO].drawing;
  const place = node.globalPosition;
  const { origin, direction } = lens.rayThrough(point);
  const lifted = (depth: number, pixels: number): number => depth - pixels * lens.metresPerPixel(depth);
  let nearest = Infinity;

  const offset = billboards.length ? lens.toScreen(place)?.sub(point).abs() : undefined;
  for (const { pixels } of billboards)
    if (offset && Math.max(offset.x, offset.y) <= pixels / 2)
      nearest = Math.min(nearest, lifted(lens.depthOf(place), pixels));

  const frame = segmentFrameOf(gizmo, lens);
  const radius = reach * Math.hypot(...frame.basis.toArray());
  const margin = SEGMENT_REACH_PIXELS * lens.metresPerPixel(Math.abs(lens.depthOf(place)) + radius);
  if (place.sub(origin).cross(direction).length() <= radius + margin) {
    for (let at = 0; at < segments.length; at += 2) {
      const found = lens.nearestOnSegment(frame.mul(segments[at]), frame.mul(segments[at + 1]), point);
      if (found && found.pixels <= SEGMENT_REACH_PIXELS)
        nearest = Math.min(nearest, lifted(found.depth, 2 * SEGMENT_REACH_PIXELS - found.pixels));
    }
  }

  const ray = triangles.length ? localRay(node.globalTransform, origin, direction) : undefined;
  for (const part of triangles) {
    const hit = ray && part.firstHit(ray.origin, ray.direction);
    if (hit) nearest = Math.min(nearest, lens.depthOf(origin.add(direction.mul(hit.along))));
  }
  return nearest;
}

/** Whether a gizmo's icon, or all of its collision segments or triangles, lie in a volume. */
export function isGizmoInside(gizmo: EditorNode3DGizmo, lens: Lens, frustum: readonly Plane[]): boolean {
  const node = gizmo.getNode3D();
  const { billboards, segments, triangles } = gizmo[GIZMO].drawing;
  const isInside = (place: Vector3): boolean => !frustum.some((plane) => plane.isPointOver(place));
  const frame = segmentFrameOf(gizmo, lens);
  return (
    (billboards.length > 0 && isInside(node.globalPosition)) ||
    (segments.length > 0 && segments.every((end) => isInside(frame.mul(end)))) ||
    (triangles.length > 0 &&
      triangles.every((part) => part.isInside(localPlanes(node.globalTransform, frustum))))
  );
}

/** As in Godot, collision segments turn with the camera if the gizmo's handles do. */
function segmentFrameOf(gizmo: EditorNode3DGizmo, lens: Lens): Transform3D {
  return frameOf(
    gizmo.getNode3D(),
    gizmo[GIZMO].drawing.handles.some(({ billboard }) => billboard),
    lens,
  );
}
