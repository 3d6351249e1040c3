import { DropdownMenu, Portal } from "radix-ui";
import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { MenuContent } from "./menu-content";
import type { MenuItem } from "./menu-item";

export interface ContextMenuProps {
  /** Asked on opening, after any state set by the same click has rendered. It is given the clicked element. */
  items: (target: Element) => readonly MenuItem[];
  label?: string;
  /** A selector for the only places among the children that have the menu. */
  within?: string;
  children: ReactNode;
}

interface Opening {
  id: number;
  x: number;
  y: number;
  target: Element;
  focus: Element | null;
}

/** Turns Shift+F10 and the Menu key into a right click on the current item, which not every system does. */
function clickByKeyboard(event: KeyboardEvent, within: string) {
  if (event.key !== "ContextMenu" && !(event.key === "F10" && event.shiftKey)) return;
  const focused = event.target as Element;
  if (!focused.closest(within) || (isTextEntry(focused) && event.key === "ContextMenu")) return;
  event.preventDefault();
  event.stopPropagation();
  const target = document.getElementById(focused.getAttribute("aria-activedescendant") ?? "") ?? focused;
  const box = target.getBoundingClientRect();
  const place = {
    clientX: box.left + Math.min(box.width / 2, 48),
    clientY: box.top + Math.min(box.height, 24),
  };
  target.dispatchEvent(new window.MouseEvent("contextmenu", { bubbles: true, cancelable: true, ...place }));
}

/** Text being edited keeps the browser's menu, for paste. Shift+F10 is then the way to this one. */
const isTextEntry = (element: Element) => element.matches("textarea:focus, input:focus:not([type=checkbox])");

/** Gives its children a menu on right click, Shift+F10 or the Menu key. It adds no box to the layout. */
export function ContextMenu({ items, label = "Context menu", within = "*", children }: ContextMenuProps) {
  const [opening, setOpening] = useState<Opening | null>(null);

  function open(event: MouseEvent) {
    const target = event.target as Element;
    const isForText = event.isTrusted && isTextEntry(target);
    if (event.defaultPrevented || isForText || !event.currentTarget.contains(target)) return;
    if (!target.closest(within)) return;
    event.preventDefault();
    setOpening({
      id: event.timeStamp,
      x: event.clientX,
      y: event.clientY,
      target,
      focus: document.activeElement,
    });
  }

  return (
    <>
      <div
        className="pz-context-area"
        onContextMenu={open}
        onKeyDown={(event) => clickByKeyboard(event, within)}
      >
        {children}
      </div>
      {opening && (
        <DropdownMenu.Root key={opening.id} open modal={false} onOpenChange={() => setOpening(null)}>
          <Portal.Root asChild>
            <DropdownMenu.Trigger
              aria-hidden
              tabIndex={-1}
              className="pz-context-anchor"
              style={{ left: opening.x, top: opening.y }}
            />
          </Portal.Root>
          <MenuContent
            parts={DropdownMenu}
            label={label}
            side="right"
            items={() => items(opening.target)}
            restoreFocus={() =>
              opening.focus instanceof HTMLElement && opening.focus.focus({ preventScroll: true })
            }
          />
        </DropdownMenu.Root>
      )}
    </>
  );
}
