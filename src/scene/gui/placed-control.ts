import { emit } from "../../core/connections";
import { NODE } from "../../core/node-state";
import { callVirtual } from "../../core/user-code";
import { type float, type int, Rect2, Vector2 } from "../../variant";
import { parentSpaceOf } from "../2d/canvas-item";
import { ANCHORS, anchorsOf, anchorToRect, checkedSide, extentFor, OFFSETS, presetRect } from "./anchors";
import type { Control } from "./control";
import { anchorAreaOf, invalidateMinimum, invalidatePlace, updateLayout } from "./layout";
import { isControl, isInContainer, LAYOUT, LayoutState, MEASURE, RESIZED, SORT } from "./layout-state";
import { ThemedControl } from "./themed-control";

/** The methods that size and place a `Control`, which inherits them. */
export abstract class PlacedControl extends ThemedControl {
  readonly [LAYOUT] = new LayoutState();

  /** Gives the least size that the control's content needs. Call `updateMinimumSize` when that changes. */
  _getMinimumSize?(): Vector2;

  [SORT]?(): void;
  [RESIZED]?(before: Vector2): void;

  [MEASURE](): Vector2 {
    return Vector2.ZERO;
  }

  /** The least size that its content needs. */
  getMinimumSize(): Vector2 {
    const scripted = callVirtual(this, "_getMinimumSize");
    return scripted instanceof Vector2 && scripted.isFinite()
      ? scripted.max(this[MEASURE]())
      : this[MEASURE]();
  }

  /** The least size that it can have: that of its content, or `customMinimumSize` if that is more. */
  getCombinedMinimumSize(this: Control): Vector2 {
    return (this[LAYOUT].minimum ??= this.getMinimumSize().max(this.customMinimumSize));
  }

  /** Says that the minimum size has changed. */
  updateMinimumSize(this: Control): void {
    invalidateMinimum(this);
    emit(this, "minimum_size_changed");
  }

  /** Its position and scaled size in its parent. */
  getRect(this: Control): Rect2 {
    const transform = this.getTransform();
    return new Rect2(transform.origin, this.size.mul(transform.getScale()));
  }

  /** Its position and scaled size on the canvas. */
  getGlobalRect(this: Control): Rect2 {
    const transform = this.getGlobalTransform();
    return new Rect2(transform.origin, this.size.mul(transform.getScale()));
  }

  /** The parent, if that is a control. */
  getParentControl(): Control | null {
    const { parent } = this[NODE];
    return isControl(parent) ? parent : null;
  }

  /** The size of the area that the anchors are fractions of. */
  getParentAreaSize(this: Control): Vector2 {
    updateLayout(this);
    return anchorAreaOf(this);
  }

  /** Moves it by changing the offsets or, with `keepOffsets`, the anchors. */
  setPosition(this: Control, position: Vector2, keepOffsets = false): void {
    moveTo(this, currentRect(this).withPosition(position), keepOffsets);
  }

  /** As `setPosition`, with a point of the canvas. */
  setGlobalPosition(this: Control, position: Vector2, keepOffsets = false): void {
    const space = parentSpaceOf(this);
    if (space.determinant() === 0) return;
    const shift = space.affineInverse().mul(position).sub(this.getTransform().origin);
    this.setPosition(this.position.add(shift), keepOffsets);
  }

  /** Resizes it, to no less than its minimum, by changing the offsets or, with `keepOffsets`, the anchors. */
  setSize(this: Control, size: Vector2, keepOffsets = false): void {
    moveTo(this, currentRect(this).withSize(this.getCombinedMinimumSize().max(size)), keepOffsets);
  }

  /** Shrinks it to its minimum size. */
  resetSize(this: Control): void {
    this.setSize(Vector2.ZERO);
  }

  /** The anchor of a `SIDE_*`. */
  getAnchor(this: Control, side: int): float {
    return this[ANCHORS[checkedSide(side)]];
  }

