import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { Color, isEqualApprox } from "../../variant";
import { hullEdges } from "../../variant/convex-hull";
import { MeshInstance3D } from "../3d/mesh-instance-3d";
import { Node3D } from "../3d/node-3d";
import { ConvexPolygonShape3D } from "./polygon-shapes";
import type { Shape3D } from "./shape-3d";

/** Gives a shape to its parent, which is a physics body or an area. */
@engineClass()
export class CollisionShape3D extends Node3D {
  /** The solid, in the node's own space. Many nodes can share one. */
  @property()
  accessor shape: Shape3D | null = null;

  /** Whether the shape is left out of collisions. */
  @property()
  accessor disabled: boolean = false;

  /** The colour that the editor draws the shape in. Transparent black stands for the usual one. */
  @property()
  accessor debugColor: Color = new Color(0, 0, 0, 0);

  /** Whether the shape is shown filled, as well as outlined. */
  @property({ setter: "setEnableDebugFill", getter: "getEnableDebugFill" })
  accessor debugFill: boolean = true;

  /** Sets `shape` to the convex solid around the meshes of its `MeshInstance3D` siblings, where they stand. */
  makeConvexFromSiblings(): void {
    const vertices = (this.getParent()?.getChildren() ?? []).flatMap((sibling) => {
      if (!(sibling instanceof MeshInstance3D) || !sibling.getSurfaceOverrideMaterialCount()) return [];
      return this.globalTransform.affineInverse().mul(sibling.globalTransform).mul(sibling.mesh!.getFaces());
    });
    const corners = new Set(hullEdges(vertices));
    if (!corners.size)
      throw new Error(`"${this.name}" has no sibling with a mesh to wrap. Add a MeshInstance3D beside it.`);
    const shape = new ConvexPolygonShape3D();
    shape.points = [...corners];
    this.shape = shape;
  }

  [WARNINGS](): (string | false)[] {
    const { x, y, z } = this.scale;
    return [
      !this.getParent()?.isClass("CollisionObject3D") &&
        "It has an effect only as the child of a physics body or an Area3D.",
      !this.shape && "It has no shape. Give its Shape property one.",
      !(isEqualApprox(x, y) && isEqualApprox(y, z)) &&
        "Physics cannot scale a shape unevenly. Change the shape's own size instead.",
    ];
  }
}
