import type { Vector2 } from "../../variant";

/** Twice the area of an outline: above 0 if it runs clockwise on the screen. */
export function windingOf(points: readonly Vector2[]): number {
  return points.reduce((sum, point, at) => sum + point.cross(points[(at + 1) % points.length]), 0);
}

/** Cuts an outline into triangles, three indices each. Of one that crosses itself, only a part is filled. */
export function triangulate(points: readonly Vector2[]): number[] {
  const ring = [...points.keys()];
  if (windingOf(points) < 0) ring.reverse();
  const triangles: number[] = [];
  for (let at = 0, misses = 0; ring.length > 2 && misses < ring.length; at %= ring.length) {
    const ear = [ring.at(at - 1)!, ring[at], ring[(at + 1) % ring.length]];
    const [a, b, c] = ear.map((index) => points[index]);
    const isInside = (p: Vector2): boolean =>
      turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0 && ![a, b, c].some((it) => it.equals(p));
    const area = turn(a, b, c);
    if (area === 0 || (area > 0 && !ring.some((index) => isInside(points[index])))) {
      if (area) triangles.push(...ear);
      ring.splice(at, 1);
      misses = 0;
    } else {
      at++;
      misses++;
    }
  }
  return triangles;
}

function turn(a: Vector2, b: Vector2, c: Vector2): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
