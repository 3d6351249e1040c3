import type { Dispose } from "../../core/listeners";
import type { Node3D } from "../../scene";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import type { EditorNode3DGizmoPlugin } from "./editor-node-3d-gizmo-plugin";
import { GizmoDrawing } from "./gizmo-drawing";

/** On an `EditorNode3DGizmo`: its `GizmoState`. */
export const GIZMO = Symbol("gizmo");

/** What a gizmo plugin said of itself when it was added. */
export interface GizmoKind {
  readonly plugin: EditorNode3DGizmoPlugin;
  readonly name: string;
  readonly priority: number;
  readonly canBeHidden: boolean;
  readonly isSelectableWhenHidden: boolean;
  readonly isForSelectionOnly: boolean;
}

/** What a gizmo asks of the editor while it is on a node. */
export interface GizmoHome {
  drawingChanged(gizmo: EditorNode3DGizmo): void;
  isSelected(node: Node3D): boolean;
  subgizmosOf(gizmo: EditorNode3DGizmo): number[];
  selectSubgizmos(gizmo: EditorNode3DGizmo, ids: readonly number[]): void;
}

/** The editor's side of a gizmo. */
export class GizmoState {
  node: Node3D | null = null;
  /** Absent on one that was given to `Node3D.addGizmo`. */
  kind: GizmoKind | undefined;
  /** Present for as long as the gizmo is on its node. */
  home: GizmoHome | undefined;
  drawing = new GizmoDrawing();
  isHidden = false;
  /** How many of its callbacks have failed. */
  faults = 0;
  /** Lets go of the owner that would take it off its node. */
  release: Dispose | undefined;
}
