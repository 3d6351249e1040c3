import type * as Rapier from "@dimforge/rapier3d-compat";
import type { GodotObject } from "../../core/godot-object";
import { pushError } from "../../core/log";
import { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import type * as scene from "../../scene/physics";
import { assign, globalOf, lift, liftSpin, liftTransform } from "../../scene/physics/lifting";
import { type Collidable, type Push, RELATIONS } from "../../scene/physics/space";
import { Basis, Quaternion, Transform3D, Vector3 } from "../../variant";
import { type Dimension, type Figure, vectorOf } from "./dimension";
import { Part } from "./part";

type Rigid = scene.RigidBody2D | scene.RigidBody3D;
type Static = scene.StaticBody2D | scene.StaticBody3D;
type Shaped = scene.CollisionShape2D | scene.CollisionShape3D;

/** What the bodies of one space have in common. */
export interface Surroundings {
  readonly dimension: Dimension;
  readonly world: Rapier.World;
  readonly linearDamp: number;
  readonly angularDamp: number;
}

const [REMOVE, MAKE_STATIC] = [0, 1];

/** Rapier's twin of a body or an area. It is built anew when its shapes or its kind change. */
export class SimulatedBody {
  readonly node: Collidable;
  readonly dimension: Dimension;
  readonly isArea: boolean;
  /** The node, if it is a rigid body. */
  readonly rigid: Rigid | undefined;
  kind: "absent" | "fixed" | "kinematic" | "dynamic" = "absent";
  parts: Part[] = [];
  /** Its global transform without scale. */
  pose = Transform3D.IDENTITY;
  /** The forces of the next step. */
  forces: Push[] = [];
  readonly #around: Surroundings;
  /** The rest of its global transform, which is built into its shapes. */
  #stretch = Basis.IDENTITY;
  #twin: Rapier.RigidBody | undefined;
  /** For a kinematic body, its pose at the last step. */
  #before: Transform3D | undefined;
  #isForced = false;

  constructor(node: Collidable, around: Surroundings) {
    this.node = node;
    this.#around = around;
    this.dimension = around.dimension;
    this.isArea = this.#is("Area");
    this.rigid = this.#is("RigidBody") ? (node as Rigid) : undefined;
  }

  /** Whether this body is stopped by another. */
  heeds({ node, isArea }: SimulatedBody): boolean {
    const own = this.node;
    if (isArea || own === node || !(own.collisionMask & node.collisionLayer)) return false;
    return !own[RELATIONS].exceptions.has(node) && !node[RELATIONS].exceptions.has(own);
  }

  /** Builds its twin from the node as it is now. Returns what else, but for its ancestors, that depends on. */
  build(): GodotObject[] {
    const [{ rapier }, { world }] = [this.dimension, this.#around];
    const { node, rigid } = this;
    const global = globalOf(node);
    const before = this.#before;
    this.destroy();
    if (!isUsable(global) || (this.kind = this.#kindNow()) === "absent") return [];
    this.pose = this.poseOf(global);
    this.#stretch = this.pose.basis.transposed().mul(global.basis);
    if (this.kind === "kinematic") this.#before = before ?? this.pose;
    const { RigidBodyDesc } = rapier;
    const type = this.kind === "kinematic" ? "kinematicPositionBased" : this.kind;
    const description = RigidBodyDesc[type]()
      .setCanSleep(rigid?.canSleep ?? true)
      .setCcdEnabled(!!rigid?.continuousCd);
    this.#twin = world.createRigidBody(description);
    this.#teleport(this.pose);
    const material = (node as Static).physicsMaterialOverride;
    const shaped = childrenOf(node).filter(
      (it) => this.#is("CollisionShape", it) || this.#is("CollisionPolygon", it),
    ) as Shaped[];
    for (const child of shaped) {
      const transform = new Transform3D(this.#stretch).mul(liftTransform(child.transform));
      if (child.disabled || !isUsable(transform)) continue;
      for (const figure of this.dimension.figuresOf(child, transform)) this.#addPart(child, figure, material);
    }
    if (this.kind === "dynamic") {
      this.#weigh(rigid!);
      this.#lock(rigid!);
      this.tune();
    }
    return [material, ...shaped, ...shaped.map((child) => child.shape)].filter((source) => !!source);
  }

  destroy(): void {
    if (this.#twin) this.#around.world.removeRigidBody(this.#twin);
    this.#twin = this.#before = undefined;
    this.kind = "absent";
    this.parts = [];
  }

  poseOf({ basis, origin }: Transform3D): Transform3D {
    return new Transform3D(this.dimension.turnOf(basis), origin);
  }

  /** Puts it where the node is. Returns false if that takes new shapes. */
  follow(): boolean {
    const global = globalOf(this.node);
    if (!this.#twin || !isUsable(global)) return false;
    const pose = this.poseOf(global);
    if (!pose.basis.transposed().mul(global.basis).isEqualApprox(this.#stretch)) return false;
    this.#teleport((this.pose = pose));
    return true;
  }

  /** Takes up a rigid body's velocities, damping and sleep. */
  tune(): void {
    if (this.kind !== "dynamic") return;
    const [twin, rigid, { linearDamp, angularDamp }] = [this.#twin!, this.rigid!, this.#around];
    twin.setGravityScale(rigid.gravityScale, false);
    twin.setLinearDamping(rigid.linearDamp + (rigid.linearDampMode ? 0 : linearDamp));
    twin.setAngularDamping(rigid.angularDamp + (rigid.angularDampMode ? 0 : angularDamp));
    twin.setLinvel(this.#finite(lift(rigid.linearVelocity)), false);
    twin.setAngvel(this.dimension.toSpin(this.#finite(liftSpin(rigid.angularVelocity))), false);
    if (rigid.sleeping) twin.sleep();
    else twin.wakeUp();
  }

  applyImpulse(push: Push): void {
    if (this.kind !== "dynamic") return;
    const [linear, angular] = this.#resolve(push);
    this.#twin!.applyImpulse(linear, true);
    this.#twin!.applyTorqueImpulse(angular, true);
    this.#readVelocities();
  }

  /** How fast its surface moves at a point. */
  velocityAt(point: Vector3): Vector3 {
    return this.#twin && this.kind !== "fixed" ? vectorOf(this.#twin.velocityAtPoint(point)) : Vector3.ZERO;
  }

  beforeStep(delta: number): void {
    if (this.kind === "kinematic") this.#aim(delta);
    else if (this.kind === "dynamic") this.#force();
    this.forces = [];
  }

  /** Writes what the step did to the node. */
  afterStep(): void {
    const twin = this.#twin!;
    if (this.kind === "kinematic" && this.#isConveyor) this.#teleport(this.pose);
    if (this.kind !== "dynamic" || (this.rigid!.sleeping && twin.isSleeping())) return;
    const [turn, origin] = [this.dimension.fromRotation(twin.rotation()), vectorOf(twin.translation())];
    this.pose = new Transform3D(turn, origin);
    this.dimension.place(this.node, new Transform3D(turn.mul(this.#stretch), origin));
    this.#readVelocities();
    this.rigid!.sleeping = twin.isSleeping();
  }

  get #isConveyor(): boolean {
    const { constantLinearVelocity: linear, constantAngularVelocity: angular } = this.node as Static;
    return !!linear && (linear.length() > 0 || liftSpin(angular).length() > 0);
  }

  #is(className: string, node: Node = this.node): boolean {
    return node.isClass(className + this.dimension.name);
  }

  #kindNow(): SimulatedBody["kind"] {
    let decider: Node | null = this.node;
    while (decider && !decider.processMode) decider = decider[NODE].parent;
    const mode = decider?.processMode === Node.PROCESS_MODE_DISABLED && (this.node as Static).disableMode;
    if (mode === REMOVE) return "absent";
    if (mode === MAKE_STATIC) return "fixed";
    if (this.rigid) return !this.rigid.freeze ? "dynamic" : this.rigid.freezeMode ? "kinematic" : "fixed";
    return this.#is("CharacterBody") || this.#is("AnimatableBody") || this.#isConveyor
      ? "kinematic"
      : "fixed";
  }

  #addPart(node: Shaped, figure: Figure, material: scene.PhysicsMaterial | null | undefined): void {
    const { ColliderDesc, CoefficientCombineRule: Rule, ActiveHooks } = this.dimension.rapier;
    const { friction = 1, bounce = 0, rough = false, absorbent = false } = material ?? {};
    // Godot adds two bounces, up to 1. The mean of their doubles is that sum, but it has no upper limit.
    const isAdded = absorbent || bounce <= 0.5;
    const description = new ColliderDesc(figure.shape)
      .setRotation(this.dimension.toRotation(figure.place.basis))
      .setFriction(friction)
      .setFrictionCombineRule(rough ? Rule.Max : Rule.Min)
      .setRestitution(isAdded ? bounce * (absorbent ? -2 : 2) : Math.min(bounce, 1))
      .setRestitutionCombineRule(isAdded ? Rule.Average : Rule.Max)
      .setDensity(figure.box ? 1 : 0)
      .setActiveHooks(ActiveHooks.FILTER_CONTACT_PAIRS);
    description.translation = figure.place.origin;
    if (this.isArea) description.setSensor(true).setCollisionGroups(0);
    try {
      this.parts.push(
        new Part(this, node, figure, this.#around.world.createCollider(description, this.#twin)),
      );
    } catch {
      pushError(`The shape of ${node.getPath()} has no thickness, so nothing collides with it.`);
    }
  }

  /** Rapier works out the centre and the inertia at a density of 1, and they are then scaled to the body's mass. */
  #weigh({ mass, centerOfMass, centerOfMassMode, inertia }: Rigid): void {
    const twin = this.#twin!;
    twin.recomputeMassPropertiesFromColliders();
    const [given, bulk] = [liftSpin(inertia), twin.mass()];
    const natural = this.dimension.fromSpin(twin.principalInertia()).mul(bulk ? mass / bulk : 0);
    const moments = new Vector3(given.x || natural.x, given.y || natural.y, given.z || natural.z);
    const centre = centerOfMassMode ? this.#stretch.mul(lift(centerOfMass)) : twin.localCom();
    this.dimension.setMass(twin, mass, centre, moments, given.isZeroApprox());
    for (const { collider } of this.parts) collider.setDensity(0);
    twin.recomputeMassPropertiesFromColliders();
  }

  #lock(rigid: Rigid): void {
    const twin = this.#twin!;
    if ("axisLockLinearX" in rigid) {
      twin.setEnabledTranslations(
        !rigid.axisLockLinearX,
        !rigid.axisLockLinearY,
        !rigid.axisLockLinearZ,
        false,
      );
      twin.setEnabledRotations(
        !rigid.axisLockAngularX,
        !rigid.axisLockAngularY,
        !rigid.axisLockAngularZ,
        false,
      );
    }
    if (rigid.lockRotation) twin.lockRotations(true, false);
    twin.recomputeMassPropertiesFromColliders();
  }

  #teleport({ origin, basis }: Transform3D): void {
    this.#twin!.setTranslation(origin, true);
    this.#twin!.setRotation(this.dimension.toRotation(basis), true);
  }

  /** Queries have seen it at its new place all along. The step takes it there from the old one, so that it pushes. */
  #aim(delta: number): void {
    const isConveyor = this.#isConveyor;
    if (this.#before === this.pose && !isConveyor) return;
    let { origin, basis } = this.pose;
    if (isConveyor) {
      const { constantLinearVelocity, constantAngularVelocity } = this.node as Static;
      const spin = liftSpin(constantAngularVelocity);
      origin = origin.add(lift(constantLinearVelocity).mul(delta));
      if (spin.length())
        basis = new Basis(new Quaternion(spin.normalized(), spin.length() * delta)).mul(basis);
    }
    this.#teleport(this.#before!);
    this.#twin!.setNextKinematicTranslation(origin);
    this.#twin!.setNextKinematicRotation(this.dimension.toRotation(basis));
    this.#before = this.pose;
  }

  #force(): void {
    const twin = this.#twin!;
    const [linear, angular] = [lift(this.rigid!.constantForce), liftSpin(this.rigid!.constantTorque)];
    if (linear.length() || angular.length()) this.forces.push({ linear, angular });
    if (this.#isForced) {
      twin.resetForces(false);
      twin.resetTorques(false);
    }
    this.#isForced = this.forces.length > 0;
    for (const [force, torque] of this.forces.map((push) => this.#resolve(push))) {
      twin.addForce(force, true);
      twin.addTorque(torque, true);
    }
  }

  /** A push as a linear and an angular one at the centre of mass. */
  #resolve({ linear = Vector3.ZERO, angular = Vector3.ZERO, offset }: Push): [Vector3, Rapier.Vector] {
    const arm = offset?.sub(this.pose.basis.mul(vectorOf(this.#twin!.localCom())));
    const torque = arm ? angular.add(arm.cross(linear)) : angular;
    return [this.#finite(linear), this.dimension.toSpin(this.#finite(torque))];
  }

  /** One NaN would spread to all that the body touches. */
  #finite(vector: Vector3): Vector3 {
    if (vector.isFinite()) return vector;
    pushError(`${this.node.getPath()} was given a velocity or force that is not finite. It counts as zero.`);
    return Vector3.ZERO;
  }

  #readVelocities(): void {
    const [twin, rigid] = [this.#twin!, this.rigid!];
    const spin = this.dimension.fromSpin(twin.angvel());
    assign(rigid, "linearVelocity", vectorOf(twin.linvel()));
    rigid.angularVelocity = this.dimension.name === "2D" ? spin.z : spin;
  }
}

function isUsable(transform: Transform3D): boolean {
  return transform.isFinite() && Math.abs(transform.basis.determinant()) > 1e-12;
}
