import { Engine } from "../../core/engine";
import { type float, type Transform3D, Vector3 } from "../../variant";
import { shift, testMotion, unlocked } from "./body-rules";
import type { CharacterBody2D } from "./character-body-2d";
import type { CharacterBody3D } from "./character-body-3d";
import { assign, globalOf, lift, liftSpin } from "./lifting";
import type { Collidable, Hit, Motion } from "./space";
import type { StaticBody2D } from "./static-body-2d";
import type { StaticBody3D } from "./static-body-3d";

const FLOATING = 1;
const [ADD_VELOCITY, ADD_UPWARD_VELOCITY] = [0, 1];
/** So that a slope of just `floorMaxAngle` is a floor despite rounding. */
const ANGLE_SLACK = 0.01;
const TINY = 1e-6;

/** Slides a character body of either dimension, and remembers what it met. */
export class CharacterMotion {
  floorNormal: Vector3 | undefined;
  wallNormal: Vector3 | undefined;
  isOnCeiling = false;
  collisions: Motion[] = [];
  lastMotion = Vector3.ZERO;
  positionDelta = Vector3.ZERO;
  realVelocity = Vector3.ZERO;
  platformVelocity = Vector3.ZERO;
  readonly #body: CharacterBody2D | CharacterBody3D;
  /** What carries the body, and where that was when they last touched. */
  #platform: { node: Collidable; place: Transform3D } | undefined;

  constructor(body: CharacterBody2D | CharacterBody3D) {
    this.#body = body;
  }

  get #up(): Vector3 {
    return lift(this.#body.upDirection).normalized();
  }

  /** Forgets the surroundings. */
  reset(): void {
    this.floorNormal = this.wallNormal = this.#platform = undefined;
    this.isOnCeiling = false;
    this.collisions = [];
    this.platformVelocity = Vector3.ZERO;
  }

