import { tetrahedralize } from "./delaunay";
import { clampf } from "./math-functions";
import type { PackedInt32Array, PackedVector3Array } from "./packed-arrays";
import { Plane } from "./plane";
import type { float, int } from "./variant-type";
import { Vector3 } from "./vector3";

const AXES = [Vector3.RIGHT, Vector3.UP, Vector3.BACK];
/** A point that is no farther than this from a plane is on it. */
const ON_PLANE = 1e-5;
/** Room for rounding, as a fraction of the lengths involved. */
const ROUNDING = 1e-12;

/** Intersections, nearest points and convex solids in 3D. */
export class Geometry3D {
  private constructor() {}

  /** The six outward planes of a box around the origin. `extents` is half its size. */
  static buildBoxPlanes(extents: Vector3): Plane[] {
    return AXES.flatMap((axis) => facingBothWays(axis, extents.dot(axis)));
  }

  /** The outward planes of a cylinder around the origin: its sides, then its two ends. `axis` is 0, 1 or 2. */
  static buildCylinderPlanes(radius: float, height: float, sides: int, axis: int = 2): Plane[] {
    const walls = directionsAround(axis, sides).map((normal) => new Plane(normal, radius));
    return [...walls, ...facingBothWays(AXES[axis], height / 2)];
  }

  /** The outward planes of a capsule around the origin. `height` leaves out the caps, of `lats` bands each. */
  static buildCapsulePlanes(radius: float, height: float, sides: int, lats: int, axis: int = 2): Plane[] {
    return directionsAround(axis, sides).flatMap((outward) => {
      const bands = Array.from({ length: lats }, (_, band) =>
        [AXES[axis], AXES[axis].neg()].map((pole) => {
          const normal = outward.lerp(pole, (band + 1) / lats).normalized();
          return new Plane(normal, radius + (normal.dot(pole) * height) / 2);
        }),
      );
      return [new Plane(outward, radius), ...bands.flat()];
    });
  }

  /** The part of a polygon that is behind a plane. */
  static clipPolygon(points: readonly Vector3[], plane: Plane): PackedVector3Array {
    const heights = points.map((point) => plane.distanceTo(point));
    const sides = heights.map((height) => (Math.abs(height) <= ON_PLANE ? 0 : Math.sign(height)));
    if (sides.includes(1) && !sides.includes(-1)) return [];
    return points.flatMap((point, at) => {
      const [from, height] = [points.at(at - 1)!, heights.at(at - 1)!];
      const crosses = sides[at] * sides.at(at - 1)! < 0;
      const cut = crosses ? [from.lerp(point, height / (height - heights[at]))] : [];
      return sides[at] > 0 ? cut : [...cut, point];
    });
  }

  /** The corners of the solid that is behind all of the planes, each corner once. */
  static computeConvexMeshPoints(planes: readonly Plane[]): PackedVector3Array {
    const corners: Vector3[] = [];
    for (let a = planes.length - 1; a >= 2; a--) {
      for (let b = a - 1; b >= 1; b--) {
        for (let c = b - 1; c >= 0; c--) {
          const point = planes[a].intersect3(planes[b], planes[c]);
          if (!point || planes.some((plane) => plane.distanceTo(point) > ON_PLANE)) continue;
          if (!corners.some((corner) => corner.distanceTo(point) <= ON_PLANE)) corners.push(point);
        }
      }
    }
    return corners;
  }

  /** The point of the segment from `s1` to `s2` that is nearest to `point`. */
  static getClosestPointToSegment(point: Vector3, s1: Vector3, s2: Vector3): Vector3 {
    const along = fractionAlong(point, s1, s2);
    return along <= 0 ? s1 : along >= 1 ? s2 : s1.lerp(s2, along);
  }

  /** The point of the endless line through `s1` and `s2` that is nearest to `point`. */
  static getClosestPointToSegmentUncapped(point: Vector3, s1: Vector3, s2: Vector3): Vector3 {
    return s1.lerp(s2, fractionAlong(point, s1, s2));
  }

  /** Where two segments come nearest: a point between `p1` and `p2`, then one between `q1` and `q2`. */
  static getClosestPointsBetweenSegments(
    p1: Vector3,
    p2: Vector3,
    q1: Vector3,
    q2: Vector3,
  ): PackedVector3Array {
    const [first, second] = [p2.sub(p1), q2.sub(q1)];
    const normal = first.cross(second);
    // Parallel lines are as near at one place as at any other.
    const along = q1.sub(p1).cross(second).dot(normal) / normal.lengthSquared() || 0;
    const onSecond = Geometry3D.getClosestPointToSegment(p1.lerp(p2, clampf(along, 0, 1)), q1, q2);
    return [Geometry3D.getClosestPointToSegment(onSecond, p1, p2), onSecond];
  }

  /** The weights of `a`, `b` and `c` that give a point of their plane. Zero if the triangle has no area. */
  static getTriangleBarycentricCoords(point: Vector3, a: Vector3, b: Vector3, c: Vector3): Vector3 {
    const normal = b.sub(a).cross(c.sub(a));
    const whole = normal.lengthSquared();
    if (!whole) return Vector3.ZERO;
    const share = (from: Vector3, to: Vector3): number =>
      to.sub(from).cross(point.sub(from)).dot(normal) / whole;
    return new Vector3(share(b, c), share(c, a), share(a, b));
  }

