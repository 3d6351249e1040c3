import type { Vector2 } from "../../variant";

const turnAt = (a: Vector2, b: Vector2, c: Vector2): number => b.sub(a).cross(c.sub(b));

/** The corners of the smallest convex polygon around some points. */
export function convexHullOf(points: readonly Vector2[]): Vector2[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Vector2[] = [];
    for (const point of side) {
      while (chain.length > 1 && turnAt(chain.at(-2)!, chain.at(-1)!, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

/** Convex polygons that together fill a polygon. There are none if it has no area, or cannot be cut up. */
export function convexPiecesOf(polygon: readonly Vector2[]): Vector2[][] {
  const pieces: Vector2[][] = [];
  for (const triangle of trianglesOf(polygon)) {
    let piece = triangle;
    for (let at = pieces.length - 1; at >= 0; at--) {
      const both = joined(pieces[at], piece);
      if (!both) continue;
      piece = both;
      pieces.splice(at, 1);
    }
    pieces.push(piece);
  }
  return pieces;
}

/** Clips ears. The triangles share the polygon's own corner objects. */
function trianglesOf(polygon: readonly Vector2[]): Vector2[][] {
  const area = polygon.reduce((sum, corner, at) => sum + polygon.at(at - 1)!.cross(corner), 0);
  const left = area < 0 ? polygon.toReversed() : [...polygon];
  const triangles: Vector2[][] = [];
  for (let at = 0, misses = 0; left.length > 2; at %= left.length) {
    const ear = [left.at(at - 1)!, left[at], left[(at + 1) % left.length]];
    const turn = turnAt(ear[0], ear[1], ear[2]);
    const isInEar = (point: Vector2): boolean =>
      ear.every((corner, side) => !corner.equals(point) && turnAt(ear.at(side - 1)!, corner, point) >= 0);
    if (turn === 0 || (turn > 0 && !left.some(isInEar))) {
      if (turn) triangles.push(ear);
      left.splice(at, 1);
      misses = 0;
    } else if (++misses > left.length) return [];
    else at++;
  }
  return triangles;
}

/** Two pieces as one, if they share a side and that is convex. */
function joined(a: Vector2[], b: Vector2[]): Vector2[] | undefined {
  const from = (piece: Vector2[], at: number): Vector2[] => [...piece.slice(at), ...piece.slice(0, at)];
  for (const [at, corner] of b.entries()) {
    const shared = a.indexOf(corner);
    if (shared < 0 || a[(shared + 1) % a.length] !== b.at(at - 1)) continue;
    const both = [...from(a, shared + 1), ...from(b, at).slice(1, -1)];
    if (both.every((point, on) => turnAt(both.at(on - 2)!, both.at(on - 1)!, point) >= 0)) return both;
  }
}
