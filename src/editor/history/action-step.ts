import type { GodotObject } from "../../core/godot-object";
import { guarded, type Owner } from "../../core/owner";
import type { Step } from "./history";

/** One thing that an explicit action does or undoes. */
export interface Operation {
  run(): unknown;
  /** What it acts on. Undefined for a function, which may act on anything. */
  readonly target: GodotObject | undefined;
  /** The property that it sets, if that is all it does. */
  readonly property?: string;
  /** In place of a target: the name of the plugin whose method it calls, on whichever instance is running by then. */
  readonly plugin?: string;
  readonly args: readonly unknown[];
  /** The module that added it. */
  readonly owner: Owner | undefined;
}

/** A step that a plugin spelled out through `EditorUndoRedoManager`. */
export class ActionStep implements Step {
  dos: Operation[] = [];
  undos: Operation[] = [];
  /** Held so that they live as long as the step. */
  references: GodotObject[] = [];
  readonly time = performance.now();

  constructor(
    readonly label: string,
    readonly undoesBackwards: boolean,
  ) {}

  get plugins(): string[] {
    return [...this.dos, ...this.undos].flatMap(({ plugin }) => plugin ?? []);
  }

  redo(): void {
    for (const { owner, run } of this.dos) guarded(owner, run);
  }

  undo(): void {
    for (const { owner, run } of this.undoesBackwards ? this.undos.toReversed() : this.undos)
      guarded(owner, run);
  }

  /** Lets go of all that it refers to. */
  empty(): void {
    this.dos = this.undos = this.references = [];
  }
}
