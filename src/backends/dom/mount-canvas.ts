import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import "./controls.css";
import { startPaintLoop } from "./paint-loop";
import { ViewTree } from "./view-tree";

/**
 * Keeps a picture of all the controls below a viewport in an element, whose top left is the canvas's
 * origin. It is inert: the pointer, the keyboard and screen readers pass it by.
 */
export function mountCanvas(viewport: Node, host: HTMLElement): Dispose {
  const views = new ViewTree(viewport);
  const picture = host.appendChild(document.createElement("div"));
  picture.inert = true;
  picture.ariaHidden = "true";
  picture.append(views.top.element);
  const loop = startPaintLoop(views, () => views.paint());
  loop.schedule();
  return () => {
    loop.stop();
    views.dispose();
    picture.remove();
  };
}
