import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import type { int } from "../../variant/variant-type";
import type { Material } from "./material";
import { Mesh, type Surface, surfaceAt, SURFACES } from "./mesh";
import type { MeshArrays } from "./mesh-arrays";
import { SurfaceBuilder } from "./surface-builder";

/** On a `PrimitiveMesh`: adds its sheets to a builder. */
export const BUILD = Symbol("build");

/** The base of the meshes that are made from a few numbers. Each has one surface. */
@engineClass({ abstract: true })
export class PrimitiveMesh extends Mesh {
  /** How the surface looks. */
  @property({ hintString: "BaseMaterial3D,ShaderMaterial" })
  accessor material: Material | null = null;

  /** Whether the mesh is seen from the inside. */
  @property({ getter: "getFlipFaces" })
  accessor flipFaces: boolean = false;

  #surfaces: Surface[] | undefined;

  /** Copies of its arrays, for `ArrayMesh.addSurfaceFromArrays` with `PRIMITIVE_TRIANGLES`. */
  getMeshArrays(): MeshArrays {
    return this.surfaceGetArrays(0);
  }

  /** Sets `material`. The only surface is 0. */
  surfaceSetMaterial(index: int, material: Material | null): void {
    surfaceAt(this, index);
    this.material = material;
  }

  [BUILD](_builder: SurfaceBuilder): void {}

  [SURFACES](): readonly Surface[] {
    if (this.#surfaces) return this.#surfaces;
    const builder = new SurfaceBuilder();
    this[BUILD](builder);
    return (this.#surfaces = [{ ...builder.build(this.flipFaces), material: this.material }]);
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name !== "material") this.#surfaces = undefined;
    else this.#surfaces &&= [{ ...this.#surfaces[0], material: this.material }];
    super[PROPERTY_CHANGED](name);
  }
}
