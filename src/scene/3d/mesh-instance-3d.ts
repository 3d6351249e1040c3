import { engineClass, property } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { AABB } from "../../variant";
import type { int } from "../../variant/variant-type";
import { Material } from "../resources/material";
import { type Mesh, SURFACES } from "../resources/mesh";
import { type Geometry, GEOMETRY, GeometryInstance3D } from "./visual-instance-3d";

function describeOverride(surface: int): PropertyInfo {
  return describeProperty(
    `surface_material_override/${surface}`,
    "Material",
    { group: "Surface Material Override", hintString: "BaseMaterial3D,ShaderMaterial" },
    { category: "MeshInstance3D", description: "A material for this surface, on this node alone." },
  );
}

/** Shows a mesh. */
@engineClass()
export class MeshInstance3D extends GeometryInstance3D {
  /** The shape to show. Many nodes can share one, and are then drawn together. */
  @property()
  accessor mesh: Mesh | null = null;

  /** The box around the mesh, in the node's own space. */
  getAabb(): AABB {
    return this.mesh?.[SURFACES] ? this.mesh.getAabb() : new AABB();
  }

  /** How many surfaces the mesh has. */
  getSurfaceOverrideMaterialCount(): int {
    // A mesh of a class that Pozzo lacks may be a plain resource.
    return this.mesh?.[SURFACES]?.().length ?? 0;
  }

  /** The material that this node gives one surface, or null. */
  getSurfaceOverrideMaterial(surface: int): Material | null {
    const value = this[STATE].extras?.get(`surface_material_override/${surface}`);
    return value instanceof Material ? value : null;
  }

  /** Gives one surface a material, on this node alone. Null removes it. */
  setSurfaceOverrideMaterial(surface: int, material: Material | null): void {
    const count = this.getSurfaceOverrideMaterialCount();
    if (!(surface >= 0 && surface < count))
      throw new RangeError(`The mesh of "${this.name}" has ${count} surfaces, and none at ${surface}.`);
    const info = describeOverride(surface);
    this.set(info.name, coerce(info, material));
  }

  /** The material that a surface is drawn with: `materialOverride`, else its override, else the mesh's. */
  getActiveMaterial(surface: int): Material | null {
    return (
      this.materialOverride ??
      this.getSurfaceOverrideMaterial(surface) ??
      this.mesh?.[SURFACES]?.()[surface]?.material ??
      null
    );
  }

  [GEOMETRY](): Geometry | undefined {
    const { mesh } = this;
    return mesh?.[SURFACES] && { mesh, materialOf: (surface) => this.getActiveMaterial(surface) };
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return Array.from({ length: this.getSurfaceOverrideMaterialCount() }, (_, at) => describeOverride(at));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "mesh") this.notifyPropertyListChanged();
  }
}
