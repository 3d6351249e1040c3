import { Basis, type Camera3D, Quaternion, type Vector2, Vector3 } from "pozzo";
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

/** A place on the plane that touches a surface, at an angle and a distance from the hit. */
export function around(hit: RayHit, angle: number, distance: number): Vector3 {
  return hit.position.add(tiltOf(hit).mul(new Vector3(Math.cos(angle), 0, Math.sin(angle)).mul(distance)));
}
