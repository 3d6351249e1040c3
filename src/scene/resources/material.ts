import { engineClass } from "../../core/declare";
import { Resource } from "../../core/resource";

/** The base of everything that says how a surface or a sky looks. */
@engineClass({ abstract: true })
export class Material extends Resource {}

/** Gives back what a script offers as a surface's material, or throws if it is none. */
export function checkedMaterial(material: Material | null): Material | null {
  if (material === null || material instanceof Material) return material;
  throw new TypeError("A surface takes a Material, or null.");
}