  moveAndSlide(): boolean {
    const body = this.#body;
    const delta = Engine.isInPhysicsFrame() ? body.getPhysicsProcessDeltaTime() : body.getProcessDeltaTime();
    const [start, floor, platform] = [lift(body.globalPosition), this.floorNormal, this.#platform];
    const carry = this.#carry(start, delta);
    this.reset();
    if (!carry.isZeroApprox()) this.#move(carry, platform?.node);
    let velocity = unlocked(body, lift(body.velocity));
    velocity =
      body.motionMode === FLOATING ? this.#float(velocity, delta) : this.#walk(velocity, delta, floor);
    const carried = delta ? carry.div(delta) : Vector3.ZERO;
    if (this.floorNormal || this.wallNormal) this.platformVelocity = carried;
    else if (body.platformOnLeave === ADD_VELOCITY) velocity = velocity.add(carried);
    else if (body.platformOnLeave === ADD_UPWARD_VELOCITY)
      velocity = velocity.add(carried.dot(this.#up) < 0 ? carried.slide(this.#up) : carried);
    assign(body, "velocity", velocity);
    this.positionDelta = lift(body.globalPosition).sub(start);
    this.realVelocity = delta ? this.positionDelta.div(delta) : Vector3.ZERO;
    return this.collisions.length > 0;
  }

  snapToFloor(): void {
    if (this.floorNormal) return;
    const [body, up] = [this.#body, this.#up];
    const reach = Math.max(body.floorSnapLength, body.safeMargin);
    const { hit, travel } = testMotion(body, up.mul(-reach), { margin: body.safeMargin });
    if (!hit) return;
    if (this.#isLevel(hit.normal)) {
      this.#meet(hit);
      return shift(body, travel.project(up));
    }
    // At the foot of a steep slope, the slope may be a hair nearer than the floor.
    const below = testMotion(body, up.mul(-reach), { margin: body.safeMargin, except: hit.collider });
    if (below.hit && this.#isLevel(below.hit.normal) && below.travel.distanceTo(travel) < reach / 4)
      this.#meet(below.hit);
  }

  /** How far the platform has taken a point on it since the last move. */
  #carry(point: Vector3, delta: float): Vector3 {
    if (!this.#platform?.node.isInsideTree()) return Vector3.ZERO;
    const { node, place } = this.#platform;
    const { constantLinearVelocity, constantAngularVelocity } = node as StaticBody2D | StaticBody3D;
    const moves =
      !constantLinearVelocity || node.isClass("AnimatableBody2D") || node.isClass("AnimatableBody3D");
    // A character that turns to face the other way does not swing its rider around.
    const now = "moveAndSlide" in node ? place.withOrigin(lift(node.globalPosition)) : globalOf(node);
    const moved = moves ? now.mul(place.affineInverse().mul(point)).sub(point) : Vector3.ZERO;
    if (!constantLinearVelocity) return moved;
    const turning = liftSpin(constantAngularVelocity).cross(point.sub(now.origin));
    return moved.add(lift(constantLinearVelocity).add(turning).mul(delta));
  }

  #walk(velocity: Vector3, delta: float, floorBefore: Vector3 | undefined): Vector3 {
    const [body, up] = [this.#body, this.#up];
    const isRising = velocity.dot(up) > TINY;
    let motion = velocity.mul(delta);
    if (body.floorConstantSpeed && floorBefore && !isRising && motion.slide(up).dot(floorBefore) > TINY)
      motion = this.#alongFloor(motion, floorBefore);
    let previous: Vector3 | undefined;
    for (let slide = 0; slide < body.maxSlides; slide++) {
      const { hit, remainder } = this.#move(motion);
      if (!hit) break;
      let { normal } = hit;
      if (this.#isLevel(normal)) {
        const grips = body.floorStopOnSlope && !isRising;
        motion = grips ? this.#alongFloor(remainder, normal) : slid(remainder, normal);
      } else if (this.#isLevel(normal.neg())) {
        const stops = !body.slideOnCeiling && velocity.dot(up) > 0;
        velocity = stops ? velocity.slide(up) : slid(velocity, normal);
        motion = slid(stops ? remainder.slide(up) : remainder, normal);
      } else {
        const upright = normal.slide(up).normalized();
        const isGrounded = (floorBefore || this.floorNormal) && !isRising;
        velocity = slid(velocity, upright);
        motion = slid(body.floorBlockOnWall && isGrounded ? slid(remainder, upright) : remainder, normal);
        if (body.floorBlockOnWall && isGrounded && motion.dot(up) >= 0) normal = upright;
      }
      if (previous && motion.dot(previous) < -TINY * motion.length()) {
        const crease = previous.cross(normal);
        if (crease.length() > 1e-3) motion = motion.project(crease);
        // Two steep slopes that hold the body between them are a floor.
        const middle = previous.add(normal).normalized();
        if (!this.floorNormal && !isRising && this.#isLevel(middle)) this.floorNormal = middle;
      }
      previous = normal;
      if (motion.length() < TINY) break;
    }
    if (floorBefore && !isRising) this.snapToFloor();
    return this.floorNormal && !isRising ? velocity.slide(up) : velocity;
  }

  #float(velocity: Vector3, delta: float): Vector3 {
    const body = this.#body;
    let motion = velocity.mul(delta);
    for (let slide = 0; slide < body.maxSlides; slide++) {
      const { hit, remainder } = this.#move(motion);
      if (!hit || hit.normal.angleTo(velocity.neg()) < body.wallMinSlideAngle + ANGLE_SLACK) break;
      motion = slid(remainder, hit.normal);
      // The first slide keeps the speed.
      if (slide === 0) motion = motion.normalized().mul(remainder.length());
      if (motion.dot(velocity) <= TINY) break;
    }
    return velocity;
  }

  /** The sideways part of a motion, tilted to follow a floor without changing its heading. */
  #alongFloor(motion: Vector3, normal: Vector3): Vector3 {
    const up = this.#up;
    const level = motion.slide(up);
    const heading = level
      .mul(normal.dot(up))
      .sub(up.mul(level.dot(normal)))
      .normalized();
    return heading.mul(this.#body.floorConstantSpeed ? level.length() : heading.dot(level));
  }

  #move(motion: Vector3, except?: Collidable): Motion {
    const body = this.#body;
    const result = testMotion(body, motion, { margin: body.safeMargin, recoveryAsCollision: true, except });
    shift(body, (this.lastMotion = result.travel));
    if (result.hit) {
      this.collisions.push(result);
      this.#meet(result.hit);
    }
    return result;
  }

  #meet({ normal, collider }: Hit): void {
    const body = this.#body;
    const isGrounded = body.motionMode !== FLOATING;
    let layers = 0;
    if (isGrounded && this.#isLevel(normal)) [this.floorNormal, layers] = [normal, body.platformFloorLayers];
    else if (isGrounded && this.#isLevel(normal.neg())) this.isOnCeiling = true;
    else [this.wallNormal, layers] = [normal, this.floorNormal ? 0 : body.platformWallLayers];
    if (layers & collider.collisionLayer) this.#platform = { node: collider, place: globalOf(collider) };
  }

  #isLevel(normal: Vector3): boolean {
    return normal.dot(this.#up) >= Math.cos(this.#body.floorMaxAngle + ANGLE_SLACK);
  }
}

/** A vector without the part of it that goes into a surface. */
function slid(vector: Vector3, normal: Vector3): Vector3 {
  return vector.dot(normal) < 0 ? vector.slide(normal) : vector;
}
