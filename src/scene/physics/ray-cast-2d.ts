import { engineClass, property } from "../../core/declare";
import { isInstanceValid } from "../../core/godot-object";
import { ENTER_TREE, INTERNAL_PHYSICS_PROCESS, setInternalPhysicsProcess } from "../../core/node-lifecycle";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_LAYERS_2D_PHYSICS } from "../../core/property-hints";
import { type int, Vector2, Vector3 } from "../../variant";
import { Node2D } from "../2d/node-2d";
import type { CollisionObject2D } from "./collision-object-2d";
import { hasLayer, withLayer } from "./layers";
import { flatten, lift } from "./lifting";
import { findSpace, type Hit, spaceOf } from "./space";

/** A ray from the node to a point, with the settings for what it may hit. */
@engineClass()
export class RayCast2D extends Node2D {
  readonly #exceptions = new Set<CollisionObject2D>();
  #hit: Hit | null = null;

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

  /** Whether the ray hit anything when it was last cast, which is at each physics step. */
  isColliding(): boolean {
    return !!this.#hit;
  }

  /** The body or area that was hit, or null. */
  getCollider<Kind extends Node2D = Node2D>(): Kind | null {
    return isInstanceValid(this.#hit?.collider) ? (this.#hit.collider as Node2D as Kind) : null;
  }

  /** The number of the shape that was hit, among the collider's. */
  getColliderShape(): int {
    return this.#hit?.shapeIndex ?? 0;
  }

  /** Where the ray hit, in global coordinates. */
  getCollisionPoint(): Vector2 {
    return flatten(this.#hit?.position ?? Vector3.ZERO);
  }

  /** The direction out of the surface that was hit. It is zero for a hit from inside. */
  getCollisionNormal(): Vector2 {
    return flatten(this.#hit?.normal ?? Vector3.ZERO);
  }

  /** Casts the ray now, even if it is not `enabled`. */
  forceRaycastUpdate(): void {
    const excluded = [...this.#exceptions, this.excludeParent ? this.getParent() : null];
    const [from, to] = [this.globalPosition, this.toGlobal(this.targetPosition)].map(lift);
    this.#hit = spaceOf(this).castRay(from, to, this, excluded);
  }

  /** Has the ray pass through a body or an area. */
  addException(node: CollisionObject2D): void {
    this.#exceptions.add(node);
  }

  /** Undoes `addException`. */
  removeException(node: CollisionObject2D): void {
    this.#exceptions.delete(node);
  }

  /** Undoes every `addException`. */
  clearExceptions(): void {
    this.#exceptions.clear();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === INTERNAL_PHYSICS_PROCESS && findSpace(this)) this.forceRaycastUpdate();
    else if (what === ENTER_TREE) this.#restart();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "enabled") this.#restart();
  }

  #restart(): void {
    this.#hit = null;
    setInternalPhysicsProcess(this, this.enabled && !!findSpace(this));
  }
}
