import { derive } from "../../core/changes";
import { Listeners } from "../../core/listeners";
import { type InputCallback, PROCESSING, wantsInput } from "../../core/node-lifecycle";
import { compareTreeOrder, NODE } from "../../core/node-state";
import type { SceneTree } from "../../core/scene-tree";
import { callVirtual } from "../../core/user-code";
import { withEmulated } from "./emulation";
import { isCurrentEventAccepted, sendingEvent } from "./handled";
import { noteEvent } from "./held-input";
import { type InputEvent, InputEventKey } from "./input-event";
import { InputEventJoypadButton } from "./joypad-events";

/** Hears each event that no node and no control has handled. */
export const unhandledEvents = new Listeners<[event: InputEvent]>();

let tree: SceneTree | undefined;

/** Says which tree's nodes get input. */
export function setInputTree(next: SceneTree | undefined): void {
  tree = next;
}

/**
 * The part of an event's way that comes before the controls: `Input` takes note of it, and `_input` gets it.
 * Gives those that nobody handled, of the event and the one emulated from it.
 */
export function sendEarly(event: InputEvent): InputEvent[] {
  return withEmulated(event).filter((one) => {
    noteEvent(one);
    return !offer(one, "_input");
  });
}

/** The rest of the way, for an event that no control took. Returns whether a node handled it. */
export function sendUnhandled(event: InputEvent): boolean {
  const isKey = event instanceof InputEventKey;
  const isShortcut = isKey || event instanceof InputEventJoypadButton;
  const isHandled =
    (isShortcut && offer(event, "_shortcutInput")) ||
    (isKey && offer(event, "_unhandledKeyInput")) ||
    offer(event, "_unhandledInput");
  if (!isHandled && tree) unhandledEvents.notify(event);
  return isHandled;
}

/** The whole way of an event that controls have no part in. */
export function sendInput(event: InputEvent): void {
  for (const one of sendEarly(event)) sendUnhandled(one);
}

/** Calls one callback of the nodes, from the last in the tree to the first, until one handles the event. */
function offer(event: InputEvent, callback: InputCallback): boolean {
  const nodes = [...(tree?.[PROCESSING].inputNodes ?? [])].filter((node) => wantsInput(node, callback));
  return sendingEvent(() => {
    for (const node of nodes.sort(compareTreeOrder).reverse()) {
      if (isCurrentEventAccepted()) break;
      if (node[NODE].tree && node.canProcess() && wantsInput(node, callback))
        derive(() => callVirtual(node, callback, event));
    }
  });
}
