import { EditorNode3DGizmo } from "../../editor/api";
import { chainLines } from "../../scene/3d/outlines";
import {
  Basis,
  type Camera3D,
  Color,
  type Curve3D,
  type int,
  type Node3D,
  Path3D,
  type Plane,
} from "../../scripting/api";
import { Transform3D, type Vector2, Vector3 } from "../../scripting/api";
import { BuiltInGizmos } from "./built-in-gizmos";
import { inViewPlane, moveStep } from "./handle-math";

const PATH_COLOR = new Color(0.6, 0.45, 1);
const TANGENT_COLOR = Color.html("3d94f5");
const REACH_PIXELS = 10;
const MAX_ARROWS = 200;

/** Gives each `Path3D` a `PathGizmo`. */
export class PathGizmos extends BuiltInGizmos {
  constructor() {
    super("Path3D");
    this.createMaterial("lines", Color.WHITE);
  }

  _createGizmo(node: Node3D): PathGizmo | null {
    return node instanceof Path3D ? new PathGizmo() : null;
  }
}

/**
 * A curve. Point `n` is subgizmo `n` and primary handle `n`, so that it can be dragged without being selected first.
 * Its way in is secondary handle `2n`, and its way out `2n + 1`.
 */
export class PathGizmo extends EditorNode3DGizmo {
  /** For the tangent that is being dragged: whether the opposite one turns with it, and how long that was. */
  #opposite = { follows: false, length: 0 };
  /** The tangents of the subgizmos that are being dragged, from before the drag. */
  readonly #tangents = new Map<int, [Vector3, Vector3]>();

  get #path(): Path3D {
    return this.getNode3D();
  }

  get #curve(): Curve3D {
    return this.#path.curve!;
  }

  get #points(): Vector3[] {
    const { curve } = this.#path;
    return Array.from({ length: curve?.pointCount ?? 0 }, (_, at) => curve!.getPointPosition(at));
  }

  _redraw(): void {
    const { curve, debugCustomColor } = this.#path;
    if (!curve) return;
    const plugin = this.getPlugin();
    const [material, dots] = [plugin.getMaterial("lines", this), plugin.getMaterial("handles")];
    const color = debugCustomColor.equals(Color.BLACK) ? PATH_COLOR : debugCustomColor;
    const line = chainLines(curve.tessellate(5, 2));
    this.addLines(line, material, false, color);
    this.addCollisionSegments(line);
    if (!this.isSelected()) return;
    this.addLines(arrowsAlong(curve), material, false, color);
    const points = this.#points;
    const tangents = points.flatMap((_, at) => [2 * at, 2 * at + 1]);
    const used = curve.closed ? tangents : tangents.slice(1, -1);
    const ends = used.map((id) => points[id >> 1].add(this.#tangent(id)));
    this.addLines(
      used.flatMap((id, at) => [points[id >> 1], ends[at]]),
      material,
      false,
      TANGENT_COLOR,
    );
    this.addHandles(points, dots);
    // Where both lie on their point, the way out is found first.
    this.addHandles(ends.toReversed(), dots, used.toReversed(), false, true);
  }

  _getHandleName(id: int, secondary: boolean): string {
    return secondary ? `Point ${id >> 1} ${id % 2 ? "Out" : "In"}` : `Point ${id}`;
  }

  _getHandleValue(id: int, secondary: boolean): Vector3 {
    return secondary ? this.#tangent(id) : this.#curve.getPointPosition(id);
  }

  _isHandleHighlighted(id: int, secondary: boolean): boolean {
    return !secondary && this.isSubgizmoSelected(id);
  }

  /** A point that is smooth, or has no tangents yet, is smooth afterwards. A corner stays a corner. */
  _beginHandleAction(id: int, secondary: boolean): void {
    if (!secondary) return;
    const [own, other] = [this.#tangent(id), this.#tangent(id ^ 1)];
    const isSmooth = own.normalized().dot(other.normalized()) < -0.999;
    this.#opposite = {
      follows: isSmooth || (own.isZeroApprox() && other.isZeroApprox()),
      length: other.length(),
    };
  }

  _setHandle(id: int, secondary: boolean, camera: Camera3D, point: Vector2): void {
    const position = this.#curve.getPointPosition(secondary ? id >> 1 : id);
    const from = secondary ? position.add(this.#tangent(id)) : position;
    const place = inViewPlane(this.#path.globalTransform, from, camera, point);
    if (!place) return;
    if (!secondary) return this.#curve.setPointPosition(id, place.snapped(moveStep()));
    const tangent = place.sub(position).snapped(moveStep());
    const { follows, length } = this.#opposite;
    this.#setTangent(id, tangent);
    if (follows) this.#setTangent(id ^ 1, length ? tangent.normalized().mul(-length) : tangent.neg());
  }

  _subgizmosIntersectRay(camera: Camera3D, point: Vector2): int {
    const gaps = this.#path.globalTransform
      .mul(this.#points)
      .map((place) =>
        camera.isPositionBehind(place) ? Infinity : camera.unprojectPosition(place).distanceTo(point),
      );
    return gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), REACH_PIXELS));
  }

  _subgizmosIntersectFrustum(_camera: Camera3D, frustum: Plane[]): int[] {
    const places = this.#path.globalTransform.mul(this.#points);
    return places.flatMap((place, id) => (frustum.some((plane) => plane.isPointOver(place)) ? [] : id));
  }

  _getSubgizmoTransform(id: int): Transform3D | null {
    return id < (this.#path.curve?.pointCount ?? 0)
      ? new Transform3D(Basis.IDENTITY, this.#curve.getPointPosition(id))
      : null;
  }

  /** Turning or scaling a point does that to its tangents. */
  _setSubgizmoTransform(id: int, { basis, origin }: Transform3D): void {
    if (!this.#tangents.has(id)) this.#tangents.set(id, [this.#tangent(2 * id), this.#tangent(2 * id + 1)]);
    this.#curve.setPointPosition(id, origin);
    this.#tangents.get(id)!.forEach((tangent, side) => this.#setTangent(2 * id + side, basis.mul(tangent)));
  }

  _commitSubgizmos(): void {
    this.#tangents.clear();
  }

  #tangent(id: int): Vector3 {
    return id % 2 ? this.#curve.getPointOut(id >> 1) : this.#curve.getPointIn(id >> 1);
  }

  #setTangent(id: int, value: Vector3): void {
    if (!value.equals(this.#tangent(id))) this.#curve[id % 2 ? "setPointOut" : "setPointIn"](id >> 1, value);
  }
}

/** Small arrowheads that show which way the curve runs, and how it tilts. */
function arrowsAlong(curve: Curve3D): Vector3[] {
  const length = curve.getBakedLength();
  const count = Math.min(Math.floor(length), MAX_ARROWS);
  const head = chainLines([new Vector3(-0.08, 0, 0.12), Vector3.ZERO, new Vector3(0.08, 0, 0.12)]);
  return Array.from({ length: count }, (_, at) =>
    curve.sampleBakedWithRotation(((at + 0.5) / count) * length, false, true).mul(head),
  ).flat();
}
