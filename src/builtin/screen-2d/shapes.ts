import { ItemTree } from "../../backends/canvas/item-tree";
import { isShownInParent } from "../../backends/dom/view-tree";
import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { CanvasItem, CanvasLayer, Control, Node2D, type Viewport } from "../../scene";
import { LAYOUT } from "../../scene/gui/layout-state";
import { Rect2, type Transform2D, Vector2 } from "../../variant";
import { covers, type Figure, figureOf } from "./figures";

/** How far a Node2D's cross reaches from its middle, in screen pixels. */
export const CROSS_PIXELS = 7;

/** The nodes that have a place in the view. */
export type Item = Control | Node2D;

/** Where an item is on the canvas. */
export interface Shape {
  readonly node: Item;
  readonly transform: Transform2D;
  readonly figure: Figure;
  /** The nearest control above it that cuts it off at its edges. */
  readonly clip?: Shape;
}

export function isItem(node: Node): node is Item {
  return node instanceof Control || node instanceof Node2D;
}

export function shapeOf(node: Item, clip?: Shape): Shape {
  return { node, transform: node.getGlobalTransformWithCanvas(), figure: figureOf(node), clip };
}

/** Whether a shape is no more than a place, and is shown as a cross. */
export function isCross({ figure }: Shape): boolean {
  return !figure.rect;
}

/** The point of the canvas that an item turns about. */
export function pivotOf(item: Item): Vector2 {
  return item.getGlobalTransformWithCanvas().mul(item instanceof Control ? item.pivotOffset : Vector2.ZERO);
}

/** The visible items below a viewport, in the order they are drawn. The `known` shapes are still true. */
export function shapesBelow(top: Viewport, known: ReadonlyMap<Node, Shape>): Shape[] {
  const shapes = new Map<Node, Shape>();
  const visit = (node: Node, clip: Shape | undefined): void => {
    if (!isShownInParent(node) || (node instanceof Control && node[LAYOUT].isConcealed)) return;
    if ((node instanceof CanvasItem || node instanceof CanvasLayer) && !node.visible) return;
    const shape = isItem(node) ? (known.get(node) ?? shapeOf(node, clip)) : undefined;
    if (shape) shapes.set(node, shape);
    const clips = node instanceof Control && node.clipContents;
    for (const child of childrenOf(node)) visit(child, clips ? shape : clip);
  };
  for (const child of childrenOf(top)) visit(child, undefined);
  const tree = new ItemTree(top, () => undefined);
  const drawn = tree.inOrder().flatMap(({ node }) => shapes.get(node) ?? []);
  tree.dispose();
  return drawn.filter(({ transform, figure }) => transform.isFinite() && (figure.rect?.isFinite() ?? true));
}

/** A shape's corners on the canvas, clockwise from the top left. */
export function cornersOf({ transform, figure }: Shape): Vector2[] {
  const { position, end } = figure.rect ?? new Rect2();
  return transform.mul([position, position.withX(end.x), end, position.withY(end.y)]);
}

/** The upright rect around some shapes. There must be at least one. */
export function boundsOf(shapes: readonly Shape[]): Rect2 {
  const points = shapes.flatMap(cornersOf);
  return points.reduce((rect, point) => rect.expand(point), new Rect2(points[0], Vector2.ZERO));
}

/** Whether a shape is seen at a point of the canvas. */
export function isAt(shape: Shape, point: Vector2, zoom: number): boolean {
  const { transform, figure, clip } = shape;
  if (isCross(shape)) return transform.origin.distanceTo(point) * zoom <= CROSS_PIXELS + 2;
  if (transform.determinant() === 0 || (clip && !isAt(clip, point, zoom))) return false;
  const pixel = 1 / (zoom * Math.sqrt(Math.abs(transform.determinant())));
  return covers(figure, transform.affineInverse().mul(point), pixel);
}
