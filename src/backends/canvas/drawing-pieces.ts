import type { DrawCommand } from "../../scene/2d/drawing";
import { Figure, VERTEX_SIZE } from "../../scene/2d/figure";
import { addStroke } from "../../scene/2d/stroke";
import { triangulate } from "../../scene/2d/triangulate";
import { sourceOf } from "../../scene/resources/atlas-texture";
import { clampf, Color, Rect2, Transform2D, Vector2 } from "../../variant";
import { extentOf } from "../dom/drawing-canvas";
import { paintCommands } from "../dom/paint-commands";
import { Piece } from "./piece";

type Command<Kind> = Extract<DrawCommand, { kind: Kind }>;

const MAX_RASTER_SIDE = 2048;
const FONT_FAMILY = "system-ui, sans-serif";

/** What `_draw` drew, as triangles that are fine enough for `scale` pixels of the screen to one of the item's. */
export function drawingPieces(commands: readonly DrawCommand[], scale: number): Piece[] {
  const pieces: Piece[] = [];
  let transform = Transform2D.IDENTITY;
  for (const command of commands) {
    if (command.kind === "transform") {
      transform = command.transform;
      continue;
    }
    const detail = scale * Math.max(transform.x.length(), transform.y.length());
    if (!(detail > 0 && detail < Infinity)) continue;
    const [figure, raster] =
      command.kind === "image"
        ? [imageFigure(command)]
        : command.kind === "path" || command.kind === "circle"
          ? [shapeFigure(command, detail)]
          : rasterised(command, detail);
    if (!figure?.indices.length) continue;
    if (transform !== Transform2D.IDENTITY) move(figure, transform);
    pieces.push(new Piece(figure, raster, command.kind === "image" && command.isTiled));
  }
  return pieces;
}

function move({ vertices }: Figure, transform: Transform2D): void {
  for (let at = 0; at < vertices.length; at += VERTEX_SIZE)
    [vertices[at], vertices[at + 1]] = transform.mul(new Vector2(vertices[at], vertices[at + 1])).toArray();
}

function shapeFigure(shape: Command<"path" | "circle">, detail: number): Figure {
  const figure = new Figure();
  const isCircle = shape.kind === "circle";
  for (const points of isCircle ? [circlePoints(shape, detail)] : shape.runs) {
    if (shape.width) {
      const width = shape.width < 0 ? Math.max(Math.floor(devicePixelRatio), 1) / detail : shape.width;
      addStroke(figure, points, {
        isClosed: isCircle || shape.isClosed,
        joint: 0,
        caps: [0, 0],
        sharpLimit: 2,
        roundPrecision: 1,
        widthAt: () => width,
        colorAt: () => shape.color,
        uAt: () => 0,
      });
      continue;
    }
    const corners = points.map((point) => figure.add(point, 0, 0, shape.color));
    if (!isCircle) for (const at of triangulate(points)) figure.indices.push(corners[at]);
    else
      for (let at = 2; at < corners.length; at++)
        figure.indices.push(corners[0], corners[at - 1], corners[at]);
  }
  return figure;
}

function circlePoints({ center, radius }: Command<"circle">, detail: number): Vector2[] {
  // So many sides stray from the circle by a fifth of a pixel.
  const length = clampf(Math.ceil(5 * Math.sqrt(radius * detail)), 8, 512);
  return Array.from({ length }, (_, at) =>
    center.add(Vector2.fromAngle((2 * Math.PI * at) / length).mul(radius)),
  );
}

function imageFigure({ texture, rect, source, isTiled, color }: Command<"image">): Figure | undefined {
  const size = rect.size.abs();
  const region = source ?? new Rect2(Vector2.ZERO, isTiled ? size : texture.getSize());
  const found = sourceOf(texture, region);
  if (!found?.texture.getWidth()) return undefined;
  // A size below 0 flips the picture in its place.
  const [start, stretch] = [rect.position.add(rect.size.neg().max(0)), rect.size.div(region.size)];
  const whole = found.texture.getSize();
  return quad(
    new Figure(found.texture),
    new Rect2(start.add(found.inset.mul(stretch)), found.region.size.mul(stretch)),
    new Rect2(found.region.position.div(whole), found.region.size.div(whole)),
    color,
  );
}

/** Text and style boxes are painted by the browser, at the size that they are seen at. */
function rasterised(command: Command<"text" | "box">, detail: number): [Figure?, OffscreenCanvas?] {
  const extent = extentOf(command).grow(1);
  if (!extent.isFinite() || !extent.hasArea()) return [];
  const scale = Math.min(detail, MAX_RASTER_SIDE / Math.max(extent.size.x, extent.size.y));
  const [corner, size] = [extent.position.mul(scale).floor(), extent.size.mul(scale).ceil()];
  const raster = new OffscreenCanvas(size.x, size.y);
  const context = raster.getContext("2d")!;
  context.setTransform(scale, 0, 0, scale, -corner.x, -corner.y);
  paintCommands(context, [command], { family: FONT_FAMILY, imageOf: () => undefined });
  const whole = new Rect2(Vector2.ZERO, Vector2.ONE);
  return [quad(new Figure(), new Rect2(corner.div(scale), size.div(scale)), whole, Color.WHITE), raster];
}

function quad(figure: Figure, place: Rect2, uvs: Rect2, color: Color): Figure {
  for (const corner of [Vector2.ZERO, Vector2.RIGHT, Vector2.ONE, Vector2.DOWN]) {
    const { x, y } = uvs.position.add(uvs.size.mul(corner));
    figure.add(place.position.add(place.size.mul(corner)), x, y, color);
  }
  figure.quad(0, 1, 2, 3);
  return figure;
}
