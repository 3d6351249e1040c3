import { quietly } from "../../core/changes";
import { engineClass } from "../../core/declare";
import { isInstanceValid } from "../../core/godot-object";
import type { Node } from "../../core/node";
import type { float, Transform2D, Vector2 } from "../../variant";
import { setException, shift, testMotion } from "./body-rules";
import { CollisionObject2D } from "./collision-object-2d";
import { collisionOf, type KinematicCollision2D } from "./kinematic-collision-2d";
import { flatten, lift, liftTransform } from "./lifting";
import { RELATIONS, spaceOf } from "./space";

/** The base of the 2D things that collide: static, rigid and character bodies. */
@engineClass({ abstract: true })
export class PhysicsBody2D extends CollisionObject2D {
  constructor() {
    super();
    quietly(() => (this.inputPickable = false));
  }

  /** The project's gravity, as an acceleration. */
  getGravity(): Vector2 {
    return flatten(spaceOf(this).gravity);
  }

  /** Moves the body until it hits another, and returns that collision or null. With `testOnly` it stays where it is. */
  moveAndCollide(
    motion: Vector2,
    testOnly = false,
    safeMargin: float = 0.08,
    recoveryAsCollision = false,
  ): KinematicCollision2D | null {
    const result = testMotion(this, lift(motion), { margin: safeMargin, recoveryAsCollision });
    if (!testOnly) shift(this, result.travel);
    return result.hit ? collisionOf(result) : null;
  }

  /** Whether the body would hit another if it moved from a global transform. `collision` receives the details. */
  testMove(
    from: Transform2D,
    motion: Vector2,
    collision: KinematicCollision2D | null = null,
    safeMargin: float = 0.08,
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
  getCollisionExceptions(): PhysicsBody2D[] {
    return [...this[RELATIONS].exceptions].filter(isInstanceValid) as PhysicsBody2D[];
  }
}
