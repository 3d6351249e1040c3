import { createElement, isValidElement, type ComponentType, type ReactElement } from "react";

/** An icon as a component (`Plus`) or an element (`<Plus />`, `<ClassIcon … />`, `<img />`). */
export type IconSource = ComponentType | ReactElement;

/** Shows a decorative icon, hidden from screen readers. */
export function Icon({ icon }: { icon: IconSource | undefined }) {
  if (!icon) return null;
  return (
    <span className="pz-icon" aria-hidden>
      {isValidElement(icon) ? icon : createElement(icon as ComponentType)}
    </span>
  );
}
