import type { Node } from "../../core/node";
import { callVirtual } from "../../core/user-code";
import type { InputEvent } from "../../scene";
import type { Editor } from "../editor";

/** What `_forward3DGuiInput` returns. */
export const AFTER_INPUT = { pass: 0, stop: 1, custom: 2 } as const;

const VIRTUALS = { "2D": "_forwardCanvasGuiInput", "3D": "_forward3DGuiInput" } as const;

/** A view whose input plugins can take, and that they can draw over. */
export type ViewName = keyof typeof VIRTUALS;

/** The plugins that get viewport input although they handle nothing that is selected. */
export const alwaysListening = new WeakSet<Node>();

/** The plugins that a view's input goes to, the last started first. While one has grabbed it, that is the only one. */
export function inputListeners({ points, pluginHolder, inspection }: Editor, view: ViewName): Node[] {
  const grabber = points.peers.items.find(({ hasGrabbed }) => hasGrabbed);
  if (grabber) return [grabber.plugin];
  const listens = (plugin: Node): boolean => alwaysListening.has(plugin) || inspection.isHandledBy(plugin);
  return pluginHolder
    .getChildren()
    .filter((plugin) => VIRTUALS[view] in plugin && listens(plugin))
    .reverse();
}

/** Offers an event of a view to the plugins. `custom` means that the view should navigate, but not select or move. */
export function forwardInput(editor: Editor, view: ViewName, event: InputEvent): keyof typeof AFTER_INPUT {
  const isGrabbed = (): boolean => editor.points.peers.items.some(({ hasGrabbed }) => hasGrabbed);
  let isCustom = isGrabbed();
  const args = view === "3D" ? [editor.viewport3D.getCamera3D(), event] : [event];
  for (const plugin of inputListeners(editor, view)) {
    const answer = Number(callVirtual(plugin, VIRTUALS[view], ...args));
    if (answer === AFTER_INPUT.stop) return "stop";
    if (isGrabbed()) return "custom";
    isCustom ||= answer === AFTER_INPUT.custom;
  }
  return isCustom ? "custom" : "pass";
}

/** A stroke is named for the plugin that is asked first, unless that is a part of the editor. */
export function strokeName(editor: Editor, view: ViewName): string {
  const manifest = editor.plugins.containing(inputListeners(editor, view)[0]?.script?.resourcePath ?? "");
  return manifest ? `Edit with ${manifest.name}` : `Edit in the ${view} View`;
}
