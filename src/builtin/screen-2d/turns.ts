import { childrenOf } from "../../core/node-state";
import { instancedScene } from "../../project/scene-membership";
import { AnimatedSprite2D, Control, type Node2D, Polygon2D, Sprite2D } from "../../scene";
import { parentItemOf } from "../../scene/2d/canvas-item";
import { radToDeg, Vector2 } from "../../variant";
import { type Edit, FINEST, pair, parentSpaceOnCanvas, shift, stepIn } from "./edits";
import { figureOf } from "./figures";
import { pointsOf } from "./points";
import { isItem, type Item, pivotOf } from "./shapes";

/** A scale of zero could not be dragged back. */
const LEAST_SCALE = 0.001;
/** A press nearer to the pivot than this, in screen pixels, scales as if it were this far. */
const LEAST_LEVER = 40;

const tidy = (value: number): number => Number(value.toFixed(6));
const nonZero = (scale: number): number => (Math.abs(scale) < LEAST_SCALE ? LEAST_SCALE : tidy(scale));

/** Takes each item's pivot to where `move` puts its offset from a point. */
function carryAbout(items: readonly Item[], about: Vector2, move: (offset: Vector2) => Vector2): void {
  for (const item of items) {
    const offset = pivotOf(item).sub(about);
    shift(item, stepIn(parentSpaceOnCanvas(item), move(offset).sub(offset)));
  }
}

/** Turns items about a point of the canvas, as far as the pointer goes round it. It is the first whose angle snaps. */
export function rotating(items: readonly Item[], pivot: Vector2, from: Vector2): Edit {
  // Under a mirrored parent, a node's own angle runs the other way.
  const senses = items.map((item) => Math.sign(parentSpaceOnCanvas(item).determinant()) || 1);
  const start = items[0].rotation * senses[0];
  let swept = 0;
  return ({ travel, snap }) => {
    swept += from.sub(pivot).rotated(swept).angleTo(from.add(travel).sub(pivot));
    const angle = snap.angle(start + swept) - start;
    carryAbout(items, pivot, (offset) => offset.rotated(angle));
    items.forEach((item, index) => (item.rotation += angle * senses[index]));
    return `Rotation ${+radToDeg(items[0].rotation).toFixed(1)}°`;
  };
}

/** Scales items away from a point of the canvas, along the `axes` that are 1. One item has its own axes. */
export function scaling(
  items: readonly Item[],
  pivot: Vector2,
  from: Vector2,
  axes: Vector2,
  zoom: number,
): Edit {
  const turn = items.length === 1 ? items[0].getGlobalTransformWithCanvas().getRotation() : 0;
  const arm = from.sub(pivot);
  const isEven = axes.equals(Vector2.ONE);
  const direction = isEven ? (arm.isZeroApprox() ? Vector2.RIGHT : arm.normalized()) : axes.rotated(turn);
  const lever = Math.max(arm.dot(direction), LEAST_LEVER / zoom);
  const lead = nonZero(items[0].scale[axes.x ? "x" : "y"]);
  return ({ travel, snap, shiftKey }) => {
    const factor = nonZero(snap.scale(lead * (1 + travel.dot(direction) / lever))) / lead;
    const factors = new Vector2(axes.x || shiftKey ? factor : 1, axes.y || shiftKey ? factor : 1);
    carryAbout(items, pivot, (offset) => offset.mul(factors));
    for (const item of items) item.scale = Vector2.fromArray(item.scale.mul(factors).toArray().map(nonZero));
    return `Scale ${pair(items[0].scale)}`;
  };
}

/** Scales a sprite by the handle that is at a fraction of its rect. The opposite side stays; with Shift, the shape too. */
export function stretching(node: Node2D, handle: Vector2): Edit {
  const { position, size } = figureOf(node).rect!;
  const [held, fixed] = [handle, Vector2.ONE.sub(handle)].map((part) => position.add(part.mul(size)));
  const [{ scale, transform }, onCanvas] = [node, node.getGlobalTransformWithCanvas()];
  return ({ travel, snap, shiftKey }) => {
    const pulled = stepIn(onCanvas, snap.travel(onCanvas.mul(held), travel));
    const factors = (["x", "y"] as const).map((axis) =>
      handle[axis] === 0.5
        ? undefined
        : Math.max(1 + pulled[axis] / (held[axis] - fixed[axis]), 1 / size[axis]),
    );
    const even = shiftKey && Math.max(...factors.map((factor) => factor ?? 0));
    node.scale = Vector2.fromArray(
      scale.toArray().map((it, axis) => nonZero(it * (even || (factors[axis] ?? 1)))),
    );
    shift(node, transform.mul(fixed).sub(node.transform.mul(fixed)));
    return `Scale ${pair(node.scale)} · Shift keeps the shape`;
  };
}

function hasOffset(item: Item): item is Sprite2D | AnimatedSprite2D | Polygon2D {
  return item instanceof Sprite2D || item instanceof AnimatedSprite2D || item instanceof Polygon2D;
}

/** Whether an item's pivot can move while all that it shows stays. What lies inside an instance would not be saved. */
export function canTakePivot(item: Item): boolean {
  if (item instanceof Control) return true;
  if (instancedScene(item) && item.getChildCount()) return false;
  return hasOffset(item) || !!pointsOf(item) || !figureOf(item).rect;
}

/** Puts the pivot of each item at a point of the canvas. What it shows, and its children, stay where they are. */
export function pivoting(items: readonly Item[], from: Vector2): Edit {
  return ({ travel, snap }) => {
    const target = snap.point(from.add(travel));
    for (const item of items) {
      const before = item.getTransform();
      const step = stepIn(item.getGlobalTransformWithCanvas(), target.sub(pivotOf(item))).snapped(FINEST);
      if (item instanceof Control) {
        item.pivotOffset = item.pivotOffset.add(step);
        shift(item, before.origin.sub(item.getTransform().origin));
        continue;
      }
      shift(item, before.basisXform(step));
      const points = pointsOf(item);
      if (hasOffset(item)) item.offset = item.offset.sub(step);
      else points?.all.forEach((point, index) => points.move(index, point.sub(step)));
      for (const child of childrenOf(item))
        if (isItem(child) && parentItemOf(child)) shift(child, step.neg());
    }
    return `Pivot ${pair(target)}`;
  };
}
