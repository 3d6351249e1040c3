import { type FocusEvent, useEffect, useRef } from "react";
import { useDialogStack } from "../../ui";

/**
 * An install or a removal takes away the button that began it, and the focus then goes to the screen's list.
 * The result is the screen's `onFocus`.
 */
export function useKeptFocus(): (event: FocusEvent<HTMLElement>) => void {
  const last = useRef<{ screen: HTMLElement; focused: HTMLElement }>(undefined);
  const isAsking = useDialogStack(({ dialogs }) => dialogs.length > 0);
  useEffect(() => {
    if (isAsking || !last.current || last.current.focused.isConnected) return;
    const { screen } = last.current;
    last.current = undefined;
    if (document.activeElement === document.body)
      (screen.querySelector<HTMLElement>("[role=listbox]") ?? screen.querySelector("input"))?.focus();
  });
  return ({ currentTarget, target }) => (last.current = { screen: currentTarget, focused: target });
}
