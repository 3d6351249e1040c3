import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { Node } from "../../core/node";
import type { Transform3D } from "../../variant";

/** What the editor draws for a 3D node. `EditorNode3DGizmo`, in `pozzo/editor`, is the class to use. */
@engineClass({ abstract: true })
export class Node3DGizmo extends RefCounted {}

/** What `Node3D` asks of the editor. */
export interface GizmoPort {
  of(node: Node): Node3DGizmo[];
  add(node: Node, gizmo: Node3DGizmo): void;
  clear(node: Node): void;
  update(node: Node): void;
  selectSubgizmo(node: Node, gizmo: Node3DGizmo, id: number, transform: Transform3D): void;
  deselectSubgizmos(node: Node): void;
}

/** Empty in a game, where nodes have no gizmos. */
export const gizmoPort: { current?: GizmoPort } = {};
