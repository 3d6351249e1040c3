import { engineClass, property } from "../../core/declare";
import { isInstanceValid } from "../../core/godot-object";
import type { Node } from "../../core/node";
import type { float, int, Transform3D, Vector3 } from "../../variant";
import { setException, shift, testMotion } from "./body-rules";
import { CollisionObject3D } from "./collision-object-3d";
import { collisionOf, type KinematicCollision3D } from "./kinematic-collision-3d";
import { lift, liftTransform } from "./lifting";
import { RELATIONS, spaceOf } from "./space";

const LOCK = { group: "Axis Lock", setter: "setAxisLock", getter: "getAxisLock" };
const AXES = ["LinearX", "LinearY", "LinearZ", "AngularX", "AngularY", "AngularZ"] as const;

/** The base of the 3D things that collide: static, rigid and character bodies. */
@engineClass({ abstract: true })
export class PhysicsBody3D extends CollisionObject3D {
  /** Whether it is kept from moving along the global X axis. */
  @property(LOCK)
  accessor axisLockLinearX: boolean = false;

  /** Whether it is kept from moving along the global Y axis. */
  @property(LOCK)
  accessor axisLockLinearY: boolean = false;

  /** Whether it is kept from moving along the global Z axis. */
  @property(LOCK)
  accessor axisLockLinearZ: boolean = false;

  /** Whether it is kept from turning about the global X axis. */
  @property(LOCK)
  accessor axisLockAngularX: boolean = false;

  /** Whether it is kept from turning about the global Y axis. */
  @property(LOCK)
  accessor axisLockAngularY: boolean = false;

  /** Whether it is kept from turning about the global Z axis. */
  @property(LOCK)
  accessor axisLockAngularZ: boolean = false;

  /** The project's gravity, as an acceleration. */
  getGravity(): Vector3 {
    return spaceOf(this).gravity;
  }

  /** Moves the body until it hits another, and returns that collision or null. With `testOnly` it stays where it is. */
  moveAndCollide(
    motion: Vector3,
    testOnly = false,
    safeMargin: float = 0.001,
    recoveryAsCollision = false,
  ): KinematicCollision3D | null {
    const result = testMotion(this, lift(motion), { margin: safeMargin, recoveryAsCollision });
    if (!testOnly) shift(this, result.travel);
    return result.hit ? collisionOf(result) : null;
  }

  /** Whether the body would hit another if it moved from a global transform. `collision` receives the details. */
  testMove(
    from: Transform3D,
    motion: Vector3,
    collision: KinematicCollision3D | null = null,
    safeMargin: float = 0.001,
    recoveryAsCollision = false,
  ): boolean {
    const result = testMotion(
      this,
      lift(motion),
      { margin: safeMargin, recoveryAsCollision },
      liftTransform(from),
    );
    if (collision) collisionOf(result, collision);
    return !!result.hit;
  }

  /** Has this body and another pass through each other. */
  addCollisionExceptionWith(body: Node): void {
    setException(this, body, true);
  }

  /** Undoes `addCollisionExceptionWith`. */
  removeCollisionExceptionWith(body: Node): void {
    setException(this, body, false);
  }

  /** The bodies given to `addCollisionExceptionWith`. */
  getCollisionExceptions(): PhysicsBody3D[] {
    return [...this[RELATIONS].exceptions].filter(isInstanceValid) as PhysicsBody3D[];
  }

  /** Whether an axis is locked: 1, 2 and 4 are linear X, Y and Z, and 8, 16 and 32 the angular ones. */
  getAxisLock(axis: int): boolean {
    return AXES.some((name, bit) => axis & (1 << bit) && this[`axisLock${name}`]);
  }

  /** Locks or frees an axis, numbered as for `getAxisLock`. */
  setAxisLock(axis: int, lock: boolean): void {
    for (const [bit, name] of AXES.entries()) if (axis & (1 << bit)) this[`axisLock${name}`] = lock;
  }
}
