import { TYPE_NAMES, typeOf } from "../../format/value-types";
import { checkedEase, checkedTransition, easedWeight } from "../../variant/easing";
import { combineComponents, interpolate } from "../../variant/interpolate";
import { MathValue } from "../../variant/math-value";
import { Quaternion } from "../../variant/quaternion";
import { Transform2D } from "../../variant/transform2d";
import { Transform3D } from "../../variant/transform3d";
import { type float, type int, TYPE_INT } from "../../variant/variant-type";
import { type Callable, emit, methodTargetOf } from "../connections";
import { engineClass } from "../declare";
import { type GodotObject, RefCounted } from "../godot-object";
import { getIndexed, setIndexed } from "../indexed-property";
import { STATE } from "../object-state";
import { guarded, type Owner } from "../owner";
import { declarationOf } from "../property-access";
import { Signal } from "../signal";
import type { Method } from "../user-code";

/** On a `Tweener`: takes it back to its start. */
export const REWIND = Symbol("rewind");
/** On a `Tweener`: moves it on by some seconds. Gives those that it did not need, or undefined while it goes on. */
export const ADVANCE = Symbol("advance");
/** On a `Tweener` that follows a curve: its `transition` and `ease`. */
export const CURVE = Symbol("curve");

/** Sums of frame times fall a hair short of the round numbers that durations are. */
const SLACK = 1e-9;

/** One thing that a `Tween` does. */
@engineClass({ abstract: true })
export class Tweener extends RefCounted {
  protected delay = 0;
  readonly #duration: number;
  #elapsed = 0;
  #isDone = false;

  constructor(duration: float = 0) {
    super();
    if (!(duration >= 0)) throw new RangeError(`A tween's duration is 0 or more seconds, not ${duration}.`);
    this.#duration = duration;
  }

  /** Emitted when it has done its part. */
  get finished(): Signal {
    return new Signal(this, "finished");
  }

  /** Does its work for a share of its time. Returns false if what it works on has been freed. */
  protected apply(_share: number): boolean {
    return true;
  }

  [REWIND](): void {
    this.#elapsed = 0;
    this.#isDone = false;
  }

