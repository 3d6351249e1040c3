import { engineClass, property } from "../../core/declare";
import { isInstanceValid } from "../../core/godot-object";
import { ENTER_TREE, INTERNAL_PHYSICS_PROCESS, setInternalPhysicsProcess } from "../../core/node-lifecycle";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_LAYERS_3D_PHYSICS } from "../../core/property-hints";
import { Color, type int, Vector3 } from "../../variant";
import { Node3D } from "../3d/node-3d";
import type { CollisionObject3D } from "./collision-object-3d";
import { hasLayer, withLayer } from "./layers";
import { findSpace, type Hit, spaceOf } from "./space";

/** A ray from the node to a point, with the settings for what it may hit. */
@engineClass()
export class RayCast3D extends Node3D {
  readonly #exceptions = new Set<CollisionObject3D>();
  #hit: Hit | null = null;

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

  /** Whether the ray hit anything when it was last cast, which is at each physics step. */
  isColliding(): boolean {
    return !!this.#hit;
  }

  /** The body or area that was hit, or null. */
  getCollider<Kind extends Node3D = Node3D>(): Kind | null {
    return isInstanceValid(this.#hit?.collider) ? (this.#hit.collider as Node3D as Kind) : null;
  }

  /** The number of the shape that was hit, among the collider's. */
  getColliderShape(): int {
    return this.#hit?.shapeIndex ?? 0;
  }

  /** Where the ray hit, in global coordinates. */
  getCollisionPoint(): Vector3 {
    return this.#hit?.position ?? Vector3.ZERO;
  }

  /** The direction out of the surface that was hit. It is zero for a hit from inside. */
  getCollisionNormal(): Vector3 {
    return this.#hit?.normal ?? Vector3.ZERO;
  }

  /** Casts the ray now, even if it is not `enabled`. */
  forceRaycastUpdate(): void {
    const excluded = [...this.#exceptions, this.excludeParent ? this.getParent() : null];
    const [from, to] = [this.globalPosition, this.toGlobal(this.targetPosition)];
    this.#hit = spaceOf(this).castRay(from, to, this, excluded);
  }

  /** Has the ray pass through a body or an area. */
  addException(node: CollisionObject3D): void {
    this.#exceptions.add(node);
  }

  /** Undoes `addException`. */
  removeException(node: CollisionObject3D): void {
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
