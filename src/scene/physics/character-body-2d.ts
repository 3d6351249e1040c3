import { engineClass, property } from "../../core/declare";
import { NOTIFIED } from "../../core/object-state";
import { PROPERTY_HINT_LAYERS_2D_PHYSICS } from "../../core/property-hints";
import { type float, type int, Vector2, Vector3 } from "../../variant";
import { CharacterMotion } from "./character-motion";
import { collisionOf, type KinematicCollision2D } from "./kinematic-collision-2d";
import { flatten } from "./lifting";
import { PhysicsBody2D } from "./physics-body-2d";

const ANGLE = "0,180,0.1,radians_as_degrees";
const PLATFORM_LAYERS = { group: "Moving Platform", hint: PROPERTY_HINT_LAYERS_2D_PHYSICS };

/** A body that a script moves, with `velocity` and `moveAndSlide`: a player or an enemy. */
@engineClass()
export class CharacterBody2D extends PhysicsBody2D {
  /** Surfaces are floors, walls or ceilings, as in a platform game. */
  static readonly MOTION_MODE_GROUNDED = 0;
  /** Every surface is a wall, as in a game seen from above. */
  static readonly MOTION_MODE_FLOATING = 1;
  /** On leaving a platform, its velocity is added to the body's. */
  static readonly PLATFORM_ON_LEAVE_ADD_VELOCITY = 0;
  /** The same, without any downward part. */
  static readonly PLATFORM_ON_LEAVE_ADD_UPWARD_VELOCITY = 1;
  /** Leaving a platform adds nothing. */
  static readonly PLATFORM_ON_LEAVE_DO_NOTHING = 2;

  readonly #motion: CharacterMotion = new CharacterMotion(this);

  /** Whether there are floors and ceilings, or only walls. */
  @property({ choices: "Grounded,Floating" })
  accessor motionMode: int = 0;

  /** The direction that tells floors from walls and ceilings. */
  @property({ before: checkUp })
  accessor upDirection: Vector2 = Vector2.UP;

  /** Whether a jump slides along a sloping ceiling, or ends there. */
  @property({ setter: "setSlideOnCeilingEnabled", getter: "isSlideOnCeilingEnabled" })
  accessor slideOnCeiling: boolean = true;

  /** In pixels a second. `moveAndSlide` uses it and changes it. */
  @property({ shown: false })
  accessor velocity: Vector2 = Vector2.ZERO;

  /** How many times one `moveAndSlide` may change direction. */
  @property({ shown: false })
  accessor maxSlides: int = 4;

  /** While floating, it stops at a wall that it meets within this angle of head-on. */
  @property({ range: ANGLE })
  accessor wallMinSlideAngle: float = 0.2617994;

  /** Whether it stands still on a slope, or slips down. */
  @property({ group: "Floor", setter: "setFloorStopOnSlopeEnabled", getter: "isFloorStopOnSlopeEnabled" })
  accessor floorStopOnSlope: boolean = true;

  /** Whether it is as fast on slopes as on level ground. */
  @property({ group: "Floor", setter: "setFloorConstantSpeedEnabled", getter: "isFloorConstantSpeedEnabled" })
  accessor floorConstantSpeed: boolean = false;

  /** Whether it is kept from walking up slopes that are too steep to be floors. */
  @property({ group: "Floor", setter: "setFloorBlockOnWallEnabled", getter: "isFloorBlockOnWallEnabled" })
  accessor floorBlockOnWall: boolean = true;

  /** The steepest slope that is a floor, in radians. */
  @property({ group: "Floor", range: ANGLE })
  accessor floorMaxAngle: float = 0.7853982;

  /** How far it is pulled down to stay on a floor that falls away, unless it is moving up. */
  @property({ group: "Floor", range: "0,32,0.1,or_greater,suffix:px" })
  accessor floorSnapLength: float = 1;

  /** What it keeps of a moving platform's velocity on leaving it. */
  @property({ group: "Moving Platform", choices: "Add Velocity,Add Upward Velocity,Do Nothing" })
  accessor platformOnLeave: int = 0;

