import type { Surface } from "./surface";

export type Triple = readonly [x: number, y: number, z: number];

/** A vertex. The normal need not be of length 1. */
export type Vertex = readonly [position: Triple, normal: Triple, u: number, v: number];

/** A mistyped count must not freeze the editor. */
const MAX_STEPS = 1024;

/** Assembles the surface of a primitive mesh from sheets of quads. */
export class SurfaceBuilder {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #uvs: number[] = [];
  readonly #indices: number[] = [];

  /**
   * Adds a sheet. `vertexAt` gets two fractions; seen from the front, the first runs to the right
   * and the second down. Triangles that a pole or a tip collapses are left out.
   */
  sheet(columns: number, rows: number, vertexAt: (across: number, down: number) => Vertex): void {
    [columns, rows] = [columns, rows].map((count) => Math.min(Math.max(1, count), MAX_STEPS));
    const first = this.#positions.length / 3;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const [position, [x, y, z], u, v] = vertexAt(column / columns, row / rows);
        const length = Math.hypot(x, y, z) || 1;
        this.#positions.push(...position);
        this.#normals.push(x / length, y / length, z / length);
        this.#uvs.push(u, v);
        if (row === 0 || column === 0) continue;
        const here = first + row * (columns + 1) + column;
        const above = here - columns - 1;
        this.#triangle(above - 1, above, here - 1);
        this.#triangle(above, here, here - 1);
      }
    }
  }

  /** The finished arrays. With `flip`, the inside is the front. */
  build(flip: boolean): Omit<Surface, "material"> {
    const indices = new Uint32Array(this.#indices);
    return {
      positions: new Float32Array(this.#positions),
      normals: new Float32Array(flip ? this.#normals.map((part) => -part) : this.#normals),
      uvs: new Float32Array(this.#uvs),
      indices: flip ? indices.reverse() : indices,
    };
  }

  #triangle(a: number, b: number, c: number): void {
    if (!this.#coincide(a, b) && !this.#coincide(b, c) && !this.#coincide(a, c)) this.#indices.push(a, b, c);
  }

  #coincide(a: number, b: number): boolean {
    const gap = (axis: number) => Math.abs(this.#positions[a * 3 + axis] - this.#positions[b * 3 + axis]);
    return gap(0) + gap(1) + gap(2) < 1e-10;
  }
}
