import { checkedEase, checkedTransition, easedWeight } from "../../variant/easing";
import { interpolate } from "../../variant/interpolate";
import type { float, int, NodePath } from "../../variant/variant-type";
import { type Callable, emit } from "../connections";
import { engineClass } from "../declare";
import { GodotObject, RefCounted } from "../godot-object";
import type { Dispose } from "../listeners";
import type { Node } from "../node";
import { PROCESSING } from "../node-lifecycle";
import { STATE } from "../object-state";
import { acquiringOwner, guarded } from "../owner";
import type { SceneTree } from "../scene-tree";
import { Signal } from "../signal";
import {
  ADVANCE,
  CallbackTweener,
  CURVE,
  CurvedTweener,
  IntervalTweener,
  MethodTweener,
  PropertyTweener,
  REWIND,
  sumOf,
  type Tweener,
} from "./tweeners";

/** Changes values over time, step after step. `createTween` makes one, and it starts by itself. */
@engineClass({ abstract: true })
export class Tween extends RefCounted {
  /** A process mode: it moves at each physics step. */
  static readonly TWEEN_PROCESS_PHYSICS = 0;
  /** A process mode: it moves at each frame. This is the default. */
  static readonly TWEEN_PROCESS_IDLE = 1;
  /** A pause mode: it moves when its node processes, or with no node unless the tree is paused. This is the default. */
  static readonly TWEEN_PAUSE_BOUND = 0;
  /** A pause mode: it stops while the tree is paused. */
  static readonly TWEEN_PAUSE_STOP = 1;
  /** A pause mode: it goes on while the tree is paused. */
  static readonly TWEEN_PAUSE_PROCESS = 2;
  /** A transition at an even speed. This is the default. */
  static readonly TRANS_LINEAR = 0;
  /** A transition along a sine. */
  static readonly TRANS_SINE = 1;
  /** A transition by the fifth power. */
  static readonly TRANS_QUINT = 2;
  /** A transition by the fourth power. */
  static readonly TRANS_QUART = 3;
  /** A transition by the square. */
  static readonly TRANS_QUAD = 4;
  /** An exponential transition. */
  static readonly TRANS_EXPO = 5;
  /** A transition that wobbles around its end. */
  static readonly TRANS_ELASTIC = 6;
  /** A transition by the cube. */
  static readonly TRANS_CUBIC = 7;
  /** A transition along a quarter of a circle. */
  static readonly TRANS_CIRC = 8;
  /** A transition that bounces off its end. */
  static readonly TRANS_BOUNCE = 9;
  /** A transition that overshoots its end once. */
  static readonly TRANS_BACK = 10;
  /** A transition that swings like a spring. */
  static readonly TRANS_SPRING = 11;
  /** Slow at the start. */
  static readonly EASE_IN = 0;
  /** Slow at the end. */
  static readonly EASE_OUT = 1;
  /** Slow at both ends. This is the default. */
  static readonly EASE_IN_OUT = 2;
  /** Slow in the middle. */
  static readonly EASE_OUT_IN = 3;

  readonly #tree: SceneTree;
  readonly #owner = acquiringOwner();
  readonly #curve = { transition: Tween.TRANS_LINEAR as int, ease: Tween.EASE_IN_OUT as int };
  readonly #forget: Dispose | undefined;
  /** The tweeners of each step, which run side by side. */
  #steps: Tweener[][] = [];
  /** The step that is running, or -1 before the first. */
  #at = -1;
  #node: Node | undefined;
  #state: "running" | "paused" | "finished" | "dead" = "running";
  #isParallel = false;
  #joinsNext = false;
  #loops = 1;
  #loopsDone = 0;
  #elapsed = 0;
  #speed = 1;
  #isInPhysics = false;
  #pauseMode: int = Tween.TWEEN_PAUSE_BOUND;
  #ignoresTimeScale = false;