  [ADVANCE](seconds: number): number | undefined {
    if (this.#isDone) return seconds;
    const time = (this.#elapsed += seconds) - this.delay;
    if (time < -SLACK) return undefined;
    const isOver = time >= this.#duration - SLACK;
    const isAlive = this.apply(isOver ? 1 : time / this.#duration);
    if (isAlive && !isOver) return undefined;
    this.#isDone = true;
    emit(this, "finished");
    return isAlive ? Math.min(seconds, Math.max(0, time - this.#duration)) : seconds;
  }
}

/** Waits. `Tween.tweenInterval` makes one. */
@engineClass({ abstract: true })
export class IntervalTweener extends Tweener {}

/** Calls a function once. `Tween.tweenCallback` makes one. */
@engineClass({ abstract: true })
export class CallbackTweener extends Tweener {
  readonly #callback: Callable;
  readonly #owner: Owner | undefined;

  constructor(callback: Callable, owner?: Owner) {
    super();
    this.#callback = callback;
    this.#owner = owner;
  }

  /** Waits so many seconds first. */
  setDelay(delay: float): this {
    this.delay = delay;
    return this;
  }

  protected apply(): boolean {
    if (isOfFreed(this.#callback)) return false;
    guarded(this.#owner, this.#callback);
    return true;
  }
}

/** What the tweeners that follow a curve share. */
export class CurvedTweener extends Tweener {
  readonly [CURVE] = { transition: 0, ease: 0 };

  /** Waits so many seconds first. */
  setDelay(delay: float): this {
    this.delay = delay;
    return this;
  }

  /** Sets the shape of its curve: a `Tween.TRANS_*`. */
  setTrans(transition: int): this {
    this[CURVE].transition = checkedTransition(transition);
    return this;
  }

  /** Sets at which end its curve is slow: a `Tween.EASE_*`. */
  setEase(ease: int): this {
    this[CURVE].ease = checkedEase(ease);
    return this;
  }

  protected weightAt(share: number): number {
    return easedWeight(share, this[CURVE].transition, this[CURVE].ease);
  }
}

/** Calls a function with a value on its way from one to another. `Tween.tweenMethod` makes one. */
@engineClass({ abstract: true })
export class MethodTweener extends CurvedTweener {
  readonly #method: Callable;
  readonly #ends: [from: unknown, to: unknown];

  constructor(method: Callable, from: unknown, to: unknown, duration: float) {
    super(duration);
    this.#method = method;
    this.#ends = [from, checkedLike(from, to, "The first value")];
  }

  protected apply(share: number): boolean {
    if (isOfFreed(this.#method)) return false;
    (this.#method as Method)(share === 1 ? this.#ends[1] : interpolate(...this.#ends, this.weightAt(share)));
    return true;
  }
}

/** Moves a property to a value. `Tween.tweenProperty` makes one. */
@engineClass({ abstract: true })
export class PropertyTweener extends CurvedTweener {
  readonly #target: GodotObject;
  readonly #path: string;
  readonly #final: unknown;
  #initial: unknown;
  #isRelative = false;
  #interpolator: ((weight: float) => float) | undefined;
  /** Worked out when its delay is over, at each loop. */
  #ends: [from: unknown, to: unknown] | undefined;

  constructor(target: GodotObject, path: string, final: unknown, duration: float) {
    super(duration);
    const now = getIndexed(target, path);
    if (now === undefined) throw new Error(`${target} has no property "${path}" to tween.`);
    this.#target = target;
    this.#path = path;
    this.#final = checkedLike(now, final, `"${path}"`);
  }

  /** Starts from this value, and not from the one that the property has by then. */
  from(value: unknown): this {
    this.#initial = checkedLike(this.#final, value, `"${this.#path}"`);
    return this;
  }

  /** Starts from the value that the property has now. */
  fromCurrent(): this {
    return this.from(getIndexed(this.#target, this.#path));
  }

  /** Takes the final value as an amount to add to the starting one. */
  asRelative(): this {
    this.#isRelative = true;
    return this;
  }

  /** Passes each weight, from 0 to 1, through a function of your own after the curve. */
  setCustomInterpolator(interpolator: (weight: float) => float): this {
    this.#interpolator = interpolator;
    return this;
  }

  protected apply(share: number): boolean {
    const target = this.#target;
    if (target[STATE].freed) return false;
    if (!this.#ends) {
      const from = this.#initial ?? getIndexed(target, this.#path);
      this.#ends = [from, this.#isRelative ? sumOf(from, this.#final) : this.#final];
    }
    const weight = this.#interpolator?.(this.weightAt(share)) ?? this.weightAt(share);
    const value = weight === 1 ? this.#ends[1] : interpolate(...this.#ends, weight);
    const isWhole = typeof value === "number" && declarationOf(target, this.#path)?.type === TYPE_INT;
    setIndexed(target, this.#path, isWhole ? Math.round(value) : value);
    return true;
  }

  [REWIND](): void {
    super[REWIND]();
    this.#ends = undefined;
  }
}

/** A value moved by an amount of its own type. Rotations and transforms are applied one after the other. */
export function sumOf(value: unknown, amount: unknown): unknown {
  if (value instanceof Quaternion) return value.mul(amount as Quaternion);
  if (value instanceof Transform2D) return value.mul(amount as Transform2D);
  if (value instanceof Transform3D) return value.mul(amount as Transform3D);
  if (value instanceof MathValue) return combineComponents(value, amount as MathValue, (a, b) => a + b);
  return typeof value === "number" || typeof value === "string"
    ? (value as number) + (amount as number)
    : amount;
}

function checkedLike(known: unknown, value: unknown, what: string): unknown {
  const [wanted, given] = [known, value].map((it) =>
    typeof it === "number" ? "number" : TYPE_NAMES[typeOf(it)],
  );
  const isEmptying = value === null && wanted === "Object";
  if (known === null || wanted === given || isEmptying) return value;
  throw new TypeError(`${what} is of type ${wanted}, and cannot be tweened with ${String(value)}.`);
}

function isOfFreed(callable: Callable): boolean {
  return !!methodTargetOf(callable)?.target[STATE].freed;
}
