import type { Node } from "../../core/node";
import type { CanvasItem } from "../../scene/2d";
import { setScreen } from "../../scene/2d/screen";
import { Control } from "../../scene/gui";
import { viewportAbove } from "../../scene/viewport";
import { Rect2, Transform2D, Vector2 } from "../../variant";

const nodes = new WeakMap<EventTarget, Node>();
const boxes = new WeakMap<Node, HTMLElement>();
let pointer = Vector2.ZERO;
let isFollowingPointer = false;

/** For each viewport that is mounted as a canvas: gives the transform from its pixels to the page's. */
export const canvasPlaces = new WeakMap<Node, () => Transform2D>();

/** A game's stage, once it is what windows open on. */
let stage: HTMLElement | undefined;

/** Has windows open in an element, and be placed in its own pixels, however it is scaled. Undefined is the page. */
export function setScreenElement(element: HTMLElement | undefined): void {
  stage = element;
}

/** What windows open in. */
export function screenElement(): HTMLElement {
  return stage ?? document.body;
}

/** From the page's coordinates to those that windows are placed in. */
export function pageToScreen(): Transform2D {
  const box = stage?.getBoundingClientRect();
  if (!stage || !box?.width || !box.height) return Transform2D.IDENTITY;
  const scale = new Vector2(stage.offsetWidth / box.width, stage.offsetHeight / box.height);
  return new Transform2D(0, scale, 0, new Vector2(-box.left, -box.top).mul(scale));
}

/** An element's box, in the coordinates that windows are placed in. */
export function screenRectOf(element: Element): Rect2 {
  const { x, y, width, height } = element.getBoundingClientRect();
  return pageToScreen().mul(new Rect2(x, y, width, height));
}

/** Notes that an element is a node's box. */
export function addBox(element: HTMLElement, node: Node): void {
  nodes.set(element, node);
  boxes.set(node, element);
  if (isFollowingPointer) return;
  isFollowingPointer = true;
  for (const type of ["pointermove", "pointerdown", "pointerover", "dragover"] as const)
    addEventListener(type, (event) => (pointer = pagePointOf(event)), { capture: true, passive: true });
  setScreen({ pointer: () => pageToScreen().mul(pointer), transformOf: pageTransformOf });
}

/** Forgets a box. The page may hold on to an element long after it is removed, and must not hold its node. */
export function removeBox(element: HTMLElement, node: Node): void {
  nodes.delete(element);
  if (boxes.get(node) === element) boxes.delete(node);
}

/** The control that an event's target is part of, if `frame` is the box of the top of its view tree. */
export function controlAt(target: EventTarget | null, frame: HTMLElement): Control | undefined {
  if (!(target instanceof Element) || target.closest(".pz-control-top") !== frame) return undefined;
  const box = target.closest(".pz-control");
  const node = box && nodes.get(box);
  return node instanceof Control ? node : undefined;
}

/** Where in the page a mouse event happened. */
export function pagePointOf({ clientX, clientY }: MouseEvent): Vector2 {
  return new Vector2(clientX, clientY);
}

/** From the page's coordinates to a control's own. */
export function pageToLocal(control: Control): Transform2D {
  const transform = control.getScreenTransform();
  return transform.determinant() === 0 ? Transform2D.IDENTITY : transform.affineInverse().mul(pageToScreen());
}

/** The item gives the turn and scale. Its box gives the place, which takes in whatever has scrolled. */
function pageTransformOf(item: CanvasItem): Transform2D | undefined {
  const box = boxes.get(item);
  const onPage = canvasPlaces.get(viewportAbove(item) ?? item)?.();
  const canvas = onPage && pageToScreen().mul(onPage);
  const transform = (canvas ?? Transform2D.IDENTITY).mul(item.getGlobalTransformWithCanvas());
  if (!box?.getClientRects().length) return canvas?.determinant() ? transform : undefined;
  const { x, y } = transform;
  const size = item instanceof Control ? item.size : Vector2.ZERO;
  const corner = new Transform2D(x, y, Vector2.ZERO).mul(new Rect2(Vector2.ZERO, size)).position;
  return new Transform2D(x, y, screenRectOf(box).position.sub(corner));
}
