import { VERTEX_SIZE } from "../../scene/2d/figure";
import type { Rect2 } from "../../variant";
import type { Item } from "./item";
import type { Picture } from "./pictures";
import type { Piece } from "./piece";

/** Triangles that one draw call draws. */
export interface Batch {
  /** Undefined for plain colour. */
  readonly picture: Picture | undefined;
  /** A `TEXTURE_FILTER_*` and a `TEXTURE_REPEAT_*` constant. */
  readonly filter: number;
  readonly repeat: number;
  readonly clip: Rect2 | undefined;
  /** Its range of indices. */
  readonly start: number;
  end: number;
}

/** The triangles of one frame, in the viewport's coordinates. Each run is batches with no control between them. */
export class Batches {
  vertices = new Float32Array(4096);
  indices = new Uint32Array(1024);
  vertexEnd = 0;
  indexEnd = 0;
  runs: Batch[][] = [];
  #last: Batch | undefined;

  clear(): void {
    this.vertexEnd = this.indexEnd = 0;
    this.runs = [];
  }

  startRun(): void {
    this.runs.push([]);
    this.#last = undefined;
  }

  add(item: Item, { figure }: Piece, picture: Picture | undefined, filter: number, repeat: number): void {
    const { xx, xy, yx, yy, x, y, tint, selfTint, clip } = item;
    let batch = this.#last;
    if (
      !batch ||
      batch.picture !== picture ||
      batch.filter !== filter ||
      batch.repeat !== repeat ||
      batch.clip !== clip
    ) {
      batch = this.#last = { picture, filter, repeat, clip, start: this.indexEnd, end: 0 };
      this.runs.at(-1)!.push(batch);
    }
    const given = figure.vertices;
    this.#makeRoom(given.length, figure.indices.length);
    const { vertices, indices } = this;
    let to = this.vertexEnd;
    const first = to / VERTEX_SIZE;
    for (const index of figure.indices) indices[this.indexEnd++] = first + index;
    for (let at = 0; at < given.length; at += VERTEX_SIZE) {
      vertices[to++] = xx * given[at] + yx * given[at + 1] + x;
      vertices[to++] = xy * given[at] + yy * given[at + 1] + y;
      vertices[to++] = given[at + 2];
      vertices[to++] = given[at + 3];
      vertices[to++] = given[at + 4] * tint.r * selfTint.r;
      vertices[to++] = given[at + 5] * tint.g * selfTint.g;
      vertices[to++] = given[at + 6] * tint.b * selfTint.b;
      vertices[to++] = given[at + 7] * tint.a * selfTint.a;
    }
    this.vertexEnd = to;
    batch.end = this.indexEnd;
  }

  #makeRoom(numbers: number, indexCount: number): void {
    if (this.vertexEnd + numbers > this.vertices.length) {
      const old = this.vertices;
      (this.vertices = new Float32Array((this.vertexEnd + numbers) * 2)).set(old);
    }
    if (this.indexEnd + indexCount > this.indices.length) {
      const old = this.indices;
      (this.indices = new Uint32Array((this.indexEnd + indexCount) * 2)).set(old);
    }
  }
}
