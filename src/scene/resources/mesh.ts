import { engineClass } from "../../core/declare";
import { PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { COPY_CONTENT, Resource } from "../../core/resource";
import { AABB, Vector3 } from "../../variant";
import type { int } from "../../variant/variant-type";
import type { Material } from "./material";
import { decodeSurfaces } from "./stored-surfaces";
import type { Surface } from "./surface";
import { TriangleMesh, Triangles, TRIANGLES, trianglesOf } from "./triangle-mesh";

export type { Surface };

/** On a `Mesh`: returns its surfaces. Their arrays are never changed in place, so views may key on them. */
export const SURFACES = Symbol("surfaces");
/** On an `ArrayMesh`: replaces its surfaces. */
export const SET_SURFACES = Symbol("setSurfaces");

const boxes = new WeakMap<Float32Array, AABB>();

function boxAround(positions: Float32Array): AABB {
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

/** A shape made of triangles, in one or more surfaces. A `MeshInstance3D` shows it. */
@engineClass({ abstract: true })
export class Mesh extends Resource {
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

/** A mesh whose vertices are given one by one, as those of an imported model are. */
@engineClass({ abstract: true })
export class ArrayMesh extends Mesh {
  #surfaces: readonly Surface[] | undefined;

  /** The name of a surface, or nothing. */
  surfaceGetName(index: int): string {
    return surfaceAt(this, index).name ?? "";
  }

  [SURFACES](): readonly Surface[] {
    return (this.#surfaces ??= decodeSurfaces(this[STATE].extras?.get("_surfaces")));
  }

  [SET_SURFACES](surfaces: readonly Surface[]): void {
    this.#surfaces = surfaces;
    this.emitChanged();
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "_surfaces") this.#surfaces = undefined;
    super[PROPERTY_CHANGED](name);
  }

  [COPY_CONTENT](source: ArrayMesh): void {
    this.#surfaces = source.#surfaces;
  }
}

function surfaceAt(mesh: Mesh, index: int): Surface {
  const surfaces = mesh[SURFACES]();
  if (!surfaces[index])
    throw new RangeError(`The mesh has ${surfaces.length} surfaces, and none at ${index}.`);
  return surfaces[index];
}
