import { Window } from "../../scene";
import { currentEditor } from "../current-editor";

/** Makes a window modal, and puts one that has no parent under the editor's base control. */
export function adoptDialog(dialog: Window): Window {
  if (!(dialog instanceof Window)) throw new TypeError(`A dialog is a Window, not ${String(dialog)}.`);
  if (!dialog.getParent()) {
    // Or a plain window would show for a moment, before it is placed.
    dialog.hide();
    currentEditor().baseControl.addChild(dialog);
  }
  dialog.exclusive = true;
  return dialog;
}
