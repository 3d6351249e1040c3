import type { DrawCommand } from "../../scene/2d/drawing";
import type { Texture2D } from "../../scene/resources/texture";
import { Rect2, Transform2D, Vector2 } from "../../variant";
import { imageUrlOf } from "../image-url";
import { trackViewWork } from "../pending-work";
import { paintCommands } from "./paint-commands";
import { createElement } from "./painter";

/** A canvas past these sizes fails or takes too much memory, so a larger drawing gets fewer pixels. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 4096 * 4096;

const images = new WeakMap<Texture2D, { image: HTMLImageElement; url: string }>();

/** Shows what an item's `_draw` drew. It is as large as the drawing, which may reach outside the item. */
export class DrawingCanvas {
  readonly element = createElement("canvas", "pz-control-drawing");
  #shown: { commands: readonly DrawCommand[]; limit: Rect2; ratio: number } | undefined;

  /** Paints the part of a drawing that is inside `limit`, unless that is what it shows. */
  show(commands: readonly DrawCommand[], limit: Rect2): void {
    const before = this.#shown;
    if (before?.commands === commands && before.limit.equals(limit) && before.ratio === devicePixelRatio)
      return;
    this.#shown = { commands, limit, ratio: devicePixelRatio };
    this.#paint();
  }

  /** Lets go of the drawing. */
  dispose(): void {
    this.#shown = undefined;
    this.element.remove();
  }

  #paint(): void {
    if (!this.#shown) return;
    const { element } = this;
    const { commands, limit, ratio } = this.#shown;
    const bounds = boundsOf(commands).intersection(limit);
    const corner = bounds.position.floor();
    const size = bounds.end.ceil().sub(corner).max(1);
    const scale = Math.min(
      ratio,
      MAX_SIDE / Math.max(size.x, size.y),
      Math.sqrt(MAX_PIXELS / (size.x * size.y)),
    );
    [element.width, element.height] = [Math.ceil(size.x * scale), Math.ceil(size.y * scale)];
    Object.assign(element.style, {
      left: `${corner.x}px`,
      top: `${corner.y}px`,
      width: `${element.width / scale}px`,
      height: `${element.height / scale}px`,
    });
    const context = element.getContext("2d")!;
    context.setTransform(scale, 0, 0, scale, -corner.x * scale, -corner.y * scale);
    const awaited = new Set<HTMLImageElement>();
    const imageOf = (texture: Texture2D): HTMLImageElement | undefined => {
      const image = imageFor(texture);
      if (image && !image.complete) awaited.add(image);
      return image?.complete && image.naturalWidth ? image : undefined;
    };
    paintCommands(context, commands, {
      family: getComputedStyle(element).fontFamily || "sans-serif",
      imageOf,
    });
    if (awaited.size)
      trackViewWork(
        Promise.allSettled([...awaited].map((image) => image.decode())).then(() => this.#paint()),
      );
  }
}

function imageFor(texture: Texture2D): HTMLImageElement | undefined {
  const url = imageUrlOf(texture);
  if (!url) return undefined;
  if (images.get(texture)?.url !== url)
    images.set(texture, { url, image: Object.assign(new Image(), { src: url }) });
  return images.get(texture)!.image;
}

function boundsOf(commands: readonly DrawCommand[]): Rect2 {
  let transform = Transform2D.IDENTITY;
  let bounds: Rect2 | undefined;
  for (const command of commands) {
    if (command.kind === "transform") transform = command.transform;
    else {
      const own = transform.mul(extentOf(command)).grow(2);
      if (own.isFinite()) bounds = bounds?.merge(own) ?? own;
    }
  }
  return bounds ?? new Rect2();
}

/** The area that a command may paint in. */
export function extentOf(command: Exclude<DrawCommand, { kind: "transform" }>): Rect2 {
  switch (command.kind) {
    case "path": {
      const points = command.runs.flat().filter((point) => point.isFinite());
      const first = new Rect2(points[0] ?? Vector2.ZERO, Vector2.ZERO);
      return points.reduce((rect, point) => rect.expand(point), first).grow(Math.abs(command.width));
    }
    case "circle":
      return new Rect2(command.center, Vector2.ZERO).grow(command.radius + Math.abs(command.width));
    case "text": {
      const { x, y } = command.font.getStringSize(command.text, 0, -1, command.fontSize);
      return new Rect2(command.at.x, command.at.y - y, x, y).grow(y / 2);
    }
    case "image":
      return new Rect2(command.rect.position, command.rect.size.abs());
    case "box":
      return command.rect
        .abs()
        .grow(command.shadow ? command.shadow.size * 2 + command.shadow.offset.length() : 0);
  }
}
