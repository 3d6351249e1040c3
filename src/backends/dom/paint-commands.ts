import type { DrawCommand } from "../../scene/2d/drawing";
import type { Texture2D } from "../../scene/resources/texture";
import { type Color, Rect2, type Transform2D, Vector2 } from "../../variant";
import { canvasFontOf } from "./page-metrics";
import { cssColor } from "./style-box";

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Command<Kind> = Extract<DrawCommand, { kind: Kind }>;

/** The most pixels a side that a picture is enlarged to before it is tinted. */
const MAX_TINTED = 256;

/** What painting needs from the page. */
export interface PaintSources {
  /** The CSS font family of text whose font names none. */
  readonly family: string;
  /** A texture's picture, once it is decoded. */
  imageOf(texture: Texture2D): HTMLImageElement | undefined;
}

/** Paints what an item drew, under the context's present transform. */
export function paintCommands(
  context: Context,
  commands: readonly DrawCommand[],
  sources: PaintSources,
): void {
  const base = context.getTransform();
  context.save();
  for (const command of commands) {
    if (command.kind === "transform") {
      context.setTransform(base.multiply(matrixOf(command.transform)));
      continue;
    }
    context.save();
    context.fillStyle = context.strokeStyle = cssColor(command.color);
    context.beginPath();
    if (command.kind === "path" || command.kind === "circle") paintShape(context, command);
    else if (command.kind === "text") paintText(context, command, sources.family);
    else if (command.kind === "box") paintBox(context, command);
    else paintImage(context, command, sources.imageOf(command.texture));
    context.restore();
  }
  context.restore();
}

function matrixOf({ x, y, origin }: Transform2D): DOMMatrix {
  return new DOMMatrix([x.x, x.y, y.x, y.y, origin.x, origin.y]);
}

function sidesOf({ position, size }: Rect2): [number, number, number, number] {
  return [position.x, position.y, size.x, size.y];
}

function paintShape(context: Context, shape: Command<"path" | "circle">): void {
  const matrix = context.getTransform();
  const scale = Math.hypot(matrix.a, matrix.b);
  const pixels = shape.width < 0 ? Math.max(Math.floor(devicePixelRatio), 1) : shape.width * scale;
  if (shape.kind === "circle") context.arc(shape.center.x, shape.center.y, shape.radius, 0, 2 * Math.PI);
  else {
    // A line that is an odd number of pixels wide is sharp only along the middle of a pixel.
    if (pixels % 2 === 1) context.setTransform(new DOMMatrix().translate(0.5, 0.5).multiply(matrix));
    for (const run of shape.runs) {
      run.forEach(({ x, y }, at) => (at ? context.lineTo(x, y) : context.moveTo(x, y)));
      if (shape.isClosed) context.closePath();
    }
  }
  if (!shape.width) return context.fill();
  if (shape.width < 0) context.resetTransform();
  context.lineWidth = shape.width < 0 ? pixels : shape.width;
  context.miterLimit = 2;
  context.stroke();
}

function paintText(
  context: Context,
  { text, font, fontSize, at, clip }: Command<"text">,
  family: string,
): void {
  if (clip) {
    context.rect(...sidesOf(clip));
    context.clip();
  }
  context.font = canvasFontOf(font, fontSize, family);
  context.fillText(text, at.x, at.y);
}

function paintBox(context: Context, { rect, radii, borders, fill, color, shadow }: Command<"box">): void {
  const [left, top, right, bottom] = borders;
  const outer = new Path2D();
  outer.roundRect(...sidesOf(rect), radii);
  if (shadow) {
    context.save();
    context.translate(shadow.offset.x, shadow.offset.y);
    context.filter = `blur(${(shadow.size * context.getTransform().a) / 2}px)`;
    context.fillStyle = cssColor(shadow.color);
    context.roundRect(...sidesOf(rect.grow(shadow.size / 2)), radii);
    context.fill();
    context.restore();
  }
  if (fill) {
    context.fillStyle = cssColor(fill);
    context.fill(outer);
  }
  if (!borders.some(Boolean)) return;
  const inner = rect.growIndividual(-left, -top, -right, -bottom);
  const innerRadii = radii.map((radius, corner) =>
    Math.max(radius - Math.min(borders[corner], borders[(corner + 1) % 4]), 0),
  );
  if (inner.hasArea()) outer.roundRect(...sidesOf(inner), innerRadii);
  context.fillStyle = cssColor(color);
  context.fill(outer, "evenodd");
}

function paintImage(context: Context, command: Command<"image">, image: HTMLImageElement | undefined): void {
  const { texture, rect, source, isTiled, color } = command;
  const [natural, size] = [texture.getSize(), rect.size.abs()];
  if (!image || !size.x || !size.y || !natural.x || !natural.y) return;
  const isTinted = color.r !== 1 || color.g !== 1 || color.b !== 1;
  const part = source ?? new Rect2(Vector2.ZERO, natural);
  // A small SVG is tinted at the size that it is shown at, or it would blur.
  const wanted = Math.min(
    (size.x / part.size.x) * devicePixelRatio,
    MAX_TINTED / Math.max(natural.x, natural.y),
  );
  const zoom = isTinted && !isTiled && wanted > 1 ? Math.ceil(wanted) : 1;
  const picture = isTinted ? tinted(image, color, natural.mul(zoom)) : image;
  context.globalAlpha = Math.max(color.a, 0);
  context.translate(rect.position.x + Math.max(-rect.size.x, 0), rect.position.y + Math.max(-rect.size.y, 0));
  context.scale(Math.sign(rect.size.x), Math.sign(rect.size.y));
  if (isTiled) {
    context.fillStyle = context.createPattern(picture, "repeat") ?? "transparent";
    context.fillRect(0, 0, size.x, size.y);
  } else
    context.drawImage(
      picture,
      ...sidesOf(new Rect2(part.position.mul(zoom), part.size.mul(zoom))),
      0,
      0,
      size.x,
      size.y,
    );
}

function tinted(image: HTMLImageElement, color: Color, { x, y }: Vector2): OffscreenCanvas {
  const canvas = new OffscreenCanvas(x, y);
  const context = canvas.getContext("2d")!;
  context.drawImage(image, 0, 0, x, y);
  context.globalCompositeOperation = "multiply";
  context.fillStyle = `#${color.toHtml(false)}`;
  context.fillRect(0, 0, x, y);
  context.globalCompositeOperation = "destination-in";
  context.drawImage(image, 0, 0, x, y);
  return canvas;
}
