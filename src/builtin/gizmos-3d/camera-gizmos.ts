import type { EditorNode3DGizmo } from "../../editor/api";
import { pointInView, projectionOf } from "../../scene/3d/camera-3d";
import { chainLines } from "../../scene/3d/outlines";
import {
  Camera3D,
  clampf,
  Color,
  type int,
  type Node3D,
  ProjectSettings,
  type Vector2,
  Vector3,
} from "../../scripting/api";
import { BuiltInGizmos, ICON_SCALE, iconOf } from "./built-in-gizmos";
import { alongAxis, degreesFromAhead, snappedDegrees, snappedLength } from "./handle-math";

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

const isPerspective = (camera: Camera3D): boolean => camera.projection === Camera3D.PROJECTION_PERSPECTIVE;
const keepsWidth = (camera: Camera3D): boolean => camera.keepAspect === Camera3D.KEEP_WIDTH;

/** The first metre of what a camera sees in the game's window, with a handle for its angle of view or its size. */
export class CameraGizmos extends BuiltInGizmos {
  constructor() {
    super("Camera3D");
    this.createMaterial("lines", new Color(0.85, 0.45, 0.85));
    this.createIconMaterial("icon", iconOf("M7 11h12v10H7zM19 15l6-3v8l-6-3"));
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof Camera3D;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const camera = gizmo.getNode3D<Camera3D>();
    gizmo.addUnscaledBillboard(this.getMaterial("icon", gizmo), ICON_SCALE);
    const [width, height] = ["width", "height"].map((side) =>
      Number(ProjectSettings.getSetting(`display/window/size/viewport_${side}`)),
    );
    const projection = projectionOf(camera, width / height || 1);
    const at = (x: number, y: number, depth = 1): Vector3 => pointInView(projection, x, y, depth);
    const [back, front] = [0, 1].map((depth) => CORNERS.map(([x, y]) => at(x, y, depth)));
    const roof = chainLines([at(-0.25, 1), at(0, 1.4), at(0.25, 1)]);
    const lines = [
      ...chainLines(back, true),
      ...chainLines(front, true),
      ...back.flatMap((corner, index) => [corner, front[index]]),
      ...roof,
    ];
    // A lens whose numbers make no sense has no shape.
    if (!lines.every((point) => point.isFinite())) return;
    gizmo.addLines(lines, this.getMaterial("lines", gizmo));
    gizmo.addCollisionSegments(lines);
    if (camera.projection !== Camera3D.PROJECTION_FRUSTUM)
      gizmo.addHandles([keepsWidth(camera) ? at(1, 0) : at(0, 1)], this.getMaterial("handles"));
  }

  _getHandleName(gizmo: EditorNode3DGizmo): string {
    return isPerspective(gizmo.getNode3D()) ? "FOV" : "Size";
  }

  _getHandleValue(gizmo: EditorNode3DGizmo): number {
    const camera = gizmo.getNode3D<Camera3D>();
    return isPerspective(camera) ? camera.fov : camera.size;
  }

  _setHandle(gizmo: EditorNode3DGizmo, _id: int, _secondary: boolean, eye: Camera3D, point: Vector2): void {
    const camera = gizmo.getNode3D<Camera3D>();
    const [outward, normal] = keepsWidth(camera) ? [Vector3.RIGHT, Vector3.UP] : [Vector3.UP, Vector3.RIGHT];
    const half = isPerspective(camera)
      ? degreesFromAhead(camera, normal, eye, point)
      : alongAxis(camera.globalTransform, Vector3.FORWARD, outward, eye, point);
    if (half === undefined) return;
    if (isPerspective(camera)) camera.fov = clampf(snappedDegrees(half * 2), 1, 179);
    else camera.size = snappedLength(half * 2);
  }
}
