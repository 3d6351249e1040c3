import { Node } from "../../core/node";
import { Color, type float, type int, Rect2, Transform2D, Vector2 } from "../../variant";
import { Texture2D } from "../resources/texture";
import { Font } from "../theme/font";
import { StyleBox } from "../theme/style-box";
import { record } from "./drawing";
import { styleBoxCommands } from "./style-box-commands";

const WHITE = new Color(1, 1, 1, 1);
/** More dashes or segments than this could not be told apart, and would only stall the page. */
const MAX_PIECES = 10_000;

/** The draw methods of `CanvasItem`, which inherits them. They work inside `_draw`. Edges are always smooth. */
export abstract class DrawingItem extends Node {
  /** Draws a line. A width below 0 is one pixel, at any scale. */
  drawLine(from: Vector2, to: Vector2, color: Color, width: float = -1, _antialiased = false): void {
    path(this, [[from, to]], color, width || -1);
  }

  /** Draws a line whose dashes and gaps are `dash` long. With `aligned`, it ends in a dash. */
  drawDashedLine(
    from: Vector2,
    to: Vector2,
    color: Color,
    width: float = -1,
    dash: float = 2,
    aligned = true,
    _antialiased = false,
  ): void {
    const length = checked(from, Vector2).distanceTo(checked(to, Vector2));
    const fitting = dash > 0 ? Math.min(Math.max(Math.ceil(length / dash), 1), MAX_PIECES) : 1;
    const pieces = aligned ? fitting | 1 : fitting;
    const step = aligned || pieces === 1 ? 1 / pieces : dash / length;
    const pointAt = (piece: number): Vector2 => from.lerp(to, Math.min(piece * step, 1));
    const runs = Array.from({ length: Math.ceil(pieces / 2) }, (_, at) => [
      pointAt(at * 2),
      pointAt(at * 2 + 1),
    ]);
    path(this, runs, color, width || -1);
  }

  /** Draws one line through all the points. */
  drawPolyline(points: readonly Vector2[], color: Color, width: float = -1, _antialiased = false): void {
    path(this, [[...points]], color, width || -1);
  }

  /** Draws a line for each pair of points. */
  drawMultiline(points: readonly Vector2[], color: Color, width: float = -1, _antialiased = false): void {
    const runs = Array.from({ length: points.length >> 1 }, (_, at) => points.slice(at * 2, at * 2 + 2));
    path(this, runs, color, width || -1);
  }

  /** Draws a rectangle, or its outline. */
  drawRect(rect: Rect2, color: Color, filled = true, width: float = -1, _antialiased = false): void {
    const { position, end } = checked(rect, Rect2);
    const corners = [position, new Vector2(end.x, position.y), end, new Vector2(position.x, end.y)];
    path(this, [corners], color, filled ? 0 : width || -1, true);
  }

  /** Draws a disc, or its outline. */
  drawCircle(
    position: Vector2,
    radius: float,
    color: Color,
    filled = true,
    width: float = -1,
    _antialiased = false,
  ): void {
    record(this, {
      kind: "circle",
      center: checked(position, Vector2),
      radius: Math.abs(radius),
      color: checked(color, Color),
      width: filled ? 0 : width || -1,
    });
  }

  /** Draws a part of a circle as a line through `pointCount` points. Angles are in radians, clockwise from the right. */
  drawArc(
    center: Vector2,
    radius: float,
    startAngle: float,
    endAngle: float,
    pointCount: int,
    color: Color,
    width: float = -1,
    _antialiased = false,
  ): void {
    const sweep = Math.min(Math.max(endAngle - startAngle, -2 * Math.PI), 2 * Math.PI);
    const length = Math.min(Math.max(pointCount, 2), MAX_PIECES);
    const points = Array.from({ length }, (_, at) =>
      checked(center, Vector2).add(Vector2.fromAngle(startAngle + (sweep * at) / (length - 1)).mul(radius)),
    );
    path(this, [points], color, width || -1);
  }

  /** Fills a polygon. */
  drawColoredPolygon(points: readonly Vector2[], color: Color): void {
    path(this, [[...points]], color, 0, true);
  }

