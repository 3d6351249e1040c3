import type { ComponentProps } from "react";
import { classNames } from "../class-names";
import { Icon, type IconSource } from "../icons/icon";
import { Tooltip } from "./tooltip";
import "./controls.css";

export type ButtonVariant = "default" | "primary" | "danger" | "flat";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: ButtonVariant;
  icon?: IconSource;
}

/** A push button with text. */
export function Button({ variant = "default", icon, className, children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={classNames("pz-button", `pz-button-${variant}`, className)} {...rest}>
      <Icon icon={icon} />
      {children}
    </button>
  );
}

export interface IconButtonProps extends Omit<ComponentProps<"button">, "children"> {
  icon: IconSource;
  /** The accessible name and the tooltip. */
  label: string;
  /** Shown in the tooltip. The key is not bound. */
  shortcut?: string;
  /** Makes the button a toggle in this state. */
  pressed?: boolean;
  /** 20px rather than 24px, to sit inside a row or a field. */
  small?: boolean;
}

/** A square button that shows only an icon. */
export function IconButton({ icon, label, shortcut, pressed, small, className, ...rest }: IconButtonProps) {
  return (
    <Tooltip content={label} shortcut={shortcut}>
      <button
        type="button"
        className={classNames("pz-icon-button", small && "pz-icon-button-small", className)}
        aria-label={label}
        aria-pressed={pressed}
        {...rest}
      >
        <Icon icon={icon} />
      </button>
    </Tooltip>
  );
}
