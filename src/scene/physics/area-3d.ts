import { engineClass, property } from "../../core/declare";
import type { Node } from "../../core/node";
import { Signal } from "../../core/signal";
import type { Node3D } from "../3d/node-3d";
import { touchingOf } from "./body-rules";
import { CollisionObject3D } from "./collision-object-3d";

/** A region that stops nothing, and tells when bodies and other areas enter and leave it. */
@engineClass()
export class Area3D extends CollisionObject3D {
  /** Whether it detects bodies and areas. */
  @property()
  accessor monitoring: boolean = true;

  /** Whether other areas can detect it. */
  @property()
  accessor monitorable: boolean = true;

  /** Emitted when a body in one of the layers of `collisionMask` comes in. */
  get bodyEntered(): Signal<[body: Node3D]> {
    return new Signal(this, "body_entered");
  }

  /** Emitted when such a body goes out, or leaves the tree. */
  get bodyExited(): Signal<[body: Node3D]> {
    return new Signal(this, "body_exited");
  }

  /** Emitted when an area in one of the layers of `collisionMask` comes in. */
  get areaEntered(): Signal<[area: Area3D]> {
    return new Signal(this, "area_entered");
  }

  /** Emitted when such an area goes out, or leaves the tree. */
  get areaExited(): Signal<[area: Area3D]> {
    return new Signal(this, "area_exited");
  }

  /** The bodies that were in it at the last physics step. */
  getOverlappingBodies(): Node3D[] {
    return touchingOf<CollisionObject3D>(this, "PhysicsBody3D");
  }

  /** The areas that were in it at the last physics step. */
  getOverlappingAreas(): Area3D[] {
    return touchingOf(this, "Area3D");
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
    return this.getOverlappingBodies().includes(body as Node3D);
  }

  /** Whether an area was in it at the last physics step. */
  overlapsArea(area: Node): boolean {
    return this.getOverlappingAreas().includes(area as Area3D);
  }
}
