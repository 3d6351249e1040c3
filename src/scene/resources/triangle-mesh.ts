import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import { type Plane, Vector3 } from "../../variant";
import { BoxTree } from "../../variant/box-tree";
import type { PackedVector3Array } from "../../variant/packed-arrays";
import type { Surface } from "./surface";

/** On a `TriangleMesh`: its `Triangles`. */
export const TRIANGLES = Symbol("triangles");

/** Where a ray meets a triangle. */
export interface TriangleHit {
  /** In lengths of the ray's direction. */
  readonly along: number;
  /** Points out of the triangle's front. */
  readonly normal: Vector3;
  readonly face: number;
}

/** Triangles that can be searched quickly. The search tree is built on first use. */
export class Triangles {
  #tree: BoxTree | undefined;

  /** `corners` has nine numbers for each triangle. */
  constructor(readonly corners: ArrayLike<number>) {}

  get count(): number {
    return this.corners.length / 9;
  }

  cornersOf(face: number): Vector3[] {
    const { corners } = this;
    return [0, 3, 6]
      .map((at) => face * 9 + at)
      .map((at) => new Vector3(corners[at], corners[at + 1], corners[at + 2]));
  }

  /** The first triangle within `reach` lengths of `direction`. A `side` of 1 meets only fronts, and -1 only backs. */
  firstHit(origin: Vector3, direction: Vector3, reach = Infinity, side = 0): TriangleHit | undefined {
    let best: TriangleHit | undefined;
    this.#boxes.alongRay(origin, direction, reach, (face) => {
      const [a, b, c] = this.cornersOf(face);
      const normal = c.sub(a).cross(b.sub(a));
      const facing = -normal.dot(direction);
      const along = origin.sub(a).dot(normal) / facing;
      if (facing * side < 0 || !(along >= 0 && along < reach)) return reach;
      const point = origin.add(direction.mul(along));
      // The slack keeps a ray from slipping between two triangles that share an edge.
      const isInside = (from: Vector3, to: Vector3): boolean =>
        point.sub(from).cross(to.sub(from)).dot(normal) >= -1e-9 * normal.lengthSquared();
      if (!isInside(a, b) || !isInside(b, c) || !isInside(c, a)) return reach;
      best = { along, normal: normal.normalized(), face };
      return (reach = along);
    });
    return best;
  }

  /** Whether all corners lie within a convex volume, whose planes face out. */
  isInside(planes: readonly Plane[]): boolean {
    const { corners } = this;
    for (const { normal, d } of planes)
      for (let at = 0; at < corners.length; at += 3)
        if (normal.x * corners[at] + normal.y * corners[at + 1] + normal.z * corners[at + 2] > d)
          return false;
    return true;
  }

  get #boxes(): BoxTree {
    if (this.#tree) return this.#tree;
    const { corners, count } = this;
    const boxes = new Float64Array(count * 6);
    for (let face = 0; face < count; face++) {
      for (let part = 0; part < 3; part++) {
        const at = face * 9 + part;
        // A corner that is NaN would spoil the boxes of the triangles around it.
        boxes[face * 6 + part] = Math.min(corners[at], corners[at + 3], corners[at + 6]) || 0;
        boxes[face * 6 + part + 3] = Math.max(corners[at], corners[at + 3], corners[at + 6]) || 0;
      }
    }
    return (this.#tree = new BoxTree(boxes));
  }
}

const known = new WeakMap<object, { positions: Float32Array; triangles: Triangles }>();

/** The triangles of a surface, remembered for as long as its arrays live. Lines and points have none. */
export function trianglesOf({ positions, indices, primitive }: Surface): Triangles {
  if (primitive) return new Triangles([]);
  const entry = known.get(indices ?? positions);
  if (entry?.positions === positions) return entry.triangles;
  const corners = new Float32Array(Math.floor((indices?.length ?? positions.length / 3) / 3) * 9);
  for (let at = 0; at < corners.length; at++)
    corners[at] = positions[indices ? indices[Math.floor(at / 3)] * 3 + (at % 3) : at];
  const triangles = new Triangles(corners);
  known.set(indices ?? positions, { positions, triangles });
  return triangles;
}

/** Triangles to test rays against, with no physics. `Mesh.generateTriangleMesh` makes one. */
@engineClass()
export class TriangleMesh extends RefCounted {
  [TRIANGLES] = new Triangles([]);

  /** Takes the corners of triangles, three by three. False, with nothing changed, if they make no whole triangles. */
  createFromFaces(faces: PackedVector3Array): boolean {
    if (!faces.length || faces.length % 3) return false;
    this[TRIANGLES] = new Triangles(faces.flatMap((corner) => corner.toArray()));
    return true;
  }

  /** The corners of every triangle, three by three. */
  getFaces(): PackedVector3Array {
    const triangles = this[TRIANGLES];
    return Array.from({ length: triangles.count }, (_, face) => triangles.cornersOf(face)).flat();
  }

  /** The `position`, `normal` and `face_index` of the first hit, or an empty map. The normal faces the ray. */
  intersectRay(begin: Vector3, dir: Vector3): Map<string, unknown> {
    return describeHit(begin, dir, this[TRIANGLES].firstHit(begin, dir));
  }

  /** As `intersectRay`, between two points. */
  intersectSegment(begin: Vector3, end: Vector3): Map<string, unknown> {
    const step = end.sub(begin);
    return describeHit(begin, step, this[TRIANGLES].firstHit(begin, step, 1 + 1e-9));
  }
}

function describeHit(
  origin: Vector3,
  direction: Vector3,
  hit: TriangleHit | undefined,
): Map<string, unknown> {
  if (!hit) return new Map();
  return new Map<string, unknown>([
    ["position", origin.add(direction.mul(hit.along))],
    ["normal", hit.normal.dot(direction) > 0 ? hit.normal.neg() : hit.normal],
    ["face_index", hit.face],
  ]);
}
