import { type Camera3D, clampf, type Vector2, Vector3 } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { groundAt } from "./pointer";
import { spansThrough } from "./spline";
import type SplineFence from "./spline_fence";

const REACH_PIXELS = 10;

/** Adds a point at a pixel: between two others if the fence is there or is a loop, and else after the last. */
export function addPoint(fence: SplineFence, camera: Camera3D, pixel: Vector2): void {
  const { points } = fence;
  const hit = EditorInterface.castRay3D(camera.projectRayOrigin(pixel), camera.projectRayNormal(pixel));
  const isOnWood = !!hit && !hit.node.owner && hit.node.getParent() === fence;
  const foot = isOnWood ? footOf(fence, fence.toLocal(hit.position)) : undefined;
  const nearest = nearestOnCurve(
    fence,
    camera,
    foot ? camera.unprojectPosition(fence.toGlobal(foot)) : pixel,
  );
  const isOnCurve = nearest && (isOnWood || nearest.gap < REACH_PIXELS);
  const place = isOnCurve ? nearest.place : groundAt(fence, points.at(-1) ?? Vector3.ZERO, camera, pixel);
  if (!place || points.some((point) => point.isEqualApprox(place))) return;
  const isBetween = isOnCurve || (nearest && fence.closed && points.length > 2);
  fence.points = points.toSpliced(isBetween ? nearest.span + 1 : points.length, 0, place);
}

/** The place on the curve that is most nearly below a place on a post or a rail. */
function footOf(fence: SplineFence, place: Vector3): Vector3 | undefined {
  const gap = (sample: Vector3) => sample.withY(place.y).distanceTo(place);
  return spansThrough(fence.points, fence.closed)
    .flat()
    .sort((a, b) => gap(a) - gap(b))[0];
}

/** The place on the curve that looks nearest to a pixel, its span, and the pixels between them. */
function nearestOnCurve(fence: SplineFence, camera: Camera3D, pixel: Vector2) {
  let nearest: { place: Vector3; span: number; gap: number } | undefined;
  for (const [span, samples] of spansThrough(fence.points, fence.closed).entries()) {
    for (let at = 1; at < samples.length; at++) {
      const ends = fence.globalTransform.mul([samples[at - 1], samples[at]]);
      if (ends.some((end) => camera.isPositionBehind(end))) continue;
      const [from, to] = ends.map((end) => camera.unprojectPosition(end));
      const part = clampf(pixel.sub(from).dot(to.sub(from)) / from.distanceSquaredTo(to) || 0, 0, 1);
      const gap = from.lerp(to, part).distanceTo(pixel);
      if (gap < (nearest?.gap ?? Infinity))
        nearest = { place: samples[at - 1].lerp(samples[at], part), span, gap };
    }
  }
  return nearest;
}
