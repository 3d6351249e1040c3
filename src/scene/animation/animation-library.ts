import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { OK } from "../../core/error-codes";
import { DYNAMIC_PROPERTIES, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { describeProperty, type PropertyInfo } from "../../core/property-info";
import { Resource } from "../../core/resource";
import { Signal } from "../../core/signal";
import { dictionaryHint, typeHint } from "../../format/type-hints";
import { type int, type StringName, TYPE_NIL, TYPE_STRING_NAME } from "../../variant/variant-type";
import { Animation } from "./animation";

const STORED = describeProperty("_data", "Dictionary", { shown: false });

/** The characters that the name of an animation or a library cannot have. */
export const RESERVED_IN_NAMES = /[/:,[]/g;

/** Animations by name, which an `AnimationPlayer` draws on. */
@engineClass()
export class AnimationLibrary extends Resource {
  /** Emitted by `addAnimation`. */
  get animationAdded(): Signal<[name: StringName]> {
    return new Signal(this, "animation_added");
  }

  /** Emitted by `removeAnimation`. */
  get animationRemoved(): Signal<[name: StringName]> {
    return new Signal(this, "animation_removed");
  }

  /** Emitted by `renameAnimation`. */
  get animationRenamed(): Signal<[oldName: StringName, newName: StringName]> {
    return new Signal(this, "animation_renamed");
  }

  /** Adds an animation, in place of one of the same name, and gives `OK`. */
  addAnimation(name: StringName, animation: Animation): int {
    if (!(animation instanceof Animation))
      throw new TypeError(`addAnimation takes an Animation, not ${String(animation)}.`);
    this.#store(new Map(this.#stored).set(checkedName(name), animation));
    emit(this, "animation_added", name);
    return OK;
  }

  /** Removes an animation. */
  removeAnimation(name: StringName): void {
    this.#store(this.#without(name));
    emit(this, "animation_removed", name);
  }

  /** Gives an animation a name that is not yet taken. */
  renameAnimation(name: StringName, newName: StringName): void {
    if (this.hasAnimation(newName)) throw new Error(`The library already has an animation "${newName}".`);
    this.#store(this.#without(name).set(checkedName(newName), this.getAnimation(name)));
    emit(this, "animation_renamed", name, newName);
  }

  /** Whether there is an animation of this name. */
  hasAnimation(name: StringName): boolean {
    return this.#stored.get(name) instanceof Animation;
  }

  /** The animation of a name, or null. */
  getAnimation(name: StringName): Animation | null {
    const animation = this.#stored.get(name);
    return animation instanceof Animation ? animation : null;
  }

  /** The names of the animations, sorted. */
  getAnimationList(): StringName[] {
    return [...this.#stored.keys()].filter((name) => this.hasAnimation(name)).sort();
  }

  /** How many animations there are. */
  getAnimationListSize(): int {
    return this.getAnimationList().length;
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [STORED];
  }

  get #stored(): ReadonlyMap<string, unknown> {
    const stored = this[STATE].extras?.get(STORED.name);
    return stored instanceof Map ? (stored as Map<string, unknown>) : new Map();
  }

  #without(name: StringName): Map<string, unknown> {
    const rest = new Map(this.#stored);
    if (!rest.delete(name)) throw new Error(`The library has no animation "${name}".`);
    return rest;
  }

  #store(animations: Map<string, unknown>): void {
    const sorted = [...animations].sort(([a], [b]) => (a < b ? -1 : 1));
    const hint = dictionaryHint(sorted.map(() => [typeHint(TYPE_STRING_NAME), typeHint(TYPE_NIL)]));
    (this[STATE].spellings ??= new Map()).set(STORED.name, hint);
    writeExtra(this, STORED.name, sorted.length ? new Map(sorted) : undefined);
  }
}

function checkedName(name: string): string {
  if (name && name.search(RESERVED_IN_NAMES) < 0) return name;
  throw new Error(`"${name}" cannot name an animation. It needs a character, and none of / : , [`);
}
