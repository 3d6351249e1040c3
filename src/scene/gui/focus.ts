import { emit } from "../../core/connections";
import { Listeners } from "../../core/listeners";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";

/** Tells painters that a control got or lost the keyboard focus. */
export const focusChanges = new Listeners<[control: Control]>();

let focused: WeakRef<Control> | undefined;

/** The control that has the keyboard focus, or null. */
export function focusedControl(): Control | null {
  return focused?.deref() ?? null;
}

/** Gives a control the keyboard focus, or with null takes it away. */
export function setFocusedControl(control: Control | null): void {
  const before = focusedControl();
  if (before === control) return;
  focused = control ? new WeakRef(control) : undefined;
  if (before) tell(before, ControlConstants.NOTIFICATION_FOCUS_EXIT, "focus_exited");
  if (control && focusedControl() === control)
    tell(control, ControlConstants.NOTIFICATION_FOCUS_ENTER, "focus_entered");
}

function tell(control: Control, what: number, signal: string): void {
  focusChanges.notify(control);
  control.notification(what);
  emit(control, signal);
}
