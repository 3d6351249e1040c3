import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import { type float, type int, Vector3 } from "../../variant";
import type { Node3D } from "../3d/node-3d";
import type { Motion } from "./space";

const motions = new WeakMap<KinematicCollision3D, Motion>();

/** What a body ran into, from `moveAndCollide` or `getSlideCollision`. */
@engineClass()
export class KinematicCollision3D extends RefCounted {
  /** The body that was hit. */
  getCollider<Kind extends Node3D = Node3D>(): Kind | null {
    return (this.#hit?.collider ?? null) as Kind | null;
  }

  /** The instance id of the body that was hit. */
  getColliderId(): int {
    return this.#hit?.collider.getInstanceId() ?? 0;
  }

  /** The collision shape or polygon that was hit. */
  getColliderShape(): Node3D | null {
    return (this.#hit?.shape ?? null) as Node3D | null;
  }

  /** The number of the shape that was hit, among its body's. */
  getColliderShapeIndex(): int {
    return this.#hit?.shapeIndex ?? 0;
  }

  /** How fast the other body was moving there. */
  getColliderVelocity(): Vector3 {
    return this.#hit?.velocity ?? Vector3.ZERO;
  }

  /** The moving body's own collision shape or polygon that touched. */
  getLocalShape(): Node3D | null {
    return (this.#hit?.localShape ?? null) as Node3D | null;
  }

  /** The direction out of the surface that was hit. */
  getNormal(): Vector3 {
    return this.#hit?.normal ?? Vector3.ZERO;
  }

  /** The angle between the normal and a direction, in radians. */
  getAngle(_collisionIndex: int = 0, upDirection = Vector3.UP): float {
    return Math.abs(this.getNormal().angleTo(upDirection));
  }

  /** Where they touched, in global coordinates. */
  getPosition(): Vector3 {
    return this.#hit?.position ?? Vector3.ZERO;
  }

  /** How far the bodies overlapped before the move. */
  getDepth(): float {
    return this.#hit?.depth ?? 0;
  }

  /** The part of the motion that was made. */
  getTravel(): Vector3 {
    return motions.get(this)?.travel ?? Vector3.ZERO;
  }

  /** The part of the motion that was left. */
  getRemainder(): Vector3 {
    return motions.get(this)?.remainder ?? Vector3.ZERO;
  }

  get #hit(): Motion["hit"] {
    return motions.get(this)?.hit;
  }
}

/** Describes a motion to scripts. */
export function collisionOf(motion: Motion, into = new KinematicCollision3D()): KinematicCollision3D {
  motions.set(into, motion);
  return into;
}
