import { isEqualApprox, wrapf } from "../../../variant";
import type { Orbit } from "./orbit";

const QUARTER = Math.PI / 2;

/** A view along an axis. The camera is on the side of `axis` that `sign` says. */
export interface AxisView {
  readonly name: string;
  readonly axis: number;
  readonly sign: number;
  readonly yaw: number;
  readonly pitch: number;
  readonly shortcut: string;
}

export const AXIS_VIEWS: readonly AxisView[] = [
  { name: "Top", axis: 1, sign: 1, yaw: 0, pitch: -QUARTER, shortcut: "7" },
  { name: "Bottom", axis: 1, sign: -1, yaw: 0, pitch: QUARTER, shortcut: "Alt+7" },
  { name: "Right", axis: 0, sign: 1, yaw: QUARTER, pitch: 0, shortcut: "3" },
  { name: "Left", axis: 0, sign: -1, yaw: -QUARTER, pitch: 0, shortcut: "Alt+3" },
  { name: "Front", axis: 2, sign: 1, yaw: 0, pitch: 0, shortcut: "1" },
  { name: "Rear", axis: 2, sign: -1, yaw: 2 * QUARTER, pitch: 0, shortcut: "Alt+1" },
];

/** The axis view that an orbit is in, if any. */
export function axisViewOf({ yaw, pitch }: Orbit): AxisView | undefined {
  return AXIS_VIEWS.find(
    (view) => isEqualApprox(pitch, view.pitch) && isEqualApprox(wrapf(yaw - view.yaw, -Math.PI, Math.PI), 0),
  );
}

/** Looks along an axis. That is orthogonal until the camera is turned away, unless it was orthogonal before. */
export function alongAxis(orbit: Orbit, { yaw, pitch }: AxisView): Orbit {
  return { ...orbit, yaw, pitch, lens: orbit.lens === "orthogonal" ? "orthogonal" : "axis" };
}

/** Such as "Top Orthogonal". */
export function nameOfView(orbit: Orbit): string {
  return `${axisViewOf(orbit)?.name ?? ""} ${orbit.lens === "perspective" ? "Perspective" : "Orthogonal"}`.trim();
}
