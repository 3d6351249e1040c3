import { Basis, type float, Transform2D, Transform3D, Vector2, Vector3 } from "../../variant";
import type { Node2D } from "../2d/node-2d";
import type { Node3D } from "../3d/node-3d";

// Physics is written once, for 3D. 2D is lifted into the plane z = 0, where it turns about Z.

export type Placed = Node2D | Node3D;

export function lift(vector: Vector2 | Vector3): Vector3 {
  if (vector instanceof Vector3) return vector;
  if (vector instanceof Vector2) return new Vector3(vector.x, vector.y, 0);
  throw new TypeError(`Physics needs a vector where it got ${String(vector)}.`);
}

export function flatten({ x, y }: Vector3): Vector2 {
  return new Vector2(x, y);
}

/** Lifts an angular velocity, a torque or an inertia. */
export function liftSpin(spin: float | Vector3): Vector3 {
  return typeof spin === "number" ? new Vector3(0, 0, spin) : lift(spin);
}

export function liftTransform(transform: Transform2D | Transform3D): Transform3D {
  if (transform instanceof Transform3D) return transform;
  return new Transform3D(
    new Basis(lift(transform.x), lift(transform.y), Vector3.BACK),
    lift(transform.origin),
  );
}

export function flattenTransform({ basis, origin }: Transform3D): Transform2D {
  return new Transform2D(flatten(basis.x), flatten(basis.y), flatten(origin));
}

export function globalOf(node: Placed): Transform3D {
  return liftTransform(node.globalTransform);
}

/** Writes a lifted vector to a property of either dimension. An equal one is not written. */
export function assign<Key extends string>(
  node: Record<Key, Vector2 | Vector3>,
  key: Key,
  value: Vector3,
): void {
  const before = node[key];
  if (!lift(before).equals(value)) node[key] = before instanceof Vector2 ? flatten(value) : value;
}
