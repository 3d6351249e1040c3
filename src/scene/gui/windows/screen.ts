import { Listeners } from "../../../core/listeners";
import type { Node } from "../../../core/node";
import { NODE } from "../../../core/node-state";
import { Rect2i, Vector2, Vector2i } from "../../../variant";
import { FRAMING, type LayoutHost } from "../layout-state";
import { FIXED_METRICS } from "../text-metrics";
import type { Window } from "./window";

/** The height of a title bar, which is above a window's `position`. */
export const TITLE_HEIGHT = 38;

/** Tells painters that something about a window has changed, which may be no property. */
export const windowChanges = new Listeners<[window: Window]>();

/** The windows that are visible and attached to a tree, the foremost last. */
export const openWindows = new Set<Window>();

/** For an inner node, such as a button's menu, which is no child of the node that it belongs to: that node. */
export const holders = new WeakMap<Node, Node>();

let screen: LayoutHost = { size: new Vector2(1152, 648), fontSize: 13, metrics: FIXED_METRICS };

/** Notified when the page has a new size. */
export const screenResizes = new Listeners();

/** What floating windows are shown on. */
export function currentScreen(): LayoutHost {
  return screen;
}

/** Says how large the page is, and how it measures text. */
export function setScreen(next: LayoutHost): void {
  const isResized = !next.size.equals(screen.size);
  screen = next;
  if (isResized) screenResizes.notify();
}

/** A node's parent, or the node that holds it. */
export function nodeAbove(node: Node): Node | null {
  return node[NODE].parent ?? holders.get(node) ?? null;
}

/** Whether a node is in a tree, itself or through a node that holds it. */
export function isAttached(node: Node): boolean {
  for (let at: Node | null = node; at; at = nodeAbove(at)) if (at.isInsideTree()) return true;
  return false;
}

/** Whether a node is being edited. Such a window is a picture on the 2D screen, and never floats. */
export function isInEditedScene(node: Node): boolean {
  for (let at: Node | null = node; at; at = nodeAbove(at))
    if (at === at[NODE].tree?.editedSceneRoot) return true;
  return false;
}

/** Whether a window shows above the page now. */
export function isFloating(window: Window): boolean {
  return openWindows.has(window) && !isInEditedScene(window);
}

/** Brings an open window in front of the others. */
export function raiseWindow(window: Window): void {
  if (openWindows.delete(window)) openWindows.add(window);
  windowChanges.notify(window);
}

/** The part of the screen that a window's content may take, leaving room for its title bar. */
export function roomFor(window: Window): Rect2i {
  const top = window.borderless ? 0 : TITLE_HEIGHT;
  return new Rect2i(0, top, screen.size.x, Math.max(1, screen.size.y - top));
}

/** Where a window is shown: at its position, or as near as the page allows. */
export function shownPositionOf(window: Window): Vector2i {
  return keptInside(roomFor(window), window.position, new Vector2i(window[FRAMING].size));
}

/** The position nearest to `wanted` at which something of a size is inside a room. Its top left always is. */
export function keptInside(room: Rect2i, wanted: Vector2i, size: Vector2i): Vector2i {
  return new Vector2i(
    Math.max(room.position.x, Math.min(wanted.x, room.end.x - size.x)),
    Math.max(room.position.y, Math.min(wanted.y, room.end.y - size.y)),
  );
}

/** Whether a modal window or a popup is open that a node is not in. */
export function hasBlockingWindowOver(node: Node): boolean {
  const top = [...openWindows].findLast(
    (window) => isFloating(window) && (window.exclusive || window.popupWindow),
  );
  for (let at: Node | null = node; at; at = nodeAbove(at)) if (at === top) return false;
  return !!top;
}
