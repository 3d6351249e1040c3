import type { Vector3 } from "./vector3";

const GRID_BITS = 40;
/** A determinant that is this small beside its terms may have the wrong sign in floating point. */
const DOUBT = 1e-13;

type Row<Value> = readonly Value[];

/**
 * Points on a very fine grid, named by their indices. Questions about them have exact answers, which never
 * contradict each other however many of the points share a plane or a sphere.
 */
export class ExactPoints {
  /** The index of one finite point at each place, sorted by X, then Y, then Z. */
  readonly distinct: number[];
  readonly #rows: Row<number>[];

  constructor(points: readonly Vector3[]) {
    const finite = [...points.keys()].filter((at) => points[at].isFinite());
    const reach = finite.reduce((most, at) => Math.max(most, ...points[at].abs().toArray()), 1e-200);
    const scale = 2 ** (GRID_BITS - Math.ceil(Math.log2(reach)));
    const rows = points.map((point) => point.mul(scale).round().toArray());
    const compare = (a: number, b: number): number =>
      rows[a][0] - rows[b][0] || rows[a][1] - rows[b][1] || rows[a][2] - rows[b][2];
    this.#rows = rows;
    this.distinct = finite.sort(compare).filter((index, at) => !at || compare(finite[at - 1], index));
  }

  /** 1 if `a`, `b` and `c` run anticlockwise as seen from `point`, -1 if clockwise, and 0 in their plane. */
  side(a: number, b: number, c: number, point: number): number {
    const [u, v, w] = [this.#between(a, b), this.#between(a, c), this.#between(a, point)];
    const rough = volume(u, v, w);
    if (Math.abs(rough) > DOUBT * sizeOf(u) * sizeOf(v) * sizeOf(w)) return Math.sign(rough);
    return Math.sign(Number(exactVolume(u.map(BigInt), v.map(BigInt), w.map(BigInt))));
  }

  /** Whether a point is strictly inside the sphere through four others, whose `side` is 1. */
  isInSphere(corners: readonly number[], point: number): boolean {
    const rows = corners.map((corner) => this.#between(point, corner));
    const [a, b, c, d] = rows;
    const rough =
      square(a) * volume(b, c, d) -
      square(b) * volume(a, c, d) +
      square(c) * volume(a, b, d) -
      square(d) * volume(a, b, c);
    const [p, q, r, s] = rows.map(sizeOf);
    if (Math.abs(rough) > DOUBT * p * q * r * s * (p + q + r + s)) return rough > 0;
    const whole = rows.map((row) => row.map(BigInt));
    const terms = whole.map(([x, y, z], at) => {
      const [u, v, w] = whole.toSpliced(at, 1);
      return (x * x + y * y + z * z) * exactVolume(u, v, w);
    });
    return terms[0] - terms[1] + terms[2] - terms[3] > 0n;
  }

  /** The first four points that are not in one plane, in an order whose `side` is 1. */
  findTetrahedron(): number[] | undefined {
    const [a, b, ...others] = this.distinct;
    const c = others.find((point) => !this.#areInLine(a, b, point));
    const d = c === undefined ? undefined : others.find((point) => this.side(a, b, c, point));
    if (c === undefined || d === undefined) return undefined;
    return this.side(a, b, c, d) > 0 ? [a, b, c, d] : [b, a, c, d];
  }

  #areInLine(a: number, b: number, c: number): boolean {
    const [u, v] = [b, c].map((point) => this.#between(a, point).map(BigInt));
    return u[0] * v[1] === u[1] * v[0] && u[1] * v[2] === u[2] * v[1] && u[2] * v[0] === u[0] * v[2];
  }

  #between(from: number, to: number): Row<number> {
    const [a, b] = [this.#rows[from], this.#rows[to]];
    return [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  }
}

function sizeOf(row: Row<number>): number {
  return Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2]);
}

function square(row: Row<number>): number {
  return row[0] ** 2 + row[1] ** 2 + row[2] ** 2;
}

function volume(u: Row<number>, v: Row<number>, w: Row<number>): number {
  return (
    u[0] * (v[1] * w[2] - v[2] * w[1]) +
    u[1] * (v[2] * w[0] - v[0] * w[2]) +
    u[2] * (v[0] * w[1] - v[1] * w[0])
  );
}

function exactVolume(u: Row<bigint>, v: Row<bigint>, w: Row<bigint>): bigint {
  return (
    u[0] * (v[1] * w[2] - v[2] * w[1]) +
    u[1] * (v[2] * w[0] - v[0] * w[2]) +
    u[2] * (v[0] * w[1] - v[1] * w[0])
  );
}
