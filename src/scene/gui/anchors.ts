import { Rect2, type Vector2 } from "../../variant";
import type { Control } from "./control";
import { ControlConstants as C } from "./control-constants";

/** The members that hold the anchors and the offsets, by `SIDE_*`. */
export const ANCHORS = ["anchorLeft", "anchorTop", "anchorRight", "anchorBottom"] as const;
export const OFFSETS = ["offsetLeft", "offsetTop", "offsetRight", "offsetBottom"] as const;

/** Each `PRESET_*`, with its anchors by side. */
const PRESETS: readonly (readonly [label: string, anchors: readonly number[]])[] = [
  ["Top Left", [0, 0, 0, 0]],
  ["Top Right", [1, 0, 1, 0]],
  ["Bottom Left", [0, 1, 0, 1]],
  ["Bottom Right", [1, 1, 1, 1]],
  ["Center Left", [0, 0.5, 0, 0.5]],
  ["Center Top", [0.5, 0, 0.5, 0]],
  ["Center Right", [1, 0.5, 1, 0.5]],
  ["Center Bottom", [0.5, 1, 0.5, 1]],
  ["Center", [0.5, 0.5, 0.5, 0.5]],
  ["Left Wide", [0, 0, 0, 1]],
  ["Top Wide", [0, 0, 1, 0]],
  ["Right Wide", [1, 0, 1, 1]],
  ["Bottom Wide", [0, 1, 1, 1]],
  ["VCenter Wide", [0.5, 0, 0.5, 1]],
  ["HCenter Wide", [0, 0.5, 1, 0.5]],
  ["Full Rect", [0, 0, 1, 1]],
];

/** The `anchorsPreset` of a control that fits no preset. */
export const CUSTOM_PRESET = -1;
/** The presets as an enum hint. */
export const PRESET_CHOICES = PRESETS.map(([label], preset) => `${label}:${preset}`).join();

/** A preset's anchors, by side. */
export function anchorsOf(preset: number): readonly number[] {
  if (!PRESETS[preset]) throw new RangeError(`${preset} is not one of the Control.PRESET_* constants.`);
  return PRESETS[preset][1];
}

/** A preset's horizontal and vertical grow directions, which point away from the edge that it clings to. */
export function growthOf(preset: number): number[] {
  const anchors = anchorsOf(preset);
  const directions = [C.GROW_DIRECTION_END, C.GROW_DIRECTION_BOTH, C.GROW_DIRECTION_BEGIN];
  return [0, 1].map((axis) => directions[anchors[axis] + anchors[axis + 2]]);
}

/** The preset that a control's anchors and grow directions amount to. */
export function presetOf(control: Control): number {
  return PRESETS.findIndex(([, anchors], preset) => {
    const [horizontal, vertical] = growthOf(preset);
    const growsAlike = control.growHorizontal === horizontal && control.growVertical === vertical;
    return growsAlike && anchors.every((anchor, side) => control[ANCHORS[side]] === anchor);
  });
}

/** Checks a `SIDE_*` that a script gave. */
export function checkedSide(side: number): number {
  if (!ANCHORS[side]) throw new RangeError(`${side} is not one of the SIDE_* constants.`);
  return side;
}

/** The width of an area for its left and right sides, and the height for the others. */
export function extentFor(side: number, area: Vector2): number {
  return side % 2 ? area.y : area.x;
}

/** The rect that a control's anchors and offsets ask for in an area. */
export function anchoredRect(control: Control, area: Vector2): Rect2 {
  const [left, top, right, bottom] = ANCHORS.map(
    (anchor, side) => control[anchor] * extentFor(side, area) + control[OFFSETS[side]],
  );
  return new Rect2(left, top, right - left, bottom - top);
}

/** A rect grown to a minimum size, in the control's grow directions. */
export function grownTo(minimum: Vector2, { position, size }: Rect2, control: Control): Rect2 {
  const grown = size.max(minimum);
  const backwards = (direction: number): number =>
    direction === C.GROW_DIRECTION_BEGIN ? 1 : direction === C.GROW_DIRECTION_BOTH ? 0.5 : 0;
  return new Rect2(
    position.x - (grown.x - size.x) * backwards(control.growHorizontal),
    position.y - (grown.y - size.y) * backwards(control.growVertical),
    grown.x,
    grown.y,
  );
}

/** Where a preset puts a control of some size in an area, `margin` away from the edges that it touches. */
export function presetRect(preset: number, size: Vector2, area: Vector2, margin: number): Rect2 {
  const anchors = anchorsOf(preset);
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const [room, length] = [extentFor(axis, area) - 2 * margin, extentFor(axis, size)];
    const isWide = anchors[axis] !== anchors[axis + 2];
    return isWide ? [margin, room] : [margin + (room - length) * anchors[axis], length];
  });
  return new Rect2(x, y, width, height);
}

/** Writes the offsets that give a control a rect or, with `keepOffsets`, the anchors. */
export function anchorToRect(control: Control, { position, end }: Rect2, keepOffsets = false): void {
  const area = control.getParentAreaSize();
  [position.x, position.y, end.x, end.y].forEach((edge, side) => {
    const [anchor, offset, extent] = [ANCHORS[side], OFFSETS[side], extentFor(side, area)];
    if (Math.abs(control[anchor] * extent + control[offset] - edge) < 1e-9) return;
    if (keepOffsets && extent > 0) control[anchor] = (edge - control[offset]) / extent;
    else control[offset] = edge - control[anchor] * extent;
  });
}
