import type { float, int, StringName } from "../variant/variant-type";
import { emit } from "./connections";
import { engineClass } from "./declare";
import { Engine } from "./engine";
import { GodotObject, RefCounted } from "./godot-object";
import { Node } from "./node";
import * as lifecycle from "./node-lifecycle";
import { PROCESSING } from "./node-lifecycle";
import { subtreeOf } from "./node-state";
import { guarded } from "./owner";
import { Processing } from "./processing";
import { Signal } from "./signal";
import { Tween } from "./tween/tween";
import { codeOwnerOf } from "./user-code";

/** Counts down once. `SceneTree.createTimer` makes one. */
@engineClass({ abstract: true })
export class SceneTreeTimer extends RefCounted {
  /** The seconds that remain. */
  timeLeft: float = 0;

  /** Emitted when the time is up. */
  get timeout(): Signal {
    return new Signal(this, "timeout");
  }
}

/** Holds the nodes that are live, and gives them their frames. */
@engineClass({ abstract: true })
export class SceneTree extends GodotObject {
  /** The node at the top, named `root`. */
  readonly root: Node;
  /** In the editor, the root of the scene that is being edited. */
  editedSceneRoot: Node | null = null;
  readonly [PROCESSING]: Processing = new Processing(this);
  #paused = false;

  constructor(root = new Node()) {
    super();
    this.root = root;
    root.name = "root";
    lifecycle.enterTree(root, this);
    lifecycle.becomeReady(root);
  }

  /** Stops physics, and the nodes whose `processMode` lets them be paused. */
  get paused(): boolean {
    return this.#paused;
  }

  set paused(value: boolean) {
    if (Engine.isEditorHint())
      throw new Error("The editor's tree cannot be paused. Guard this with Engine.isEditorHint().");
    lifecycle.changingPause(this.root, () => (this.#paused = value));
  }

  /** Emitted at each physics step, before any `_physicsProcess`. */
  get physicsFrame(): Signal {
    this[PROCESSING].requestFrame();
    return new Signal(this, "physics_frame");
  }

  /** Emitted when a node has entered the tree. */
  get nodeAdded(): Signal<[node: Node]> {
    return new Signal(this, "node_added");
  }

  /** Emitted when a node is leaving the tree. */
  get nodeRemoved(): Signal<[node: Node]> {
    return new Signal(this, "node_removed");
  }

  /** Emitted at each frame, before any `_process`. */
  get processFrame(): Signal {
    // An idle editor runs no frames, and whoever takes this handle is about to wait for one.
    this[PROCESSING].requestFrame();
    return new Signal(this, "process_frame");
  }

  /** A timer whose `timeout` is emitted once, after so many seconds. With `processAlways`, it runs while the tree is paused. */
  createTimer(
    seconds: float,
    processAlways = true,
    processInPhysics = false,
    ignoreTimeScale = false,
  ): SceneTreeTimer {
    const timer = new SceneTreeTimer();
    timer.timeLeft = seconds;
    this[PROCESSING].addTicker({
      tick: (delta, isPhysics) => {
        if (isPhysics !== processInPhysics || (this.#paused && !processAlways)) return true;
        timer.timeLeft = Math.max(
          0,
          timer.timeLeft - (ignoreTimeScale ? this[PROCESSING].clockDelta : delta),
        );
        if (timer.timeLeft > 0) return true;
        emit(timer, "timeout");
        return false;
      },
    });
    return timer;
  }

  /** A tween that is bound to no node. It starts at the end of this frame, so add its steps at once. */
  createTween(): Tween {
    return new Tween(this);
  }

  /** The nodes of a group, in tree order. */
  getNodesInGroup<Kind extends Node = Node>(group: StringName): Kind[] {
    return subtreeOf(this.root).filter((node) => node.isInGroup(group)) as Kind[];
  }

  /** The first node of a group, or null. */
  getFirstNodeInGroup<Kind extends Node = Node>(group: StringName): Kind | null {
    return this.getNodesInGroup<Kind>(group)[0] ?? null;
  }

  /** Whether any node is in a group. */
  hasGroup(group: StringName): boolean {
    return this.getNodesInGroup(group).length > 0;
  }

  /** Calls a method on each node of a group that has it. */
  callGroup(group: StringName, method: string, ...args: unknown[]): void {
    for (const node of this.getNodesInGroup(group)) {
      if (node.hasMethod(method)) guarded(codeOwnerOf(node), () => node.call(method, ...args));
    }
  }

  /** Sets a property on each node of a group. */
  setGroup(group: StringName, property: string, value: unknown): void {
    for (const node of this.getNodesInGroup(group)) node.set(property, value);
  }

  /** How many nodes the tree holds. */
  getNodeCount(): int {
    return subtreeOf(this.root).length;
  }
}
