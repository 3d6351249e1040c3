import { Basis, type Camera3D, degToRad, Quaternion, type Vector2, Vector3 } from "pozzo";
import { EditorInterface, type RayHit } from "pozzo/editor";
import { isPainted } from "./container";

/** The surface at a pixel of the view. What was painted is seen through. */
export function surfaceAt(camera: Camera3D, pixel: Vector2): RayHit | null {
  const [eye, ray] = [camera.projectRayOrigin(pixel), camera.projectRayNormal(pixel)];
  return EditorInterface.castRay3D(eye, ray, { filter: (node) => !isPainted(node) });
}

/** The surface that is seen where a place in the world is. */
export function surfaceToward(camera: Camera3D, place: Vector3): RayHit | null {
  return camera.isPositionBehind(place) ? null : surfaceAt(camera, camera.unprojectPosition(place));
}

/** The rotation that tilts up to a surface's normal. */
export function tiltOf({ normal }: RayHit): Basis {
  return new Basis(new Quaternion(Vector3.UP, normal));
}

/** Whether a surface slopes by more than some degrees. */
export function isSteep({ normal }: RayHit, degrees: number): boolean {
  return normal.angleTo(Vector3.UP) > degToRad(degrees + 0.01);
}

/** A place on the brush's disc. It lies along the surface, but stays level as it crosses one too steep to paint. */
export function around(hit: RayHit, maxSlope: number, angle: number, distance: number): Vector3 {
  const tilt = isSteep(hit, maxSlope) ? Basis.IDENTITY : tiltOf(hit);
  return hit.position.add(tilt.mul(new Vector3(Math.cos(angle), 0, Math.sin(angle)).mul(distance)));
}
