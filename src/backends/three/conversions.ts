import * as THREE from "three";
import { AABB, type Color, type Transform3D, Vector3 } from "../../variant";

/** Writes a transform into a three.js matrix. */
export function toMatrix({ basis: { x, y, z }, origin }: Transform3D, target: THREE.Matrix4): THREE.Matrix4 {
  return target.set(x.x, y.x, z.x, origin.x, x.y, y.y, z.y, origin.y, x.z, y.z, z.z, origin.z, 0, 0, 0, 1);
}

/** Writes a colour as linear light of some brightness. */
export function toLinear(color: Color, energy: number, target = new THREE.Color()): THREE.Color {
  return target.setRGB(color.r, color.g, color.b, THREE.SRGBColorSpace).multiplyScalar(energy);
}

/** A three.js box as an AABB, or null if it is empty. */
export function fromBox(box: THREE.Box3): AABB | null {
  return box.isEmpty()
    ? null
    : new AABB(new Vector3(box.min), new Vector3(box.max).sub(new Vector3(box.min)));
}
