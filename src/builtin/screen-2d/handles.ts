import { Control } from "../../scene";
import { type Transform2D, Vector2 } from "../../variant";
import { anchorAt, parentSpaceOnCanvas } from "./edits";
import { distanceToSegment, figureOf } from "./figures";
import { type Knob, knobsOf } from "./knobs";
import type { Item } from "./shapes";
import { transformOf, type View } from "./view";

/** Resize handles sit this far outside the rect, so that a small control can still be grabbed by its middle. */
const RESIZE_GAP = 4;
/** How far the head of an anchor's pin is from its tip. */
const PIN_LENGTH = 20;
const AXIS_LENGTH = 60;
const REACH = 7;
/** An edge that is shorter than this on the screen has no handle in its middle. */
const SHORTEST_SPLIT = 28;
const CURSORS = ["ew-resize", "nwse-resize", "ns-resize", "nesw-resize"];

const CORNERS = [0, 1].flatMap((y) => [0, 1].map((x) => new Vector2(x, y)));
const SIDES = [0, 1].flatMap((end) => [new Vector2(0.5, end), new Vector2(end, 0.5)]);

/** Something to drag on the selection. Its points are on the screen. */
export interface Handle {
  readonly kind: "resize" | "anchor" | "axis" | Knob["kind"];
  readonly knob?: Knob;
  /** The corner or side that it stands for, as a fraction of a rect; or its axis. */
  readonly part: Vector2;
  /** The point that it moves. */
  readonly tip: Vector2;
  /** Where it is grabbed. */
  readonly grip: Vector2;
}

/** An item's knobs, its eight resize handles if it is a control or a sprite, and a control's four anchors. */
export function handlesOf(item: Item, view: View): Handle[] {
  const own = transformOf(view).mul(item.getGlobalTransformWithCanvas());
  const framing = (
    kind: Handle["kind"],
    space: Transform2D,
    part: Vector2,
    at: Vector2,
    gap: number,
  ): Handle => {
    const tip = space.mul(at);
    const outwards = space.x
      .normalized()
      .mul(part.x * 2 - 1)
      .add(space.y.normalized().mul(part.y * 2 - 1));
    return { kind, part, tip, grip: tip.add(outwards.mul(gap)) };
  };
  const handles: Handle[] = [];
  if (item instanceof Control && !item.getParentAreaSize().isZeroApprox()) {
    const [space, area] = [transformOf(view).mul(parentSpaceOnCanvas(item)), item.getParentAreaSize()];
    for (const part of CORNERS)
      handles.push(framing("anchor", space, part, anchorAt(item, part).mul(area), PIN_LENGTH * Math.SQRT1_2));
  }
  const { rect, isResizable } = figureOf(item);
  if (rect && isResizable) {
    for (const part of [...CORNERS, ...SIDES])
      handles.push(framing("resize", own, part, rect.position.add(part.mul(rect.size)), RESIZE_GAP));
  }
  for (const knob of own.determinant() ? knobsOf(item) : []) {
    const [grip, tip] = own.mul([knob.at, knob.from ?? knob.at]);
    if (knob.kind !== "split" || grip.distanceTo(tip) * 2 >= SHORTEST_SPLIT)
      handles.push({ kind: knob.kind, knob, part: Vector2.ZERO, tip, grip });
  }
  return handles.filter(({ grip }) => grip.isFinite());
}

/** The two arms of the move or scale tool, from a point of the canvas. */
export function axisHandles(pivot: Vector2, rotation: number, view: View): Handle[] {
  const tip = transformOf(view).mul(pivot);
  return [Vector2.RIGHT, Vector2.DOWN]
    .map((part): Handle => ({
      kind: "axis",
      part,
      tip,
      grip: tip.add(part.rotated(rotation).mul(AXIS_LENGTH)),
    }))
    .filter(({ grip }) => grip.isFinite());
}

/** The nearest of the handles that are within reach of a point. */
export function handleAt(handles: readonly Handle[], point: Vector2): Handle | undefined {
  const distance = ({ kind, tip, grip }: Handle): number =>
    kind === "axis" ? distanceToSegment(point, tip.lerp(grip, 0.3), grip) : grip.distanceTo(point);
  return handles.filter((handle) => distance(handle) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
}

/** The CSS cursor over a handle, which turns with the control. */
export function cursorOf({ kind, tip, grip }: Handle): string {
  return kind !== "resize"
    ? kind === "split"
      ? "copy"
      : "crosshair"
    : CURSORS[(Math.round(grip.sub(tip).angle() / (Math.PI / 4)) + 4) % 4];
}
