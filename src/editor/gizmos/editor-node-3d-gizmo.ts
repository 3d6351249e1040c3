import { engineClass } from "../../core/declare";
import type { Node } from "../../core/node";
import { type Camera3D, Material, Mesh, Node3D, Node3DGizmo, TriangleMesh } from "../../scene";
import { TRIANGLES } from "../../scene/resources/triangle-mesh";
import { Color, type float, type int, type Plane, Transform3D, type Vector2 } from "../../variant";
import type { PackedInt32Array, PackedVector3Array } from "../../variant/packed-arrays";
import type { EditorNode3DGizmoPlugin } from "./editor-node-3d-gizmo-plugin";
import { BILLBOARD_PIXELS, checkArgument, checkedPoints, GizmoDrawing } from "./gizmo-drawing";
import { GIZMO, GizmoState } from "./gizmo-state";

const A_MATERIAL = "a material, such as getMaterial gives";

/**
 * What the 3D view draws for one node, and the handles that edit it. Points are in the node's own space.
 * For each callback that it lacks, its plugin's is called, with the gizmo as the first argument.
 */
@engineClass()
export class EditorNode3DGizmo extends Node3DGizmo {
  readonly [GIZMO] = new GizmoState();

  /** Add what is to be seen and clicked. Called, on a cleared gizmo, when the node or the selection changes. */
  _redraw?(): void;
  /** The name that is shown while a handle is dragged, and on its undo step. */
  _getHandleName?(id: int, secondary: boolean): string;
  /** The value that a handle edits. It is shown during a drag, and is the `restore` of `_commitHandle`. */
  _getHandleValue?(id: int, secondary: boolean): unknown;
  /** Return true to light a handle up although the pointer is not over it. */
  _isHandleHighlighted?(id: int, secondary: boolean): boolean;
  /** Return false to hide a handle as seen from a camera, such as one that would be dragged along the line of sight. Pozzo's own addition. */
  _isHandleShown?(id: int, secondary: boolean, camera: Camera3D): boolean;
  /** Called when a handle is pressed. A `_commitHandle` follows, unless the gizmo is gone by then. */
  _beginHandleAction?(id: int, secondary: boolean): void;
  /** Called at each move of a drag. Change the node so that the handle comes under `point`, a pixel of the view. */
  _setHandle?(id: int, secondary: boolean, camera: Camera3D, point: Vector2): void;
  /** Called when a drag ends. It is optional: what `_setHandle` changed becomes an undo step, or is taken back. */
  _commitHandle?(id: int, secondary: boolean, restore: unknown, cancel: boolean): void;
  /** The id of the subgizmo at a pixel of the view, or -1. */
  _subgizmosIntersectRay?(camera: Camera3D, point: Vector2): int;
  /** The ids of the subgizmos in a dragged box. Its planes are in the world, and face out. */
  _subgizmosIntersectFrustum?(camera: Camera3D, frustum: Plane[]): PackedInt32Array;
  /** Where a subgizmo is, in the node's space. Null deselects one that is gone. */
  _getSubgizmoTransform?(id: int): Transform3D | null;
  /** Called at each move of the transform gizmo, for each selected subgizmo, in the node's space. */
  _setSubgizmoTransform?(id: int, transform: Transform3D): void;
  /** Called when that drag ends, with the transforms from before it. It is optional, as `_commitHandle` is. */
  _commitSubgizmos?(ids: PackedInt32Array, restores: Transform3D[], cancel: boolean): void;

  /** Draws a line for each pair of points. With `billboard`, X and Y are the screen's. */
  addLines(lines: PackedVector3Array, material: Material, billboard = false, modulate = Color.WHITE): void {
    const points = checkedPoints("addLines", lines, true);
    checkArgument("addLines", material, Material, A_MATERIAL);
    checkArgument("addLines", modulate, Color, "a finite Color to modulate by");
    this.#drawing().lines.push({ points, material, billboard, modulate });
  }

  /** Draws a mesh, with its own materials unless one is given. Gizmos have no skeletons, so one is refused. */
  addMesh(
    mesh: Mesh,
    material: Material | null = null,
    transform = Transform3D.IDENTITY,
    skeleton: null = null,
  ): void {
    checkArgument("addMesh", mesh, Mesh, "a Mesh");
    if (material) checkArgument("addMesh", material, Material, A_MATERIAL);
    checkArgument("addMesh", transform, Transform3D, "a finite Transform3D");
    if (skeleton)
      throw new Error("addMesh cannot take a skeleton, since gizmos have no skeletons. Pass null.");
    this.#drawing().meshes.push({ mesh, material, transform });
  }

  /** Draws a clickable icon at the node, from `createIconMaterial`. A scale of 0.05 is 40 pixels at any distance. */
  addUnscaledBillboard(material: Material, defaultScale: float = 1, modulate = Color.WHITE): void {
    checkArgument("addUnscaledBillboard", material, Material, A_MATERIAL);
    checkArgument("addUnscaledBillboard", modulate, Color, "a finite Color to modulate by");
    if (!(Number.isFinite(defaultScale) && defaultScale >= 0))
      throw new RangeError(`addUnscaledBillboard takes a scale of 0 or more, not ${defaultScale}.`);
    this.#drawing().billboards.push({ material, pixels: defaultScale * BILLBOARD_PIXELS, modulate });
  }

