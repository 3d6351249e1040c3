import { isShownInParent } from "../../backends/dom/view-tree";
import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { CanvasItem, CanvasLayer, Control, Node2D } from "../../scene";
import { LAYOUT } from "../../scene/gui/layout-state";
import { Rect2, type Transform2D, Vector2 } from "../../variant";

/** How far a Node2D's cross reaches from its middle, in screen pixels. */
export const CROSS_PIXELS = 7;

/** The nodes that have a place in the view. */
export type Item = Control | Node2D;

/** Where an item is on the canvas. */
export interface Shape {
  readonly node: Item;
  readonly transform: Transform2D;
  /** Zero for a Node2D. */
  readonly size: Vector2;
  /** The nearest control above it that cuts it off at its edges. */
  readonly clip?: Shape;
}

export function isItem(node: Node): node is Item {
  return node instanceof Control || node instanceof Node2D;
}

export function shapeOf(node: Item, clip?: Shape): Shape {
  const size = node instanceof Control ? node.size : Vector2.ZERO;
  return { node, transform: node.getGlobalTransformWithCanvas(), size, clip };
}

/** The visible items below a node, in the order they are drawn. */
export function shapesBelow(top: Node): Shape[] {
  const shapes: Shape[] = [];
  const visit = (node: Node, clip: Shape | undefined): void => {
    if (!isShownInParent(node) || (node instanceof Control && node[LAYOUT].isConcealed)) return;
    if ((node instanceof CanvasItem || node instanceof CanvasLayer) && !node.visible) return;
    const shape = isItem(node) ? shapeOf(node, clip) : undefined;
    if (shape) shapes.push(shape);
    const clips = node instanceof Control && node.clipContents;
    for (const child of childrenOf(node)) visit(child, clips ? shape : clip);
  };
  for (const child of childrenOf(top)) visit(child, undefined);
  return shapes.filter(({ transform, size }) => transform.isFinite() && size.isFinite());
}

/** A shape's corners on the canvas, clockwise from the top left. */
export function cornersOf({ transform, size }: Shape): Vector2[] {
  return [Vector2.ZERO, size.withY(0), size, size.withX(0)].map((corner) => transform.mul(corner));
}

/** The upright rect around some shapes. There must be at least one. */
export function boundsOf(shapes: readonly Shape[]): Rect2 {
  const points = shapes.flatMap(cornersOf);
  return points.reduce((rect, point) => rect.expand(point), new Rect2(points[0], Vector2.ZERO));
}

/** Whether a shape is seen at a point of the canvas. */
export function isAt(shape: Shape, point: Vector2, zoom: number): boolean {
  const { node, transform, size, clip } = shape;
  if (node instanceof Node2D) return transform.origin.distanceTo(point) * zoom <= CROSS_PIXELS + 2;
  if (transform.determinant() === 0 || (clip && !isAt(clip, point, zoom))) return false;
  return new Rect2(Vector2.ZERO, size).hasPoint(transform.affineInverse().mul(point));
}
