import type * as Rapier from "@dimforge/rapier3d-compat";
import { type Change, onChange } from "../../core/changes";
import { emit } from "../../core/connections";
import type { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { PROCESSING } from "../../core/node-lifecycle";
import { NODE, subtreeOf } from "../../core/node-state";
import type { SceneTree } from "../../core/scene-tree";
import { lift } from "../../scene/physics/lifting";
import type {
  Collidable,
  Hit,
  Motion,
  MotionOptions,
  Push,
  RayFilter,
  Space,
} from "../../scene/physics/space";
import { RELATIONS, SPACES } from "../../scene/physics/space";
import { type AABB, type Transform3D, Vector2, Vector3 } from "../../variant";
import type { Dimension, Settings } from "./dimension";
import type { Part } from "./part";
import { startPicking } from "./picking";
import { nearestHit } from "./ray-query";
import { SimulatedBody } from "./simulated-body";
import { sweep } from "./sweep";
import { contactsOf, overlapsOf, setTouching } from "./touches";

/** What a body is behind its node in, as flags. */
const [PLACE, TUNING, BUILD] = [1, 2, 4];
const PLACING = new Set(["transform", "position", "rotation", "scale", "skew", "top_level"]);
const WAKING = /^((linear|angular)_(velocity|damp|damp_mode)|gravity_scale)$/;
const BUILDING =
  /^(collision_(layer|mask)|disable_mode|physics_material_override|constant_\w+_velocity|mass|center_of_mass(_mode)?|inertia|can_sleep|lock_rotation|axis_lock_\w+|freeze(_mode)?|continuous_cd)$/;

/** Keeps a Rapier world in step with the bodies and areas of a tree. Changes to nodes are taken up when next needed. */
export class RapierSpace implements Space {
  readonly dimension: Dimension;
  readonly world: Rapier.World;
  readonly gravity: Vector3;
  readonly linearDamp: number;
  readonly angularDamp: number;
  readonly #tree: SceneTree;
  /** Rapier calls its hooks only in a step that is given a queue. */
  readonly #events: Rapier.EventQueue;
  readonly #stops: Dispose[];
  readonly #bodies = new Map<GodotObject, SimulatedBody>();
  /** The areas and rigid bodies. */
  readonly #monitors = new Set<SimulatedBody>();
  /** By the handles of their colliders. */
  readonly #parts = new Map<number, Part>();
  /** The bodies that depend on an ancestor, a shape or a material, and the other way around. */
  readonly #dependents = new Map<GodotObject, Set<SimulatedBody>>();
  readonly #sources = new Map<SimulatedBody, GodotObject[]>();
  readonly #stale = new Map<SimulatedBody, number>();
  /** Rapier's index of boxes learns of changes only in a step, so queries check these bodies one by one. */
  readonly #unindexed = new Set<SimulatedBody>();
  /** For each one-way part, the parts of rigid bodies that it holds in this step. */
  readonly #held = new Map<Part, Set<Part>>();
  /** The body whose node is being written to. */
  #writing: SimulatedBody | undefined;
  #isDisposed = false;

  constructor(dimension: Dimension, tree: SceneTree, settings: Settings) {
    const setting = (name: string): unknown =>
      settings.get(`physics/${dimension.name.toLowerCase()}/default_${name}`);
    const numberOr = (value: unknown, usual: number): number =>
      Number.isFinite(value) ? Number(value) : usual;
    const down = setting("gravity_vector");
    const direction = down instanceof Vector2 || down instanceof Vector3 ? lift(down) : dimension.down;
    this.gravity = direction.mul(numberOr(setting("gravity"), dimension.gravity));
    this.linearDamp = numberOr(setting("linear_damp"), 0.1);
    this.angularDamp = numberOr(setting("angular_damp"), dimension.angularDamp);
    this.dimension = dimension;
    this.#tree = tree;
    this.world = new dimension.rapier.World(this.gravity);
    this.world.lengthUnit = dimension.unit;
    this.#events = new dimension.rapier.EventQueue(true);
    this.#stops = [
      onChange((change) => this.#hear(change)),
      tree[PROCESSING].physicsStepped.add((delta) => this.#step(delta)),
      startPicking(tree, this, () => [...this.#bodies.values()]),
    ];
    SPACES[dimension.name].set(tree, this);
    for (const node of subtreeOf(tree.root)) this.#enter(node);
  }

  readonly dispose = (): void => {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    for (const stop of this.#stops) stop();
    SPACES[this.dimension.name].delete(this.#tree);
    this.#events.free();
    this.world.free();
  };

  castRay(from: Vector3, to: Vector3, filter: RayFilter, excluded: readonly (Node | null)[]): Hit | null {
    if (!from.isFinite() || !to.isFinite()) throw new RangeError(`A ray cannot go from ${from} to ${to}.`);
    if (from.equals(to)) return null;
    this.#catchUp();
    const parts = new Set([...this.#unindexed].flatMap((body) => body.parts));
    this.world.intersectionsWithRay(new this.dimension.rapier.Ray(from, to.sub(from)), 1, true, (hit) => {
      const part = this.#parts.get(hit.collider?.handle);
      if (part) parts.add(part);
      return true;
    });
    return nearestHit(parts, from, to, filter, excluded);
  }

  testMotion(node: Collidable, from: Transform3D, motion: Vector3, options: MotionOptions): Motion {
    this.#catchUp();
    const body = this.#bodies.get(node)!;
    return sweep(body, body.poseOf(from), motion, options, this.#partsIn);
  }

  applyImpulse(node: Collidable, push: Push): void {
    this.#wake(node);
    this.#catchUp();
    this.#writing = this.#bodies.get(node)!;
    this.#writing.applyImpulse(push);
    this.#writing = undefined;
  }

  applyForce(node: Collidable, push: Push): void {
    this.#bodies.get(node)!.forces.push(push);
  }

  refresh(node: Collidable): void {
    this.#mark(this.#bodies.get(node)!, BUILD);
  }

  #hear(change: Change): void {
    const { object } = change;
    if (change.kind === "entered") return this.#enter(change.object);
    const body = this.#bodies.get(object);
    if (change.kind === "exited" && body) return this.#exit(body);
    if (
      change.kind === "childRemoved" &&
      body &&
      this.#dependents.has(change.child) &&
      !this.#bodies.has(change.child)
    )
      return this.#mark(body, BUILD);
    if (change.kind !== "property") return;
    const { name } = change;
    if (body && body !== this.#writing) {
      if (BUILDING.test(name)) this.#mark(body, BUILD);
      else if (body.rigid && (name === "sleeping" || WAKING.test(name))) this.#mark(body, TUNING);
      if (BUILDING.test(name) || WAKING.test(name) || PLACING.has(name)) this.#wake(body.node);
    }
    const dependents = this.#dependents.get(object);
    if (!dependents) return;
    const isAbove = NODE in object && !this.#isShape(object as Node);
    const need = !isAbove || name === "process_mode" ? BUILD : PLACING.has(name) ? PLACE : 0;
    if (need)
      for (const dependent of dependents) if (dependent !== this.#writing) this.#mark(dependent, need);
  }

  #isShape(node: Node): boolean {
    return (
      node.isClass(`CollisionShape${this.dimension.name}`) ||
      node.isClass(`CollisionPolygon${this.dimension.name}`)
    );
  }

  #wake(node: Collidable): void {
    const rigid = this.#bodies.get(node)?.rigid;
    if (rigid) rigid.sleeping = false;
  }

  #mark(body: SimulatedBody, need: number): void {
    this.#stale.set(body, (this.#stale.get(body) ?? 0) | need);
  }

  #enter(node: Node): void {
    const { tree, parent } = node[NODE];
    if (tree !== this.#tree) return;
    const above = this.#bodies.get(parent!);
    if (above && this.#isShape(node)) this.#mark(above, BUILD);
    if (!node.isClass(`CollisionObject${this.dimension.name}`)) return;
    const body = new SimulatedBody(node as Collidable, this);
    this.#bodies.set(node, body);
    if (body.isArea || body.rigid) this.#monitors.add(body);
    this.#mark(body, BUILD);
  }

  #exit(body: SimulatedBody): void {
    const { node } = body;
    this.#forget(body);
    body.destroy();
    this.#bodies.delete(node);
    for (const list of [this.#monitors, this.#stale, this.#unindexed]) list.delete(body);
    for (const other of [...node[RELATIONS].touching]) setTouching(node, other, false);
    for (const monitor of this.#monitors) setTouching(monitor.node, node, false);
  }

  #forget(body: SimulatedBody): void {
    for (const part of body.parts) {
      this.#parts.delete(part.collider.handle);
      this.#held.delete(part);
    }
    for (const source of this.#sources.get(body) ?? []) {
      const dependents = this.#dependents.get(source);
      if (dependents?.delete(body) && !dependents.size) this.#dependents.delete(source);
    }
    this.#sources.delete(body);
  }

  #build(body: SimulatedBody): void {
    this.#forget(body);
    const sources = body.build();
    for (let at: Node | null = body.node; at; at = at[NODE].parent) sources.push(at);
    this.#sources.set(body, sources);
    for (const source of sources)
      this.#dependents.set(source, (this.#dependents.get(source) ?? new Set()).add(body));
    for (const part of body.parts) {
      this.#parts.set(part.collider.handle, part);
      if (part.isOneWay) this.#held.set(part, new Set());
    }
  }

  #catchUp(): void {
    if (!this.#stale.size) return;
    for (const [body, need] of this.#stale) {
      if (need & BUILD || (need & PLACE && !body.follow())) this.#build(body);
      else if (need & TUNING) body.tune();
      if (need !== TUNING) this.#unindexed.add(body);
    }
    this.#stale.clear();
    this.world.propagateModifiedBodyPositionsToColliders();
  }

  readonly #partsIn = (box: AABB): Part[] => {
    const found: Part[] = [];
    this.world.collidersWithAabbIntersectingAabb(box.getCenter(), box.size.div(2), (collider) => {
      const part = this.#parts.get(collider?.handle);
      if (part && !this.#unindexed.has(part.body)) found.push(part);
      return true;
    });
    for (const body of this.#unindexed)
      for (const part of body.parts) if (meet(part.box, box)) found.push(part);
    return found;
  };

  /** Rapier's groups have 16 layers, and need each side to want the other. Godot's have 32, and one side is enough. */
  readonly #hooks: Rapier.PhysicsHooks = {
    filterIntersectionPair: () => false,
    filterContactPair: (first, second) => {
      const [a, b] = [this.#parts.get(first)!, this.#parts.get(second)!];
      const stops = (own: Part, other: Part): boolean =>
        own.body.kind === "dynamic" &&
        own.body.heeds(other.body) &&
        (this.#held.get(other)?.has(own) ?? true);
      return stops(a, b) || stops(b, a) ? this.dimension.rapier.SolverFlags.COMPUTE_IMPULSE : null;
    },
  };

  /** Hooks cannot query the world, so what each one-way shape holds is settled before the step. */
  #settleOneWays(delta: number): void {
    if (!this.#held.size) return;
    const { unit } = this.dimension;
    const pairs: [platform: Part, own: Part][] = [];
    for (const { kind, rigid, parts } of this.#monitors) {
      if (kind !== "dynamic") continue;
      const reach = rigid!.linearVelocity.length() * delta * 2 + unit / 10;
      for (const own of parts)
        for (const other of this.#partsIn(own.box.grow(reach))) {
          const gap = other.isOneWay && other.gapTo(own.posedAt(), reach);
          if (gap && other.holds(gap, this.#held.get(other)!.has(own) ? unit : 0)) pairs.push([other, own]);
        }
    }
    for (const held of this.#held.values()) held.clear();
    for (const [platform, own] of pairs) this.#held.get(platform)!.add(own);
  }

  #step(delta: number): void {
    this.#catchUp();
    if (!(delta > 0)) return;
    this.#settleOneWays(delta);
    const moving = [...this.#bodies.values()].filter(
      ({ kind }) => kind === "dynamic" || kind === "kinematic",
    );
    for (const body of moving) body.beforeStep(delta);
    for (const body of this.#monitors) body.forces = [];
    this.world.timestep = delta;
    this.world.step(this.#events, this.#hooks);
    this.#unindexed.clear();
    const roused: Node[] = [];
    for (const body of moving) {
      const wasAsleep = body.rigid?.sleeping;
      this.#writing = body;
      body.afterStep();
      if (body.rigid?.sleeping !== wasAsleep) roused.push(body.node);
      // A rigid body below another goes its own way.
      if (body.kind === "dynamic") this.#stale.delete(body);
    }
    this.#writing = undefined;
    this.world.propagateModifiedBodyPositionsToColliders();
    this.#catchUp();
    this.#report(roused);
  }

  /** All is found before any signal is emitted, since a handler may change the world. */
  #report(roused: Node[]): void {
    const findings = [...this.#monitors].map(
      (body) =>
        [
          body,
          body.isArea ? overlapsOf(body, this.#partsIn) : contactsOf(body, this.world, this.#parts),
        ] as const,
    );
    for (const node of roused) emit(node, "sleeping_state_changed");
    for (const [body, found] of findings) {
      for (const other of body.node[RELATIONS].touching)
        if (!found.has(other)) setTouching(body.node, other, false);
      for (const other of found)
        if (this.#monitors.has(body) && this.#bodies.has(other)) setTouching(body.node, other, true);
    }
  }
}

/** Unlike `AABB.intersects`, this holds for the flat boxes of 2D. */
function meet({ position: a, size: s }: AABB, { position: b, size: t }: AABB): boolean {
  return (
    a.x <= b.x + t.x &&
    b.x <= a.x + s.x &&
    a.y <= b.y + t.y &&
    b.y <= a.y + s.y &&
    a.z <= b.z + t.z &&
    b.z <= a.z + s.z
  );
}
