import type { ComponentProps, KeyboardEvent } from "react";
import { classNames } from "../class-names";
import "./controls.css";

function moveBetweenButtons(event: KeyboardEvent<HTMLElement>) {
  if (event.defaultPrevented || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return;
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>("button:enabled")];
  const at = buttons.indexOf(event.target as HTMLElement);
  if (at < 0) return;
  event.preventDefault();
  buttons.at((at + (event.key === "ArrowLeft" ? -1 : 1)) % buttons.length)?.focus();
}

/** A named row of controls. Left and Right move between its buttons. */
export function Toolbar({
  label,
  className,
  ...rest
}: { label: string } & Omit<ComponentProps<"div">, "onKeyDown">) {
  return (
    <div
      role="toolbar"
      aria-label={label}
      className={classNames("pz-toolbar", className)}
      {...rest}
      onKeyDown={moveBetweenButtons}
    />
  );
}

/** A line between groups in a toolbar. */
export function ToolbarSeparator() {
  return <div role="separator" aria-orientation="vertical" className="pz-toolbar-separator" />;
}

/** Pushes what follows to the toolbar's far end. */
export function ToolbarSpacer() {
  return <div className="pz-toolbar-spacer" />;
}