  /**
   * Sets the anchor of a `SIDE_*`. The edge stays where it is, unless `keepOffset`. An anchor that would
   * pass the opposite one pushes it along, or without `pushOppositeAnchor` stops at it.
   */
  setAnchor(this: Control, side: int, anchor: float, keepOffset = false, pushOppositeAnchor = true): void {
    const opposite = (checkedSide(side) + 2) % 4;
    const limit = this[ANCHORS[opposite]];
    const passes = side < 2 ? anchor > limit : anchor < limit;
    if (passes && pushOppositeAnchor) moveAnchor(this, opposite, anchor, keepOffset);
    moveAnchor(this, side, passes && !pushOppositeAnchor ? limit : anchor, keepOffset);
  }

  /** The offset of a `SIDE_*`. */
  getOffset(this: Control, side: int): float {
    return this[OFFSETS[checkedSide(side)]];
  }

  /** Sets the offset of a `SIDE_*`. */
  setOffset(this: Control, side: int, offset: float): void {
    this[OFFSETS[checkedSide(side)]] = offset;
  }

  /** The left and top offsets. */
  getBegin(this: Control): Vector2 {
    return new Vector2(this.offsetLeft, this.offsetTop);
  }

  /** Sets the left and top offsets. */
  setBegin(this: Control, position: Vector2): void {
    [this.offsetLeft, this.offsetTop] = [position.x, position.y];
  }

  /** The right and bottom offsets. */
  getEnd(this: Control): Vector2 {
    return new Vector2(this.offsetRight, this.offsetBottom);
  }

  /** Sets the right and bottom offsets. */
  setEnd(this: Control, position: Vector2): void {
    [this.offsetRight, this.offsetBottom] = [position.x, position.y];
  }

  /** Whether it is laid out from right to left, which no control in Pozzo is. */
  isLayoutRtl(): boolean {
    return false;
  }

  /** Sets both the anchor and the offset of a `SIDE_*`. */
  setAnchorAndOffset(
    this: Control,
    side: int,
    anchor: float,
    offset: float,
    pushOppositeAnchor = false,
  ): void {
    this.setAnchor(side, anchor, false, pushOppositeAnchor);
    this.setOffset(side, offset);
  }

  /** Sets the anchors to a `PRESET_*`. Inside a tree the edges stay where they are, unless `keepOffsets`. */
  setAnchorsPreset(this: Control, preset: int, keepOffsets = false): void {
    anchorsOf(preset).forEach((anchor, side) => moveAnchor(this, side, anchor, keepOffsets));
  }

  /** Sets the offsets that put it where a `PRESET_*` says. `resizeMode` is a `PRESET_MODE_*`. */
  setOffsetsPreset(this: Control, preset: int, resizeMode: int = 0, margin: int = 0): void {
    const [size, minimum] = [this.size, this.getMinimumSize()];
    const width = resizeMode & PlacedControl.PRESET_MODE_KEEP_WIDTH ? size.x : minimum.x;
    const height = resizeMode & PlacedControl.PRESET_MODE_KEEP_HEIGHT ? size.y : minimum.y;
    anchorToRect(this, presetRect(preset, new Vector2(width, height), this.getParentAreaSize(), margin));
  }

  /** Sets both the anchors and the offsets to a `PRESET_*`. */
  setAnchorsAndOffsetsPreset(this: Control, preset: int, resizeMode: int = 0, margin: int = 0): void {
    this.setAnchorsPreset(preset);
    this.setOffsetsPreset(preset, resizeMode, margin);
  }
}

function moveAnchor(control: Control, side: int, anchor: float, keepOffset: boolean): void {
  // Scripts set presets before adding a control, and count on the offsets staying as they are.
  if (!keepOffset && control.isInsideTree()) {
    const extent = extentFor(side, control.getParentAreaSize());
    control[OFFSETS[side]] += (control[ANCHORS[side]] - anchor) * extent;
  }
  control[ANCHORS[side]] = anchor;
}

/** While a container's script sorts, a child's slot is ahead of its rect. */
function currentRect(control: Control): Rect2 {
  updateLayout(control);
  return control[LAYOUT].slot ?? control[LAYOUT].rect;
}

/** A container's child moves only until the next sort, so nothing of it is stored. */
function moveTo(control: Control, rect: Rect2, keepOffsets: boolean): void {
  if (!isInContainer(control)) return anchorToRect(control, rect, keepOffsets);
  control[LAYOUT].slot = rect;
  invalidatePlace(control);
}
