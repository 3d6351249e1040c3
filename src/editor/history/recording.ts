import { type Change, derive, onChange } from "../../core/changes";
import { flushDeferred } from "../../core/deferred";
import type { GodotObject } from "../../core/godot-object";
import { Node } from "../../core/node";
import { rootOf } from "../../core/node-paths";
import { subtreeOf } from "../../core/node-state";
import { storedValues } from "../../core/property-access";
import { Resource } from "../../core/resource";
import { copyValue, sameValue, someLeaf } from "../../format/value-types";
import type { History, Step } from "./history";
import { replay } from "./replay";

/** What a recording needs to know of the editor. */
export interface RecordingScope {
  readonly history: History;
  /** The node above the scene's root. Changes to other nodes, such as a dock's, are not edits. */
  readonly holder: Node | undefined;
  /** Objects whose changes count although the scene does not use them. */
  readonly alsoEdited: readonly GodotObject[];
  /** Recordings in a row with the same gesture, such as the moves of one drag, become one step. */
  readonly gesture?: object;
  /** The scope of the open scene that holds an object, for a change to another tab. That tab gets a step of its own. */
  scopeOf(object: GodotObject): RecordingScope | undefined;
  /** Notes the selection, and gives a function that brings it back. */
  rememberSelection(): () => void;
}

const usedInScenes = new WeakSet<Resource>();
/** The step that each gesture made last, and what is needed to add to it. */
const gestureSteps = new WeakMap<object, { step: Step; changes: Change[]; before: () => void }>();

/** One undo step in the making. It listens to what changes, so no one writes an inverse. */
export class Recording {
  readonly #label: string;
  readonly #scope: RecordingScope;
  readonly #restoreSelection: () => void;
  /** The branches that it has seen leave the scene. What happens to them outside still counts. */
  readonly #removed = new Set<Node>();
  /** The recordings of the other tabs that it has seen change. */
  readonly #others: Recording[] = [];
  #changes: Change[] = [];

  constructor(label: string, scope: RecordingScope) {
    this.#label = label;
    this.#scope = scope;
    this.#restoreSelection = scope.rememberSelection();
  }

  /** Records until the result is called. */
  listen(): () => void {
    flushDeferred();
    return onChange((change, derived) => derived || this.#note(change));
  }

  /** Runs an action and records it. If it throws, all that was recorded is taken back. A drag calls this at each move. */
  run<Result>(action: () => Result): Result {
    const stop = this.listen();
    try {
      const result = action();
      // What the action queued, such as `queueFree`, is part of it.
      flushDeferred();
      return result;
    } catch (error) {
      this.cancel();
      throw error;
    } finally {
      stop();
    }
  }

  /** Makes what was recorded one step. If nothing changed in the end, there is no step. */
  commit(): void {
    for (const other of this.#others) other.commit();
    let changes = this.#take();
    const objects = [...new Set(changes.map(({ object }) => object))];
    const unused = new Set(objects.filter((object) => object instanceof Resource && !this.#isEdited(object)));
    changes = changes.filter(({ object }) => !unused.has(object));
    if (!changes.length) return;
    const { history, gesture } = this.#scope;
    const last = gesture && gestureSteps.get(gesture);
    const earlier = last?.step === history.nextUndo ? last : undefined;
    if (earlier) {
      this.#changes = [...earlier.changes, ...changes];
      changes = this.#take();
    }
    const [before, after] = [earlier?.before ?? this.#restoreSelection, this.#scope.rememberSelection()];
    const step: Step = {
      label: this.#label,
      undo() {
        for (const change of changes.toReversed()) replay(change, false);
        before();
      },
      redo() {
        for (const change of changes) replay(change, true);
        after();
      },
    };
    if (gesture) gestureSteps.set(gesture, { step, changes, before });
    if (earlier) history.replaceLast(step);
    else history.push(step);
  }

  /** Takes in a change that was made unannounced, as if it had come first. */
  assume(change: Change): void {
    this.#changes.unshift(change);
  }

  /** Leaves some changes to an explicit action that is about to be committed. The rest become a step before it. */
  leave(isTheirs: (change: Change) => boolean): void {
    for (const it of [this, ...this.#others]) it.#changes = it.#changes.filter((change) => !isTheirs(change));
    this.commit();
  }

  /** Takes back what was recorded. */
  cancel(): void {
    for (const other of this.#others) other.cancel();
    const changes = this.#take();
    derive(() => changes.reverse().forEach((change) => replay(change, false)));
    if (changes.length) this.#restoreSelection();
  }

  #note(change: Change): void {
    const { object } = change;
    if (!(object instanceof Node || object instanceof Resource)) return;
    const holder = object instanceof Node ? object : this.#scope.scopeOf(object)?.holder;
    if (holder && !this.#isInScene(holder)) return this.#noteElsewhere(holder, change);
    if (change.kind === "childRemoved") this.#removed.add(change.child);
    const isValue = change.kind === "property";
    this.#changes.push(
      isValue ? { ...change, before: copyValue(change.before), after: copyValue(change.after) } : change,
    );
  }

  #noteElsewhere(node: Node, change: Change): void {
    let other = this.#others.find((it) => it.#isInScene(node));
    const scope = other ? undefined : this.#scope.scopeOf(node);
    if (scope) this.#others.push((other = new Recording(this.#label, scope)));
    if (other) other.#note(change);
  }

  #isInScene(node: Node): boolean {
    const { holder } = this.#scope;
    return node === holder || !!holder?.isAncestorOf(node) || this.#removed.has(rootOf(node));
  }

  #isEdited(resource: Resource): boolean {
    const { holder, alsoEdited } = this.#scope;
    if (!resource.isBuiltIn() || resource.resourcePath.includes(".tres::") || usedInScenes.has(resource))
      return true;
    const seen = new Set<GodotObject>();
    const uses = (object: GodotObject): boolean =>
      object === resource ||
      (!seen.has(object) &&
        seen.add(object) &&
        someLeaf(storedValues(object), (leaf) => leaf instanceof Resource && uses(leaf)));
    const isUsed = alsoEdited.some(uses) || (!!holder && subtreeOf(holder).some(uses));
    if (isUsed) usedInScenes.add(resource);
    return isUsed;
  }

  /** The recorded changes. A run of writes to the same properties, as a drag makes, becomes one write each. */
  #take(): Change[] {
    const taken: Change[] = [];
    const latest = new Map<GodotObject, number>();
    for (const change of this.#changes) {
      const at = latest.get(change.object) ?? -1;
      const earlier = taken[at];
      if (change.kind !== "property" || change.name === "name") {
        latest.clear();
        taken.push(change);
      } else if (earlier?.kind === "property" && earlier.name === change.name)
        taken[at] = { ...earlier, after: change.after };
      else latest.set(change.object, taken.push(change) - 1);
    }
    this.#changes = [];
    return taken.filter((change) => change.kind !== "property" || !sameValue(change.before, change.after));
  }
}
