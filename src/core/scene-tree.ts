import type { float, int, StringName } from "../variant/variant-type";
import { emit } from "./connections";
import { engineClass } from "./declare";
import { defer } from "./deferred";
import { Engine } from "./engine";
import { OK } from "./error-codes";
import { GodotObject, isInstanceValid, RefCounted } from "./godot-object";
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

/** What a scene's file is loaded as. */
interface SceneSource {
  instantiate(): Node;
}

/** What a game's tree needs from whoever plays it. The editor's tree has none. */
export interface TreeRunner {
  loadScene(path: string): SceneSource;
  quit(exitCode: int): void;
}

/** The key of a tree's `TreeRunner`. */
export const RUNNER = Symbol("runner");

/** Holds the nodes that are live, and gives them their frames. */
@engineClass({ abstract: true })
export class SceneTree extends GodotObject {
  /** The node at the top, named `root`. */
  readonly root: Node;
  /** In the editor, the root of the scene that is being edited. */
  editedSceneRoot: Node | null = null;
  readonly [PROCESSING]: Processing = new Processing(this);
  [RUNNER]: TreeRunner | undefined;
  #paused = false;
  #currentScene: Node | null = null;
  #nextScene: Node | undefined;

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

  /** In a game, the root of the scene that is being played. It is a child of `root`, after the autoloads. */
  get currentScene(): Node | null {
    return isInstanceValid(this.#currentScene) ? this.#currentScene : null;
  }

  set currentScene(node: Node | null) {
    if (node && node.getParent() !== this.root) throw new Error("The current scene must be a child of root.");
    this.#currentScene = node;
  }

  /** Emitted when a new current scene is ready. */
  get sceneChanged(): Signal {
    return new Signal(this, "scene_changed");
  }

  /** Frees the current scene and plays a file's, once the running callbacks have ended. Throws if it does not load. */
  changeSceneToFile(path: string): int {
    return this.changeSceneToPacked(this.#runner.loadScene(path));
  }

  /** As `changeSceneToFile`, with a scene that is loaded. */
  changeSceneToPacked(scene: SceneSource): int {
    void this.#runner;
    const isWaiting = !!this.#nextScene;
    const next = scene.instantiate();
    this.#nextScene?.free();
    this.#nextScene = next;
    if (!isWaiting) defer(() => this.#swapScenes());
    return OK;
  }

  /** Plays the current scene's file from its start. */
  reloadCurrentScene(): int {
    const path = this.currentScene?.sceneFilePath;
    if (!path) throw new Error("There is no current scene that came from a file.");
    return this.changeSceneToFile(path);
  }

  /** Ends the game after this frame. */
  quit(exitCode: int = 0): void {
    this.#runner.quit(exitCode);
  }

  get #runner(): TreeRunner {
    if (!this[RUNNER])
      throw new Error("Only a running game can do this. Guard it with Engine.isEditorHint().");
    return this[RUNNER];
  }

  #swapScenes(): void {
    const next = this.#nextScene!;
    this.#nextScene = undefined;
    this.currentScene?.free();
    this.#currentScene = next;
    this.root.addChild(next);
    emit(this, "scene_changed");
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
