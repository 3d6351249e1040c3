import { emit } from "../../core/connections";
import type { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import { isControl, repaints } from "./layout-state";

/** The controls between `beginBulkThemeOverride` and its end. */
export const inBulkOverride = new WeakSet<Control>();

/** Has a control measured and painted again, and tells its script that its theme items may differ. */
export function tellThemeChanged(control: Control): void {
  control.updateMinimumSize();
  repaints.notify(control);
  if (inBulkOverride.has(control)) return;
  control.notification(ControlConstants.NOTIFICATION_THEME_CHANGED);
  emit(control, "theme_changed");
}

/** As `tellThemeChanged`, for every control in a branch. */
export function spreadThemeChange(top: Node): void {
  for (const control of subtreeOf(top).filter(isControl)) tellThemeChanged(control);
}
