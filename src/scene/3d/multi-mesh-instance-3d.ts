import { engineClass, property } from "../../core/declare";
import { AABB } from "../../variant";
import { Mesh, NO_MESH, SURFACES } from "../resources/mesh";
import { COPIES, type MultiMesh } from "../resources/multi-mesh";
import { type Geometry, GEOMETRY, GeometryInstance3D } from "./visual-instance-3d";

/** Shows many copies of a mesh, such as grass or a forest, with no node for each. */
@engineClass()
export class MultiMeshInstance3D extends GeometryInstance3D {
  /** The mesh, and where its copies are. */
  @property()
  accessor multimesh: MultiMesh | null = null;

  /** The box around the visible copies, in the node's own space. */
  getAabb(): AABB {
    return this.multimesh?.[COPIES] ? this.multimesh.getAabb() : new AABB();
  }

  [GEOMETRY](): Geometry | undefined {
    const { multimesh } = this;
    // One whose file cannot be loaded may be a plain resource.
    if (!multimesh?.[COPIES]) return undefined;
    const mesh = multimesh.mesh instanceof Mesh ? multimesh.mesh : NO_MESH;
    return {
      ...multimesh[COPIES](),
      mesh,
      materialOf: (surface) => this.materialOverride ?? mesh[SURFACES]()[surface]?.material ?? null,
      sources: [multimesh],
    };
  }
}
