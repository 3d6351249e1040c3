import type { EditorNode3DGizmo } from "../../editor/api";
import { Color, Marker3D, type Node3D, Vector3 } from "../../scripting/api";
import { BuiltInGizmos } from "./built-in-gizmos";

const ARMS: [Vector3, Color][] = [
  [Vector3.RIGHT, Color.html("f5476a")],
  [Vector3.UP, Color.html("87d63a")],
  [Vector3.BACK, Color.html("3d94f5")],
];

/** A cross in the axes' colours, whose negative arms are darker. */
export class MarkerGizmos extends BuiltInGizmos {
  constructor() {
    super("Marker3D");
    // It is small, so it is not faded while it is not selected.
    this.createMaterial("lines", Color.WHITE);
    this.getMaterial("lines").albedoColor = Color.WHITE;
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof Marker3D;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const material = this.getMaterial("lines", gizmo);
    for (const [axis, color] of ARMS) {
      const end = axis.mul(gizmo.getNode3D<Marker3D>().gizmoExtents);
      gizmo.addLines([Vector3.ZERO, end], material, false, color);
      gizmo.addLines([Vector3.ZERO, end.neg()], material, false, color.darkened(0.5));
      gizmo.addCollisionSegments([end.neg(), end]);
    }
  }
}
