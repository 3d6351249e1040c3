import type { Lens } from "../../../editor/space/lens";
import { type Basis, Plane, TAU, type Transform3D, type Vector2, type Vector3 } from "../../../variant";

/** The length on the screen of the unit that the sizes below are in. */
const GIZMO_PIXELS = 90;
const GRAB_PIXELS = 8;
const RING_PIECES = 48;

export const SIZES = {
  arrow: 1.2,
  scaleArm: 1,
  ring: 0.85,
  viewRing: 1.02,
  centre: 0.13,
  squareFrom: 0.25,
  squareTo: 0.47,
};

/** What a drag does to the selection. */
export type Motion = "move" | "rotate" | "scale";
/** What the toolbar has chosen. As in Godot, selecting also shows the arrows and the rings. */
export type Tool = "select" | Motion;

/** A part of the transform gizmo. An `axis` one acts along or about its axis, and a `plane` one across it. */
export interface TransformHandle {
  readonly motion: Motion;
  readonly shape: "axis" | "plane" | "view";
  readonly axis: number;
}

const each = (motion: Motion, shape: TransformHandle["shape"]): TransformHandle[] =>
  (shape === "view" ? [0] : [0, 1, 2]).map((axis) => ({ motion, shape, axis }));
const [MOVES, TURNS] = [[...each("move", "plane"), ...each("move", "axis")], each("rotate", "axis")];

export const HANDLES: Record<Tool, readonly TransformHandle[]> = {
  select: [...TURNS, ...MOVES],
  move: [...MOVES, ...each("move", "view")],
  rotate: [...TURNS, ...each("rotate", "view")],
  scale: [...each("scale", "plane"), ...each("scale", "axis"), ...each("scale", "view")],
};

export function columnsOf({ x, y, z }: Basis): Vector3[] {
  return [x, y, z];
}

/** The direction of a handle in the world. That of a `view` one points at the eye. */
export function axisOf({ shape, axis }: TransformHandle, frame: Transform3D, lens: Lens): Vector3 {
  return shape === "view" ? lens.transform.basis.z : columnsOf(frame.basis)[axis];
}

/** The metres that give the gizmo its usual size on the screen. */
export function gizmoScale(frame: Transform3D, lens: Lens): number {
  return GIZMO_PIXELS * lens.metresPerPixel(lens.depthOf(frame.origin));
}

/** How squarely a handle's axis points at the eye, from 0 to 1. */
export function facingOf(handle: TransformHandle, frame: Transform3D, lens: Lens): number {
  return Math.abs(lens.sightTo(frame.origin).dot(axisOf(handle, frame, lens)));
}

/** False for an arrow that points at the eye and a square that is seen edge on: a drag would fly off. */
export function isUsable(handle: TransformHandle, frame: Transform3D, lens: Lens): boolean {
  if (!lens.toScreen(frame.origin)) return false;
  if (handle.shape === "view" || handle.motion === "rotate") return true;
  return handle.shape === "plane"
    ? facingOf(handle, frame, lens) > 0.1
    : facingOf(handle, frame, lens) < 0.99;
}

/** The step from the gizmo's origin to where the pointer is, on the handle's line or in the plane across it. */
export function reachTo(
  handle: TransformHandle,
  frame: Transform3D,
  lens: Lens,
  point: Vector2,
): Vector3 | undefined {
  const along = axisOf(handle, frame, lens);
  const isLine = handle.shape === "axis" && handle.motion !== "rotate";
  const normal = isLine ? lens.sightTo(frame.origin).slide(along).normalized() : along;
  const { origin, direction } = lens.rayThrough(point);
  const step = new Plane(normal, frame.origin).intersectsRay(origin, direction)?.sub(frame.origin);
  // Projecting leaves the other axes exactly as they were, so a file gets no rounding noise.
  return isLine ? step?.project(along) : step?.slide(along);
}

/** How far past the gizmo's middle, away from the eye, a ring is still drawn and grabbed. */
export const RING_CUTOFF = 0.12;

function pixelsToRing(handle: TransformHandle, frame: Transform3D, lens: Lens, point: Vector2): number {
  const isView = handle.shape === "view";
  const [u, v] = isView ? columnsOf(lens.transform.basis) : columnsOf(frame.basis).toSpliced(handle.axis, 1);
  const radius = gizmoScale(frame, lens) * (isView ? SIZES.viewRing : SIZES.ring);
  const sight = lens.sightTo(frame.origin);
  const spoke = (at: number): Vector3 =>
    u.mul(Math.cos((at / RING_PIECES) * TAU)).add(v.mul(Math.sin((at / RING_PIECES) * TAU)));
  let nearest = Infinity;
  for (let at = 0; at < RING_PIECES; at++) {
    if (!isView && spoke(at + 0.5).dot(sight) > RING_CUTOFF) continue;
    const [from, to] = [at, at + 1].map((end) => frame.origin.add(spoke(end).mul(radius)));
    nearest = Math.min(nearest, lens.nearestOnSegment(from, to, point)?.pixels ?? Infinity);
  }
  return nearest;
}

function pixelsTo(handle: TransformHandle, frame: Transform3D, lens: Lens, point: Vector2): number {
  if (!isUsable(handle, frame, lens)) return Infinity;
  // Where a ring crosses an arrow, the arrow wins.
  if (handle.motion === "rotate") return pixelsToRing(handle, frame, lens, point) + 2;
  const scale = gizmoScale(frame, lens);
  if (handle.shape === "view")
    return lens.toScreen(frame.origin)!.distanceTo(point) <= SIZES.centre * GIZMO_PIXELS ? 0 : Infinity;
  if (handle.shape === "plane") {
    const step = reachTo(handle, frame, lens, point);
    const parts = step && columnsOf(frame.basis.mul(1 / scale)).map((column) => column.dot(step));
    const isInside = parts?.every(
      (part, axis) => axis === handle.axis || (part > SIZES.squareFrom && part < SIZES.squareTo),
    );
    return isInside ? GRAB_PIXELS / 2 : Infinity;
  }
  const [from, to] = [0.15, handle.motion === "move" ? SIZES.arrow : SIZES.scaleArm].map((part) =>
    frame.origin.add(axisOf(handle, frame, lens).mul(part * scale)),
  );
  return lens.nearestOnSegment(from, to, point)?.pixels ?? Infinity;
}

/** The handle of a tool that is under the pointer. */
export function transformHandleAt(
  tool: Tool,
  frame: Transform3D,
  lens: Lens,
  point: Vector2,
): TransformHandle | undefined {
  return HANDLES[tool]
    .map((handle) => ({ handle, pixels: pixelsTo(handle, frame, lens, point) }))
    .filter(({ pixels }) => pixels <= GRAB_PIXELS)
    .sort((a, b) => a.pixels - b.pixels)[0]?.handle;
}
