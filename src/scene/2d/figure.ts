import { isPlaceholder } from "../../core/class-db";
import type { Color, Vector2 } from "../../variant";
import { Texture2D } from "../resources/texture";

/** On a built-in item that shows something: makes its `Figure`. Views keep that until the item or a resource changes. */
export const FIGURE = Symbol("figure");

/** The numbers of one vertex: x and y, u and v from 0 to 1, then red, green, blue and alpha. */
export const VERTEX_SIZE = 8;

/** Triangles in an item's own coordinates. */
export class Figure {
  readonly vertices: number[] = [];
  /** Three for each triangle. */
  readonly indices: number[] = [];
  readonly texture: Texture2D | undefined;

  /** A texture of a class that Pozzo lacks counts as none. */
  constructor(texture?: unknown) {
    this.texture = texture instanceof Texture2D && !isPlaceholder(texture) ? texture : undefined;
  }

  /** Adds a vertex, and gives its index. */
  add({ x, y }: Vector2, u: number, v: number, { r, g, b, a }: Color): number {
    return this.vertices.push(x, y, u, v, r, g, b, a) / VERTEX_SIZE - 1;
  }

  /** Joins four vertices, given in their order around the shape. */
  quad(a: number, b: number, c: number, d: number): void {
    this.indices.push(a, b, c, a, c, d);
  }
}
