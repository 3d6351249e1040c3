import type { float } from "../variant/variant-type";
import { derive } from "./changes";
import { connectionsOf, emit } from "./connections";
import { flushDeferred } from "./deferred";
import { Engine, FRAME_COUNTS } from "./engine";
import { callForFrame, isPaused } from "./frame-callbacks";
import { Listeners } from "./listeners";
import type { Node } from "./node";
import * as lifecycle from "./node-lifecycle";
import { childrenOf, NODE } from "./node-state";
import type { SceneTree } from "./scene-tree";

/** A frame that is late makes up at most this many physics steps, so that a slow game slows down and does not stall. */
const MAX_PHYSICS_STEPS = 8;

/** Something besides a node that wants frames, such as a timer or a tween. It heeds `tree.paused` itself. */
export interface Ticker {
  /** Called after the nodes of each frame and of each physics step. Returns false once it has ended. */
  tick(delta: float, isPhysics: boolean): boolean;
}

/** Runs a tree's frames. Whoever hosts the tree calls `step` for as long as it `isBusy`. */
export class Processing {
  /** Notified when something starts to want frames. */
  readonly woken = new Listeners();
  /** Notified after the nodes of each physics step, unless the tree is paused. The physics back end moves its world here. */
  readonly physicsStepped = new Listeners<[delta: float]>();
  /** The nodes that have an input callback on. */
  readonly inputNodes = new Set<Node>();
  /** The seconds between the last two frames. */
  delta = 0;
  /** The seconds of the present frame or physics step, whatever `Engine.timeScale` is. */
  clockDelta = 0;
  readonly #tree: SceneTree;
  readonly #nodes = new Set<Node>();
  readonly #tickers = new Set<Ticker>();
  /** The nodes in the order of their turns, until one comes, goes or moves. */
  #ordered: Node[] | undefined;
  #physicsDebt = 0;
  #frameWanted = false;

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  get isBusy(): boolean {
    return this.#nodes.size > 0 || this.#tickers.size > 0 || this.#frameWanted;
  }

  set(node: Node, wantsFrames: boolean): void {
    if (wantsFrames === this.#nodes.has(node)) return;
    this.#nodes[wantsFrames ? "add" : "delete"](node);
    this.reorder();
    if (wantsFrames) this.woken.notify();
  }

  /** Has the order of turns worked out anew. */
  reorder(): void {
    this.#ordered = undefined;
  }

  addTicker(ticker: Ticker): void {
    this.#tickers.add(ticker);
    this.woken.notify();
  }

  requestFrame(): void {
    this.#frameWanted = true;
    this.woken.notify();
  }

  /** Runs one frame, `seconds` of the clock after the last. What it changes is derived: a tool script that turns a node makes no undo step. */
  step(seconds: float): void {
    const tick = 1 / Engine.physicsTicksPerSecond;
    derive(() => {
      this.#physicsDebt = Math.min(this.#physicsDebt + seconds, tick * MAX_PHYSICS_STEPS);
      // The slack keeps frames that come at the physics rate from getting two steps and none by turns.
      for (; this.#physicsDebt >= tick * 0.9; this.#physicsDebt -= tick)
        this.#physicsStep((this.clockDelta = tick) * Engine.timeScale);
      this.#frame((this.delta = (this.clockDelta = seconds) * Engine.timeScale));
    });
  }

  #physicsStep(delta: float): void {
    FRAME_COUNTS.isInPhysics = true;
    FRAME_COUNTS.physics++;
    emit(this.#tree, "physics_frame");
    this.#each((node) => {
      if (node[NODE].internalPhysicsProcess) node.notification(lifecycle.INTERNAL_PHYSICS_PROCESS);
      if (!lifecycle.wantsPhysicsProcess(node)) return;
      callForFrame(node, "_physicsProcess", delta);
      node.notification(lifecycle.PHYSICS_PROCESS);
    });
    this.#tick(delta, true);
    if (!this.#tree.paused) this.physicsStepped.notify(delta);
    flushDeferred();
    FRAME_COUNTS.isInPhysics = false;
  }

  #frame(delta: float): void {
    FRAME_COUNTS.process++;
    emit(this.#tree, "process_frame");
    this.#frameWanted = ["process_frame", "physics_frame"].some(
      (name) => connectionsOf(this.#tree, name).length,
    );
    this.#each((node) => {
      if (node[NODE].internalProcess) node.notification(lifecycle.INTERNAL_PROCESS);
      if (!lifecycle.wantsProcess(node)) return;
      callForFrame(node, "_process", delta);
      node.notification(lifecycle.PROCESS);
    });
    this.#tick(delta, false);
    for (const node of this.#nodes) {
      if (!isPaused(node) || node[NODE].internalProcess || node[NODE].internalPhysicsProcess) continue;
      this.set(node, false);
      node.updateConfigurationWarnings();
    }
  }

  #each(action: (node: Node) => void): void {
    for (const node of (this.#ordered ??= this.#inOrder()))
      if (this.#nodes.has(node) && node.canProcess()) action(node);
    flushDeferred();
  }

  #tick(delta: float, isPhysics: boolean): void {
    for (const ticker of [...this.#tickers]) if (!ticker.tick(delta, isPhysics)) this.#tickers.delete(ticker);
    flushDeferred();
  }

  /** Walks only the branches that hold such a node. */
  #inOrder(): Node[] {
    const onTheWay = new Set<Node>();
    for (const node of this.#nodes)
      for (let at: Node | null = node; at && !onTheWay.has(at); at = at[NODE].parent) onTheWay.add(at);
    const ordered: Node[] = [];
    const visit = (node: Node): void => {
      if (this.#nodes.has(node)) ordered.push(node);
      for (const child of childrenOf(node)) if (onTheWay.has(child)) visit(child);
    };
    visit(this.#tree.root);
    return ordered.sort((a, b) => a.processPriority - b.processPriority);
  }
}
