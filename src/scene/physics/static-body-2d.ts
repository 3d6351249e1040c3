import { engineClass, property } from "../../core/declare";
import { type float, Vector2 } from "../../variant";
import { PhysicsBody2D } from "./physics-body-2d";
import type { PhysicsMaterial } from "./physics-material";

/** A body that physics never moves, such as a floor or a wall. Moving it yourself teleports it. */
@engineClass()
export class StaticBody2D extends PhysicsBody2D {
  /** Its friction and bounce. With none, they are 1 and 0. */
  @property()
  accessor physicsMaterialOverride: PhysicsMaterial | null = null;

  /** It stays where it is, but carries what touches it at this velocity, as a conveyor belt does. */
  @property()
  accessor constantLinearVelocity: Vector2 = Vector2.ZERO;

  /** It stays as it is, but carries what touches it as if it turned at this many radians a second. */
  @property()
  accessor constantAngularVelocity: float = 0;
}

/** A body that a script or an animation moves, and that pushes and carries others: a platform or a door. */
@engineClass()
export class AnimatableBody2D extends StaticBody2D {}
