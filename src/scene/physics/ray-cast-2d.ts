import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_LAYERS_2D_PHYSICS } from "../../core/property-hints";
import { type int, Vector2 } from "../../variant";
import { Node2D } from "../2d/node-2d";
import { hasLayer, withLayer } from "./layers";

/** A ray from the node to a point, with the settings for what it may hit. */
@engineClass()
export class RayCast2D extends Node2D {
  /** Whether the ray is cast. */
  @property()
  accessor enabled: boolean = true;

  /** Whether the ray passes through the body that is its parent. */
  @property({ setter: "setExcludeParentBody", getter: "getExcludeParentBody" })
  accessor excludeParent: boolean = true;

  /** Where the ray ends, in the node's own space. */
  @property()
  accessor targetPosition: Vector2 = new Vector2(0, 50);

  /** The physics layers that the ray can hit. */
  @property({ hint: PROPERTY_HINT_LAYERS_2D_PHYSICS })
  accessor collisionMask: int = 1;

  /** Whether a shape that the ray starts in counts as hit. */
  @property({ getter: "isHitFromInsideEnabled" })
  accessor hitFromInside: boolean = false;

  /** Whether the ray hits areas. */
  @property({ group: "Collide With", getter: "isCollideWithAreasEnabled" })
  accessor collideWithAreas: boolean = false;

  /** Whether the ray hits bodies. */
  @property({ group: "Collide With", getter: "isCollideWithBodiesEnabled" })
  accessor collideWithBodies: boolean = true;

  /** Whether `collisionMask` has a layer, from 1 to 32. */
  getCollisionMaskValue(layerNumber: int): boolean {
    return hasLayer(this.collisionMask, layerNumber);
  }

  /** Adds a layer, from 1 to 32, to `collisionMask`, or takes it out. */
  setCollisionMaskValue(layerNumber: int, value: boolean): void {
    this.collisionMask = withLayer(this.collisionMask, layerNumber, value);
  }
}
