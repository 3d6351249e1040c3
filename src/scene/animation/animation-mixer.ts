import { engineClass, property } from "../../core/declare";
import { OK } from "../../core/error-codes";
import { Node } from "../../core/node";
import { DYNAMIC_PROPERTIES, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { describeProperty, type PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import type { int, NodePath, StringName } from "../../variant/variant-type";
import type { Animation } from "./animation";
import { AnimationLibrary, RESERVED_IN_NAMES } from "./animation-library";

/** Older files hold one dictionary under this name. Newer ones have a `libraries/<name>` for each. */
const LIBRARIES = "libraries";

/** The base of `AnimationPlayer`: it holds libraries of animations, and says when and where they apply. */
@engineClass({ abstract: true })
export class AnimationMixer extends Node {
  /** It moves on at each physics step. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS = 0;
  /** It moves on at each frame. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_IDLE = 1;
  /** It moves on only by `advance`. */
  static readonly ANIMATION_CALLBACK_MODE_PROCESS_MANUAL = 2;
  /** A method track's calls wait until the running code has finished. */
  static readonly ANIMATION_CALLBACK_MODE_METHOD_DEFERRED = 0;
  /** A method track's calls are made at once. */
  static readonly ANIMATION_CALLBACK_MODE_METHOD_IMMEDIATE = 1;

  /** While false, frames do not move it on. */
  @property()
  accessor active: boolean = true;

  /** The node that the paths of tracks start from. */
  @property()
  accessor rootNode: NodePath = "..";

  /** When it moves on: an `ANIMATION_CALLBACK_MODE_PROCESS_*`. */
  @property({ group: "Callback Mode", choices: "Physics,Idle,Manual" })
  accessor callbackModeProcess: int = 1;

  /** When method tracks call: an `ANIMATION_CALLBACK_MODE_METHOD_*`. */
  @property({ group: "Callback Mode", choices: "Deferred,Immediate" })
  accessor callbackModeMethod: int = 0;

  /** Emitted when an animation starts. */
  get animationStarted(): Signal<[name: StringName]> {
    return new Signal(this, "animation_started");
  }

  /** Emitted when an animation has reached its end and none is queued. One that loops has no end. */
  get animationFinished(): Signal<[name: StringName]> {
    return new Signal(this, "animation_finished");
  }

  /** Adds a library, and gives `OK`. Its animations are called `library/animation`, unless its name is empty. */
  addAnimationLibrary(name: StringName, library: AnimationLibrary): int {
    if (!(library instanceof AnimationLibrary))
      throw new TypeError(`addAnimationLibrary takes an AnimationLibrary, not ${String(library)}.`);
    if (name.search(RESERVED_IN_NAMES) >= 0)
      throw new Error(`"${name}" cannot name a library. Leave out / : , [`);
    if (this.hasAnimationLibrary(name)) throw new Error(`"${this.name}" already has a library "${name}".`);
    if (this.#dictionary) writeExtra(this, LIBRARIES, new Map(this.#dictionary).set(name, library));
    else writeExtra(this, `${LIBRARIES}/${name}`, library);
    return OK;
  }

  /** Removes a library. */
  removeAnimationLibrary(name: StringName): void {
    if (!this.hasAnimationLibrary(name)) throw new Error(`"${this.name}" has no library "${name}".`);
    const rest = new Map(this.#dictionary);
    if (rest.delete(name)) writeExtra(this, LIBRARIES, rest);
    writeExtra(this, `${LIBRARIES}/${name}`, undefined);
  }

  /** Whether there is a library of this name. */
  hasAnimationLibrary(name: StringName): boolean {
    return !!this.getAnimationLibrary(name);
  }

  /** The library of a name, or null. */
  getAnimationLibrary(name: StringName): AnimationLibrary | null {
    const library = this.#dictionary?.get(name) ?? this[STATE].extras?.get(`${LIBRARIES}/${name}`);
    return library instanceof AnimationLibrary ? library : null;
  }

  /** The names of the libraries, sorted. */
  getAnimationLibraryList(): StringName[] {
    const single = this.#storedNames.map((name) => name.slice(LIBRARIES.length + 1));
    const names = new Set([...(this.#dictionary?.keys() ?? []), ...single]);
    return [...names].filter((name) => this.hasAnimationLibrary(name)).sort();
  }

  /** Whether there is an animation of this name. */
  hasAnimation(name: StringName): boolean {
    return !!this.getAnimation(name);
  }

  /** The animation of a name such as `walk` or `library/walk`, or null. */
  getAnimation(name: StringName): Animation | null {
    const slash = name.indexOf("/");
    const library = this.getAnimationLibrary(name.slice(0, Math.max(slash, 0)));
    return library?.getAnimation(name.slice(slash + 1)) ?? null;
  }

  /** The names of the animations of all libraries. */
  getAnimationList(): string[] {
    return this.getAnimationLibraryList().flatMap((library) =>
      this.getAnimationLibrary(library)!
        .getAnimationList()
        .map((name) => (library ? `${library}/${name}` : name)),
    );
  }

  /** The name that an animation has here, or nothing. */
  findAnimation(animation: Animation): StringName {
    return this.getAnimationList().find((name) => this.getAnimation(name) === animation) ?? "";
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return this.#storedNames.map((name) =>
      describeProperty(name, name === LIBRARIES ? "Dictionary" : "AnimationLibrary", { shown: false }),
    );
  }

  get #storedNames(): string[] {
    return [...(this[STATE].extras?.keys() ?? [])].filter((name) => name.split("/")[0] === LIBRARIES);
  }

  get #dictionary(): ReadonlyMap<string, unknown> | undefined {
    const stored = this[STATE].extras?.get(LIBRARIES);
    return stored instanceof Map ? (stored as Map<string, unknown>) : undefined;
  }
}
