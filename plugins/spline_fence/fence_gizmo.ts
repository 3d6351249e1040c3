import {
  Basis,
  type Camera3D,
  type int,
  type Plane,
  tool,
  Transform3D,
  type Vector2,
  type Vector3,
} from "pozzo";
import { EditorNode3DGizmo } from "pozzo/editor";
import { groundAt } from "./pointer";
import { spansThrough } from "./spline";
import type SplineFence from "./spline_fence";

const REACH_PIXELS = 10;

/** Each point is a subgizmo, for the transform gizmo to move, and also a handle that slides over the ground. */
@tool
export default class FenceGizmo extends EditorNode3DGizmo {
  private get fence(): SplineFence {
    return this.getNode3D();
  }

  _redraw(): void {
    const { points, closed } = this.fence;
    if (!this.isSelected() || !points.every((point) => point.isFinite())) return;
    const lines = spansThrough(points, closed).flatMap((span) =>
      span.slice(1).flatMap((to, at) => [span[at], to]),
    );
    this.addLines(lines, this.getPlugin().getMaterial("curve", this));
    this.addHandles(points, this.getPlugin().getMaterial("points", this));
  }

  _getHandleName(id: int): string {
    return `Point ${id}`;
  }

  _getHandleValue(id: int): Vector3 {
    return this.fence.points[id];
  }

  _isHandleHighlighted(id: int): boolean {
    return this.isSubgizmoSelected(id);
  }

  _setHandle(id: int, _secondary: boolean, camera: Camera3D, pixel: Vector2): void {
    const { fence } = this;
    const place = groundAt(fence, fence.points[id], camera, pixel);
    if (place) fence.points = fence.points.with(id, place);
  }

  _subgizmosIntersectRay(camera: Camera3D, pixel: Vector2): int {
    const gaps = this.fence.globalTransform
      .mul(this.fence.points)
      .map((place) =>
        camera.isPositionBehind(place) ? Infinity : camera.unprojectPosition(place).distanceTo(pixel),
      );
    return gaps.indexOf(Math.min(REACH_PIXELS, ...gaps));
  }

  _subgizmosIntersectFrustum(_camera: Camera3D, frustum: Plane[]): int[] {
    const places = this.fence.globalTransform.mul(this.fence.points);
    return places.flatMap((place, id) => (frustum.some((plane) => plane.isPointOver(place)) ? [] : id));
  }

  _getSubgizmoTransform(id: int): Transform3D | null {
    const point = this.fence.points[id];
    return point ? new Transform3D(Basis.IDENTITY, point) : null;
  }

  _setSubgizmoTransform(id: int, { origin }: Transform3D): void {
    this.fence.points = this.fence.points.with(id, origin);
  }
}
