import type { EditorNode3DGizmo } from "../../editor/api";
import { circleLines } from "../../scene/3d/outlines";
import {
  type Camera3D,
  clampf,
  Color,
  degToRad,
  type int,
  Light3D,
  type Node3D,
  OmniLight3D,
} from "../../scripting/api";
import { SpotLight3D, TAU, type Vector2, Vector3 } from "../../scripting/api";
import { BuiltInGizmos, ICON_SCALE, iconOf } from "./built-in-gizmos";
import {
  alongAxis,
  degreesFromAhead,
  inViewPlane,
  isClearOfOrigin,
  snappedDegrees,
  snappedLength,
} from "./handle-math";

const { ZERO, RIGHT, UP, BACK, FORWARD } = Vector3;
const [RANGE, ANGLE] = [0, 1];
const GLYPHS = {
  sun: "M12 16a4 4 0 1 0 8 0a4 4 0 1 0-8 0M16 6v2M16 24v2M6 16h2M24 16h2M9 9l1.4 1.4M23 23l-1.4-1.4M9 23l1.4-1.4M23 9l-1.4 1.4",
  omni: "M13 21c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zM14 25h4",
  spot: "M13 7h6v4l4 6H9l4-6zM16 21v4M11 21l-2 3M21 21l2 3",
};

/** An icon for each light. A selected one shows its reach, with handles for the range and the cone's angle. */
export class LightGizmos extends BuiltInGizmos {
  constructor() {
    super("Light3D");
    this.createMaterial("lines", new Color(1, 0.75, 0.2));
    for (const [name, path] of Object.entries(GLYPHS)) this.createIconMaterial(name, iconOf(path));
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof Light3D;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const light = gizmo.getNode3D<Light3D>();
    const glyph = light instanceof OmniLight3D ? "omni" : light instanceof SpotLight3D ? "spot" : "sun";
    const color = light.lightColor.clamp().lightened(0.4).withA(1);
    gizmo.addUnscaledBillboard(this.getMaterial(glyph, gizmo), ICON_SCALE, color);
    if (!gizmo.isSelected()) return;
    const [lines, handles] = [this.getMaterial("lines", gizmo), this.getMaterial("handles")];
    if (light instanceof OmniLight3D) {
      const [x, y, z] = [RIGHT, UP, BACK].map((axis) => axis.mul(light.omniRange));
      const rings = [...circleLines(ZERO, x, y), ...circleLines(ZERO, y, z), ...circleLines(ZERO, z, x)];
      gizmo.addLines(rings, lines, false, Color.WHITE.withA(0.3));
      gizmo.addLines(circleLines(ZERO, x, y), lines, true);
      gizmo.addHandles([x], handles, [RANGE], true);
    } else if (light instanceof SpotLight3D) {
      const angle = degToRad(light.spotAngle);
      const [radius, middle] = [
        light.spotRange * Math.sin(angle),
        FORWARD.mul(light.spotRange * Math.cos(angle)),
      ];
      const tip = FORWARD.mul(light.spotRange);
      const cone = [
        ...circleLines(middle, RIGHT.mul(radius), UP.mul(radius)),
        ...spokes(ZERO, middle, radius, 8),
      ];
      gizmo.addLines([...cone, ZERO, tip], lines);
      gizmo.addHandles([tip, middle.withX(radius)], handles, [RANGE, ANGLE]);
    } else {
      const tip = FORWARD.mul(2);
      const arrow = [ZERO, tip, ...spokes(tip, FORWARD.mul(1.6), 0.15, 4)];
      gizmo.addLines([...circleLines(ZERO, RIGHT.mul(0.3), UP.mul(0.3), 24), ...arrow], lines);
    }
  }

  _isHandleShown(gizmo: EditorNode3DGizmo, id: int, _secondary: boolean, camera: Camera3D): boolean {
    const light = gizmo.getNode3D();
    return (
      !(light instanceof SpotLight3D) ||
      id === ANGLE ||
      isClearOfOrigin(light, FORWARD.mul(light.spotRange), camera)
    );
  }

  _getHandleName(_gizmo: EditorNode3DGizmo, id: int): string {
    return id === RANGE ? "Range" : "Angle";
  }

  _getHandleValue(gizmo: EditorNode3DGizmo, id: int): number {
    const light = gizmo.getNode3D<OmniLight3D | SpotLight3D>();
    return light instanceof OmniLight3D ? light.omniRange : id === RANGE ? light.spotRange : light.spotAngle;
  }

  _setHandle(gizmo: EditorNode3DGizmo, id: int, _secondary: boolean, camera: Camera3D, point: Vector2): void {
    const light = gizmo.getNode3D<OmniLight3D | SpotLight3D>();
    const frame = light.globalTransform;
    if (light instanceof OmniLight3D) {
      const place = inViewPlane(frame, ZERO, camera, point);
      if (place) light.omniRange = snappedLength(place.length());
    } else if (id === RANGE) {
      const range = alongAxis(frame, ZERO, FORWARD, camera, point);
      if (range !== undefined) light.spotRange = snappedLength(range);
    } else {
      const degrees = degreesFromAhead(light, UP, camera, point);
      if (degrees !== undefined) light.spotAngle = clampf(snappedDegrees(degrees), 0.1, 180);
    }
  }
}

/** Lines from `tip` to points around a circle across Z. */
function spokes(tip: Vector3, middle: Vector3, radius: number, count: number): Vector3[] {
  return Array.from({ length: count }, (_, at) => [
    tip,
    middle.add(RIGHT.rotated(BACK, (at / count) * TAU).mul(radius)),
  ]).flat();
}
