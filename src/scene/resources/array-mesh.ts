import { quietly } from "../../core/changes";
import { engineClass } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { describeProperty, type PropertyInfo } from "../../core/property-info";
import type { int } from "../../variant/variant-type";
import { encodeSurface, withFields } from "./encode-surface";
import { checkedMaterial, type Material } from "./material";
import { Mesh, type Surface, surfaceAt, SURFACES } from "./mesh";
import { readMeshArrays } from "./mesh-arrays";
import { givenIndicesOf, primitiveTypeOf } from "./primitives";
import { decodeSurfaces, type StoredSurface, storedSurfacesIn } from "./stored-surfaces";

/** Godot's limit. */
const MAX_SURFACES = 256;
const STORED = describeProperty(
  "_surfaces",
  "unknown[]",
  { shown: false },
  { category: "ArrayMesh", initial: [] },
);

/** A mesh whose vertices are given one by one, by a script or by an imported model. */
@engineClass()
export class ArrayMesh extends Mesh {
  #surfaces: readonly Surface[] | undefined;

  /**
   * Adds a surface. `primitive` is a `Mesh.PRIMITIVE_*`, and `arrays` has an array at `Mesh.ARRAY_VERTEX` and at
   * each other `Mesh.ARRAY_*` index that the surface uses. They are copied.
   */
  addSurfaceFromArrays(primitive: int, arrays: readonly unknown[]): void {
    const before = storedIn(this);
    if (before.length >= MAX_SURFACES)
      throw new RangeError(
        `A mesh can have ${MAX_SURFACES} surfaces. To rebuild it, call clearSurfaces first.`,
      );
    store(this, [...before, encodeSurface({ ...readMeshArrays(primitive, arrays), material: null })]);
  }

  /** Removes all surfaces. */
  clearSurfaces(): void {
    store(this, []);
  }

  /** Removes a surface. Those after it move up. */
  surfaceRemove(index: int): void {
    surfaceAt(this, index);
    store(this, storedIn(this).toSpliced(index, 1));
  }

  /** Gives a surface a material, or with null none. */
  surfaceSetMaterial(index: int, material: Material | null): void {
    this.#change(index, { material: checkedMaterial(material) });
  }

  /** The name of a surface, or nothing. */
  surfaceGetName(index: int): string {
    return surfaceAt(this, index).name ?? "";
  }

  /** Names a surface. */
  surfaceSetName(index: int, name: string): void {
    this.#change(index, { name: String(name) || null });
  }

  /** The index of the first surface with a name, or -1. */
  surfaceFindByName(name: string): int {
    return this[SURFACES]().findIndex((surface) => surface.name === name);
  }

  /** How many vertices a surface has. */
  surfaceGetArrayLen(index: int): int {
    return surfaceAt(this, index).positions.length / 3;
  }

  /** How many indices a surface has, which may be none. */
  surfaceGetArrayIndexLen(index: int): int {
    return givenIndicesOf(surfaceAt(this, index))?.length ?? 0;
  }

  /** How a surface's vertices are joined: a `Mesh.PRIMITIVE_*`. */
  surfaceGetPrimitiveType(index: int): int {
    return primitiveTypeOf(surfaceAt(this, index));
  }

  /** The arrays that a surface is saved with, as `Mesh.ARRAY_FORMAT_*` flags. Normals bring tangents. */
  surfaceGetFormat(index: int): int {
    surfaceAt(this, index);
    return Number(storedIn(this)[index].get("format") ?? 0);
  }

  [SURFACES](): readonly Surface[] {
    return (this.#surfaces ??= decodeSurfaces(storedIn(this)));
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [STORED];
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === STORED.name) this.#surfaces = undefined;
    super[PROPERTY_CHANGED](name);
  }

  #change(index: int, fields: Record<string, unknown>): void {
    surfaceAt(this, index);
    const before = storedIn(this);
    store(this, before.with(index, withFields(before[index], fields)));
  }
}

/** A mesh of surfaces that need no checking. Making it is no edit, so no undo can empty it. */
export function meshOfSurfaces(surfaces: readonly Surface[]): ArrayMesh {
  return quietly(() => {
    const mesh = new ArrayMesh();
    store(mesh, surfaces.map(encodeSurface));
    return mesh;
  });
}

function storedIn(mesh: ArrayMesh): StoredSurface[] {
  return storedSurfacesIn(mesh[STATE].extras?.get(STORED.name));
}

/** The stored value is the mesh's only state, so saving, copying and undo need to know nothing of meshes. */
function store(mesh: ArrayMesh, surfaces: StoredSurface[]): void {
  writeExtra(mesh, STORED.name, surfaces.length ? surfaces : undefined);
}
