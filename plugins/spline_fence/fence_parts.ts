import { clampi, type Transform3D, Vector3 } from "pozzo";
import { beam } from "./batch";
import { placesAlong, spansThrough } from "./spline";
import type SplineFence from "./spline_fence";

/** A mistyped point or count must not freeze the editor. */
const MAX_POSTS = 600;
const MAX_RAILS = 6;
/** Posts reach this far into the ground, which may dip between two points. */
const FOOTING = 0.3;

/** Where a fence's posts, their caps and its rails are. */
export function partsOf(fence: SplineFence): Record<"posts" | "caps" | "rails", Transform3D[]> {
  const { height } = fence;
  const points = fence.points.filter((point) => point.isFinite());
  const places =
    points.length > 1
      ? placesAlong(spansThrough(points, fence.closed), fence.postSpacing, MAX_POSTS)
      : points;
  const isLoop = places.length > 2 && places[0].isEqualApprox(places.at(-1)!);
  const feet = isLoop ? places.slice(0, -1) : places;
  const headings = feet.map((foot, index) => {
    const before = feet[index - 1] ?? (isLoop ? feet.at(-1)! : foot);
    const heading = (places[index + 1] ?? foot).sub(before).withY(0);
    return heading.isZeroApprox() ? Vector3.RIGHT : heading;
  });
  const railCount = clampi(fence.railCount, 0, MAX_RAILS);
  const levels = Array.from(
    { length: railCount },
    (_, index) => height * 0.8 * (1 - index / (railCount + 0.1)),
  );
  return {
    posts: feet.map((foot, index) => beam(above(foot, -FOOTING), above(foot, height), headings[index], 0.12)),
    caps: feet.map((foot, index) =>
      beam(
        above(foot, height),
        above(foot, height + 0.08),
        headings[index].rotated(Vector3.UP, Math.PI / 4),
        0.17,
      ),
    ),
    rails: places
      .slice(1)
      .flatMap((to, index) =>
        levels.map((y) => beam(above(places[index], y), above(to, y), Vector3.UP, 0.1, 0.04)),
      ),
  };
}

function above(place: Vector3, height: number): Vector3 {
  return place.withY(place.y + height);
}
