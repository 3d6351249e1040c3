import { engineClass, property } from "../../core/declare";
import type { Node } from "../../core/node";
import { Signal } from "../../core/signal";
import type { Node2D } from "../2d/node-2d";
import { touchingOf } from "./body-rules";
import { CollisionObject2D } from "./collision-object-2d";

/** A region that stops nothing, and tells when bodies and other areas enter and leave it. */
@engineClass()
export class Area2D extends CollisionObject2D {
  /** Whether it detects bodies and areas. */
  @property()
  accessor monitoring: boolean = true;

  /** Whether other areas can detect it. */
  @property()
  accessor monitorable: boolean = true;

  /** Emitted when a body in one of the layers of `collisionMask` comes in. */
  get bodyEntered(): Signal<[body: Node2D]> {
    return new Signal(this, "body_entered");
  }

  /** Emitted when such a body goes out, or leaves the tree. */
  get bodyExited(): Signal<[body: Node2D]> {
    return new Signal(this, "body_exited");
  }

  /** Emitted when an area in one of the layers of `collisionMask` comes in. */
  get areaEntered(): Signal<[area: Area2D]> {
    return new Signal(this, "area_entered");
  }

  /** Emitted when such an area goes out, or leaves the tree. */
  get areaExited(): Signal<[area: Area2D]> {
    return new Signal(this, "area_exited");
  }

  /** The bodies that were in it at the last physics step. */
  getOverlappingBodies(): Node2D[] {
    return touchingOf<CollisionObject2D>(this, "PhysicsBody2D");
  }

  /** The areas that were in it at the last physics step. */
  getOverlappingAreas(): Area2D[] {
    return touchingOf(this, "Area2D");
  }

  /** Whether any body was in it at the last physics step. */
  hasOverlappingBodies(): boolean {
    return this.getOverlappingBodies().length > 0;
  }

  /** Whether any area was in it at the last physics step. */
  hasOverlappingAreas(): boolean {
    return this.getOverlappingAreas().length > 0;
  }

  /** Whether a body was in it at the last physics step. */
  overlapsBody(body: Node): boolean {
    return this.getOverlappingBodies().includes(body as Node2D);
  }

  /** Whether an area was in it at the last physics step. */
  overlapsArea(area: Node): boolean {
    return this.getOverlappingAreas().includes(area as Area2D);
  }
}
