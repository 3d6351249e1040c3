import { Vector3 } from "../../variant";

/** Bits of a stored surface's `format`. Since Godot 4.2, `splitStreams` is always set. */
export const FORMAT_BITS = {
  vertex: 0,
  normal: 1,
  tangent: 2,
  color: 3,
  uv: 4,
  uv2: 5,
  index: 12,
  flat: 25,
  compressed: 29,
  splitStreams: 35,
};

/** The direction that two fractions stand for, on an unfolded octahedron. */
export function fromOctahedron([u, v]: number[]): Vector3 {
  const [x, y] = [u * 2 - 1, v * 2 - 1];
  const z = 1 - Math.abs(x) - Math.abs(y);
  const fold = Math.max(-z, 0);
  return new Vector3(x < 0 ? x + fold : x - fold, y < 0 ? y + fold : y - fold, z).normalized();
}

/** The inverse of `fromOctahedron`. No direction at all becomes +Z. */
export function toOctahedron({ x, y, z }: Vector3): [u: number, v: number] {
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
  const unfolded = (own: number, other: number): number =>
    z >= 0 ? own / size : (1 - Math.abs(other) / size) * (own < 0 ? -1 : 1);
  return [(unfolded(x, y) + 1) / 2, (unfolded(y, x) + 1) / 2];
}

/** A tangent and its side. The side is the half of its range that the second fraction lies in. */
export function tangentFromOctahedron([u, v]: number[]): number[] {
  return [...fromOctahedron([u, Math.abs(v * 2 - 1)]).toArray(), v < 0.5 ? -1 : 1];
}

/** The inverse of `tangentFromOctahedron`. */
export function tangentToOctahedron(tangent: Vector3, side: number): [u: number, v: number] {
  const [u, v] = toOctahedron(tangent);
  // Godot takes (0, 1) for the mark of a compressed surface. (1, 1) is the same direction.
  const isMark = u < 1e-4 && v > 1 - 1e-4;
  return [isMark ? 1 : u, (1 + Math.max(v, 1e-4) * (side < 0 ? -1 : 1)) / 2];
}

/** Some direction at a right angle to a normal, for a surface that has no tangents of its own. */
export function anyTangentTo(normal: Vector3): Vector3 {
  const tangent = (
    Math.abs(normal.y) > Math.abs(normal.x) + Math.abs(normal.z) ? Vector3.FORWARD : Vector3.UP
  ).cross(normal);
  return tangent.isZeroApprox() ? Vector3.RIGHT : tangent.normalized();
}
