import * as THREE from "three";

/** Replaces the numbers of a geometry's attribute, and keeps its GPU buffer if they fit. */
export function refill(
  geometry: THREE.BufferGeometry,
  name: string,
  itemSize: number,
  numbers: number[],
): void {
  let attribute = geometry.getAttribute(name);
  if (!attribute || attribute.array.length < numbers.length) {
    geometry.dispose();
    attribute = new THREE.BufferAttribute(new Float32Array(Math.max(numbers.length * 2, itemSize)), itemSize);
    geometry.setAttribute(name, attribute);
  }
  attribute.array.set(numbers);
  attribute.needsUpdate = true;
  geometry.setDrawRange(0, numbers.length / itemSize);
}
