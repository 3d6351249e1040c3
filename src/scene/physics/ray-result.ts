import type { Node } from "../../core/node";
import type { int, Vector3 } from "../../variant";
import type { Hit } from "./space";

/** What a ray hit, as Godot's dictionary. Its `size` is 0 for a miss. */
export interface RayResult<Vector> extends Map<string, unknown> {
  /** Where it hit, in global coordinates, or the direction out of the surface. */
  get(key: "position" | "normal"): Vector | undefined;
  /** The body or area. */
  get(key: "collider" | "rid"): Node | undefined;
  /** The collider's instance id, or the number of the shape among its shapes. */
  get(key: "collider_id" | "shape"): int | undefined;
  get(key: string): unknown;
}

export function rayResultOf<Vector>(hit: Hit | null, lower: (vector: Vector3) => Vector): RayResult<Vector> {
  const entries = hit && {
    position: lower(hit.position),
    normal: lower(hit.normal),
    collider: hit.collider,
    collider_id: hit.collider.getInstanceId(),
    rid: hit.collider,
    shape: hit.shapeIndex,
  };
  return new Map<string, unknown>(Object.entries(entries ?? {})) as RayResult<Vector>;
}
