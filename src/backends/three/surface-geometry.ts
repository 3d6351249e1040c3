import * as THREE from "three";
import type { Surface } from "../../scene/resources/mesh";

/** A surface as three.js draws it, with front faces that wind the other way. */
export function geometryOf(surface: Surface): THREE.BufferGeometry {
  const { primitive, positions, normals, uvs, colors, indices } = surface;
  const geometry = new THREE.BufferGeometry();
  const order = primitive ? indices : reversedTriangles(surface);
  if (order) geometry.setIndex(new THREE.BufferAttribute(order, 1));
  geometry.setAttribute("position", new THREE.BufferAttribute(positions, 3));
  // Lines and points have no face to take a normal from, and are lit as the ground is.
  const facing = normals ?? (primitive && positions.map((_, at) => Number(at % 3 === 1)));
  if (facing) geometry.setAttribute("normal", new THREE.BufferAttribute(facing, 3));
  else geometry.computeVertexNormals();
  if (uvs) geometry.setAttribute("uv", new THREE.BufferAttribute(uvs, 2));
  if (colors) geometry.setAttribute("tint", new THREE.BufferAttribute(colors, 4));
  if (surface.skin) {
    geometry.setAttribute("skinIndex", new THREE.BufferAttribute(surface.skin.joints, 4));
    geometry.setAttribute("skinWeight", new THREE.BufferAttribute(surface.skin.weights, 4));
  }
  geometry.boundingBox = new THREE.Box3().setFromArray(positions);
  return geometry;
}

function reversedTriangles({ positions, indices }: Surface): Uint32Array {
  const corners = indices?.length ?? positions.length / 3;
  const order = new Uint32Array(corners - (corners % 3));
  for (let at = 0; at < order.length; at++) {
    const mirrored = at + 2 - 2 * (at % 3);
    order[at] = indices ? indices[mirrored] : mirrored;
  }
  return order;
}

const arrayIds = new WeakMap<object, number>();
let lastArrayId = 0;

/** Names a surface's geometry. The surfaces of a model may share some of their arrays and not others. */
export function shapeOf({ positions, normals, uvs, colors, indices }: Surface): string {
  return [positions, normals, uvs, colors, indices]
    .map((array) => {
      if (array && !arrayIds.has(array)) arrayIds.set(array, ++lastArrayId);
      return array && arrayIds.get(array);
    })
    .join();
}