  constructor(tree: SceneTree) {
    super();
    if (!tree) throw new Error("Make a Tween with createTween, on a node or on the tree.");
    this.#tree = tree;
    this.#forget = this.#owner?.hold(() => this.kill(), {
      kind: "named",
      nameIfLeft: () => (this.isRunning() ? "A running tween" : undefined),
    });
    tree[PROCESSING].addTicker({ tick: (delta, isPhysics) => this.#tick(delta, isPhysics) });
  }

  /** The value at a moment of a curve that starts at `initial` and changes by `delta`. */
  static interpolateValue<Value>(
    initial: Value,
    delta: Value,
    elapsed: float,
    duration: float,
    transition: int,
    ease: int,
  ): Value {
    const weight = easedWeight(
      duration > 0 ? elapsed / duration : 1,
      checkedTransition(transition),
      checkedEase(ease),
    );
    return interpolate(initial, sumOf(initial, delta) as Value, weight);
  }

  /** Emitted when the last step of the last loop is over. A tween that is killed never emits it. */
  get finished(): Signal {
    return new Signal(this, "finished");
  }

  /** Emitted after each loop but the last, with how many are done. */
  get loopFinished(): Signal<[loopCount: int]> {
    return new Signal(this, "loop_finished");
  }

  /** Emitted after each step, with its index. */
  get stepFinished(): Signal<[index: int]> {
    return new Signal(this, "step_finished");
  }

  /** Adds a step that moves a property, or a part of one such as `position:x`, to a value. */
  tweenProperty(
    object: GodotObject,
    property: NodePath,
    finalValue: unknown,
    duration: float,
  ): PropertyTweener {
    if (!(object instanceof GodotObject))
      throw new TypeError(`tweenProperty takes a node or another object first, not ${String(object)}.`);
    return this.#append(new PropertyTweener(object, property, finalValue, duration));
  }

  /** Adds a step that calls a function at each frame, with a value on its way from one to another. */
  tweenMethod(method: Callable, from: unknown, to: unknown, duration: float): MethodTweener {
    return this.#append(new MethodTweener(checkedFunction(method), from, to, duration));
  }

  /** Adds a step that calls a function. */
  tweenCallback(callback: Callable): CallbackTweener {
    return this.#append(new CallbackTweener(checkedFunction(callback), this.#owner));
  }

  /** Adds a step that waits. */
  tweenInterval(seconds: float): IntervalTweener {
    return this.#append(new IntervalTweener(seconds));
  }

  /** Has the next tweener run beside the one before it. */
  parallel(): this {
    this.#joinsNext = true;
    return this;
  }

  /** Has the next tweener wait for those before it, after `setParallel`. */
  chain(): this {
    this.#joinsNext = false;
    return this;
  }

  /** Has all further tweeners run beside the one before them. */
  setParallel(parallel = true): this {
    this.#isParallel = this.#joinsNext = parallel;
    return this;
  }

  /** Runs the steps so many times. 0 is for ever. */
  setLoops(loops: int = 0): this {
    this.#loops = loops;
    return this;
  }

  /** Sets the `TRANS_*` of the tweeners that are added from now on. */
  setTrans(transition: int): this {
    this.#curve.transition = checkedTransition(transition);
    return this;
  }

  /** Sets the `EASE_*` of the tweeners that are added from now on. */
  setEase(ease: int): this {
    this.#curve.ease = checkedEase(ease);
    return this;
  }

  /** Multiplies its speed, delays included. */
  setSpeedScale(speed: float): this {
    this.#speed = speed;
    return this;
  }

  /** Sets when it moves: a `TWEEN_PROCESS_*`. */
  setProcessMode(mode: int): this {
    this.#isInPhysics = mode === Tween.TWEEN_PROCESS_PHYSICS;
    return this;
  }

  /** Sets what a pause does to it: a `TWEEN_PAUSE_*`. */
  setPauseMode(mode: int): this {
    this.#pauseMode = mode;
    return this;
  }

  /** Has it go by the clock, whatever `Engine.timeScale` is. */
  setIgnoreTimeScale(ignore = true): this {
    this.#ignoresTimeScale = ignore;
    return this;
  }

  /** Has it wait while a node is out of the tree, and die when the node is freed. */
  bindNode(node: Node): this {
    this.#node = node;
    return this;
  }

  /** Halts it where it is. */
  pause(): void {
    if (this.#state === "running") this.#state = "paused";
  }

  /** Goes on after `pause`, or starts again after `stop`. */
  play(): void {
    if (this.#state === "dead") throw new Error("This tween has ended. Make another with createTween.");
    if (this.#state === "finished") throw new Error("This tween has finished. Call stop before play.");
    this.#state = "running";
  }

  /** Halts it and takes it back to its start. Values stay as they are. */
  stop(): void {
    if (this.#state !== "dead") this.#state = "paused";
    this.#at = -1;
    this.#elapsed = this.#loopsDone = 0;
  }

  /** Ends it for good. Values stay as they are. */
  kill(): void {
    this.#state = "dead";
    this.#steps = [];
    this.#forget?.();
  }

  /** Moves it on by some seconds, even while it is paused. Returns whether it has more to do. */
  customStep(delta: float): boolean {
    if (this.#state === "running" || this.#state === "paused") this.#advance(delta);
    return this.#state === "running" || this.#state === "paused";
  }

  /** Whether it is neither paused nor over. */
  isRunning(): boolean {
    return this.#state === "running";
  }

  /** False once it has finished or been killed. */
  isValid(): boolean {
    return this.#state !== "dead";
  }

  /** Whether it has anything to do. */
  hasTweeners(): boolean {
    return this.#steps.length > 0;
  }

  /** How many loops remain, the present one included. -1 if it runs for ever. */
  getLoopsLeft(): int {
    return this.#loops > 0 ? this.#loops - this.#loopsDone : -1;
  }

  /** The seconds that it has run, scaled by its speed. */
  getTotalElapsedTime(): float {
    return this.#elapsed;
  }

  #append<Kind extends Tweener>(tweener: Kind): Kind {
    if (this.#at >= 0 || !this.isValid())
      throw new Error(
        "Nothing can be added to a tween that has started or ended. Make another with createTween.",
      );
    if (tweener instanceof CurvedTweener) Object.assign(tweener[CURVE], this.#curve);
    if (!this.#joinsNext || this.#steps.length === 0) this.#steps.push([]);
    this.#steps.at(-1)!.push(tweener);
    this.#joinsNext = this.#isParallel;
    return tweener;
  }

  #tick(delta: float, isPhysics: boolean): boolean {
    if (this.#node?.[STATE].freed) this.kill();
    if (this.#state === "running" && isPhysics === this.#isInPhysics && this.#mayMove()) {
      const seconds = this.#ignoresTimeScale ? this.#tree[PROCESSING].clockDelta : delta;
      // A fault would come again at each frame.
      if (!guarded(this.#owner, () => (this.#advance(seconds), true))) this.kill();
    }
    if (this.#state === "finished") this.kill();
    return this.isValid();
  }

  #mayMove(): boolean {
    if (this.#node && !this.#node.isInsideTree()) return false;
    if (this.#node && this.#pauseMode === Tween.TWEEN_PAUSE_BOUND) return this.#node.canProcess();
    return !this.#tree.paused || this.#pauseMode === Tween.TWEEN_PAUSE_PROCESS;
  }

  #advance(delta: float): void {
    if (!this.hasTweeners())
      throw new Error("A tween started with nothing to do. Add its steps right after createTween.");
    if (this.#at < 0) this.#begin(0);
    const state = this.#state;
    let left = delta * this.#speed;
    let leftAtLastLoop: number | undefined;
    this.#elapsed += left;
    // Any callback may pause, stop or kill the tween.
    while (left > 0 && this.#state === state) {
      const at = this.#at;
      const isInterrupted = (): boolean => this.#at !== at || !this.isValid();
      const spare = this.#steps[at].map((tweener) => (isInterrupted() ? undefined : tweener[ADVANCE](left)));
      if (spare.includes(undefined) || isInterrupted()) return;
      left = Math.min(...(spare as number[]));
      emit(this, "step_finished", at);
      if (isInterrupted()) return;
      if (at + 1 < this.#steps.length) this.#begin(at + 1);
      else if (++this.#loopsDone === this.#loops) {
        this.#state = "finished";
        return emit(this, "finished");
      } else {
        if (this.#loops <= 0 && left === leftAtLastLoop)
          throw new Error(
            "A tween that loops for ever must take some time. Give it a duration or an interval.",
          );
        leftAtLastLoop = left;
        this.#begin(0);
        emit(this, "loop_finished", this.#loopsDone);
        if (this.#at < 0) return;
      }
    }
  }

  #begin(step: number): void {
    this.#at = step;
    for (const tweener of this.#steps[step]) tweener[REWIND]();
  }
}

function checkedFunction(callable: Callable): Callable {
  if (typeof callable !== "function")
    throw new TypeError(`A tween needs a function to call, not ${String(callable)}.`);
  return callable;
}
