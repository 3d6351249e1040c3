import { Menubar } from "radix-ui";
import { useRef } from "react";
import { MenuContent } from "./menu-content";
import type { MenuItems } from "./menu-item";

export interface MenuBarProps {
  label?: string;
  menus: readonly { label: string; items: MenuItems }[];
}

/** The window's row of menus. Choosing an entry returns focus to where it was before. */
export function MenuBar({ label = "Main menu", menus }: MenuBarProps) {
  const origin = useRef<HTMLElement | null>(null);

  function remember(element: EventTarget | null) {
    if (element instanceof HTMLElement && !element.closest(".pz-menu-bar, .pz-menu"))
      origin.current = element;
  }

  return (
    <Menubar.Root
      aria-label={label}
      className="pz-menu-bar"
      loop
      onPointerDownCapture={() => remember(document.activeElement)}
      onFocus={(event) => remember(event.relatedTarget)}
    >
      {menus.map((menu) => (
        <Menubar.Menu key={menu.label}>
          <Menubar.Trigger className="pz-menu-bar-item">{menu.label}</Menubar.Trigger>
          <MenuContent
            parts={Menubar}
            items={menu.items}
            restoreFocus={() => origin.current?.focus({ preventScroll: true })}
          />
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
