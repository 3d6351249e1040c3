import * as THREE from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { Surface } from "../../scene/resources/mesh";

/** A surface as three.js draws it, with front faces that wind the other way. */
export function geometryOf({ positions, normals, uvs, colors, indices }: Surface): THREE.BufferGeometry {
  const geometry = new THREE.BufferGeometry();
  const corners = indices?.length ?? positions.length / 3;
  const order = new Uint32Array(corners - (corners % 3));
  for (let at = 0; at < order.length; at++) {
    const mirrored = at + 2 - 2 * (at % 3);
    order[at] = indices ? indices[mirrored] : mirrored;
  }
  geometry.setIndex(new THREE.BufferAttribute(order, 1));
  geometry.setAttribute("position", new THREE.BufferAttribute(positions, 3));
  if (normals) geometry.setAttribute("normal", new THREE.BufferAttribute(normals, 3));
  else geometry.computeVertexNormals();
  if (uvs) geometry.setAttribute("uv", new THREE.BufferAttribute(uvs, 2));
  if (colors) geometry.setAttribute("tint", new THREE.BufferAttribute(colors, 4));
  geometry.boundingBox = new THREE.Box3().setFromArray(positions);
  return geometry;
}

const trees = new WeakMap<THREE.BufferGeometry, MeshBVH>();

/** Where a ray in a geometry's own space first meets it. The search tree is built on first use. */
export function firstHit(
  geometry: THREE.BufferGeometry,
  ray: THREE.Ray,
  side: THREE.Side,
): THREE.Vector3 | undefined {
  let tree = trees.get(geometry);
  if (!tree) trees.set(geometry, (tree = new MeshBVH(geometry, { indirect: true })));
  return tree.raycastFirst(ray, side)?.point;
}
