import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { callVirtual, hasVirtual } from "../../core/user-code";
import { Control } from "../../scene";
import type { Editor } from "../editor";
import type { ViewName } from "./viewport-input";

const VIRTUALS = {
  "2D": { atWork: "_forwardCanvasDrawOverViewport", always: "_forwardCanvasForceDrawOverViewport" },
  "3D": { atWork: "_forward3DDrawOverViewport", always: "_forward3DForceDrawOverViewport" },
} as const;

/** The plugins that draw over the view although they handle nothing that is selected. */
export const alwaysDrawing = new WeakSet<Node>();

/** The control that lies over a view, and that plugins draw on. */
export function createOverlay(editor: Editor, view: ViewName): Control {
  const overlay = Object.assign(new Control(), {
    mouseFilter: Control.MOUSE_FILTER_IGNORE,
    clipContents: true,
  });
  overlay.draw.connect(() => {
    for (const plugin of editor.pluginHolder.getChildren()) {
      if (isAtWork(editor, plugin)) callVirtual(plugin, VIRTUALS[view].atWork, overlay);
      if (alwaysDrawing.has(plugin)) callVirtual(plugin, VIRTUALS[view].always, overlay);
    }
  });
  return overlay;
}

/** Has plugins draw again whenever the set of those that draw may have changed, until the result is called. */
export function keepOverlaysCurrent({ overlay2D, overlay3D, pluginHolder, inspection }: Editor): Dispose {
  const update = (): void => [overlay2D, overlay3D].forEach((overlay) => overlay.queueRedraw());
  pluginHolder.childOrderChanged.connect(update);
  const stop = inspection.changed.add(update);
  return () => {
    pluginHolder.childOrderChanged.disconnect(update);
    stop();
  };
}

/** Whether any plugin draws over a view now. */
export function hasOverlay(editor: Editor, view: ViewName): boolean {
  const draws = (plugin: Node): boolean =>
    alwaysDrawing.has(plugin) || (hasVirtual(plugin, VIRTUALS[view].atWork) && isAtWork(editor, plugin));
  return editor.pluginHolder.getChildren().some(draws);
}

/** Whether a plugin handles the selection, or has grabbed the view's input. */
function isAtWork({ inspection, points }: Editor, plugin: Node): boolean {
  return (
    inspection.isHandledBy(plugin) ||
    points.peers.items.some((peer) => peer.hasGrabbed && peer.plugin === plugin)
  );
}
