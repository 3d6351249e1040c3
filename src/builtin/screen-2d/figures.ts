import type { Resource } from "../../core/resource";
import {
  AnimatedSprite2D,
  CollisionPolygon2D,
  CollisionShape2D,
  Control,
  Curve2D,
  Line2D,
  Path2D,
  Polygon2D,
  RayCast2D,
  Shape2D,
  Sprite2D,
  SpriteFrames,
  Texture2D,
  VisibleOnScreenNotifier2D,
} from "../../scene";
import type { CanvasItem } from "../../scene/2d/canvas-item";
import { sidesOf } from "../../scene/physics/shape-2d";
import { Rect2, Vector2 } from "../../variant";

/** How near to a line a click must be, in screen pixels. */
const REACH = 5;
const ARROW_HEAD = 8;

/** What an item takes up, in its own coordinates. With no `rect`, it is only a place. */
export interface Figure {
  readonly rect?: Rect2;
  /** Its outline as two points a line, unless that is the rect. */
  readonly lines?: readonly Vector2[];
  /** Whether what the lines enclose belongs to it. */
  readonly isFilled?: boolean;
  readonly lineWidth?: number;
  readonly isResizable?: boolean;
  /** The resources that it changes with. */
  readonly uses?: readonly (Resource | null)[];
}

/** What an item takes up now. */
export function figureOf(item: CanvasItem): Figure {
  if (item instanceof Control) return { rect: new Rect2(Vector2.ZERO, item.size), isResizable: true };
  if (item instanceof Sprite2D) return spriteFigure(item, [item.texture]);
  if (item instanceof AnimatedSprite2D) return spriteFigure(item, [item.spriteFrames, ...texturesOf(item)]);
  if (item instanceof Polygon2D) {
    const corners = item.polygon.slice(0, item.polygon.length - item.internalVertexCount);
    return outlined(sidesOf(corners.map((corner) => corner.add(item.offset))), { isFilled: true });
  }
  if (item instanceof Line2D)
    return outlined((item.closed ? sidesOf : linksOf)(item.points), { lineWidth: item.width });
  if (item instanceof Path2D)
    return outlined(item.curve instanceof Curve2D ? linksOf(item.curve.tessellate(6, 1)) : [], {
      uses: [item.curve],
    });
  if (item instanceof CollisionPolygon2D)
    return outlined(item.getDebugLines(), { isFilled: item.buildMode === CollisionPolygon2D.BUILD_SOLIDS });
  if (item instanceof CollisionShape2D) {
    const lines = item.shape instanceof Shape2D ? item.shape.getDebugLines() : [];
    const isLoop = lines.every((point, at) => at % 2 === 0 || point.equals(lines[(at + 1) % lines.length]));
    return outlined(lines, {
      isFilled: isLoop && !item.shape?.isClass("ConcavePolygonShape2D"),
      uses: [item.shape],
    });
  }
  if (item instanceof RayCast2D) return outlined(arrowTo(item.targetPosition), {});
  if (item instanceof VisibleOnScreenNotifier2D) {
    const { position, end } = item.rect;
    return outlined(sidesOf([position, position.withX(end.x), end, position.withY(end.y)]), {});
  }
  return {};
}

/** Whether a click at a point is on a figure. `pixel` is the size of a screen pixel in its coordinates. */
export function covers(
  { rect, lines, isFilled, lineWidth = 0 }: Figure,
  point: Vector2,
  pixel: number,
): boolean {
  if (!lines) return !!rect?.abs().hasPoint(point);
  const reach = lineWidth / 2 + REACH * pixel;
  if (!rect!.grow(reach).hasPoint(point)) return false;
  let isInside = false;
  for (let at = 0; at < lines.length; at += 2) {
    const [a, b] = [lines[at], lines[at + 1]];
    if (distanceToSegment(point, a, b) <= reach) return true;
    const straddles = a.y > point.y !== b.y > point.y;
    if (straddles && point.x < a.x + ((point.y - a.y) / (b.y - a.y)) * (b.x - a.x)) isInside = !isInside;
  }
  return isInside && !!isFilled;
}

/** How far a point is from the line between two others. */
export function distanceToSegment(point: Vector2, a: Vector2, b: Vector2): number {
  const along = point.sub(a).dot(b.sub(a)) / a.distanceSquaredTo(b) || 0;
  return a.lerp(b, Math.min(Math.max(along, 0), 1)).distanceTo(point);
}

function spriteFigure(sprite: Sprite2D | AnimatedSprite2D, uses: Figure["uses"]): Figure {
  const rect = sprite.getRect();
  // With no picture it has one pixel, which nobody could click.
  return rect.size.equals(Vector2.ONE) && !uses!.some((it) => it instanceof Texture2D && it.getWidth())
    ? { uses }
    : { rect, uses, isResizable: true };
}

function texturesOf({ spriteFrames: frames, animation }: AnimatedSprite2D): (Resource | null)[] {
  if (!(frames instanceof SpriteFrames) || !frames.hasAnimation(animation)) return [];
  return Array.from({ length: frames.getFrameCount(animation) }, (_, at) =>
    frames.getFrameTexture(animation, at),
  );
}

function outlined(lines: readonly Vector2[], rest: Figure): Figure {
  if (!lines.length) return rest;
  return {
    ...rest,
    lines,
    rect: lines.reduce((rect, point) => rect.expand(point), new Rect2(lines[0], Vector2.ZERO)),
  };
}

function linksOf(points: readonly Vector2[]): Vector2[] {
  return sidesOf(points).slice(0, -2);
}

function arrowTo(tip: Vector2): Vector2[] {
  const back = tip.limitLength(ARROW_HEAD).neg();
  return [Vector2.ZERO, tip, tip, tip.add(back.rotated(0.5)), tip, tip.add(back.rotated(-0.5))];
}
