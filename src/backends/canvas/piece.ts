import { type Figure, VERTEX_SIZE } from "../../scene/2d/figure";

/** A figure, with what the canvas needs to draw it. */
export class Piece {
  /** The middle of its bounds, and how far they reach from there. */
  readonly x: number;
  readonly y: number;
  readonly reachX: number;
  readonly reachY: number;

  /** `raster` takes the place of the figure's texture. With `isTiled`, that repeats whatever the item says. */
  constructor(
    readonly figure: Figure,
    readonly raster?: OffscreenCanvas,
    readonly isTiled = false,
  ) {
    const { vertices } = figure;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < vertices.length; at += VERTEX_SIZE) {
      left = Math.min(left, vertices[at]);
      right = Math.max(right, vertices[at]);
      top = Math.min(top, vertices[at + 1]);
      bottom = Math.max(bottom, vertices[at + 1]);
    }
    this.x = (left + right) / 2;
    this.y = (top + bottom) / 2;
    this.reachX = (right - left) / 2;
    this.reachY = (bottom - top) / 2;
  }
}