  /** The layers of the floors that carry it along. */
  @property(PLATFORM_LAYERS)
  accessor platformFloorLayers: int = 0xffffffff;

  /** The layers of the walls that carry it along. */
  @property(PLATFORM_LAYERS)
  accessor platformWallLayers: int = 0;

  /** The gap that it keeps to other bodies. */
  @property({ group: "Collision", range: "0.001,256,0.001,suffix:px" })
  accessor safeMargin: float = 0.08;

  /** Moves by `velocity` for one step, sliding along what it meets. Returns whether it met anything. */
  moveAndSlide(): boolean {
    return this.#motion.moveAndSlide();
  }

  /** Pulls it down to a floor within `floorSnapLength`, whatever its velocity. */
  applyFloorSnap(): void {
    this.#motion.snapToFloor();
  }

  /** Whether the last `moveAndSlide` met a floor. */
  isOnFloor(): boolean {
    return !!this.#motion.floorNormal;
  }

  /** Whether the last `moveAndSlide` met a wall. */
  isOnWall(): boolean {
    return !!this.#motion.wallNormal;
  }

  /** Whether the last `moveAndSlide` met a ceiling. */
  isOnCeiling(): boolean {
    return this.#motion.isOnCeiling;
  }

  /** Whether it met a floor, and no wall or ceiling. */
  isOnFloorOnly(): boolean {
    return this.isOnFloor() && !this.isOnWall() && !this.isOnCeiling();
  }

  /** Whether it met a wall, and no floor or ceiling. */
  isOnWallOnly(): boolean {
    return this.isOnWall() && !this.isOnFloor() && !this.isOnCeiling();
  }

  /** Whether it met a ceiling, and no floor or wall. */
  isOnCeilingOnly(): boolean {
    return this.isOnCeiling() && !this.isOnFloor() && !this.isOnWall();
  }

  /** The direction out of the floor, or zero when it is on none. */
  getFloorNormal(): Vector2 {
    return flatten(this.#motion.floorNormal ?? Vector3.ZERO);
  }

  /** The slope of the floor, in radians. */
  getFloorAngle(upDirection = Vector2.UP): float {
    return Math.abs(this.getFloorNormal().angleTo(upDirection));
  }

  /** The direction out of the wall, or zero when it is on none. */
  getWallNormal(): Vector2 {
    return flatten(this.#motion.wallNormal ?? Vector3.ZERO);
  }

  /** The last straight stretch of the last `moveAndSlide`. */
  getLastMotion(): Vector2 {
    return flatten(this.#motion.lastMotion);
  }

  /** How far the last `moveAndSlide` moved it. */
  getPositionDelta(): Vector2 {
    return flatten(this.#motion.positionDelta);
  }

  /** How fast it really moved, with slopes, walls and platforms. */
  getRealVelocity(): Vector2 {
    return flatten(this.#motion.realVelocity);
  }

  /** How fast the platform that it is on carries it. */
  getPlatformVelocity(): Vector2 {
    return flatten(this.#motion.platformVelocity);
  }

  /** How many collisions the last `moveAndSlide` had. */
  getSlideCollisionCount(): int {
    return this.#motion.collisions.length;
  }

  /** One of the collisions of the last `moveAndSlide`. */
  getSlideCollision(slideIdx: int): KinematicCollision2D {
    const { collisions } = this.#motion;
    if (!collisions[slideIdx])
      throw new RangeError(`"${this.name}" had ${collisions.length} collisions, and none at ${slideIdx}.`);
    return collisionOf(collisions[slideIdx]);
  }

  /** The last collision of the last `moveAndSlide`, or null. */
  getLastSlideCollision(): KinematicCollision2D | null {
    const last = this.#motion.collisions.at(-1);
    return last ? collisionOf(last) : null;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === CharacterBody2D.NOTIFICATION_ENTER_TREE) this.#motion.reset();
  }
}

function checkUp(_body: unknown, up: Vector2): void {
  if (up.isZeroApprox()) throw new RangeError(`"up_direction" cannot be zero. Use the floating motion mode.`);
}
