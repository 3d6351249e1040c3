import { type Change, derive, onChange } from "../../core/changes";
import { type Callable, emit, methodTargetOf } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import { pushWarning } from "../../core/log";
import { Node } from "../../core/node";
import { declarationOf } from "../../core/property-access";
import { PROPERTY_USAGE_STORAGE } from "../../core/property-hints";
import { acquiringOwner } from "../../core/owner";
import { Resource } from "../../core/resource";
import { Signal } from "../../core/signal";
import type { Method } from "../../core/user-code";
import { copyValue, mathTypeOf, someLeaf } from "../../format/value-types";
import type { int } from "../../variant/variant-type";
import { currentEditor } from "../current-editor";
import { ActionStep, type Operation } from "./action-step";
import type { History } from "./history";

/** Two actions of one name merge when they are at most this far apart. */
const MERGE_MS = 800;

/** How an action merges with the one before it, if that has the same name and came just before. */
export const UndoRedo = {
  /** It is a step of its own. */
  MERGE_DISABLE: 0,
  /** The first one's undo and the last one's do are kept. */
  MERGE_ENDS: 1,
  /** Every operation is kept. */
  MERGE_ALL: 2,
} as const;

interface OpenAction {
  readonly step: ActionStep;
  readonly mergeMode: int;
  readonly context: GodotObject | null;
  /** How many actions are open inside it. They become a part of it. */
  depth: number;
}

/** Makes undo steps that are spelled out. What a button or menu item changes needs none: it is recorded. */
@engineClass({ abstract: true })
export class EditorUndoRedoManager extends GodotObject {
  /** The id of the history of all that belongs to no scene. */
  static readonly GLOBAL_HISTORY = 0;

  #open: OpenAction | undefined;
  #isOpenFresh = false;
  #isCommitting = false;

  /** Emitted after an action is committed. */
  get historyChanged(): Signal {
    return new Signal(this, "history_changed");
  }

  /** Emitted after an undo or a redo. */
  get versionChanged(): Signal {
    return new Signal(this, "version_changed");
  }

