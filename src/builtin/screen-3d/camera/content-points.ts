import type { Node } from "../../../core/node";
import { childrenOf } from "../../../core/node-state";
import { GEOMETRY, GeometryInstance3D } from "../../../scene/3d/visual-instance-3d";
import { SURFACES } from "../../../scene/resources/mesh";
import { type AABB, Vector3 } from "../../../variant";

/** A scene with more meshes than this is framed by the one box around them. */
const MAX_MESHES = 1000;
/** A mesh with more vertices than this is framed by its box. */
const MAX_VERTICES = 1000;

/** The corners of a solid that holds everything within 2 m of the origin. */
export const AROUND_ORIGIN: readonly Vector3[] = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => new Vector3(x, y, z).normalized().mul(2.3))),
);

export function cornersOf(box: AABB): Vector3[] {
  return Array.from({ length: 8 }, (_, at) => box.getEndpoint(at));
}

/** Points that enclose a scene's meshes more closely than `bounds` does, whose corners are mostly air. */
export function meshPoints(root: Node, bounds: AABB): Vector3[] {
  const meshes: GeometryInstance3D[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node instanceof GeometryInstance3D && node[GEOMETRY]() && node.isVisibleInTree()) meshes.push(node);
    if (meshes.length > MAX_MESHES) return cornersOf(bounds);
    for (const child of childrenOf(node)) waiting.push(child);
  }
  const size = bounds.getLongestAxisSize();
  return meshes.flatMap((node) => {
    const { globalTransform } = node;
    // The corners of a small mesh's box stick out too little to matter.
    const isLarge = globalTransform.mul(node.getAabb()).getLongestAxisSize() > size / 4;
    const points = (isLarge && verticesOf(node)) || cornersOf(node.getAabb());
    return points.map((point) => globalTransform.mul(point));
  });
}

function verticesOf(node: GeometryInstance3D): Vector3[] | undefined {
  const { mesh, placements } = node[GEOMETRY]()!;
  const arrays = mesh[SURFACES]().map(({ positions }) => positions);
  if (placements || arrays.reduce((sum, { length }) => sum + length / 3, 0) > MAX_VERTICES) return undefined;
  return arrays.flatMap((it) =>
    Array.from({ length: it.length / 3 }, (_, at) => new Vector3(it[at * 3], it[at * 3 + 1], it[at * 3 + 2])),
  );
}
