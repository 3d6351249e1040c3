import { EditorInterface } from "../../editor/api";
import {
  type Camera3D,
  Curve3D,
  type int,
  type Path3D,
  Plane,
  type Vector2,
  Vector3,
} from "../../scripting/api";
import { inViewPlane, moveStep, onPlane } from "./handle-math";

const REACH_PIXELS = 8;
const STEPS = 64;

/** Adds a point at a pixel: into the curve, whose shape stays, if it is there; else after the last. */
export function addPointAt(path: Path3D, camera: Camera3D, point: Vector2): void {
  const curve = (path.curve ??= new Curve3D());
  const found = placeOnCurve(path, curve, camera, point);
  if (found) return split(curve, found.segment, found.part);
  const place = placeInScene(path, curve, camera, point);
  if (place) curve.addPoint(place.snapped(moveStep()));
}

export function removePoints(curve: Curve3D, indices: readonly int[]): void {
  for (const index of indices.toSorted((a, b) => b - a)) curve.removePoint(index);
}

/** The four points that shape a segment. */
function controlsOf(curve: Curve3D, segment: int): Vector3[] {
  const next = (segment + 1) % curve.pointCount;
  const [from, to] = [curve.getPointPosition(segment), curve.getPointPosition(next)];
  return [from, from.add(curve.getPointOut(segment)), to.add(curve.getPointIn(next)), to];
}

function placeOnCurve(
  path: Path3D,
  curve: Curve3D,
  camera: Camera3D,
  point: Vector2,
): { segment: int; part: number } | undefined {
  let best: { segment: int; part: number; gap: number } | undefined;
  for (let segment = 0; segment < curve.pointCount - Number(!curve.closed); segment++) {
    const [from, ...rest] = path.globalTransform.mul(controlsOf(curve, segment));
    const seen = Array.from({ length: STEPS + 1 }, (_, at) => {
      const place = from.bezierInterpolate(rest[0], rest[1], rest[2], at / STEPS);
      return camera.isPositionBehind(place) ? undefined : camera.unprojectPosition(place);
    });
    for (let at = 0; at < STEPS; at++) {
      const [a, b] = [seen[at], seen[at + 1]];
      if (!a || !b) continue;
      const along = Math.min(Math.max(point.sub(a).dot(b.sub(a)) / a.distanceSquaredTo(b) || 0, 0), 1);
      const gap = a.lerp(b, along).distanceTo(point);
      if (gap < (best?.gap ?? REACH_PIXELS)) best = { segment, part: (at + along) / STEPS, gap };
    }
  }
  return best;
}

/** De Casteljau's construction. A straight segment gets a point with no tangents. */
function split(curve: Curve3D, segment: int, part: number): void {
  const next = (segment + 1) % curve.pointCount;
  const between = (points: Vector3[]): Vector3[] =>
    points.slice(1).map((point, at) => points[at].lerp(point, part));
  const controls = controlsOf(curve, segment);
  const outer = between(controls);
  const inner = between(outer);
  const [position] = between(inner);
  const tilt = curve.getPointTilt(segment) * (1 - part) + curve.getPointTilt(next) * part;
  const isStraight = controls[0].equals(controls[1]) && controls[2].equals(controls[3]);
  const [wayIn, wayOut] = inner.map((end) => (isStraight ? Vector3.ZERO : end.sub(position)));
  curve.setPointOut(segment, outer[0].sub(controls[0]));
  curve.setPointIn(next, outer[2].sub(controls[3]));
  curve.addPoint(position, wayIn, wayOut, segment + 1);
  curve.setPointTilt(segment + 1, tilt);
}

/** On the mesh at a pixel, else level with the last point, else as far from the eye as that is. */
function placeInScene(path: Path3D, curve: Curve3D, camera: Camera3D, point: Vector2): Vector3 | undefined {
  const frame = path.globalTransform;
  const last = curve.pointCount ? curve.getPointPosition(curve.pointCount - 1) : Vector3.ZERO;
  const ray = camera.projectRayNormal(point);
  const hit = EditorInterface.castRay3D(camera.projectRayOrigin(point), ray, { exclude: [path] });
  if (hit) return frame.basis.determinant() ? path.toLocal(hit.position) : undefined;
  const level =
    Math.abs(ray.y) > 0.05
      ? onPlane(frame, new Plane(Vector3.UP, frame.mul(last)), camera, point)
      : undefined;
  return level ?? inViewPlane(frame, last, camera, point);
}
