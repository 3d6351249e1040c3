import type { float, int, StringName } from "../variant/variant-type";
import { derive } from "./changes";
import { connectionsOf, emit } from "./connections";
import { engineClass } from "./declare";
import { flushDeferred } from "./deferred";
import { callForFrame, isPaused } from "./frame-callbacks";
import { GodotObject, RefCounted } from "./godot-object";
import { Listeners } from "./listeners";
import { Node } from "./node";
import * as lifecycle from "./node-lifecycle";
import { PROCESSING } from "./node-lifecycle";
import { compareTreeOrder, NODE, subtreeOf } from "./node-state";
import { guarded } from "./owner";
import { Signal } from "./signal";
import { codeOwnerOf } from "./user-code";

const PHYSICS_STEP = 1 / 60;
const MAX_PHYSICS_STEPS = 8;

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

/** Runs a tree's frames. Whoever hosts the tree calls `step` for as long as it `isBusy`. */
export class Processing {
  /** Notified when something starts to want frames. */
  readonly woken = new Listeners();
  /** The seconds between the last two frames. */
  delta = 0;
  readonly #tree: SceneTree;
  readonly #nodes = new Set<Node>();
  readonly #timers = new Set<SceneTreeTimer>();
  #physicsDebt = 0;
  #frameWanted = false;

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  get isBusy(): boolean {
    return this.#nodes.size > 0 || this.#timers.size > 0 || this.#frameWanted;
  }

  set(node: Node, wantsFrames: boolean): void {
    if (!wantsFrames) return void this.#nodes.delete(node);
    this.#nodes.add(node);
    this.woken.notify();
  }

  addTimer(timer: SceneTreeTimer): void {
    this.#timers.add(timer);
    this.woken.notify();
  }

  requestFrame(): void {
    this.#frameWanted = true;
    this.woken.notify();
  }

  /** Runs one frame. What it changes is derived: a tool script that turns a node makes no undo step. */
  step(delta: float): void {
    this.delta = delta;
    const nodes = [...this.#nodes].sort(
      (a, b) => a.processPriority - b.processPriority || compareTreeOrder(a, b),
    );
    const each = (action: (node: Node) => void): void => {
      for (const node of nodes) if (this.#nodes.has(node)) action(node);
      flushDeferred();
    };
    derive(() => {
      this.#physicsDebt = Math.min(this.#physicsDebt + delta, PHYSICS_STEP * MAX_PHYSICS_STEPS);
      for (; this.#physicsDebt >= PHYSICS_STEP; this.#physicsDebt -= PHYSICS_STEP) {
        each((node) => {
          if (!lifecycle.wantsPhysicsProcess(node)) return;
          callForFrame(node, "_physicsProcess", PHYSICS_STEP);
          node.notification(lifecycle.PHYSICS_PROCESS);
        });
      }
      emit(this.#tree, "process_frame");
      this.#frameWanted = connectionsOf(this.#tree, "process_frame").length > 0;
      each((node) => {
        if (node[NODE].internalProcess) node.notification(lifecycle.INTERNAL_PROCESS);
        if (!lifecycle.wantsProcess(node)) return;
        callForFrame(node, "_process", delta);
        node.notification(lifecycle.PROCESS);
      });
      for (const node of nodes.filter((it) => isPaused(it) && !it[NODE].internalProcess)) {
        this.set(node, false);
        node.updateConfigurationWarnings();
      }
      for (const timer of [...this.#timers]) {
        timer.timeLeft = Math.max(0, timer.timeLeft - delta);
        if (timer.timeLeft === 0 && this.#timers.delete(timer)) emit(timer, "timeout");
      }
    });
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

  constructor(root = new Node()) {
    super();
    this.root = root;
    root.name = "root";
    lifecycle.enterTree(root, this);
    lifecycle.becomeReady(root);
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

  /** A timer whose `timeout` is emitted once, after so many seconds. */
  createTimer(seconds: float): SceneTreeTimer {
    const timer = new SceneTreeTimer();
    timer.timeLeft = seconds;
    this[PROCESSING].addTimer(timer);
    return timer;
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
