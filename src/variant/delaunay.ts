import { ExactPoints } from "./exact-points";
import type { Vector3 } from "./vector3";

/** A corner beyond all points. Each face of the hull makes a cell with it, so every face has two cells. */
const FAR = -1;

interface Cell {
  /** In an order whose `side` is 1. */
  readonly corners: readonly number[];
  /** The cell across from each corner. */
  readonly neighbours: Cell[];
}

/** Four indices for each Delaunay tetrahedron. Each point in turn replaces the cells whose spheres hold it. */
export function tetrahedralize(points: readonly Vector3[]): number[] {
  const exact = new ExactPoints(points);
  const first = exact.findTetrahedron();
  if (!first) return [];
  const mirrored = [first[1], first[0], first[2], first[3]];
  let newest = [first, ...mirrored.map((_, at) => mirrored.with(at, FAR))].map((corners): Cell => ({
    corners,
    neighbours: [],
  }));
  join(newest);
  const cells = new Set(newest);
  for (const point of exact.distinct) {
    if (first.includes(point)) continue;
    const isHit = (cell: Cell): boolean => holds(exact, cell, point);
    // The points are sorted, so one nearly always lands in a cell of the one before.
    const hollow = new Set([newest.find(isHit) ?? [...cells].find(isHit)!]);
    newest = [];
    for (const cell of hollow) {
      cells.delete(cell);
      cell.neighbours.forEach((outer, at) => {
        if (hollow.has(outer) || isHit(outer)) return void hollow.add(outer);
        const filler: Cell = { corners: cell.corners.with(at, point), neighbours: [] };
        filler.neighbours[at] = outer;
        outer.neighbours[outer.neighbours.indexOf(cell)] = filler;
        newest.push(filler);
        cells.add(filler);
      });
    }
    join(newest);
  }
  return [...cells].flatMap(({ corners }) => (corners.includes(FAR) ? [] : corners));
}

/** Whether a cell's sphere holds a point. That of an outer cell is all that lies beyond its face of the hull. */
function holds(exact: ExactPoints, { corners, neighbours }: Cell, point: number): boolean {
  const far = corners.indexOf(FAR);
  if (far < 0) return exact.isInSphere(corners, point);
  const [a, b, c, d] = corners.with(far, point);
  const side = exact.side(a, b, c, d);
  return side ? side > 0 : exact.isInSphere(neighbours[far].corners, point);
}

/** Makes neighbours of the cells that share a face. */
function join(cells: readonly Cell[]): void {
  const waiting = new Map<string, [cell: Cell, at: number]>();
  for (const cell of cells) {
    for (let at = 0; at < 4; at++) {
      if (cell.neighbours[at]) continue;
      const face = String(cell.corners.toSpliced(at, 1).sort((a, b) => a - b));
      const [other, otherAt] = waiting.get(face) ?? [];
      if (other) [cell.neighbours[at], other.neighbours[otherAt!]] = [other, cell];
      else waiting.set(face, [cell, at]);
    }
  }
}
