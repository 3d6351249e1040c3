import { engineClass, property } from "../../core/declare";
import { Signal } from "../../core/signal";
import { type float, type int, Vector3 } from "../../variant";
import type { Node3D } from "../3d/node-3d";
import { applyImpulse, checkMass, touchingOf } from "./body-rules";
import { lift, liftSpin } from "./lifting";
import { PhysicsBody3D } from "./physics-body-3d";
import type { PhysicsMaterial } from "./physics-material";
import { RELATIONS, spaceOf } from "./space";

const DAMP = "-1,100,0.001,or_greater";

/** A body that physics moves, by gravity, forces and collisions. */
@engineClass()
export class RigidBody3D extends PhysicsBody3D {
  /** While frozen it is a static body. */
  static readonly FREEZE_MODE_STATIC = 0;
  /** While frozen it is an animatable body. */
  static readonly FREEZE_MODE_KINEMATIC = 1;
  /** The centre of mass follows from the shapes. */
  static readonly CENTER_OF_MASS_MODE_AUTO = 0;
  /** The centre of mass is `centerOfMass`. */
  static readonly CENTER_OF_MASS_MODE_CUSTOM = 1;
  /** Its damping adds to the project's. */
  static readonly DAMP_MODE_COMBINE = 0;
  /** Its damping replaces the project's. */
  static readonly DAMP_MODE_REPLACE = 1;

  /** In kilograms. */
  @property({ range: "0.001,1000,0.001,or_greater,exp,suffix:kg", before: checkMass })
  accessor mass: float = 1;

  /** Its friction and bounce. With none, they are 1 and 0. */
  @property()
  accessor physicsMaterialOverride: PhysicsMaterial | null = null;

  /** Multiplies the gravity that it feels. */
  @property({ range: "-8,8,0.001,or_less,or_greater" })
  accessor gravityScale: float = 1;

  /** Whether the centre of mass follows from the shapes, or is `centerOfMass`. */
  @property({ group: "Mass Distribution", choices: "Auto,Custom" })
  accessor centerOfMassMode: int = 0;

  /** The centre of mass in the node's own space, if `centerOfMassMode` is Custom. */
  @property({ group: "Mass Distribution" })
  accessor centerOfMass: Vector3 = Vector3.ZERO;

  /** How hard it is to turn. With 0, that follows from the mass and the shapes. */
  @property({ group: "Mass Distribution" })
  accessor inertia: Vector3 = Vector3.ZERO;

  /** Whether it rests, and is not simulated until something disturbs it. */
  @property({ group: "Deactivation" })
  accessor sleeping: boolean = false;

  /** Whether it falls asleep when it comes to rest. */
  @property({ group: "Deactivation", getter: "isAbleToSleep" })
  accessor canSleep: boolean = true;

  /** Whether physics never turns it. */
  @property({ group: "Deactivation", setter: "setLockRotationEnabled", getter: "isLockRotationEnabled" })
  accessor lockRotation: boolean = false;

  /** Whether physics leaves it where it is. */
  @property({ group: "Deactivation", setter: "setFreezeEnabled", getter: "isFreezeEnabled" })
  accessor freeze: boolean = false;

  /** Whether moving it while it is frozen teleports it, or pushes what is in the way. */
  @property({ group: "Deactivation", choices: "Static,Kinematic" })
  accessor freezeMode: int = 0;

  /** Whether collisions are looked for all along each step, so that a fast body passes through nothing. */
  @property({
    group: "Solver",
    setter: "setUseContinuousCollisionDetection",
    getter: "isUsingContinuousCollisionDetection",
  })
  accessor continuousCd: boolean = false;

  /** Whether it emits `bodyEntered` and `bodyExited`. `maxContactsReported` must be more than 0 too. */
  @property({ group: "Solver", getter: "isContactMonitorEnabled" })
  accessor contactMonitor: boolean = false;

  /** The most contacts that it keeps track of. */
  @property({ group: "Solver", range: "0,64,1,or_greater" })
  accessor maxContactsReported: int = 0;

  /** In metres a second. */
  @property({ group: "Linear" })
  accessor linearVelocity: Vector3 = Vector3.ZERO;

