import type { Change } from "../../core/changes";
import { emit } from "../../core/connections";
import type { GodotObject } from "../../core/godot-object";
import { Node } from "../../core/node";
import { faults, runningOwners } from "../../core/owner";
import { Resource } from "../../core/resource";
import type { Editor } from "../editor";
import type { EditedScene } from "../scenes/edited-scene";
import { EditorUndoRedoManager } from "./editor-undo-redo";
import { History, mostRecent } from "./history";
import { Recording, type RecordingScope } from "./recording";

/** The one way that the editor changes scenes and resources: inside a recording. */
export class Undo {
  readonly #editor: Editor;
  readonly manager = new EditorUndoRedoManager();
  /** For what belongs to no scene. */
  readonly #global = new History();
  #recording: Recording | undefined;
  #absorbsActions = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** The history whose step Ctrl+Z, or Ctrl+Shift+Z, would take: the current scene's or the global one. */
  next(direction: "nextUndo" | "nextRedo"): History {
    return mostRecent([this.history, this.#global], direction);
  }

  /** Undoes or redoes the next step. */
  step(direction: "undo" | "redo"): void {
    const next = direction === "undo" ? "nextUndo" : "nextRedo";
    const history = this.next(next);
    const off = history[next]?.plugins?.find((name) => !this.#editor.pluginHolder.hasNode(name));
    if (off) throw new Error(`Switch the plugin ${off} on to ${direction} "${history[next]!.label}".`);
    history[direction]();
    emit(this.manager, "version_changed");
  }

  /** The open scene that a node is in. */
  sceneOf(node: Node): EditedScene | undefined {
    return this.#editor.scenes.all.find(({ holder }) => holder === node || holder.isAncestorOf(node));
  }

  /** The open scene that a node is in, or whose file has a resource. */
  sceneHolding(object: GodotObject): EditedScene | undefined {
    if (object instanceof Node) return this.sceneOf(object);
    const [file, id] = object instanceof Resource ? object.resourcePath.split("::") : [];
    return id ? this.#editor.scenes.all.find(({ path }) => path === file) : undefined;
  }

  /** The history that changes to an object belong in. A node outside any tree is on its way into the current scene. */
  historyOf(object: GodotObject): History {
    if (object instanceof Node)
      return this.sceneOf(object)?.history ?? (object.isInsideTree() ? this.#global : this.history);
    if (!(object instanceof Resource) || !object.isBuiltIn()) return this.#global;
    const file = object.resourcePath.split("::")[0];
    return file
      ? (this.#editor.scenes.all.find(({ path }) => path === file)?.history ?? this.#global)
      : this.history;
  }

  /** Keeps the recording that is under way from repeating what an explicit action covers. */
  leaveToAction(isItsOwn: (change: Change) => boolean): void {
    this.#recording?.leave(isItsOwn);
  }

  /** Whether an explicit action that is committed now makes no step, and is recorded as any other change is. */
  get absorbsActions(): boolean {
    return this.#absorbsActions;
  }

  /** Runs code, inside a recording, whose explicit actions must not become steps, as in the middle of a drag. */
  absorbingActions(action: () => void): void {
    const before = this.#absorbsActions;
    this.#absorbsActions = true;
    try {
      action();
    } finally {
      this.#absorbsActions = before;
    }
  }

  /** Runs an action as a part of a recording that spans time. */
  within<Result>(recording: Recording, action: () => Result): Result {
    if (this.#recording) return action();
    this.#recording = recording;
    try {
      return recording.run(action);
    } finally {
      this.#recording = undefined;
    }
  }

  /** Records all that happens, explicit actions included, until the result is called to keep it or take it back. */
  recordUntil(label: string): (keeps: boolean) => void {
    const recording = (this.#recording = this.begin(label));
    const stop = recording.listen();
    this.#absorbsActions = true;
    return (keeps) => {
      stop();
      [this.#recording, this.#absorbsActions] = [undefined, false];
      if (keeps) recording.commit();
      else recording.cancel();
    };
  }

  /** The history that recorded edits go in. */
  get history(): History {
    return this.#editor.scenes.current?.history ?? this.#global;
  }

  /** Starts a step that spans time, such as a drag. End it with `commit` or `cancel`. */
  begin(label: string, gesture?: object): Recording {
    const { scenes, selection, inspection } = this.#editor;
    return new Recording(label, {
      history: this.history,
      gesture,
      holder: scenes.current?.holder,
      alsoEdited: inspection.objects,
      scopeOf: this.#scopeOf,
      rememberSelection() {
        const nodes = selection.getSelectedNodes();
        return () => selection.setSelectedNodes(nodes);
      },
    });
  }

  readonly #scopeOf = (object: GodotObject): RecordingScope | undefined => {
    const { history, holder } = this.sceneHolding(object) ?? {};
    // A tab that is not shown has no selection to bring back.
    return (
      history && {
        history,
        holder,
        alsoEdited: [],
        scopeOf: this.#scopeOf,
        rememberSelection: () => () => undefined,
      }
    );
  };

  /** Makes what an action changes one step. If it throws, nothing stays changed. Inside another, it is part of that one. */
  record<Result>(label: string, action: () => Result, gesture?: object): Result {
    if (this.#recording) return action();
    const recording = this.begin(label, gesture);
    const result = this.within(recording, action);
    recording.commit();
    return result;
  }

  /**
   * As `record`, for a plugin's button or menu item, whose faults are reported and not thrown.
   * The fault of a bystander, such as another plugin that hears of the change, takes nothing back.
   */
  recordUserAction(label: string, action: () => void, gesture?: object): void {
    const depth = runningOwners().length;
    let hasFailed = false;
    const stop = faults.add((_, owner) => {
      const actor = runningOwners().slice(depth).find(Boolean);
      hasFailed ||= !this.#editor.plugins.isBystander(owner, actor);
    });
    const failed = new Error();
    try {
      this.record(
        label,
        () => {
          action();
          if (hasFailed) throw failed;
        },
        gesture,
      );
    } catch (error) {
      if (error !== failed) throw error;
    } finally {
      stop();
    }
  }
}