  /** Where a ray meets either side of a triangle, or null. */
  static rayIntersectsTriangle(
    from: Vector3,
    dir: Vector3,
    a: Vector3,
    b: Vector3,
    c: Vector3,
  ): Vector3 | null {
    return hitTriangle(from, dir, Infinity, a, b, c);
  }

  /** Where a segment meets either side of a triangle, or null. */
  static segmentIntersectsTriangle(
    from: Vector3,
    to: Vector3,
    a: Vector3,
    b: Vector3,
    c: Vector3,
  ): Vector3 | null {
    return hitTriangle(from, to.sub(from), 1, a, b, c);
  }

  /** Where a segment enters the solid behind some planes, and the normal there. Empty if it misses or starts inside. */
  static segmentIntersectsConvex(from: Vector3, to: Vector3, planes: readonly Plane[]): PackedVector3Array {
    const { enter, leave, door } = spanBehind(from, to, planes);
    return door && enter >= 0 && enter <= Math.min(leave, 1) ? [from.lerp(to, enter), door.normal] : [];
  }

  /**
   * Where a segment enters a cylinder that lies along Z around the origin, and the normal there.
   * Empty if it misses. From inside, the point is `from`.
   */
  static segmentIntersectsCylinder(
    from: Vector3,
    to: Vector3,
    height: float,
    radius: float,
  ): PackedVector3Array {
    if (from.equals(to)) return [];
    const ends = spanBehind(from, to, facingBothWays(Vector3.BACK, height / 2));
    const wall = spanWithin(from.withZ(0), to.withZ(0), radius);
    const enter = Math.max(0, ends.enter, wall.enter);
    if (enter > Math.min(1, ends.leave, wall.leave)) return [];
    const point = from.lerp(to, enter);
    return [point, enter === ends.enter ? ends.door!.normal : point.withZ(0).normalized()];
  }

  /** Where a segment enters a sphere, and the normal there. Empty if it misses or starts inside. */
  static segmentIntersectsSphere(
    from: Vector3,
    to: Vector3,
    spherePosition: Vector3,
    sphereRadius: float,
  ): PackedVector3Array {
    const { enter } = spanWithin(from.sub(spherePosition), to.sub(spherePosition), sphereRadius);
    if (!(enter >= 0 && enter <= 1)) return [];
    const point = from.lerp(to, enter);
    return [point, spherePosition.directionTo(point)];
  }

  /**
   * Fills the hull of some points with tetrahedra whose spheres hold no other point. Gives four indices
   * into `points` for each, and none if the points are all in one plane.
   */
  static tetrahedralizeDelaunay(points: readonly Vector3[]): PackedInt32Array {
    return tetrahedralize(points);
  }
}

/** The stretch of a line that is inside a solid, with 0 at `from` and 1 at `to`. */
interface Span {
  enter: number;
  leave: number;
  /** The plane that it enters through. */
  door?: Plane;
}

const MISS: Readonly<Span> = { enter: Infinity, leave: -Infinity };

function spanBehind(from: Vector3, to: Vector3, planes: readonly Plane[]): Span {
  const span: Span = { enter: -Infinity, leave: Infinity };
  for (const plane of planes) {
    const [height, speed] = [plane.distanceTo(from), plane.normal.dot(to.sub(from))];
    const at = -height / speed;
    if (speed === 0 && height > 0) return MISS;
    if (speed > 0) span.leave = Math.min(span.leave, at);
    else if (speed < 0 && at > span.enter) [span.enter, span.door] = [at, plane];
  }
  return span;
}

function spanWithin(from: Vector3, to: Vector3, radius: number): Span {
  const middle = fractionAlong(Vector3.ZERO, from, to);
  const room = radius ** 2 - from.lerp(to, middle).lengthSquared();
  if (!(room >= 0)) return MISS;
  const half = from.equals(to) ? Infinity : Math.sqrt(room) / from.distanceTo(to);
  return { enter: middle - half, leave: middle + half };
}

function fractionAlong(point: Vector3, from: Vector3, to: Vector3): number {
  const line = to.sub(from);
  const size = line.lengthSquared();
  return size && point.sub(from).dot(line) / size;
}

function hitTriangle(
  from: Vector3,
  direction: Vector3,
  limit: number,
  a: Vector3,
  b: Vector3,
  c: Vector3,
): Vector3 | null {
  const normal = b.sub(a).cross(c.sub(a));
  const speed = normal.dot(direction);
  if (Math.abs(speed) <= ROUNDING * normal.length() * direction.length()) return null;
  const at = normal.dot(a.sub(from)) / speed;
  if (!(at > 0 && at <= limit + ROUNDING)) return null;
  const point = from.add(direction.mul(at));
  const { x, y, z } = Geometry3D.getTriangleBarycentricCoords(point, a, b, c);
  return Math.min(x, y, z) >= -ROUNDING ? point : null;
}

function facingBothWays(axis: Vector3, distance: number): Plane[] {
  return [new Plane(axis, distance), new Plane(axis.neg(), distance)];
}

function directionsAround(axis: int, count: int): Vector3[] {
  if (!AXES[axis]) throw new RangeError(`An axis is 0, 1 or 2, not ${axis}.`);
  return Array.from({ length: count }, (_, at) =>
    AXES[(axis + 1) % 3].rotated(AXES[axis], (2 * Math.PI * at) / count),
  );
}