  /** Begins an action. It goes in the history of `customContext`, or else of the first object that it names. */
  createAction(
    name: string,
    mergeMode: int = 0,
    customContext: GodotObject | null = null,
    backwardUndoOps = false,
  ): void {
    // One that is begun in the same run of code is inside the open one. Later, the open one was abandoned.
    if (this.#open && this.#isOpenFresh) return void this.#open.depth++;
    if (this.#open) pushWarning(`The action "${this.#open.step.label}" was never committed, and is dropped.`);
    const open = { step: new ActionStep(name, backwardUndoOps), mergeMode, context: customContext, depth: 0 };
    this.#open = open;
    this.#isOpenFresh = true;
    queueMicrotask(() => (this.#isOpenFresh = false));
    acquiringOwner()?.holdWeakly(open, (it) => it === this.#open && (this.#open = undefined));
  }

  /** Sets a property when the action is done or redone. */
  addDoProperty(object: GodotObject, property: string, value: unknown): void {
    this.#step.dos.push(setting(object, property, copyValue(value)));
  }

  /** Sets a property when the action is undone. */
  addUndoProperty(object: GodotObject, property: string, value: unknown): void {
    this.#step.undos.push(setting(object, property, copyValue(value)));
  }

  /** Calls a method, or a function, when the action is done or redone. */
  addDoMethod(object: GodotObject, method: string, ...args: unknown[]): void;
  addDoMethod(callback: Callable, ...args: unknown[]): void;
  addDoMethod(first: GodotObject | Callable, ...rest: unknown[]): void {
    this.#step.dos.push(calling(first, rest));
  }

  /** Calls a method, or a function, when the action is undone. Undo operations run in the order of adding. */
  addUndoMethod(object: GodotObject, method: string, ...args: unknown[]): void;
  addUndoMethod(callback: Callable, ...args: unknown[]): void;
  addUndoMethod(first: GodotObject | Callable, ...rest: unknown[]): void {
    this.#step.undos.push(calling(first, rest));
  }

  /** Keeps an object that the action adds alive for as long as the action can be redone. */
  addDoReference(object: GodotObject): void {
    this.#step.references.push(object);
  }

  /** Keeps an object that the action removes alive for as long as the action can be undone. */
  addUndoReference(object: GodotObject): void {
    this.#step.references.push(object);
  }

  /** Ends the action, and does it. Pass false if it has been done already. */
  commitAction(execute = true): void {
    const step = this.#step;
    const { mergeMode, context } = this.#open!;
    if (this.#open!.depth-- > 0) return;
    this.#open = undefined;
    const operations = [...step.dos, ...step.undos];
    if (!operations.length) return;
    const { undo } = currentEditor();
    if (undo.absorbsActions) return execute ? step.redo() : undefined;
    undo.leaveToAction((change) => operations.some((operation) => covers(operation, change)));
    const known = context ?? operations.flatMap(({ target, args }) => [target, ...args]).find(isOfScenes);
    const subject = known ?? operations[0].target;
    let history = subject ? undo.historyOf(subject) : undo.history;
    // A plugin's own method may edit a scene, which must then count as unsaved.
    const stop = onChange(({ object }) => {
      if (!known && object instanceof Node) history = undo.sceneOf(object)?.history ?? history;
    });
    this.#isCommitting = true;
    if (execute) derive(() => step.redo());
    this.#isCommitting = false;
    stop();
    push(history, step, mergeMode);
    forgetWithItsCode(history, step);
    emit(this, "history_changed");
  }

  /** Whether `commitAction` is doing an action right now. */
  isCommittingAction(): boolean {
    return this.#isCommitting;
  }

  /** The id of the history that an object's actions go in: its scene's, or `GLOBAL_HISTORY`. */
  getObjectHistoryId(object: GodotObject): int {
    const { undo, scenes } = currentEditor();
    return (
      scenes.all.find(({ history }) => history === undo.historyOf(object))?.id ??
      EditorUndoRedoManager.GLOBAL_HISTORY
    );
  }

  get #step(): ActionStep {
    if (!this.#open) throw new Error("No action is open. Call createAction first.");
    return this.#open.step;
  }
}

function setting(target: GodotObject, property: string, value: unknown): Operation {
  if (!(target instanceof GodotObject))
    throw new TypeError(`An action sets "${property}" on an object, not on ${String(target)}.`);
  return {
    target,
    property,
    args: [value],
    owner: acquiringOwner(),
    run: () => target.set(property, copyValue(value)),
  };
}

function calling(first: GodotObject | Callable, rest: unknown[]): Operation {
  const owner = acquiringOwner();
  if (typeof first === "function") {
    const bound = methodTargetOf(first);
    return bound
      ? calling(bound.target, [bound.method, ...rest])
      : { target: undefined, args: rest, owner, run: () => (first as Method)(...rest) };
  }
  const [method, ...args] = rest as [string, ...unknown[]];
  if (!(first instanceof GodotObject) || !first.hasMethod(String(method)))
    throw new TypeError(`${String(first)} has no method "${method}".`);
  if (first instanceof Node && first.getParent() === currentEditor().pluginHolder)
    return callingPlugin(first.name, method, args, owner);
  return { target: first, args, owner, run: () => first.call(method, ...args) };
}

/** A function of its own, so that the closure cannot reach the instance that is running now. */
function callingPlugin(
  plugin: string,
  method: string,
  args: unknown[],
  owner: Operation["owner"],
): Operation {
  return {
    target: undefined,
    plugin,
    args,
    owner,
    run: () =>
      currentEditor()
        .pluginHolder.getNode(plugin)
        .call(method, ...args),
  };
}

/** Whether an operation may account for a change that was made by hand before its action was committed. */
function covers({ target, property, args }: Operation, change: Change): boolean {
  if (!target || args.includes(change.object)) return true;
  if (target !== change.object || property === undefined) return target === change.object;
  if (change.kind !== "property") return false;
  const declared = declarationOf(target, property);
  // A view, such as `position`, is not stored, and is announced as the properties that it is a view of.
  const isView =
    !!declared && !(declared.usage & PROPERTY_USAGE_STORAGE) && !["name", "owner"].includes(change.name);
  return isView || change.name === (declared?.name ?? property);
}

function push(history: History, step: ActionStep, mergeMode: int): void {
  const last = history.nextUndo;
  const merges =
    mergeMode &&
    last instanceof ActionStep &&
    !history.nextRedo &&
    last.label === step.label &&
    step.time - last.time < MERGE_MS;
  if (!merges) return history.push(step);
  const keepsAll = mergeMode === UndoRedo.MERGE_ALL;
  step.dos = keepsAll ? [...last.dos, ...step.dos] : step.dos;
  // The older undo must have the last word.
  step.undos = !keepsAll
    ? last.undos
    : step.undoesBackwards
      ? [...last.undos, ...step.undos]
      : [...step.undos, ...last.undos];
  step.references.push(...last.references);
  last.empty();
  history.replaceLast(step);
}

/** Whether an object is a resource or a node of an open scene, as opposed to a part of a plugin. */
function isOfScenes(object: unknown): object is GodotObject {
  return object instanceof Resource || (object instanceof Node && !!currentEditor().undo.sceneOf(object));
}

/** A step that calls into a plugin cannot outlive the plugin's code, and must not keep it alive. */
function forgetWithItsCode(history: History, step: ActionStep): void {
  // A node outside any tree is one that the action removed from its scene, or that it adds.
  const isData = (value: unknown): boolean =>
    isOfScenes(value) ||
    (value instanceof Node ? !value.isInsideTree() : !!mathTypeOf(value) || Object(value) !== value);
  const holdsCode = ({ target, plugin, args }: Operation): boolean =>
    (!target && !plugin) || someLeaf([target, ...args], (leaf) => !isData(leaf));
  const owners = new Set([...step.dos, ...step.undos].filter(holdsCode).map(({ owner }) => owner));
  const histories = new WeakRef(history);
  for (const owner of owners) owner?.holdWeakly(step, forgetter(histories));
}

function forgetter(history: WeakRef<History>): (step: ActionStep) => void {
  return (step) => {
    if (history.deref()?.forget(step))
      pushWarning(
        `"${step.label}" and the steps beyond it can no longer be undone or redone: the code that made it was unloaded.`,
      );
    step.empty();
  };
}
