import type { ReactNode } from "react";
import { create } from "zustand";

/** A dialog that `showDialog` is waiting on. */
export interface StackedDialog {
  id: number;
  render: () => ReactNode;
  dismiss: () => void;
}

/** The dialogs that the DialogHost shows, oldest first. */
export const useDialogStack = create<{ dialogs: StackedDialog[] }>(() => ({ dialogs: [] }));

let nextId = 0;
let mounted = 0;

/** Shows a Dialog until it calls `close`, and gives what was passed to that. Needs a DialogHost in the page. */
export function showDialog<T = void>(
  render: (close: (result?: T) => void) => ReactNode,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const id = nextId++;
    function close(result?: T) {
      useDialogStack.setState(({ dialogs }) => ({ dialogs: dialogs.filter((dialog) => dialog.id !== id) }));
      resolve(result);
    }
    const dialog = { id, render: () => render(close), dismiss: () => close() };
    useDialogStack.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
  });
}

/** Counts a Dialog as open until the returned function is called. */
export function trackMountedDialog(): () => void {
  mounted++;
  return () => void mounted--;
}

/** Whether any dialog is open, however it was shown. Global shortcuts should then stand down. */
export function hasOpenDialog(): boolean {
  return mounted > 0 || useDialogStack.getState().dialogs.length > 0;
}
