import { engineClass, property } from "../../core/declare";
import { WrongTypeError } from "../../core/property-info";
import { Resource } from "../../core/resource";
import { type float, type int, type StringName, TYPE_FLOAT, TYPE_STRING_NAME } from "../../variant";
import type { PackedStringArray } from "../../variant/packed-arrays";
import { Texture2D } from "./texture";

/** An animation or a frame, as a file holds it. One that has been stored is never changed. */
type Entry = ReadonlyMap<unknown, unknown>;

const ENTRY_TYPES = new Map([
  ["name", TYPE_STRING_NAME],
  ["speed", TYPE_FLOAT],
  ["duration", TYPE_FLOAT],
]);

/** Named flip-book animations, for an `AnimatedSprite2D`. A new one has an empty animation called "default". */
@engineClass()
export class SpriteFrames extends Resource {
  /** Plays once. */
  static readonly LOOP_NONE = 0;
  /** Starts over at the end. */
  static readonly LOOP_LINEAR = 1;
  /** Plays back and forth. */
  static readonly LOOP_PINGPONG = 2;

  /** All animations, as a file holds them. Every edit is one write of this. */
  @property({ shown: false, entryTypes: ENTRY_TYPES, getter: "_getAnimations", setter: "_setAnimations" })
  private accessor animations: unknown[] = [blankAnimation("default")];

  /** The names of the animations, in alphabetical order. */
  getAnimationNames(): PackedStringArray {
    return this.animations.flatMap((entry) => nameOf(entry) ?? []).sort();
  }

  /** Whether there is an animation of that name. */
  hasAnimation(animation: StringName): boolean {
    return this.animations.some((entry) => nameOf(entry) === animation);
  }

  /** Adds an empty animation that loops at 5 frames a second. */
  addAnimation(animation: StringName): void {
    this.#replace(undefined, blankAnimation(this.#unused(animation)));
  }

  /** Copies an animation under a new name. */
  duplicateAnimation(from: StringName, to: StringName): void {
    this.#replace(undefined, new Map(this.#find(from)).set("name", this.#unused(to)));
  }

  /** Gives an animation another name. */
  renameAnimation(animation: StringName, newName: StringName): void {
    this.#change(animation, "name", this.#unused(newName));
  }

  /** Removes an animation. */
  removeAnimation(animation: StringName): void {
    this.#replace(this.#find(animation));
  }

  /** Removes all animations, and leaves an empty "default". */
  clearAll(): void {
    this.animations = [blankAnimation("default")];
  }

  /** An animation's frames a second. */
  getAnimationSpeed(animation: StringName): float {
    return Number(this.#find(animation).get("speed")) || 0;
  }

  /** Sets an animation's frames a second. */
  setAnimationSpeed(animation: StringName, fps: float): void {
    if (!(fps >= 0 && fps < Infinity)) throw new RangeError(`An animation's speed cannot be ${fps}.`);
    this.#change(animation, "speed", fps);
  }

  /** Whether an animation starts over at its end. */
  getAnimationLoop(animation: StringName): boolean {
    return this.getAnimationLoopMode(animation) === SpriteFrames.LOOP_LINEAR;
  }

  /** Sets whether an animation starts over at its end. */
  setAnimationLoop(animation: StringName, loop: boolean): void {
    this.setAnimationLoopMode(animation, loop ? SpriteFrames.LOOP_LINEAR : SpriteFrames.LOOP_NONE);
  }

  /** What an animation does at its end: a `LOOP_*` constant. */
  getAnimationLoopMode(animation: StringName): int {
    return Number(this.#find(animation).get("loop")) || 0;
  }

  /** Sets what an animation does at its end: a `LOOP_*` constant. */
  setAnimationLoopMode(animation: StringName, mode: int): void {
    if (![0, 1, 2].includes(mode)) throw new RangeError(`${mode} is not a SpriteFrames.LOOP_* constant.`);
    if (mode !== this.getAnimationLoopMode(animation)) this.#change(animation, "loop", mode);
  }

  /** How many frames an animation has. */
  getFrameCount(animation: StringName): int {
    return this.#frames(animation).length;
  }

  /** A frame's picture. Null if it has none, or the animation is shorter. */
  getFrameTexture(animation: StringName, index: int): Texture2D | null {
    const texture = fieldOf(this.#frames(animation)[index], "texture");
    return texture instanceof Texture2D ? texture : null;
  }

  /** How long a frame is shown, where 1 is the usual time. */
  getFrameDuration(animation: StringName, index: int): float {
    return Math.max(Number(fieldOf(this.#frames(animation)[index], "duration")) || 1, 0.01);
  }

  /** Adds a frame before `atPosition`, or else at the end. */
  addFrame(
    animation: StringName,
    texture: Texture2D | null,
    duration: float = 1,
    atPosition: int = -1,
  ): void {
    const at = atPosition >= 0 ? atPosition : Infinity;
    this.#change(animation, "frames", this.#frames(animation).toSpliced(at, 0, newFrame(texture, duration)));
  }

  /** Replaces a frame. */
  setFrame(animation: StringName, index: int, texture: Texture2D | null, duration: float = 1): void {
    this.#change(
      animation,
      "frames",
      this.#frames(animation, index).with(index, newFrame(texture, duration)),
    );
  }

  /** Removes a frame. */
  removeFrame(animation: StringName, index: int): void {
    this.#change(animation, "frames", this.#frames(animation, index).toSpliced(index, 1));
  }

  /** Removes all frames of an animation. */
  clear(animation: StringName): void {
    this.#change(animation, "frames", []);
  }

  #find(animation: StringName): Entry {
    const entry = this.animations.find((it) => nameOf(it) === animation);
    if (entry) return entry as Entry;
    throw new Error(
      `There is no animation "${animation}". There are: ${this.getAnimationNames().join(", ")}.`,
    );
  }

  #unused(name: StringName): StringName {
    if (typeof name !== "string" || !name) throw new TypeError("An animation needs a name.");
    if (this.hasAnimation(name)) throw new Error(`There already is an animation "${name}".`);
    return name;
  }

  #frames(animation: StringName, needed?: int): unknown[] {
    const frames = this.#find(animation).get("frames");
    const list = Array.isArray(frames) ? frames : [];
    if (needed !== undefined && !(needed in list))
      throw new RangeError(`"${animation}" has no frame ${needed}: it has ${list.length}.`);
    return list;
  }

  #change(animation: StringName, key: string, value: unknown): void {
    const entry = this.#find(animation);
    if (entry.get(key) !== value) this.#replace(entry, new Map(entry).set(key, value));
  }

  #replace(old: Entry | undefined, ...added: Entry[]): void {
    this.animations = [...this.animations.filter((entry) => entry !== old), ...added].sort((a, b) =>
      String(nameOf(a)) < String(nameOf(b)) ? -1 : 1,
    );
  }
}

function fieldOf(entry: unknown, key: string): unknown {
  return entry instanceof Map ? entry.get(key) : undefined;
}

function nameOf(entry: unknown): string | undefined {
  const name = fieldOf(entry, "name");
  return typeof name === "string" ? name : undefined;
}

function blankAnimation(name: string): Entry {
  return new Map(Object.entries({ frames: [], loop: 1, name, speed: 5 }));
}

function newFrame(texture: Texture2D | null, duration: float): Entry {
  if (texture !== null && !(texture instanceof Texture2D))
    throw new WrongTypeError("A frame takes a Texture2D, or null.");
  if (!(duration > 0 && duration < Infinity))
    throw new RangeError(`A frame's duration cannot be ${duration}.`);
  return new Map(Object.entries({ duration, texture }));
}
