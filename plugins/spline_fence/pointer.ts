import { type Camera3D, type Node3D, Plane, snappedf, type Vector2, Vector3 } from "pozzo";
import { EditorInterface } from "pozzo/editor";

/**
 * The place under a pixel, in a node's space: on a surface other than the node's own, or else level with `near`.
 * It snaps to the world's grid. Null if there is none.
 */
export function groundAt(node: Node3D, near: Vector3, camera: Camera3D, pixel: Vector2): Vector3 | null {
  const [eye, ray] = [camera.projectRayOrigin(pixel), camera.projectRayNormal(pixel)];
  const hit = EditorInterface.castRay3D(eye, ray, { exclude: [node] });
  // A level plane cannot be pointed at from the side, so there an upright one stands in.
  const normal = Math.abs(camera.globalBasis.z.y) > 0.05 ? Vector3.UP : camera.globalBasis.z;
  let place = hit?.position ?? new Plane(normal, node.toGlobal(near)).intersectsRay(eye, ray);
  if (!place || !node.globalBasis.determinant()) return null;
  if (EditorInterface.isNode3DSnapEnabled()) {
    const step = EditorInterface.getNode3DTranslateSnap();
    place = place.snapped(step).withY(hit || normal === Vector3.UP ? place.y : snappedf(place.y, step));
    // On a slope, the ground is higher or lower at the snapped place.
    const options = { exclude: [node], maxDistance: 2 * step };
    if (hit)
      place =
        EditorInterface.castRay3D(place.add(Vector3.UP.mul(step)), Vector3.DOWN, options)?.position ?? place;
  }
  return node.toLocal(place).snapped(0.001);
}
