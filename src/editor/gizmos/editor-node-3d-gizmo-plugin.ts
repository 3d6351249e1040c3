import { engineClass } from "../../core/declare";
import { Resource } from "../../core/resource";
import { type Camera3D, type Node3D, StandardMaterial3D, Texture2D } from "../../scene";
import { Color, type int, type Plane, type Transform3D, type Vector2 } from "../../variant";
import type { PackedInt32Array } from "../../variant/packed-arrays";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { checkArgument } from "./gizmo-drawing";
import { colorLooks, handleLooks, iconLooks, type Looks } from "./gizmo-materials";

const A_TEXTURE = 'a texture, such as preload("./icon.svg")';

/** Gives some 3D nodes a gizmo. Hand one to `EditorPlugin.addNode3DGizmoPlugin`. */
@engineClass({ abstract: true })
export class EditorNode3DGizmoPlugin extends Resource {
  readonly #looks = new Map<string, Looks>();

  /** Its name in View › Gizmos and in errors. By default it is the class's. */
  _getGizmoName?(): string;
  /** Return true to give a node a plain gizmo, which this plugin's callbacks draw and edit. */
  _hasGizmo?(node: Node3D): boolean;
  /** In place of `_hasGizmo`: return a new gizmo of your own class for a node, or null. */
  _createGizmo?(node: Node3D): EditorNode3DGizmo | null;
  /** Where gizmos overlap, the higher one gets the click. The default is 0, and the built-in ones have -1. */
  _getPriority?(): int;
  /** Return false to stay out of View › Gizmos, and always be shown. */
  _canBeHidden?(): boolean;
  /** Return true to have a click select the node even while its gizmo is hidden. */
  _isSelectableWhenHidden?(): boolean;
  /** Return true to have a bare click on a handle commit. By default it cancels. */
  _canCommitHandleOnClick?(): boolean;
  /** Return true to give a node its gizmo only while it alone is selected, which suits a common class. Pozzo's own addition. */
  _isForSelectionOnly?(): boolean;

  /** Add to the gizmo what is to be seen and clicked. Called, with it cleared, when the node or the selection changes. */
  _redraw?(gizmo: EditorNode3DGizmo): void;
  /** The name that is shown while a handle is dragged, and on its undo step. */
  _getHandleName?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): string;
  /** The value that a handle edits. It is shown during a drag, and is the `restore` of `_commitHandle`. */
  _getHandleValue?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): unknown;
  /** Return true to light a handle up although the pointer is not over it. */
  _isHandleHighlighted?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): boolean;
  /** Return false to hide a handle as seen from a camera, such as one that would be dragged along the line of sight. Pozzo's own addition. */
  _isHandleShown?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean, camera: Camera3D): boolean;
  /** Called when a handle is pressed. A `_commitHandle` follows, unless the gizmo is gone by then. */
  _beginHandleAction?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean): void;
  /** Called at each move of a drag. Change the node so that the handle comes under `point`, a pixel of the view. */
  _setHandle?(gizmo: EditorNode3DGizmo, id: int, secondary: boolean, camera: Camera3D, point: Vector2): void;
  /** Called when a drag ends. It is optional: what `_setHandle` changed becomes an undo step, or is taken back. */
  _commitHandle?(
    gizmo: EditorNode3DGizmo,
    id: int,
    secondary: boolean,
    restore: unknown,
    cancel: boolean,
  ): void;
  /** The id of the subgizmo at a pixel of the view, or -1. */
  _subgizmosIntersectRay?(gizmo: EditorNode3DGizmo, camera: Camera3D, point: Vector2): int;
  /** The ids of the subgizmos in a dragged box. Its planes are in the world, and face out. */
  _subgizmosIntersectFrustum?(gizmo: EditorNode3DGizmo, camera: Camera3D, frustum: Plane[]): PackedInt32Array;
  /** Where a subgizmo is, in the node's space. Null deselects one that is gone. */
  _getSubgizmoTransform?(gizmo: EditorNode3DGizmo, id: int): Transform3D | null;
  /** Called at each move of the transform gizmo, for each selected subgizmo, in the node's space. */
  _setSubgizmoTransform?(gizmo: EditorNode3DGizmo, id: int, transform: Transform3D): void;
  /** Called when that drag ends, with the transforms from before it. It is optional, as `_commitHandle` is. */
  _commitSubgizmos?(
    gizmo: EditorNode3DGizmo,
    ids: PackedInt32Array,
    restores: Transform3D[],
    cancel: boolean,
  ): void;

  /** Makes an unlit material for lines and meshes. It is fainter while the node is not selected, and only then never `onTop`. */
  createMaterial(name: string, color: Color, billboard = false, onTop = false, useVertexColor = false): void {
    checkArgument("createMaterial", color, Color, "a finite Color");
    this.#looks.set(name, colorLooks(color, billboard, onTop, useVertexColor));
  }

  /** Makes a material for `addUnscaledBillboard`. With `onTop`, nothing hides a selected node's icon. */
  createIconMaterial(name: string, texture: Texture2D, onTop = false, color = Color.WHITE): void {
    checkArgument("createIconMaterial", texture, Texture2D, A_TEXTURE);
    checkArgument("createIconMaterial", color, Color, "a finite Color");
    this.#looks.set(name, iconLooks(texture, onTop, color));
  }

  /** Makes a material for `addHandles`: the editor's dot, or a texture at its own size. */
  createHandleMaterial(name: string, billboard = false, texture: Texture2D | null = null): void {
    if (texture) checkArgument("createHandleMaterial", texture, Texture2D, A_TEXTURE);
    this.#looks.set(name, handleLooks(billboard, texture));
  }

  /** Keeps a material of your own under a name. It looks the same whether or not the node is selected. */
  addMaterial(name: string, material: StandardMaterial3D): void {
    checkArgument("addMaterial", material, StandardMaterial3D, "a StandardMaterial3D");
    this.#looks.set(name, { selected: material, unselected: material });
  }

  /** A material by its name, in the look that suits a gizmo. With no gizmo, it is the unselected one. */
  getMaterial(name: string, gizmo: EditorNode3DGizmo | null = null): StandardMaterial3D {
    const looks = this.#looks.get(name);
    if (looks) return gizmo?.isSelected() ? looks.selected : looks.unselected;
    const known = [...this.#looks.keys()].map((other) => `"${other}"`).join(", ");
    throw new Error(
      `There is no material "${name}". ${known ? `There is ${known}.` : "Make it with createMaterial, in the constructor."}`,
    );
  }
}
