import { engineClass, property } from "../../core/declare";
import { Color, type float, type int, Rect2, Transform2D, Vector2 } from "../../variant";
import type { PackedColorArray, PackedVector2Array } from "../../variant/packed-arrays";
import type { Texture2D } from "../resources/texture";
import { FIGURE, Figure } from "./figure";
import { ANGLE_RANGE, Node2D } from "./node-2d";
import { triangulate, windingOf } from "./triangulate";

/** A filled shape, in a colour or with a texture. */
@engineClass()
export class Polygon2D extends Node2D {
  /** The colour of the fill. It multiplies the texture. */
  @property()
  accessor color: Color = Color.WHITE;

  /** How far all points are moved. */
  @property()
  accessor offset: Vector2 = Vector2.ZERO;

  /** The picture that fills it. */
  @property({ group: "Texture" })
  accessor texture: Texture2D | null = null;

  /** The pixel of the texture that is at the origin. */
  @property({ group: "Texture" })
  accessor textureOffset: Vector2 = Vector2.ZERO;

  /** Multiplies the texture's coordinates, so a larger one makes the picture smaller. */
  @property({ group: "Texture" })
  accessor textureScale: Vector2 = Vector2.ONE;

  /** Turns the texture's coordinates, in radians. */
  @property({ group: "Texture", range: ANGLE_RANGE })
  accessor textureRotation: float = 0;

  /** Whether what is around the outline is filled, and not what is inside. */
  @property({ group: "Invert", getter: "getInvertEnabled" })
  accessor invertEnabled: boolean = false;

  /** How far an inverted fill reaches. */
  @property({ group: "Invert", range: "0.1,16384,0.1,suffix:px" })
  accessor invertBorder: float = 100;

  /** The points of the outline. Assign the array again after changing it. */
  @property({ group: "Data" })
  accessor polygon: PackedVector2Array = [];

  /** For each point, its pixel of the texture. With another count, the points themselves are used. */
  @property({ group: "Data" })
  accessor uv: PackedVector2Array = [];

  /** For each point, its colour. With another count, `color` is used. */
  @property({ group: "Data" })
  accessor vertexColors: PackedColorArray = [];

  /** Lists of indices into `polygon`, each a shape to fill. With none, the outline is filled. */
  @property({ group: "Data" })
  accessor polygons: unknown[] = [];

  /** How many of the last points are inside the shape, for `polygons`, and no part of the outline. */
  @property({ group: "Data", range: "0,1000,1" })
  accessor internalVertexCount: int = 0;

  [FIGURE](): Figure | undefined {
    const hasParts = this.polygons.length > 0 && !this.invertEnabled;
    const count = this.polygon.length - (hasParts ? 0 : this.internalVertexCount);
    if (count < 3) return undefined;
    const outline = this.polygon.slice(0, count).map((point) => this.offset.add(point));
    const points = this.invertEnabled ? surround(outline, this.invertBorder) : outline;
    const figure = new Figure(this.texture);
    const size = figure.texture?.getSize().max(1) ?? Vector2.ONE;
    const mapping = new Transform2D(this.textureRotation, this.textureOffset).scaled(
      this.textureScale.div(size),
    );
    const fits = (list: unknown[]): boolean => !this.invertEnabled && list.length === this.polygon.length;
    points.forEach((point, at) => {
      const { x, y } = mapping.mul(fits(this.uv) ? this.uv[at] : point);
      figure.add(point, x, y, fits(this.vertexColors) ? this.vertexColors[at] : this.color);
    });
    for (const part of hasParts ? this.polygons : [[...points.keys()]]) {
      if (!Array.isArray(part) || !part.every((index) => points[index])) continue;
      for (const at of triangulate(part.map((index) => points[index]))) figure.indices.push(part[at]);
    }
    return figure;
  }
}

/** One outline for a frame with a hole: it leaves the hole at its lowest point, and comes back the same way. */
function surround(hole: Vector2[], border: float): Vector2[] {
  const ring = windingOf(hole) > 0 ? hole.toReversed() : hole;
  const bounds = ring.reduce((rect, point) => rect.expand(point), new Rect2(ring[0], Vector2.ZERO));
  const lowest = ring.reduce((best, point, at) => (point.y > ring[best].y ? at : best), 0);
  const { position, end } = bounds.grow(border);
  const door = new Vector2(ring[lowest].x, end.y);
  const frame = [new Vector2(position.x, end.y), position, new Vector2(end.x, position.y), end];
  return [...ring.slice(0, lowest + 1), door, ...frame, door, ...ring.slice(lowest)];
}
