import { SCRIPT_CLASS } from "../../core/object-state";
import { copyValue, sameValue } from "../../format/value-types";
import { TYPE_DICTIONARY } from "../../variant";
import type { Editor } from "../editor";
import type { Recording } from "../history/recording";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { GIZMO } from "./gizmo-state";

/** One drag on a gizmo. It ends as one undo step or as none, whatever undo code the plugin has or lacks. */
export class GizmoEdit {
  readonly #editor: Editor;
  readonly #gizmo: EditorNode3DGizmo;
  readonly #recording: Recording;
  readonly #commit: (cancel: boolean) => void;
  readonly #faults: number;
  /** Copies of the node's arrays and maps, which a plugin may change in place, as it would in Godot. */
  readonly #collections: [name: string, before: unknown][];
  #hasEnded = false;

  /** `commit` tells the plugin of the end. */
  constructor(editor: Editor, gizmo: EditorNode3DGizmo, label: string, commit: (cancel: boolean) => void) {
    this.#editor = editor;
    this.#gizmo = gizmo;
    this.#commit = commit;
    this.#faults = gizmo[GIZMO].faults;
    this.#recording = editor.undo.begin(label);
    const node = gizmo.getNode3D();
    this.#collections = (node[SCRIPT_CLASS]?.properties ?? [])
      .filter(({ type }) => type >= TYPE_DICTIONARY)
      .map(({ name }) => [name, copyValue(node.get(name))]);
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Runs a part of the drag, and redraws the gizmo. A fault in either cancels the drag, as does the gizmo's end. */
  step(action: () => void): void {
    if (!this.#hasEnded && this.#isSound) this.#run(action, true);
    if (!this.#isSound) this.cancel();
  }

  finish(): void {
    if (!this.#isSound) return this.cancel();
    if (this.#hasEnded) return;
    this.#end();
    this.#run(() => this.#commit(false), false);
    // A plugin's own action has by now taken over the changes that it covers.
    if (this.#faults === this.#gizmo[GIZMO].faults) this.#recording.commit();
    else this.#recording.cancel();
  }

  cancel(): void {
    if (this.#hasEnded) return;
    this.#end();
    if (this.#gizmo[GIZMO].home) this.#run(() => this.#commit(true), true, false);
    this.#recording.cancel();
    this.#editor.gizmos.update(this.#gizmo.getNode3D());
  }

  #end(): void {
    this.#hasEnded = true;
    const object = this.#gizmo.getNode3D();
    for (const [name, before] of this.#collections) {
      const after = copyValue(object.get(name));
      if (!sameValue(before, after))
        this.#recording.assume({ kind: "property", object, name, before, after });
    }
  }

  get #isSound(): boolean {
    const { home, faults } = this.#gizmo[GIZMO];
    return !!home && faults === this.#faults;
  }

  #run(action: () => void, absorbsActions: boolean, redraws = true): void {
    const { undo, gizmos } = this.#editor;
    undo.within(this.#recording, () => {
      if (absorbsActions) undo.absorbingActions(action);
      else action();
      if (redraws) gizmos.update(this.#gizmo.getNode3D());
    });
  }
}
