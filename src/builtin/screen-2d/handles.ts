import type { Control } from "../../scene";
import { Vector2 } from "../../variant";
import { anchorAt, parentSpaceOnCanvas } from "./edits";
import { transformOf, type View } from "./view";

/** Resize handles sit this far outside the rect, so that a small control can still be grabbed by its middle. */
const RESIZE_GAP = 4;
/** How far the head of an anchor's pin is from its tip. */
const PIN_LENGTH = 20;
const REACH = 7;
const CURSORS = ["ew-resize", "nwse-resize", "ns-resize", "nesw-resize"];

const CORNERS = [0, 1].flatMap((y) => [0, 1].map((x) => new Vector2(x, y)));
const SIDES = [0, 1].flatMap((end) => [new Vector2(0.5, end), new Vector2(end, 0.5)]);

/** Something to drag on the selected control. Its points are on the screen. */
export interface Handle {
  readonly kind: "resize" | "anchor";
  /** The corner or side that it stands for, as a fraction of a rect. */
  readonly part: Vector2;
  /** The point that it moves. */
  readonly tip: Vector2;
  /** Where it is grabbed. */
  readonly grip: Vector2;
}

/** A control's eight resize handles and, if it has an area to be anchored in, its four anchors. */
export function handlesOf(control: Control, view: View): Handle[] {
  const handle = (kind: Handle["kind"], part: Vector2): Handle => {
    const isAnchor = kind === "anchor";
    const space = transformOf(view).mul(
      isAnchor ? parentSpaceOnCanvas(control) : control.getGlobalTransformWithCanvas(),
    );
    const tip = space.mul(isAnchor ? anchorAt(control, part).mul(area) : part.mul(control.size));
    const [across, down] = [
      space.x.normalized().mul(part.x * 2 - 1),
      space.y.normalized().mul(part.y * 2 - 1),
    ];
    const grip = tip.add(across.add(down).mul(isAnchor ? PIN_LENGTH * Math.SQRT1_2 : RESIZE_GAP));
    return { kind, part, tip, grip };
  };
  const area = control.getParentAreaSize();
  return [
    ...(area.isZeroApprox() ? [] : CORNERS).map((part) => handle("anchor", part)),
    ...[...CORNERS, ...SIDES].map((part) => handle("resize", part)),
  ].filter(({ grip }) => grip.isFinite());
}

/** The nearest of the handles that are within reach of a point. */
export function handleAt(handles: readonly Handle[], point: Vector2): Handle | undefined {
  const distance = ({ grip }: Handle): number => grip.distanceTo(point);
  return handles.filter((handle) => distance(handle) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
}

/** The CSS cursor over a handle, which turns with the control. */
export function cursorOf({ kind, tip, grip }: Handle): string {
  return kind === "anchor"
    ? "crosshair"
    : CURSORS[(Math.round(grip.sub(tip).angle() / (Math.PI / 4)) + 4) % 4];
}
