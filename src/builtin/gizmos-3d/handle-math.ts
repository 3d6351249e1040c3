import { EditorInterface } from "../../editor/api";
import { type Camera3D, type Node3D, Plane, radToDeg, snappedf } from "../../scripting/api";
import { type Transform3D, type Vector2, Vector3 } from "../../scripting/api";

/** The shortest length that a handle can be dragged to, and the step where nothing snaps. */
const FINEST = 0.001;
const CROWDED_PIXELS = 22;

/**
 * How many lengths of `axis` from `start`, both in a frame's space, the pointer is. It is worked out in
 * the world, where an uneven scale bends no angles. Undefined if the axis points at the eye.
 */
export function alongAxis(
  frame: Transform3D,
  start: Vector3,
  axis: Vector3,
  camera: Camera3D,
  point: Vector2,
): number | undefined {
  const [origin, step] = [frame.mul(start), frame.basis.mul(axis)];
  const [eye, ray] = [camera.projectRayOrigin(point), camera.projectRayNormal(point)];
  const across = step.slide(ray);
  if (across.lengthSquared() <= step.lengthSquared() * 1e-4) return undefined;
  return eye.sub(origin).dot(across) / across.lengthSquared();
}

/** Whether a handle at a place of a node's space is clear of the node's origin, where the transform gizmo's middle is. */
export function isClearOfOrigin(node: Node3D, place: Vector3, camera: Camera3D): boolean {
  return (
    camera.unprojectPosition(node.toGlobal(place)).distanceTo(camera.unprojectPosition(node.globalPosition)) >
    CROWDED_PIXELS
  );
}

/** The point of a frame's space under the pointer, as far from the eye as `near` is. */
export function inViewPlane(
  frame: Transform3D,
  near: Vector3,
  camera: Camera3D,
  point: Vector2,
): Vector3 | undefined {
  return onPlane(frame, new Plane(camera.globalBasis.z, frame.mul(near)), camera, point);
}

/** The point of a frame's space where the pointer is over a plane of the world. */
export function onPlane(
  frame: Transform3D,
  plane: Plane,
  camera: Camera3D,
  point: Vector2,
): Vector3 | undefined {
  const hit = plane.intersectsRay(camera.projectRayOrigin(point), camera.projectRayNormal(point));
  return hit && frame.basis.determinant() ? frame.affineInverse().mul(hit) : undefined;
}

/** The angle from a node's -Z to the pointer, in the node's plane across `normal`, which is its X or Y. */
export function degreesFromAhead(
  node: Node3D,
  normal: Vector3,
  camera: Camera3D,
  point: Vector2,
): number | undefined {
  const frame = node.globalTransform;
  const plane = new Plane(frame.basis.mul(normal), frame.origin);
  // A plane that is seen edge on cannot be pointed at, but the angle is as good measured in the view's.
  const isEdgeOn = Math.abs(plane.normal.dot(camera.projectRayNormal(point))) < 0.05;
  const place = isEdgeOn
    ? inViewPlane(frame, Vector3.FORWARD, camera, point)
    : onPlane(frame, plane, camera, point);
  return place && radToDeg(place.angleTo(Vector3.FORWARD));
}

/** The step that places snap to now. */
export function moveStep(): number {
  return EditorInterface.isNode3DSnapEnabled() ? EditorInterface.getNode3DTranslateSnap() : FINEST;
}

/** A length, snapped, and never nothing. */
export function snappedLength(length: number): number {
  return Math.max(tidy(snappedf(length, moveStep())), FINEST);
}

/** An angle in degrees, snapped. */
export function snappedDegrees(degrees: number): number {
  return tidy(
    snappedf(degrees, EditorInterface.isNode3DSnapEnabled() ? EditorInterface.getNode3DRotateSnap() : 0.1),
  );
}

/** A float property is saved with all its digits, and 3 × 0.1 has many. */
export function tidy(value: number): number {
  return Number(value.toFixed(6));
}