  /** Whether `linearDamp` adds to the project's, or replaces it. */
  @property({ group: "Linear", choices: "Combine,Replace" })
  accessor linearDampMode: int = 0;

  /** How quickly it slows down by itself. */
  @property({ group: "Linear", range: DAMP })
  accessor linearDamp: float = 0;

  /** In radians a second. */
  @property({ group: "Angular" })
  accessor angularVelocity: Vector3 = Vector3.ZERO;

  /** Whether `angularDamp` adds to the project's, or replaces it. */
  @property({ group: "Angular", choices: "Combine,Replace" })
  accessor angularDampMode: int = 0;

  /** How quickly it stops turning by itself. */
  @property({ group: "Angular", range: DAMP })
  accessor angularDamp: float = 0;

  /** A force that acts at every step. */
  @property({ group: "Constant Forces" })
  accessor constantForce: Vector3 = Vector3.ZERO;

  /** A torque that acts at every step. */
  @property({ group: "Constant Forces" })
  accessor constantTorque: Vector3 = Vector3.ZERO;

  /** Emitted when it starts to touch a body. It needs `contactMonitor` and `maxContactsReported`. */
  get bodyEntered(): Signal<[body: Node3D]> {
    return new Signal(this, "body_entered");
  }

  /** Emitted when it stops touching a body. */
  get bodyExited(): Signal<[body: Node3D]> {
    return new Signal(this, "body_exited");
  }

  /** Emitted when physics puts it to sleep or wakes it. */
  get sleepingStateChanged(): Signal {
    return new Signal(this, "sleeping_state_changed");
  }

  /** The gravity that it feels, with `gravityScale`. */
  getGravity(): Vector3 {
    return super.getGravity().mul(this.gravityScale);
  }

  /** Kicks it once, without turning it. */
  applyCentralImpulse(impulse: Vector3): void {
    applyImpulse(this, { linear: lift(impulse) });
  }

  /** Kicks it once, at an offset from its origin along the global axes. */
  applyImpulse(impulse: Vector3, position = Vector3.ZERO): void {
    applyImpulse(this, { linear: lift(impulse), offset: lift(position) });
  }

  /** Spins it once. */
  applyTorqueImpulse(impulse: Vector3): void {
    applyImpulse(this, { angular: liftSpin(impulse) });
  }

  /** Pushes it for one physics step, without turning it. */
  applyCentralForce(force: Vector3): void {
    spaceOf(this).applyForce(this, { linear: lift(force) });
  }

  /** Pushes it for one physics step, at an offset from its origin along the global axes. */
  applyForce(force: Vector3, position = Vector3.ZERO): void {
    spaceOf(this).applyForce(this, { linear: lift(force), offset: lift(position) });
  }

  /** Turns it for one physics step. */
  applyTorque(torque: Vector3): void {
    spaceOf(this).applyForce(this, { angular: liftSpin(torque) });
  }

  /** Adds to `constantForce`. */
  addConstantCentralForce(force: Vector3): void {
    this.constantForce = this.constantForce.add(force);
  }

  /** Adds to `constantForce`, and adds the torque of that force at an offset from the centre of mass. */
  addConstantForce(force: Vector3, position = Vector3.ZERO): void {
    this.addConstantCentralForce(force);
    this.addConstantTorque(position.cross(force));
  }

  /** Adds to `constantTorque`. */
  addConstantTorque(torque: Vector3): void {
    this.constantTorque = this.constantTorque.add(torque);
  }

  /** Replaces the part of `linearVelocity` that is along a vector with that vector, as for a jump. */
  setAxisVelocity(axisVelocity: Vector3): void {
    const axis = axisVelocity.normalized();
    this.linearVelocity = this.linearVelocity.sub(axis.mul(axis.dot(this.linearVelocity))).add(axisVelocity);
  }

  /** The bodies that it touched at the last step. Throws without `contactMonitor`. */
  getCollidingBodies(): Node3D[] {
    if (!this.contactMonitor)
      throw new Error(`"${this.name}" does not track contacts. Turn contactMonitor on.`);
    return touchingOf<PhysicsBody3D>(this, "PhysicsBody3D");
  }

  /** At how many points it touched others at the last step, up to `maxContactsReported`. */
  getContactCount(): int {
    return this[RELATIONS].contactCount;
  }
}
