import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Control } from "../../../scene/gui";
import { lineHeightOf } from "../../../scene/gui/text-metrics";
import type { Texture2D } from "../../../scene/resources/texture";
import type { Color, Rect2, Vector2 } from "../../../variant";
import { imageUrlOf } from "../../image-url";
import { trackViewWork } from "../../pending-work";
import { modulate } from "../modulate";
import { cssColorOf } from "../painter";
import "./containers.css";

let lastId = 0;

/** A start for the ids of one painting's parts. */
export function newIdPrefix(): string {
  return `pz-part-${++lastId}-`;
}

/** The CSS that puts an element at a rect. */
export function boxStyleOf({ position, size }: Rect2) {
  return { left: `${position.x}px`, top: `${position.y}px`, width: `${size.x}px`, height: `${size.y}px` };
}

/** Lets React paint the parts of a control, such as its rows, in an element. */
export function partsIn(element: HTMLElement): { render(parts: ReactNode): void; dispose(): void } {
  const root = createRoot(element);
  return {
    render: (parts) => flushSync(() => root.render(parts)),
    // React cannot unmount one root while it commits another, as it does when a host goes.
    dispose: () => trackViewWork(Promise.resolve().then(() => root.unmount())),
  };
}

/** Gives an element a control's text size, and its overrides of some colours as CSS variables. */
export function applyTextLook({ style }: HTMLElement, control: Control, colors: string[]): void {
  const size = control.getThemeFontSize("font_size");
  Object.assign(style, { fontSize: `${size}px`, lineHeight: `${lineHeightOf(size)}px` });
  for (const name of colors) style.setProperty(`--${name.replaceAll("_", "-")}`, cssColorOf(control, name));
}

/** A texture at a size, if it has arrived. */
export function Picture({ texture, size, tint }: { texture: Texture2D | null; size: Vector2; tint?: Color }) {
  const url = texture && imageUrlOf(texture);
  if (!url) return null;
  const tinted = (image: HTMLImageElement | null): void => void (image && tint && modulate(image, tint));
  return (
    <img
      className="pz-control-picture"
      src={url}
      alt=""
      draggable={false}
      width={size.x}
      height={size.y}
      ref={tinted}
    />
  );
}
