import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_LAYERS_3D_PHYSICS } from "../../core/property-hints";
import { Color, type int, Vector3 } from "../../variant";
import { Node3D } from "../3d/node-3d";
import { hasLayer, withLayer } from "./layers";

/** A ray from the node to a point, with the settings for what it may hit. */
@engineClass()
export class RayCast3D extends Node3D {
  /** Whether the ray is cast. */
  @property()
  accessor enabled: boolean = true;

  /** Whether the ray passes through the body that is its parent. */
  @property({ setter: "setExcludeParentBody", getter: "getExcludeParentBody" })
  accessor excludeParent: boolean = true;

  /** Where the ray ends, in the node's own space. */
  @property()
  accessor targetPosition: Vector3 = Vector3.DOWN;

  /** The physics layers that the ray can hit. */
  @property({ hint: PROPERTY_HINT_LAYERS_3D_PHYSICS })
  accessor collisionMask: int = 1;

  /** Whether a shape that the ray starts in counts as hit. */
  @property({ getter: "isHitFromInsideEnabled" })
  accessor hitFromInside: boolean = false;

  /** Whether the ray hits the backs of triangles that have `backfaceCollision`. */
  @property({ getter: "isHitBackFacesEnabled" })
  accessor hitBackFaces: boolean = true;

  /** Whether the ray hits areas. */
  @property({ group: "Collide With", getter: "isCollideWithAreasEnabled" })
  accessor collideWithAreas: boolean = false;

  /** Whether the ray hits bodies. */
  @property({ group: "Collide With", getter: "isCollideWithBodiesEnabled" })
  accessor collideWithBodies: boolean = true;

  /** The colour that the editor draws the ray in. Black stands for the usual one. */
  @property({ group: "Debug Shape" })
  accessor debugShapeCustomColor: Color = Color.BLACK;

  /** How thick the ray is drawn. 1 is a plain line. */
  @property({ group: "Debug Shape", range: "1,5" })
  accessor debugShapeThickness: int = 2;

  /** Whether `collisionMask` has a layer, from 1 to 32. */
  getCollisionMaskValue(layerNumber: int): boolean {
    return hasLayer(this.collisionMask, layerNumber);
  }

  /** Adds a layer, from 1 to 32, to `collisionMask`, or takes it out. */
  setCollisionMaskValue(layerNumber: int, value: boolean): void {
    this.collisionMask = withLayer(this.collisionMask, layerNumber, value);
  }
}
