import { engineClass } from "../../core/declare";
import { Resource } from "../../core/resource";
import { AABB, Vector3 } from "../../variant";
import type { int } from "../../variant/variant-type";
import type { Material } from "./material";
import { type MeshArrays, toMeshArrays } from "./mesh-arrays";
import type { Surface } from "./surface";
import { TriangleMesh, Triangles, TRIANGLES, trianglesOf } from "./triangle-mesh";

export type { Surface };

/** On a `Mesh`: returns its surfaces. Their arrays are never changed in place, so views may key on them. */
export const SURFACES = Symbol("surfaces");

const boxes = new WeakMap<Float32Array, AABB>();

/** The smallest box around a surface's positions, remembered for as long as they live. */
export function boxAround(positions: Float32Array): AABB {
  let box = boxes.get(positions);
  if (box) return box;
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at++) {
    if (positions[at] < low[at % 3]) low[at % 3] = positions[at];
    if (positions[at] > high[at % 3]) high[at % 3] = positions[at];
  }
  const corner = Vector3.fromArray(low);
  box = new AABB(corner, Vector3.fromArray(high).sub(corner));
  boxes.set(positions, box);
  return box;
}

/** A shape made of triangles, lines or points, in one or more surfaces. A `MeshInstance3D` shows it. */
@engineClass({ abstract: true })
export class Mesh extends Resource {
  /** Each vertex is a point. */
  static readonly PRIMITIVE_POINTS = 0;
  /** Each two vertices are a line. */
  static readonly PRIMITIVE_LINES = 1;
  /** Each vertex is joined to the one before. */
  static readonly PRIMITIVE_LINE_STRIP = 2;
  /** Each three vertices are a triangle, clockwise from its front. */
  static readonly PRIMITIVE_TRIANGLES = 3;
  /** Each vertex makes a triangle with the two before. */
  static readonly PRIMITIVE_TRIANGLE_STRIP = 4;
  /** The index of the positions: a `Vector3` for each vertex. */
  static readonly ARRAY_VERTEX = 0;
  /** The index of the normals: a `Vector3` for each vertex. */
  static readonly ARRAY_NORMAL = 1;
  /** The index of the tangents: four numbers for each vertex. They are saved for Godot; drawing here needs none. */
  static readonly ARRAY_TANGENT = 2;
  /** The index of the colours: a `Color` for each vertex. */
  static readonly ARRAY_COLOR = 3;
  /** The index of the texture coordinates: a `Vector2` for each vertex. */
  static readonly ARRAY_TEX_UV = 4;
  /** The index of the second texture coordinates. They are saved for Godot, and not drawn here. */
  static readonly ARRAY_TEX_UV2 = 5;
  /** The index of the list of vertices to draw, which may use one many times. */
  static readonly ARRAY_INDEX = 12;
  /** The length of the array that holds a surface's arrays. */
  static readonly ARRAY_MAX = 13;
  /** A surface has positions. */
  static readonly ARRAY_FORMAT_VERTEX = 1;
  /** A surface has normals. */
  static readonly ARRAY_FORMAT_NORMAL = 2;
  /** A surface has tangents. */
  static readonly ARRAY_FORMAT_TANGENT = 4;
  /** A surface has colours. */
  static readonly ARRAY_FORMAT_COLOR = 8;
  /** A surface has texture coordinates. */
  static readonly ARRAY_FORMAT_TEX_UV = 16;
  /** A surface has second texture coordinates. */
  static readonly ARRAY_FORMAT_TEX_UV2 = 32;
  /** A surface has indices. */
  static readonly ARRAY_FORMAT_INDEX = 4096;

  /** The smallest box around all vertices, in the mesh's own space. */
  getAabb(): AABB {
    const parts = this[SURFACES]()
      .filter(({ positions }) => positions.length > 0)
      .map(({ positions }) => boxAround(positions));
    return parts.length ? parts.reduce((all, part) => all.merge(part)) : new AABB();
  }

  /** How many surfaces there are. Each has its own material. */
  getSurfaceCount(): int {
    return this[SURFACES]().length;
  }

  /** The material of a surface, or null. */
  surfaceGetMaterial(index: int): Material | null {
    return surfaceAt(this, index).material;
  }

  /** Gives a surface a material, or with null none. */
  surfaceSetMaterial(index: int, _material: Material | null): void {
    // Each class that has surfaces overrides this.
    surfaceAt(this, index);
  }

  /** Copies of a surface's arrays, each at its `ARRAY_*` index. */
  surfaceGetArrays(index: int): MeshArrays {
    return toMeshArrays(surfaceAt(this, index));
  }

  /** The corners of every triangle, three by three. */
  getFaces(): Vector3[] {
    return this.generateTriangleMesh().getFaces();
  }

  /** The triangles as they are now, to test rays against or to give a gizmo. */
  generateTriangleMesh(): TriangleMesh {
    const parts = this[SURFACES]().map(trianglesOf);
    const mesh = new TriangleMesh();
    mesh[TRIANGLES] =
      parts.length === 1 ? parts[0] : new Triangles(parts.flatMap(({ corners }) => Array.from(corners)));
    return mesh;
  }

  [SURFACES](): readonly Surface[] {
    return [];
  }
}

/** What a node draws while it waits for a resource to give it a shape. */
export const NO_MESH = new Mesh();

/** A surface of a mesh. Throws if there is none at the index. */
export function surfaceAt(mesh: Mesh, index: int): Surface {
  const surfaces = mesh[SURFACES]();
  if (!surfaces[index])
    throw new RangeError(`The mesh has ${surfaces.length} surfaces, and none at ${index}.`);
  return surfaces[index];
}
