import type { Node } from "../../core/node";
import { callVirtual } from "../../core/user-code";
import type { InputEvent } from "../../scene";
import type { Editor } from "../editor";

/** What `_forward3DGuiInput` returns. */
export const AFTER_INPUT = { pass: 0, stop: 1, custom: 2 } as const;

/** The plugins that get viewport input although they handle nothing that is selected. */
export const alwaysListening = new WeakSet<Node>();

/** The plugins that the 3D view's input goes to, the last started first. While one has grabbed it, that is the only one. */
export function inputListeners({ points, pluginHolder, inspection }: Editor): Node[] {
  const grabber = points.peers.items.find(({ hasGrabbed }) => hasGrabbed);
  if (grabber) return [grabber.plugin];
  const listens = (plugin: Node): boolean => alwaysListening.has(plugin) || inspection.isHandledBy(plugin);
  return pluginHolder
    .getChildren()
    .filter((plugin) => "_forward3DGuiInput" in plugin && listens(plugin))
    .reverse();
}

/** Offers an event of the 3D view to the plugins. `custom` means that the view should navigate, but not select or move. */
export function forward3DInput(editor: Editor, event: InputEvent): keyof typeof AFTER_INPUT {
  const isGrabbed = (): boolean => editor.points.peers.items.some(({ hasGrabbed }) => hasGrabbed);
  let isCustom = isGrabbed();
  for (const plugin of inputListeners(editor)) {
    const answer = Number(callVirtual(plugin, "_forward3DGuiInput", editor.viewport3D.getCamera3D(), event));
    if (answer === AFTER_INPUT.stop) return "stop";
    if (isGrabbed()) return "custom";
    isCustom ||= answer === AFTER_INPUT.custom;
  }
  return isCustom ? "custom" : "pass";
}