  /** Fills a polygon with one colour: the mean of `colors`. */
  drawPolygon(points: readonly Vector2[], colors: readonly Color[]): void {
    const mean = colors.reduce((sum, color, at) => sum.lerp(checked(color, Color), 1 / (at + 1)), WHITE);
    this.drawColoredPolygon(points, mean);
  }

  /** Draws a line of text whose baseline starts at `position`. With a `width`, it is aligned in that and cut off. */
  drawString(
    font: Font,
    position: Vector2,
    text: string,
    alignment: int = 0,
    width: float = -1,
    fontSize: int = 16,
    color: Color = WHITE,
  ): void {
    const size = checked(font, Font).getStringSize(String(text), 0, -1, fontSize);
    const spare = width > 0 ? Math.max(width - size.x, 0) : 0;
    const at = checked(position, Vector2).add(
      new Vector2(Math.floor(spare * ([0, 0.5, 1][alignment] ?? 0)), 0),
    );
    const clip = width > 0 ? new Rect2(position.x, position.y - size.y, width, size.y * 2) : undefined;
    record(this, {
      kind: "text",
      text: String(text),
      font,
      fontSize,
      at,
      clip,
      color: checked(color, Color),
    });
  }

  /** Draws a picture at its own size. */
  drawTexture(texture: Texture2D, position: Vector2, modulate: Color = WHITE): void {
    const rect = new Rect2(checked(position, Vector2), checked(texture, Texture2D).getSize());
    this.drawTextureRect(texture, rect, false, modulate);
  }

  /** Stretches or repeats a picture over a rectangle. A size below 0 flips it. */
  drawTextureRect(texture: Texture2D, rect: Rect2, tile: boolean, modulate: Color = WHITE): void {
    image(this, texture, rect, modulate, { isTiled: tile });
  }

  /** Stretches a part of a picture over a rectangle. */
  drawTextureRectRegion(texture: Texture2D, rect: Rect2, sourceRect: Rect2, modulate: Color = WHITE): void {
    image(this, texture, rect, modulate, { source: checked(sourceRect, Rect2) });
  }

  /** Draws a style box over a rectangle. */
  drawStyleBox(styleBox: StyleBox, rect: Rect2): void {
    for (const command of styleBoxCommands(checked(styleBox, StyleBox), checked(rect, Rect2)))
      record(this, command);
  }

  /** Moves, turns and scales all that is drawn after it. */
  drawSetTransform(position: Vector2, rotation: float = 0, scale: Vector2 = Vector2.ONE): void {
    this.drawSetTransformMatrix(new Transform2D(rotation, scale, 0, position));
  }

  /** As `drawSetTransform`, with a transform. */
  drawSetTransformMatrix(transform: Transform2D): void {
    record(this, { kind: "transform", transform: checked(transform, Transform2D) });
  }
}

const CLASS_NAMES = new Map<unknown, string>(
  Object.entries({ Color, Font, Rect2, StyleBox, Texture2D, Transform2D, Vector2 }).map(([name, kind]) => [
    kind,
    name,
  ]),
);

/** Painting comes later, when an error could no longer point at the script's line. */
function checked<Value>(value: Value, kind: abstract new (...args: never[]) => unknown): Value {
  if (value instanceof kind) return value;
  throw new TypeError(`This draw method needs a ${CLASS_NAMES.get(kind)} where it got ${String(value)}.`);
}

function path(item: DrawingItem, runs: Vector2[][], color: Color, width: float, isClosed = false): void {
  for (const run of runs) for (const point of run) checked(point, Vector2);
  record(item, { kind: "path", runs, isClosed, color: checked(color, Color), width });
}

function image(
  item: DrawingItem,
  texture: Texture2D,
  rect: Rect2,
  color: Color,
  how: { source?: Rect2; isTiled?: boolean },
): void {
  record(item, {
    kind: "image",
    texture: checked(texture, Texture2D),
    rect: checked(rect, Rect2),
    color: checked(color, Color),
    ...how,
  });
}
