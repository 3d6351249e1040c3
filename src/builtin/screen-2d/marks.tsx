import type { ReactElement } from "react";
import {
  Camera2D,
  CollisionPolygon2D,
  CollisionShape2D,
  Marker2D,
  Path2D,
  RayCast2D,
  VisibleOnScreenNotifier2D,
} from "../../scene";
import { sidesOf } from "../../scene/physics/shape-2d";
import { Rect2, Transform2D, Vector2 } from "../../variant";
import { cornersOf, type Item, type Shape } from "./shapes";
import { transformOf } from "./view";
import type { Workspace } from "./workspace";

const COLORS = {
  shape: "#00b3d1",
  off: "#8c8c8c",
  path: "#8099ff",
  camera: "#d966d9",
  notifier: "#ff80ff",
  marker: "#ff9999",
};

/** An SVG path of lines that are given as two points each. Those that meet are joined, so that they can be filled. */
export function pathOf(lines: readonly Vector2[], toScreen: Transform2D): string {
  return toScreen
    .mul(lines)
    .map(({ x, y }, at) =>
      at % 2 ? `L${x} ${y}` : at && lines[at].equals(lines[at - 1]) ? "" : `M${x} ${y}`,
    )
    .join("");
}

/** The colour of a node that a game does not draw. */
function colorOf(node: Item): string | undefined {
  if (node instanceof CollisionShape2D && !node.disabled && node.debugColor.a)
    return `#${node.debugColor.toHtml(false)}`;
  if (node instanceof CollisionShape2D || node instanceof CollisionPolygon2D)
    return node.disabled ? COLORS.off : COLORS.shape;
  if (node instanceof RayCast2D) return node.enabled ? COLORS.shape : COLORS.off;
  if (node instanceof Camera2D) return node.enabled ? COLORS.camera : COLORS.off;
  if (node instanceof Path2D) return COLORS.path;
  if (node instanceof Marker2D) return COLORS.marker;
  return node instanceof VisibleOnScreenNotifier2D ? COLORS.notifier : undefined;
}

/** What a camera would show in a window of some size, on the canvas, were it to have no limits. */
function frameOf(camera: Camera2D, windowSize: Vector2): Vector2[] {
  const size = windowSize.div(camera.zoom);
  const corner = camera.anchorMode === Camera2D.ANCHOR_MODE_DRAG_CENTER ? size.div(-2) : Vector2.ZERO;
  const transform = new Transform2D(
    camera.ignoreRotation ? 0 : camera.globalRotation,
    camera.globalPosition.add(camera.offset),
  );
  return cornersOf({ node: camera, transform, figure: { rect: new Rect2(corner, size) } });
}

function linesOf({ node, transform, figure }: Shape, windowSize: Vector2): Vector2[] {
  if (node instanceof Camera2D) return sidesOf(frameOf(node, windowSize));
  if (!(node instanceof Marker2D)) return transform.mul(figure.lines ?? []);
  return transform.mul(
    [Vector2.LEFT, Vector2.RIGHT, Vector2.UP, Vector2.DOWN].map((arm) => arm.mul(node.gizmoExtents)),
  );
}

/** What only the editor shows: collision shapes, rays, paths, markers and the cameras' frames. */
export function Marks({
  workspace: { shapes, view, windowSize, options },
}: {
  workspace: Workspace;
}): ReactElement {
  const toScreen = transformOf(view);
  return (
    <g className="pz-2d-marks">
      {options.showsMarks &&
        shapes.map((shape, index) => {
          const color = colorOf(shape.node);
          const lines = color ? linesOf(shape, windowSize) : [];
          if (!lines.length || !lines.every((point) => point.isFinite())) return null;
          return (
            <path
              key={index}
              d={pathOf(lines, toScreen)}
              stroke={color}
              fill={shape.figure.isFilled ? color : "none"}
            />
          );
        })}
    </g>
  );
}
