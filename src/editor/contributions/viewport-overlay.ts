import type { Node } from "../../core/node";
import { callVirtual, hasVirtual } from "../../core/user-code";
import { Control } from "../../scene";
import type { Editor } from "../editor";

/** The plugins that draw over the view although they handle nothing that is selected. */
export const alwaysDrawing = new WeakSet<Node>();

/** The control that lies over the 3D view, and that plugins draw on. */
export function createOverlay3D(editor: Editor): Control {
  const overlay = Object.assign(new Control(), {
    mouseFilter: Control.MOUSE_FILTER_IGNORE,
    clipContents: true,
  });
  overlay.draw.connect(() => {
    for (const plugin of editor.pluginHolder.getChildren()) {
      if (isAtWork(editor, plugin)) callVirtual(plugin, "_forward3DDrawOverViewport", overlay);
      if (alwaysDrawing.has(plugin)) callVirtual(plugin, "_forward3DForceDrawOverViewport", overlay);
    }
  });
  return overlay;
}

/** Whether any plugin draws over the 3D view now. */
export function hasOverlay3D(editor: Editor): boolean {
  const draws = (plugin: Node): boolean =>
    alwaysDrawing.has(plugin) ||
    (hasVirtual(plugin, "_forward3DDrawOverViewport") && isAtWork(editor, plugin));
  return editor.pluginHolder.getChildren().some(draws);
}

/** Whether a plugin handles the selection, or has grabbed the view's input. */
function isAtWork({ inspection, points }: Editor, plugin: Node): boolean {
  return (
    inspection.isHandledBy(plugin) ||
    points.peers.items.some((peer) => peer.hasGrabbed && peer.plugin === plugin)
  );
}
