import type { Camera3D } from "../../scene/3d";
import { clampf, Plane, type Vector2, Vector3 } from "../../variant";
import { metresPerPixel } from "./orbit";

/** The length of an arrow on the screen. */
const GIZMO_PIXELS = 90;
const GRAB_PIXELS = 8;

/** Where the square of a plane handle begins and ends, in arrow lengths. */
export const SQUARE = { from: 0.25, to: 0.47 };

export const AXES = [Vector3.RIGHT, Vector3.UP, Vector3.BACK];

/** An arrow that moves along an axis, or a square that moves across it. */
export interface MoveHandle {
  readonly axis: number;
  readonly isPlane: boolean;
}

export const MOVE_HANDLES: readonly MoveHandle[] = [true, false].flatMap((isPlane) =>
  [0, 1, 2].map((axis) => ({ axis, isPlane })),
);

/** The metres that one pixel covers at a place in the world. */
export function metresPerPixelAt(camera: Camera3D, place: Vector3, height: number): number {
  return metresPerPixel(-camera.toLocal(place).z, height);
}

/** The length in metres that gives an arrow at `origin` its usual size on the screen. */
export function gizmoScale(camera: Camera3D, origin: Vector3, height: number): number {
  return GIZMO_PIXELS * metresPerPixelAt(camera, origin, height);
}

/** False for an arrow that points at the eye and a square that is seen edge on: a drag would fly off. */
export function isUsable({ axis, isPlane }: MoveHandle, camera: Camera3D, origin: Vector3): boolean {
  const facing = Math.abs(camera.globalPosition.directionTo(origin).dot(AXES[axis]));
  return !camera.isPositionBehind(origin) && (isPlane ? facing > 0.1 : facing < 0.99);
}

/** The point on a handle's line or plane that the pointer is over, if there is one. */
export function grabPoint(
  { axis, isPlane }: MoveHandle,
  camera: Camera3D,
  origin: Vector3,
  pointer: Vector2,
): Vector3 | null {
  const along = AXES[axis];
  const normal = isPlane ? along : origin.sub(camera.globalPosition).slide(along).normalized();
  const hit = new Plane(normal, origin).intersectsRay(
    camera.projectRayOrigin(pointer),
    camera.projectRayNormal(pointer),
  );
  // Projecting leaves the other axes exactly as they were, so a file gets no rounding noise.
  const step = hit?.sub(origin);
  return step ? origin.add(isPlane ? step.slide(along) : step.project(along)) : null;
}

/** The handle under the pointer. */
export function handleAt(
  camera: Camera3D,
  origin: Vector3,
  height: number,
  pointer: Vector2,
): MoveHandle | undefined {
  const scale = gizmoScale(camera, origin, height);
  const pixelsTo = (handle: MoveHandle): number => {
    if (!isUsable(handle, camera, origin)) return Infinity;
    if (handle.isPlane) {
      const parts = grabPoint(handle, camera, origin, pointer)?.sub(origin).div(scale).toArray();
      const isInside = parts?.every(
        (part, axis) => axis === handle.axis || (part > SQUARE.from && part < SQUARE.to),
      );
      return isInside ? GRAB_PIXELS / 2 : Infinity;
    }
    const [from, to] = [0.15, 1].map((part) =>
      camera.unprojectPosition(origin.add(AXES[handle.axis].mul(part * scale))),
    );
    const span = to.sub(from);
    return pointer.distanceTo(
      from.lerp(to, clampf(pointer.sub(from).dot(span) / span.lengthSquared(), 0, 1)),
    );
  };
  const near = MOVE_HANDLES.map((handle) => ({ handle, pixels: pixelsTo(handle) })).filter(
    ({ pixels }) => pixels <= GRAB_PIXELS,
  );
  return near.sort((a, b) => a.pixels - b.pixels)[0]?.handle;
}
