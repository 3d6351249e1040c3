import { isLocked } from "../../editor/space/node-locks";
import { Control } from "../../scene";
import { parentSpaceOf } from "../../scene/2d/canvas-item";
import { ANCHORS, anchorToRect, OFFSETS } from "../../scene/gui/anchors";
import { isInContainer } from "../../scene/gui/layout-state";
import { Rect2, type Transform2D, Vector2 } from "../../variant";
import type { Item } from "./shapes";

/** What the file gets is rounded to this, so that a turned parent leaves no noise in it. */
const FINEST = 0.001;
const ANCHOR_SNAPS = [0, 0.5, 1];
const ANCHOR_SNAP_PIXELS = 8;
const LAYOUT_MODE_ANCHORS = 1;
const LAYOUT_MODE_UNCONTROLLED = 3;

/** Applies a drag of some canvas pixels to nodes that are as they were when it began. */
export type Edit = (travel: Vector2) => void;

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
function stepIn(space: Transform2D, step: Vector2): Vector2 {
  return space.determinant() === 0 ? Vector2.ZERO : space.affineInverse().basisXform(step);
}

/** Moves items by whole pixels of the canvas. */
export function moving(items: readonly Item[]): Edit {
  const spaces = items.map(parentSpaceOnCanvas);
  return (travel) =>
    items.forEach((item, index) => {
      const step = stepIn(spaces[index], travel.round()).snapped(FINEST);
      // All four offsets move alike, since the rect may be larger than they ask for.
      if (item instanceof Control)
        OFFSETS.forEach((offset, side) => (item[offset] += side % 2 ? step.y : step.x));
      else item.position = item.position.add(step);
    });
}

/** Drags the handle that is at a fraction of a control's size. The opposite side stays where it is. */
export function resizing(control: Control, handle: Vector2): Edit {
  const { position, size } = control;
  const [own, onCanvas] = [control.getTransform(), control.getGlobalTransformWithCanvas()];
  const minimum = control.getCombinedMinimumSize();
  const outwards = handle.mul(2).sub(Vector2.ONE);
  return (travel) => {
    const resized = size.add(stepIn(onCanvas, travel).round().mul(outwards)).max(minimum);
    if (resized.equals(size)) return;
    const shift = own.basisXform(resized.sub(size).mul(outwards.min(Vector2.ZERO))).snapped(FINEST);
    anchorToRect(control, new Rect2(position.add(shift), resized));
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
  return (travel) => {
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
