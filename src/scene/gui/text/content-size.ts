import type { Vector2 } from "../../../variant";
import type { Control } from "../control";
import { invalidateMinimum } from "../layout";

const painted = new WeakMap<Control, Vector2>();

/** The size that a control's text took when the page last laid it out. Undefined where nothing is painted. */
export function paintedSizeOf(control: Control): Vector2 | undefined {
  return painted.get(control);
}

/** Tells a control how large its text turned out, or with undefined that it is no longer painted. */
export function setPaintedSize(control: Control, size: Vector2 | undefined): void {
  const before = painted.get(control);
  if (size ? before?.equals(size) : !before) return;
  if (size) painted.set(control, size);
  else painted.delete(control);
  invalidateMinimum(control);
}
