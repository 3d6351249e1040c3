import type { EditorNode3DGizmo } from "../../editor/api";
import {
  type Camera3D,
  Color,
  type int,
  type Node3D,
  RayCast3D,
  type Vector2,
  Vector3,
} from "../../scripting/api";
import { BuiltInGizmos } from "./built-in-gizmos";
import { inViewPlane, moveStep } from "./handle-math";

const COLOR = new Color(0.1, 0.75, 0.9);

/** An arrow to a ray's target, which has a handle. */
export class RayCastGizmos extends BuiltInGizmos {
  constructor() {
    super("RayCast3D");
    this.createMaterial("lines", Color.WHITE);
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof RayCast3D;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const {
      targetPosition: tip,
      enabled,
      debugShapeCustomColor: custom,
      debugShapeThickness,
    } = gizmo.getNode3D<RayCast3D>();
    const size = Math.min(tip.length() / 4, 0.06 * debugShapeThickness);
    const ahead = tip.normalized();
    const side = ahead.cross(Math.abs(ahead.y) < 0.9 ? Vector3.UP : Vector3.RIGHT).normalized();
    const barbs = [side, side.neg(), side.cross(ahead), ahead.cross(side)].flatMap((out) => [
      tip,
      tip.add(out.mul(0.4).sub(ahead).mul(size)),
    ]);
    const color = !enabled ? Color.GRAY : custom.equals(Color.BLACK) ? COLOR : custom;
    gizmo.addLines([Vector3.ZERO, tip, ...barbs], this.getMaterial("lines", gizmo), false, color);
    gizmo.addCollisionSegments([Vector3.ZERO, tip]);
    gizmo.addHandles([tip], this.getMaterial("handles"));
  }

  _getHandleName(): string {
    return "Target Position";
  }

  _getHandleValue(gizmo: EditorNode3DGizmo): Vector3 {
    return gizmo.getNode3D<RayCast3D>().targetPosition;
  }

  _setHandle(
    gizmo: EditorNode3DGizmo,
    _id: int,
    _secondary: boolean,
    camera: Camera3D,
    point: Vector2,
  ): void {
    const ray = gizmo.getNode3D<RayCast3D>();
    const place = inViewPlane(ray.globalTransform, ray.targetPosition, camera, point);
    if (place) ray.targetPosition = place.snapped(moveStep());
  }
}
