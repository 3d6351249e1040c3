import { TYPE_PACKED_FLOAT32_ARRAY, TYPE_PACKED_VECTOR3_ARRAY, Vector3 } from "../../variant";

/** One control point of a curve. Its handles are relative to its position. */
export interface CurvePoint {
  readonly position: Vector3;
  readonly in: Vector3;
  readonly out: Vector3;
  readonly tilt: number;
}

/** A point at the origin, with no handles. */
export const BLANK_POINT: CurvePoint = {
  position: Vector3.ZERO,
  in: Vector3.ZERO,
  out: Vector3.ZERO,
  tilt: 0,
};

/** How a file spells the entries of a curve's `_data`. */
export const DATA_TYPES = new Map([
  ["points", TYPE_PACKED_VECTOR3_ARRAY],
  ["tilts", TYPE_PACKED_FLOAT32_ARRAY],
]);

/** Points as `_data` holds them. */
export function packPoints(points: readonly CurvePoint[]): Map<unknown, unknown> {
  const vectors: Vector3[] = [];
  for (const point of points) vectors.push(point.in, point.out, point.position);
  return new Map<unknown, unknown>([
    ["points", vectors],
    ["tilts", points.map(({ tilt }) => tilt)],
  ]);
}

/** The points that can be read from `_data`. `isSound` says that packing them again would lose nothing. */
export function unpackPoints(data: ReadonlyMap<unknown, unknown>): {
  points: CurvePoint[];
  isSound: boolean;
} {
  const [vectors, tilts] = [data.get("points"), data.get("tilts")];
  if (!Array.isArray(vectors) || !vectors.every((it) => it instanceof Vector3))
    return { points: [], isSound: false };
  const hasTilts = Array.isArray(tilts) && tilts.every((it) => typeof it === "number");
  const points: CurvePoint[] = [];
  for (let at = 0; at + 2 < vectors.length; at += 3) {
    const tilt = hasTilts ? (tilts[at / 3] ?? 0) : 0;
    points.push({ position: vectors[at + 2], in: vectors[at], out: vectors[at + 1], tilt });
  }
  return {
    points,
    isSound: hasTilts && vectors.length === tilts.length * 3 && data.size === DATA_TYPES.size,
  };
}

/** The first `count` points, with blank ones for those that are missing. */
export function resizePoints(points: readonly CurvePoint[], count: number): CurvePoint[] {
  return Array.from({ length: count }, (_, at) => points[at] ?? BLANK_POINT);
}
