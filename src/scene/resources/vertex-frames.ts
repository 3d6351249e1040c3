import { Plane, Vector3 } from "../../variant";
import { anyTangentTo } from "./vertex-format";
import { FLAT, keyOf, type Vertex } from "./vertices";

/** The corners of triangles, three by three, with normals from their faces. */
export function withNormals(corners: readonly Vertex[], flip: boolean): Vertex[] {
  const normals = sumsOver(
    corners,
    ({ position, group }, at) => (group === FLAT ? at : keyOf({ position, group })),
    (a, b, c) => c.position.sub(a.position).cross(b.position.sub(a.position)),
  );
  return corners.map((corner, at) => ({ ...corner, normal: normals[at].normalized().mul(flip ? -1 : 1) }));
}

/** Vertices that have normals and UVs, with tangents that point the way in which U grows. */
export function withTangents(vertices: readonly Vertex[], indices: readonly number[]): Vertex[] {
  const corners = indices.map((index) => vertices[index]);
  const keys = corners.map(({ position, normal, uv }) => keyOf({ position, normal, uv }));
  const [alongU, alongV] = (["x", "y"] as const).map((axis) =>
    sumsOver(
      corners,
      (_, at) => keys[at],
      (a, b, c) => {
        const [toB, toC] = [b.uv!.sub(a.uv!), c.uv!.sub(a.uv!)];
        const [ofB, ofC] = axis === "x" ? [toC.y, -toB.y] : [-toC.x, toB.x];
        const direction = b.position.sub(a.position).mul(ofB).add(c.position.sub(a.position).mul(ofC));
        return direction.mul(Math.sign(toB.cross(toC)));
      },
    ),
  );
  const result = [...vertices];
  corners.forEach((corner, at) => {
    const normal = corner.normal!.normalized();
    const flat = alongU[at].sub(normal.mul(alongU[at].dot(normal)));
    const tangent = flat.isZeroApprox() ? anyTangentTo(normal) : flat.normalized();
    // The binormal points up the texture, against V.
    const side = normal.cross(tangent).dot(alongV[at]) > 0 ? -1 : 1;
    result[indices[at]] = { ...corner, tangent: new Plane(tangent, side) };
  });
  return result;
}

/** For each corner, the sum of a direction over the faces of all corners with its key. */
function sumsOver(
  corners: readonly Vertex[],
  keyAt: (corner: Vertex, at: number) => string | number,
  directionOf: (a: Vertex, b: Vertex, c: Vertex) => Vector3,
): Vector3[] {
  const keys = corners.map(keyAt);
  const sums = new Map<string | number, Vector3>();
  for (let at = 0; at < corners.length; at += 3) {
    const direction = directionOf(corners[at], corners[at + 1], corners[at + 2]).normalized();
    for (const key of keys.slice(at, at + 3)) sums.set(key, direction.add(sums.get(key) ?? Vector3.ZERO));
  }
  return keys.map((key) => sums.get(key)!);
}
