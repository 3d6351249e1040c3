import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_LAYERS_3D_RENDER } from "../../core/property-hints";
import { AABB, type Color, type Transform3D } from "../../variant";
import type { int } from "../../variant/variant-type";
import type { Material } from "../resources/material";
import type { Mesh } from "../resources/mesh";
import { Node3D } from "./node-3d";

/** What a node draws. Views and ray casts know nothing else of its class. */
export interface Geometry {
  readonly mesh: Mesh;
  /** The material that a surface is drawn with. */
  materialOf(surface: int): Material | null;
  /** Where the copies of the mesh are, in the node's space. Absent for one copy at the origin. */
  readonly placements?: readonly Transform3D[];
  /** A colour for each placement, which multiplies the vertex colours. */
  readonly colors?: readonly Color[];
  /** The resources besides the mesh whose changes alter its shape. */
  readonly sources?: readonly object[];
}

/** On a `GeometryInstance3D`: gives its `Geometry`, or undefined while it has nothing to draw. */
export const GEOMETRY = Symbol("geometry");

/** The base of the 3D nodes that are seen: geometry and lights. */
@engineClass({ abstract: true })
export class VisualInstance3D extends Node3D {
  /** The layers that it is on. A camera sees it only if its `cullMask` has one of them. */
  @property({ hint: PROPERTY_HINT_LAYERS_3D_RENDER, setter: "setLayerMask", getter: "getLayerMask" })
  accessor layers: int = 1;

  /** The box that it fills, in its own space. */
  getAabb(): AABB {
    return new AABB();
  }
}

/** The base of the 3D nodes that have surfaces. */
@engineClass({ abstract: true })
export class GeometryInstance3D extends VisualInstance3D {
  /** Casts no shadow. */
  static readonly SHADOW_CASTING_SETTING_OFF = 0;
  /** Casts a shadow from the faces that its material draws. */
  static readonly SHADOW_CASTING_SETTING_ON = 1;
  /** Casts a shadow from both sides of every face. */
  static readonly SHADOW_CASTING_SETTING_DOUBLE_SIDED = 2;
  /** Casts a shadow, and is not seen itself. */
  static readonly SHADOW_CASTING_SETTING_SHADOWS_ONLY = 3;

  /** A material for all surfaces, in place of their own. */
  @property({ group: "Geometry", hintString: "BaseMaterial3D,ShaderMaterial" })
  accessor materialOverride: Material | null = null;

  /** Whether and how it casts shadows. */
  @property({
    group: "Geometry",
    choices: "Off,On,Double-Sided,Shadows Only",
    setter: "setCastShadowsSetting",
    getter: "getCastShadowsSetting",
  })
  accessor castShadow: int = 1;

  [GEOMETRY](): Geometry | undefined {
    return undefined;
  }
}
