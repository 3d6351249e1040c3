import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { Button, IconButton, type ButtonVariant } from "../controls/button";
import type { IconSource } from "../icons/icon";
import { MenuContent } from "./menu-content";
import type { MenuItems } from "./menu-item";

export interface MenuButtonProps {
  /** The accessible name; also the text when there is no icon and no children. */
  label: string;
  items: MenuItems;
  /** With no children, makes this an icon button. */
  icon?: IconSource;
  variant?: ButtonVariant;
  align?: "start" | "end";
  disabled?: boolean;
  className?: string;
  children?: ReactNode;
}

/** A button that drops a menu. */
export function MenuButton({
  label,
  items,
  icon,
  variant = "flat",
  align,
  disabled,
  className,
  children,
}: MenuButtonProps) {
  const button = useRef<HTMLButtonElement>(null);
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild ref={button} disabled={disabled} className={className}>
        {icon && !children ? (
          <IconButton icon={icon} label={label} />
        ) : (
          <Button icon={icon} variant={variant} aria-label={label}>
            <span className="pz-ellipsis">{children ?? label}</span>
            <ChevronDown size={14} aria-hidden className="pz-menu-button-arrow" />
          </Button>
        )}
      </DropdownMenu.Trigger>
      <MenuContent
        parts={DropdownMenu}
        items={items}
        align={align}
        restoreFocus={() => button.current?.focus()}
      />
    </DropdownMenu.Root>
  );
}
