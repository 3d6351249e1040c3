import type { Node } from "../../core/node";
import { isLocked } from "../../editor/space/node-locks";
import { Control } from "../../scene";
import { type CanvasItem, parentItemOf, parentSpaceOf } from "../../scene/2d/canvas-item";
import { ANCHORS, anchorToRect, OFFSETS } from "../../scene/gui/anchors";
import { isInContainer } from "../../scene/gui/layout-state";
import { Rect2, type Transform2D, Vector2 } from "../../variant";
import { isItem, type Item } from "./shapes";
import type { Snap } from "./snap";

/** What the file gets is rounded to this, so that a turned parent leaves no noise in it. */
export const FINEST = 0.001;
const ANCHOR_SNAPS = [0, 0.5, 1];
const ANCHOR_SNAP_PIXELS = 8;
const LAYOUT_MODE_ANCHORS = 1;
const LAYOUT_MODE_UNCONTROLLED = 3;

/** A drag so far, on the canvas. */
export interface Drag {
  readonly travel: Vector2;
  readonly snap: Snap;
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
}

/** Applies a drag to nodes that are as they were when it began. It may say what it did. */
export type Edit = (drag: Drag) => string | void;

/** Two numbers, for the status line. */
export function pair({ x, y }: Vector2, between = ", "): string {
  return `${+x.toFixed(2)}${between}${+y.toFixed(2)}`;
}

/** Whether an item follows the transform of one of some others. */
export function carries(others: ReadonlySet<CanvasItem>, item: Item): boolean {
  let at = parentItemOf(item);
  while (at && !others.has(at)) at = parentItemOf(at);
  return !!at;
}

/** Why an item cannot be moved or resized, if it cannot. */
export function whyFixed(item: Item): string | undefined {
  if (item instanceof Control && isInContainer(item)) {
    return `"${item.name}" is placed by its container, "${item.getParent()!.name}". Set its size flags in the Layout menu, or its Custom Minimum Size in the Inspector.`;
  }
  if (isLocked(item)) return `"${item.name}" is locked. Click its padlock in the Scene dock to move it.`;
  return undefined;
}

/** From the space that an item's position is given in to the canvas. */
export function parentSpaceOnCanvas(item: Item): Transform2D {
  return item.getCanvasTransform().mul(parentSpaceOf(item));
}

/** A step on the canvas, as a step in another space. */
export function stepIn(space: Transform2D, step: Vector2): Vector2 {
  return space.determinant() === 0 ? Vector2.ZERO : space.affineInverse().basisXform(step);
}

/** Moves an item by a step in its parent's space. */
export function shift(item: Item, step: Vector2): void {
  if (step.snapped(FINEST).isZeroApprox()) return;
  const moved = (from: number, by: number): number => (by ? Number((from + by).toFixed(3)) : from);
  // All four offsets move alike, since the rect may be larger than they ask for.
  if (item instanceof Control)
    OFFSETS.forEach((offset, side) => (item[offset] = moved(item[offset], side % 2 ? step.y : step.x)));
  else item.position = new Vector2(moved(item.position.x, step.x), moved(item.position.y, step.y));
}

/** Puts a node at a point of the canvas, if it is an item that is free to move. */
export function putAt(node: Node, point: Vector2): void {
  if (!isItem(node) || whyFixed(node)) return;
  const space = parentSpaceOnCanvas(node);
  shift(node, stepIn(space, point.sub(space.mul(node.position))));
}

/** The longer of a step's two parts. */
export function straightened(travel: Vector2): Vector2 {
  return Math.abs(travel.x) > Math.abs(travel.y) ? travel.withY(0) : travel.withX(0);
}

/** Moves items together, along the `axes` that are 1. It is the first whose place snaps. */
export function moving(items: readonly Item[], axes = Vector2.ONE): Edit {
  const spaces = items.map(parentSpaceOnCanvas);
  const lead = spaces[0].mul(items[0].position);
  return ({ travel, snap, shiftKey }) => {
    const step = snap.travel(
      lead,
      shiftKey && axes.equals(Vector2.ONE) ? straightened(travel) : travel.mul(axes),
    );
    items.forEach((item, index) => shift(item, stepIn(spaces[index], step)));
    return `Position ${pair(items[0].position)} · Shift locks an axis`;
  };
}

/** Drags the handle that is at a fraction of a control's size. The opposite side stays where it is. */
export function resizing(control: Control, handle: Vector2): Edit {
  const { position, size } = control;
  const [own, onCanvas] = [control.getTransform(), control.getGlobalTransformWithCanvas()];
  const minimum = control.getCombinedMinimumSize();
  const outwards = handle.mul(2).sub(Vector2.ONE);
  return ({ travel, snap }) => {
    // In a turned control, whole pixels are those of its own size.
    const pulled = stepIn(
      onCanvas,
      snap.usesGrid ? snap.travel(onCanvas.mul(handle.mul(size)), travel) : travel,
    );
    const resized = size
      .add(pulled.snapped(snap.usesPixels && !snap.usesGrid ? 1 : FINEST).mul(outwards))
      .max(minimum);
    const text = `Size ${pair(resized, " × ")}`;
    if (resized.equals(size)) return text;
    const step = own.basisXform(resized.sub(size).mul(outwards.min(Vector2.ZERO))).snapped(FINEST);
    anchorToRect(control, new Rect2(position.add(step), resized));
    return text;
  };
}

/** The anchors, as fractions, at a corner such as (0, 1), the bottom left. */
export function anchorAt(control: Control, corner: Vector2): Vector2 {
  return new Vector2(control[ANCHORS[corner.x * 2]], control[ANCHORS[corner.y * 2 + 1]]);
}

/** Drags the two anchors of a corner. The control stays where it is. */
export function anchoring(control: Control, corner: Vector2, zoom: number): Edit {
  const [space, area] = [parentSpaceOnCanvas(control), control.getParentAreaSize()];
  const start = anchorAt(control, corner);
  const areaOnScreen = area.mul(space.getScale().abs()).mul(zoom);
  return (drag) => {
    const travel = drag.shiftKey ? straightened(drag.travel) : drag.travel;
    const wanted = start.add(stepIn(space, travel).div(area));
    (["x", "y"] as const).forEach((axis, index) => {
      if (area[axis] <= 0 || travel.isZeroApprox()) return;
      const free = Math.max(0, Math.min(1, Number(wanted[axis].toFixed(3))));
      const reach = Math.min(0.1, ANCHOR_SNAP_PIXELS / areaOnScreen[axis]);
      const anchor = ANCHOR_SNAPS.find((snap) => Math.abs(snap - free) <= reach) ?? free;
      if (anchor === start[axis]) return;
      goByAnchors(control);
      control.setAnchor(corner[axis] * 2 + index, anchor);
    });
  };
}

/** Puts a control where a `PRESET_*` says. */
export function applyPreset(control: Control, preset: number): void {
  goByAnchors(control);
  control.anchorsPreset = preset;
}

/** Godot drops the anchors of a control whose file says that it is placed by position. */
function goByAnchors(control: Control): void {
  if (control.getParentControl()) control.layoutMode = LAYOUT_MODE_ANCHORS;
  // For every other class this mode is Godot's default, which it leaves out of the file.
  else if (control.getClass() === "Control") control.layoutMode = LAYOUT_MODE_UNCONTROLLED;
}
