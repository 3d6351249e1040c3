import { Color, type Node3D, tool } from "pozzo";
import { EditorNode3DGizmoPlugin } from "pozzo/editor";
import FenceGizmo from "./fence_gizmo";
import SplineFence from "./spline_fence";

/** Gives each SplineFence a FenceGizmo, and holds their materials. */
@tool
export default class FenceGizmos extends EditorNode3DGizmoPlugin {
  constructor() {
    super();
    this.createMaterial("curve", new Color(1, 0.75, 0.3), false, true);
    this.createHandleMaterial("points");
  }

  _getGizmoName(): string {
    return "SplineFence";
  }

  _createGizmo(node: Node3D): FenceGizmo | null {
    return node instanceof SplineFence ? new FenceGizmo() : null;
  }
}
