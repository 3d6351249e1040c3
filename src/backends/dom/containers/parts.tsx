import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { Texture2D } from "../../../scene/resources/texture";
import type { Color, Vector2 } from "../../../variant";
import { imageUrlOf } from "../../image-url";
import { trackViewWork } from "../../pending-work";
import { modulate } from "../modulate";
import "./containers.css";

/** Lets React paint the parts of a control, such as its rows, in an element. */
export function partsIn(element: HTMLElement): { render(parts: ReactNode): void; dispose(): void } {
  const root = createRoot(element);
  return {
    render: (parts) => flushSync(() => root.render(parts)),
    // React cannot unmount one root while it commits another, as it does when a host goes.
    dispose: () => trackViewWork(Promise.resolve().then(() => root.unmount())),
  };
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