  /**
   * Adds points to drag, which show while the node alone is selected. With no `ids`, each one's id is its position
   * among the gizmo's handles of its rank. A `secondary` one loses to a primary one, unless Shift is held.
   */
  addHandles(
    handles: PackedVector3Array,
    material: Material,
    ids: PackedInt32Array = [],
    billboard = false,
    secondary = false,
  ): void {
    const points = checkedPoints("addHandles", handles);
    checkArgument("addHandles", material, Material, A_MATERIAL);
    const given = checkedIds("addHandles", ids);
    if (given.length && given.length !== points.length)
      throw new RangeError(
        `addHandles takes one id for each handle, or none, and got ${given.length} for ${points.length}.`,
      );
    const all = this.#drawing().handles;
    const first = all.filter((other) => other.secondary === secondary).length;
    points.forEach((position, at) =>
      all.push({ position, id: given[at] ?? first + at, secondary, billboard, material }),
    );
  }

  /** Makes lines, each a pair of points, select the node when they are clicked. They are not drawn. */
  addCollisionSegments(segments: PackedVector3Array): void {
    const points = checkedPoints("addCollisionSegments", segments, true);
    const drawing = this.#drawing();
    for (const point of points) {
      drawing.segments.push(point);
      drawing.reach = Math.max(drawing.reach, point.length());
    }
  }

  /** Makes triangles select the node when they are clicked. They are not drawn. */
  addCollisionTriangles(triangles: TriangleMesh): void {
    checkArgument("addCollisionTriangles", triangles, TriangleMesh, "what Mesh.generateTriangleMesh gives");
    const { corners } = triangles[TRIANGLES];
    if (!Array.prototype.every.call(corners, Number.isFinite))
      throw new TypeError(
        "addCollisionTriangles takes finite triangles, and one of these has NaN or infinity.",
      );
    this.#drawing().triangles.push(triangles[TRIANGLES]);
  }

  /** Removes all that was added. */
  clear(): void {
    this[GIZMO].drawing = new GizmoDrawing();
    this[GIZMO].home?.drawingChanged(this);
  }

  /** Hides or shows it. A hidden gizmo has no handles, and cannot be clicked unless its plugin says so. */
  setHidden(hidden: boolean): void {
    this[GIZMO].isHidden = hidden;
    this[GIZMO].home?.drawingChanged(this);
  }

  /** The node that it is for. Throws in a constructor, which runs before it has one. */
  getNode3D<Kind extends Node3D = Node3D>(): Kind {
    const { node } = this[GIZMO];
    if (!node) throw new Error("This gizmo has no node yet. Ask in _redraw, or call setNode3D first.");
    return node as Kind;
  }

  /** Says which node it is for. The editor does this for a gizmo that `_createGizmo` or `addGizmo` is handed. */
  setNode3D(node: Node): void {
    checkArgument("setNode3D", node, Node3D, "a Node3D");
    const state = this[GIZMO];
    if (state.home && state.node !== node)
      throw new Error(
        `This gizmo is on "${state.node!.name}", and cannot move. Make another for "${node.name}".`,
      );
    state.node = node as Node3D;
  }

  /** The plugin that made it, which has the materials. Throws if none did. */
  getPlugin<Kind extends EditorNode3DGizmoPlugin = EditorNode3DGizmoPlugin>(): Kind {
    const { kind } = this[GIZMO];
    if (!kind) throw new Error("This gizmo has no plugin. It gets one once _createGizmo has returned it.");
    return kind.plugin as Kind;
  }

  /** Whether its node is selected. */
  isSelected(): boolean {
    const { home, node } = this[GIZMO];
    return !!home?.isSelected(node!);
  }

  /** The ids of the selected subgizmos, in the order they were picked. */
  getSubgizmoSelection(): PackedInt32Array {
    return this[GIZMO].home?.subgizmosOf(this) ?? [];
  }

  /** Whether a subgizmo is selected. */
  isSubgizmoSelected(id: int): boolean {
    return this.getSubgizmoSelection().includes(id);
  }

  /** Selects exactly these subgizmos, and with them the node alone. Pozzo's own addition. */
  setSubgizmoSelection(ids: PackedInt32Array): void {
    const { home } = this[GIZMO];
    if (!home)
      throw new Error("This gizmo is on no node of the edited scene, so nothing of it can be selected.");
    home.selectSubgizmos(this, checkedIds("setSubgizmoSelection", ids));
  }

  /** @deprecated Godot 3's name for `getNode3D`. */
  getSpatialNode<Kind extends Node3D = Node3D>(): Kind {
    return this.getNode3D();
  }

  /** @deprecated Godot 3's name for `setNode3D`. */
  setSpatialNode(node: Node): void {
    this.setNode3D(node);
  }

  /** The drawing, to add to. */
  #drawing(): GizmoDrawing {
    this[GIZMO].home?.drawingChanged(this);
    return this[GIZMO].drawing;
  }
}

/** Ids that a script gave, as an array. Throws unless all are whole numbers. */
export function checkedIds(what: string, ids: unknown): number[] {
  const list = ArrayBuffer.isView(ids) ? [...(ids as Int32Array)] : ids;
  if (!Array.isArray(list) || !list.every(Number.isInteger))
    throw new TypeError(`The ids of ${what} must be an array of whole numbers, not ${String(ids)}.`);
  return list as number[];
}
